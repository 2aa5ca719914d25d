#include "core/format/reading.h"

void reading_note(Reading *reading, const char *format, ...)
{
    Text note = {.arena = reading->arena};
    va_list args;
    va_start(args, format);
    text_vprintf(&note, format, args);
    va_end(args);
    PUSH(reading->arena, &reading->notes, text_string(&note));
}
