#include "core/machining/layer.h"

#include "core/geom/remnant.h"
#include "core/machining/proposal.h"

/* In mm. */
#define WIDEST_DRILL 32.0
#define NEAR_CORNER 1.0
#define SAME_LINE 1e-3
/* Walls that turn by less are facets of one curve. */
#define SHARP_TURN radians(20)
/* The cosine of the angle within which two walls face each other. */
#define FACING 0.7

typedef struct {
    Bench *bench;
    const Layer *layer;
    bool bulky;
} Cutting;

/* Whether the part stands beside this place of the outline, rather than air or more waste. */
static bool is_wall(const Cutting *cutting, const Segment *segment, double share)
{
    Proof *proof = &cutting->bench->proof;
    const Layer *layer = cutting->layer;
    Vec2 at = step2(segment_point(segment, share), right2(segment_tangent(segment, share)),
                    TRUE_TO + proof->sag);
    return proof_last_metal(proof, (Ray){frame_point(&layer->view, lift(at, 0)), layer->view.z}) >
           layer->floor + SAME_LINE;
}

/* To the wall that faces this one, or HUGE_VAL. */
static double gap_from(const Cutting *cutting, const Profile *outline, const Segment *wall)
{
    Crossings crossings = {0};
    Vec2 from = segment_point(wall, 0.5), across = left2(segment_tangent(wall, 0.5));
    profile_cross(cutting->bench->arena, outline, from, across, &crossings);
    EACH (const Crossing, crossing, &crossings) {
        Vec2 at = step2(from, across, crossing->distance);
        if (crossing->distance > SAME_LINE)
            return dot2(profile_normal(crossing->segment, at), across) > FACING &&
                           is_wall(cutting, crossing->segment,
                                   segment_nearest(crossing->segment, at))
                       ? crossing->distance
                       : HUGE_VAL;
    }
    return HUGE_VAL;
}

/* The radius of the widest cutter that can follow all its walls: 0 for a sharp corner. */
static double tightest_of(const Cutting *cutting, const Profile *outline)
{
    double least = HUGE_VAL;
    const Segment *before = &LAST(&outline->items->segments);
    EACH (const Segment, segment, &outline->items->segments) {
        double turn = segment_turn(before, segment),
               lengths[] = {segment_length(before), segment_length(segment)};
        if (turn > radians(2) &&
            is_wall(cutting, before, greater(0.5, 1 - NEAR_CORNER / lengths[0])) &&
            is_wall(cutting, segment, lesser(0.5, NEAR_CORNER / lengths[1])))
            least = lesser(least, turn > SHARP_TURN ? 0 : greater(lengths[0], lengths[1]) / turn);
        if (is_wall(cutting, segment, 0.5))
            least = lesser(lesser(least, segment->sweep > 0 ? segment->radius : HUGE_VAL),
                           gap_from(cutting, &cutting->layer->outline, segment) / 2);
        before = segment;
    }
    return least;
}

static bool is_box(const Contour *contour)
{
    Vec2 size = box2_size(contour->bounds);
    return contour->segments.count == 4 &&
           size.x * size.y - fabs(contour_area(contour)) < SAME_LINE * length2(size);
}

static Finding finding_at(const Layer *layer, FeatureClass type, Vec2 origin, Vec2 y)
{
    const Frame *view = &layer->view;
    return (Finding){type,
                     .frame = {frame_direction(view, lift(right2(y), 0)),
                               frame_direction(view, lift(y, 0)), view->z,
                               frame_point(view, lift(origin, layer->top))},
                     {{[DIM_DEPTH] = layer->top - layer->floor}, layer->through}};
}

/* By which of its four sides are walls. In each class's own axes, bit 0 is the side at -y, and the
 * others follow anticlockwise. */
static Finding box_finding(const Cutting *cutting, const Contour *box)
{
    static const struct {
        unsigned walls;
        FeatureClass type;
        Vec2 origin; /* in shares of its size, from its center */
        Dim along_x, along_y;
    } classes[] = {{1, CLASS_STEP, {0, 0.5}, DIM_LENGTH, DIM_WIDTH},
                   {1 | 4, CLASS_SLOT, {0, 0}, DIM_LENGTH, DIM_WIDTH},
                   {1 | 8, CLASS_BLIND_STEP, {0.5, 0.5}, DIM_LENGTH, DIM_WIDTH},
                   {1 | 2 | 8, CLASS_BLIND_SLOT, {0, 0.5}, DIM_WIDTH, DIM_LENGTH},
                   {15, CLASS_POCKET, {0, 0}, DIM_LENGTH, DIM_WIDTH}};
    const Segment *edges = box->segments.items;
    unsigned walls = 0;
    for (int i = 0; i < 4; i++)
        walls |= (unsigned)is_wall(cutting, &edges[i], 0.5) << i;
    for (int first = 0; first < 4; first++, walls = (walls >> 1 | walls << 3) & 15) {
        for (size_t i = 0; i < COUNT_OF(classes); i++) {
            Vec2 x = segment_tangent(&edges[first], 0),
                 size = {segment_length(&edges[first]), segment_length(&edges[(first + 1) % 4])};
            x = vec2(round(x.x), round(x.y));
            if (classes[i].walls != walls)
                continue;
            Finding finding =
                finding_at(cutting->layer, classes[i].type,
                           step2(step2(box2_center(box->bounds), x, classes[i].origin.x * size.x),
                                 left2(x), classes[i].origin.y * size.y),
                           left2(x));
            finding.sizes.of[classes[i].along_x] = size.x;
            finding.sizes.of[classes[i].along_y] = size.y;
            return finding;
        }
    }
    return (Finding){0};
}

