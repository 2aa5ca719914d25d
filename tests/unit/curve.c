/* Curves as arcs, and how near two segments come. */
#include "core/geom/curve.h"
#include "core/geom/nearby.h"
#include "core/geom/nurbs.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

static double distance_to(const Segments *segments, Vec2 point)
{
    double least = HUGE_VAL;
    EACH (const Segment, segment, segments)
        least = lesser(least, approach_point(segment, point).distance);
    return least;
}

static Vec2 bezier(const void *shape, double at)
{
    const Vec2 *p = shape;
    Vec2 middle = between2(p[1], p[2], at);
    return between2(between2(between2(p[0], p[1], at), middle, at),
                    between2(middle, between2(p[2], p[3], at), at), at);
}

static void any_cubic_is_followed_without_a_break(void **state)
{
    (void)state;
    Random random = {7};
    for (int round = 0; round < 200; round++) {
        Vec2 points[4];
        Segments segments = {0};
        for (int i = 0; i < 4; i++)
            points[i] = flat(random_point(&random, 100));
        curve_fit(test_arena(), &(Curve){bezier, points, 0.01}, 0, 1, &segments);
        Vec2 reached = points[0];
        EACH (const Segment, segment, &segments) {
            assert_vec2(segment->from, reached);
            reached = segment->to;
        }
        assert_vec2(reached, points[3]);
        for (int i = 0; i <= 500; i++)
            assert_near(distance_to(&segments, bezier(points, i / 500.0)), 0, 0.01);
    }
}

/* Through the corners of a square, the second derivatives put each span's middle 3/16 of a side
 * outside it. */
static void a_closed_spline_bulges_as_its_equations_say(void **state)
{
    (void)state;
    Vec2 corners[] = {{0, 0}, {16, 0}, {16, 16}, {0, 16}};
    Segments segments = {0};
    curve_spline(test_arena(), &(Polygon){corners, 4}, true, 0.001, 0, &segments);
    assert_near(distance_to(&segments, vec2(8, -3)), 0, 0.001);
    assert_near(distance_to(&segments, vec2(-3, 8)), 0, 0.001);
}

static void a_spline_leaves_and_arrives_as_it_is_aimed(void **state)
{
    (void)state;
    Vec2 ends[] = {{0, 0}, {30, 0}};
    Cubics cubics =
        curve_cubics(test_arena(), &(Spline){&(Polygon){ends, 2}, false, {0, 5}, {0, -1}});
    assert_vec2(cubics.items->points[1], vec2(0, 10));
    assert_vec2(cubics.items->points[2], vec2(30, 10));
}

static void a_rational_quarter_circle_is_one_arc(void **state)
{
    (void)state;
    Nurbs nurbs = {2, (Vec2[]){{10, 0}, {10, 10}, {0, 10}}, (double[]){1, M_SQRT1_2, 1},
                   3, (double[]){0, 0, 0, 4, 4, 4},         6};
    Segments segments = {0};
    assert_null(nurbs_fault(&nurbs));
    nurbs_fit(test_arena(), &nurbs, 0, 0.001, 0, &segments);
    assert_int_equal(segments.count, 1);
    assert_vec2(segments.items->center, vec2(0, 0));
    assert_near(segments.items->sweep, M_PI / 2, 1e-9);
}

static Segment any_segment(Random *random)
{
    Vec2 from = flat(random_point(random, 10)), to = flat(random_point(random, 10));
    return segment_make(from, to, random_int(random, 0, 1) ? random_uniform(random, -3, 3) : 0, 0);
}

static void no_point_comes_nearer_than_the_approach(void **state)
{
    (void)state;
    Random random = {3};
    for (int round = 0; round < 2000; round++) {
        Segment a = any_segment(&random), b = any_segment(&random);
        double sampled = HUGE_VAL, found = approach_segments(&a, &b).distance;
        for (int i = 0; i <= 400; i++)
            sampled = lesser(sampled, approach_point(&b, segment_point(&a, i / 400.0)).distance);
        assert_that(found <= sampled + 1e-9 && found >= sampled - segment_length(&a) / 400,
                    "round %d: %g, but sampled %g", round, found, sampled);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_cubic_is_followed_without_a_break),
        cmocka_unit_test(a_closed_spline_bulges_as_its_equations_say),
        cmocka_unit_test(a_spline_leaves_and_arrives_as_it_is_aimed),
        cmocka_unit_test(a_rational_quarter_circle_is_one_arc),
        cmocka_unit_test(no_point_comes_nearer_than_the_approach),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
