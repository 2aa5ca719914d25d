#include "core/drawing/views.h"

const Choice aspects[] = {{"front"}, {"top"}, {"right"}, {"left"}, {"bottom"}, {"back"}, {0}};

const Choice projection_angles[] = {
    [ANGLE_UNSAID] = {"either", "whichever fits"},
    [ANGLE_FIRST] = {"first", "first angle", "The view from above lies below the front view."},
    [ANGLE_THIRD] = {"third", "third angle", "The view from above lies above the front view."},
    {0}};

Frame aspect_frame(Aspect aspect)
{
    static const Frame frames[] = {[ASPECT_FRONT] = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
                                   [ASPECT_TOP] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
                                   [ASPECT_RIGHT] = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}},
                                   [ASPECT_LEFT] = {{0, -1, 0}, {0, 0, 1}, {-1, 0, 0}},
                                   [ASPECT_BOTTOM] = {{1, 0, 0}, {0, -1, 0}, {0, 0, -1}},
                                   [ASPECT_BACK] = {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}}};
    return frames[aspect];
}

static int axis_along(Vec3 direction)
{
    return direction.x != 0 ? 0 : direction.y != 0 ? 1 : 2;
}

int aspect_axis(Aspect aspect)
{
    return axis_along(aspect_frame(aspect).z);
}

Aspect aspect_opposite(Aspect aspect)
{
    Aspect other = 0;
    while (other == aspect || aspect_axis(other) != aspect_axis(aspect))
        other++;
    return other;
}

bool drawn_add(DrawnViews *views, DrawnView view, Error *error)
{
    for (size_t i = 0; i < views->count; i++)
        if (aspect_axis(views->items[i].aspect) == aspect_axis(view.aspect))
            return FAIL(error, "the %s and %s views look along the same axis; only one can be used",
                        aspects[views->items[i].aspect].word, aspects[view.aspect].word);
    views->items[views->count++] = view;
    return true;
}

Box2 drawn_box(const DrawnLines *lines)
{
    Box2 box = box2_empty();
    EACH (const DrawnLine, line, lines) {
        const Segment *segment = &line->segment;
        box = box2_with(
            box, vec2(segment_reach(segment, vec2(1, 0)), segment_reach(segment, vec2(0, 1))));
        box = box2_with(
            box, vec2(-segment_reach(segment, vec2(-1, 0)), -segment_reach(segment, vec2(0, -1))));
    }
    return box;
}

bool drawn_has_hidden(const DrawnViews *views)
{
    for (size_t i = 0; i < views->count; i++)
        EACH (const DrawnLine, line, &views->items[i].lines)
            if (line->hidden)
                return true;
    return false;
}

bool drawn_size(const DrawnViews *views, double slack, Vec3 *size, Error *error)
{
    static const char *const adjectives[] = {"wide", "deep", "high"};
    double sizes[3] = {0};
    const char *witnesses[3] = {0};
    for (size_t i = 0; i < 2 * views->count; i++) {
        const DrawnView *view = &views->items[i / 2];
        Frame frame = aspect_frame(view->aspect);
        const char *name = aspects[view->aspect].word;
        int axis = axis_along(i % 2 ? frame.y : frame.x);
        double seen = i % 2 ? box2_size(view->box).y : box2_size(view->box).x;
        if (seen <= slack)
            return FAIL(error, "the %s view encloses nothing", name);
        if (witnesses[axis] && fabs(seen - sizes[axis]) > slack)
            return FAIL(error, "the part is %s mm %s in the %s view, but %s mm in the %s view",
                        figure(sizes[axis], 3).text, adjectives[axis], witnesses[axis],
                        figure(seen, 3).text, name);
        sizes[axis] = greater(sizes[axis], seen);
        witnesses[axis] = name;
    }
    *size = vec3(sizes[0], sizes[1], sizes[2]);
    return true;
}
