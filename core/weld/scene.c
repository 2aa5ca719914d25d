#include "core/weld/figure.h"

const Link *focus_link(const Job *job, Focus focus)
{
    if (focus.schema == &joint_schema)
        return assembly_joint(job, focus.id);
    const Groove *groove =
        focus.schema == &groove_schema ? job_record(job, &groove_schema, focus.id) : NULL;
    if (groove)
        return assembly_joint(job, groove->joint);
    return focus.schema ? NULL : assembly_link(job, focus.parts[0], focus.parts[1]);
}

static void add_trace(Arena *arena, Scene *scene, const Seam *seam)
{
    Trace trace = {0};
    EACH (const Station, station, &seam->stations)
        PUSH(arena, &trace, station->at);
    PUSH(arena, &scene->traces, trace);
}

static void add_edge_letters(Arena *arena, Scene *scene, const Member *member, int chosen)
{
    for (size_t i = 0; i < member->blank.datums.count; i++) {
        const Datum *datum = &member->blank.datums.items[i];
        Vec3 middle =
            lift(step2(datum->start, datum->along, datum->length / 2), member->piece.height / 2);
        PUSH(arena, &scene->callouts,
             (Callout){frame_point(&member->piece.frame, middle),
                       string_copy(arena, letter_text((int)i).text), (int)i == chosen});
    }
}

static void add_face_names(Arena *arena, Scene *scene, const Member *member, Face chosen)
{
    Box2 bounds = member->blank.profile.items[0].bounds;
    double clear = 0.12 * length2(box2_size(bounds));
    for (Face face = FACE_TOP; face <= FACE_BOTTOM; face++) {
        Vec3 at =
            lift(box2_center(bounds), face == FACE_TOP ? member->piece.height + clear : -clear);
        PUSH(arena, &scene->callouts,
             (Callout){frame_point(&member->piece.frame, at), faces[face].word, face == chosen});
    }
}

static void mark_link(Arena *arena, Scene *scene, const Job *job, const Link *link, Focus focus)
{
    const Seam *weld = NULL;
    if (string_equal(focus.table, "welds") && assembly_weld(job, focus.id, &weld)) {
        add_trace(arena, scene, weld);
        return;
    }
    EACH (const Seam, seam, focus.schema == &groove_schema ? &link->welds : &link->contact.seams)
        add_trace(arena, scene, seam);
    if (string_equal(focus.field, "onto-edge"))
        add_edge_letters(arena, scene, link->onto, link->joint->onto_edge);
    if (string_equal(focus.field, "face"))
        add_face_names(arena, scene, link->onto, link->joint->face);
    if (focus.schema == &groove_schema && string_equal(focus.field, "edge"))
        add_edge_letters(arena, scene, link->plate, link->groove->edge);
}

Scene weldment_scene(Arena *arena, const Job *job, Focus focus)
{
    Scene scene = {0};
    const Link *link = string_equal(focus.table, "tree") ? NULL : focus_link(job, focus);
    if (link)
        mark_link(arena, &scene, job, link, focus);
    if (focus.schema == &plate_schema)
        focus.parts[0] = focus.id, focus.parts[1] = 0;
    if (link && focus.field && !scene.traces.count)
        focus.parts[0] = member_id(link->plate);
    EACH (const Member, member, &assembly_of(job)->members) {
        int id = member_id(member);
        /* Plates that wait for their joints would only crowd a picture of another's. */
        if (link && member->laid_aside && member != link->onto && member != link->plate)
            continue;
        bool marked = !scene.traces.count && (id == focus.parts[0] || id == focus.parts[1]);
        PUSH(arena, &scene.bodies,
             (Body){member_solid(job, member), 1, string_printf(arena, "%d", id), marked});
    }
    return scene;
}
