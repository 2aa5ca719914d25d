/* Starts fitup-kernel for one request, and waits for its reply. Whatever it does, fitup goes on.
 * The reply lives in the arena that was passed. */
#ifndef FITUP_COMMAND_KERNEL_H
#define FITUP_COMMAND_KERNEL_H

#include "core/base/progress.h"
#include "core/kernel/brep.h"
#include "core/kernel/recipe.h"
#include "tui/command/session.h"

/* The solids of a STEP file, with triangles if `meshed`. It gives the reply that they were read
 * from, or NULL on failure. Messages name the file. */
const char *kernel_read(Arena *arena, const char *path, bool meshed, const Progress *progress,
                        Breps *breps, Error *error);
void note_loose_faces(Session *session, const Breps *breps);

/* Adds the recipe's solids to `out` as a STEP file, if each is sound and has its volume. */
bool kernel_write(Text *out, const Recipe *recipe, const Progress *progress, Error *error);
/* The same solids as kernel_read would give them, meshed, in the recipe's arena. NULL on failure.
 */
const char *kernel_build(const Recipe *recipe, const Progress *progress, Breps *breps,
                         Error *error);

#endif
