#include "core/view/sight.h"
#include "core/weld/figure.h"
#include "core/weld/order.h"
#include "core/weld/position.h"
#include "core/weld/procedure.h"
#include "core/weld/robot.h"
#include "core/weld/subassembly.h"

const Link *focus_link(const Job *job, Focus focus)
{
    /* By its plates where a row names them, since the uses of a sub-assembly share their records.
     */
    if (focus.parts[1])
        return assembly_link(job, focus.parts[0], focus.parts[1]);
    if (focus.schema == &joint_schema)
        return assembly_joint(job, focus.id);
    const Groove *groove =
        focus.schema == &groove_schema ? job_record(job, &groove_schema, focus.id) : NULL;
    return groove ? assembly_joint(job, groove->joint) : NULL;
}

bool focus_is_weld(Focus focus)
{
    return string_equal(focus.table, "welds") || string_equal(focus.table, "settings") ||
           string_equal(focus.table, "consumption");
}

void scene_add_seam(Arena *arena, Scene *scene, const Seam *seam)
{
    Trace trace = {0};
    EACH (const Station, station, &seam->stations)
        PUSH(arena, &trace, station->at);
    PUSH(arena, &scene->traces, trace);
}

static void add_callout(Arena *arena, Scene *scene, Vec3 at, const char *text, bool marked)
{
    PUSH(arena, &scene->callouts, (Callout){at, string_copy(arena, text), marked});
}

static void add_roll_names(Arena *arena, Scene *scene, const Member *member, int chosen)
{
    const Roll *roll = &member->blank.sheet.roll;
    const Frame *frame = &member->piece.frame;
    add_callout(arena, scene, frame->origin, "A", chosen == 0);
    add_callout(arena, scene, step3(frame->origin, frame->z, roll->length), "C", chosen == 2);
    add_callout(arena, scene,
                frame_point(frame, roll_wall(roll, 0, roll->slant / 2, roll->thickness).origin),
                "seam", chosen == 1 || chosen == 3);
}

static void add_edge_letters(Arena *arena, Scene *scene, const Member *member, int chosen)
{
    enum {
        MOST_LETTERS = 26
    };
    if (member->blank.sheet.form == SHEET_ROLLED) {
        add_roll_names(arena, scene, member, chosen);
        return;
    }
    for (int i = 0; i < (int)member->blank.datums.count; i++) {
        const Datum *datum = &member->blank.datums.items[i];
        Vec2 middle = step2(step2(datum->start, datum->along, datum->length / 2),
                            left2(datum->along), datum->crown);
        if (i == chosen || member->blank.datums.count <= MOST_LETTERS)
            add_callout(arena, scene, member_point(member, lift(middle, member->piece.height / 2)),
                        letter_text(i).text, i == chosen);
    }
}

static void add_leg_numbers(Arena *arena, Scene *scene, const Member *member, int chosen)
{
    for (size_t i = 0; i < member->blank.sheet.legs.count; i++) {
        const Leg *leg = &member->blank.sheet.legs.items[i];
        Vec3 middle = frame_point(
            &leg->frame, lift(box2_center(leg->region.items[0].bounds), member->piece.height / 2));
        add_callout(arena, scene, frame_point(&member->piece.frame, middle),
                    string_printf(arena, "leg %zu", i + 1), (int)i + 1 == chosen);
    }
}

static void add_face_names(Arena *arena, Scene *scene, const Member *member, Face chosen)
{
    Box2 bounds = member->blank.profile.items[0].bounds;
    const Sheet *sheet = &member->blank.sheet;
    bool rolled = sheet->form == SHEET_ROLLED;
    double clear = rolled ? sheet->roll.radius / 2 : 0.12 * length2(box2_size(bounds));
    Vec2 middle =
        rolled ? roll_blank_point(&sheet->roll, 0, sheet->roll.slant / 2) : box2_center(bounds);
    for (Face face = FACE_TOP; face <= FACE_BOTTOM; face++) {
        Vec3 at = lift(middle, face == FACE_TOP ? member->piece.height + clear : -clear);
        add_callout(arena, scene, member_point(member, at), faces[face].word, face == chosen);
    }
}

static void mark_link(Arena *arena, Scene *scene, const Job *job, const Link *link, Focus focus)
{
    const Seam *weld = NULL;
    if (focus_is_weld(focus) && assembly_weld(job, focus.id, &weld)) {
        scene_add_seam(arena, scene, weld);
        return;
    }
    EACH (const Seam, seam, focus.schema == &groove_schema ? &link->welds : &link->contact.seams)
        scene_add_seam(arena, scene, seam);
    if (focus.schema == &groove_schema && string_equal(focus.field, "edge"))
        add_edge_letters(arena, scene, link->plate, link->groove->edge);
}

/* Letters and numbers for the field of a joint that the user is at. */
static void name_parts(Arena *arena, Scene *scene, const Link *link, const char *field)
{
    const Joint *joint = link->joint;
    bool along_tube = string_equal(field, "around") || string_equal(field, "center-line") ||
                      string_equal(field, "shear");
    if (string_equal(field, "onto-edge") || (along_tube && joint_is_tubular(joint)))
        add_edge_letters(arena, scene, link->onto, along_tube ? NO_EDGE : joint->onto_edge);
    else if (string_equal(field, "edge") || string_equal(field, "spin"))
        add_edge_letters(arena, scene, link->plate, joint->edge);
    else if (string_equal(field, "face"))
        add_face_names(arena, scene, link->onto, joint->face);
    else if (string_equal(field, "onto-leg"))
        add_leg_numbers(arena, scene, link->onto, (int)joint->onto_leg.value);
    else if (string_equal(field, "leg"))
        add_leg_numbers(arena, scene, link->plate, (int)joint->leg.value);
}

