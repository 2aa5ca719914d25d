/* Lines through bodies of added and subtracted pieces. */
#include "core/geom/solid.h"
#include "core/base/units.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

static Piece extruded(Contour outline, Vec3 origin, double height)
{
    Profile *profile = NEW(test_arena(), Profile);
    profile_add(test_arena(), profile, &outline);
    return (Piece){.profile = profile,
                   .height = height,
                   .frame = frame_from_axes(origin, vec3(1, 0, 0), vec3(0, 1, 0))};
}

static Piece block(Vec3 low, Vec3 size)
{
    const Vec2 corners[] = {{0, 0}, {size.x, 0}, {size.x, size.y}, {0, size.y}};
    return extruded(contour_polygon(test_arena(), corners, COUNT_OF(corners)), low, size.z);
}

static Piece cylinder(Vec3 base, double radius, double height)
{
    return extruded(contour_circle(test_arena(), vec2(0, 0), radius, NO_EDGE), base, height);
}

static Piece cut(Piece piece)
{
    piece.subtracted = true;
    return piece;
}

static Spans pierce(const Piece *pieces, size_t count, Ray ray)
{
    RayWork work = {.arena = test_arena()};
    Spans spans = {0};
    for (size_t i = 0; i < count; i++)
        piece_apply(&work, &pieces[i], ray, &spans);
    return spans;
}

static const char *spelled(Spans spans)
{
    Text text = {.arena = test_arena()};
    EACH (const Span, span, &spans)
        text_printf(&text, "[%s %s]", figure(span->enter.distance, 6).text,
                    figure(span->leave.distance, 6).text);
    return text_string(&text);
}

static void bounds_a_tilted_cylinder_exactly(void **state)
{
    (void)state;
    Piece piece = cylinder(vec3(0, 0, 0), 5, 20);
    piece.frame = frame_from_axes(vec3(100, 0, 0), vec3(0.8, 0, -0.6), vec3(0, 1, 0));
    Box3 box = piece_bounds(&piece, &FRAME_IDENTITY);
    assert_vec3(box.low, vec3(100 - 4, -5, -3));
    assert_vec3(box.high, vec3(100 + 12 + 4, 5, 16 + 3));
    box = piece_bounds(&piece, &piece.frame);
    assert_vec3(box.low, vec3(-5, -5, 0));
    assert_vec3(box.high, vec3(5, 5, 20));
}

static void passes_through_a_plate_with_holes_and_a_boss(void **state)
{
    (void)state;
    const Piece body[] = {
        block(vec3(0, 0, 0), vec3(100, 40, 10)),
        cut(cylinder(vec3(20, 20, 0), 5, 10)),
        cut(block(vec3(50, 10, 6), vec3(20, 20, 4))),
        cylinder(vec3(90, 20, 10), 5, 15),
        cylinder(vec3(60, 20, 8), 1, 1),
    };
    static const struct {
        Ray ray;
        const char *spans;
    } rays[] = {
        {{{5, 5, 0}, {0, 0, 1}}, "[0 10]"},
        {{{5, 5, 0}, {0, 0, -1}}, "[-10 0]"},
        {{{20, 20, 0}, {0, 0, 1}}, ""},
        {{{55, 20, 0}, {0, 0, 1}}, "[0 6]"},
        {{{60, 20, 0}, {0, 0, 1}}, "[0 6][8 9]"},
        {{{90, 20, 0}, {0, 0, 1}}, "[0 25]"},
        {{{0, 23, 8}, {1, 0, 0}}, "[0 16][24 50][70 100]"},
        {{{0, 23, 12}, {1, 0, 0}}, "[86 94]"},
        {{{0, 50, 5}, {1, 0, 0}}, ""},
        {{{-3, 5, 0}, {0.6, 0, 0.8}}, "[5 12.5]"},
    };
    for (size_t i = 0; i < COUNT_OF(rays); i++)
        assert_text(spelled(pierce(body, COUNT_OF(body), rays[i].ray)), rays[i].spans);
}

static void the_wall_of_a_hole_faces_into_it(void **state)
{
    (void)state;
    const Piece body[] = {block(vec3(0, 0, 0), vec3(40, 40, 10)),
                          cut(cylinder(vec3(20, 20, 0), 5, 10))};
    Spans spans = pierce(body, COUNT_OF(body), (Ray){{0, 23, 5}, {1, 0, 0}});
    assert_that(spans.count == 2, "%s", spelled(spans));
    assert_vec3(spans.items[0].enter.normal, vec3(-1, 0, 0));
    assert_vec3(spans.items[0].leave.normal, vec3(0.8, -0.6, 0));
    assert_vec3(spans.items[1].enter.normal, vec3(-0.8, -0.6, 0));
    assert_ptr_equal(spans.items[1].enter.piece, &body[1]);
    assert_ptr_equal(spans.items[1].leave.piece, &body[0]);
}

static Piece random_cylinder(Random *random)
{
    Piece piece = cylinder(vec3(0, 0, 0), 5, 12);
    Vec3 axis = unit3(random_point(random, 1));
    piece.frame = frame_rotation(axis, random_uniform(random, -M_PI, M_PI));
    piece.frame.origin = random_point(random, 6);
    return random_int(random, 0, 2) ? piece : cut(piece);
}

/* The last cylinder that holds a point decides. */
static bool in_cylinders(const Piece *pieces, size_t count, Vec3 point)
{
    while (count-- > 0) {
        Vec3 local = frame_local_point(&pieces[count].frame, point);
        if (length2(flat(local)) < 5 && local.z > 0 && local.z < 12)
            return !pieces[count].subtracted;
    }
    return false;
}

static int spans_holding(const Spans *spans, double distance)
{
    int count = 0;
    EACH (const Span, span, spans)
        count += span->enter.distance < distance && distance < span->leave.distance;
    return count;
}

static void spans_agree_with_testing_each_point(void **state)
{
    (void)state;
    Random random = {1};
    for (int round = 0; round < 500; round++) {
        Piece body[6];
        for (size_t i = 0; i < COUNT_OF(body); i++)
            body[i] = random_cylinder(&random);
        Vec3 origin = random_point(&random, 5), direction = unit3(random_point(&random, 1));
        Spans spans = pierce(body, COUNT_OF(body), (Ray){origin, direction});
        for (int step = -100; step <= 100; step++)
            assert_int_equal(
                spans_holding(&spans, step / 4.0),
                in_cylinders(body, COUNT_OF(body), step3(origin, direction, step / 4.0)));
        EACH (const Span, span, &spans) {
            assert_true(span == spans.items || span[-1].leave.distance < span->enter.distance);
            assert_true(dot3(span->enter.normal, direction) < 0);
            assert_true(dot3(span->leave.normal, direction) > 0);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_a_tilted_cylinder_exactly),
        cmocka_unit_test(passes_through_a_plate_with_holes_and_a_boss),
        cmocka_unit_test(the_wall_of_a_hole_faces_into_it),
        cmocka_unit_test(spans_agree_with_testing_each_point),
    };
    return cmocka_run_group_tests_name("solid", tests, NULL, NULL);
}
