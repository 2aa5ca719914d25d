/* What a planner and a welder note on a job's order: pinned steps, and welds that are done.
 * Records live in their job. */
#ifndef FITUP_WELD_MARK_H
#define FITUP_WELD_MARK_H

#include "core/weld/assembly.h"

/* A weld line is known by its two plates and its number among theirs, from 1: its id changes
 * whenever another joint gains or loses a line. */
typedef struct {
    int plate, other;
    Formula line;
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
    Formula length; /* that the weld had then */
} Tick;

extern const Schema pin_schema, tick_schema;

/* NULL where the job has no such line any more. */
const Seam *weld_named(const Job *job, const WeldName *name, const Link **link);

/* Each is NULL if there is none. */
const Pin *pin_of_plate(Arena *arena, const Job *job, const Member *member);
const Pin *pin_of_weld(Arena *arena, const Job *job, const Link *link, const Seam *weld);
const Tick *tick_of(Arena *arena, const Job *job, const Link *link, const Seam *weld);

#endif
