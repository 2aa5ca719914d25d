#include "core/weld/contact.h"

#include "core/geom/sheet.h"

/* A weld bridges a stretch that stands this much further off than the closest, in mm. */
#define BRIDGED 1.0
#define SHORTEST_SEAM 0.5
/* A change of contact within this many mm of a corner or a crossing is at it. */
#define SNAP 0.1
#define GRAZE 0.005

/* One plate's rim on its way round. */
typedef struct {
    Probe probe;
    bool own_edge;
    Shares breaks;
    double looked; /* the share that was probed last, or -1 */
    Seams *seams;
} Walk;

static void add_break(Walk *walk, double share)
{
    if (share > 0 && share < 1)
        PUSH(walk->probe.arena, &walk->breaks, share);
}

static void break_at_corners(Walk *walk)
{
    const Probe *probe = &walk->probe;
    double near = probe->reach + 2 * probe->thickness;
    EACH (const Contour, contour, probe->other->profile) {
        EACH (const Segment, segment, &contour->segments) {
            double share = segment_nearest(
                probe->segment, flat(frame_local_point(&probe->frame, lift(segment->from, 0))));
            if (distance2(probe_foot(probe, share), segment->from) <= near)
                add_break(walk, share);
        }
    }
}

/* From where a chord crosses the other plate's edge to where its arc does, by Newton's method. */
static double crossing_on_arc(const Probe *probe, const Segment *edge, double share, double chord)
{
    for (int step = 0; step < 3; step++) {
        Vec3 tangent =
            frame_direction(&probe->frame, lift(segment_tangent(probe->segment, share), 0));
        double distances[2], nearest = HUGE_VAL;
        for (int i = segment_cross(edge, probe_foot(probe, share), unit2(flat(tangent)), distances);
             i-- > 0;)
            nearest = fabs(distances[i]) < fabs(nearest) ? distances[i] : nearest;
        if (fabs(nearest) > chord)
            break;
        share += nearest / segment_length(probe->segment);
    }
    return share;
}

/* A line that only grazes an edge crosses it twice or not at all, as rounding has it. */
static bool grazes(const Crossings *crossings, const Crossing *crossing)
{
    return (crossing > crossings->items && crossing->distance - crossing[-1].distance < GRAZE) ||
           (crossing < &LAST(crossings) && crossing[1].distance - crossing->distance < GRAZE);
}

/* Shares between which the contact is likely to stay the same. */
static void find_breaks(Walk *walk)
{
    Probe *probe = &walk->probe;
    int chords = segment_chords(probe->segment, STATION_CHORD);
    walk->breaks.count = 0;
    for (int i = 0; i < chords; i++) {
        Vec2 from = probe_foot(probe, (double)i / chords),
             to = probe_foot(probe, (i + 1.0) / chords);
        double length = distance2(from, to);
        PUSH(probe->arena, &walk->breaks, (double)i / chords);
        profile_cross(probe->arena, probe->other->profile, from, unit2(sub2(to, from)),
                      &probe->crossings);
        EACH (const Crossing, crossing, &probe->crossings) {
            if (crossing->distance < SAME_POINT || crossing->distance > length - SAME_POINT ||
                grazes(&probe->crossings, crossing))
                continue;
            double share = (i + crossing->distance / length) / chords;
            add_break(walk, probe->segment->sweep == 0
                                ? share
                                : crossing_on_arc(probe, crossing->segment, share, length));
        }
    }
    PUSH(probe->arena, &walk->breaks, 1);
    break_at_corners(walk);
    shares_sort(&walk->breaks);
}

/* The last share, on the way from `inside` to `outside`, at which the touch is still like this. */
static double last_alike(Probe *probe, Touch touch, double inside, double outside)
{
    for (int i = 0; i < 40; i++) {
        double middle = (inside + outside) / 2;
        *(touches_alike(touch, probe_touch(probe, middle)) ? &inside : &outside) = middle;
    }
    return inside;
}

/* Right at a seam's end the probe may fall either way, so it is asked just inside, and the answer
 * is carried along the rim to the end. Failing that, the last look that found the seam serves. */
