/* The read-back check passes programs that are written out here, and fails each once it is spoilt.
 */
#include "tests/unit/toolpath_shapes.h"

#include <string.h>

#define HEAD "G21 G90\nT1 M6\nS1000 M3\nG0 G43 H1 Z5\n"

/* A change to a sound program, and a part of what must then be said. */
typedef struct {
    const char *old, *new, *message;
} Fault;

static Tool kit[] = {{"mill", USE_MILL, 2},
                     {"drill", USE_DRILL, 2.5, .cone = DRILL_CONE},
                     {"tap", USE_TAP, 2.5, .pitch = 1}};

static void assert_finds(const char *program, Aim aim, const Fault *faults, size_t count)
{
    Tools tools = {kit, COUNT_OF(kit)};
    Tape tape;
    Error error;
    assert_that(tape_prove(test_arena(), program, &tools, POST_LINUXCNC, aim, NULL, &tape, &error),
                "%s", error.message);
    for (const Fault *fault = faults; fault < faults + count; fault++) {
        const char *at = strstr(program, fault->old);
        assert_that(at, "no %s in the program", fault->old);
        const char *spoilt = string_printf(test_arena(), "%.*s%s%s", (int)(at - program), program,
                                           fault->new, at + strlen(fault->old));
        assert_that(
            !tape_prove(test_arena(), spoilt, &tools, POST_LINUXCNC, aim, NULL, &tape, &error),
            "it passes with %s", fault->new);
        assert_holds(error.message, fault->message);
        assert_null(tape.text);
    }
}

#define ROUND_SQUARE                                                        \
    HEAD "G0 X-2 Y0\nG0 Z1\nG1 Z-2 F100\nG1 Y20\nG2 X0 Y22 I2 J0\nG1 X20\n" \
         "G2 X22 Y20 I0 J-2\nG1 Y0\nG2 X20 Y-2 I-2 J0\nG1 X0\nG2 X-2 Y0 I0 J2\nG0 Z5\nM2\n"

static void faults_of_a_contour_are_found(void **state)
{
    (void)state;
    static const Fault faults[] = {
        {"G1 X20\n", "G1 X10 Y21.99\nG1 X20 Y22\n", "0.01 mm into the part"},
        {"G2 X0 Y22 I2 J0", "G1 X0 Y22", "line 9: the cutter goes 0.586 mm into the part"},
        {"G2 X0 Y22 I2 J0", "G3 X0 Y22 I2 J0", "into the part"},
        {"G0 Z5\nM2", "G0 Z5\nG0 X10 Y10\nG1 Z-1\nG0 Z5\nM2", "comes down on the part"},
        {"G1 X20\n", "G0 X20\n", "a rapid runs through stock"},
        {"G0 Z1\n", "G0 Z-0.5\n", "a rapid runs through stock"},
        {"G1 X20\n", "G1 X10 Y23\nG1 X20 Y22\n", "is not cut, though the cutter fits"},
        {"Z-2 F", "Z-1.9 F", "is not cut"},
        {"Z-2 F", "Z-2.1 F", "0.1 mm too deep"},
        {"I2 J0", "I2.01 J0", "not on one circle"},
        {" F100", "", "without a feed"},
        {" M3", "", "spindle at rest"},
        {"G21 ", "", "before G21"},
        {"G21 ", "G20 ", "G20 is not for this control"},
        {"H1", "H2", "without the tool's length"},
        {"G0 Z5\nM2", "M2", "the tool above the stock"},
        {"G0 G43 H1 Z5\n", "G43 H1\n", "where it may be in the stock"}};
    Profiles square = shape_of(rectangle(0, 0, 20, 20));
    assert_finds(ROUND_SQUARE, (Aim){&(FlatAim){&square, .depth = 2, .radius = 2}}, faults,
                 COUNT_OF(faults));
}

