/* Measures a parameter's change in designs of 1,000 elements, for help/speed.md, and where
 * SolveSpace's library was found, the same truss in that. Exits with 1 if a target is missed. */
#include "core/design/design.h"
#include "core/design/layout.h"
#include "core/job/param.h"
#include "tests/bench/measure.h"
#include "tests/support/sandbox.h"
#include "tests/support/shop.h"

#include <string.h>

#ifdef HAVE_SLVS
#include <slvs.h>
#endif

#define PITCH 100.0

enum {
    ELEMENTS = 1000,
    RUNS = 11,
    MOST_MS = 50,
    MOST_COMMAND_MS = 250,
    BEFORE = 100,
    AFTER = 120
};

/* Of a zigzag of joints, with chords of PITCH and braces of `p`. */
static Vec3 truss_joint(int i, double p)
{
    return vec3(i * PITCH / 2, i % 2 * sqrt(p * p - PITCH * PITCH / 4), 0);
}

static void truss(Text *script, int i)
{
    Vec3 at = truss_joint(i, BEFORE);
    text_printf(
        script,
        "element add big through-hole e%d x=%.9f y=%.9f\nconstraint add big e%d center on Z\n", i,
        at.x, at.y, i);
    if (i < 2)
        text_printf(script, "constraint add big e%d center distance X value=%g\n", i, at.x);
    else
        text_printf(script, "constraint add big e%d center distance e%d center value=%g\n", i,
                    i - 2, PITCH);
    if (i)
        text_printf(script, "constraint add big e%d center distance e%d center value=p\n", i,
                    i - 1);
    else
        text_add(script, "constraint add big e0 center on Y\n");
}

static void perforated(Text *script, int i)
{
    if (!i)
        text_add(script, "element add big rectangular-wall e0 length=42*p width=3000\nconstraint "
                         "add big e0 center fixed\n");
    else
        text_printf(script,
                    "element add big through-hole e%d\nconstraint add big e%d center on e0\n"
                    "constraint add big e%d axis perpendicular e0 face\n"
                    "constraint add big e%d center inside e0 edge-d value=%d*p\n"
                    "constraint add big e%d center inside e0 edge-a value=%d\n",
                    i, i, i, i, i % 40 + 1, i, 100 * (i / 40 + 1));
}

/* Each wall hangs on the one before, and takes its height from it. */
static void fence(Text *script, int i)
{
    text_printf(script, "element add big rectangular-wall e%d axis=y length=p width=%s x=%d\n", i,
                i ? "60" : "p", -i * BEFORE);
    if (!i)
        text_add(script, "constraint add big e0 center fixed\n");
    else
        text_printf(script,
                    "constraint add big e%d face parallel Y face\nconstraint add big e%d corner-da "
                    "on e%d corner-ab\n"
                    "constraint add big e%d corner-cd on e%d corner-bc\n",
                    i, i, i - 1, i, i - 1);
}

typedef struct {
    const char *name;
    void (*write)(Text *script, int i);
    Vec3 last; /* where the last element must come to */
} Problem;

static const char *script_of(const Problem *problem)
{
    Text script = {.arena = test_arena()};
    text_printf(
        &script,
        "param add big p %d\nelement add big datum-plane Z\nelement add big datum-plane Y axis=y\n"
        "element add big datum-plane X axis=x\n",
        BEFORE);
    for (int i = 0; i < ELEMENTS; i++)
        problem->write(&script, i);
    return text_string(&script);
}

/* Solved, and as if it had just been loaded. */
static Job *job_of(const char *script)
{
    Job *job = edit_new_job(test_arena(), &design_kind, "big", test_shop());
    Strings lines = string_split(test_arena(), string_trim(test_arena(), script), '\n');
    Error error;
    EACH (const char *, line, &lines) {
        Words words;
        const Shelf *shelf = job->shelves.items;
        assert_that(words_split(test_arena(), *line, &words, &error), "%s", error.message);
        while (!string_equal(shelf->schema->word, words.items->value))
            shelf++;
        assert_that(
            edit_add(job, shelf->schema, &(Words){words.items + 3, words.count - 3}, 0, &error),
            "%s", error.message);
    }
    assert_that(job_solve(job, &error), "%s", error.message);
    EACH (const Shelf, shelf, &job->shelves)
        EACH_RECORD (Record, record, shelf)
            record->changed = false;
    return job;
}

static double cpu_ms(void)
{
    return 1e3 * (double)clock() / CLOCKS_PER_SEC;
}

/* All of job_solve counts: the arithmetic, setting up, solving, freedoms and writing back. */
static double solving_ms(const Problem *problem)
{
    const Job *job = job_of(script_of(problem));
    Word change = {"value", string_printf(test_arena(), "%d", AFTER)};
    double ms[RUNS];
    Error error;
    for (int run = 0; run < RUNS; run++) {
        Arena *arena = arena_new();
        Job *copy = job_clone(arena, job);
        double start = cpu_ms();
        assert_that(edit_change(copy, &param_schema, 1, &(Words){&change, 1}, 0, &error) &&
                        job_solve(copy, &error),
                    "%s", error.message);
        ms[run] = cpu_ms() - start;
        assert_near(distance3(LAST(&layout_of(copy)->posed).mover->frame.origin, problem->last), 0,
                    1e-3);
        arena_free(arena);
    }
    return median(ms, RUNS);
}

