/* The options that may stand anywhere among a command's words.
 * Results live in the arena that was passed. */
#ifndef FITUP_COMMAND_OPTIONS_H
#define FITUP_COMMAND_OPTIONS_H

#include "tui/command/session.h"

extern const Choice formats_by_word[];

typedef struct {
    Words words; /* all but the options */
    Format format;
    bool format_given;
    const char *output; /* -o */
    bool help, version;
} Request;

/* Options that concern the whole run go to `options`; where that is NULL they are refused.
 * After "--" no word is an option. */
bool request_read(Arena *arena, const Words *words, Options *options, Request *request,
                  Error *error);

const Choice *option_names(void);

#endif
