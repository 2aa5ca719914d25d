#include "core/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void error_set(Error *error, bool usage, const char *field, const char *format, ...)
{
    Error fresh = {.usage = usage};
    va_list args;
    va_start(args, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, args);
    va_end(args);
    error_blame(&fresh, field);
    *error = fresh;
}

void error_prefix(Error *error, const char *format, ...)
{
    char joined[2 * sizeof error->message];
    va_list args;
    va_start(args, format);
    vsnprintf(joined, sizeof error->message / 2, format, args);
    va_end(args);
    size_t used = strlen(joined);
    snprintf(joined + used, sizeof joined - used, ": %s", error->message);
    memcpy(error->message, joined, sizeof error->message - 1);
    error->message[sizeof error->message - 1] = '\0';
}

void error_blame(Error *error, const char *field)
{
    snprintf(error->field, sizeof error->field, "%s", field);
}
