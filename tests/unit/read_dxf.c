/* The entities, blocks, layers and encodings of DXF. */
#include "core/format/dxf_drawing.h"
#include "tests/unit/read_checks.h"

#define WITH_BLOCKS(blocks, records) SECTION("BLOCKS", blocks) ENTITIES(records)
#define TAB SECTION("BLOCKS", BLOCK("Tab", AT(1, 1) BOX(1, 1, 5, 3)))
#define VERTEX(x, y) "0 VERTEX " AT(x, y)
#define KNOTS_OF_A_PARABOLA "71 2 40 0 40 0 40 0 40 1 40 1 40 1 "

static void each_entity_encloses_its_area(void **state)
{
    (void)state;
    static const struct {
        const char *file;
        double area, within;
    } cases[] = {
        {ENTITIES(CIRCLE(3, 4, 10)), 100 * M_PI, 1e-9},
        {ENTITIES(ARC(0, 0, 10, 0, 360)), 100 * M_PI, 1e-9},
        {ENTITIES(ARC(0, 0, 10, 90, 0) LINE(0, 0, 10, 0) LINE(0, 0, 0, 10)), 75 * M_PI, 1e-9},
        {ENTITIES("0 LWPOLYLINE 70 1 " AT(0, 0) AT(40, 0) "42 1 " AT(40, 20) AT(0, 20)),
         800 + 50 * M_PI, 1e-9},
        {ENTITIES("0 POLYLINE 70 1 " VERTEX(0, 0) VERTEX(40, 0) "42 -1 " VERTEX(40, 20)
                      VERTEX(99, 99) "70 16 " VERTEX(0, 20) "0 SEQEND "),
         800 - 50 * M_PI, 1e-9},
        {ENTITIES("0 ELLIPSE " AT(5, 5) "11 30 21 40 40 0.2 41 0 42 6.283185 "), 500 * M_PI, 0.1},
        /* Two thirds of its base times its height. */
        {ENTITIES("0 SPLINE " KNOTS_OF_A_PARABOLA AT(0, 0) AT(15, 40) AT(30, 0) LINE(0, 0, 30, 0)),
         400, 0.05},
        /* A periodic quadratic cuts 1/24 off its square at each corner. */
        {ENTITIES("0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 " AT(0, 0) AT(60, 0) AT(60, 60)
                      AT(0, 60)),
         3000, 0.1},
        /* The Bezier curve (0, 0), (0, 10), (30, 10), (30, 0): 3/5 of its box. */
        {ENTITIES("0 SPLINE 12 0 22 1 13 0 23 -1 11 0 21 0 11 30 21 0 " LINE(0, 0, 30, 0)), 180,
         0.05},
        {WITH_BLOCKS(BLOCK("a", CIRCLE(0, 0, 10)), "0 INSERT 2 A 41 3 42 -1 50 30 "), 300 * M_PI,
         0.1},
        {SECTION("HEADER", "9 $INSUNITS 70 1 ") ENTITIES(BOX(0, 0, 2, 1)), 2 * 25.4 * 25.4, 1e-9},
        {ENTITIES(PLATE "0 TEXT 1 EOF 0 DIMENSION 2 *D1 " CIRCLE(9, 9, 2) "67 1 "), 6000, 1e-9},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double area = area_of(read_ok(dxf(cases[i].file)));
        assert_that(fabs(area - cases[i].area) <= cases[i].within, "case %zu: %.9g", i, area);
    }
}

