/* What it takes to make a job's welds: metal, filler, settings, time and heat. A figure that the
 * shop's charts do not give is NAN. Texts and tables live in the arena that was passed. */
#ifndef FITUP_WELD_DEPOSIT_H
#define FITUP_WELD_DEPOSIT_H

#include "core/weld/advice.h"
#include "core/weld/assembly.h"

/* The same for each of a joint's weld lines, and for each pass. */
typedef struct {
    const SettingRow *row;
    const FillerRow *filler;
    double wire, current, voltage, speed;
    double heat_input; /* kJ/mm */
    double efficiency; /* the share of the filler that ends in the weld */
} Arc;

Arc arc_of(Arena *arena, const Job *job, const Link *link);

/* Of one weld line, with all its passes. */
typedef struct {
    double length, area;
    double throat;        /* NAN but for a fillet */
    double metal, filler; /* kg */
    double time;          /* of the arc, in minutes */
} Deposit;

Deposit deposit_of(const Job *job, const Link *link, const Seam *weld, const Arc *arc);
/* Where the settings come from, and in what way the weld differs from what they are for. */
const char *weld_basis(Arena *arena, const Job *job, const Link *link, const Seam *weld);

/* As many as its greatest section needs. The link must have its weld lines. */
int usual_passes(const Job *job, const Link *link);

/* Each has a row for each weld line. */
Table *consumption_table(Arena *arena, const Job *job);
Table *settings_table(Arena *arena, const Job *job);
/* A row for the shop's welds and one for the site's, if there are both, and one for all. */
Table *weld_total_table(Arena *arena, const Job *job);

#endif
