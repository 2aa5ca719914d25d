/* What keeps a profile from being one piece of plate. */
#include "core/geom/region.h"
#include "tests/support/check.h"

static Profile outline(const Vec2 *corners, size_t count)
{
    Contour contour = contour_polygon(test_arena(), corners, count);
    Profile profile = {0};
    profile_add(test_arena(), &profile, &contour);
    return profile;
}

static void drill(Profile *profile, Vec2 center, double radius)
{
    Contour hole = contour_circle(test_arena(), center, radius, NO_EDGE);
    profile_add(test_arena(), profile, &hole);
}

static void a_second_hole_must_be_inside_and_apart(void **state)
{
    (void)state;
    static const Vec2 ell[] = {{0, 0}, {100, 0}, {100, 50}, {50, 50}, {50, 100}, {0, 100}};
    static const struct {
        Vec2 center;
        double radius;
        FlawKind kind;
    } holes[] = {
        {{80, 20}, 10, FLAW_NONE},           {{35, 35}, 10, FLAW_NONE},
        {{80, 10.01}, 10, FLAW_NONE},        {{80, 80}, 10, FLAW_HOLE_OUTSIDE},
        {{80, 45}, 10, FLAW_HOLE_CUTS_EDGE}, {{90, 20}, 10, FLAW_HOLE_CUTS_EDGE},
        {{35, 20}, 10, FLAW_HOLES_OVERLAP},  {{20, 20}, 2, FLAW_HOLES_OVERLAP},
        {{20, 20}, 10, FLAW_HOLES_OVERLAP},  {{80, 20}, 0, FLAW_NO_AREA},
    };
    for (size_t i = 0; i < COUNT_OF(holes); i++) {
        Profile profile = outline(ell, COUNT_OF(ell));
        drill(&profile, vec2(20, 20), 10);
        drill(&profile, holes[i].center, holes[i].radius);
        Flaw flaw = region_find_flaw(&profile);
        assert_that(flaw.kind == holes[i].kind, "hole %zu has flaw %d", i, flaw.kind);
        assert_true(flaw.kind == FLAW_NONE || flaw.contour == 2);
        assert_true(flaw.kind != FLAW_HOLES_OVERLAP || flaw.other == 1);
    }
}

/* Its two halves cancel, so its area alone would call it empty. */
static void a_bow_tie_is_shown_where_it_crosses(void **state)
{
    (void)state;
    static const Vec2 corners[] = {{0, 0}, {40, 20}, {40, 0}, {0, 20}};
    Profile profile = outline(corners, COUNT_OF(corners));
    Flaw flaw = region_find_flaw(&profile);
    assert_int_equal(flaw.kind, FLAW_CROSSES_ITSELF);
    assert_vec2(flaw.at, vec2(20, 10));
}

static void corners_in_a_row_have_no_area(void **state)
{
    (void)state;
    static const Vec2 corners[] = {{0, 0}, {10, 5}, {40, 20}, {20, 10}};
    for (size_t count = 0; count <= COUNT_OF(corners); count++) {
        Profile profile = outline(corners, count);
        assert_that(region_find_flaw(&profile).kind == FLAW_NO_AREA, "%zu corners", count);
    }
}

static void an_empty_profile_has_no_area(void **state)
{
    (void)state;
    assert_int_equal(region_find_flaw(&(Profile){0}).kind, FLAW_NO_AREA);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_second_hole_must_be_inside_and_apart),
        cmocka_unit_test(a_bow_tie_is_shown_where_it_crosses),
        cmocka_unit_test(corners_in_a_row_have_no_area),
        cmocka_unit_test(an_empty_profile_has_no_area),
    };
    return cmocka_run_group_tests_name("region", tests, NULL, NULL);
}
