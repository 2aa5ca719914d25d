/* What the shipped charts plan: processes, tools, order and times. */
#include "tests/flows/plans.h"

#include "core/machining/feature.h"
#include "tests/support/random.h"

#include <string.h>

#define READY "sawing|squaring|"

static void a_set_up_is_made_once_for_the_lot(void **state)
{
    (void)state;
    make_part(SOFT, "through-hole diameter=10");
    run_ok("operation set m P 3 setup=30 run=4");
    assert_near(figure_for("drilling", "total_min"), 34, 0);
    run_ok("machining set m lot=10");
    assert_near(figure_for("drilling", "total_min"), 70, 0);
    Csv totals = run_csv("table m totals");
    size_t center = csv_find(&totals, "name", "machining center"),
           set = csv_find(&totals, "by", "set");
    assert_near(csv_number(&totals, center, "setup_min"), 30, 0);
    assert_near(csv_number(&totals, center, "run_min"), 40, 0);
    assert_near(csv_number(&totals, center, "cost"), 70.0 / 60 * 80, 1e-3);
    assert_near(csv_number(&totals, set, "total_min"),
                70 + figure_for("sawing", "total_min") + figure_for("squaring", "total_min"), 1e-3);
}

static void a_thread_is_drilled_first_and_fed_by_its_pitch(void **state)
{
    (void)state;
    make_part(SOFT, "tapping-hole thread=M8");
    run_ok("operation set m P 4 rpm=400");
    assert_text(planned("tool"), "band|face mill 100|drill 6.8|tap M8");
    assert_near(figure_for("tapping", "feed"), 500, 0);
    run_refused(1, "feed", "operation set m P 4 feed=0");
    assert_exit(run("operation set m P 4 feed=300"), 0, "follows from its pitch");
    assert_near(figure_for("tapping", "feed"), 500, 0);
}

static void the_same_hole_is_planned_by_its_function(void **state)
{
    (void)state;
    make_part(SOFT, "guide-pin-hole diameter=12 side=left y=10|cooling-channel diameter=12 y=-10");
    run_ok("part set m P length=120");
    Csv operations = plan();
    size_t channel = csv_find(&operations, "name", "cooling-channel"),
           pin = csv_find(&operations, "name", "guide-pin-hole");
    assert_int_equal(operations.rows.count, 5);
    assert_text(csv_text(&operations, channel, "tool"), "gun drill 12");
    assert_text(csv_text(&operations, pin, "tool"), "drill 11");
    assert_text(csv_text(&operations, pin + 1, "rule"), "bore-guide");
    assert_near(csv_number(&operations, pin + 1, "stock"), 0.5, 1e-6);
}

static void cutting_is_timed_by_its_formula(void **state)
{
    (void)state;
    make_part(SOFT, "hole diameter=10 depth=20 x=70|pocket length=60 width=40 depth=10 radius=6");
    /* 23 m/min is 732 rpm, at 0.1 a turn. */
    assert_near(figure_for("drilling", "feed"), 73.2, 1e-6);
    assert_near(figure_for("drilling", "run_min"), (20 + 3 + 2) / 73.2 + 0.05 + 0.3, 1e-3);
    /* 170 m/min is 4509 rpm for 12 mm, with four teeth at 0.072; two cuts of 5, each 6 wide. */
    double volume = (60 * 40 - (4 - M_PI) * 36) * 10, feed = 4509 * 4 * 0.072;
    assert_text(text_for("rough-milling", "tool"), "end mill 12");
    assert_near(figure_for("rough-milling", "depth"), 5, 0);
    assert_near(figure_for("rough-milling", "run_min"), volume / (5 * 6 * feed) + 0.05 + 0.3, 1e-3);
}

static void other_work_is_timed_from_the_chart(void **state)
{
    (void)state;
    make_part(HARD, "precise-hole diameter=8");
    assert_text(planned("process"), READY "drilling|heat-treatment|grinding|wire-edm");
    assert_near(figure_for("heat-treatment", "run_min"), 240 + 6 * 9.42, 1e-3);
    assert_near(figure_for("wire-edm", "run_min"), 3 + 2.5 * M_PI * 0.8 * 4, 1e-3);
}

static void each_shape_gets_the_tools_that_make_it(void **state)
{
    static const char *const cases[][2] = {
        {"runner-gate length=40 width=6", "ball mill 4|ball mill 6|stones and paste"},
        {"dovetail width=20 depth=8 angle=60", "end mill 20|dovetail cutter 25, 60 deg"},
        {"guide-pin-hole diameter=20", "taper-shank drill 19|boring head 20"},
        {"through-hole diameter=16.2", "taper-shank drill 16.25"},
        {"pocket length=60 width=40 depth=5 radius=1.5", "end mill 10|end mill 3"},
        {"pocket length=60 width=40 depth=30 radius=1.5", "end mill 10|copper electrode"},
        {"square-hole length=12 width=8", "drill 6|wire 0.25"}};
    (void)state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        make_part(SOFT, cases[i][0]);
        assert_text(planned("tool"), text_of("band|face mill 100|%s", cases[i][1]));
        run_ok("job rename m done-%zu", i);
    }
}

