/* Edges that are broken along a line of walls: a section, swept along lines and arcs. The air is on
 * the left of the line. */
#include "core/machining/shaping.h"

/* In mm: a section may reach this far beyond the center of an arc, through rounding. */
#define PAST_CENTER 0.005

/* The cut face runs from `top`, which is to the left of the line by that much, down to `foot`. */
typedef struct {
    double top, foot, depth, sweep;
} Section;

/* With x at `offset`, and going by `hand` as it goes to the left. */
static Profile section_profile(const Shaping *shaping, Section section, double offset, double hand)
{
    double top = offset + hand * section.top, foot = offset + hand * section.foot;
    if (offset > 0) {
        top = top < PAST_CENTER ? 0 : top;
        foot = foot < PAST_CENTER ? 0 : foot;
    }
    return PROFILE({top, 0, hand * section.sweep}, {foot, -section.depth}, {foot, 0});
}

static Form form_along(const Shaping *shaping, Section section, const Segment *segment)
{
    Vec2 onward = segment_tangent(segment, 0);
    if (segment->sweep == 0)
        return (Form){FORM_PRISM,
                      section_profile(shaping, section, 0, 1),
                      {lift(left2(onward), 0), {0, 0, 1}, lift(onward, 0), lift(segment->from, 0)},
                      segment_length(segment)};
    return (Form){FORM_TURNED,
                  section_profile(shaping, section, segment->radius, segment->sweep > 0 ? -1 : 1),
                  {lift(unit2(sub2(segment->from, segment->center)), 0),
                   lift(onward, 0),
                   {0, 0, 1},
                   lift(segment->center, 0)},
                  .sweep = fabs(segment->sweep)};
}

static void join_on(Arena *arena, Contour *contour, Segment segment)
{
    if (contour->segments.count)
        contour_add(arena, contour,
                    segment_make(LAST(&contour->segments).to, segment.from, 0, NO_EDGE));
    contour_add(arena, contour, segment);
}

static void close_up(Arena *arena, Contour *contour)
{
    const Segments *segments = &contour->segments;
    if (segments->items)
        contour_add(arena, contour,
                    segment_make(LAST(segments).to, segments->items->from, 0, NO_EDGE));
}

static bool is_closed(const Contour *line)
{
    return distance2(line->segments.items->from, LAST(&line->segments).to) < SAME_POINT;
}

static Profile band_beside(Arena *arena, const Contour *line, double by)
{
    Contour band = {0}, beside = {0};
    Profile profile = {0};
    EACH (const Segment, segment, &line->segments) {
        Vec2 from = step2(segment->from, left2(segment_tangent(segment, 0)), by),
             to = step2(segment->to, left2(segment_tangent(segment, 1)), by);
        contour_add(arena, &band, *segment);
        if (distance2(from, to) > PAST_CENTER)
            join_on(arena, &beside, segment_make(from, to, segment->sweep, NO_EDGE));
    }
    if (is_closed(line)) {
        close_up(arena, &beside);
        bool wider = fabs(contour_area(&beside)) > fabs(contour_area(line));
        profile_add(arena, &profile, wider ? &beside : line);
        if (beside.segments.count)
            profile_add(arena, &profile, wider ? line : &beside);
        return profile;
    }
    for (size_t i = beside.segments.count; i > 0; i--)
        join_on(arena, &band, segment_reversed(&beside.segments.items[i - 1]));
    close_up(arena, &band);
    profile_add(arena, &profile, &band);
    return profile;
}

static bool sweep_along(const Shaping *shaping, Carving *shape, Section section, const char *key)
{
    const Contour *line = shaping->sizes->outline;
    double reach = section.top + section.foot;
    *shape = (Carving){.mouth = band_beside(shaping->arena, line, reach),
                       .depth = section.depth,
                       HUGE_VAL,
                       HUGE_VAL};
    EACH (const Segment, segment, &line->segments) {
        if (segment->sweep * reach > 0 && fabs(reach) > segment->radius + PAST_CENTER)
            return FAIL_AT(shaping->error, key,
                           "%s: it is wider than an arc of radius %s that it goes round", key,
                           figure(segment->radius, 3).text);
        PUSH(shaping->arena, &shape->forms, form_along(shaping, section, segment));
    }
    if (is_closed(line) && contour_is_circle(line)) {
        shape->forms.count = 1;
        shape->forms.items->sweep = 0;
    }
    return true;
}

bool shape_edge_chamfer(const Shaping *shaping, Carving *shape)
{
    return sweep_along(shaping, shape, (Section){-SIZE_OF(WIDTH), 0, SIZE_OF(DEPTH)}, "width");
}

/* A quarter of a circle, unless a width or a depth makes it less. */
static bool round_along(const Shaping *shaping, Carving *shape, bool hollow)
{
    double radius = SIZE_OF(RADIUS), width = SIZE_OF(WIDTH) > 0 ? SIZE_OF(WIDTH) : radius,
           depth = SIZE_OF(DEPTH) > 0 ? SIZE_OF(DEPTH) : radius, chord = hypot(width, depth);
    double most = atan2(lesser(width, depth), greater(width, depth)),
           least_radius = chord / 2 / sin(most);
    if (radius < 0.99 * least_radius)
        return FAIL_AT(shaping->error, "radius",
                       "radius: it must be at least %s mm, to span that width and depth",
                       figure(least_radius, 3).text);
    double sweep = 2 * lesser(most, asin(chord / 2 / radius));
    return sweep_along(shaping, shape,
                       hollow ? (Section){0, width, depth, sweep}
                              : (Section){-width, 0, depth, -sweep},
                       SIZE_OF(WIDTH) > 0 ? "width" : "radius");
}

bool shape_edge_fillet(const Shaping *shaping, Carving *shape)
{
    return round_along(shaping, shape, false);
}

bool shape_edge_cove(const Shaping *shaping, Carving *shape)
{
    return round_along(shaping, shape, true);
}
