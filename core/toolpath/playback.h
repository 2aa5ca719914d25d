/* Reads G-code as a control would, into the motions that it makes. It knows nothing of how the text
 * was written, and refuses whatever it does not know. A playback lives in the arena that was
 * passed, and borrows the tools. */
#ifndef FITUP_TOOLPATH_PLAYBACK_H
#define FITUP_TOOLPATH_PLAYBACK_H

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geom/segment.h"
#include "core/toolpath/tool.h"

typedef struct {
    Segment plan;    /* of at most half a turn, and of no length if it goes straight up or down */
    double from, to; /* its heights */
    double feed;     /* in mm/min; 0 for a rapid */
    const Tool *tool;
    int line;
} Motion;

typedef struct {
    LIST(Motion) motions; /* but for those from where the program cannot know */
    double cut, rapid;    /* their lengths */
    double minutes;
} Playback;

/* In mm/min, for the time. */
#define RAPID_RATE 5000

/* `plain` is a control without canned cycles, tool changer and tool lengths. */
bool playback_read(Arena *arena, const char *program, const Tools *tools, bool plain,
                   Playback *playback, Error *error);

static inline double motion_lowest(const Motion *motion)
{
    return lesser(motion->from, motion->to);
}

static inline bool motion_cuts(const Motion *motion)
{
    return motion->feed > 0 && motion->to < 0;
}

static inline bool motion_is_upright(const Motion *motion)
{
    return segment_length(&motion->plan) == 0;
}

#endif
