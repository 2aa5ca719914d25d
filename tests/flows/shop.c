/* What all jobs share: materials and units. */
#include "tests/flows/flow.h"

static void add_brass_tile(void)
{
    run_ok("material add brass density=8500");
    run_ok("job new tile kind=weldment");
    run_ok("plate add tile tile length=10in width=5in thickness=1/2in material=brass");
}

static void assert_tile_density(double density)
{
    Csv plates = run_csv("table tile plates");
    assert_near(csv_number(&plates, 0, "mass"), 0.254 * 0.127 * 0.0127 * density, 1e-6);
}

static void mass_follows_the_material(void **state)
{
    (void)state;
    add_brass_tile();
    assert_tile_density(8500);
    run_ok("material set brass density=8400");
    assert_tile_density(8400);
    run_ok("shop undo");
    assert_tile_density(8500);
    run_ok("shop redo");
    assert_tile_density(8400);
    run_refused(1, "density:", "material set brass density=8.5");
}

static void a_material_in_use_stays(void **state)
{
    (void)state;
    add_brass_tile();
    run_refused(1, "used by job tile", "material delete brass");
    run_refused(1, "in use", "shop undo");
    run_ok("job delete tile");
    run_refused(1, "tile (deleted)", "material delete brass");
    run_ok("material delete stainless");
    assert_text(run_column("name", "material list"), "steel|aluminium|S50C|P20|H13|NAK80|brass");
}

static void undo_never_swaps_a_material(void **state)
{
    (void)state;
    add_brass_tile();
    run_ok("plate delete tile tile");
    run_ok("material delete brass");
    run_ok("material add lead density=11340");
    run_refused(1, "material is gone", "undo tile");
    run_ok("shop undo");
    run_ok("shop undo");
    run_ok("undo tile");
    assert_tile_density(8500);
}

static void a_dump_brings_its_materials(void **state)
{
    (void)state;
    add_brass_tile();
    run_ok("dump tile -o tile.fitup");
    run_ok("--db bare.db run tile.fitup");
    assert_text(sql("bare.db", "SELECT material, round(mass, 3) FROM plates"), "brass|3.482\n");
    run_ok("--db own.db material add brass density=8000");
    assert_exit(run("--db own.db run tile.fitup"), 0, "the shop's figure is used");
    assert_text(sql("own.db", "SELECT round(mass, 3) FROM plates"), "3.277\n");
}

static void inches_are_only_for_reading(void **state)
{
    (void)state;
    add_brass_tile();
    run_ok("shop set units=inch");
    const char *text = run_ok("table tile plates");
    assert_holds(text, " 0.5 ");
    assert_holds(text, " 7.6"); /* 3.482 kg in pounds */
    assert_holds(text, "lb)");
    assert_holds(run_ok("view tile"), "10 x 5 x 0.5 in");
    assert_holds(run_ok("table tile plates --format json"), "\"thickness\": 12.7,");
    run_ok("plate set tile tile thickness=3");
    assert_text(run_column("thickness", "table tile plates"), "3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(mass_follows_the_material),   sandbox_test(a_material_in_use_stays),
        sandbox_test(undo_never_swaps_a_material), sandbox_test(a_dump_brings_its_materials),
        sandbox_test(inches_are_only_for_reading),
    };
    return cmocka_run_group_tests_name("shop", tests, NULL, NULL);
}