static void each_slant_is_a_set_up(void **state)
{
    (void)state;
    make_part(SOFT, "slant-hole diameter=8 tilt=15 x=50 mirror=x");
    assert_text(planned("setup"), "1|2|3|4");
    assert_holds(planned("side"), "top, 15 deg to the left");
    assert_holds(planned("side"), "top, 15 deg to the right");
}

static void no_set_up_or_tool_is_taken_twice_without_need(void **state)
{
    (void)state;
    make_part(SOFT, "hole diameter=8 depth=10 side=left y=10|tapping-hole thread=M8 "
                    "x=20|tapping-hole thread=M10 x=40|"
                    "tapping-hole thread=M8 x=60|precise-hole diameter=8 side=left y=-10");
    /* The long hole is gun drilled first, so that the left side is set up once. */
    assert_text(planned("setup"), "1|2|3|3|3|3|3|3|4|5|5");
    assert_holds(planned("tool"), "drill 6.8|drill 6.8|");
    assert_holds(planned("tool"), "tap M8|tap M8|");
}

static void assert_complete(const Csv *operations)
{
    for (size_t row = 0; row < operations->rows.count; row++) {
        const char *missing = csv_text(operations, row, "missing"),
                   *part = csv_text(operations, row, "part");
        assert_that(!*missing && *csv_text(operations, row, "machine") &&
                        *csv_text(operations, row, "rule"),
                    "%s: %s", part, missing);
        assert_that(csv_number(operations, row, "run_min") > 0, "%s takes no time", part);
        assert_that(!*csv_text(operations, row, "rpm") || csv_number(operations, row, "feed") > 0,
                    "%s has no feed", part);
        assert_that(!*csv_text(operations, row, "depth") ||
                        csv_number(operations, row, "depth") <= 200,
                    "%s is cut too deep", part);
    }
}

/* Those that its form starts from. */
static const char *usual_sizes(const FeatureType *type)
{
    Text words = {.arena = test_arena()};
    for (const Parameter *size = type->parameters; size->help; size++)
        if (size->usual)
            text_printf(&words, " %s=%s", dim_key(size->dim), size->usual);
    if (type->thread)
        text_printf(&words, " thread=%s", type->thread);
    return text_string(&words);
}

static void every_type_is_planned_in_full(void **state)
{
    static const char *const parts[] = {"length=200 width=150 " SOFT, "length=200 width=150 " HARD,
                                        "stock=round diameter=150 material=P20",
                                        "stock=round diameter=150 " HARD};
    Text script = {.arena = test_arena()};
    (void)state;
    text_add(&script, "job new m kind=mold\n");
    for (int type = 0; feature_types[type].word; type++) {
        const char *word = feature_types[type].word;
        bool island = type_is_atomic(type) && feature_type(type)->category == CATEGORY_ISLAND;
        for (size_t i = 0; i < COUNT_OF(parts) && (!feature_type(type)->outlined ||
                                                   feature_type(type)->category == CATEGORY_STEP);
             i++) {
            const char *part = text_of("%s.%zu", word, i);
            text_printf(&script, "part add m %s thickness=40 %s\n", part, parts[i]);
            if (island)
                text_printf(
                    &script,
                    "feature add m pocket %s part=%s length=60 width=40 depth=10 radius=6\n", part,
                    part);
            text_printf(
                &script, "feature add m %s %s=%s%s\n", word, island ? "parent" : "part", part,
                text_of("%s%s", usual_sizes(feature_type(type)),
                        feature_type(type)->outlined ? " points='-30,-20; 30,-20; 0,25'" : ""));
        }
    }
    run_script(text_string(&script));
    Csv operations = plan();
    assert_true(operations.rows.count > 1000);
    assert_complete(&operations);
}

/* A tower of pockets, each in the last, with holes in them and in the sides. */
static void add_random_part(Text *script, Random *random, int part)
{
    static const char *const fits[] = {"", "fit=H7", "finish=0.8", "fit=H8 finish=0.2"},
                             *const holes[] = {"hole diameter=6 depth=5",
                                               "tapped-hole thread=M6 depth=8",
                                               "hole diameter=8 depth=6 fit=H7"},
                             *const faces[] = {"bottom", "left", "front"};
    text_printf(script, "part add m P%d length=200 width=150 thickness=60 %s\n", part,
                part % 2 ? HARD : SOFT);
    for (int level = 0, levels = random_int(random, 1, 4); level < levels; level++) {
        text_printf(script, "feature add m %s side=%s x=%d part=P%d\n", RANDOM_PICK(random, holes),
                    RANDOM_PICK(random, faces), 15 * level, part);
        text_printf(script,
                    "feature add m pocket p%d.%d length=%d width=%d depth=5 radius=%d %s %s\n",
                    part, level, 120 - 25 * level, 100 - 25 * level, random_int(random, 3, 8),
                    RANDOM_PICK(random, fits),
                    level ? text_of("parent=p%d.%d", part, level - 1) : text_of("part=P%d", part));
        text_printf(script, "feature add m %s parent=p%d.%d x=%d\n", RANDOM_PICK(random, holes),
                    part, level, 54 - 12 * level);
    }
}

