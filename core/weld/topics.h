/* What a welder or a fitter looks up with no job in hand. All are static. */
#ifndef FITUP_WELD_TOPICS_H
#define FITUP_WELD_TOPICS_H

#include "core/job/topic.h"
#include "core/weld/advice.h"

/* In topic_joints.c, topic_arc.c and topic_shop.c, a line for each. */
extern const Topic groove_topic, fillet_topic;
extern const Topic filler_topic, settings_topic, heat_input_topic, carbon_topic;
extern const Topic bend_topic, position_topic, tolerance_topic;

/* The rest is for those three files. */

#define THICKNESS_FIELD(Type, member, key, label) \
    FIELD(Type, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH, .range = {0, 1000, true}

#define BOUNDS_COLUMNS(key, unit)       \
    {key "_from", COLUMN_NUMBER, unit}, \
    {                                   \
        key "_to", COLUMN_NUMBER, unit  \
    }
#define BOUNDS_CELLS(bounds) \
    NUMBER_CELL(formula_or((bounds).from, NAN)), NUMBER_CELL(formula_or((bounds).to, NAN))

static inline const char *reply_bounds(const Reply *reply, Bounds bounds, Unit unit)
{
    return reply_range(reply, formula_or(bounds.from, NAN), formula_or(bounds.to, NAN), unit);
}

#endif
