#include "core/design/scene.h"

#include "core/design/detail.h"
#include "core/design/faults.h"
#include "core/design/mechanism.h"
#include "core/design/tables.h"
#include "core/format/blueprint.h"
#include "core/job/shop.h"

/* In shares of the whole design's size. */
#define THIN 2e-4
#define HOLE_REACH 0.06
#define HAND 0.15
/* In mm, of a design that has no wall. */
#define LEAST_STAGE 100.0

enum {
    CIRCLE_POINTS = 24
};

typedef struct {
    Arena *arena;
    const Job *job;
    Focus focus;
    Scene scene;
    Box3 box; /* round the skeleton */
    double size;
    const Frame *moves; /* of the parts, or NULL */
    Box3 *measured;
    bool is_bare; /* it has no wall yet, so a datum is drawn to see the rest by */
} Staging;

static Frame move_of(const Staging *work, int part)
{
    return work->moves && part
               ? work->moves[shelf_place(job_shelf(work->job, &design_part_schema), part)]
               : FRAME_IDENTITY;
}

static void add_body(Staging *work, const Piece *pieces, size_t count, const char *label, int part)
{
    const Focus *focus = &work->focus;
    Piece *moved = NEW_ARRAY(work->arena, Piece, count);
    Frame move = move_of(work, part);
    for (size_t i = 0; i < count; i++)
        moved[i] = piece_placed(&pieces[i], &move);
    PUSH(work->arena, &work->scene.bodies,
         (Body){moved, count, label, part && (part == focus->parts[0] || part == focus->parts[1])});
}

static void measure(Staging *work, const Form *form, int part)
{
    Frame move = move_of(work, part);
    Piece piece = form_piece(work->arena, form), moved = piece_placed(&piece, &move);
    *work->measured = box3_join(*work->measured, piece_bounds(&moved, &FRAME_IDENTITY));
}

static Vec2 skeleton_extent(const Posed *posed)
{
    return element_is_flat(posed->element) ? vec2(0, 0) : posed_extent(posed);
}

/* A hole has no length, but must be seen. */
static Vec2 drawn_extent(const Staging *work, const Posed *posed)
{
    return posed->element->type == ELEMENT_HOLE ? scale2(vec2(-1, 1), HOLE_REACH * work->size)
                                                : skeleton_extent(posed);
}

/* A line is a very thin rod, and a sheet a very thin plate. */
static void add_alone(Staging *work, const Posed *posed, const Form *detail)
{
    const Element *element = posed->element;
    const Form *form = detail ? detail
                              : posed_form(work->arena, posed, drawn_extent(work, posed), false,
                                           THIN * work->size);
    Piece piece = form_piece(work->arena, form);
    add_body(work, &piece, 1, element_is_line(element) || work->focus.id ? NULL : element->name,
             element->part);
    if (element->type == ELEMENT_HOLE)
        return;
    form =
        detail ? detail : posed_form(work->arena, posed, skeleton_extent(posed), false, SAME_POINT);
    measure(work, form, element->part);
}

/* A datum is shown as far as the design reaches. */
static Box2 sheet_of(const Staging *work, const Posed *posed)
{
    Vec2 half = vec2(posed->mover->sizes[0] / 2, posed->mover->sizes[1] / 2);
    if (posed->element->type != ELEMENT_DATUM)
        return (Box2){scale2(half, -1), half};
    Box2 sheet = box2_empty();
    for (int i = 0; i < 8; i++)
        sheet = box2_with(sheet,
                          flat(frame_local_point(&posed->mover->frame, box3_corner(work->box, i))));
    return sheet;
}

/* Widens the picture to hold it. */
static void hold_datum(Staging *work, const Posed *datum)
{
    Box2 sheet = sheet_of(work, datum);
    Box3 *stage = NEW(work->arena, Box3), flat_box = {lift(sheet.low, 0), lift(sheet.high, 0)};
    *stage = work->scene.stage ? *work->scene.stage : box3_empty();
    for (int i = 0; i < 4; i++)
        *stage = box3_with(*stage, frame_point(&datum->mover->frame, box3_corner(flat_box, i)));
    work->scene.stage = stage;
}

