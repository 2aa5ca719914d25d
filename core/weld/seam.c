#include "core/weld/seam.h"

#define SAME_END 1e-4
#define SHORT_STEP 0.01
#define SAME_DIRECTION 0.9999

double seam_length(const Seam *seam)
{
    return LAST(&seam->stations).along;
}

bool seam_is_straight(const Seam *seam)
{
    return seam_length(seam) - distance3(seam->stations.items[0].at, LAST(&seam->stations).at) <
           SAME_POINT;
}

Station seam_station(const Seam *seam, double along)
{
    const Station *to = seam->stations.items + 1;
    while (to->along <= along && to < &LAST(&seam->stations))
        to++;
    const Station *from = to - 1;
    double share = (along - from->along) / (to->along - from->along);
    return (Station){between3(from->at, to->at, share),
                     unit3(between3(from->torch, to->torch, share)), along, from->edge};
}

bool seam_is_closed(const Seam *seam)
{
    return distance3(seam->stations.items[0].at, LAST(&seam->stations).at) < SAME_END;
}

double seams_length(const Seams *seams)
{
    double length = 0;
    EACH (const Seam, seam, seams)
        length += seam_length(seam);
    return length;
}

Vec3 seam_heading(const Seam *seam, double along)
{
    double length = seam_length(seam), before = along - SHORT_STEP, after = along + SHORT_STEP;
    bool closed = seam_is_closed(seam);
    before += closed && before < 0 ? length : 0;
    after -= closed && after > length ? length : 0;
    return unit3(sub3(seam_station(seam, after).at, seam_station(seam, before).at));
}

Seam seam_part(Arena *arena, const Seam *seam, double from, double to)
{
    Seam part = *seam;
    part.stations.items = NULL;
    part.stations.count = part.stations.capacity = 0;
    PUSH(arena, &part.stations, seam_station(seam, from));
    EACH (const Station, station, &seam->stations)
        if (station->along > from + SAME_END && station->along < to - SAME_END)
            PUSH(arena, &part.stations, *station);
    PUSH(arena, &part.stations, seam_station(seam, to));
    EACH (Station, station, &part.stations)
        station->along -= from;
    if (seam_is_straight(&part)) {
        part.stations.items[1] = LAST(&part.stations);
        part.stations.count = 2;
    }
    return part;
}

Seams seams_on_edge(Arena *arena, const Seams *seams, int edge)
{
    Seams parts = {0};
    EACH (const Seam, seam, seams) {
        const Station *last = &LAST(&seam->stations);
        for (const Station *from = seam->stations.items, *to = from; from < last; from = to) {
            while (to < last && to->edge == from->edge)
                to++;
            if (seam->own_edge && from->edge == edge)
                PUSH(arena, &parts, seam_part(arena, seam, from->along, to->along));
        }
    }
    return parts;
}

static Vec3 heading(const Station *from)
{
    return unit3(sub3(from[1].at, from->at));
}

static bool carries_on(const Seam *seam, const Seam *next)
{
    const Station *end = &LAST(&seam->stations), *start = next->stations.items;
    /* The chords of an arc are allowed their turn; straight seams have none to spare. */
    bool straight = seam_is_straight(seam) && seam_is_straight(next);
    return seam->form == next->form && seam->on_top == next->on_top &&
           seam->own_edge == next->own_edge && distance3(end->at, start->at) < SAME_END &&
           dot3(end->torch, start->torch) > SAME_DIRECTION &&
           dot3(heading(end - 1), heading(start)) > (straight ? 1 - 1e-12 : 0.7);
}

static void append(Arena *arena, Seam *seam, const Seam *next)
{
    double length = seam_length(seam);
    seam->gap = lesser(seam->gap, next->gap);
    LAST(&seam->stations).edge = next->stations.items[0].edge;
    for (size_t i = 1; i < next->stations.count; i++) {
        PUSH(arena, &seam->stations, next->stations.items[i]);
        LAST(&seam->stations).along += length;
    }
}

void seams_chain(Arena *arena, Seams *seams)
{
    for (size_t i = 0; i < seams->count; i++) {
        for (size_t k = 0; k < seams->count; k++) {
            if (k == i || !carries_on(&seams->items[i], &seams->items[k]))
                continue;
            append(arena, &seams->items[i], &seams->items[k]);
            for (seams->count--, i -= k < i; k < seams->count; k++)
                seams->items[k] = seams->items[k + 1];
            k = (size_t)-1; /* its end has moved, so all are tried again */
        }
    }
}

static int point_order(Vec3 a, Vec3 b)
{
    for (int axis = 0; axis < 3; axis++)
        if (fabs(component(a, axis) - component(b, axis)) > SAME_END)
            return ORDER(component(a, axis), component(b, axis));
    return 0;
}

/* Side by side before one after another, so that the stretches of one line stay together. */
typedef struct {
    Vec3 line, start, torch;
    Seam seam;
} Placed;

static int by_place(const void *first, const void *second)
{
    const Placed *a = first, *b = second;
    int order = point_order(a->line, b->line);
    order = order ? order : point_order(a->torch, b->torch);
    return order ? order : point_order(a->start, b->start);
}

static void reverse(Seam *seam)
{
    Station *first = seam->stations.items, *last = &LAST(&seam->stations);
    double length = last->along;
    for (Station *a = first, *b = last; a < b; a++, b--) {
        Station swapped = *a;
        *a = *b;
        *b = swapped;
    }
    for (Station *station = first; station <= last; station++) {
        station->along = length - station->along;
        station->edge = station[station < last].edge;
    }
}

static Placed place(Seam seam, const Frame *frame)
{
    const Station *ends = seam.stations.items;
    Vec3 start = frame_local_point(frame, ends[0].at), end = frame_local_point(frame, ends[1].at);
    if (seam_is_straight(&seam) && point_order(start, end) > 0) {
        reverse(&seam);
        return place(seam, frame);
    }
    Vec3 along = unit3(sub3(end, start));
    return (Placed){step3(start, along, -dot3(start, along)), start,
                    frame_local_direction(frame, ends[0].torch), seam};
}

void seams_order(Arena *arena, Seams *seams, const Frame *frame)
{
    Placed *placed = NEW_ARRAY(arena, Placed, seams->count);
    for (size_t i = 0; i < seams->count; i++)
        placed[i] = place(seams->items[i], frame);
    sort_items(placed, seams->count, sizeof *placed, by_place);
    for (size_t i = 0; i < seams->count; i++)
        seams->items[i] = placed[i].seam;
}
