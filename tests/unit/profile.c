/* Contours and profiles: their measures, and what lies inside them. */
#include "core/geom/profile.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

#define CLOSE 1e-9

/* Half circles of radius 10 about (0, 0) and (40, 0), joined by lines. */
static Contour stadium(void)
{
    static const Vec2 corners[] = {{0, -10}, {40, -10}, {40, 10}, {0, 10}};
    Contour contour = {0};
    for (int i = 0; i < 4; i++)
        contour_add(test_arena(), &contour,
                    segment_make(corners[i], corners[(i + 1) % 4], i % 2 ? M_PI : 0, i));
    return contour;
}

/* The stadium, with a hole of radius 5 about the origin. Both are given the wrong way round. */
static Profile link(void)
{
    Contour forward = stadium(), outline = contour_reversed(test_arena(), &forward);
    Contour hole = contour_circle(test_arena(), vec2(0, 0), 5, NO_EDGE);
    Profile profile = {0};
    profile_add(test_arena(), &profile, &outline);
    profile_add(test_arena(), &profile, &hole);
    return profile;
}

/* How far inside the link's material a point is; negative outside. */
static double depth_in_link(Vec2 point)
{
    return lesser(10 - distance2(point, vec2(CLAMP(point.x, 0, 40), 0)), length2(point) - 5);
}

static void measures_lines_and_arcs(void **state)
{
    (void)state;
    Contour contour = stadium(), reversed = contour_reversed(test_arena(), &contour);
    assert_near(contour_area(&contour), 800 + 100 * M_PI, CLOSE);
    assert_near(contour_area(&reversed), -800 - 100 * M_PI, CLOSE);
    assert_near(contour_length(&contour), 80 + 20 * M_PI, CLOSE);
    assert_near(contour_reach(&contour, vec2(0.6, 0.8)), 24 + 10, CLOSE);
    assert_vec2(contour.bounds.low, vec2(-10, -10));
    assert_vec2(contour.bounds.high, vec2(50, 10));
}

static void a_scallop_takes_area_away(void **state)
{
    (void)state;
    static const Vec2 corners[] = {{0, 10}, {10, 0}, {50, 0}, {50, 30}, {0, 30}};
    Contour contour = {0};
    for (int i = 0; i < 5; i++)
        contour_add(test_arena(), &contour,
                    segment_make(corners[i], corners[(i + 1) % 5], i ? 0 : -M_PI / 2, i));
    assert_near(contour_area(&contour), 1500 - 25 * M_PI, CLOSE);
}

static void a_long_arc_is_halved(void **state)
{
    (void)state;
    Contour contour = {0};
    contour_add(test_arena(), &contour, segment_make(vec2(2, 0), vec2(0, -2), 1.5 * M_PI, 0));
    contour_add(test_arena(), &contour, segment_make(vec2(0, -2), vec2(2, 0), 0, 1));
    assert_int_equal(contour.segments.count, 3);
    assert_near(contour_area(&contour), 3 * M_PI + 2, CLOSE);
}

static void a_repeated_corner_is_dropped_but_keeps_its_letter(void **state)
{
    (void)state;
    static const Vec2 corners[] = {{0, 0}, {4, 0}, {4, 0}, {0, 3}};
    Contour contour = contour_polygon(test_arena(), corners, COUNT_OF(corners));
    assert_int_equal(contour.segments.count, 3);
    assert_int_equal(LAST(&contour.segments).edge, 3);
    assert_near(contour_area(&contour), 6, CLOSE);
}

static void a_far_mirror_image_has_the_opposite_area(void **state)
{
    (void)state;
    Contour contour = stadium();
    Contour moved = contour_moved(test_arena(), &contour, vec2(0, 1), vec2(1, 0), vec2(1e7, 1e7));
    assert_near(contour_area(&moved), -800 - 100 * M_PI, 1e-6);
    assert_vec2(moved.bounds.high, vec2(1e7 + 10, 1e7 + 50));
}