static bool is_ring(const Profile *outline)
{
    return outline->count == 2 && contour_is_circle(outline->items) &&
           contour_is_circle(&outline->items[1]) &&
           distance2(box2_center(outline->items->bounds), box2_center(outline->items[1].bounds)) <
               SAME_LINE;
}

static bool is_walled_in(const Cutting *cutting, const Contour *rim)
{
    EACH (const Segment, segment, &rim->segments)
        if (!is_wall(cutting, segment, 0.5))
            return false;
    return true;
}

/* Of a box whose four corners are rounded alike; or else 0. */
static double corner_radius(const Contour *rim)
{
    Vec2 size = box2_size(rim->bounds);
    double radius = 0;
    int corners = 0;
    EACH (const Segment, segment, &rim->segments) {
        Vec2 way = segment_tangent(segment, 0);
        radius = radius > 0 ? radius : segment->radius;
        corners += segment->sweep != 0;
        if (fabs(way.x * way.y) > NO_ANGLE ||
            (segment->sweep != 0 &&
             fabs(segment->sweep - M_PI_2) + fabs(segment->radius - radius) > SAME_LINE))
            return 0;
    }
    double lost = size.x * size.y - contour_area(rim);
    return corners == 4 && fabs(lost - (4 - M_PI) * radius * radius) < SAME_LINE * length2(size)
               ? radius
               : 0;
}

static Finding pocket_finding(const Layer *layer, const Contour *rim)
{
    Finding finding = finding_at(layer, layer->through ? CLASS_PASSAGE : CLASS_POCKET,
                                 box2_center(rim->bounds), vec2(0, 1));
    finding.sizes.of[DIM_LENGTH] = box2_size(rim->bounds).x;
    finding.sizes.of[DIM_WIDTH] = box2_size(rim->bounds).y;
    finding.sizes.of[DIM_RADIUS] = corner_radius(rim);
    return finding;
}

/* Of no class, unless the catalog has its shape. */
static Finding plain_finding(const Cutting *cutting, const Profile *outline)
{
    const Contour *rim = outline->items;
    if (is_box(rim) && !cutting->layer->through)
        return box_finding(cutting, rim);
    if (!contour_is_circle(rim))
        return (is_box(rim) || corner_radius(rim) > 0) && is_walled_in(cutting, rim)
                   ? pocket_finding(cutting->layer, rim)
                   : (Finding){0};
    double diameter = 2 * rim->segments.items->radius;
    FeatureClass type = is_ring(outline)          ? CLASS_RING_GROOVE
                        : diameter > WIDEST_DRILL ? CLASS_POCKET
                                                  : CLASS_HOLE;
    Finding finding = finding_at(cutting->layer, type, box2_center(rim->bounds), vec2(0, 1));
    finding.profile = OUTLINE_ROUND;
    finding.sizes.of[DIM_DIAMETER] = diameter;
    finding.sizes.of[DIM_WIDTH] =
        is_ring(outline) ? diameter / 2 - outline->items[1].segments.items->radius : 0;
    return finding;
}

static Words words_for(const Cutting *cutting, const Profile *outline)
{
    const Bench *bench = cutting->bench;
    Finding finding = plain_finding(cutting, outline);
    double tightest = tightest_of(cutting, outline);
    /* A boss makes a wall of a side, but no corners at its ends. */
    bool cornered =
        is_box(outline->items) && finding.type != CLASS_STEP && finding.type != CLASS_SLOT;
    if (finding.type && !(cornered && tightest > TRUE_TO))
        return plain_proposal(bench->arena, bench->workpiece, &finding);
    finding = finding_at(cutting->layer, CLASS_NONE, vec2(0, 0), vec2(0, 1));
    finding.sizes.of[DIM_RADIUS] = isfinite(tightest) ? tightest : 0;
    return outline_proposal(bench->arena, bench->workpiece,
                            tightest > TRUE_TO && !is_walled_in(cutting, outline->items)
                                ? "outline-step"
                                : "outline-pocket",
                            &finding, &outline->items->segments);
}

static void cut_round_boss(const Cutting *cutting, const Profile *outline);

static void cut_piece(const Cutting *cutting, const Profile *outline)
{
    Bench *bench = cutting->bench;
    if (outline->count > 1 && !is_ring(outline)) {
        cut_round_boss(cutting, outline);
        return;
    }
    Trial *trial = trial_if_harmless(bench, words_for(cutting, outline));
    if (!trial || !(cutting->bulky || proof_gains(&bench->proof, &trial->pieces)))
        return;
    trial->name =
        cutting->layer->outline.count > 1 && !cutting->layer->through ? "beside boss 1" : NULL;
    trial_keep(bench, trial, NULL);
}

/* It is parted right across: in front of and behind a square boss, and else through its middle. */
static void cut_round_boss(const Cutting *cutting, const Profile *outline)
{
    const Contour *boss = &outline->items[1];
    Box2 all = outline->items->bounds;
    double middle = box2_center(boss->bounds).y;
    const double lines[] = {all.low.y - 1, is_box(boss) ? boss->bounds.low.y : middle,
                            is_box(boss) ? boss->bounds.high.y : middle, all.high.y + 1};
    for (size_t i = 1; i < COUNT_OF(lines); i++) {
        if (lines[i] == lines[i - 1])
            continue;
        Profiles pieces =
            remnants_within(cutting->bench->arena, outline,
                            (Box2){{all.low.x - 1, lines[i - 1]}, {all.high.x + 1, lines[i]}});
        EACH (const Profile, piece, &pieces)
            if (piece->count < outline->count)
                cut_piece(cutting, piece);
    }
}

void layer_cut(Bench *bench, const Layer *layer, bool bulky)
{
    cut_piece(&(Cutting){bench, layer, bulky}, &layer->outline);
}
