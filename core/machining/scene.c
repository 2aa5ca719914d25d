#include "core/machining/scene.h"

#include "core/format/blueprint.h"
#include "core/job/shop.h"
#include "core/machining/face_tables.h"
#include "core/machining/hole_table.h"
#include "core/machining/tables.h"
#include "core/view/sight.h"

/* In degrees: from the isometric viewpoint to the one as far below. */
#define TILT_UNDER (-60.0)
#define TILT_OVER_CUT 30.0
#define LEANING 0.3
#define SLANT_COST 0.01
#define DASH_SHARE 0.3
#define CLEAR_OF_FACE 0.01

/* The isometric view that shows a face with this normal. */
static Camera facing(Vec3 normal)
{
    bool behind = fabs(normal.z) < LEANING && normal.x < normal.y;
    return (Camera){FROM_ISO, behind ? 180 : 0, normal.z <= -LEANING ? TILT_UNDER : 0};
}

static bool is_hidden(Arena *arena, const Scene *scene, Vec3 point, Vec3 normal)
{
    Frame axes = camera_axes(&scene->camera);
    Sight *sight = sight_new(arena, scene, &(Outlook){axes});
    point = frame_local_point(&axes, step3(point, normal, CLEAR_OF_FACE));
    return sight_look(sight, flat(point)).nearness > point.z;
}

/* The middle of its mouth, with z out of the material, in the set's coordinates. */
static Frame mouth_of(const Node *atomic, const Instance *place)
{
    Frame frame = frame_compose(&atomic->workpiece->frame, &place->frame);
    const Profile *mouth = &place->carving->mouth;
    Vec2 middle = mouth->count ? box2_center(mouth->items->bounds) : vec2(0, 0);
    frame.origin = frame_point(&frame, lift(middle, greater(0, -place->carving->depth)));
    return frame;
}

/* Through the nearest place, and at a slant where others lie behind that. Gives how ill that suits:
 * first for how far their axes leave the plane, and then for the slant. */
static double cut_places(const Node *atomic, Camera *camera)
{
    Frame axes = camera_axes(camera);
    double nearest = -HUGE_VAL, farthest = HUGE_VAL, leaning = 0;
    Vec3 out = {0};
    EACH (const Instance, place, &atomic->instances) {
        Frame mouth = mouth_of(atomic, place);
        double near = dot3(step3(mouth.origin, mouth.z, -fabs(place->carving->depth) / 2), axes.z);
        if (near > nearest + SAME_POINT) {
            nearest = near;
            out = mouth.z;
        }
        farthest = lesser(farthest, near);
        leaning = fabs(dot3(out, axes.z));
    }
    bool in_line = nearest - farthest < SAME_POINT;
    camera->section_at = nearest * component(axes.z, (int)camera->section - SECTION_X);
    camera->tilt = in_line                                                    ? 0
                   : dot3(out, axes.y) < -LEANING || camera->from == FROM_TOP ? -TILT_OVER_CUT
                                                                              : TILT_OVER_CUT;
    return leaning + (in_line ? 0 : SLANT_COST);
}

static Camera cutting(const Node *atomic)
{
    static const struct {
        Viewpoint from;
        SectionAxis section;
    } cuts[] = {{FROM_FRONT, SECTION_Y}, {FROM_SIDE, SECTION_X}, {FROM_TOP, SECTION_Z}};
    Camera best = {0};
    double least = HUGE_VAL;
    for (size_t i = 0; i < COUNT_OF(cuts); i++) {
        Camera camera = {cuts[i].from, .section = cuts[i].section};
        double cost = cut_places(atomic, &camera);
        if (cost < least - SAME_POINT) {
            least = cost;
            best = camera;
        }
    }
    return best;
}

static void add_trace(Arena *arena, Scene *scene, Vec3 from, Vec3 to)
{
    Trace trace = {0};
    PUSH(arena, &trace, from);
    PUSH(arena, &trace, to);
    PUSH(arena, &scene->traces, trace);
}

/* So that a place is found even where it is hidden, cut away, or too small to have lines. A
 * hole has a dot, and any other a dash along its rim. */
static void point_out_places(Arena *arena, Scene *scene, const Node *atomic)
{
    EACH (const Instance, place, &atomic->instances) {
        Frame frame = frame_compose(&atomic->workpiece->frame, &place->frame);
        const Profile *mouth = &place->carving->mouth;
        Vec2 ends[2] = {0};
        for (int i = 0; i < 2 && mouth->count && node_type(atomic)->category != CATEGORY_HOLE; i++)
            ends[i] = segment_point(mouth->items->segments.items, 0.5 + (i - 0.5) * DASH_SHARE);
        add_trace(arena, scene, frame_point(&frame, lift(ends[0], 0)),
                  frame_point(&frame, lift(ends[1], 0)));
    }
}

static void trace_face(Arena *arena, Scene *scene, const Workpiece *workpiece, const FaceNode *face)
{
    EACH (const GraphArc, arc, &face->arcs) {
        Trace trace = {0};
        EACH (const Vec3, point, &arc->edge->points)
            PUSH(arena, &trace, frame_point(&workpiece->frame, *point));
        PUSH(arena, &scene->traces, trace);
    }
}

static void mark_face(Arena *arena, Scene *scene, const Workpiece *workpiece, const FaceNode *face)
{
    for (size_t i = 0; i < scene->bodies.count; i++)
        scene->bodies.items[i].label = NULL;
    scene->camera = facing(face->faces.items[0]->normal);
    trace_face(arena, scene, workpiece, face);
}

