#include "core/geom/clash.h"
#include "tests/support/check.h"
#include "tests/support/random.h"
#include "tests/unit/mesh_shapes.h"

/* Euler's formula tells how many holes go through a closed surface. */
static void check_closed(const Mesh *mesh, size_t holes)
{
    EACH (const MeshEdge, edge, &mesh->edges)
        assert_int_not_equal(edge->triangles[0], edge->triangles[1]);
    assert_int_equal(mesh->vertices.count + mesh->triangles.count + 2 * holes,
                     mesh->edges.count + 2);
}

static Spans spans_along(const Piece *piece, Vec3 origin, Vec3 direction)
{
    Spans spans = {0};
    piece_apply(&(RayWork){test_arena()}, piece, (Ray){origin, unit3(direction)}, &spans);
    return spans;
}

/* On a lattice, creases run along edges, through corners and over one another. */
static Vec2 random_spot(Random *random, bool lattice)
{
    Vec2 spot = flat(random_point(random, 12));
    return scale2(lattice ? vec2(round(spot.x), round(spot.y)) : spot, 10);
}

static void any_creases_leave_a_plate_whole(void **state)
{
    (void)state;
    Random random = {1};
    for (int i = 0; i < 200; i++) {
        Arena *arena = arena_new();
        Profile *profile = drilled(arena, rectangle(arena, -100, -80, 200, 160), 50, 0, 30);
        profile_add(arena, profile, rectangle(arena, -60, -20, 40, 40)->items);
        Draping draping = {profile, 5, .tolerance = 0.01};
        for (int k = 0; k < i % 20; k++) {
            Vec2 from = random_spot(&random, i % 3), to = random_spot(&random, i % 3);
            PUSH(arena, &draping.creases, segment_make(from, to, 0, NO_EDGE));
        }
        const Mesh *mesh = mesh_drape(arena, &draping);
        check_closed(mesh, 2);
        assert_near(mesh_volume(mesh), 5 * (200 * 160 - 40 * 40 - M_PI * 30 * 30), 10);
        arena_free(arena);
    }
}

static void holes_in_rows_leave_a_plate_whole(void **state)
{
    (void)state;
    Random random = {3};
    for (int i = 0; i < 200; i++) {
        Arena *arena = arena_new();
        Profile *profile = rectangle(arena, -30, -30, 300, 300);
        for (int x = 0; x < 250; x += 50)
            for (int y = 0; y < 250; y += 50)
                if (random_int(&random, 0, 3))
                    profile_add(arena, profile,
                                rectangle(arena, x, y, 20, 10 * random_int(&random, 1, 2))->items);
        const Mesh *mesh = mesh_drape(arena, &(Draping){profile, 1});
        check_closed(mesh, profile->count - 1);
        assert_near(mesh_volume(mesh), profile_area(profile), 1e-6);
        arena_free(arena);
    }
}

static void a_tube_has_no_seam(void **state)
{
    (void)state;
    Piece piece = tube(test_arena(), 47, 3, 150, level_at(10));
    check_closed(piece.mesh, 1);
    double polygon = ROUND_FACETS * sin(2 * M_PI / ROUND_FACETS) / 2;
    assert_near(mesh_volume(piece.mesh), polygon * (50 * 50 - 47 * 47) * 150, 0.01);
    Box3 bounds = piece_bounds(&piece, &FRAME_IDENTITY);
    assert_vec3(bounds.low, vec3(-50, -50, 10));
    assert_vec3(bounds.high, vec3(50, 50, 160));
}

static void a_seam_closes_round_a_notch_in_one_lip(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Vec2 corners[] = {{0, 0},  {100 * M_PI, 0}, {100 * M_PI, 90}, {0, 90},
                      {0, 60}, {20, 60},        {20, 30},         {0, 30}};
    Profile *blank = outlined(arena, contour_polygon(arena, corners, COUNT_OF(corners)));
    check_closed(rolled(arena, blank, (Roll){50}, 3, level_at(0)).mesh, 2);
}

static void a_line_through_corners_and_edges_meets_both_walls(void **state)
{
    (void)state;
    Piece piece = tube(test_arena(), 47, 3, 150, level_at(0));
    for (int i = 0; i < ROUND_FACETS; i++) {
        Vec3 out = lift(turn2(vec2(1, 0), 2 * M_PI * i / ROUND_FACETS), 0);
        Spans spans = spans_along(&piece, vec3(0, 0, 75), out);
        assert_int_equal(spans.count, 2);
        assert_near(spans.items[0].enter.distance, -50, 1e-5);
        assert_near(spans.items[1].enter.distance, 47, 1e-5);
        assert_near(dot3(spans.items[1].leave.normal, out), 1, 0.01);
    }
    Piece cube =
        draped(test_arena(), &(Draping){rectangle(test_arena(), 0, 0, 8, 8), 8}, level_at(0));
    Spans spans = spans_along(&cube, vec3(0, 0, 0), vec3(1, 1, 1));
    assert_int_equal(spans.count, 1);
    assert_near(spans.items->leave.distance, 8 * sqrt(3), 1e-9);
}

static void check_depth(Piece a, Piece b, double depth)
{
    assert_near(clash_find(&a, &b).depth, depth, 0.1);
    assert_near(clash_find(&b, &a).depth, depth, 0.1);
}

static void things_that_touch_a_tube_do_not_clash(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Frame turned = frame_rotation(vec3(0, 0, 1), 0.04);
    Piece pipe = tube(arena, 50, 6, 200, level_at(-100));
    check_depth(pipe, (Piece){disc(arena, 0, 0, 50), 10, level_at(0)}, 0);
    check_depth(pipe, (Piece){drilled(arena, disc(arena, 0, 0, 99), 0, 0, 56), 10, level_at(0)}, 0);
    check_depth(pipe, (Piece){rectangle(arena, 56, 0, 50, 50), 10, facing_at(5)}, 0);
    check_depth(pipe, tube(arena, 44, 6, 200, turned), 0);
    check_depth(pipe, tube(arena, 50, 6, 200, level_at(100)), 0);
    check_depth(tube(arena, 54, 6, 300, across_at(-150)), saddled(arena, 37, 8, 60, 180), 0);
}

static void an_overlap_with_a_tube_is_measured(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Piece pipe = tube(arena, 50, 6, 200, level_at(-100));
    check_depth(pipe, (Piece){disc(arena, 0, 0, 52), 10, level_at(0)}, 2);
    check_depth(pipe, (Piece){rectangle(arena, 55, 0, 50, 50), 10, facing_at(5)}, 1);
    check_depth(pipe, (Piece){rectangle(arena, -99, -99, 200, 200), 3, level_at(0)}, 3);
    check_depth(pipe, tube(arena, 50, 6, 200, level_at(98.5)), 1.5);
    check_depth(pipe, pipe, 6);
    Piece branch = saddled(arena, 37, 8, 60, 180);
    branch.frame.origin.z = -2;
    check_depth(tube(arena, 54, 6, 300, across_at(-150)), branch, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_creases_leave_a_plate_whole),
        cmocka_unit_test(holes_in_rows_leave_a_plate_whole),
        cmocka_unit_test(a_tube_has_no_seam),
        cmocka_unit_test(a_seam_closes_round_a_notch_in_one_lip),
        cmocka_unit_test(a_line_through_corners_and_edges_meets_both_walls),
        cmocka_unit_test(things_that_touch_a_tube_do_not_clash),
        cmocka_unit_test(an_overlap_with_a_tube_is_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
