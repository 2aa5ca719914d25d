/* Measures the figures of help/speed.md for drawing a plate with 2,000 holes. Exits with 1 if one
 * misses its target. */
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"

enum {
    RUNS = 11,
    COLUMNS = 50,
    HOLES = 2000,
    MOST_MS = 100
};

#define GRID "pattern=grid count=50 rows=40 step-x=15 step-y=15 x=-367.5 y=-292.5"

/* Without a feature, each hole is one of its own. */
static const struct {
    const char *name, *feature;
} jobs[] = {
    {"drilled", "hole diameter=6 depth=20 point=118 " GRID},
    {"counterbored", "counterbore diameter=6 bore=10 bore-depth=6 depth=25 point=118 " GRID},
    {"separate"}};

static const char *const views[] = {"from=iso", "from=top", "from=front section=y at=7.5"};

static void make_job(const char *name, const char *feature)
{
    FILE *script = fopen("holes.fitup", "w");
    assert_that(script, "cannot write the script");
    fprintf(script, "job new %s kind=mold\n", name);
    fprintf(script, "part add %s p core-plate length=800 width=640 thickness=40\n", name);
    if (feature)
        fprintf(script, "feature add %s %s\n", name, feature);
    for (int i = 0; i < HOLES && !feature; i++)
        fprintf(script, "feature add %s general-hole diameter=%d depth=%d x=%d-367.5 y=%d-292.5\n",
                name, 4 + i % 5, 10 + i % 23, i % COLUMNS * 15, i / COLUMNS * 15);
    fclose(script);
    cost_of_process(command_line(NULL, "run holes.fitup"));
}

static bool measure(const char *job, const char *view)
{
    const char *command = string_printf(test_arena(), "view %s %s", job, view);
    double cpu_ms[RUNS];
    for (int run = 0; run < RUNS; run++)
        cpu_ms[run] = cost_of_process(command_line(NULL, command)).cpu_ms;
    return report(string_printf(test_arena(), "%s, CPU ms", command), median(cpu_ms, RUNS), 0,
                  MOST_MS);
}

int main(void)
{
    bool met = true;
    sandbox_setup(NULL);
    for (size_t job = 0; job < COUNT_OF(jobs); job++) {
        make_job(jobs[job].name, jobs[job].feature);
        for (size_t view = 0; view < COUNT_OF(views); view++)
            met &= measure(jobs[job].name, views[view]);
    }
    sandbox_teardown(NULL);
    return !met;
}
