/* Least distances between convex solids, against those that have a formula. */
#include "core/geom/convex.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

static Form rod(double radius, double length)
{
    Form form = {FORM_PRISM, .frame = FRAME_IDENTITY, length};
    Contour circle = contour_circle(test_arena(), vec2(0, 0), radius, NO_EDGE);
    profile_add(test_arena(), &form.profile, &circle);
    form.frame.origin.z = -length / 2;
    return form;
}

static Form ball(double radius)
{
    Form form = {FORM_TURNED, .frame = FRAME_IDENTITY};
    Contour half = {0};
    contour_add(test_arena(), &half,
                segment_make(vec2(0, -radius), vec2(0, radius), M_PI, NO_EDGE));
    contour_add(test_arena(), &half, segment_make(vec2(0, radius), vec2(0, -radius), 0, NO_EDGE));
    profile_add(test_arena(), &form.profile, &half);
    return form;
}

static Frame anywhere(Random *random)
{
    Vec3 axis = {random_uniform(random, -1, 1), random_uniform(random, -1, 1),
                 random_uniform(random, 0.1, 1)};
    Frame frame = frame_rotation(unit3(axis), random_uniform(random, 0, 2 * M_PI));
    frame.origin = random_point(random, 20);
    return frame;
}

static double distance_of(Form a, const Frame *at_a, Form b, const Frame *at_b)
{
    Convexes both = {0};
    convexes_of_form(test_arena(), &a, at_a, &both);
    convexes_of_form(test_arena(), &b, at_b, &both);
    assert_int_equal(both.count, 2);
    return convex_nearness(&both.items[0], &both.items[1]).distance;
}

static void long_rods_are_as_far_apart_as_their_axes_less_their_radii(void **state)
{
    (void)state;
    Random random = {1};
    for (int i = 0; i < 3000; i++) {
        Frame a = anywhere(&random), b = anywhere(&random);
        Vec3 across = cross3(a.z, b.z);
        double first = random_uniform(&random, 1, 8), second = random_uniform(&random, 1, 8),
               apart = fabs(dot3(unit3(across), sub3(a.origin, b.origin)));
        if (length3(across) > 0.2)
            assert_near(distance_of(rod(first, 1000), &a, rod(second, 1000), &b),
                        greater(0, apart - first - second), CONVEX_PRECISION);
    }
}

static void parallel_rods_are_too(void **state)
{
    (void)state;
    Random random = {2};
    for (int i = 0; i < 3000; i++) {
        Frame a = anywhere(&random), b = a;
        Vec2 shift = {random_uniform(&random, -12, 12), random_uniform(&random, -12, 12)};
        b.origin = frame_point(&a, lift(shift, random_uniform(&random, -20, 20)));
        assert_near(distance_of(rod(4, 300), &a, rod(3, 50), &b), greater(0, length2(shift) - 7),
                    CONVEX_PRECISION);
    }
}

/* Such a rod is all that lies within 3 of a thinner and shorter one. */
static void a_ball_finds_the_rounded_end_of_a_rod(void **state)
{
    (void)state;
    Random random = {3};
    Form rounded = rod(10, 200);
    rounded.kind = FORM_DRAFTED;
    rounded.rounding = 3;
    rounded.frame.origin.z = -200;
    for (int i = 0; i < 3000; i++) {
        Frame at = anywhere(&random);
        double to_core =
            hypot(greater(0, length2(flat(at.origin)) - 7), greater(0, at.origin.z + 3));
        assert_near(distance_of(rounded, &FRAME_IDENTITY, ball(2), &at),
                    greater(0, to_core - 3 - 2), CONVEX_PRECISION);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(long_rods_are_as_far_apart_as_their_axes_less_their_radii),
        cmocka_unit_test(parallel_rods_are_too),
        cmocka_unit_test(a_ball_finds_the_rounded_end_of_a_rod),
    };
    return cmocka_run_group_tests_name("convex", tests, NULL, NULL);
}