/* As the hole table sees it. */
static Camera square_on(Side side)
{
    static const Viewpoint viewpoints[SIDE_COUNT] = {
        [ON_TOP_SIDE] = FROM_TOP,   [ON_BOTTOM_SIDE] = FROM_BOTTOM, [ON_FRONT_SIDE] = FROM_FRONT,
        [ON_BACK_SIDE] = FROM_BACK, [ON_LEFT_SIDE] = FROM_LEFT,     [ON_RIGHT_SIDE] = FROM_SIDE};
    return (Camera){viewpoints[side], side == ON_BOTTOM_SIDE ? 180 : 0};
}

static Side side_facing(Vec3 normal)
{
    if (fabs(normal.z) >= greater(fabs(normal.x), fabs(normal.y)))
        return normal.z > 0 ? ON_TOP_SIDE : ON_BOTTOM_SIDE;
    if (fabs(normal.y) >= fabs(normal.x))
        return normal.y > 0 ? ON_BACK_SIDE : ON_FRONT_SIDE;
    return normal.x > 0 ? ON_RIGHT_SIDE : ON_LEFT_SIDE;
}

/* In a feature's form, the fields from x on say where it lies on its face. */
static bool places_feature(const char *key)
{
    const Field *field = key ? fields_find(&feature_schema.fields, key) : NULL;
    return field && field >= fields_find(&feature_schema.fields, "x");
}

static void mark_feature(Arena *arena, Scene *scene, const Node *node, const char *field)
{
    const Node *last = NULL;
    EACH (Node *const, atomic, &node->workpiece->atomics) {
        if ((*atomic == node || (*atomic)->function == node) && (*atomic)->instances.count &&
            node_type(*atomic)->make != shape_stock) {
            point_out_places(arena, scene, *atomic);
            last = *atomic;
        }
    }
    if (!last)
        return;
    Frame mouth = mouth_of(last, last->instances.items);
    scene->camera = facing(mouth.z);
    if (places_feature(field))
        scene->camera = square_on(side_facing(mouth.z));
    else if (node_type(last)->category == CATEGORY_HOLE ||
             is_hidden(arena, scene, mouth.origin, mouth.z))
        scene->camera = cutting(last);
}

static void mark_opening(Arena *arena, Scene *scene, const Opening *opening)
{
    Vec3 at = frame_point(&opening->node->workpiece->frame, opening->at);
    scene->camera = square_on(opening->side);
    add_trace(arena, scene, at, at);
    PUSH(arena, &scene->callouts, (Callout){at, string_printf(arena, "%d", opening->number), true});
}

/* An insert is cut through, and a plate is not. */
static void mark_part(Arena *arena, Scene *scene, Body *body)
{
    bool *marks = NEW_ARRAY(arena, bool, body->piece_count);
    body->marked = marks[0] = true;
    body->marks = marks;
    Box3 box = piece_bounds(body->pieces, &FRAME_IDENTITY);
    Vec3 middle = box3_center(box);
    if (is_hidden(arena, scene, vec3(middle.x, box.low.y, middle.z), vec3(0, -1, 0)))
        scene->camera = (Camera){FROM_FRONT, .section = SECTION_Y, middle.y};
}

static Scene feature_scene(Arena *arena, const Job *job, const Node *node, Focus focus)
{
    Scene scene = {0};
    const Opening *opening =
        string_equal(focus.table, "holes") ? hole_opening(arena, job, focus.id) : NULL;
    Body body = workpiece_likeness(arena, job, node->workpiece);
    body.label = NULL;
    body.marks = opening || node->workpiece->part->solid ? NULL : node_marks(arena, job, node);
    PUSH(arena, &scene.bodies, body);
    FaceNodes faces = opening ? (FaceNodes){0} : original_faces_of(arena, job, node);
    EACH (FaceNode *const, face, &faces)
        trace_face(arena, &scene, node->workpiece, *face);
    if (opening)
        mark_opening(arena, &scene, opening);
    else
        mark_feature(arena, &scene, node, focus.field);
    return scene;
}

Scene set_scene(Arena *arena, const Job *job, Focus focus)
{
    Scene scene = {0};
    const Node *node = set_node(job, focus.schema == &feature_schema ? focus.id : focus.parts[1]);
    if (node)
        return feature_scene(arena, job, node, focus);
    const Workpiece *chosen =
        set_workpiece(job, focus.schema == &part_schema ? focus.id : focus.parts[0]);
    bool in_set = focus.schema == &part_schema || string_equal(focus.table, "parts") ||
                  string_equal(focus.table, "check");
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        if (!chosen || in_set || workpiece == chosen)
            PUSH(arena, &scene.bodies, workpiece_likeness(arena, job, workpiece));
    const FaceNode *face = chosen ? face_in_focus(job, focus) : NULL;
    if (face)
        mark_face(arena, &scene, chosen, face);
    else if (chosen && scene.bodies.count > 1)
        mark_part(arena, &scene, &scene.bodies.items[chosen - set_of(job)->workpieces.items]);
    return scene;
}

bool set_svg(Text *out, const Job *job, Error *error)
{
    size_t count = set_of(job)->workpieces.count;
    if (!count)
        return FAIL(error, "there is nothing to export: %s has no parts yet", job->name);
    Arena *arena = arena_new();
    Scene scene = set_scene(arena, job, (Focus){0});
    Blueprint blueprint = {&scene, SHEET_A3, shop_settings(job)->display,
                           .legend = part_table(arena, job)};
    PUSH(arena, &blueprint.title, job->name);
    PUSH(arena, &blueprint.title, string_printf(arena, "%zu part%s", count, plural(count)));
    blueprint_write(out, &blueprint);
    arena_free(arena);
    return true;
}
