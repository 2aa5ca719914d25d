/* Takes a cutter down into the material and along tracks. Moves are added to the toolpath. */
#ifndef FITUP_TOOLPATH_FOLLOW_H
#define FITUP_TOOLPATH_FOLLOW_H

#include "core/toolpath/toolpath.h"
#include "core/toolpath/track.h"
#include "core/toolpath/walls.h"

typedef enum {
    ENTRY_RAMP,
    ENTRY_LEAD_IN,
    ENTRY_PLUNGE
} Descent;

/* How an end mill is used. Lengths are in mm, and feeds in mm/min. */
typedef struct {
    Tool tool;
    double rpm, feed, plunge;
    double pass, stepover; /* the most that it takes at once, downward and sideways */
    bool conventional;
    Descent entry;
} Milling;

/* Discs that the cutter's axis only enters above their top. */
typedef struct {
    Polygon centers;
    double radius, top;
} Bridges;

typedef struct {
    Toolpath *path;
    const Milling *milling;
    Bridges bridges;
} Follower;

/* How many equal passes a depth takes. */
int milling_passes(const Milling *milling, double depth);
/* Turns tracks that have the material on their left the way that it cuts. */
void milling_direct(Arena *arena, const Milling *milling, Tracks *tracks);

/* Cuts a track from Z0 to a depth, in passes. A lead-in keeps clear of the barriers. */
void follow_to_depth(const Follower *follower, const Track *track, const Barriers *barriers,
                     double depth);

/* Tracks that are cut in any order, before those of the next. */
typedef LIST(Tracks) Rings;

typedef struct {
    Rings rings;
    Barriers barriers;
    double z;
} Tier;

/* `above` is what was cut last, or has only its height. The cutter plunges freely beside `stock`.
 */
void follow_tier(const Follower *follower, const Tier *tier, const Tier *above, Box2 stock);

#endif