static void flattening_stays_on_the_contour(void **state)
{
    (void)state;
    Contour contour = stadium();
    Polygon polygon = contour_flatten(test_arena(), &contour, 0.01);
    assert_true(polygon.count > 4);
    for (size_t i = 0; i < polygon.count; i++) {
        Vec2 corner = polygon.items[i], next = polygon.items[(i + 1) % polygon.count];
        assert_near(depth_in_link(corner), 0, CLOSE);
        assert_near(depth_in_link(between2(corner, next, 0.5)), 0, 0.01);
    }
}

static void a_hole_counts_against_the_outline(void **state)
{
    (void)state;
    Profile profile = link();
    assert_near(profile_area(&profile), 800 + 75 * M_PI, CLOSE);
}

/* On whole numbers, so that many points are level with a corner or the top of an arc. */
static void knows_what_is_inside(void **state)
{
    (void)state;
    Profile profile = link();
    for (int x = -12; x <= 52; x++)
        for (int y = -12; y <= 12; y++) {
            double depth = depth_in_link(vec2(x, y));
            assert_that(fabs(depth) < CLOSE ||
                            profile_contains(&profile, vec2(x, y)) == (depth > 0),
                        "at %d, %d", x, y);
        }
}

static void crossings_come_in_order_with_outward_normals(void **state)
{
    (void)state;
    static const struct {
        double x;
        Vec2 normal;
    } expected[] = {{-10, {-1, 0}}, {-5, {1, 0}}, {5, {-1, 0}}, {50, {1, 0}}};
    Profile profile = link();
    Crossings crossings = {0};
    profile_cross(test_arena(), &profile, vec2(0, 0), vec2(1, 0), &crossings);
    assert_that(crossings.count == COUNT_OF(expected), "%zu crossings", crossings.count);
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        const Crossing *crossing = &crossings.items[i];
        assert_near(crossing->distance, expected[i].x, CLOSE);
        assert_vec2(profile_normal(crossing->segment, vec2(expected[i].x, 0)), expected[i].normal);
    }
    Segment bottom = segment_make(vec2(0, -10), vec2(40, -10), 0, 0);
    assert_vec2(profile_normal(&bottom, bottom.from), vec2(0, -1));
}

static void assert_bound_material(const Crossings *crossings, Vec2 origin, Vec2 direction)
{
    assert_int_equal(crossings->count % 2, 0);
    for (size_t i = 0; i < crossings->count; i++) {
        double here = crossings->items[i].distance;
        double next = i + 1 < crossings->count ? crossings->items[i + 1].distance : here;
        double depth = depth_in_link(step2(origin, direction, (here + next) / 2));
        assert_near(depth_in_link(step2(origin, direction, here)), 0, SAME_POINT);
        assert_true(i % 2 ? depth < SAME_POINT : depth > -SAME_POINT);
    }
}

/* Through corners and along tangents, where a crossing is most easily lost or counted twice. */
static void no_line_slips_through(void **state)
{
    (void)state;
    static const Vec2 origins[] = {{0, 10}, {40, -10}, {5, 0}, {-5, 0}, {0, 5}, {50, 0}, {20, 3}};
    Random random = {1};
    Profile profile = link();
    Crossings crossings = {0};
    for (int round = 0; round < 5000; round++) {
        Vec2 origin = RANDOM_PICK(&random, origins);
        Vec2 direction = turn2(vec2(1, 0), radians(5 * random_int(&random, 0, 71)));
        profile_cross(test_arena(), &profile, origin, direction, &crossings);
        assert_true(crossings.count > 0 || depth_in_link(origin) < CLOSE);
        assert_bound_material(&crossings, origin, direction);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measures_lines_and_arcs),
        cmocka_unit_test(a_scallop_takes_area_away),
        cmocka_unit_test(a_long_arc_is_halved),
        cmocka_unit_test(a_repeated_corner_is_dropped_but_keeps_its_letter),
        cmocka_unit_test(a_far_mirror_image_has_the_opposite_area),
        cmocka_unit_test(flattening_stays_on_the_contour),
        cmocka_unit_test(a_hole_counts_against_the_outline),
        cmocka_unit_test(knows_what_is_inside),
        cmocka_unit_test(crossings_come_in_order_with_outward_normals),
        cmocka_unit_test(no_line_slips_through),
    };
    return cmocka_run_group_tests_name("profile", tests, NULL, NULL);
}
