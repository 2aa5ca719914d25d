/* Why something was refused, in the operator's words.
 *
 * A function that can fail returns false or NULL and fills the Error that its caller owns. */
#ifndef FITUP_BASE_ERROR_H
#define FITUP_BASE_ERROR_H

#include "core/base/memory.h"

typedef struct {
    bool usage;     /* the request was malformed, as opposed to understood and refused */
    char field[32]; /* key of the field at fault, or empty */
    int line;       /* line of the script at fault, or 0 */
    char message[1024];
} Error;

void error_set(Error *error, bool usage, const char *field, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Puts "context: " before the message. */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* Blames a field for an error that was raised without knowing of it. */
void error_blame(Error *error, const char *field);

/* Each is false, so that `return FAIL(...)` reads as what it does. */
#define FAIL(error, ...) (error_set(error, false, "", __VA_ARGS__), false)
#define FAIL_AT(error, field, ...) (error_set(error, false, field, __VA_ARGS__), false)
#define FAIL_USAGE(error, ...) (error_set(error, true, "", __VA_ARGS__), false)

#endif
