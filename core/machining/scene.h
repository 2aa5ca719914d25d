/* Pictures of a solved set. A scene lives in the arena that was passed, and borrows from the job.
 */
#ifndef FITUP_MACHINING_SCENE_H
#define FITUP_MACHINING_SCENE_H

#include "core/job/job.h"

/* The part that the focus is about, or else the whole set. */
Scene set_scene(Arena *arena, const Job *job, Focus focus);

#endif
