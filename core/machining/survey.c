#include "core/machining/survey.h"

#include "core/machining/charts.h"
#include "core/machining/shaping.h"

#define SQUARE_ON 1e-6

enum {
    ROUND_BAR_STEPS = 720
};

static Box3 cut_bounds(const Cut *cut)
{
    const Thread *thread = cut->node->sizes.thread;
    Box3 box = box3_empty();
    for (size_t i = 0; i < cut->place->forms->count; i++)
        box = box3_join(box, piece_bounds(&cut->pieces[i], &FRAME_IDENTITY));
    return box3_grown(box, thread ? (thread->diameter - thread->tap_drill) / 2 : 0);
}

Survey survey_make(Arena *arena, const Job *job, const Workpiece *workpiece)
{
    const Piece *stock = workpiece_body(job, workpiece)->pieces, *next = stock + 1;
    Survey survey = {arena, workpiece, stock, piece_bounds(stock, &FRAME_IDENTITY),
                     .work = {arena}};
    Nodes order = workpiece_order(arena, job, workpiece);
    LIST(Box3) boxes = {0};
    EACH (Node *const, node, &order) {
        EACH (const Instance, place, &(*node)->instances) {
            if (!place->forms->count)
                continue;
            Cut cut = {*node, place, frame_compose(&workpiece->frame, &place->frame), next};
            cut.box = cut_bounds(&cut);
            PUSH(arena, &survey.cuts, cut);
            PUSH(arena, &boxes, cut.box);
            next += place->forms->count;
        }
    }
    survey.tree = boxtree_build(arena, boxes.items, boxes.count);
    return survey;
}

const Spans *survey_steel(Survey *survey, Ray ray, Sparing *spares, const Cut *subject)
{
    survey->spans.count = 0;
    piece_apply(&survey->work, survey->stock, ray, &survey->spans);
    if (!survey->spans.count)
        return &survey->spans;
    boxtree_along(survey->arena, survey->tree, ray, &survey->along);
    EACH (const size_t, index, &survey->along) {
        const Cut *cut = &survey->cuts.items[*index];
        size_t count = spares && spares(cut, subject) ? 0 : cut->place->forms->count;
        for (size_t i = 0; i < count; i++)
            piece_apply(&survey->work, &cut->pieces[i], ray, &survey->spans);
    }
    return &survey->spans;
}

bool cut_serves(const Cut *cut, const char *types)
{
    const Node *function = cut->node->function;
    return function && list_holds(types, feature_types[function->type].word);
}

bool cut_descends(const Cut *cut, const Cut *other)
{
    const Instance *above = cut->place->on;
    while (above && above != other->place)
        above = above->on;
    return above != NULL;
}

bool cut_holds(Survey *survey, const Cut *cut, Vec3 point)
{
    survey->spans.count = 0;
    for (size_t i = 0; i < cut->place->forms->count; i++) {
        Piece solid = cut->pieces[i];
        solid.subtracted = false;
        piece_apply(&survey->work, &solid, (Ray){point, cut->frame.z}, &survey->spans);
    }
    EACH (const Span, span, &survey->spans)
        if (span->enter.distance < HAIR && span->leave.distance > -HAIR)
            return true;
    return false;
}

double cut_offset(const Cut *cut, const Cut *other)
{
    Vec3 mouth = frame_local_point(&other->frame, cut->frame.origin),
         end = frame_local_point(&other->frame, cut_point(cut, cut->place->carving->depth));
    return greater(length2(flat(mouth)), length2(flat(end)));
}

/* Its floor, which for an island is its top, with a hole for each island that stands there. */
static Profile bare_floor(Survey *survey, const Cut *cut)
{
    Profile floor = cut->place->carving->floor;
    Frame back = frame_inverse(&cut->frame);
    Indexes near = {0};
    UNSHARE(survey->arena, &floor);
    boxtree_near(survey->arena, survey->tree, box3_grown(cut->box, HAIR), &near);
    EACH (const size_t, index, &near) {
        const Cut *island = &survey->cuts.items[*index];
        Frame on = frame_compose(&back, &island->frame);
        if (!node_is_island(island->node) || island->place->on != cut->place ||
            on.z.z < 1 - SQUARE_ON)
            continue;
        Contour foot = contour_moved(survey->arena, island->place->carving->mouth.items, flat(on.x),
                                     flat(on.y), flat(on.origin));
        if (floor.count)
            profile_add(survey->arena, &floor, &foot);
    }
    return floor;
}

static bool lies_at(const Cut *cut, const Convex *facet, double depth)
{
    for (size_t i = 0; i < COUNT_OF(facet->corners); i++)
        if (fabs(frame_local_point(&cut->frame, frame_point(&facet->frame, facet->corners[i])).z +
                 depth) > SAME_POINT)
            return false;
    return true;
}

