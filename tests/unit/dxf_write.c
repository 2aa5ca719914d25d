#include "core/format/dxf_write.h"
#include "tests/unit/outside.h"
#include "tests/unit/view_scenes.h"

/* From x = 30 to 170: a rectangle with one round end, a hole and a bend each way. */
static FlatPart lug(const char *mark)
{
    Arena *arena = test_arena();
    static const Vec2 corners[] = {{30, 10}, {130, 10}, {130, 90}, {30, 90}};
    Contour outline = {0};
    for (int i = 0; i < 4; i++)
        contour_add(arena, &outline,
                    segment_make(corners[i], corners[(i + 1) % 4], i == 1 ? M_PI : 0, i));
    FlatPart part = {*drilled(arena, outlined(arena, outline), 130, 50, 10), .mark = mark,
                     .thickness = 6, .quantity = 4};
    PUSH(arena, &part.bends, (BendLine){{50, 10}, {50, 90}, false, 90, 8});
    PUSH(arena, &part.bends, (BendLine){{90, 10}, {90, 90}, true, NAN, NAN});
    return part;
}

static const char *written(FlatPart *parts, size_t count)
{
    Text out = {test_arena()};
    dxf_write(&out, &(FlatParts){parts, count});
    return text_string(&out);
}

static const char *read_by_ezdxf(FlatPart *parts, size_t count)
{
    sandbox_write("parts.dxf", written(parts, count));
    return outside_ezdxf("parts.dxf");
}

static void a_part_reads_back_where_it_was(void **state)
{
    (void)state;
    const char *report = read_by_ezdxf((FlatPart[]){lug("lug")}, 1);
    /* ezdxf measures arcs as Bezier curves, which hold 0.03 % more. */
    assert_near(outside_number(report, "area 0"), 100 * 80 + M_PI * 40 * 40 / 2, 1);
    assert_near(outside_number(report, "area 1"), M_PI * 10 * 10, 0.1);
    assert_near(outside_number(report, "left 0"), 30, 0.01);
    assert_near(outside_number(report, "right 0"), 170, 0.01);
    assert_holds(report, "CIRCLE CUT");
    assert_holds(report,
                 "LINE BEND_UP \nTEXT MARK UP 90 deg R8\nLINE BEND_DOWN \nTEXT MARK DOWN\n");
    assert_holds(report, "TEXT MARK QTY 4, 6 mm\nTEXT MARK lug\n");
}

static void parts_lie_side_by_side(void **state)
{
    (void)state;
    const char *report = read_by_ezdxf((FlatPart[]){lug("a"), lug(NULL)}, 2);
    assert_near(outside_number(report, "left 2") - outside_number(report, "right 0"), 20, 1.01);
    assert_near(outside_number(report, "left 3") - outside_number(report, "left 2"), 90, 0.01);
}

static void a_mark_stays_text(void **state)
{
    (void)state;
    const char *report = read_by_ezdxf((FlatPart[]){lug("밑판 \\U+0041 ^J 5%\x1b\n0\nEOF")}, 1);
    assert_holds(report, "TEXT MARK EOF\nTEXT MARK 0\nTEXT MARK 밑판 \\U+0041 ^J 5%?\n");
    assert_holds(written((FlatPart[]){lug("5%%d")}, 1), "\n5%%037%d\n");
}

static void no_parts_make_an_empty_drawing(void **state)
{
    (void)state;
    assert_lacks(read_by_ezdxf(NULL, 0), "CUT");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_part_reads_back_where_it_was),
        sandbox_test(parts_lie_side_by_side),
        sandbox_test(a_mark_stays_text),
        sandbox_test(no_parts_make_an_empty_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