/* As an empty frame, which hides nothing. */
static void add_datum(Staging *work, const Posed *datum)
{
    Box2 sheet = sheet_of(work, datum);
    Profile *profile = NEW(work->arena, Profile);
    double thin = THIN * work->size;
    for (int i = 0; i < 2; i++) {
        Vec2 low = step2(sheet.low, vec2(thin, thin), 10 * i),
             high = step2(sheet.high, vec2(thin, thin), -10 * i);
        Contour edge =
            contour_polygon(work->arena, (Vec2[]){low, {high.x, low.y}, high, {low.x, high.y}}, 4);
        profile_add(work->arena, profile, &edge);
    }
    add_body(work, &(Piece){profile, thin, datum->mover->frame}, 1,
             work->focus.id ? NULL : datum->element->name, 0);
}

/* Names would be in the way of what is marked on an element. */
static void add_solid(Staging *work, const PartSolid *solid)
{
    const DesignPart *part = solid->part;
    add_body(work, solid->pieces.items, solid->pieces.count,
             work->focus.id && !work->focus.parts[0] ? NULL : part->name, part->record.id);
    for (size_t i = 0; i < solid->added; i++)
        measure(work, solid->lumps.items[i].form, part->record.id);
}

/* A focus on a part and nothing more is on that part alone. */
static bool is_shown(const Staging *work, int part)
{
    return work->focus.id || !work->focus.parts[0] || work->focus.parts[0] == part;
}

static void add_elements(Staging *work)
{
    const Job *job = work->job;
    bool skeleton = work->focus.flesh == FLESH_NONE;
    int datums = 0;
    EACH (const PartSolid, solid, &detail_of(job)->solids)
        if (solid->added && !skeleton && is_shown(work, solid->part->record.id))
            add_solid(work, solid);
    EACH (const Posed, posed, &layout_of(job)->posed) {
        const Element *element = posed->element;
        const Form *form = skeleton ? NULL : detail_form(job, posed);
        bool is_in_solid = form && element->part && detail_solid(job, element->part)->added;
        if (work->focus.flesh == FLESH_ONLY || !is_shown(work, element->part))
            continue;
        if (element->type == ELEMENT_DATUM && work->is_bare && !datums++)
            add_datum(work, posed);
        else if (element->type != ELEMENT_DATUM && !is_in_solid)
            add_alone(work, posed, element_cuts(element) ? NULL : form);
    }
}

/* A little toward the eye, or the very sheet or line that it marks would hide it. */
static void add_trace(Staging *work, Trace trace)
{
    EACH (Vec3, point, &trace)
        *point = step3(*point, camera_axes(&work->scene.camera).z, 8 * THIN * work->size);
    PUSH(work->arena, &work->scene.traces, trace);
}

static void trace_round(Staging *work, const Frame *frame, const Vec2 *points, size_t count)
{
    Trace trace = {0};
    for (size_t i = 0; i <= count; i++)
        PUSH(work->arena, &trace, frame_point(frame, lift(points[i % count], 0)));
    add_trace(work, trace);
}

static void trace_line(Staging *work, const Frame *frame, double length)
{
    Trace trace = {0};
    for (int end = -1; end <= 1; end += 2)
        PUSH(work->arena, &trace, frame_point(frame, vec3(0, 0, end * length / 2)));
    add_trace(work, trace);
}

static void trace_circle(Staging *work, const Frame *frame, double radius)
{
    Vec2 points[CIRCLE_POINTS];
    for (int i = 0; i < CIRCLE_POINTS; i++)
        points[i] = turn2(vec2(radius, 0), 2 * M_PI * i / CIRCLE_POINTS);
    trace_round(work, frame, points, CIRCLE_POINTS);
}