static bool is_cell(const Csv *table, size_t row, const char *column, const char *text)
{
    return string_equal(csv_text(table, row, column), text);
}

static void assert_in_order(const Csv *operations, const Csv *features, size_t early, size_t late)
{
    const char *feature = csv_text(operations, early, "feature"),
               *stage = csv_text(operations, early, "stage");
    const char *parent =
        *feature ? csv_text(features, csv_find(features, "id", feature), "parent") : "";
    bool child_first = *parent && is_cell(operations, late, "feature", parent) &&
                       is_cell(operations, late, "stage", stage) && !string_equal(stage, "polish");
    bool soft_late =
        string_equal(stage, "harden") && (is_cell(operations, late, "stage", "rough") ||
                                          is_cell(operations, late, "stage", "thread"));
    bool precise_early =
        string_equal(stage, "finish") && is_cell(operations, late, "stage", "harden");
    bool rough_late = is_cell(operations, late, "feature", feature) &&
                      is_cell(operations, late, "stage", "rough");
    assert_that(!child_first && !soft_late && !precise_early && !rough_late,
                "rows %zu and %zu of\n%s", early + 1, late + 1, operations->source);
}

static void random_parts_are_worked_in_order(void **state)
{
    Random random = {5};
    Text script = {.arena = test_arena()};
    (void)state;
    text_add(&script, "job new m kind=mold\n");
    for (int part = 0; part < 40; part++)
        add_random_part(&script, &random, part);
    run_script(text_string(&script));
    Csv operations = plan(), features = run_csv("table m features");
    assert_complete(&operations);
    for (size_t early = 0; early < operations.rows.count; early++)
        for (size_t late = early + 1;
             late < operations.rows.count &&
             is_cell(&operations, late, "part", csv_text(&operations, early, "part"));
             late++)
            assert_in_order(&operations, &features, early, late);
}

static void what_the_shop_lacks_is_named(void **state)
{
    (void)state;
    make_part(SOFT, "precise-hole diameter=6.3");
    assert_text(text_for("reaming", "missing"), "no reamer of 6.3 mm that reaches 40 mm");
    assert_true(figure_for("reaming", "run_min") > 0);
    run_ok("tool add special kind=reamer diameter=6.3");
    assert_text(text_for("reaming", "missing"), "");
    run_ok("part set m P length=1300");
    assert_text(text_for("drilling", "missing"),
                "no machine for drilling that takes 1300 x 150 x 40 mm");
    run_ok("material add copper density=8900");
    run_ok("part set m P length=200 material=copper");
    assert_text(text_for("drilling", "missing"), "no speed or feed for drilling copper");
}

static void the_sheet_says_it_all_in_80_columns(void **state)
{
    (void)state;
    make_part(SOFT " note=<b>", "tapping-hole thread=M8");
    run_ok("part add m Q length=50 width=50 thickness=10");
    const char *sheet = run_ok("export m sheet");
    Strings lines = string_split(test_arena(), sheet, '\n');
    EACH (const char *const, line, &lines)
        assert_that(strlen(*line) <= 80, "%s", *line);
    assert_holds(sheet, "204 x 154 x 44 mm");
    assert_holds(sheet, "Set-up 3: machining center, from the top; 30 min.");
    assert_holds(sheet, "tapped-hole, M8, depth 16; rule tap");
    assert_holds(sheet, "Part Q");
    assert_lacks(run_ok("export m sheet part=P"), "Part Q");
    assert_holds(run_ok("export m sheet as=html"), "&lt;b&gt;");
    run_ok("job new empty kind=mold");
    run_refused(1, "has no parts yet", "export empty sheet");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_set_up_is_made_once_for_the_lot),
        sandbox_test(a_thread_is_drilled_first_and_fed_by_its_pitch),
        sandbox_test(the_same_hole_is_planned_by_its_function),
        sandbox_test(cutting_is_timed_by_its_formula),
        sandbox_test(other_work_is_timed_from_the_chart),
        sandbox_test(each_shape_gets_the_tools_that_make_it),
        sandbox_test(each_slant_is_a_set_up),
        sandbox_test(no_set_up_or_tool_is_taken_twice_without_need),
        sandbox_test(every_type_is_planned_in_full),
        sandbox_test(random_parts_are_worked_in_order),
        sandbox_test(what_the_shop_lacks_is_named),
        sandbox_test(the_sheet_says_it_all_in_80_columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
