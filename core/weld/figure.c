#include "core/weld/figure.h"

#include "core/job/shop.h"
#include "core/weld/links.h"
#include "core/weld/seat.h"
#include "core/weld/section.h"

#include <string.h>

enum {
    MOST_LETTERS = 26
};

static void add_sizes(Sketch *sketch, const Job *job, Box2 box)
{
    Display display = shop_settings(job)->display;
    Vec2 size = box2_size(box);
    sketch_dimension(
        sketch, (SketchDimension){
                    false, box.low.x, box.high.x,
                    string_copy(sketch->arena, figure_shown(size.x, UNIT_LENGTH, display).text)});
    sketch_dimension(
        sketch, (SketchDimension){
                    true, box.low.y, box.high.y,
                    string_copy(sketch->arena, figure_shown(size.y, UNIT_LENGTH, display).text)});
}

static void add_letter(Sketch *sketch, int edge, Vec2 at, Vec2 away, bool chosen)
{
    const char *text = string_printf(sketch->arena, "%s%s%s", chosen ? "[" : "",
                                     letter_text(edge).text, chosen ? "]" : "");
    sketch_label(sketch, (SketchLabel){at, away, text, chosen ? INK_MARKED : INK_LABEL});
}

static void add_letters(Sketch *sketch, const Blank *blank, int chosen)
{
    bool *lettered = NEW_ARRAY(sketch->arena, bool, blank->datums.count);
    EACH (const Segment, segment, &blank->profile.items[0].segments) {
        int edge = segment->edge;
        if (edge == NO_EDGE || lettered[edge] ||
            (blank->datums.count > MOST_LETTERS && edge != chosen))
            continue;
        lettered[edge] = true;
        add_letter(sketch, edge, segment_point(segment, 0.5), right2(segment_tangent(segment, 0.5)),
                   edge == chosen);
    }
}

static void draw_blank(Sketch *sketch, const Job *job, const Member *member, int chosen)
{
    const Blank *blank = &member->blank;
    add_letters(sketch, blank, chosen);
    add_sizes(sketch, job, blank->profile.items[0].bounds);
    EACH (const Contour, contour, &blank->profile)
        EACH (const Segment, segment, &contour->segments)
            PUSH(sketch->arena, &sketch->lines,
                 (SketchLine){*segment, chosen != NO_EDGE && segment->edge == chosen ? INK_MARKED
                                                                                     : INK_LINE});
    sketch->title = string_printf(sketch->arena, "%s, top face",
                                  plate_label(sketch->arena, job, member_id(member)));
}

/* An outline as far as it has been typed, with the edge that will close it drawn faintly. */
static bool draw_path(Sketch *sketch, const Path *path)
{
    Segments edges;
    Error ignored;
    if (!path->count || !path_segments(sketch->arena, path, &edges, &ignored))
        return false;
    for (size_t i = 0; i < edges.count; i++) {
        const Segment *edge = &edges.items[i];
        bool closing = i + 1 == edges.count && edge->sweep == 0;
        if (!closing || edges.count > 2)
            PUSH(sketch->arena, &sketch->lines,
                 (SketchLine){*edge, closing ? INK_FAINT : INK_LINE});
        if (!closing && edges.count <= MOST_LETTERS)
            add_letter(sketch, edge->edge, segment_point(edge, 0.5),
                       right2(segment_tangent(edge, 0.5)), false);
    }
    const Step *last = LAST(path).kind == STEP_POINT ? &LAST(path) : &LAST(path) - 1;
    sketch_label(sketch,
                 (SketchLabel){vec2(last->x.value, last->y.value), .text = "o", INK_MARKED});
    sketch->title = "the outline so far";
    return true;
}

static bool plate_figure(Sketch *sketch, const Job *job, Focus focus)
{
    const Plate *plate = job_record(job, &plate_schema, focus.id);
    const Field *field = focus.field ? fields_find(&plate_schema.fields, focus.field) : NULL;
    bool about_place = field && field->offset >= offsetof(Plate, plane) &&
                       field->offset < offsetof(Plate, tolerance);
    if (!plate || (about_place && job->model))
        return false;
    if (!job->model || string_equal(focus.field, "points"))
        return draw_path(sketch, &plate->points);
    draw_blank(sketch, job, assembly_member(job, focus.id), NO_EDGE);
    return true;
}

static bool cut_figure(Sketch *sketch, const Job *job, Focus focus)
{
    const Record *cut = job_record(job, focus.schema, focus.id);
    if (!cut)
        return false;
    if (!job->model)
        return focus.schema == &hole_schema && draw_path(sketch, &((const Hole *)cut)->points);
    const Member *member =
        assembly_member(job, MEMBER_OF(int, cut, fields_find(&focus.schema->fields, "plate")));
    draw_blank(sketch, job, member, NO_EDGE);
    if (focus.schema == &hole_schema && !member->plate->mirrored)
        sketch_label(sketch, (SketchLabel){vec2(0, 0), vec2(-1, -1), "0,0", INK_LABEL});
    return true;
}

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
    if (link->joint->fit != FIT_MEASURED)
        return false;
    if (string_equal(field, "edge"))
        draw_blank(sketch, job, link->plate, link->joint->edge);
    else if (is_one_of(field, " align shear direction angle ", sketch->arena))
        draw_plan(sketch, job, link);
    else if (is_one_of(field, " type center-line match lap gap lean ", sketch->arena))
        section_of_joint(sketch, link, shop_settings(job)->display);
    else
        return false;
    return true;
}

bool weldment_figure(Sketch *sketch, const Job *job, Focus focus)
{
    if (focus.schema == &plate_schema)
        return plate_figure(sketch, job, focus);
    if (focus.schema == &hole_schema || focus.schema == &corner_schema)
        return cut_figure(sketch, job, focus);
    const Link *link = job->model ? focus_link(job, focus) : NULL;
    if (link && focus.schema == &joint_schema)
        return joint_figure(sketch, job, link, focus.field);
    bool in_section = focus.schema == &groove_schema || string_equal(focus.table, "welds");
    if (!link || !link->groove || !in_section ||
        is_one_of(focus.field, " joint on from to edge ", sketch->arena))
        return false;
    section_of_groove(sketch, link, shop_settings(job)->display);
    return true;
}