static Station station_at(Walk *walk, Touch seam, double share, double asked)
{
    Probe *probe = &walk->probe;
    Touch touch = probe_touch(probe, asked);
    if (!touches_alike(touch, seam)) {
        asked = walk->looked;
        touch = probe_touch(probe, asked);
    }
    Vec2 foot = probe_foot(probe, asked), aside = sub2(flat(touch.at), foot);
    double turn = probe->segment->sweep * (share - asked) * probe->frame.z.z;
    Vec3 at = lift(add2(probe_foot(probe, share), turn2(aside, turn)), touch.at.z);
    Vec3 torch = lift(turn2(flat(touch.torch), turn), touch.torch.z);
    return (Station){frame_point(&probe->other->frame, at),
                     frame_direction(&probe->other->frame, torch), .edge = probe->segment->edge};
}

static void add_seam(Walk *walk, Touch touch, double from, double to)
{
    const Probe *probe = &walk->probe;
    Segment part = segment_part(probe->segment, from, to);
    double length = segment_length(&part);
    if (!touch.found || length < 3 * SNAP)
        return;
    bool on_top = probe->kind == CONTACT_BUTT ? touch.torch.z > 0 : probe->on_top;
    Seam seam = {
        .form = touch.form, .on_top = on_top, .own_edge = walk->own_edge, .gap = touch.gap};
    int turns = (int)ceil(fabs(part.sweep) / STATION_TURN - SAME_POINT),
        chords = part.sweep == 0 ? 1 : MAX(MAX(2, turns), segment_chords(&part, STATION_CHORD));
    double half_turn = fabs(part.sweep) / chords / 2, margin = 1.2 * SNAP / length;
    for (int i = 0; i <= chords; i++) {
        double share = (double)i / chords;
        Station station = station_at(walk, touch, from + (to - from) * share,
                                     from + (to - from) * CLAMP(share, margin, 1 - margin));
        if (i) {
            const Station *last = &LAST(&seam.stations);
            station.along = last->along + distance3(last->at, station.at) *
                                              (half_turn > 0 ? half_turn / sin(half_turn) : 1);
        }
        PUSH(probe->arena, &seam.stations, station);
    }
    PUSH(probe->arena, walk->seams, seam);
}

/* Where to look between two breaks: just inside both ends and at the middle, as room allows. */
static size_t choose_looks(double from, double to, double snap, double looks[3])
{
    size_t count = 0;
    bool roomy = to - from > 2 * snap;
    if (roomy)
        looks[count++] = from + snap;
    if (to - from > snap / 7)
        looks[count++] = (from + to) / 2;
    if (roomy)
        looks[count++] = to - snap;
    return count;
}

static void walk_segment(Walk *walk)
{
    Probe *probe = &walk->probe;
    double snap = SNAP / segment_length(probe->segment), start = 0;
    Touch running = {0};
    walk->looked = -1;
    find_breaks(walk);
    for (size_t i = 0; i + 1 < walk->breaks.count; i++) {
        double from = walk->breaks.items[i], looks[3];
        size_t count = choose_looks(from, walk->breaks.items[i + 1], snap, looks);
        for (size_t k = 0; k < count; k++) {
            Touch touch = probe_touch(probe, looks[k]);
            if (!touches_alike(touch, running)) {
                double change = walk->looked < 0 ? 0
                                : k == 0         ? from
                                         : last_alike(probe, running, walk->looked, looks[k]);
                add_seam(walk, running, start, change);
                start = change;
                running = touch;
            }
            running.gap = lesser(running.gap, touch.gap);
            walk->looked = looks[k];
        }
    }
    add_seam(walk, running, start, 1);
}

static void walk_rim(Arena *arena, Contact *contact, const Piece *piece, const Piece *other,
                     double reach, bool own_edge)
{
    Frame to_other = frame_inverse(&other->frame);
    Walk walk = {.probe = {arena, contact->kind, other, frame_compose(&to_other, &piece->frame),
                           piece->height, reach},
                 .own_edge = own_edge,
                 .seams = &contact->seams};
    for (int top = 0; top < 2; top++) {
        walk.probe.on_top = top;
        EACH (const Contour, contour, piece->profile) {
            EACH (const Segment, segment, &contour->segments) {
                walk.probe.segment = segment;
                if (probe_worthwhile(&walk.probe))
                    walk_segment(&walk);
            }
        }
    }
}