static void mark_point(Staging *work, const Frame *frame)
{
    trace_line(work, frame, work->size / 1000);
    PUSH(work->arena, &work->scene.callouts, (Callout){frame->origin, "*", true});
}

static void mark_spot(Staging *work, Operand operand)
{
    const Posed *posed = layout_posed(work->job, operand.element);
    unsigned nature = posed ? spot_nature(posed->element, operand.spot) : 0;
    if (!nature)
        return;
    Site site = layout_spot(work->job, operand);
    Box2 box = sheet_of(work, posed);
    Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    if (posed->element->type == ELEMENT_DATUM)
        hold_datum(work, posed);
    if (nature & IS_POINT)
        mark_point(work, &site.frame);
    else if (nature & IS_LINE)
        trace_line(work, &site.frame,
                   nature & HAS_LENGTH ? site.size : 2 * HOLE_REACH * work->size);
    else if (posed->element->type == ELEMENT_WALL || posed->element->type == ELEMENT_DATUM)
        trace_round(work, &site.frame, corners, COUNT_OF(corners));
    else
        trace_circle(work, &site.frame,
                     greater(posed->mover->sizes[1] / 2 + posed->radius, THIN * work->size));
}

static void letter_edges(Staging *work, int element)
{
    const Posed *posed = layout_posed(work->job, element);
    for (int i = 0; posed && posed->element->type == ELEMENT_WALL && i < 4; i++)
        PUSH(work->arena, &work->scene.callouts,
             (Callout){
                 layout_spot(work->job, (Operand){element, (Spot)(SPOT_EDGE_A + i)}).frame.origin,
                 string_copy(work->arena, letter_text(i).text)});
}

static void mark_element(Staging *work, int id)
{
    const Posed *posed = layout_posed(work->job, id);
    if (!posed)
        return;
    bool is_tube = posed->element->type == ELEMENT_TUBE;
    mark_spot(work, (Operand){id, element_is_line(posed->element) ? SPOT_AXIS
                                  : is_tube                       ? SPOT_START_RIM
                                                                  : SPOT_FACE});
    if (is_tube)
        mark_spot(work, (Operand){id, SPOT_END_RIM});
}

/* In a form, the wall that the user is choosing from has its edges lettered. */
static void mark_constraint(Staging *work, const Constraint *constraint)
{
    const char *field = work->focus.field ? work->focus.field : "";
    int at = string_starts(field, "other") ? 1 : string_starts(field, "third") ? 2 : 0;
    for (int i = 0; i < MOST_SITES; i++)
        mark_spot(work, constraint->operands[i]);
    letter_edges(work, constraint->operands[at].element);
}

/* A list may mark only a dash, which is hard to find without a name by it. */
static void name_element(Staging *work, int id)
{
    const Posed *posed = layout_posed(work->job, id);
    if (posed)
        PUSH(work->arena, &work->scene.callouts,
             (Callout){
                 frame_point(&posed->mover->frame, lift(box2_center(sheet_of(work, posed)), 0)),
                 posed->element->name, true});
}

static bool is_all_round(const Job *job, int part)
{
    EACH (const Posed, posed, &layout_of(job)->posed)
        if (posed->element->part == part && posed->element->type == ELEMENT_WALL)
            return false;
    return true;
}

/* A round part looks the same however it is turned, so it gets a hand like a clock's. */
static void add_hand(Staging *work, const Pairing *driven)
{
    Frame move = move_of(work, driven->other);
    EACH (const Posed, posed, &layout_of(work->job)->posed) {
        const Element *element = posed->element;
        if (element->part != driven->other || element_cuts(element))
            continue;
        Frame frame = frame_compose(&move, &posed->mover->frame);
        Vec2 extent = posed_extent(posed);
        double end = dot3(frame.z, camera_axes(&work->scene.camera).z) > 0 ? extent.y : extent.x;
        Trace hand = {0};
        for (int i = 0; i < 2; i++)
            PUSH(work->arena, &hand, frame_point(&frame, vec3(0, i * HAND * work->size, end)));
        add_trace(work, hand);
        return;
    }
}

