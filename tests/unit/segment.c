/* Lines and arcs in the plane. */
#include "core/geom/segment.h"
#include "tests/support/check.h"

#define CLOSE 1e-9

/* Of radius 5 about the origin, anticlockwise from the x axis. */
static Segment quarter(void)
{
    return segment_make(vec2(5, 0), vec2(0, 5), M_PI / 2, 3);
}

static Segment half(void)
{
    return segment_make(vec2(5, 0), vec2(-5, 0), M_PI, NO_EDGE);
}

static Segment line(void)
{
    return segment_make(vec2(1, 1), vec2(7, 9), 0, NO_EDGE);
}

static void finds_the_center_from_the_sweep(void **state)
{
    (void)state;
    static const struct {
        double sweep;
        Vec2 center;
    } arcs[] = {{90, {0, 0}}, {-90, {5, 5}}, {270, {5, 5}}, {-270, {0, 0}}};
    for (size_t i = 0; i < COUNT_OF(arcs); i++) {
        Segment arc = segment_make(vec2(5, 0), vec2(0, 5), radians(arcs[i].sweep), NO_EDGE);
        assert_vec2(arc.center, arcs[i].center);
        assert_near(segment_length(&arc), 10 * M_PI * fabs(arcs[i].sweep) / 360, CLOSE);
    }
    assert_near(segment_make(vec2(0, 0), vec2(1, 0), 1e-12, NO_EDGE).sweep, 0, 0);
}

static void walks_along_a_line(void **state)
{
    (void)state;
    Segment segment = line();
    assert_near(segment_length(&segment), 10, CLOSE);
    assert_vec2(segment_point(&segment, 0.25), vec2(2.5, 3));
    assert_vec2(segment_tangent(&segment, 0.25), vec2(0.6, 0.8));
    assert_near(segment_nearest(&segment, vec2(0, 8)), 0.5, CLOSE);
    assert_near(segment_nearest(&segment, vec2(20, 20)), 1, 0);
    assert_near(segment_reach(&segment, vec2(-1, 0)), -1, CLOSE);
}

static void walks_along_an_arc_either_way(void **state)
{
    (void)state;
    Segment arc = quarter(), back = segment_reversed(&arc), part = segment_part(&arc, 1.0 / 3, 1);
    Vec2 at_30 = vec2(2.5 * sqrt(3), 2.5);
    assert_vec2(segment_point(&arc, 1.0 / 3), at_30);
    assert_vec2(segment_point(&back, 2.0 / 3), at_30);
    assert_vec2(segment_tangent(&arc, 0), vec2(0, 1));
    assert_vec2(segment_tangent(&back, 0), vec2(1, 0));
    assert_vec2(part.from, at_30);
    assert_near(degrees(part.sweep), 60, CLOSE);
    assert_true(back.edge == 3 && part.edge == 3);
}

static void an_arc_ends_where_it_ends(void **state)
{
    (void)state;
    Segment arc = quarter(), back = segment_reversed(&arc);
    assert_near(segment_nearest(&arc, vec2(sqrt(3), 1)), 1.0 / 3, CLOSE);
    assert_near(segment_nearest(&back, vec2(sqrt(3), 1)), 2.0 / 3, CLOSE);
    assert_near(segment_nearest(&arc, vec2(-1, -2)), 0, 0);
    assert_near(segment_nearest(&arc, vec2(-2, -1)), 1, 0);
    assert_near(segment_reach(&arc, vec2(3, 4)), 25, CLOSE);
    assert_near(segment_reach(&back, vec2(3, 4)), 25, CLOSE);
    assert_near(segment_reach(&arc, vec2(3, -4)), 15, CLOSE);
}

static void chords_stay_within_the_tolerance(void **state)
{
    (void)state;
    static const double tolerances[] = {10, 0.1, 0.01, 1e-4, 1e-8};
    Segment arc = half(), straight = line();
    for (size_t i = 0; i < COUNT_OF(tolerances); i++) {
        double sagitta = 5 * (1 - cos(M_PI / segment_chords(&arc, tolerances[i]) / 2));
        assert_near(sagitta, 0, tolerances[i]);
    }
    assert_int_equal(segment_chords(&straight, 1e-4), 1);
}

static void lines_cross_it(void **state)
{
    (void)state;
    const struct {
        Segment segment;
        Vec2 origin, direction;
        int count;
        double distances[2];
    } examples[] = {
        {line(), {0, 5}, {1, 0}, 1, {4}},     {line(), {0, 5}, {-1, 0}, 1, {-4}},
        {line(), {0, 1}, {1, 0}, 1, {1}},     {line(), {0, 9}, {1, 0}, 0},
        {quarter(), {0, 3}, {1, 0}, 1, {4}},  {quarter(), {0, 3}, {-1, 0}, 1, {-4}},
        {quarter(), {0, -3}, {1, 0}, 0},      {half(), {1, 4}, {1, 0}, 2, {-4, 2}},
        {half(), {0, 0}, {1, 0}, 2, {-5, 5}}, {half(), {0, 0}, {-1, 0}, 0},
        {half(), {0, 6}, {1, 0}, 0},          {half(), {-3, 0}, {0, 1}, 1, {4}},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(examples); i++) {
        size_t k = i / 2;
        Segment segment = i % 2 ? segment_reversed(&examples[k].segment) : examples[k].segment;
        double distances[2] = {0};
        int count = segment_cross(&segment, examples[k].origin, examples[k].direction, distances);
        assert_that(count == examples[k].count, "example %zu has %d crossings", k, count);
        assert_near(distances[0], examples[k].distances[0], CLOSE);
        assert_near(distances[1], examples[k].distances[1], CLOSE);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_center_from_the_sweep),
        cmocka_unit_test(walks_along_a_line),
        cmocka_unit_test(walks_along_an_arc_either_way),
        cmocka_unit_test(an_arc_ends_where_it_ends),
        cmocka_unit_test(chords_stay_within_the_tolerance),
        cmocka_unit_test(lines_cross_it),
    };
    return cmocka_run_group_tests_name("segment", tests, NULL, NULL);
}
