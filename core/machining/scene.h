/* Pictures of a solved set. A scene lives in the arena that was passed, and borrows from the job.
 */
#ifndef FITUP_MACHINING_SCENE_H
#define FITUP_MACHINING_SCENE_H

#include "core/job/job.h"

/* A feature, as a record or as a row's second part, is marked in its own part. A part, as a record
 * or a row of "parts", is marked in the whole set; as any other first part it stands alone.
 * The scene's camera looks from where that shows, and cuts through it if it is inside. */
Scene set_scene(Arena *arena, const Job *job, Focus focus);
/* The dimensioned sheet of the whole set, with its parts listed. It is added to the Text. */
bool set_svg(Text *out, const Job *job, Error *error);

#endif
