/* Parts are designed from features, exported and recognized: what was put in must come out. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"
#include "tests/support/random.h"
#include "tests/unit/outside.h"

#define SAME_SIZE 1e-4

enum {
    SEEDS = 24
};

typedef struct {
    const char *type;
    double diameter, length, width, depth; /* 0 for one that is not looked at */
} Expected;

/* Features are parted by "|". The block is 200 x 120 x 40. */
static Outcome recognition_of(const char *features)
{
    static int jobs;
    Text script = {.arena = test_arena()};
    Strings lines = string_split(test_arena(), features, '|');
    need_kernel();
    text_printf(&script, "job new j%d kind=mold\n", ++jobs);
    text_printf(&script, "part add j%d a length=200 width=120 thickness=40\n", jobs);
    EACH (const char *, line, &lines)
        text_printf(&script, "feature add j%d %s\n", jobs, *line);
    sandbox_write("part.fitup", text_string(&script));
    run_ok("run part.fitup");
    run_ok("export j%d step -o part.step", jobs);
    return run_with_input(NULL, "recognize part.step --format csv");
}

static Csv recognized(const char *features)
{
    Outcome outcome = recognition_of(features);
    assert_that(outcome.status == 0 && !*outcome.err, "%s\n%s", features, outcome.err);
    return csv_parse(outcome.out);
}

static bool has_size(const Csv *found, size_t row, const char *column, double size)
{
    return size == 0 || (*csv_text(found, row, column) &&
                         fabs(csv_number(found, row, column) - size) < SAME_SIZE);
}

static bool row_is(const Csv *found, size_t row, Expected one)
{
    return string_equal(csv_text(found, row, "type"), one.type) &&
           has_size(found, row, "diameter", one.diameter) &&
           has_size(found, row, "length", one.length) && has_size(found, row, "width", one.width) &&
           has_size(found, row, "depth", one.depth);
}

static size_t row_of(const Csv *found, Expected one)
{
    for (size_t row = 0; row < found->rows.count; row++)
        if (row_is(found, row, one))
            return row;
    fail_at(THIS_LINE, "no %s of %g, %g x %g x %g in\n%s", one.type, one.diameter, one.length,
            one.width, one.depth, found->source);
}

static void expect(const char *features, const Expected *all, size_t count)
{
    Csv found = recognized(features);
    for (size_t i = 0; i < count; i++)
        row_of(&found, all[i]);
    assert_that(found.rows.count == count, "%s\n%s", features, found.source);
}

#define EXPECT(features, ...)                         \
    expect(features, (const Expected[]){__VA_ARGS__}, \
           sizeof((const Expected[]){__VA_ARGS__}) / sizeof(Expected))

static void finds_each_kind_of_hole(void **state)
{
    (void)state;
    EXPECT("hole diameter=10 depth=20 x=-80|hole diameter=8 depth=15 point=118 x=-60|through-hole "
           "diameter=12 x=-40|"
           "counterbore diameter=11 bore=18 bore-depth=10 x=-10|countersink diameter=9 bore=16 "
           "angle=90 x=20|"
           "taper diameter=16 angle=10 depth=20 x=45|ring-groove diameter=30 width=4 depth=3 x=78",
           {"hole", 10, .depth = 20}, {"hole", 8, .depth = 15}, {"through-hole", 12, .depth = 40},
           {"counterbore", 11, .depth = 40}, {"countersink", 9, .depth = 40},
           {"taper", 16, .depth = 20}, {"ring-groove", 30, 0, 4, 3});
}

static void finds_each_kind_of_slot(void **state)
{
    (void)state;
    EXPECT("slot width=16 depth=10 y=-42|v-slot width=20 angle=60 y=-14|dovetail width=12 depth=8 "
           "angle=60 y=14|partial-cylinder diameter=16 y=42",
           {"slot", 0, 200, 16, 10}, {"v-slot", 0, 200, 20, 10 * sqrt(3)},
           {"dovetail", 0, 200, 12, 8}, {"partial-cylinder", 16, 200, 16, 8});
    EXPECT(
        "blind-slot length=40 width=16 depth=10 x=-60|blind-v-slot length=30 width=20 angle=60 "
        "x=-20|"
        "blind-dovetail length=35 width=12 depth=8 angle=60 x=20|blind-partial-cylinder length=25 "
        "diameter=16 x=60",
        {"blind-slot", 0, 40, 16, 10}, {"blind-v-slot", 0, 30, 20},
        {"blind-dovetail", 0, 35, 12, 8}, {"blind-partial-cylinder", 16, 25});
}

