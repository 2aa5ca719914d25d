/* The examples against the figures of the paper, with its vectors brought to unit length. */
#include "tests/flows/flow.h"

typedef struct {
    int plate_a, plate_b;
    Vec3 start, end, torch;
} Weld;

static Vec3 vector_in(const Csv *table, size_t row, const char *x, const char *y, const char *z)
{
    return (Vec3){csv_number(table, row, x), csv_number(table, row, y), csv_number(table, row, z)};
}

static void assert_weld(const Csv *table, size_t row, const Weld *weld)
{
    assert_near(csv_number(table, row, "id"), (double)row + 1, 0);
    assert_near(csv_number(table, row, "plate_a"), weld->plate_a, 0);
    assert_near(csv_number(table, row, "plate_b"), weld->plate_b, 0);
    assert_vec3(vector_in(table, row, "x1", "y1", "z1"), weld->start);
    assert_vec3(vector_in(table, row, "x2", "y2", "z2"), weld->end);
    assert_near(csv_number(table, row, "nx"), weld->torch.x, 0.0005);
    assert_near(csv_number(table, row, "ny"), weld->torch.y, 0.0005);
    assert_near(csv_number(table, row, "nz"), weld->torch.z, 0.0005);
    assert_near(csv_number(table, row, "length"), distance3(weld->start, weld->end), 1e-6);
}

/* `x` is where the inner face of the right side stands. */
static void assert_frame_welds(double x)
{
    const Weld welds[] = {
        {1, 2, {0, 0, 20}, {0, 750, 20}, {-0.707, 0, 0.707}},
        {1, 2, {20, 0, 20}, {20, 750, 20}, {0.707, 0, 0.707}},
        {1, 3, {x, 0, 20}, {x, 750, 20}, {-0.707, 0, 0.707}},
        {1, 3, {x + 20, 0, 20}, {x + 20, 750, 20}, {0.707, 0, 0.707}},
        {2, 4, {20, 100, 20}, {20, 100, 100}, {0.707, -0.707, 0}},
        {2, 5, {20, 100, 110}, {20, 200, 350}, {0.707, -0.653, 0.272}},
        {2, 6, {20, 200, 360}, {20, 350, 510}, {0.707, -0.500, 0.500}},
        {2, 7, {20, 730, 20}, {20, 730, 200}, {0.707, -0.707, 0}},
        {3, 4, {x, 100, 20}, {x, 100, 100}, {-0.707, -0.707, 0}},
        {3, 5, {x, 100, 110}, {x, 200, 350}, {-0.707, -0.653, 0.272}},
        {3, 6, {x, 200, 360}, {x, 350, 510}, {-0.707, -0.500, 0.500}},
        {3, 7, {x, 730, 20}, {x, 730, 200}, {-0.707, -0.707, 0}},
    };
    Csv table = run_csv("table center-frame welds");
    assert_int_equal(table.rows.count, COUNT_OF(welds));
    for (size_t i = 0; i < COUNT_OF(welds); i++)
        assert_weld(&table, i, &welds[i]);
}

static void the_frame_has_its_weld_lines(void **state)
{
    (void)state;
    assert_frame_welds(480);
}

static void the_frame_has_its_grooves(void **state)
{
    (void)state;
    Csv grooves = run_csv("table center-frame grooves");
    assert_text(column_of(grooves, "plate_a"), "1|1|2|2|2|2|3|3|3|3");
    assert_text(column_of(grooves, "plate_b"), "2|3|4|5|6|7|4|5|6|7");
    assert_text(column_of(grooves, "side"),
                "double|double|single|single|single|single|single|single|single|single");
    assert_text(column_of(grooves, "type"),
                "fillet|fillet|fillet|fillet|fillet|u|fillet|fillet|fillet|u");
    assert_text(column_of(grooves, "passes"), "3|3|1|1|1|2|1|1|1|2");
}

static void the_frame_has_two_unwelded_joints(void **state)
{
    (void)state;
    assert_text(run_ok("table center-frame matrix --format csv"), "plate,1,2,3,4,5,6,7\n"
                                                                  "1,0,2,2,1,0,0,1\n"
                                                                  "2,2,0,0,2,2,2,2\n"
                                                                  "3,2,0,0,2,2,2,2\n"
                                                                  "4,1,2,2,0,0,0,0\n"
                                                                  "5,0,2,2,0,0,0,0\n"
                                                                  "6,0,2,2,0,0,0,0\n"
                                                                  "7,1,2,2,0,0,0,0\n");
}

static void the_frame_follows_its_span(void **state)
{
    (void)state;
    run_ok("param set center-frame span=560");
    assert_frame_welds(580);
    Csv plates = run_csv("table center-frame plates");
    assert_text(column_of(plates, "thickness"), "20|20|20|20|20|20|20");
    assert_near(csv_number(&plates, 0, "area"), (100 + 560 + 140) * 750, 1e-6);
    assert_near(csv_number(&plates, 0, "mass"), 0.8 * 0.75 * 0.02 * 7850, 1e-6);
    run_ok("check center-frame");
    run_ok("undo center-frame");
    assert_frame_welds(480);
}

static void four_plates_are_welded_but_for_two(void **state)
{
    (void)state;
    assert_text(run_ok("table four-plates matrix --format csv"), "plate,1,2,3,4\n"
                                                                 "1,0,2,2,2\n"
                                                                 "2,2,0,2,0\n"
                                                                 "3,2,2,0,2\n"
                                                                 "4,2,0,2,0\n");
}

static void all_pass_their_check(void **state)
{
    (void)state;
    assert_text(run_ok("check center-frame"), "No faults found.\n");
    assert_text(run_ok("check four-plates"), "No faults found.\n");
    assert_text(run_ok("check pipe-stand"), "No faults found.\n");
}

static void the_stand_has_its_blank_and_its_round_weld(void **state)
{
    (void)state;
    Csv plates = run_csv("table pipe-stand plates"), welds = run_csv("table pipe-stand welds");
    assert_text(column_of(plates, "name"), "channel|post|branch|pad|ear|far/pad|far/ear");
    /* Two bends of radius 20, over three thicknesses, so with a K of 0.5. */
    assert_near(csv_number(&plates, 0, "length"), 320 - 2 * (52 - M_PI / 2 * 23), 1e-3);
    assert_near(csv_number(&welds, 0, "length"), M_PI * 114.3, 0.01);
}

static void demo_adds_only_what_is_missing(void **state)
{
    (void)state;
    run_ok("param set center-frame span=560");
    run_ok("job delete four-plates");
    assert_exit(run("demo"), 0, "Added four-plates.");
    assert_exit(run("demo"), 0, "all there");
    assert_frame_welds(580);
}

static void an_example_is_an_ordinary_script(void **state)
{
    (void)state;
    sandbox_write("frame.fitup", sandbox_read(source_path("help/examples/center-frame.fitup")));
    run_ok("run frame.fitup");
    assert_frame_welds(480);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(the_frame_has_its_weld_lines),
        demo_test(the_frame_has_its_grooves),
        demo_test(the_frame_has_two_unwelded_joints),
        demo_test(the_frame_follows_its_span),
        demo_test(four_plates_are_welded_but_for_two),
        demo_test(all_pass_their_check),
        demo_test(the_stand_has_its_blank_and_its_round_weld),
        demo_test(demo_adds_only_what_is_missing),
        sandbox_test(an_example_is_an_ordinary_script),
    };
    return cmocka_run_group_tests_name("examples", tests, NULL, NULL);
}