static void mark_focus(Staging *work)
{
    const Schema *schema = work->focus.schema;
    const void *record = schema ? job_record(work->job, schema, work->focus.id) : NULL;
    if (record && schema == &constraint_schema) {
        mark_constraint(work, record);
    } else if (record && schema == &connection_schema) {
        mark_element(work, ((const Connection *)record)->element);
        mark_element(work, ((const Connection *)record)->other);
    } else if (schema == &element_schema) {
        mark_element(work, work->focus.id);
        (work->focus.table ? name_element : letter_edges)(work, work->focus.id);
    }
}

/* Parts are marked only where the focus is about whole parts. */
static Focus plain_focus(const Job *job, Focus focus)
{
    const Fault *fault = string_equal(focus.table, "check") ? faults_at(job, focus.id) : NULL;
    if (fault) {
        focus.schema = fault->about.schema;
        focus.id = fault->about.id;
    }
    const Pairing *pairing =
        focus.schema == &motion_schema ? mechanism_pairing(job, focus.id) : NULL;
    if (focus.schema) {
        focus.parts[0] = pairing                               ? pairing->other
                         : focus.schema == &design_part_schema ? focus.id
                                                               : 0;
        focus.parts[1] = 0;
    }
    return focus;
}

static void measure_stage(Staging *work)
{
    work->scene.measured = work->measured = NEW(work->arena, Box3);
    work->box = *work->measured = box3_empty();
    work->is_bare = true;
    EACH (const Posed, posed, &layout_of(work->job)->posed) {
        ElementType type = posed->element->type;
        work->is_bare &= type > ELEMENT_TUBE;
        if (type != ELEMENT_DATUM)
            work->box = box3_join(work->box, posed_bounds(posed, &FRAME_IDENTITY));
    }
    if (work->is_bare)
        work->box = box3_join(work->box, box3_grown((Box3){0}, LEAST_STAGE / 2));
    work->size = length3(box3_size(work->box));
    /* So that a datum across a flat design is more than a line. */
    Vec3 center = box3_center(work->box);
    work->box = box3_join(work->box, box3_grown((Box3){center, center}, work->size / 8));
}

Scene design_scene(Arena *arena, const Job *job, Focus focus)
{
    Staging work = {arena, job, plain_focus(job, focus)};
    const Pairing *driven = focus.way ? mechanism_pairing(job, focus.id) : NULL;
    if (driven)
        work.moves = mechanism_travel(arena, job, driven, focus.way - 1, focus.travel).moves;
    measure_stage(&work);
    add_elements(&work);
    mark_focus(&work);
    if (driven && focus.way <= driven->ways.turn_count && is_all_round(job, driven->other))
        add_hand(&work, driven);
    return work.scene;
}

static bool draw_parts(Arena *arena, Text *out, const Job *job, Error *error)
{
    EACH (const PartSolid, solid, &detail_of(job)->solids)
        if (!solid_check_detailed(arena, solid, error))
            return false;
    Scene scene = design_scene(arena, job, (Focus){.flesh = FLESH_ONLY});
    if (!scene.bodies.count)
        return FAIL(error, "there is nothing to export: no part of %s has material yet", job->name);
    Blueprint blueprint = {&scene, SHEET_A3, shop_settings(job)->display,
                           .legend = design_part_table(arena, job)};
    PUSH(arena, &blueprint.title, job->name);
    blueprint_write(out, &blueprint);
    return true;
}

bool design_svg(Text *out, const Job *job, Error *error)
{
    Arena *arena = arena_new();
    bool drawn = draw_parts(arena, out, job, error);
    arena_free(arena);
    return drawn;
}