static void finds_each_kind_of_step(void **state)
{
    (void)state;
    EXPECT("step width=15 depth=10 edge=back|chamfer width=5 depth=4 edge=front|fillet radius=6 "
           "edge=back side=bottom|sector radius=8 edge=front side=bottom",
           {"step", 0, 200, 15, 10}, {"chamfer", 0, 200, 5, 4}, {"fillet", 0, 200, 6, 6},
           {"sector", 0, 200, 8, 8});
    EXPECT("blind-step length=30 width=20 depth=10|blind-chamfer length=25 width=15 depth=12 "
           "corner=back-left|"
           "blind-fillet radius=15 depth=9 corner=front-left|blind-sector radius=20 depth=8 "
           "corner=front-right",
           {"blind-step", 0, 30, 20, 10}, {"blind-chamfer", 0, 25, 15, 12},
           {"blind-fillet", 0, 15, 15, 9}, {"blind-sector", 0, 20, 20, 8});
}

static void finds_pockets_with_rounded_corners_floor_fillets_and_draft(void **state)
{
    (void)state;
    EXPECT("pocket length=40 width=30 depth=10 radius=6 x=-70|pocket length=42 width=30 depth=11 "
           "radius=6 floor-radius=3 x=-20|"
           "pocket length=44 width=30 depth=12 radius=6 draft=3 x=30|passage length=36 width=20 "
           "radius=4 x=76",
           {"pocket", 0, 40, 30, 10}, {"pocket", 0, 42, 30, 11}, {"pocket", 0, 44, 30, 12},
           {"passage", 0, 36, 20, 40});
}

static void two_crossing_slots_are_two_slots(void **state)
{
    (void)state;
    EXPECT("slot width=16 depth=10|slot width=20 depth=10 turn=90", {"slot", 0, 200, 16, 10},
           {"slot", 0, 120, 20, 10});
    EXPECT("slot width=16 depth=10|slot width=20 depth=18 turn=90", {"slot", 0, 200, 16, 10},
           {"slot", 0, 120, 20, 18});
}

static void a_stepped_slot_is_an_upper_slot_and_then_a_lower(void **state)
{
    (void)state;
    Csv found = recognized("slot width=16 depth=22|slot width=50 depth=10");
    assert_int_equal(found.rows.count, 2);
    assert_int_equal(row_of(&found, (Expected){"slot", 0, 200, 50, 10}), 0);
    assert_int_equal(row_of(&found, (Expected){"slot", 0, 200, 16, 12}), 1);
    assert_text(csv_text(&found, 1, "parent"), "1");
}

static void children_follow_the_step_or_the_slot_that_holds_them(void **state)
{
    (void)state;
    Csv found = recognized(
        "step s width=70 depth=15|boss parent=s length=30 width=20 height=10 x=-60 y=-35|"
        "hole parent=s diameter=12 depth=10 y=-35|taper parent=s diameter=20 angle=20 depth=12 "
        "x=60 y=-35");
    assert_text(column_of(found, "type"), "step|boss|step|step|step|step|taper|hole");
    assert_text(column_of(found, "parent"), "|1|2|2|2|2|1|1");
    found = recognized("blind-slot s length=80 width=60 depth=15|boss parent=s length=30 width=20 "
                       "height=10 y=-40");
    assert_text(column_of(found, "type"), "blind-slot|boss|step|step|step|step");
    assert_text(column_of(found, "parent"), "|1|2|2|2|2");
}

static void a_boss_becomes_the_four_steps_round_it(void **state)
{
    (void)state;
    /* 60 x 40, with its middle 20 right of the block's and 10 behind. */
    EXPECT("face f depth=12|boss parent=f length=60 width=40 height=12 x=20 y=10",
           {"boss", 0, 60, 40, 12}, {"step", 0, 200, 30, 12}, {"step", 0, 200, 50, 12},
           {"step", 0, 40, 50, 12}, {"step", 0, 40, 90, 12});
}

