/* The STEP file that fitup-kernel makes of a recipe. It lives in the arena of its text.
 *
 * The reply has a line "solid PIECES VALID VOLUME" for each solid, then the file, then "end"; or it
 * breaks off with "refused WORDS". The kernel never sees a user's text: it names the solids '@0',
 * '@1' and so on. */
#ifndef FITUP_KERNEL_STEP_H
#define FITUP_KERNEL_STEP_H

#include "core/kernel/recipe.h"

/* Fails, naming the solid, unless each is in one piece, valid, and as large as was promised. */
bool step_from_reply(Text *out, const Recipe *recipe, const char *reply, Error *error);

#endif
