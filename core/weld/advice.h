/* What the shop's charts say of a given weld. Rows belong to the shop; where the charts have none,
 * the answer is NULL or NAN, never a guess. Lists live in the arena that was passed. */
#ifndef FITUP_WELD_ADVICE_H
#define FITUP_WELD_ADVICE_H

#include "core/weld/charts.h"

typedef LIST(const GrooveRow *) GrooveRows;

/* In the chart's order. A NULL series stands for those that jobs follow: the shop's own, and then
 * that of the chart's first row. */
GrooveRows groove_series(Arena *arena, const Job *job, const char *series);
/* Those of them that can be made on the joint and suit the thickness. */
GrooveRows advise_grooves(Arena *arena, const Job *job, const char *series, JointType joint,
                          double thickness);
/* The row that a groove takes its usual figures from. It need not suit the thickness or the side,
 * if no row does. */
const GrooveRow *advise_shape(const Job *job, GrooveType type, GrooveSide side, double thickness);

const FilletRow *advise_least_leg(const Job *job, const char *series, double thickness);
/* Along the edge of a plate, after AISC: the edge must stay to be seen. */
double greatest_leg_along_edge(double thickness);

/* For the job's process. A row that names the grade holds over one that does not, and otherwise
 * the later. */
const FillerRow *advise_filler(Arena *arena, const Job *job, const Material *a, const Material *b);
bool filler_joins(Arena *arena, const FillerRow *row, const Material *a, const Material *b);

const ProcessRow *advise_process(const Job *job, Process process);
/* In kJ/mm. Times the process's thermal factor, it is the heat input. */
static inline double arc_energy(double current, double voltage, double speed)
{
    return voltage * current * 60 / (1000 * speed);
}

typedef struct {
    Family family;
    Process process;
    Gas gas; /* a row for another serves, if there is none for this */
    RunKind weld;
    double thickness;
    double leg; /* or NAN */
} Duty;

/* The nearer of the rows on either side of the thickness, or the thicker one if only that lays the
 * leg in one run. Outside its rows the chart has no figure, unless one serves thicker plate. */
const SettingRow *advise_setting(const Job *job, Duty duty);
/* The section that one run lays: that of the row's greatest leg, or else of the chart's. */
double advise_run_area(const Job *job, const SettingRow *row);

#endif
