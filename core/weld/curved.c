#include "core/weld/curved.h"

#include "core/weld/trace.h"

enum {
    EVEN_LOOKS = 8,
    ACROSS_EDGE = 4
};

/* Near any one point both plates are all but flat, so the probe for flat plates is asked, with
 * frames that hold only there. */
typedef struct {
    Probe probe;
    Formed own, other;
    Piece flattened; /* the other plate */
    Box3 near;       /* what can be in reach of it */
} Walk;

static Vec3 located(Formed formed, Vec3 point)
{
    return sheet_locate(&formed.blank->sheet, frame_local_point(&formed.frame, point));
}

static Frame placed_tangent(Formed formed, Vec2 point)
{
    Frame tangent = sheet_tangent(&formed.blank->sheet, point);
    return frame_compose(&formed.frame, &tangent);
}

static Vec3 rim_at(const Walk *walk, double share)
{
    return formed_point(walk->own, lift(segment_point(walk->probe.segment, share),
                                        walk->probe.on_top ? walk->probe.thickness : 0));
}

/* A square edge meets a curved face somewhere across its thickness, and not only at its corners. */
static double edge_gap(const Walk *walk, const Frame *own, Vec2 point, bool above)
{
    double gap = HUGE_VAL;
    for (int i = 0; i <= ACROSS_EDGE; i++) {
        double height =
            located(walk->other,
                    frame_point(own, lift(point, walk->probe.thickness * i / ACROSS_EDGE)))
                .z;
        gap = lesser(gap, above ? height - walk->flattened.height : -height);
    }
    return gap;
}

static Touch touch_near(Walk *walk, const Frame *own, double share, Vec3 near)
{
    Probe *probe = &walk->probe;
    Frame other = placed_tangent(walk->other, flat(located(walk->other, near))),
          to_other = frame_inverse(&other);
    probe->frame = frame_compose(&to_other, own);
    if (!probe_fits(probe, share))
        return (Touch){0};
    if (probe->kind == CONTACT_STANDING && walk->other.blank->sheet.form != SHEET_FLAT) {
        Vec3 wall =
            frame_direction(&probe->frame, lift(right2(segment_tangent(probe->segment, share)), 0));
        probe->knows_gap = true;
        probe->gap = edge_gap(walk, own, segment_point(probe->segment, share), wall.z < 0);
    }
    Touch touch = probe_touch(probe, share);
    touch.at = frame_point(&other, touch.at);
    touch.torch = frame_direction(&other, touch.torch);
    return touch;
}

static Touch touch_at(void *shape, double share)
{
    enum {
        ROUNDS = 3
    };
    Walk *walk = shape;
    Vec2 point = segment_point(walk->probe.segment, share);
    Frame own = placed_tangent(walk->own, point);
    Vec3 near = frame_point(&own, lift(point, walk->probe.on_top ? walk->probe.thickness : 0));
    Touch touch = box3_meets(walk->near, (Box3){near, near}) ? touch_near(walk, &own, share, near)
                                                             : (Touch){0};
    /* Across a gap, the foot is not where the other plate was flattened; so it is done again. */
    for (int i = 0; i < ROUNDS && touch.found && touch.form == SEAM_INSIDE &&
                    distance3(touch.at, near) > SAME_POINT;
         i++) {
        near = touch.at;
        touch = touch_near(walk, &own, share, near);
    }
    return touch;
}

