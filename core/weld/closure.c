#include "core/weld/closure.h"

#include "core/geom/clash.h"
#include "core/geom/region.h"

/* An edge of the blank that is still straight once the plate is formed. */
typedef struct {
    Vec3 ends[2][2]; /* on the bottom face and on the top */
    Vec3 along, normal;
    double length;
    int edge;
} StraightEdge;

static bool straight_edge(Formed plate, const Segment *segment, StraightEdge *edge)
{
    for (int i = 0; i < 4; i++)
        edge->ends[i / 2][i % 2] =
            formed_point(plate, lift(i % 2 ? segment->to : segment->from,
                                     i / 2 ? plate.blank->sheet.thickness : 0));
    edge->along = unit3(sub3(edge->ends[0][1], edge->ends[0][0]));
    edge->normal = unit3(sub3(edge->ends[1][0], edge->ends[0][0]));
    edge->length = segment_length(segment);
    edge->edge = segment->edge;
    return fabs(distance3(edge->ends[0][0], edge->ends[0][1]) - edge->length) < 1e-4;
}

static void add_self_butt(Arena *arena, const StraightEdge *a, const StraightEdge *b, double reach,
                          Contact *contact)
{
    Vec3 apart = sub3(b->ends[0][1], a->ends[0][0]);
    double offset = dot3(apart, a->along), from = greater(0, offset),
           to = lesser(a->length, offset + b->length);
    double gap = dot3(apart, cross3(a->along, a->normal));
    if (dot3(a->along, b->along) > -0.9994 || dot3(a->normal, b->normal) < 0.9994 ||
        fabs(gap) > reach || to - from < 0.5 ||
        fabs(dot3(apart, a->normal)) > distance3(a->ends[0][0], a->ends[1][0]) / 2)
        return;
    for (int top = 1; top >= 0; top--) {
        Seam seam = {.form = SEAM_FLUSH, .on_top = top, .own_edge = true, .gap = gap};
        Vec3 start = between3(a->ends[top][0], step3(b->ends[top][1], a->along, -offset), 0.5),
             torch = scale3(a->normal, top ? 1 : -1);
        PUSH(arena, &seam.stations, (Station){step3(start, a->along, from), torch, 0, a->edge});
        PUSH(arena, &seam.stations,
             (Station){step3(start, a->along, to), torch, to - from, a->edge});
        PUSH(arena, &contact->seams, seam);
    }
    contact->gap = lesser(contact->gap, gap);
}

static Contact seam_contact(Arena *arena, Formed plate, double reach)
{
    Contact contact = {CONTACT_BUTT, .gap = HUGE_VAL};
    LIST(StraightEdge) edges = {0};
    EACH (const Segment, segment, &plate.blank->profile.items[0].segments) {
        StraightEdge edge;
        if (!straight_edge(plate, segment, &edge))
            continue;
        EACH (const StraightEdge, earlier, &edges)
            add_self_butt(arena, earlier, &edge, reach + SAME_POINT, &contact);
        PUSH(arena, &edges, edge);
    }
    seams_order(arena, &contact.seams, &plate.frame);
    return contact;
}

/* The region's sides have lost their letters. */
static void letter_sides(const Blank *blank, Contour *outline)
{
    EACH (Segment, side, &outline->segments) {
        Vec2 middle = segment_point(side, 0.5);
        side->edge = NO_EDGE;
        EACH (const Segment, edge, &blank->profile.items[0].segments)
            if (distance2(segment_point(edge, segment_nearest(edge, middle)), middle) <
                STATION_CHORD)
                side->edge = edge->edge;
    }
}

/* A leg without its halves of its bends. No profile, if that leaves nothing. */
static Piece flat_of_leg(Arena *arena, Formed plate, size_t index)
{
    const Sheet *sheet = &plate.blank->sheet;
    Segments tangents = {0};
    EACH (const Fold, fold, &sheet->folds) {
        Vec2 start = step2(fold->start, left2(fold->along),
                           (fold->far == index ? 0.5 : -0.5) * fold->allowance);
        if (fold->near == index || fold->far == index)
            PUSH(arena, &tangents,
                 segment_make(step2(start, fold->along, -fold->overrun[0]),
                              step2(start, fold->along, fold->length + fold->overrun[1]), 0,
                              NO_EDGE));
    }
    Profiles parts = region_split(arena, &sheet->legs.items[index].region, &tangents);
    Profile *flat = NULL;
    EACH (Profile, part, &parts) {
        bool bent = false;
        EACH (const Fold, fold, &sheet->folds)
            bent |= fold_holds(fold, box2_center(part->items[0].bounds));
        flat = !bent && (!flat || profile_area(part) > profile_area(flat)) ? part : flat;
    }
    if (flat)
        letter_sides(plate.blank, &flat->items[0]);
    return (Piece){flat, sheet->thickness,
                   frame_compose(&plate.frame, &sheet->legs.items[index].frame)};
}

static bool share_a_bend(const Sheet *sheet, size_t a, size_t b)
{
    EACH (const Fold, fold, &sheet->folds)
        if (MIN(fold->near, fold->far) == a && MAX(fold->near, fold->far) == b)
            return true;
    return false;
}

