#include "core/machining/slice.h"

#include "core/machining/shaping.h"

#define HATCH_TOLERANCE 0.01

/* The ring's y runs along the form's z. */
static void add_ring(Slice *slice, const Contour *ring, const Form *form, double face, double hand)
{
    PUSH(slice->arena, &slice->rings,
         contour_moved(slice->arena, ring, vec2(hand, 0), vec2(0, form->frame.z.z),
                       vec2(0, face + form->frame.origin.z)));
}

static void add_walls(Slice *slice, const Form *form, double face, double left, double right)
{
    double straight = form->height - form->rounding * (1 - sin(form->draft)),
           turn = M_PI_2 - form->draft, half = (right - left) / 2;
    double knee = lesser(straight * tan(form->draft), half), foot = lesser(form_inset(form), half);
    const Bulge corners[] = {{left, 0},
                             {right, 0},
                             {right - knee, straight, turn},
                             {right - foot, form->height},
                             {left + foot, form->height, turn},
                             {left + knee, straight}};
    Profile walls = profile_through(slice->arena, corners, COUNT_OF(corners));
    add_ring(slice, walls.items, form, face, 1);
}

void slice_add(Slice *slice, const Form *form, double face)
{
    Crossings crossings = {0};
    if (form->kind == FORM_TURNED) {
        add_ring(slice, form->profile.items, form, face, 1);
        add_ring(slice, form->profile.items, form, face, -1);
    } else if (form->frame.z.z == 0) {
        PUSH(slice->arena, &slice->rings,
             contour_moved(slice->arena, form->profile.items, vec2(1, 0), vec2(0, 1),
                           vec2(0, face)));
    } else {
        profile_cross(slice->arena, &form->profile, vec2(0, slice->across ? 0 : slice->at),
                      vec2(!slice->across, slice->across), &crossings);
    }
    for (size_t i = 0; i + 1 < crossings.count; i += 2)
        if (crossings.items[i + 1].distance - crossings.items[i].distance > SAME_POINT)
            add_walls(slice, form, face, crossings.items[i].distance,
                      crossings.items[i + 1].distance);
}

Box2 slice_bounds(const Slice *slice)
{
    Box2 box = {0};
    EACH (const Contour, ring, &slice->rings)
        box = box2_with(box2_with(box, ring->bounds.low), ring->bounds.high);
    return box;
}

/* Where a level or an upright line begins or ends. */
typedef struct {
    bool upright;
    double line, along;
} End;

static int by_place(const void *first, const void *second)
{
    const End *a = first, *b = second;
    if (a->upright != b->upright)
        return ORDER(a->upright, b->upright);
    return a->line != b->line ? ORDER(a->line, b->line) : ORDER(a->along, b->along);
}

static Vec2 end_point(const End *end)
{
    return end->upright ? vec2(end->line, end->along) : vec2(end->along, end->line);
}

/* Two rings that run together leave no line there. They do so only on the level or upright. */
static void draw_borders(const Slice *slice, Sketch *sketch)
{
    LIST(End) ends = {0};
    EACH (const Contour, ring, &slice->rings) {
        EACH (const Segment, segment, &ring->segments) {
            Vec2 from = segment->from, to = segment->to;
            bool upright = fabs(to.x - from.x) < SAME_POINT;
            double line = round((upright ? from.x : from.y) / SAME_POINT) * SAME_POINT;
            if (segment->sweep != 0 || (!upright && fabs(to.y - from.y) >= SAME_POINT)) {
                PUSH(sketch->arena, &sketch->lines, (SketchLine){*segment});
                continue;
            }
            PUSH(slice->arena, &ends, (End){upright, line, upright ? from.y : from.x});
            PUSH(slice->arena, &ends, (End){upright, line, upright ? to.y : to.x});
        }
    }
    SORT(&ends, by_place);
    for (size_t i = 0; i + 1 < ends.count; i += 2)
        if (ends.items[i + 1].along - ends.items[i].along > SAME_POINT)
            sketch_line(sketch, end_point(&ends.items[i]), end_point(&ends.items[i + 1]), INK_LINE);
}

/* All rings make one outline, which goes out to each and comes back the same way. Each is also an
 * empty area of its own, since the sketch makes an area large enough to be seen. */
static void draw_hatch(const Slice *slice, Vec2 start, Sketch *sketch)
{
    SketchArea hatch = {.fill = FILL_HATCH};
    EACH (const Contour, ring, &slice->rings) {
        Polygon corners = contour_flatten(sketch->arena, ring, HATCH_TOLERANCE);
        PUSH(sketch->arena, &hatch.outline, start);
        for (size_t i = 0; i <= corners.count; i++)
            PUSH(sketch->arena, &hatch.outline, corners.items[i % corners.count]);
        PUSH(sketch->arena, &sketch->areas, (SketchArea){corners});
    }
    PUSH(sketch->arena, &sketch->areas, hatch);
}

void slice_sketch(Slice *slice, Box2 block, Sketch *sketch)
{
    Profile outline = profile_box(slice->arena, block, 0);
    PUSH(slice->arena, &slice->rings, *outline.items);
    draw_borders(slice, sketch);
    draw_hatch(slice, block.low, sketch);
}
