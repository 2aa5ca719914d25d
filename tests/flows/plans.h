/* What the tests of plans share: job "m", with one part "P" of 200 x 150 x 40. */
#ifndef FITUP_TESTS_PLANS_H
#define FITUP_TESTS_PLANS_H

#include "tests/flows/flow.h"

#define SOFT "material=S50C"
#define HARD "material=H13 hardness=50"

/* Each of `features`, parted by "|", is what follows "feature add m". */
static inline void make_part(const char *part, const char *features)
{
    Text script = {.arena = test_arena()};
    Strings each = string_split(test_arena(), features, '|');
    text_printf(&script, "job new m kind=mold\npart add m P length=200 width=150 thickness=40 %s\n",
                part);
    EACH (const char *const, feature, &each)
        text_printf(&script, "feature add m %s part=P\n", *feature);
    run_script(text_string(&script));
}

static inline Csv plan(void)
{
    return run_csv("table m operations");
}

#define planned(column) column_of(plan(), column)

/* Of the first operation with this process. */
static inline const char *text_for(const char *process, const char *column)
{
    Csv operations = plan();
    return csv_text(&operations, csv_find(&operations, "process", process), column);
}

static inline double figure_for(const char *process, const char *column)
{
    Csv operations = plan();
    return csv_number(&operations, csv_find(&operations, "process", process), column);
}

#endif