static void add_skin(Survey *survey, Cut *cut, const Profile *floor)
{
    const Carving *carving = cut->place->carving;
    Convexes skin = {0};
    EACH (const Form, form, &carving->forms)
        convexes_of_skin(survey->arena, form, &cut->frame, &skin);
    EACH (const Convex, facet, &skin)
        if (!lies_at(cut, facet, 0) && !lies_at(cut, facet, carving->depth))
            PUSH(survey->arena, &cut->air, *facet);
    Frame level = cut->frame;
    level.origin = cut_point(cut, carving->depth);
    convexes_of_profile(survey->arena, floor, &level, 0, &cut->air);
}

static void add_thread(Survey *survey, Cut *cut)
{
    Form *thread = NEW(survey->arena, Form);
    *thread = (Form){FORM_PRISM, profile_circle(survey->arena, cut->node->sizes.thread->diameter),
                     downward_from(0),
                     lesser(thread_length(&cut->node->sizes), cut->place->carving->depth)};
    convexes_of_form(survey->arena, thread, &cut->frame, &cut->air);
}

/* Convex solids that lie in the air that it makes, and reach all the faces that it leaves. For an
 * island those are its walls and its top. */
static const Convexes *cut_air(Survey *survey, Cut *cut)
{
    if (cut->air.count)
        return &cut->air;
    Profile floor =
        cut->node->children.count ? bare_floor(survey, cut) : cut->place->carving->floor;
    if (node_is_island(cut->node) || floor.count > cut->place->carving->floor.count) {
        add_skin(survey, cut, &floor);
        return &cut->air;
    }
    EACH (const Form, form, cut->place->forms)
        convexes_of_form(survey->arena, form, &cut->frame, &cut->air);
    if (cut->node->sizes.thread)
        add_thread(survey, cut);
    return &cut->air;
}

Nearness cuts_wall(Survey *survey, Cut *a, Cut *b, double within)
{
    Nearness least = {HUGE_VAL};
    const Convexes *ours = cut_air(survey, a), *theirs = cut_air(survey, b);
    EACH (const Convex, other, theirs) {
        if (!box3_meets(box3_grown(a->box, lesser(within, least.distance) + HAIR),
                        convex_bounds(other)))
            continue;
        EACH (const Convex, own, ours) {
            Nearness wall = convex_nearness(own, other);
            least = wall.distance < least.distance ? wall : least;
            if (least.distance == 0)
                return least;
        }
    }
    return least;
}

static void try_face(Survey *survey, Cut *cut, Vec3 out, const char *face, Outside *outside)
{
    double level = piece_reach(survey->stock, out);
    const Convexes *air = cut_air(survey, cut);
    EACH (const Convex, convex, air) {
        Vec3 at = convex_extreme(convex, out);
        if (level - dot3(at, out) < outside->wall.distance)
            *outside = (Outside){{level - dot3(at, out), at}, face};
    }
}

/* Only a hole has to keep clear of the faces beside it. */
static bool must_clear(const Survey *survey, const Cut *cut, Vec3 out)
{
    Vec3 seat = frame_direction(&survey->workpiece->frame, cut->place->seating.frame.z);
    if (!cut_is_hole(cut))
        return dot3(out, seat) < SQUARE_ON - 1;
    return dot3(out, seat) < SQUARE_ON &&
           !(cut->node->sizes.through && dot3(out, cut_point(cut, cut->place->carving->depth)) >
                                             piece_reach(survey->stock, out) - HAIR);
}

Outside cut_outside(Survey *survey, Cut *cut)
{
    static const Vec3 normals[SIDE_COUNT] = {
        [ON_TOP_SIDE] = {0, 0, 1},  [ON_BOTTOM_SIDE] = {0, 0, -1}, [ON_FRONT_SIDE] = {0, -1, 0},
        [ON_BACK_SIDE] = {0, 1, 0}, [ON_LEFT_SIDE] = {-1, 0, 0},   [ON_RIGHT_SIDE] = {1, 0, 0}};
    const Frame *axes = &survey->workpiece->frame;
    bool bar = survey->workpiece->part->stock == STOCK_ROUND;
    Outside outside = {{HUGE_VAL}};
    for (Side side = 0; side < (bar ? ON_FRONT_SIDE : SIDE_COUNT); side++)
        if (must_clear(survey, cut, frame_direction(axes, normals[side])))
            try_face(survey, cut, frame_direction(axes, normals[side]), sides[side].word, &outside);
    bool comes_out = cut->node->sizes.through && fabs(cut->place->seating.frame.z.z) < SQUARE_ON;
    for (int i = 0; bar && !comes_out && i < ROUND_BAR_STEPS; i++) {
        Vec3 out =
            frame_direction(axes, lift(turn2(vec2(1, 0), 2 * M_PI * i / ROUND_BAR_STEPS), 0));
        if (must_clear(survey, cut, out))
            try_face(survey, cut, out, "round side", &outside);
    }
    return outside;
}