static void pockets_that_share_a_floor_and_walls_are_taken_apart(void **state)
{
    (void)state;
    EXPECT("pocket length=80 width=20 depth=10 radius=0|pocket length=60 width=16 depth=10 "
           "radius=0 turn=90 x=32 y=20",
           {"pocket", 0, 80, 20, 10}, {"pocket", 0, 60, 16, 10});
}

static void a_slot_that_runs_on_under_a_wall_is_still_a_slot(void **state)
{
    (void)state;
    /* The passage is flush with the step's floor, and open to it for 50 of its 120. */
    EXPECT("step width=50 depth=10|passage length=20 width=8 radius=0 side=front y=6",
           {"step", 0, 200, 50, 10}, {"slot", 0, 120, 20, 8});
}

static void a_face_that_fits_no_class_is_listed(void **state)
{
    (void)state;
    Outcome outcome = recognition_of("dish radius=30 depth=5|hole diameter=8 depth=10 x=50");
    assert_text(column_of(csv_parse(outcome.out), "type"), "hole");
    assert_holds(outcome.err, "Faces that fit no feature: ");
}

/* Table 1 of Jhee and Kim. */
static void graph_types_and_access_are_those_of_the_paper(void **state)
{
    (void)state;
    static const struct {
        const char *type, *graph;
        int access;
    } table[] = {{"pocket", "radial", 1},      {"hole", "chain", 1},
                 {"through-hole", "chain", 2}, {"blind-slot", "sector", 2},
                 {"blind-step", "ring", 3},    {"slot", "chain", 3},
                 {"step", "chain", 4},         {"chamfer", "chain", 4}};
    Csv found = recognized("pocket length=30 width=20 depth=8 radius=0 x=-60|hole diameter=8 "
                           "depth=10 x=-20|through-hole diameter=8|"
                           "blind-slot length=20 width=16 depth=8|blind-step length=20 width=20 "
                           "depth=8|slot width=10 depth=6 turn=90 x=40|"
                           "step width=10 depth=8 edge=left side=bottom|chamfer width=5 depth=4 "
                           "edge=right side=bottom");
    for (size_t i = 0; i < COUNT_OF(table); i++) {
        size_t row = row_of(&found, (Expected){table[i].type});
        assert_text(csv_text(&found, row, "graph"), table[i].graph);
        assert_int_equal((int)csv_number(&found, row, "access"), table[i].access);
    }
}

static void like_holes_make_a_pattern(void **state)
{
    (void)state;
    Csv found = recognized(
        "hole diameter=6 depth=10 pattern=row count=3 step-x=20|hole diameter=8 depth=10 y=30");
    assert_text(column_of(found, "pattern"), "1|1|1|");
}

typedef struct {
    const char *words;
    Expected expected;
} Design;

static Design any_closed_feature(Random *random)
{
    int length = random_int(random, 22, 30), width = random_int(random, 8, 18),
        depth = random_int(random, 6, 28);
    const char *oblong =
        text_of("length=%d width=%d turn=%d", length, width, random_int(random, 0, 179));
    const Design all[] = {
        {text_of("pocket %s depth=%d radius=0", oblong, depth),
         {"pocket", 0, length, width, depth}},
        {text_of("pocket %s depth=%d radius=3 draft=2", oblong, depth),
         {"pocket", 0, length, width, depth}},
        {text_of("round-ended-pocket %s depth=%d", oblong, depth),
         {"pocket", 0, length, width, depth}},
        {text_of("passage %s radius=2", oblong), {"passage", 0, length, width, 40}},
        {text_of("hole diameter=%d depth=%d point=118", width, depth),
         {"hole", width, .depth = depth}},
        {text_of("through-hole diameter=%d", width), {"through-hole", width, .depth = 40}},
        {text_of("counterbore diameter=%d bore=%d bore-depth=%d", width, length, depth),
         {"counterbore", width, .depth = 40}},
        {text_of("countersink diameter=%d bore=%d angle=90", width, length),
         {"countersink", width, .depth = 40}},
        {text_of("taper diameter=%d angle=10 depth=%d", length, depth),
         {"taper", length, .depth = depth}},
        {text_of("ring-groove diameter=%d width=4 depth=%d", length, depth),
         {"ring-groove", length, 0, 4, depth}}};
    return all[random_int(random, 0, COUNT_OF(all) - 1)];
}

