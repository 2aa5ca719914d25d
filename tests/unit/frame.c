/* Turning and moving frames. */
#include "core/geom/frame.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

static void turns_by_the_right_hand_rule(void **state)
{
    (void)state;
    static const struct {
        Vec3 axis;
        double angle;
        Vec3 turned;
    } turns[] = {
        {{1, 0, 0}, 90, {1, -3, 2}}, {{0, 1, 0}, 90, {3, 2, -1}},  {{0, 0, 1}, 90, {-2, 1, 3}},
        {{1, 1, 1}, 120, {3, 1, 2}}, {{1, 1, 0}, 180, {2, 1, -3}},
    };
    for (size_t i = 0; i < COUNT_OF(turns); i++) {
        Frame frame = frame_rotation(unit3(turns[i].axis), radians(turns[i].angle));
        assert_vec3(frame_point(&frame, vec3(1, 2, 3)), turns[i].turned);
    }
}

static void moves_points_but_not_directions(void **state)
{
    (void)state;
    Frame frame = frame_from_axes(vec3(10, 20, 30), vec3(0, 1, 0), vec3(0, 0, 1));
    assert_vec3(frame_direction(&frame, vec3(1, 2, 3)), vec3(3, 1, 2));
    assert_vec3(frame_point(&frame, vec3(1, 2, 3)), vec3(13, 21, 32));
    assert_vec3(frame_local_direction(&frame, vec3(3, 1, 2)), vec3(1, 2, 3));
    assert_vec3(frame_local_point(&frame, vec3(13, 21, 32)), vec3(1, 2, 3));
}

static Frame random_frame(Random *random)
{
    Vec3 axis = unit3(random_point(random, 1));
    Frame frame = frame_rotation(axis, random_uniform(random, -M_PI, M_PI));
    frame.origin = random_point(random, 1000);
    return frame;
}

static void composes_and_inverts(void **state)
{
    (void)state;
    Random random = {1};
    for (int round = 0; round < 200; round++) {
        Frame outer = random_frame(&random), inner = random_frame(&random);
        Frame both = frame_compose(&outer, &inner), back = frame_inverse(&both);
        Vec3 point = random_point(&random, 1000), moved = frame_point(&both, point);
        assert_vec3(moved, frame_point(&outer, frame_point(&inner, point)));
        assert_vec3(frame_point(&back, moved), point);
        assert_vec3(cross3(both.x, both.y), both.z);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(turns_by_the_right_hand_rule),
        cmocka_unit_test(moves_points_but_not_directions),
        cmocka_unit_test(composes_and_inverts),
    };
    return cmocka_run_group_tests_name("frame", tests, NULL, NULL);
}
