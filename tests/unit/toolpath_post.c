/* The words that each control gets. */
#include "core/toolpath/post.h"
#include "tests/support/check.h"

#include <string.h>

static const Tool mill = {"mill", USE_MILL, 1},
                  drill = {"drill", USE_DRILL, 2.5, .cone = DRILL_CONE},
                  tap = {"tap", USE_TAP, 2.5, .pitch = 1};

static const char *written(const Toolpath *path, Post post)
{
    Text text = {.arena = test_arena()};
    post_write(&text, path, post);
    return text_string(&text);
}

static const char *arc_written(Vec2 from, Vec2 to, double sweep, Post post)
{
    Toolpath path = {test_arena(), "arc", 5};
    toolpath_step(&path, "arc", &mill, 1000);
    toolpath_hop(&path, lift(from, 1));
    toolpath_feed(&path, lift(to, 1), sweep, 100);
    return written(&path, post);
}

static void a_half_circle_has_i_and_j(void **state)
{
    (void)state;
    Vec2 from = {-110.85, 0}, to = {-109.15, 0};
    assert_holds(arc_written(from, to, M_PI, POST_LINUXCNC), "\nG3 X-109.15 Y0 I0.85 J0 F100\n");
    assert_holds(arc_written(from, to, -M_PI, POST_GRBL), "\nG2 X-109.15 Y0 I0.85 J0 F100\n");
    assert_holds(arc_written(from, to, M_PI, POST_FANUC), "\nG3 X-109.15 Y0. I0.85 J0. F100.\n");
}

static void a_tiny_arc_never_becomes_a_circle(void **state)
{
    (void)state;
    double sweep = radians(0.0004);
    for (int i = 0; i < 360; i++) {
        Vec2 from = turn2(vec2(50, 0), radians(i));
        const char *text = arc_written(from, turn2(from, sweep), sweep, (Post)(i % 3));
        assert_lacks(text, "\nG2 ");
        assert_lacks(text, "\nG3 ");
    }
}

static Toolpath holes(const Tool *tool, MoveKind kind, double depth)
{
    Toolpath path = {test_arena(), "holes", 5};
    toolpath_step(&path, "holes", tool, 400);
    toolpath_hole(&path, kind, vec3(10, 20, -depth), 400);
    toolpath_hole(&path, kind, vec3(30, 20, -depth), 400);
    return path;
}

static void holes_are_cycles_where_the_control_has_them(void **state)
{
    (void)state;
    Toolpath shallow = holes(&drill, MOVE_DRILL, 15), deep = holes(&drill, MOVE_DRILL, 16),
             tapped = holes(&tap, MOVE_TAP, 10);
    assert_holds(written(&shallow, POST_LINUXCNC),
                 "G98 G81 X10 Y20 Z-15 R1 F400\nG81 X30 Y20 Z-15 R1\nG80\n");
    assert_holds(written(&deep, POST_FANUC), "G98 G83 X10. Y20. Z-16. R1. Q5. F400.\n");
    assert_holds(written(&tapped, POST_LINUXCNC), "G98 G84 X10 Y20 Z-10 R1 F400\n");
    const char *plain = written(&deep, POST_GRBL);
    assert_holds(plain, "G1 Z-4 F400\nG0 Z1\nG0 Z-3.7\nG1 Z-9\n");
    assert_lacks(plain, "G83");
}

static void each_control_changes_tools_its_own_way(void **state)
{
    (void)state;
    Toolpath path = holes(&drill, MOVE_DRILL, 5);
    toolpath_step(&path, "mill", &mill, 2000);
    toolpath_hop(&path, vec3(1, 2, 1));
    assert_holds(written(&path, POST_LINUXCNC), "M5\nT2 M6\nS2000 M3\nG0 G43 H2 Z5\nG0 X1 Y2\n");
    assert_holds(written(&path, POST_FANUC),
                 "M5\nG91 G28 Z0.\nG90\nT2 M6\nS2000 M3\nG0 X1. Y2.\nG0 G43 H2 Z5.\n");
    assert_holds(written(&path, POST_GRBL), "T2 M0\nS2000 M3\nG4 P3\nG0 Z5\nG0 X1 Y2\n");
}

static void a_name_stays_within_its_comment(void **state)
{
    (void)state;
    Text endless = {.arena = test_arena()};
    for (int i = 0; i < 30; i++)
        text_add(&endless, "G0Z-50");
    const char *names[] = {
        "a) G0 Z-50 (b",      "a\nG0 Z-50",           "MSG, stop",
        "LOGOPEN,x",          "100% ; #1=[2] $H !~?", "\xea\xb8\x88\xed\x98\x95\r\x18",
        text_string(&endless)};
    for (size_t i = 0; i < 3 * COUNT_OF(names); i++) {
        Toolpath path = {test_arena(), names[i / 3], 5};
        Strings lines = string_split(test_arena(), written(&path, (Post)(i % 3)), '\n');
        EACH (const char *, line, &lines) {
            size_t length = strlen(*line);
            if (**line != '(') {
                assert_lacks(*line, "Z-50");
                continue;
            }
            assert_true(string_starts(*line, "(- ") && length < 80);
            for (size_t at = 1; at < length; at++)
                assert_that(is_letter((*line)[at]) || is_digit((*line)[at]) ||
                                strchr(at + 1 < length ? " .,-+/=_" : ")", (*line)[at]),
                            "%s", *line);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_half_circle_has_i_and_j),
        cmocka_unit_test(a_tiny_arc_never_becomes_a_circle),
        cmocka_unit_test(holes_are_cycles_where_the_control_has_them),
        cmocka_unit_test(each_control_changes_tools_its_own_way),
        cmocka_unit_test(a_name_stays_within_its_comment),
    };
    return cmocka_run_group_tests_name("post-processors", tests, NULL, NULL);
}
