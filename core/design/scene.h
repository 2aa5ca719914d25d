/* Pictures of a solved design. They live in the arena that was passed, and borrow from the job. */
#ifndef FITUP_DESIGN_SCENE_H
#define FITUP_DESIGN_SCENE_H

#include "core/job/job.h"

/* Each element is drawn in detail if it has any, unless the focus asks for the skeleton. */
Scene design_scene(Arena *arena, const Job *job, Focus focus);
/* Of its parts, which must be detailed. */
bool design_svg(Text *out, const Job *job, Error *error);

#endif