static ContactKind kind_of(const Piece *onto, const Piece *plate)
{
    if (fabs(dot3(onto->frame.z, plate->frame.z)) < PARALLEL_PLANES)
        return CONTACT_STANDING;
    double middle = box3_center(piece_bounds(plate, &onto->frame)).z;
    return share_thickness(middle, plate->height, onto->height) ? CONTACT_BUTT : CONTACT_LAP;
}

typedef struct {
    Contact contact;
    double reach;
} Sieve;

/* Found twice, from the rims of both plates. */
static bool are_twins(const Seam *a, const Seam *b, double reach)
{
    if (a->own_edge == b->own_edge)
        return false;
    Station here = seam_station(a, seam_length(a) / 2), there = seam_station(b, seam_length(b) / 2);
    return distance3(here.at, there.at) <= reach && dot3(here.torch, there.torch) > 0.99;
}

/* Seen from the wrong plate's rim, a half-open corner looks like a plate sunk in. */
static bool has_closer_twin(const Sieve *sieve, const Seam *seam)
{
    EACH (const Seam, other, &sieve->contact.seams)
        if (fabs(other->gap) < fabs(seam->gap) - SAME_POINT && are_twins(seam, other, sieve->reach))
            return true;
    return false;
}

static bool stands_off(const Sieve *sieve, const Seam *seam)
{
    return seam->gap > sieve->contact.gap + BRIDGED + SAME_POINT;
}

static bool is_spurious(const Sieve *sieve, const Seam *seam)
{
    if (seam_length(seam) < SHORTEST_SEAM - SAME_POINT)
        return true;
    EACH (const Seam, other, &sieve->contact.seams) {
        if (other->own_edge && are_twins(seam, other, sieve->reach))
            return true;
        /* Where a tee overhangs a notch, or a lap's sides lie level, there is nothing to weld. */
        bool same_side = other->own_edge == seam->own_edge && other->on_top == seam->on_top;
        if (other->form == SEAM_INSIDE &&
            (sieve->contact.kind == CONTACT_LAP ? seam->form == SEAM_FLUSH
                                                : seam->form == SEAM_OPEN && same_side))
            return true;
    }
    return false;
}

/* Copies the seams that are left into the arena. */
static void sift(Arena *arena, Sieve *sieve, bool (*drops)(const Sieve *, const Seam *))
{
    Contact kept = {.kind = sieve->contact.kind, .gap = HUGE_VAL};
    EACH (const Seam, seam, &sieve->contact.seams) {
        if (drops(sieve, seam))
            continue;
        Seam copy = *seam;
        UNSHARE(arena, &copy.stations);
        PUSH(arena, &kept.seams, copy);
        kept.gap = lesser(kept.gap, seam->gap);
    }
    sieve->contact = kept;
}

Contact contact_sift(Arena *arena, Arena *scratch, Contact found, const Frame *onto, double reach)
{
    Sieve sieve = {found, reach};
    /* Gaps are judged first: once chained, a stretch that stands off would pass for close. */
    sift(scratch, &sieve, has_closer_twin);
    sift(scratch, &sieve, stands_off);
    seams_chain(scratch, &sieve.contact.seams);
    seams_order(scratch, &sieve.contact.seams, onto);
    sift(arena, &sieve, is_spurious);
    return sieve.contact;
}

Contact contact_find(Arena *arena, const Piece *onto, const Piece *plate, double reach)
{
    Arena *scratch = arena_new();
    Contact found = {.kind = kind_of(onto, plate)};
    reach += SAME_POINT;
    walk_rim(scratch, &found, plate, onto, reach, true);
    if (found.kind != CONTACT_BUTT)
        walk_rim(scratch, &found, onto, plate, reach, false);
    Contact contact = contact_sift(arena, scratch, found, &onto->frame, reach);
    arena_free(scratch);
    return contact;
}
