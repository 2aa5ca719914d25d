/* The templates that are built in and those that the shop keeps, each as a command of its own,
 * whose fields are the new job's name and the template's questions. So parsing, the form,
 * completion and help need know nothing of templates.
 * Results live in the arena that was passed, and borrow nothing from the shop. */
#ifndef FITUP_COMMAND_TEMPLATE_H
#define FITUP_COMMAND_TEMPLATE_H

#include "core/base/embedded.h"
#include "tui/command/command.h"

extern const Embedded built_in_templates[];

typedef LIST(Embedded) Sources;

/* `shop` may be NULL, for the built-in ones alone. Rows are numbered from 1, as the sources are. */
Sources template_sources(Arena *arena, const Job *shop);
/* Columns name, from and about. */
Table *template_table(Arena *arena, const Job *shop);
/* NULL if there is none. */
const Embedded *template_source(Arena *arena, const Job *shop, const char *name, Error *error);

/* A form starts from `job` as the name, which may be NULL. NULL on failure. */
const Command *template_command(Arena *arena, const Embedded *source, const char *job,
                                Error *error);
/* Runs such a command with its usual answers, on a clone of the shop. */
bool template_try(const Command *command, const Job *shop, Error *error);

#endif
