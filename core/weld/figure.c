#include "core/weld/figure.h"

#include "core/job/shop.h"
#include "core/weld/links.h"
#include "core/weld/pattern.h"
#include "core/weld/seat.h"
#include "core/weld/section.h"

#include <string.h>

/* The plate beneath with the joint's edge level at the bottom, and the new plate's footprint. */
static void draw_plan(Sketch *sketch, const Job *job, const Link *link)
{
    Fitting fitting = link_fitting(link);
    Grip onto = fitting.onto_grip, plate = fitting.plate_grip;
    Vec2 along = onto.datum.along, x = vec2(along.x, -along.y),
         shift = scale2(vec2(dot2(onto.datum.start, along), cross2(along, onto.datum.start)), -1);
    Contour outline =
        contour_moved(sketch->arena, &link->onto->blank.profile.items[0], x, left2(x), shift);
    sketch_contour(sketch, &outline, INK_LINE);

    Frame held = frame_from_axes(lift(onto.datum.start, 0), lift(along, 0), lift(left2(along), 0));
    Frame to_plan = frame_inverse(&held), seat = seat_frame(link->joint, &onto, &plate),
          frame = frame_compose(&to_plan, &seat);
    Vec2 start = flat(frame_point(&frame, lift(plate.datum.start, plate.thickness / 2)));
    Vec2 end =
        step2(start, flat(frame_direction(&frame, lift(plate.datum.along, 0))), plate.datum.length);
    Vec2 aside = scale2(left2(unit2(sub2(end, start))), plate.thickness / 2);
    Vec2 footprint[] = {sub2(start, aside), sub2(end, aside), add2(end, aside), add2(start, aside)};
    sketch_area(sketch, footprint, COUNT_OF(footprint), FILL_HATCH);
    sketch_label(sketch, (SketchLabel){
                             add2(between2(start, end, 0.5), vec2(0, fabs(aside.y))), vec2(0, 1),
                             string_printf(
                                 sketch->arena, end.x < start.x ? "< %d, edge %s" : "%d, edge %s >",
                                 member_id(link->plate), letter_text(link->joint->edge).text),
                             INK_MARKED});
    sketch_label(sketch,
                 (SketchLabel){vec2(onto.datum.length / 2, 0), vec2(0, -1),
                               string_printf(sketch->arena, "%d, edge %s >", member_id(link->onto),
                                             letter_text(link->joint->onto_edge).text),
                               INK_LABEL});
    double share = link->joint->align / 2.0, from = share * onto.datum.length,
           shear = link->joint->shear.value;
    if (shear != 0 && link->joint->mirror != MIRROR_ALONG)
        sketch_dimension(
            sketch,
            (SketchDimension){
                false, from, from + (link->joint->align == FROM_END ? -shear : shear),
                string_copy(sketch->arena,
                            figure_shown(shear, UNIT_LENGTH, shop_settings(job)->display).text)});
    sketch->title =
        string_printf(sketch->arena, "seen on the top face of %d", member_id(link->onto));
}

static bool is_one_of(const char *key, const char *spaced_keys, Arena *arena)
{
    return key && strstr(spaced_keys, string_printf(arena, " %s ", key));
}

static bool joint_figure(Sketch *sketch, const Job *job, const Link *link, const char *field)
{
    if (link->joint->fit != FIT_MEASURED || link->inherited)
        return false;
    bool both_flat = member_is_flat(link->onto) && member_is_flat(link->plate);
    if (string_equal(field, "edge") && member_is_flat(link->plate))
        pattern_draw(sketch, job, link->plate, link->joint->edge);
    else if (both_flat && is_one_of(field, " align shear direction angle ", sketch->arena))
        draw_plan(sketch, job, link);
    else if (!joint_is_tubular(link->joint) &&
             is_one_of(field, " type center-line match lap gap lean ", sketch->arena))
        section_of_joint(sketch, link, shop_settings(job)->display);
    else
        return false;
    return true;
}

bool weldment_figure(Sketch *sketch, const Job *job, Focus focus)
{
    if (focus.schema == &plate_schema)
        return pattern_of_plate(sketch, job, focus);
    if (focus.schema == &hole_schema || focus.schema == &corner_schema)
        return pattern_of_cut(sketch, job, focus);
    if (focus.schema == &bend_schema)
        return pattern_of_bend(sketch, job, focus);
    const Link *link = job->model ? focus_link(job, focus) : NULL;
    if (link && focus.schema == &joint_schema)
        return joint_figure(sketch, job, link, focus.field);
    bool in_section = focus.schema == &groove_schema || focus_is_weld(focus);
    if (!link || !link->groove || !in_section ||
        is_one_of(focus.field, " joint on from to edge ", sketch->arena))
        return false;
    section_of_groove(sketch, link, shop_settings(job)->display);
    return true;
}
