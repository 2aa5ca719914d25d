/* The shop's charts for welding, as records. advice.h reads them for a given joint.
 * A figure that a row leaves empty is one that its source does not give. */
#ifndef FITUP_WELD_CHARTS_H
#define FITUP_WELD_CHARTS_H

#include "core/job/chart.h"
#include "core/job/shop.h"
#include "core/weld/groove.h"

/* The series of the rows that a shop adds. */
#define SHOPS_SERIES "shop"

/* A range, and what to start from within it. */
typedef struct {
    Bounds bounds;
    Formula usual;
} Leeway;

typedef struct {
    Record record;
    const char *name, *series;
    GrooveType type;
    GrooveSide side;
    Bounds thickness;
    Leeway angle, gap, root_face, radius;
    const char *note, *source;
} GrooveRow;

typedef struct {
    Record record;
    const char *series;
    Formula up_to, leg;
    const char *source;
} FilletRow;

typedef struct {
    Record record;
    Family family;
    const char *grades; /* parted by commas; NULL for the whole family */
    Family other_family;
    const char *filler;
    const char *processes; /* likewise; NULL for any */
    const char *note, *source;
} FillerRow;

typedef enum {
    PROCESS_GMAW,
    PROCESS_SMAW,
    PROCESS_FCAW,
    PROCESS_FCAW_SELF,
    PROCESS_MCAW,
    PROCESS_GTAW,
    PROCESS_SAW,
    PROCESS_PAW
} Process;
typedef enum {
    GAS_CO2,
    GAS_MIXED,
    GAS_UNSTATED
} Gas;
typedef enum {
    RUN_FILLET,
    RUN_BUTT
} RunKind;

extern const Choice processes[], gases[], run_kinds[];

typedef struct {
    Record record;
    Process process;
    Bounds deposition; /* per cent of the filler that ends in the weld */
    Formula thermal;
    const char *source;
} ProcessRow;

typedef struct {
    Record record;
    Family family;
    Process process;
    Gas gas;
    RunKind weld;
    Formula thickness;
    Answer thicker;
    Bounds leg, wire, current, voltage, speed;
    const char *note, *source;
} SettingRow;

typedef struct {
    Record record;
    const char *position, *meaning, *aws, *source;
} PositionRow;

typedef enum {
    TOLERATED_LENGTH,
    TOLERATED_FLATNESS,
    TOLERATED_RADIUS,
    TOLERATED_ANGLE
} Tolerated;
typedef enum {
    WORK_WELDED,
    WORK_MACHINED
} Work;
enum {
    TOLERANCE_CLASSES = 4
};

extern const Choice tolerated[], works[];

typedef struct {
    Record record;
    Work work;
    Tolerated what;
    Bounds size;
    const char *classes;
    Formula allowed[TOLERANCE_CLASSES]; /* in mm; an angle's in minutes of arc */
    const char *source;
} ToleranceRow;

extern const Schema groove_row_schema, fillet_row_schema, filler_row_schema, process_row_schema,
    setting_row_schema, position_row_schema, tolerance_row_schema;

/* The words of a row's grades or processes, and the names of its classes, in the arena. */
Strings filler_list(Arena *arena, const char *list);
Strings tolerance_classes(Arena *arena, const ToleranceRow *row);

static inline double bounds_middle(Bounds bounds)
{
    return (formula_or(bounds.from, formula_or(bounds.to, NAN)) +
            formula_or(bounds.to, formula_or(bounds.from, NAN))) /
           2;
}

static inline double leeway_usual(const Leeway *leeway)
{
    return formula_or(leeway->usual, bounds_middle(leeway->bounds));
}

#endif
