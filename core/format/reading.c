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

const char *layer_use_word(LayerUse use)
{
    static const char *const words[] = {[LAYER_CUT] = "cut",
                                        [LAYER_BEND_UP] = "bend-up",
                                        [LAYER_BEND_DOWN] = "bend-down",
                                        [LAYER_IGNORED] = "ignored"};
    return words[use];
}