static Design any_edge_feature(Random *random)
{
    int length = random_int(random, 9, 16), width = random_int(random, 5, 8),
        depth = random_int(random, 3, 9);
    const char *oblong = text_of("length=%d width=%d depth=%d", length, width, depth);
    const Design all[] = {
        {text_of("step width=%d depth=%d", width, depth), {"step", 0, 200, width, depth}},
        {text_of("chamfer width=%d depth=%d", width, depth), {"chamfer", 0, 200, width, depth}},
        {text_of("fillet radius=%d", width), {"fillet", 0, 200, width, width}},
        {text_of("sector radius=%d", width), {"sector", 0, 200, width, width}},
        {text_of("slot width=%d depth=%d y=52", width, depth), {"slot", 0, 200, width, depth}},
        {text_of("dovetail width=%d depth=%d angle=70 y=51", width, depth),
         {"dovetail", 0, 200, width, depth}},
        {text_of("v-slot width=%d angle=60 y=52", width),
         {"v-slot", 0, 200, width, width * sqrt(0.75)}},
        {text_of("partial-cylinder diameter=%d y=52", width), {"partial-cylinder", width, 200}},
        {text_of("blind-slot %s", oblong), {"blind-slot", 0, length, width, depth}},
        {text_of("blind-step length=%d width=%d depth=%d", length + 10, width + 5, depth),
         {"blind-step", 0, length + 10, width + 5, depth}},
        {text_of("blind-sector radius=%d depth=%d", length, depth),
         {"blind-sector", 0, length, length, depth}}};
    return all[random_int(random, 0, COUNT_OF(all) - 1)];
}

/* One feature at the back of the top, and one in each cell of a grid, on the top or the bottom. */
static void any_design_comes_back(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Random random = {seed};
        Design design = any_edge_feature(&random);
        Strings features = {0};
        Expected all[9] = {design.expected};
        PUSH(test_arena(), &features, design.words);
        for (size_t cell = 1; cell < COUNT_OF(all); cell++) {
            design = any_closed_feature(&random);
            all[cell] = design.expected;
            PUSH(test_arena(), &features,
                 text_of("%s x=%d y=%d side=%s", design.words, (int)(cell % 4) * 48 - 72,
                         cell <= 4 ? -20 : 20, random_int(&random, 0, 1) ? "top" : "bottom"));
        }
        expect(string_join(test_arena(), &features, "|"), all, COUNT_OF(all));
    }
}

static double score_of(const char *report, const char *set)
{
    return outside_number(report, text_of("\n%s:", set));
}

/* The figures are floors against slipping back; help/recognition.md has the measured ones. */
static void scores_on_the_labelled_parts(void **state)
{
    (void)state;
    const char *shared = source_path("../shared");
    need_kernel();
    outside_require(text_of("tar -xf '%s/data/step/labelled.tar.xz'", shared), "../shared");
    const char *report =
        outside_run(text_of("python3 '%s/tools/score-recognition' \"$FITUP\" labelled", shared));
    assert_that(score_of(report, "mfcad") >= 99.5 && score_of(report, "mfcadpp") >= 97, "%s",
                report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(finds_each_kind_of_hole),
        sandbox_test(finds_each_kind_of_slot),
        sandbox_test(finds_each_kind_of_step),
        sandbox_test(finds_pockets_with_rounded_corners_floor_fillets_and_draft),
        sandbox_test(two_crossing_slots_are_two_slots),
        sandbox_test(a_stepped_slot_is_an_upper_slot_and_then_a_lower),
        sandbox_test(children_follow_the_step_or_the_slot_that_holds_them),
        sandbox_test(a_boss_becomes_the_four_steps_round_it),
        sandbox_test(pockets_that_share_a_floor_and_walls_are_taken_apart),
        sandbox_test(a_slot_that_runs_on_under_a_wall_is_still_a_slot),
        sandbox_test(a_face_that_fits_no_class_is_listed),
        sandbox_test(graph_types_and_access_are_those_of_the_paper),
        sandbox_test(like_holes_make_a_pattern),
        sandbox_test(any_design_comes_back),
        sandbox_test(scores_on_the_labelled_parts),
    };
    return cmocka_run_group_tests_name("recognition", tests, NULL, NULL);
}
