/* DSTV NC files. */
#include "tests/unit/read_checks.h"

#define HEADER(code, cut)                                            \
    "ST\n** note\n  job\n  D1\n\n  P7\n  S355\n  3\n  PL10\n  " code \
    "\n  200,201\n  100\n  0\n  0\n  10\n  0\n  78.5\n  2\n  " cut "\n  0\n  0\n  0\n  NA\n\n\n\n"
#define PIECE(blocks) HEADER("B", "0") blocks "EN\n"
#define TRIANGLE(face) "AK\n  " face " 0u 0 0\n  90 0 0\n  0 60 0\n  0 0 0\n"

static void the_header_describes_the_plate(void **state)
{
    (void)state;
    Reading reading = read_ok(text_bytes(PIECE("KA\n  50 0 50 100 -60 4\n  90 0 90 100 90\n")));
    const FlatPart *part = reading.parts.items;
    assert_text(part->mark, "P7");
    assert_text(part->grade, "S355");
    assert_int_equal(part->quantity, 3);
    assert_near(part->thickness, 10, 0);
    assert_vec2(contour_of(reading, 0)->bounds.high, vec2(200, 100));
    assert_int_equal(part->bends.count, 2);
    const BendLine *bends = part->bends.items;
    assert_vec2(bends[0].to, vec2(50, 100));
    assert_true(bends[0].down && bends[0].angle == 60 && bends[0].radius == 4);
    assert_true(!bends[1].down && isnan(bends[1].radius));
}

static void blocks_shape_the_plate(void **state)
{
    (void)state;
    static const struct {
        const char *file;
        double area;
        size_t holes;
    } cases[] = {
        {PIECE(TRIANGLE("v") TRIANGLE("h")), 2700, 0},
        {PIECE("AK\n v0u0 0\n 90 0 30\n 90 60 0\n 90 60w 0\n 0 60 -30.01\n 0 0 0\n"), 5400, 0},
        {PIECE("IK\n v 20 50 -10\n 40 50 -10\n 20 50 0\n 60 10 0\n 60 20 0\n 70 10 0\n 60 10 0\n"),
         19950 - 100 * M_PI, 2},
        {PIECE("BO\n v\t30.00s\t50.00 20\n h 30 50 20 10\n v 90 50 8 4\n v 70 50m 0\n"),
         20000 - 100 * M_PI, 1},
        {PIECE("BO\n v 30 50 10 0l 22 0 0\n"), 20000 - 220 - 25 * M_PI, 1},
        {PIECE("BO\n v 30 30 10 0l 20 30 10\n"), 20000 - 600 - 500 - 25 * M_PI, 1},
        {PIECE("SI\n v 5 5 0 10rP7\n") PIECE(TRIANGLE("v")), 22700, 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Reading reading = read_ok(text_bytes(cases[i].file));
        assert_that(fabs(area_of(reading) - cases[i].area) < 1e-6 &&
                        holes_of(reading) == cases[i].holes,
                    "case %zu: %g with %zu holes", i, area_of(reading), holes_of(reading));
    }
}

static void a_slot_runs_from_its_first_center(void **state)
{
    (void)state;
    const Contour *slot = contour_of(read_ok(text_bytes(PIECE("BO\n v 30 40 10 0l 22 0 90\n"))), 1);
    assert_int_equal(slot->segments.count, 4);
    assert_vec2(slot->bounds.low, vec2(25, 35));
    assert_vec2(slot->bounds.high, vec2(35, 67));
}

static void a_wrong_file_is_refused_with_line_and_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {HEADER("I", "0") "EN\n", "line 10: this is a beam"},
        {HEADER("B", "15") "EN\n", "askew"},
        {PIECE("BO\n v 30 4O 10\n"), "line 28: BO: \"O\""},
        {PIECE("BO\n v 30 40 1.0000000000000000000000000000000000001\n"),
         "will not do as a number"},
        {PIECE("BO\n v 30 40\n"), "line 28: BO: it has only 2"},
        {PIECE("BO\n v 300 40 10\n"), "hole at (300, 40) lies outside"},
        {PIECE("BO\n v 100 50 900\n"), "lies outside"},
        {PIECE("BO\n v 0 40 10\n"), "cross"},
        {PIECE("AK\n v 0 0 5\n 90 0 0\n"), "line 29: AK: an arc of radius 5"},
        {PIECE("AK\n v 0 0\n 90 0\n 0 60\n 0 2\n"), "gap of 2 mm"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_holds(refusal_of(text_bytes(cases[i][0])), cases[i][1]);
}

static void a_file_cut_off_anywhere_is_refused(void **state)
{
    (void)state;
    static const char file[] = PIECE(TRIANGLE("v") "BO\n v 20 20 10\n");
    for (size_t length = 2; length < strlen(file) - 1; length++)
        assert_holds(refusal_of((Bytes){file, length}), "line ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_header_describes_the_plate),
        cmocka_unit_test(blocks_shape_the_plate),
        cmocka_unit_test(a_slot_runs_from_its_first_center),
        cmocka_unit_test(a_wrong_file_is_refused_with_line_and_cause),
        cmocka_unit_test(a_file_cut_off_anywhere_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
