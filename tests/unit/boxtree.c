/* The box tree, against looking at every box. */
#include "core/geom/boxtree.h"
#include "tests/support/check.h"
#include "tests/support/random.h"

static const size_t counts[] = {0, 1, 2, 3, 17, 400};

/* On whole numbers, so that many are flat or just touch. */
static Box3 random_box(Random *random)
{
    Vec3 at = random_point(random, 10), size = random_point(random, 5);
    Vec3 low = {round(at.x), round(at.y), round(at.z)};
    return box3_with((Box3){low, low},
                     add3(low, vec3(round(size.x), round(size.y), round(size.z))));
}

static const Box3 *random_boxes(Random *random, size_t count)
{
    Box3 *boxes = NEW_ARRAY(test_arena(), Box3, count);
    for (size_t i = 0; i < count; i++)
        boxes[i] = random_box(random);
    return boxes;
}

static bool boxes_touch(Box3 a, Box3 b)
{
    for (int axis = 0; axis < 3; axis++)
        if (greater(component(a.low, axis), component(b.low, axis)) >
            lesser(component(a.high, axis), component(b.high, axis)))
            return false;
    return true;
}

/* By clipping to each pair of faces, which is not how the tree does it. */
static bool line_touches(Box3 box, Ray ray)
{
    double from = -HUGE_VAL, to = HUGE_VAL;
    for (int axis = 0; axis < 3; axis++) {
        double pace = component(ray.direction, axis);
        double low = component(sub3(box.low, ray.origin), axis);
        double high = component(sub3(box.high, ray.origin), axis);
        if (pace != 0) {
            from = greater(from, lesser(low / pace, high / pace));
            to = lesser(to, greater(low / pace, high / pace));
        } else if (low > 0 || high < 0) {
            return false;
        }
    }
    return from <= to;
}

static void assert_same(const Indexes *found, const Indexes *expected)
{
    assert_int_equal(found->count, expected->count);
    assert_memory_equal(found->items, expected->items, expected->count * sizeof(size_t));
}

static void finds_the_boxes_near_a_box(void **state)
{
    (void)state;
    Random random = {1};
    Indexes found = {0};
    for (int round = 0; round < 600; round++) {
        size_t count = RANDOM_PICK(&random, counts);
        const Box3 *boxes = random_boxes(&random, count), probe = random_box(&random);
        Indexes expected = {0};
        for (size_t i = 0; i < count; i++)
            if (boxes_touch(boxes[i], probe))
                PUSH(test_arena(), &expected, i);
        boxtree_near(test_arena(), boxtree_build(test_arena(), boxes, count), probe, &found);
        assert_same(&found, &expected);
    }
}

static Ray random_ray(Random *random)
{
    Vec3 slanted = unit3(random_point(random, 1));
    const Ray rays[] = {{random_point(random, 10), slanted},
                        {vec3(0.5, 0.25, 2), unit3(lift(flat(slanted), 0))}};
    if (random_int(random, 0, 2))
        return RANDOM_PICK(random, rays);
    static const Vec3 axes[] = {{1, 0, 0}, {0, -1, 0}, {0, 0, 1}};
    Vec3 corner = random_box(random).low;
    return (Ray){corner, RANDOM_PICK(random, axes)};
}

static void finds_the_boxes_along_a_line(void **state)
{
    (void)state;
    Random random = {2};
    Indexes found = {0};
    for (int round = 0; round < 600; round++) {
        size_t count = RANDOM_PICK(&random, counts);
        const Box3 *boxes = random_boxes(&random, count);
        Ray ray = random_ray(&random);
        Indexes expected = {0};
        for (size_t i = 0; i < count; i++)
            if (line_touches(boxes[i], ray))
                PUSH(test_arena(), &expected, i);
        boxtree_along(test_arena(), boxtree_build(test_arena(), boxes, count), ray, &found);
        assert_same(&found, &expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_the_boxes_near_a_box),
        cmocka_unit_test(finds_the_boxes_along_a_line),
    };
    return cmocka_run_group_tests_name("boxtree", tests, NULL, NULL);
}
