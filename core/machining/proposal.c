#include "core/machining/proposal.h"

#include "core/machining/placing.h"
#include "core/machining/rim.h"
#include "core/recognize/hollow.h"
#include "core/recognize/report.h"

enum {
    ROUND_DECIMALS = 4,
    FULL_DECIMALS = 9 /* for sizes that must go together exactly, as a V's depth and angle */
};

typedef struct {
    Arena *arena;
    const Workpiece *workpiece;
    int decimals;
    Words words;
} Wording;

static void say(Wording *wording, const char *key, const char *value)
{
    PUSH(wording->arena, &wording->words, (Word){key, value});
}

static void say_number(Wording *wording, const char *key, double value)
{
    say(wording, key, string_copy(wording->arena, figure(value, wording->decimals).text));
}

static Side side_facing(const Wording *wording, Vec3 way, Frame *face)
{
    Side best = ON_TOP_SIDE;
    for (Side side = ON_TOP_SIDE; side < SIDE_COUNT; side++) {
        Frame own = stock_seating(wording->arena, wording->workpiece, side).frame;
        if (side == ON_TOP_SIDE || dot3(own.z, way) > dot3(face->z, way) + NO_ANGLE) {
            best = side;
            *face = own;
        }
    }
    return best;
}

/* Gives the frame that the feature will have: the one wanted, or that with its x reversed. */
static Frame say_place(Wording *wording, Frame wanted)
{
    Frame face = FRAME_IDENTITY;
    say(wording, "side", sides[side_facing(wording, wanted.z, &face)].word);
    Vec3 at = frame_local_point(&face, wanted.origin), z = frame_local_direction(&face, wanted.z);
    double tilt = length2(flat(z)) < 1e-6 ? 0 : atan2(length2(flat(z)), z.z),
           turn = tilt > 0 ? atan2(-z.y, -z.x) : 0;
    Frame turned = frame_rotation(vec3(0, 0, 1), turn),
          tilted = frame_rotation(vec3(0, 1, 0), -tilt);
    Frame leaning = frame_compose(&turned, &tilted);
    leaning = frame_compose(&face, &leaning);
    double spin = atan2(-dot3(wanted.y, leaning.x), dot3(wanted.y, leaning.y));
    say_number(wording, "sunk", -at.z);
    say_number(wording, "x", at.x);
    say_number(wording, "y", at.y);
    say_number(wording, "turn", degrees(tilt > 0 ? turn : spin));
    if (tilt > 0) {
        say_number(wording, "tilt", degrees(tilt));
        say_number(wording, "spin", degrees(spin));
    }
    wanted.x = step3(scale3(leaning.x, cos(spin)), leaning.y, sin(spin));
    return wanted;
}

static void say_sizes(Wording *wording, int index, const Sizes *sizes)
{
    const FeatureType *type = feature_type(index);
    bool through = type->if_through && (sizes->through || !type_parameter(index, DIM_DEPTH));
    say(wording, "type", feature_types[index].word);
    for (const Parameter *parameter = type->parameters; parameter->help; parameter++) {
        double size = sizes->of[parameter->dim];
        if (parameter->dim == DIM_DEPTH && through)
            say(wording, "depth", "through");
        else if (size > 0 || parameter->usual)
            say_number(wording, dim_key(parameter->dim), size);
    }
    if (through || type_runs_across(index))
        say_number(wording, "span", sizes->of[through ? DIM_DEPTH : DIM_LENGTH]);
}

static int catalog_type(const Finding *finding)
{
    static const char *const hollows[OUTLINE_OTHER + 1] = {[OUTLINE_ROUND] = "round-pocket",
                                                           [OUTLINE_ROUND_ENDED] =
                                                               "round-ended-pocket",
                                                           [OUTLINE_HEXAGONAL] = "polygon-pocket"};
    const char *word = feature_classes[finding->type].word;
    if ((finding->type == CLASS_POCKET || finding->type == CLASS_PASSAGE) &&
        hollows[finding->profile])
        word = hollows[finding->profile];
    if (finding->type == CLASS_BOSS && finding->profile == OUTLINE_ROUND)
        word = "round-boss";
    return choice_find(feature_types, word);
}

static Words as_catalogued(Wording wording, const Finding *finding, int type)
{
    Frame frame = finding->frame;
    Sizes sizes = finding->sizes;
    Wording trial = wording;
    sizes.of[DIM_SIDES] = 6;
    /* Only a corner differs from its mirror image. */
    if (feature_type(type)->placed == PLACED_AT_CORNER &&
        dot3(say_place(&trial, frame).x, frame.x) < 0) {
        frame.y = frame.x;
        sizes.of[DIM_LENGTH] = finding->sizes.of[DIM_WIDTH];
        sizes.of[DIM_WIDTH] = finding->sizes.of[DIM_LENGTH];
    }
    say_sizes(&wording, type, &sizes);
    say_place(&wording, frame);
    return wording.words;
}

static const FaceNode *floor_of(const FaceNodes *faces, Vec3 up)
{
    EACH (FaceNode *const, face, faces)
        if (face_is(*face, SURFACE_PLANE) && dot3((*face)->surface.axis, up) > PARALLEL_WAYS)
            return *face;
    return NULL;
}