static bool are_near(const Piece *a, const Piece *b, double reach)
{
    return a->profile && b->profile &&
           box3_meets(box3_grown(piece_bounds(a, &a->frame), reach), piece_bounds(b, &a->frame));
}

/* How far `piece` must move along its normal for a face to come level with the nearest of `other`.
 */
static double way_to(const Piece *piece, const Piece *other)
{
    Box3 box = piece_bounds(other, &piece->frame);
    return fabs(box.high.z) < fabs(box.low.z - piece->height) ? box.high.z
                                                              : box.low.z - piece->height;
}

/* Flanges that meet corner to corner stand off from each other both ways, where a joint of two
 * plates has a gap only one way. So one of the two is closed. */
static Piece drawn_up(Piece piece, const Piece *other, double reach)
{
    double way = way_to(&piece, other);
    if (fabs(way) <= reach && fabs(way_to(other, &piece)) <= reach &&
        fabs(dot3(piece.frame.z, other->frame.z)) < PARALLEL_PLANES)
        piece.frame.origin = step3(piece.frame.origin, piece.frame.z, way);
    return piece;
}

/* The later leg of each pair counts as the new plate. */
static Contact legs_contact(Arena *arena, Formed plate, ContactKind kind, double reach)
{
    const Sheet *sheet = &plate.blank->sheet;
    Arena *scratch = arena_new();
    Piece *legs = NEW_ARRAY(scratch, Piece, sheet->legs.count);
    Contact contact = {kind, .gap = HUGE_VAL};
    for (size_t b = 0; b < sheet->legs.count && sheet->legs.count > 2; b++) {
        legs[b] = flat_of_leg(scratch, plate, b);
        for (size_t a = 0; a < b; a++) {
            if (share_a_bend(sheet, a, b) || !are_near(&legs[a], &legs[b], reach + SAME_POINT))
                continue;
            Piece later = drawn_up(legs[b], &legs[a], reach);
            Contact pair = contact_find(arena, &legs[a], &later, reach);
            if (pair.kind != kind)
                continue;
            EACH (const Seam, seam, &pair.seams)
                PUSH(arena, &contact.seams, *seam);
            contact.gap = lesser(contact.gap, pair.gap);
        }
    }
    arena_free(scratch);
    seams_order(arena, &contact.seams, &plate.frame);
    return contact;
}

Contact closure_contact(Arena *arena, Formed plate, ContactKind kind, double reach)
{
    return kind == CONTACT_BUTT ? seam_contact(arena, plate, reach)
                                : legs_contact(arena, plate, kind, reach);
}

static Box3 shared_box(Box3 a, Box3 b)
{
    return (Box3){
        vec3(greater(a.low.x, b.low.x), greater(a.low.y, b.low.y), greater(a.low.z, b.low.z)),
        vec3(lesser(a.high.x, b.high.x), lesser(a.high.y, b.high.y), lesser(a.high.z, b.high.z))};
}

typedef LIST(Box3) Places;

/* Where legs that share no bend come near each other, in the sheet's coordinates. */
static Places close_places(Arena *arena, const Sheet *sheet)
{
    Places legs = {0}, places = {0};
    /* A leg's region lies flat, and its half of a bend curves away from that by less than this. */
    double curve = 0;
    EACH (const Fold, fold, &sheet->folds)
        curve = greater(curve, fold->radius + sheet->thickness);
    EACH (const Leg, leg, &sheet->legs) {
        Piece flat = {&leg->region, sheet->thickness, leg->frame};
        Box3 box = box3_grown(piece_bounds(&flat, &FRAME_IDENTITY), curve);
        for (size_t i = 0; i < legs.count; i++)
            if (box3_meets(box, legs.items[i]) && !share_a_bend(sheet, i, legs.count))
                PUSH(arena, &places, shared_box(box, legs.items[i]));
        PUSH(arena, &legs, box);
    }
    return places;
}

/* Where two bends meet with no relief, the metal gives way in the brake; that is no clash. */
static bool is_at_meeting_of_bends(const Sheet *sheet, Vec2 point)
{
    const Fold *first = NULL;
    EACH (const Fold, fold, &sheet->folds) {
        Vec2 end = step2(fold->start, fold->along, fold->length);
        if (lesser(distance2(point, fold->start), distance2(point, end)) > fold->allowance)
            continue;
        if (first && fabs(dot2(first->along, fold->along)) < PARALLEL_PLANES)
            return true;
        first = fold;
    }
    return false;
}

bool closure_clashes(Arena *arena, const Job *job, const Member *member, double allowed, Vec3 *at)
{
    const Sheet *sheet = &member->blank.sheet;
    double depth = lesser(greater(allowed, MESH_SLACK), sheet->thickness / 3);
    Places places = close_places(arena, sheet);
    EACH (const Box3, place, &places) {
        ClashPoints points = clash_within(arena, member_solid(job, member)->mesh, *place, depth);
        EACH (const Vec3, point, &points) {
            *at = frame_point(&member->piece.frame, *point);
            if (!is_at_meeting_of_bends(sheet, flat(sheet_locate(sheet, *point))))
                return true;
        }
    }
    return false;
}