/* While a plate is being shaped, it is shown alone. NULL at other times. */
static const Member *being_shaped(const Job *job, Focus focus)
{
    const Bend *bend =
        focus.schema == &bend_schema ? job_record(job, &bend_schema, focus.id) : NULL;
    const Field *field = focus.schema == &plate_schema && focus.field
                             ? fields_find(&plate_schema.fields, focus.field)
                             : NULL;
    if (bend)
        return assembly_member(job, bend->plate);
    return field && field->offset < offsetof(Plate, plane) ? assembly_member(job, focus.id) : NULL;
}

static Scene scene_of_one(Arena *arena, const Job *job, const Member *member)
{
    Scene scene = {0};
    PUSH(arena, &scene.bodies, (Body){member_solid(job, member), 1});
    add_leg_numbers(arena, &scene, member, 0);
    if (member->blank.sheet.form == SHEET_ROLLED)
        add_roll_names(arena, &scene, member, NO_EDGE);
    return scene;
}

static void turn_scene(Arena *arena, Scene *scene, Frame turn)
{
    EACH (Body, body, &scene->bodies) {
        Piece *piece = arena_clone(arena, body->pieces, sizeof *piece);
        piece->frame = frame_compose(&turn, &piece->frame);
        body->pieces = piece;
    }
    EACH (Trace, trace, &scene->traces)
        EACH (Vec3, point, trace)
            *point = frame_point(&turn, *point);
    EACH (Callout, callout, &scene->callouts)
        callout->at = frame_point(&turn, callout->at);
}

/* As the welder finds it on the bench. */
static Scene scene_of_work(Arena *arena, const Job *job, Focus focus)
{
    Scene scene = string_equal(focus.table, "order") ? order_scene(arena, job, focus.id)
                                                     : access_scene(arena, job, focus.id);
    turn_scene(arena, &scene, set_down_turn(arena, job, 0));
    return scene;
}

/* How many of the points halfway from its middle to its corners the eye meets. */
static int points_in_sight(Arena *arena, const Scene *scene, const Camera *camera,
                           const Member *member)
{
    enum {
        MOST_POINTS = 8
    };
    Frame axes = camera_axes(camera);
    Sight *sight = sight_new(arena, scene, &(Outlook){axes});
    Vec2 middle = box2_center(member->blank.profile.items[0].bounds);
    int seen = 0;
    for (size_t i = 0; i < MIN(member->blank.datums.count, MOST_POINTS); i++) {
        Vec2 on_blank = between2(middle, member->blank.datums.items[i].start, 0.5);
        Vec3 point = member_point(member, lift(on_blank, member->piece.height / 2));
        const Body *body = sight_look(sight, flat(frame_local_point(&axes, point))).body;
        seen += body && body->pieces == &member->piece;
    }
    return seen;
}

/* A plate that is being set is looked at from behind, if others hide most of it from the front. */
static void look_for(Arena *arena, Scene *scene, const Member *member)
{
    const Camera behind = {FROM_ISO, .turn = 180};
    if (!member || !member_is_flat(member))
        return;
    int from_front = points_in_sight(arena, scene, &scene->camera, member);
    if (2 * (size_t)from_front <= member->blank.datums.count &&
        points_in_sight(arena, scene, &behind, member) > from_front)
        scene->camera = behind;
}

Scene weldment_scene(Arena *arena, const Job *job, Focus focus)
{
    if (string_equal(focus.table, "order") || string_equal(focus.table, "access"))
        return scene_of_work(arena, job, focus);
    Scene scene = {0};
    const Member *alone = being_shaped(job, focus);
    const Link *link = string_equal(focus.table, "tree") ? NULL : focus_link(job, focus);
    if (string_equal(focus.table, "poses"))
        return pose_scene(arena, job, focus.id);
    if (alone)
        return scene_of_one(arena, job, alone);
    if (link)
        mark_link(arena, &scene, job, link, focus);
    if (link && focus.schema == &joint_schema && link->joint->fit == FIT_MEASURED)
        name_parts(arena, &scene, link, focus.field);
    if (focus.schema == &plate_schema)
        focus.parts[0] = focus.id, focus.parts[1] = 0;
    if (link && focus.field && !scene.traces.count)
        focus.parts[0] = member_id(link->plate);
    EACH (const Member, member, &assembly_of(job)->members) {
        int id = member_id(member);
        /* Plates that wait for their joints would only crowd a picture of another's. */
        if (link && member->laid_aside && !link->plate->laid_aside && member != link->onto)
            continue;
        bool in_unit = focus.schema == &subassembly_schema && focus.id &&
                       subassembly_is_in(job, member->plate->subassembly, focus.id);
        bool marked =
            !scene.traces.count && (id == focus.parts[0] || id == focus.parts[1] || in_unit);
        PUSH(arena, &scene.bodies,
             (Body){member_solid(job, member), 1, string_printf(arena, "%d", id), marked});
    }
    if (focus.field && (link || focus.schema == &plate_schema))
        look_for(arena, &scene, link ? link->plate : assembly_member(job, focus.id));
    if (string_equal(focus.table, "set-down"))
        turn_scene(arena, &scene, set_down_turn(arena, job, focus.id));
    else if (focus.schema == &procedure_schema)
        turn_scene(arena, &scene, set_down_turn(arena, job, 0));
    return scene;
}
