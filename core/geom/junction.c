#include "core/geom/junction.h"

static int by_place(const void *a, const void *b)
{
    return point_order(((const End *)a)->at, ((const End *)b)->at);
}

Junctions junctions_find(Arena *arena, const Segments *segments)
{
    End *ends = NEW_ARRAY(arena, End, 2 * segments->count);
    size_t count = 0;
    EACH (Segment, segment, segments) {
        ends[count++] = (End){segment->from, segment, false};
        ends[count++] = (End){segment->to, segment, true};
    }
    sort_items(ends, count, sizeof *ends, by_place);
    Junctions junctions = {0};
    for (size_t first = 0, next = 0; first < count; first = next) {
        while (next < count && point_order(ends[next].at, ends[first].at) == 0)
            next++;
        PUSH(arena, &junctions, (Junction){ends[first].at, &ends[first], next - first});
    }
    return junctions;
}

void junction_move(Junction *junction, Vec2 to)
{
    /* Rounding is no reason to give up the center that was drawn. */
    bool far = distance2(junction->at, to) > SAME_POINT / 100;
    for (size_t i = 0; i < junction->count; i++) {
        Segment *segment = junction->ends[i].segment;
        *(junction->ends[i].last ? &segment->to : &segment->from) = to;
        if (far)
            *segment = segment_make(segment->from, segment->to, segment->sweep, segment->edge);
    }
    junction->at = to;
}