static void a_tab_that_is_cut_away_is_found(void **state)
{
    (void)state;
    static const Fault faults[] = {{"G1 Z-1\n", "", "the tab at X12 Y0 is cut away"}};
    Profiles disc = shape_of(circle(0, 0, 20));
    FlatAim aim = {&disc, .depth = 2, .radius = 2, .tabs = {&(Vec2){12, 0}, 1}, -1, 6};
    assert_finds(HEAD "G0 X11.314 Y4\nG1 Z-2 F100\nG3 X11.314 Y-4 I-11.314 J-4\nG1 Z-1\n"
                      "G3 X11.314 Y4 I-11.314 J4\nG0 Z5\nM2\n",
                 (Aim){&aim}, faults, COUNT_OF(faults));
}

#define POCKET_WALLS "G1 X2 Y2\nG1 X10\nG1 Y10\nG1 X2\nG1 Y2\nG0 Z5\n"
#define POCKET HEAD "G0 X5 Y5\nG1 Z-2 F100\nG1 X7\nG1 Y7\nG1 X5\nG1 Y5\n" POCKET_WALLS

static void a_stud_in_a_pocket_is_found(void **state)
{
    (void)state;
    static const Fault faults[] = {{"X5 Y5\nG1 Z-2 F100\nG1 X7\nG1 Y7\nG1 X5\nG1 Y5\n",
                                    "X2 Y2\nG1 Z-2 F100\n", "the floor at X6 Y6 is not cleared"}};
    Profiles pocket = shape_of(rectangle(0, 0, 12, 12));
    assert_finds(POCKET "M2\n", (Aim){&(FlatAim){&pocket, true, 2, 2}}, faults, COUNT_OF(faults));
}

static Piece prism(Contour outline, double top, double depth, bool subtracted)
{
    Piece piece = {shape_of(outline).items, depth, FRAME_IDENTITY, .subtracted = subtracted};
    piece.frame.origin.z = top - depth;
    return piece;
}

static void faults_in_a_solid_are_found(void **state)
{
    (void)state;
    static const Fault faults[] = {
        {"G1 X10\n", "G1 X10.03\n", "mill would go into the part"},
        {"Z-2 F", "Z-2.03 F", "mill would go into the part"},
        {"Z-2 F", "Z-1.9 F", "pocket is not cut"},
        {"G1 X7\nG1 Y7\nG1 X5\nG1 Y5\n", "", "pocket is not cut"},
        {"G81 X20 Y20", "G81 X20.05 Y20", "drill would go into the part"},
        {"Z-10 R1", "Z-10.1 R1", "drill would go into the part"},
        {"Z-10 R1", "Z-9 R1", "drill does not go to the bottom of hole"},
        {"G80\nT3", "G1 Z-5\nG1 X20.005\nG0 Z5\nT3", "drill moves sideways"},
        {"Z-6 R1", "Z-11 R1", "tap goes deeper than the hole"},
        {"F400", "F410", "not its pitch times its speed"},
        {"G84", "G81", "G81 is not for tap"}};
    Piece pieces[] = {prism(rectangle(-10, -10, 40, 40), 0, 20, false),
                      prism(rectangle(0, 0, 12, 12), 0, 2, true),
                      prism(circle(20, 20, 5), 0, 10, true)};
    Piece waste = prism(rectangle(0, 0, 12, 12), 0, 2, false);
    Duty duties[] = {{"pocket", kit[0], .waste = {&waste, 1}, -2, 0, 2, true},
                     {"hole", kit[1], {20, 20, -10}}};
    SolidAim aim = {{&(Model){{pieces, COUNT_OF(pieces)}}, 1}, {duties, COUNT_OF(duties)}};
    assert_finds(POCKET
                 "T2 M6\nS800 M3\nG0 G43 H2 Z5\nG0 X20 Y20\nG81 X20 Y20 Z-10 R1 F80\nG80\n"
                 "T3 M6\nS400 M3\nG0 G43 H3 Z5\nG0 X20 Y20\nG84 X20 Y20 Z-6 R1 F400\nG80\nM2\n",
                 (Aim){.solid = &aim}, faults, COUNT_OF(faults));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faults_of_a_contour_are_found),
        cmocka_unit_test(a_tab_that_is_cut_away_is_found),
        cmocka_unit_test(a_stud_in_a_pocket_is_found),
        cmocka_unit_test(faults_in_a_solid_are_found),
    };
    return cmocka_run_group_tests_name("the check of programs", tests, NULL, NULL);
}
