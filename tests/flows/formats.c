/* A database of each released format must open whole. The script beside each says what it holds. */
#include "tests/flows/flow.h"

static void copy_format(int format)
{
    const char *name = string_printf(test_arena(), "tests/flows/format-%d.db", format);
    sandbox_write_bytes("shop.db", sandbox_read_bytes(source_path(name)));
}

static void format_1_has_its_jobs(void **state)
{
    (void)state;
    copy_format(1);
    assert_text(sql("shop.db", "PRAGMA user_version"), "1\n");
    assert_text(run_column("name", "job list"),
                "center-frame|everything|four-plates|pipe-stand|two-plate-mold");
    assert_text(run_column("x1", "table center-frame welds plate=1"), "0|20|480|500");
    assert_text(run_column("2", "table four-plates matrix"), "2|0|2|0");
    run_ok("job restore scrapped");
    assert_text(run_column("area", "table scrapped plates"), "600");
    assert_text(sql("shop.db", "PRAGMA integrity_check; PRAGMA foreign_key_check"), "ok\n");
}

static void format_1_has_every_kind_of_field(void **state)
{
    (void)state;
    copy_format(1);
    Csv plates = run_csv("table everything plates");
    assert_text(column_of(plates, "name"), "base|측판|wing|flange|rib");
    assert_text(column_of(plates, "material"), "steel|brass|steel|stainless|steel");
    /* Less three round holes, a slot, a triangle and one clipped corner. */
    double pi = acos(-1), cut = 3 * 25 * pi + (20 * 10 + 25 * pi) + 200 + 50;
    assert_near(csv_number(&plates, 0, "area"), 400 * 200 - cut, 1e-5);
    assert_near(csv_number(&plates, 1, "area"), 200 * 50 + 5000 * pi, 1e-5);
    assert_near(csv_number(&plates, 1, "mass"), (200 * 50 + 5000 * pi) * 12.7 * 8500e-9, 1e-5);
    assert_near(csv_number(&plates, 2, "area"), (200 + 100) / 2.0 * 80, 1e-5);
    assert_near(csv_number(&plates, 3, "area"), (50 * 50 - 20 * 20) * pi, 1e-5);
    assert_near(csv_number(&plates, 4, "area"), 60 * 60 / 2.0 - 25 * pi, 1e-5);
    assert_text(run_column("value", "table everything params"), "400|90|3");
    assert_text(run_column("length", "table everything welds"), "100|100|200");
    assert_text(run_column("type", "table everything grooves"), "fillet|u");
    assert_holds(run_ok("dump everything"), "tolerance=0.25 note=\"One of \\\"everything\\\"\"");
    assert_holds(run_ok("table everything plates"), "lb)");
}

static void format_1_keeps_the_shops_charts(void **state)
{
    (void)state;
    copy_format(1);
    assert_text(run_column("angle", "lookup groove series=shop"), "44");
    assert_text(run_column("k", "lookup heat-input current=1 voltage=1 speed=1"), "0.75");
    assert_text(run_column("filler", "lookup filler brass"), "CuSi3");
    assert_text(run_column("what", "lookup tolerance 20"), "angle");
    assert_text(run_column("k", "lookup bend 2 radius=1 material=brass"), "0.35");
    assert_text(run_column("least_radius", "lookup bend 10 radius=1"), "15");
}

static void format_1_has_its_mold(void **state)
{
    (void)state;
    copy_format(1);
    assert_int_equal(run_csv("table two-plate-mold parts").rows.count, 10);
    assert_text(run_column("type", "table two-plate-mold features search=countersink"),
                "countersink");
    assert_holds(run_ok("table two-plate-mold operations"), "planner");
}

static const char *thicknesses(void)
{
    return run_column("thickness", "table everything plates");
}

static void format_1_can_be_undone_and_redone(void **state)
{
    (void)state;
    copy_format(1);
    assert_text(thicknesses(), "10|12.7|10|8|6");
    assert_exit(run("redo everything"), 0, "Kim's");
    assert_text(thicknesses(), "10|10|8|6");
    run_ok("undo everything");
    run_ok("undo everything");
    assert_text(thicknesses(), "10|12.7|10|8|5");
    run_ok("undo everything");
    assert_text(thicknesses(), "");
    run_refused(1, "nothing to undo", "undo everything");
    assert_exit(run("shop undo"), 0, "template save");
    run_ok("shop undo");
    assert_lacks(run_ok("table four-plates plates"), "lb)");
}

static double first_number(const char *column, const char *command)
{
    Csv csv = run_csv("%s", command);
    return csv_number(&csv, 0, column);
}

static void format_2_has_its_imported_parts(void **state)
{
    (void)state;
    copy_format(2);
    assert_text(sql("shop.db", "PRAGMA user_version"), "2\n");
    double pi = acos(-1), cut = (40 * 30 - (4 - pi) * 6 * 6) * 8 + 4 * pi * 4.5 * 4.5 * 20;
    assert_near(first_number("volume", "table clamp explained"), 100 * 60 * 20 - cut, 0.5);
    assert_text(run_column("unexplained", "table clamp explained"), "0");
    assert_holds(run_ok("view clamp section=x at=25"), "area 1200 mm2");
    assert_holds(run_ok("table clamp operations"), "drill");
    assert_text(sql("shop.db", "PRAGMA integrity_check; PRAGMA foreign_key_check"), "ok\n");
}

static void format_2_has_its_drawings(void **state)
{
    (void)state;
    copy_format(2);
    double bush = acos(-1) * (20 * 20 - 10 * 10) * 30;
    assert_int_equal(run_csv("table bush lines").rows.count, 5);
    assert_near(first_number("volume", "table bush parts"), bush, 0.5);
    run_ok("drawing solve bush replace=yes");
    assert_near(first_number("volume", "table bush parts"), bush, 0.5);
    assert_near(first_number("volume", "table spline-block parts"), 106.10, 0.01);
}

static const char *shaft_height(void)
{
    return sql("shop.db",
               "SELECT round(z, 3) FROM elements WHERE job = 'gear-shaft' AND name = 'shaft'");
}

static void format_2_has_its_designs(void **state)
{
    (void)state;
    copy_format(2);
    assert_text(shaft_height(), "70.0\n");
    assert_text(run_column("found", "table gear-shaft motions"), "revolute|fixed");
    run_ok("param set gear-shaft DP3=80");
    assert_text(shaft_height(), "80.0\n");
    run_ok("check gear-shaft");
    run_ok("check four-bar");
}

static void format_2_keeps_its_history(void **state)
{
    (void)state;
    copy_format(2);
    assert_text(run_column("who", "history center-frame"), "Lee|Kim");
    assert_text(run_column("state", "history center-frame"), "undone|done");
    assert_holds(run_column("changed", "history center-frame"), "blank 2 left side");
    assert_exit(run("redo center-frame"), 0, "Lee's");
    assert_text(run_column("thickness", "table center-frame plates plate=2"), "25");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(format_1_has_its_jobs),
        sandbox_test(format_1_has_every_kind_of_field),
        sandbox_test(format_1_keeps_the_shops_charts),
        sandbox_test(format_1_has_its_mold),
        sandbox_test(format_1_can_be_undone_and_redone),
        sandbox_test(format_2_has_its_imported_parts),
        sandbox_test(format_2_has_its_drawings),
        sandbox_test(format_2_has_its_designs),
        sandbox_test(format_2_keeps_its_history),
    };
    return cmocka_run_group_tests_name("formats", tests, NULL, NULL);
}
