/* What a planner and a welder note on a job's order: pinned steps, and welds that are done.
 * Records live in their job, and texts in the arena that was passed. */
#ifndef FITUP_WELD_MARK_H
#define FITUP_WELD_MARK_H

#include "core/weld/warnings.h"

/* A weld line is known by its two plates and by where it lies on them. Any number that it has would
 * pass to another when a line comes or goes. */
typedef struct {
    int plate, other;
    const char *line; /* its length and middle, on the plate of lower id: "300 at 150,45,10" */
} WeldName;

/* Without `other` it pins the fitting of the plate. */
typedef struct {
    Record record;
    WeldName name;
    Formula step;
} Pin;

typedef struct {
    Record record;
    WeldName name;
    const char *by, *at;
    const char *groove; /* as groove_brief gave it then */
} Tick;

extern const Schema pin_schema, tick_schema;

WeldName weld_name(Arena *arena, const Link *link, const Seam *weld);
/* Its id, or 0 where the job has no such line any more. */
int weld_named(Arena *arena, const Job *job, const WeldName *name);
/* Its type and sizes: "fillet 6". */
const char *groove_brief(Arena *arena, const Link *link);

/* Each is NULL if there is none. */
const Pin *pin_of_plate(Arena *arena, const Job *job, const Member *member);
const Pin *pin_of_weld(Arena *arena, const Job *job, const Link *link, const Seam *weld);
const Tick *tick_of(Arena *arena, const Job *job, const Link *link, const Seam *weld);
/* Whether the groove is still the one that was welded. */
bool tick_holds(Arena *arena, const Tick *tick, const Link *link);

/* The pins and ticks whose weld is gone, or is not what it was. */
Handles marks_stale(Arena *arena, const Job *job);
/* Adds a warning for each of those. */
void marks_warn(Arena *arena, const Job *job, Warnings *warnings);
/* Counts them in a sentence; NULL if there are none. */
const char *marks_remark(Arena *arena, const Job *job);

#endif
