/* A mold's features by command. Expected names and figures are the published ones. */
#include "tests/flows/flow.h"

static size_t rows_with(const Csv *table, const char *column, const char *text)
{
    size_t count = 0;
    for (size_t row = 0; row < table->rows.count; row++)
        count += string_equal(csv_text(table, row, column), text);
    return count;
}

static void there_are_35_functional_features(void **state)
{
    (void)state;
    Csv table = run_csv("lookup functional-features");
    assert_int_equal(table.rows.count, 35);
    for (size_t row = 0; row < table.rows.count; row++) {
        assert_int_equal(rows_with(&table, "name", csv_text(&table, row, "name")), 1);
        assert_true(*csv_text(&table, row, "purpose") && *csv_text(&table, row, "sizes"));
        assert_holds(csv_text(&table, row, "source"), "starting values");
        assert_holds(run_ok("lookup functional-features %s", csv_text(&table, row, "name")),
                     "in section");
    }
    table = run_csv("lookup functional-features assembly-bolt-hole thread=M12");
    assert_holds(csv_text(&table, 0, "sizes"), "diameter 13.5, bore 20, bore-depth 12.6");
    assert_holds(run_ok("lookup functional-features cheese"), "No functional feature");
}

static void the_atomic_ones_cover_every_class_that_is_recognized(void **state)
{
    (void)state;
    Strings classes = string_split(
        test_arena(),
        "boss pocket counterbore countersink taper hole blind-slot blind-v-slot blind-dovetail "
        "blind-partial-cylinder through-hole blind-step slot v-slot dovetail partial-cylinder "
        "blind-chamfer blind-fillet blind-sector step chamfer fillet sector",
        ' ');
    Strings categories = string_split(test_arena(), "hole slot step groove island surface", ' ');
    Csv table = run_csv("lookup atomic-features");
    EACH (const char *, name, &classes)
        assert_that(rows_with(&table, "name", *name) == 1, "there is no %s", *name);
    EACH (const char *, category, &categories)
        assert_true(rows_with(&table, "category", *category) > 0);
    assert_int_equal(rows_with(&table, "category", "pocket"), 6);
    for (size_t row = 0; row < table.rows.count; row++)
        assert_holds(run_ok("lookup atomic-features type=%s", csv_text(&table, row, "name")),
                     "in section");
    Strings lines = string_split(test_arena(), run_ok("lookup atomic-features"), '\n');
    assert_true(lines.count < table.rows.count + 4);
}

static void threads_and_fits_are_found(void **state)
{
    (void)state;
    Csv thread = run_csv("lookup threads m8"), at_limit = run_csv("lookup fits 18");
    assert_int_equal(thread.rows.count, 1);
    assert_near(csv_number(&thread, 0, "tap_drill"), 6.8, 0);
    assert_near(csv_number(&thread, 0, "counterbore_depth"), 8.6, 0);
    assert_near(csv_number(&at_limit, 0, "h7_um"), 18, 0);
    assert_holds(run_ok("lookup fits 18.5"), "18.500 to 18.521");
    assert_holds(run_ok("lookup fits 501"), "No figure over 500 mm");
    assert_holds(run_ok("lookup threads M7"), "No figure");
}

static void a_part_is_weighed_and_the_set_is_drawn(void **state)
{
    (void)state;
    run_ok("job new m kind=mold");
    run_fails(1, "no parts yet", "export m svg -o m.svg");
    run_ok("part add m K1 core-plate length=80 width=40 thickness=10 material=S50C");
    run_ok("feature add m through-hole diameter=10");
    Csv parts = run_csv("table m parts");
    assert_near(csv_number(&parts, 0, "volume"), 32000 - M_PI * 250, 0.5);
    assert_near(csv_number(&parts, 0, "mass"), (32000 - M_PI * 250) * 7850e-9, 0.001);
    assert_holds(run_ok("view m feature=1"), "cut at y = 0");
    assert_lacks(run_ok("view m feature=1 from=top"), "cut at");
    run_ok("export m svg -o m.svg");
    assert_holds(sandbox_read("m.svg"), "core-plate");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(there_are_35_functional_features),
        sandbox_test(the_atomic_ones_cover_every_class_that_is_recognized),
        sandbox_test(threads_and_fits_are_found),
        sandbox_test(a_part_is_weighed_and_the_set_is_drawn),
    };
    return cmocka_run_group_tests_name("features", tests, NULL, NULL);
}
