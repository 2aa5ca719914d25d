/* A tool in the spindle, as both a path and its check need to know it. It borrows its name. */
#ifndef FITUP_TOOLPATH_TOOL_H
#define FITUP_TOOLPATH_TOOL_H

#include "core/base/memory.h"
#include "core/geom/vector.h"

typedef enum {
    USE_MILL,
    USE_DRILL,  /* only ever goes straight down, as do the rest */
    USE_FOLLOW, /* a reamer or a boring head, which needs a hole */
    USE_TAP,
} ToolUse;

typedef struct {
    const char *name;
    ToolUse use;
    double radius;   /* for a tap, that of the hole */
    double corner;   /* the radius between its end and its side */
    double cone;     /* how far its end rises for each mm from the axis */
    double pitch;    /* of a tap */
    double oversize; /* by which its radius may exceed that of its hole */
} Tool;

/* Their numbers in a program count from 1. */
typedef LIST(Tool) Tools;

/* Of a twist drill's 118 degrees. */
#define DRILL_CONE 0.6008606
/* In mm: how far a tool goes on once it is through. */
#define BREAKTHROUGH 0.5

/* How far above its tip it is, this far from its axis; HUGE_VAL beyond its side. */
static inline double tool_rise(const Tool *tool, double from_axis)
{
    double corner = tool->corner, into = greater(0, from_axis - (tool->radius - corner));
    return from_axis > tool->radius
               ? HUGE_VAL
               : from_axis * tool->cone + corner - sqrt(greater(0, corner * corner - into * into));
}

#endif
