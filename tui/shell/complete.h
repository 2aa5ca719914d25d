/* What could stand where the cursor is on a command line: commands, keys, choices, names and files.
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
/* The same for a line that is split already. */
Strings complete_word(Arena *arena, Session *session, Words before, Word typed);
/* As opposed to a key or a folder, after which no space is wanted. */
bool completion_is_whole(const char *word);

#endif
