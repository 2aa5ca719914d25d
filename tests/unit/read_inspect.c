/* The inspect command, as a script outside would use it. */
#include "tests/support/sandbox.h"
#include "tests/unit/read_checks.h"

static void parts_go_to_the_output_and_notes_beside_it(void **state)
{
    (void)state;
    sandbox_write_bytes("a.txt", dxf(ENTITIES(PLATE BOX(10, 10, 20, 20))));
    Outcome outcome = run("--db shop.db inspect a.txt --format json");
    const char *json = assert_exit(outcome, 0, "states no unit");
    assert_holds(json, "\"parts\": [\n  {\"part\": 1,");
    assert_holds(json, "\"area\": 5900, \"holes\": 1,");
    assert_holds(json, "}\n]}\n");
    assert_false(sandbox_has("shop.db"));
    Csv parts = run_csv("inspect a.txt units=inch");
    assert_near(csv_number(&parts, 0, "length"), 2540, 0);
}

static void layers_are_shown_even_when_they_make_no_parts(void **state)
{
    (void)state;
    sandbox_write_bytes("a.dxf", dxf(ENTITIES(PLATE "8 steel " LINE(5, 5, 9, 5) "8 doodle ")));
    assert_text(run_fails(1, "a.dxf: line 28, layer doodle:", "inspect a.dxf"), "");
    Csv layers = run_csv("inspect a.dxf show=layers");
    assert_near(csv_number(&layers, csv_find(&layers, "layer", "steel"), "lines"), 4, 0);
    Csv parts = run_csv("inspect a.dxf layers=STEEL");
    assert_near(csv_number(&parts, 0, "area"), 6000, 0);
    run_fails(1, "those with lines are steel, doodle", "inspect a.dxf layers=stel");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(parts_go_to_the_output_and_notes_beside_it),
        sandbox_test(layers_are_shown_even_when_they_make_no_parts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
