/* One operation of a plan, as moves. All lives in the arena of the toolpath. */
#ifndef FITUP_TOOLPATH_STEPS_H
#define FITUP_TOOLPATH_STEPS_H

#include "core/machining/plan.h"
#include "core/toolpath/fixture.h"

/* The program of a set-up, as it grows. */
typedef struct {
    Toolpath path;
    Fixture fixture;
    const Operations *plan; /* of its part */
    double skin;
    const Progress *progress;
    bool warily; /* each operation is laid finely, and checked by itself */
    double share;
    SolidAim aim;
    Strings warnings;
} Setting;

/* Why there can be no moves for it, or NULL. */
const char *step_obstacle(const Operation *operation, Post post);
/* Begins a step of the toolpath, and adds its moves and duties. There may be none. */
bool step_lay(Setting *setting, const Operation *operation, const char *title, Error *error);

#endif
