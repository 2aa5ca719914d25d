/* Starts fitup-kernel for one request, and waits for its reply. Whatever it does, fitup goes on.
 * The reply lives in the arena that was passed. */
#ifndef FITUP_COMMAND_KERNEL_H
#define FITUP_COMMAND_KERNEL_H

#include "core/base/progress.h"
#include "core/kernel/brep.h"
#include "core/kernel/recipe.h"

typedef struct {
    const char *verb, *path; /* the path may be NULL */
    const char *doing;       /* for the progress display */
    const char *input;       /* or NULL */
} KernelRequest;

/* Fails if the kernel is missing, crashes, takes too long or is cancelled. */
const char *kernel_ask(Arena *arena, KernelRequest request, const Progress *progress, Error *error);

/* The solids of a STEP file. Messages name the file. */
bool kernel_read(Arena *arena, const char *path, bool meshed, const Progress *progress,
                 Breps *breps, Error *error);
/* The same with triangles, as the reply itself, which is known to be sound. NULL on failure. */
const char *kernel_describe(Arena *arena, const char *path, const Progress *progress, Error *error);

/* Adds the recipe's solids to `out` as a STEP file, if each is sound and has its volume. */
bool kernel_write(Text *out, const Recipe *recipe, const Progress *progress, Error *error);

#endif
