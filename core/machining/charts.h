/* The shop's charts for planning, as records. In each, the first row that fits holds.
 * A list is words parted by commas or blanks; an empty one fits anything. */
#ifndef FITUP_MACHINING_CHARTS_H
#define FITUP_MACHINING_CHARTS_H

#include "core/job/chart.h"
#include "core/machining/process.h"

typedef enum {
    EITHER,
    ONLY_IF,
    ONLY_UNLESS
} Whether;
typedef enum {
    CUTTER_HSS,
    CUTTER_CARBIDE
} Cutter;

typedef struct {
    Record record;
    const char *name;
    PlanStage stage;
    Method method;
    Formula leave;
    const char *parts, *functions, *shapes, *materials;
    Bounds size, hardness;
    Formula slender, slender_corner, grade, finish, corner;
    Whether through, on_axis, curved;
    const char *source;
} RuleRow;

typedef struct {
    Record record;
    const char *name, *methods;
    Formula travel[3], rpm;
    Answer tilts;
    Formula setup, tool_change, rate;
    const char *source;
} MachineRow;

/* One tool, or a set from `diameter` up to `up_to`. */
typedef struct {
    Record record;
    const char *name;
    ToolKind kind;
    const char *shapes;
    Cutter cutter;
    Formula diameter, up_to, step, reach, reach_times, corner, teeth;
    const char *source;
} ToolRow;

/* Each figure is taken from the first row that fits and has it. */
typedef struct {
    Record record;
    const char *materials, *tools;
    Whether carbide, hardened;
    Formula up_to, speed, feed, feed_times, depth_times, width_times;
    const char *source;
} CuttingRow;

typedef struct {
    Record record;
    Method method;
    const char *shapes;
    Formula finish, each, per_area, per_volume, per_mass;
    const char *source;
} TimeRow;

extern const Schema rule_schema, machine_schema, tool_schema, cutting_schema, time_schema;

bool list_holds(const char *list, const char *word);
/* A material is in a list if its name holds one of the words. */
bool list_names(const char *list, const char *material);

static inline bool whether_fits(Whether whether, bool fact)
{
    return whether == EITHER || (whether == ONLY_IF) == fact;
}

#endif