/* Only walls that close have an outline of their own. Others are left to be cleared by levels. */
static void add_outline(Arena *arena, const Workpiece *workpiece, Finding finding,
                        Proposals *proposals)
{
    bool island = finding.type == CLASS_BOSS;
    Frame *frame = &finding.frame;
    double top = hollow_reach(&finding.faces, frame->z),
           depth = top + hollow_reach(&finding.faces, scale3(frame->z, -1));
    finding.sizes.of[DIM_DEPTH] = finding.sizes.of[DIM_HEIGHT] = depth;
    finding.sizes.through = !floor_of(&finding.faces, frame->z);
    frame->x = cross3(frame->y, frame->z);
    frame->origin =
        step3(frame->origin, frame->z, top - (island ? depth : 0) - dot3(frame->origin, frame->z));
    Segments rim = rim_of_walls(arena, &finding.faces, frame);
    if (rim.count)
        PUSH(arena, proposals,
             outline_proposal(arena, workpiece, island ? "outline-boss" : "outline-pocket",
                              &finding, &rim));
}

/* How far over its walls the chamfer or the fillet at its mouth begins. */
static double broken_mouth(const Finding *finding)
{
    Vec3 up = finding->frame.z;
    double top = dot3(finding->frame.origin, up), rise = 0;
    EACH (FaceNode *const, face, &finding->faces)
        EACH (const GraphArc, arc, &(*face)->arcs)
            if ((face_is(arc->other, SURFACE_CONE) || face_is(arc->other, SURFACE_TORUS)) &&
                arc->bend != ARC_CONCAVE && ways_parallel(arc->other->surface.axis, up))
                rise = greater(rise, face_reach(arc->other, up) - top);
    return rise;
}

Proposals finding_proposals(Arena *arena, const Workpiece *workpiece, const Finding *finding)
{
    Proposals proposals = {0};
    int type = catalog_type(finding);
    bool upright = finding->sizes.of[DIM_DRAFT] == 0 &&
                   (finding->type == CLASS_POCKET || finding->type == CLASS_PASSAGE ||
                    finding->type == CLASS_HOLE || finding->type == CLASS_THROUGH_HOLE);
    double rise = upright ? broken_mouth(finding) : 0;
    if (type >= 0 && rise > 0) {
        Finding raised = *finding;
        raised.frame.origin = step3(raised.frame.origin, raised.frame.z, rise);
        raised.sizes.of[DIM_DEPTH] += rise;
        PUSH(arena, &proposals, plain_proposal(arena, workpiece, &raised));
    }
    if (type >= 0) {
        PUSH(arena, &proposals, plain_proposal(arena, workpiece, finding));
        PUSH(arena, &proposals,
             as_catalogued((Wording){arena, workpiece, FULL_DECIMALS}, finding, type));
    }
    add_outline(arena, workpiece, *finding, &proposals);
    return proposals;
}

Words plain_proposal(Arena *arena, const Workpiece *workpiece, const Finding *finding)
{
    return as_catalogued((Wording){arena, workpiece, ROUND_DECIMALS}, finding,
                         catalog_type(finding));
}

Words outline_proposal(Arena *arena, const Workpiece *workpiece, const char *type,
                       const Finding *finding, const Segments *points)
{
    Wording wording = {arena, workpiece, ROUND_DECIMALS};
    int index = choice_find(feature_types, type);
    Contour line = {*points};
    say_sizes(&wording, index, &finding->sizes);
    if (dot3(say_place(&wording, finding->frame).x, finding->frame.x) < 0) {
        line = contour_moved(arena, &line, vec2(-1, 0), vec2(0, 1), vec2(0, 0));
        line = contour_reversed(arena, &line);
    }
    say(&wording, "points", rim_path(arena, &line.segments, feature_type(index)->chained));
    return wording.words;
}

Frame proposal_view(Arena *arena, const Workpiece *workpiece, Vec3 way)
{
    Frame face = FRAME_IDENTITY;
    side_facing(&(Wording){arena, workpiece}, way, &face);
    way = axis_of(way) >= 0 ? face.z : way;
    Vec3 x = unit3(cross3(face.y, way));
    return (Frame){x, cross3(way, x), way, step3(face.origin, way, -dot3(face.origin, way))};
}

Words face_proposal(Arena *arena, const Workpiece *workpiece, const FaceNode *face)
{
    Wording wording = {arena, workpiece, ROUND_DECIMALS};
    FaceNode copy = *face, *only = &copy;
    const Surface *surface = &face->surface;
    bool bore = face_is(face, SURFACE_CYLINDER) && surface->hollow;
    Vec3 up = bore ? scale3(surface->axis, surface->axis.z < 0 ? -1 : 1) : vec3(0, 0, 1);
    Vec3 at = bore || !face->arcs.count ? surface->origin : box3_center(face->box);
    double top = face_reach(face, up);
    say(&wording, "type", bore ? "hole" : "pocket");
    say(&wording, "part", string_copy(arena, workpiece->part->name));
    say(&wording, "faces", faces_text(arena, &(FaceNodes){&only, 1}, " "));
    if (bore) {
        say_number(&wording, "diameter", 2 * surface->radius);
        say_number(&wording, "depth", top + face_reach(face, scale3(up, -1)));
    }
    say_place(&wording, (Frame){.y = unit3(cross3(up, axis_way(fabs(up.x) > 0.9))),
                                up,
                                step3(at, up, top - dot3(at, up))});
    return wording.words;
}
