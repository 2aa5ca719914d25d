/* Every chart that the shop keeps. The shop's shelves and tables, the commands and the pages all
 * follow from this list. */
#ifndef FITUP_CHARTS_H
#define FITUP_CHARTS_H

#include "core/job/bending.h"
#include "core/machining/charts.h"
#include "core/weld/charts.h"

/* Its schema and that schema's word; the name of its table and its file; its title; its help.
 * A chart stands after any that it refers to. */
#define EACH_CHART(DO)                                                                          \
    DO(groove_row_schema, "groove-shape", "groove-shapes", "Groove shapes",                     \
       "The preparations that suit each thickness.")                                            \
    DO(fillet_row_schema, "fillet-size", "fillet-sizes", "Fillet sizes",                        \
       "The least leg for each thickness.")                                                     \
    DO(filler_row_schema, "filler", "fillers", "Fillers", "The wire or rod for each material.") \
    DO(process_row_schema, "weld-process", "weld-processes", "Welding processes",               \
       "How much filler and heat each puts into the weld.")                                     \
    DO(setting_row_schema, "weld-setting", "weld-settings", "Weld settings",                    \
       "Current, voltage and speed to start from.")                                             \
    DO(position_row_schema, "weld-position", "weld-positions", "Welding positions",             \
       "Their letters and names.")                                                              \
    DO(tolerance_row_schema, "tolerance", "tolerances", "General tolerances",                   \
       "For welded and for machined work.")                                                     \
    DO(k_factor_schema, "k-factor", "k-factors", "K-factors",                                   \
       "Where the neutral axis lies in a bend.")                                                \
    DO(least_radius_schema, "least-radius", "least-radii", "Least bend radii",                  \
       "How tightly each material may be bent.")                                                \
    DO(rule_schema, "rule", "rules", "Planning rules", "Which process makes which feature.")    \
    DO(machine_schema, "machine", "machines", "Machines",                                       \
       "Their processes, travel, set-up time and cost.")                                        \
    DO(tool_schema, "tool", "tools", "Tools", "Their diameter, reach and corner radius.")       \
    DO(cutting_schema, "cutting", "cuttings", "Speeds and feeds",                               \
       "For each material and kind of tool.")                                                   \
    DO(time_schema, "time", "times", "Time chart", "For work that has no cutting formula.")

#endif
