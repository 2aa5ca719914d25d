#include "core/weld/corner.h"

#include <string.h>

static const Segment *edge_before(const Segments *edges, size_t corner)
{
    return &edges->items[(corner + edges->count - 1) % edges->count];
}

/* In radians, anticlockwise. */
static double turn_at(const Segments *edges, size_t corner)
{
    Vec2 in = segment_tangent(edge_before(edges, corner), 1),
         out = segment_tangent(&edges->items[corner], 0);
    return atan2(cross2(in, out), dot2(in, out));
}

/* A spline is many segments under one letter. */
static bool is_straight_edge(const Segments *edges, size_t index)
{
    const Segment *edge = &edges->items[index];
    return edge->sweep == 0 && edge_before(edges, index)->edge != edge->edge &&
           edges->items[(index + 1) % edges->count].edge != edge->edge;
}

static bool can_be_cut(const Segments *edges, size_t corner)
{
    return is_straight_edge(edges, (corner + edges->count - 1) % edges->count) &&
           is_straight_edge(edges, corner) && fabs(turn_at(edges, corner)) > 1e-9;
}

static size_t letter_count(const Segments *edges)
{
    return (size_t)LAST(edges).edge + 1;
}

static bool read_edge(const Segments *edges, const char *text, size_t *edge, Error *error)
{
    int index;
    if (!letter_read(text, &index) || (size_t)index >= letter_count(edges))
        return FAIL(error, "\"%s\" is not an edge of this plate, which has A to %s", text,
                    letter_text(LAST(edges).edge).text);
    *edge = (size_t)index;
    return true;
}

static bool choose_one(const Segments *edges, size_t letter, CornerCut cut, CornerCut *cuts,
                       Error *error)
{
    size_t corner = letter;
    while ((size_t)edges->items[corner].edge < letter)
        corner++;
    if (!can_be_cut(edges, corner))
        return FAIL(error, "%s-%s is not a corner between two straight edges",
                    letter_text(edge_before(edges, corner)->edge).text,
                    letter_text((int)letter).text);
    cuts[corner] = cut;
    return true;
}

static bool choose_named(Arena *arena, const Segments *edges, const char *name, CornerCut cut,
                         CornerCut *cuts, Error *error)
{
    const char *dash = strchr(name, '-');
    size_t a, b, count = letter_count(edges);
    if (!read_edge(edges, dash ? string_slice(arena, name, (size_t)(dash - name)) : name, &a,
                   error))
        return false;
    if (!dash)
        return choose_one(edges, a, cut, cuts, error) &&
               choose_one(edges, (a + 1) % count, cut, cuts, error);
    if (!read_edge(edges, dash + 1, &b, error))
        return false;
    if ((a + 1) % count != b && (b + 1) % count != a)
        return FAIL(error, "edges %s and %s do not meet", letter_text((int)a).text,
                    letter_text((int)b).text);
    return choose_one(edges, (a + 1) % count == b ? b : a, cut, cuts, error);
}

bool corners_choose(Arena *arena, const Segments *edges, const char *which, CornerCut cut,
                    CornerCut *cuts, Error *error)
{
    if (string_equal_folded(which, "all")) {
        for (size_t i = 0; i < edges->count; i++)
            if (can_be_cut(edges, i))
                cuts[i] = cut;
        return true;
    }
    for (const char *at = which + strspn(which, " ,"); *at; at += strspn(at, " ,")) {
        size_t length = strcspn(at, " ,");
        if (!choose_named(arena, edges, string_slice(arena, at, length), cut, cuts, error))
            return false;
        at += length;
    }
    return true;
}

/* What a cut takes off each of its two edges. */
static double setback(const Segments *edges, const CornerCut *cuts, size_t corner)
{
    CornerCut cut = cuts[corner];
    if (cut.style == CORNER_SHARP)
        return 0;
    return cut.style == CORNER_ROUND ? cut.size * tan(fabs(turn_at(edges, corner)) / 2) : cut.size;
}

static double cut_sweep(CornerStyle style, double turn, double sense)
{
    return style == CORNER_ROUND ? turn : style == CORNER_SCALLOP ? turn - sense * M_PI : 0;
}

/* 1 for an outline that runs anticlockwise, or -1. */
static double sense_of(const Segments *edges)
{
    double turned = 0;
    for (size_t i = 0; i < edges->count; i++)
        turned += turn_at(edges, i) + edges->items[i].sweep;
    return turned >= 0 ? 1 : -1;
}

bool corners_cut(Arena *arena, const Segments *edges, const CornerCut *cuts, Contour *outline,
                 Error *error)
{
    double sense = sense_of(edges);
    *outline = (Contour){0};
    for (size_t i = 0; i < edges->count; i++) {
        size_t next = (i + 1) % edges->count;
        const Segment *edge = &edges->items[i], *after = &edges->items[next];
        double length = segment_length(edge), start = setback(edges, cuts, i),
               end = setback(edges, cuts, next);
        if (start + end > length + SAME_POINT)
            return FAIL(error, "the corners would take %s mm off edge %s, which is only %s mm long",
                        figure(start + end, 2).text, letter_text(edge->edge).text,
                        figure(length, 2).text);
        Segment rest = segment_part(edge, start / length, 1 - end / length);
        contour_add(arena, outline, rest);
        if (end > 0)
            contour_add(arena, outline,
                        segment_make(rest.to, segment_point(after, end / segment_length(after)),
                                     cut_sweep(cuts[next].style, turn_at(edges, next), sense),
                                     NO_EDGE));
    }
    return true;
}
