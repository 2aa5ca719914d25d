/* What the tests of tool paths cut, and with what. All lives in the test arena. */
#ifndef FITUP_TESTS_TOOLPATH_SHAPES_H
#define FITUP_TESTS_TOOLPATH_SHAPES_H

#include "core/toolpath/contours.h"
#include "tests/support/check.h"

static inline Contour rectangle(double x, double y, double length, double width)
{
    Vec2 corners[] = {{x, y}, {x + length, y}, {x + length, y + width}, {x, y + width}};
    return contour_polygon(test_arena(), corners, COUNT_OF(corners));
}

static inline Contour circle(double x, double y, double diameter)
{
    return contour_circle(test_arena(), vec2(x, y), diameter / 2, 0);
}

/* The outline, and then its holes. */
#define shape_of(...) \
    shape_from((Contour[]){__VA_ARGS__}, sizeof((Contour[]){__VA_ARGS__}) / sizeof(Contour))

static inline Profiles shape_from(const Contour *contours, size_t count)
{
    Profile profile = {0};
    Profiles shapes = {0};
    for (size_t i = 0; i < count; i++)
        profile_add(test_arena(), &profile, &contours[i]);
    PUSH(test_arena(), &shapes, profile);
    return shapes;
}

/* One plunging pass, 2 deep, at 300 mm/min, and 100 down. */
static inline FlatWork work_on(Profiles shapes, double diameter)
{
    Milling milling = {{"mill", USE_MILL, diameter / 2},
                       3000,
                       300,
                       100,
                       2,
                       0.45 * diameter,
                       .entry = ENTRY_PLUNGE};
    return (FlatWork){"test", shapes, CUT_CONTOURS, milling, .depth = 2, .safe = 5};
}

static inline Tape tape_of(const FlatWork *work)
{
    Tape tape;
    Error error;
    assert_that(contours_tape(test_arena(), work, NULL, &tape, &error), "%s", error.message);
    return tape;
}

#endif
