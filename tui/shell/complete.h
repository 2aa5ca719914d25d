/* What could stand where the cursor is on a command line: commands, keys, choices and names.
 * Results live in the arena that was passed. */
#ifndef FITUP_SHELL_COMPLETE_H
#define FITUP_SHELL_COMPLETE_H

#include "tui/command/command.h"

typedef struct {
    size_t start;  /* of the word that is being typed */
    Strings words; /* each as it would be typed in its place; a key ends in = */
} Completion;

/* `line` ends at the cursor. The session is left for the caller to reset. */
Completion complete_line(Arena *arena, Session *session, const char *line);

#endif
