/* A cylinder against plates, holes, arcs and meshes, on either side of where it just touches. */
#include "core/geom/rod.h"
#include "tests/support/check.h"
#include "tests/support/random.h"
#include "tests/unit/mesh_shapes.h"

#define UP vec3(0, 0, 1)

static bool meets(Rod rod, const Piece *piece)
{
    return rod_meets(test_arena(), &rod, piece, &(Indexes){0});
}

/* The rod touches as it is given: it must clear when moved `away`, and meet when moved back. */
#define assert_grazes(piece, away, ...) check_grazes(THIS_LINE, piece, away, (Rod){__VA_ARGS__})
static void check_grazes(SourceLine where, const Piece *piece, Vec3 away, Rod rod)
{
    Rod clear = rod, deep = rod;
    clear.start = add3(rod.start, away);
    deep.start = sub3(rod.start, away);
    if (meets(clear, piece) || !meets(deep, piece))
        fail_at(where, "it %s", meets(clear, piece) ? "meets too soon" : "goes in unseen");
}

static Piece plate(void)
{
    return (Piece){rectangle(test_arena(), 0, 0, 200, 100), 10, FRAME_IDENTITY};
}

static void a_plate_is_met_at_faces_edges_and_corners(void **state)
{
    (void)state;
    Piece piece = plate();
    Vec3 hair = vec3(0, 0, 0.001), slant = unit3(vec3(3, 0, 4));
    assert_grazes(&piece, hair, {50, 50, 10}, UP, 30, 5);
    assert_grazes(&piece, scale3(hair, -1), {50, 50, -30}, UP, 30, 5);
    assert_grazes(&piece, hair, {50, 50, 15}, {1, 0, 0}, 30, 5);
    /* The rim of its end hangs 5 * 3/5 below the axis. */
    assert_grazes(&piece, hair, {50, 50, 13}, slant, 30, 5);
    assert_grazes(&piece, vec3(0.001, 0, 0), {205, 50, -10}, UP, 30, 5);
    assert_grazes(&piece, vec3(0.001, 0, 0), {203, 104, -10}, UP, 30, 5);
    /* Its side passes the upper edge at x = 0, 5 away along (-4, 0, 3) / 5. */
    assert_grazes(&piece, hair, step3(vec3(-4, 50, 13), slant, -15), slant, 30, 5);
    assert_true(meets((Rod){{100, 50, -20}, UP, 50, 500}, &piece));
}

static void a_hole_passes_what_is_thinner(void **state)
{
    (void)state;
    Profile *profile = rectangle(test_arena(), 0, 0, 200, 100);
    Contour hole = contour_circle(test_arena(), vec2(100, 50), 20, 0);
    profile_add(test_arena(), profile, &hole);
    Piece piece = {profile, 10, FRAME_IDENTITY};
    for (int angle = 0; angle < 360; angle += 17) {
        Vec3 out = lift(turn2(vec2(1, 0), radians(angle)), 0);
        assert_grazes(&piece, scale3(out, -0.06), step3(vec3(100, 50, -10), out, 15), UP, 30, 5);
    }
    /* Leaned by a, it has 20 cos a - 5 sin a of room: 13 where tan a is 3/4. */
    Vec3 slant = unit3(vec3(3, 0, 4)), start = step3(vec3(100, 50, 5), slant, -50);
    assert_false(meets((Rod){start, slant, 100, 12.9}, &piece));
    assert_true(meets((Rod){start, slant, 100, 13.1}, &piece));
}

static void an_arc_is_met_between_its_ends(void **state)
{
    (void)state;
    Piece piece = {disc(test_arena(), 0, 0, 50), 10, FRAME_IDENTITY};
    for (int angle = 0; angle < 360; angle += 13) {
        Vec3 out = lift(turn2(vec2(1, 0), radians(angle)), 0), along = cross3(UP, out);
        assert_grazes(&piece, scale3(out, 0.06), step3(vec3(0, 0, -10), out, 55), UP, 30, 5);
        assert_grazes(&piece, scale3(out, 0.06), step3(step3(vec3(0, 0, 5), out, 52), along, -15),
                      along, 30, 2);
    }
}

/* Its 72 facets lie up to 50 * (1 - cos 2.5) = 0.05 inside the true wall. */
static void a_tube_is_met_inside_and_out(void **state)
{
    (void)state;
    Piece piece = tube(test_arena(), 40, 10, 200, FRAME_IDENTITY);
    Box3 box = piece_bounds(&piece, &FRAME_IDENTITY);
    Vec3 middle = box3_center(box), size = box3_size(box);
    Vec3 axis = size.x > 150 ? vec3(1, 0, 0) : size.y > 150 ? vec3(0, 1, 0) : UP;
    Vec3 out = unit3(cross3(axis, vec3(1, 2, 3))), before = step3(middle, axis, -150);
    assert_grazes(&piece, scale3(out, -0.1), step3(before, out, 30), axis, 300, 10);
    assert_grazes(&piece, scale3(out, 0.1), step3(before, out, 60), axis, 300, 10);
    assert_grazes(&piece, scale3(axis, -0.1), step3(before, out, 45), axis, 50, 2);
    /* Across the bore, the rim of its end meets the wall at sqrt(40^2 - 24^2). */
    assert_grazes(&piece, scale3(out, -0.1), middle, out, 32, 24);
}

static void it_does_not_matter_how_both_are_turned(void **state)
{
    (void)state;
    Random random = {7};
    for (int i = 0; i < 100; i++) {
        Piece piece = plate();
        piece.frame =
            frame_rotation(unit3(random_point(&random, 1)), random_uniform(&random, 0, 6));
        piece.frame.origin = random_point(&random, 1000);
        assert_grazes(&piece, scale3(piece.frame.x, 0.001),
                      frame_point(&piece.frame, vec3(203, 104, -10)), piece.frame.z, 30, 5);
    }
}

static void its_box_holds_the_rims_of_its_ends(void **state)
{
    (void)state;
    Box3 box = rod_bounds(&(Rod){{0, 0, 0}, {0.6, 0, 0.8}, 10, 5});
    assert_vec3(box.low, vec3(-4, -5, -3));
    assert_vec3(box.high, vec3(10, 5, 11));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plate_is_met_at_faces_edges_and_corners),
        cmocka_unit_test(a_hole_passes_what_is_thinner),
        cmocka_unit_test(an_arc_is_met_between_its_ends),
        cmocka_unit_test(a_tube_is_met_inside_and_out),
        cmocka_unit_test(it_does_not_matter_how_both_are_turned),
        cmocka_unit_test(its_box_holds_the_rims_of_its_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