/* Where the rim passes over an edge or a corner of the other plate. */
static void look_at_edges(Walk *walk, const Shares *corners, Shares *looks)
{
    Probe *probe = &walk->probe;
    for (size_t i = 0; i + 1 < corners->count; i++) {
        double from = corners->items[i], to = corners->items[i + 1];
        Vec3 start = rim_at(walk, from), end = rim_at(walk, to);
        if (!box3_meets(walk->near, box3_with((Box3){start, start}, end)))
            continue;
        Vec2 foot = flat(located(walk->other, start)),
             way = sub2(flat(located(walk->other, end)), foot);
        profile_cross(probe->arena, walk->flattened.profile, foot, unit2(way), &probe->crossings);
        EACH (const Crossing, crossing, &probe->crossings)
            if (crossing->distance > 0 && crossing->distance < length2(way))
                PUSH(probe->arena, looks, from + (to - from) * crossing->distance / length2(way));
    }
    EACH (const Segment, edge, &walk->other.blank->profile.items[0].segments)
        PUSH(probe->arena, looks,
             segment_nearest(
                 probe->segment,
                 flat(located(walk->own, formed_point(walk->other, lift(edge->from, 0))))));
}

static void walk_segment(Walk *walk, bool own_edge, Seams *seams)
{
    Arena *arena = walk->probe.arena;
    const Segment *segment = walk->probe.segment;
    Vec3 middle = rim_at(walk, 0.5);
    if (!box3_meets(box3_grown(walk->near, segment_length(segment)), (Box3){middle, middle}))
        return;
    Shares corners = sheet_divide(arena, &walk->own.blank->sheet, segment), looks = {0};
    EACH (const double, share, &corners)
        PUSH(arena, &looks, *share);
    for (int i = 1; i < EVEN_LOOKS && corners.count < EVEN_LOOKS; i++)
        PUSH(arena, &looks, (double)i / EVEN_LOOKS);
    shares_sort(&looks);
    look_at_edges(
        walk, &(Shares){arena_clone(arena, looks.items, looks.count * sizeof(double)), looks.count},
        &looks);
    shares_sort(&looks);
    size_t first = seams->count;
    trace_seams(
        arena,
        &(Tracing){
            touch_at, walk, {.on_top = walk->probe.on_top, .own_edge = own_edge}, segment->edge},
        &looks, &corners, seams);
    /* The sides of a butt are named after the plate beneath. */
    for (size_t i = first; i < seams->count && walk->probe.kind == CONTACT_BUTT; i++) {
        const Station *start = seams->items[i].stations.items;
        seams->items[i].on_top =
            dot3(start->torch,
                 placed_tangent(walk->other, flat(located(walk->other, start->at))).z) > 0;
    }
}

static bool is_seam_of_roll(const Blank *blank, const Segment *segment)
{
    return blank->sheet.form == SHEET_ROLLED && segment->edge > 0 && segment->edge % 2;
}

static void walk_rim(Arena *arena, Contact *contact, Formed own, Formed other, double reach,
                     bool own_edge)
{
    const Sheet *sheet = &other.blank->sheet;
    Walk walk = {{arena, contact->kind, .thickness = own.blank->sheet.thickness, .reach = reach},
                 own,
                 other,
                 {sheet->form == SHEET_ROLLED ? &other.blank->overlapped : &other.blank->profile,
                  sheet->thickness}};
    walk.probe.other = &walk.flattened;
    walk.near = box3_grown(sheet_bounds(sheet, &other.frame), reach + walk.probe.thickness);
    for (int top = 0; top < 2; top++) {
        walk.probe.on_top = top;
        EACH (const Contour, contour, &own.blank->profile) {
            EACH (const Segment, segment, &contour->segments) {
                walk.probe.segment = segment;
                if (!is_seam_of_roll(own.blank, segment))
                    walk_segment(&walk, own_edge, &contact->seams);
            }
        }
    }
}

Contact curved_contact(Arena *arena, Formed onto, Formed plate, ContactKind kind, double reach)
{
    Arena *scratch = arena_new();
    Contact found = {kind};
    reach += SAME_POINT;
    walk_rim(scratch, &found, plate, onto, reach, true);
    if (kind != CONTACT_BUTT)
        walk_rim(scratch, &found, onto, plate, reach, false);
    Contact contact = contact_sift(arena, scratch, found, &onto.frame, reach);
    arena_free(scratch);
    return contact;
}
