/* Forms as recipes. A drafted one is sewn from its wall's section, swept along each segment of its
 * outline: so it has only planes, cylinders, cones, tori and spheres. */
#include "core/kernel/recipe.h"

#define SMOOTH 1e-6

/* With x inward from the outline, and y toward the far end. */
static Contour wall_section(Arena *arena, const Form *form)
{
    double straight = form->height - form->rounding * (1 - sin(form->draft));
    Vec2 knee = {straight * tan(form->draft), straight}, end = {form_inset(form), form->height};
    Contour section = {0};
    contour_add(arena, &section, segment_make(vec2(0, 0), knee, 0, NO_EDGE));
    if (form->rounding > 0)
        contour_add(arena, &section, segment_make(knee, end, form->draft - M_PI_2, NO_EDGE));
    return section;
}

/* Upright through a point, with its x in the given direction, and its y along the frame's z. */
static Frame upright(const Frame *frame, Vec2 at, Vec2 x)
{
    return (Frame){frame_direction(frame, lift(x, 0)), frame->z,
                   frame_direction(frame, lift(right2(x), 0)), frame_point(frame, lift(at, 0))};
}

/* One end of a wall. */
typedef struct {
    Vec2 at, onward; /* out of the wall, along it */
    double turn;     /* of the outline there */
    Vec2 mitre;      /* how the corner moves as the outline draws in by 1 */
} WallEnd;

static WallEnd wall_end(const Contour *outline, size_t index, bool last)
{
    const Segments *segments = &outline->segments;
    const Segment *before = &segments->items[(index + segments->count - !last) % segments->count],
                  *after = &segments->items[(index + last) % segments->count];
    double turn = segment_turn(before, after);
    Vec2 tangent = segment_tangent(after, 0);
    return (WallEnd){after->from, last ? segment_tangent(before, 1) : scale2(tangent, -1),
                     fabs(turn) > SMOOTH ? turn : 0,
                     scale2(turn2(left2(tangent), -turn / 2), 1 / cos(turn / 2))};
}

/* How far a wall is carried on past a corner, to be cut back to the mitre. */
static double overshoot(const Form *form, const WallEnd *end)
{
    return end->turn != 0 ? 1 + fabs(form_inset(form)) * length2(end->mitre) : 0;
}

static void cut_mitre(Recipe *recipe, const Form *form, const Frame *frame, const WallEnd *end)
{
    double reach = 3 * overshoot(form, end);
    Frame plane = upright(frame, end->at, unit2(end->mitre));
    recipe_rectangle(recipe, (Box2){{-reach, -1}, {reach, form->height + 1}}, &plane);
    recipe_extrude(recipe, scale3(plane.z, copysign(reach, dot2(right2(end->mitre), end->onward))));
    recipe_combine(recipe, "cut", 1);
}

static bool share_a_circle(const Segment *a, const Segment *b)
{
    return a->sweep * b->sweep > 0 && distance2(a->center, b->center) < SAME_POINT;
}

/* Of the next segment, or of all that go on round its circle. It steps `next` past them. */
static bool add_wall(Recipe *recipe, const Form *form, const Frame *frame, size_t *next)
{
    const Segments *segments = &form->profile.items->segments;
    size_t index = (*next)++;
    const Segment *segment = &segments->items[index];
    double sweep = segment->sweep;
    while (*next < segments->count && share_a_circle(segment, &segments->items[*next]))
        sweep += segments->items[(*next)++].sweep;
    WallEnd ends[] = {wall_end(form->profile.items, index, false),
                      wall_end(form->profile.items, *next - 1, true)};
    Contour section = wall_section(recipe->text.arena, form);
    Vec2 tangent = segment_tangent(segment, 0);
    double lead = overshoot(form, &ends[0]),
           length = lead + segment_length(segment) + overshoot(form, &ends[1]);
    Frame plane = upright(frame, step2(segment->from, tangent, -lead), left2(tangent));
    if (contour_is_circle(form->profile.items))
        plane = upright(frame, step2(segment->center, RECIPE_SEAM, segment->radius),
                        scale2(RECIPE_SEAM, -1));
    recipe_path(recipe, &section.segments, &plane);
    if (segment->sweep != 0) {
        Ray axis = {frame_point(frame, lift(segment->center, 0)), cross3(frame->x, frame->y)};
        recipe_turn(recipe, axis, sweep);
        return ends[0].turn == 0 && ends[1].turn == 0;
    }
    recipe_extrude(recipe, frame_direction(frame, lift(scale2(tangent, length), 0)));
    for (int i = 0; i < 2; i++)
        if (ends[i].turn != 0)
            cut_mitre(recipe, form, frame, &ends[i]);
    return true;
}

/* False if the walls meet, and leave none. */
static bool add_far_end(Recipe *recipe, const Form *form, const Frame *frame)
{
    const Contour *outline = form->profile.items;
    Contour end = {0};
    double inset = form_inset(form);
    for (size_t i = 0; i < outline->segments.count; i++) {
        WallEnd first = wall_end(outline, i, false), last = wall_end(outline, i, true);
        Vec2 from = step2(first.at, first.mitre, inset), to = step2(last.at, last.mitre, inset);
        if (distance2(from, to) > SAME_POINT)
            contour_add(recipe->text.arena, &end,
                        segment_make(from, to, outline->segments.items[i].sweep, NO_EDGE));
    }
    if (!end.segments.count || contour_area(&end) < SAME_POINT)
        return false;
    Frame plane = *frame;
    plane.origin = step3(frame->origin, frame->z, form->height);
    recipe_face(recipe, &(Profile){&end, 1}, &plane);
    return true;
}

static bool add_drafted(Recipe *recipe, const Form *form, const Frame *frame, Error *error)
{
    size_t walls = 0;
    recipe_face(recipe, &form->profile, frame);
    for (size_t next = 0; next < form->profile.items->segments.count; walls++)
        if (!add_wall(recipe, form, frame, &next))
            return FAIL(error, "a curved wall with draft or a floor radius ends in a sharp corner");
    size_t faces = 1 + walls + add_far_end(recipe, form, frame);
    text_printf(&recipe->text, "\nsew %zu", faces);
    return true;
}

bool recipe_form(Recipe *recipe, const Form *form, const Frame *into, Error *error)
{
    Frame frame = frame_compose(into, &form->frame);
    if (form->kind == FORM_DRAFTED)
        return add_drafted(recipe, form, &frame, error);
    if (form->kind == FORM_TURNED) {
        Frame plane = upright(&frame, vec2(0, 0), form->sweep > 0 ? vec2(1, 0) : RECIPE_SEAM);
        recipe_face(recipe, &form->profile, &plane);
        if (form->sweep > 0)
            recipe_turn(recipe, (Ray){frame.origin, cross3(frame.x, frame.y)}, form->sweep);
        else
            recipe_turn(recipe, (Ray){frame.origin, frame.z}, 2 * M_PI);
    } else {
        recipe_face(recipe, &form->profile, &frame);
        recipe_extrude(recipe, scale3(frame.z, form->height));
    }
    return true;
}
