/* The manual and the examples, built into the binary, and the command reference, which is made
 * from the command table. Results live in the arena that was passed. */
#ifndef FITUP_COMMAND_MANUAL_H
#define FITUP_COMMAND_MANUAL_H

#include "core/base/embedded.h"
#include "tui/command/command.h"

extern const Embedded manual_pages[], examples[];

/* Columns topic and title. */
Table *manual_contents(Arena *arena);
/* A page, "commands", or the name of a command or a built-in template, as Markdown. NULL if
 * there is no such topic. */
const char *manual_topic(Arena *arena, const char *topic);

#endif