static void things_land_where_their_axes_put_them(void **state)
{
    (void)state;
    static const struct {
        const char *file;
        Box2 bounds;
    } cases[] = {
        {ENTITIES(CIRCLE(30, 5, 2) "230 -1 "), {{-32, 3}, {-28, 7}}},
        {ENTITIES(ARC(10, 0, 5, 270, 90) "230 -1 " LINE(-10, -5, -10, 5) "230 -1 "),
         {{-15, -5}, {-10, 5}}},
        {ENTITIES(
             "0 ELLIPSE " AT(10, 0) "11 4 21 0 40 0.5 42 3.14159265359 230 -1 " LINE(6, 0, 14, 0)),
         {{6, -2}, {14, 0}}},
        {TAB ENTITIES("0 INSERT 2 TAB " AT(10, 20) "41 2 42 3 50 90 "), {{4, 20}, {10, 28}}},
        {TAB ENTITIES("0 INSERT 2 TAB " AT(10, 20) "230 -1 "), {{-14, 20}, {-10, 22}}},
        {WITH_BLOCKS(BLOCK("in", BOX(0, 0, 4, 2)) BLOCK("out", "0 INSERT 2 in 50 90 " AT(5, 0)),
                     "0 INSERT 2 out 41 10 "),
         {{30, 0}, {50, 4}}},
        /* The last of an array, whose spacing turns with it but is not scaled. */
        {TAB ENTITIES("0 INSERT 2 TAB 41 2 50 90 70 3 71 2 44 10 45 7 "), {{-9, 20}, {-7, 28}}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Reading reading = read_ok(dxf(cases[i].file));
        Box2 bounds = LAST(&reading.parts).profile.items->bounds;
        assert_that(distance2(bounds.low, cases[i].bounds.low) +
                            distance2(bounds.high, cases[i].bounds.high) <
                        1e-3,
                    "case %zu: %g %g to %g %g", i, bounds.low.x, bounds.low.y, bounds.high.x,
                    bounds.high.y);
    }
}

static void a_drawing_in_another_plane_is_seen_square_on(void **state)
{
    (void)state;
    Reading front = read_ok(dxf(ENTITIES(PLATE "220 -1 230 0 " CIRCLE(20, 10, 5) "220 -1 230 0 ")));
    assert_vec2(contour_of(front, 0)->bounds.high, vec2(100, 60));
    assert_vec2(contour_of(front, 1)->bounds.high, vec2(25, 15));
    assert_holds(notes_of(front), "square on");
    assert_near(area_of(read_ok(dxf(ENTITIES(PLATE "210 1 220 2 230 3 ")))), 6000, 1e-6);
    Reading askew =
        read_ok(dxf(ENTITIES(LINE(0, 0, 90, 0) "31 9 " LINE(90, 0, 0, 60) LINE(0, 60, 0, 0))));
    assert_near(area_of(askew), 2700, 1e-9);
    assert_holds(notes_of(askew), "seen from above");
}

static void the_unit_is_the_users_or_the_files_or_mm(void **state)
{
    (void)state;
    Bytes inches = dxf(SECTION("HEADER", "9 $INSUNITS 70 1 ") ENTITIES(PLATE));
    assert_near(area_of(read_with(inches, (ReadOptions){.unit = 10})), 600000, 1e-6);
    assert_holds(notes_of(read_ok(inches)), "inches");
    assert_holds(notes_of(read_ok(dxf(ENTITIES(PLATE)))), "states no unit");
}

static void bend_layers_give_bends_to_the_part_beneath(void **state)
{
    (void)state;
    static const char *const names[][3] = {{"BEND_UP", "BEND_DOWN", "MARK"},
                                           {"BEND", "BendDown", "BEND_EXTENT"},
                                           {"IV_BEND", "IV_BEND_DOWN", "IV_TANGENT"},
                                           {"Up", "DOWN", "Gravur"},
                                           {"UP_CENTERLINES", "DOWN_CENTERLINES", "Defpoints"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Reading reading = read_ok(dxf(string_printf(
            test_arena(),
            ENTITIES(PLATE CIRCLE(30, 30, 9) BOX(200, 0, 300, 60) LINE(30, 0, 30, 60) "8 %s " LINE(
                250, 0, 250, 60) "8 %s " LINE(33, 0, 33, 60) "8 %s "),
            names[i][0], names[i][1], names[i][2])));
        for (int k = 0; k < 2; k++) {
            assert_int_equal(reading.parts.items[k].bends.count, 1);
            assert_int_equal(reading.parts.items[k].bends.items->down, k);
            assert_near(reading.parts.items[k].bends.items->from.x, k ? 250 : 30, 0);
        }
    }
}

static void a_chosen_layer_can_be_given_its_use(void **state)
{
    (void)state;
    Bytes file = dxf(ENTITIES(PLATE "8 BEND " LINE(30, 0, 30, 60) "8 red "));
    ReadOptions options = {.layers = string_split(test_arena(), "bend:cut,Red:bend-down", ',')};
    const FlatPart *part = read_with(file, options).parts.items;
    assert_true(part->bends.count == 1 && part->bends.items->down);
}

static void hidden_and_dashed_lines_are_left_out_unless_chosen(void **state)
{
    (void)state;
    Bytes file = dxf(SECTION(
        "TABLES", "0 LTYPE 2 Strich 49 5 49 -2 0 LAYER 2 Old 62 -7 0 LAYER 2 Axes 6 STRICH ")
                         ENTITIES(PLATE CIRCLE(20, 20, 5) "8 OLD " CIRCLE(60, 20, 8) "8 Axes "));
    Reading reading = read_ok(file);
    assert_int_equal(holes_of(reading), 0);
    assert_holds(notes_of(reading), "lines on Old");
    assert_holds(notes_of(reading), "2 dashed");
    ReadOptions options = {.layers = string_split(test_arena(), "0,old,axes", ',')};
    assert_near(area_of(read_with(file, options)), 6000 - 89 * M_PI, 1e-9);
}

static void strokes_take_layer_and_linetype_from_their_insert(void **state)
{
    (void)state;
    DxfDrawing drawing;
    Error error;
    Bytes file =
        dxf(WITH_BLOCKS(BLOCK("b", LINE(0, 0, 1, 0) "6 ByBlock " LINE(0, 1, 1, 1) "8 own "),
                        "0 INSERT 2 b 8 front 6 HIDDEN2 "));
    assert_true(dxf_read_drawing(test_arena(), file, &(ReadOptions){0}, &drawing, &error));
    assert_int_equal(drawing.strokes.count, 2);
    const DxfStroke *strokes = drawing.strokes.items;
    assert_text(drawing.layers.items[strokes[0].layer].name, "front");
    assert_text(drawing.layers.items[strokes[1].layer].name, "own");
    assert_true(drawing.linetypes.items[strokes[0].linetype].dashed);
    assert_false(drawing.linetypes.items[strokes[1].linetype].dashed);
}

static void names_are_decoded_by_code_page_and_escape(void **state)
{
    (void)state;
    Reading reading = read_ok(
        dxf(SECTION("HEADER", "9 $DWGCODEPAGE 3 ANSI_1250 ") ENTITIES(PLATE "8 \xC8\\U+D310 ")));
    assert_text(reading.layers.items->name, "\xC4\x8C\xED\x8C\x90");
}

static void a_binary_file_is_read_and_any_shorter_one_refused(void **state)
{
    (void)state;
    static const char file[] = "AutoCAD Binary DXF\r\n\x1A\0"
                               "\0\0SECTION\0\2\0ENTITIES\0\0\0CIRCLE\0"
                               "\x0A\0\0\0\0\0\0\0\0\0"
                               "\x14\0\0\0\0\0\0\0\0\0"
                               "\x28\0\0\0\0\0\0\0\x24\x40" /* 10.0 */
                               "\0\0ENDSEC\0\0\0EOF";
    assert_near(area_of(read_ok((Bytes){file, sizeof file})), 100 * M_PI, 1e-9);
    for (size_t length = 22; length < sizeof file; length++)
        assert_holds(refusal_of((Bytes){file, length}), "cut off");
}

static void a_wrong_file_is_refused_with_line_and_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"0 SECTION 2 ENTITIES 0 LINE 10", "line 7: the file is cut off"},
        {ENTITIES("0 LINE ten 1 "), "line 7: \"ten\" stands where a group code should"},
        {ENTITIES(CIRCLE(0, 1O, 5)), "line 10: CIRCLE: \"1O\" will not do"},
        {ENTITIES(CIRCLE(0, 0, nan)), "line 12: CIRCLE: \"nan\" will not do"},
        {ENTITIES(CIRCLE(1e20, 0, 5)), "100 km"},
        {ENTITIES("0 CIRCLE 10 0 40 5 "), "line 6: CIRCLE: its group 20 is missing"},
        {ENTITIES(PLATE "90 5 "), "only 4 of its 5 points"},
        {ENTITIES("0 SPLINE " KNOTS_OF_A_PARABOLA AT(0, 0) AT(1, 1)), "too few control points"},
        {ENTITIES("0 INSERT 2 gone "), "line 6: the block \"gone\""},
        {WITH_BLOCKS(BLOCK("a", "0 INSERT 2 a "), "0 INSERT 2 a "), "holds itself"},
        {TAB ENTITIES("0 INSERT 2 tab 70 30000 71 30000 44 9 45 9 "), "2000000 entities"},
        {ENTITIES(PLATE "67 1 "), "paper space"},
        {ENTITIES("0 REGION "), "only REGION"},
        {"AC1032", "DWG"},
        {"", "empty"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_holds(refusal_of(dxf(cases[i][0])), cases[i][1]);
}

static Bytes nested(int depth, int copies)
{
    Text file = {.arena = test_arena()};
    text_add(&file, "0 SECTION 2 BLOCKS " BLOCK("1", PLATE));
    for (int level = 2; level <= depth; level++) {
        text_printf(&file, "0 BLOCK 2 %d ", level);
        for (int i = 0; i < copies; i++)
            text_printf(&file, "0 INSERT 2 %d ", level - 1);
        text_add(&file, "0 ENDBLK ");
    }
    text_printf(&file, "0 ENDSEC " ENTITIES("0 INSERT 2 %d "), depth);
    return dxf(text_string(&file));
}

static void blocks_are_limited_in_depth_and_in_all(void **state)
{
    (void)state;
    assert_near(area_of(read_ok(nested(32, 1))), 6000, 1e-9);
    assert_holds(refusal_of(nested(33, 1)), "32 deep");
    assert_holds(refusal_of(nested(30, 10)), "2000000 entities");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_entity_encloses_its_area),
        cmocka_unit_test(things_land_where_their_axes_put_them),
        cmocka_unit_test(a_drawing_in_another_plane_is_seen_square_on),
        cmocka_unit_test(a_chosen_layer_can_be_given_its_use),
        cmocka_unit_test(the_unit_is_the_users_or_the_files_or_mm),
        cmocka_unit_test(bend_layers_give_bends_to_the_part_beneath),
        cmocka_unit_test(hidden_and_dashed_lines_are_left_out_unless_chosen),
        cmocka_unit_test(strokes_take_layer_and_linetype_from_their_insert),
        cmocka_unit_test(names_are_decoded_by_code_page_and_escape),
        cmocka_unit_test(a_binary_file_is_read_and_any_shorter_one_refused),
        cmocka_unit_test(a_wrong_file_is_refused_with_line_and_cause),
        cmocka_unit_test(blocks_are_limited_in_depth_and_in_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