static double command_ms(const Problem *problem)
{
    double ms[RUNS];
    sandbox_setup(NULL);
    sandbox_write("big.fitup",
                  string_printf(test_arena(), "job new big kind=design\n%s", script_of(problem)));
    run_ok("run big.fitup");
    for (int run = 0; run < RUNS; run++)
        ms[run] =
            cost_of_process(command_line(NULL, string_printf(test_arena(), "param set big p=%d",
                                                             run % 2 ? BEFORE : AFTER)))
                .cpu_ms;
    sandbox_teardown(NULL);
    return median(ms, RUNS);
}

#ifdef HAVE_SLVS
enum {
    STILL = 1,
    MOVING,
    ORIGIN = 1,
    NORMAL,
    PLANE,
    FIRST_POINT = 10
};

/* In a work plane, so it has two unknowns for each joint, where fitup has five. */
static Slvs_System solvespace_truss(Arena *arena)
{
    Slvs_System truss = {NEW_ARRAY(arena, Slvs_Param, 2 * ELEMENTS + 7),
                         .entity = NEW_ARRAY(arena, Slvs_Entity, ELEMENTS + 3),
                         .constraint = NEW_ARRAY(arena, Slvs_Constraint, 2 * (size_t)ELEMENTS)};
    for (Slvs_hParam i = 1; i <= 7; i++)
        truss.param[truss.params++] = Slvs_MakeParam(i, STILL, i == 4);
    truss.entity[truss.entities++] = Slvs_MakePoint3d(ORIGIN, STILL, 1, 2, 3);
    truss.entity[truss.entities++] = Slvs_MakeNormal3d(NORMAL, STILL, 4, 5, 6, 7);
    truss.entity[truss.entities++] = Slvs_MakeWorkplane(PLANE, STILL, ORIGIN, NORMAL);
    for (Slvs_hEntity i = 0; i < ELEMENTS; i++) {
        Vec3 at = truss_joint((int)i, BEFORE);
        Slvs_hParam x = FIRST_POINT + 2 * i;
        truss.param[truss.params++] = Slvs_MakeParam(x, i < 2 ? STILL : MOVING, at.x);
        truss.param[truss.params++] = Slvs_MakeParam(x + 1, i ? MOVING : STILL, at.y);
        truss.entity[truss.entities++] = Slvs_MakePoint2d(FIRST_POINT + i, MOVING, PLANE, x, x + 1);
        for (Slvs_hEntity back = 1; back <= MIN(i, 2); back++)
            truss.constraint[truss.constraints++] = Slvs_MakeConstraint(
                2 * i + back, MOVING, SLVS_C_PT_PT_DISTANCE, PLANE, back == 1 ? AFTER : PITCH,
                FIRST_POINT + i, FIRST_POINT + i - back, 0, 0);
    }
    return truss;
}

static bool is_ahead_of_solvespace(double own_ms)
{
    double ms[3];
    for (size_t run = 0; run < COUNT_OF(ms); run++) {
        Slvs_System truss = solvespace_truss(test_arena());
        double start = cpu_ms();
        Slvs_Solve(&truss, MOVING);
        ms[run] = cpu_ms() - start;
        Vec3 last = {truss.param[truss.params - 2].val, truss.param[truss.params - 1].val};
        assert_that(truss.result == SLVS_RESULT_OKAY, "SolveSpace gave %d", truss.result);
        assert_near(distance3(last, truss_joint(ELEMENTS - 1, AFTER)), 0, 1e-3);
    }
    printf("%-56s %8.1f\n", "truss, SolveSpace, CPU ms", median(ms, COUNT_OF(ms)));
    return report("truss, fitup's share of SolveSpace's time", own_ms / median(ms, COUNT_OF(ms)), 4,
                  1);
}
#else
static bool is_ahead_of_solvespace(double own_ms)
{
    (void)own_ms;
    puts("SolveSpace's library was not found by configure; Debian has it in libslvs1-dev.");
    return true;
}
#endif

int main(void)
{
    const Problem problems[] = {
        {"truss", truss, truss_joint(ELEMENTS - 1, AFTER)},
        {"holes in one wall", perforated, {(40 - 21) * AFTER, 2500 - 1500, 0}},
        {"chain of walls", fence, {-(ELEMENTS - 1) * AFTER, 0, 0}}};
    bool met = true;
    for (const Problem *problem = problems; problem < problems + COUNT_OF(problems); problem++) {
        double ms = solving_ms(problem);
        met &= report(string_printf(test_arena(), "%s, solving, CPU ms", problem->name), ms, 1,
                      MOST_MS);
        met &=
            report(string_printf(test_arena(), "%s, the whole of param set, CPU ms", problem->name),
                   command_ms(problem), 0, MOST_COMMAND_MS);
        met &= problem->write != truss || is_ahead_of_solvespace(ms);
    }
    return !met;
}
