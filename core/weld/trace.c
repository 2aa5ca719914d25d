#include "core/weld/trace.h"

#define SHORTEST 0.3

enum {
    HALVINGS = 36,
    DEEPEST = 8
};

typedef struct {
    double share;
    Touch touch;
} Look;

static Look look_at(const Tracing *tracing, double share)
{
    return (Look){share, tracing->touch(tracing->shape, share)};
}

/* The last look that is like `inside`, on the way to `outside`. */
static Look last_alike(const Tracing *tracing, Look inside, double outside)
{
    Look end = look_at(tracing, outside);
    for (int i = 0; i < HALVINGS && !touches_alike(end.touch, inside.touch); i++) {
        Look middle = look_at(tracing, (inside.share + end.share) / 2);
        *(touches_alike(middle.touch, inside.touch) ? &inside : &end) = middle;
    }
    return touches_alike(end.touch, inside.touch) ? end : inside;
}

static void extend(Arena *arena, const Tracing *tracing, Seam *seam, Look from, Look to, int depth)
{
    Look middle = look_at(tracing, (from.share + to.share) / 2);
    Vec3 start = from.touch.at, end = to.touch.at,
         via =
             touches_alike(middle.touch, from.touch) ? middle.touch.at : between3(start, end, 0.5);
    double chord = distance3(start, end), halves = distance3(start, via) + distance3(via, end);
    bool bulges = length3(cross3(sub3(via, start), sub3(end, start))) > STATION_CHORD * chord;
    if (depth < DEEPEST && touches_alike(middle.touch, from.touch) &&
        (bulges || dot3(from.touch.torch, to.touch.torch) < cos(STATION_TURN))) {
        extend(arena, tracing, seam, from, middle, depth + 1);
        extend(arena, tracing, seam, middle, to, depth + 1);
    } else if (chord > SAME_POINT) {
        /* Huygens' rule for an arc, from its chord and its two half chords. */
        double along = seam_length(seam) + halves + (halves - chord) / 3;
        PUSH(arena, &seam->stations, (Station){end, to.touch.torch, along, tracing->edge});
    }
}

static void add_seam(Arena *arena, const Tracing *tracing, Look from, Look to,
                     const Shares *corners, Seams *seams)
{
    Seam seam = tracing->model;
    seam.form = from.touch.form;
    seam.gap = lesser(from.touch.gap, to.touch.gap);
    PUSH(arena, &seam.stations, (Station){from.touch.at, from.touch.torch, 0, tracing->edge});
    EACH (const double, share, corners) {
        Look corner =
            *share > from.share && *share < to.share ? look_at(tracing, *share) : (Look){0};
        if (touches_alike(corner.touch, from.touch)) {
            extend(arena, tracing, &seam, from, corner, 0);
            from = corner;
        }
    }
    extend(arena, tracing, &seam, from, to, 0);
    if (seam_length(&seam) > SHORTEST)
        PUSH(arena, seams, seam);
}

void trace_seams(Arena *arena, const Tracing *tracing, const Shares *looks, const Shares *corners,
                 Seams *seams)
{
    Look start = {0}, last = {0};
    for (size_t i = 0; i + 1 < looks->count; i++) {
        Look look = look_at(tracing, (looks->items[i] + looks->items[i + 1]) / 2);
        if (!touches_alike(look.touch, last.touch)) {
            if (last.touch.found)
                add_seam(arena, tracing, start, last_alike(tracing, last, look.share), corners,
                         seams);
            if (look.touch.found)
                start = last_alike(tracing, look, last.share);
        }
        last = look;
    }
    if (last.touch.found)
        add_seam(arena, tracing, start, last_alike(tracing, last, 1), corners, seams);
}
