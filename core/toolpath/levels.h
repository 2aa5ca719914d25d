/* Mills waste off a solid from above, level by level. At each the cutter keeps clear of the section
 * there, and of all that hangs over it. Moves are added to the toolpath. */
#ifndef FITUP_TOOLPATH_LEVELS_H
#define FITUP_TOOLPATH_LEVELS_H

#include "core/base/progress.h"
#include "core/toolpath/follow.h"
#include "core/view/scene.h"

typedef struct {
    const Body *part, *waste; /* what they share is not cut */
    Box2 stock;
    double top, floor; /* of the cut */
    double leave;      /* on walls and floor */
    /* How far from the walls anything is left to cut; HUGE_VAL if it has not been roughed. */
    double band;
    bool walls_only;
    bool finely;   /* a round nose is followed more closely, as a shallow edge needs; it is slow */
    bool of_whole; /* any face of the part may be a floor, and not just the waste's and islands' */
    const Progress *progress;
    double share, span; /* of the whole work: that is done, and that this is, if it is known */
} Excavation;

bool levels_cut(Toolpath *path, const Milling *milling, const Excavation *excavation, Error *error);

#endif
