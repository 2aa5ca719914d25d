#include "core/weld/corner.h"
#include "core/weld/cutting.h"

static Segments polygon_edges(Arena *arena, const Vec2 *corners, size_t count)
{
    Segments edges = {0};
    for (size_t i = 0; i < count; i++)
        PUSH(arena, &edges, segment_make(corners[i], corners[(i + 1) % count], 0, (int)i));
    return edges;
}

bool outline_of_path(Arena *arena, const Path *path, Segments *edges, Error *error)
{
    if (!path_segments(arena, path, edges, error))
        return false;
    bool curved = edges->count == 2 && (edges->items[0].sweep != 0 || edges->items[1].sweep != 0);
    return edges->count >= 3 || curved ||
           FAIL(error, "an outline needs three points, or two and a curve");
}

/* Sets the center lines of the bends that add its legs, and gives its length on the blank. */
static bool section_length(const Cutting *work, double *length)
{
    double width = work->plate->width.value, leg = work->plate->length.value, straight = leg;
    const Bend *last = NULL;
    *length = 0;
    EACH (Bending, bending, &work->blank->bendings) {
        if (bending->bend->by != BY_LEG)
            continue;
        straight -= bending->setback;
        if (straight < -SAME_POINT)
            break;
        double middle = *length + straight + bending->allowance / 2;
        bending->from = vec2(middle, width);
        bending->to = vec2(middle, 0);
        *length = middle + bending->allowance / 2;
        last = bending->bend;
        leg = last->leg.value;
        straight = leg - bending->setback;
    }
    *length += straight;
    if (straight >= -SAME_POINT)
        return true;
    error_set(work->error, false, "", "a leg of %s mm is too short: its bends take up %s mm",
              figure(leg, 2).text, figure(leg - straight, 2).text);
    return last ? cutting_blame(work, &bend_schema, last, "leg")
                : cutting_blame(work, &plate_schema, work->plate, "length");
}

static bool outline_edges(const Cutting *work, Arena *scratch, Segments *edges)
{
    const Plate *plate = work->plate;
    if (plate->shape == SHAPE_OUTLINE)
        return outline_of_path(scratch, &plate->points, edges, work->error) ||
               cutting_blame(work, &plate_schema, plate, "points");
    double length = plate->length.value, width = plate->width.value;
    if (plate->shape == SHAPE_SECTION && !section_length(work, &length))
        return false;
    double top = plate->shape == SHAPE_TRAPEZOID ? plate->top.value
                 : plate->shape == SHAPE_GUSSET  ? 0
                                                 : length;
    double left = plate->offset.text || plate->shape == SHAPE_GUSSET ? plate->offset.value
                                                                     : (length - top) / 2;
    Vec2 corners[] = {{0, 0}, {length, 0}, {left + top, width}, {left, width}};
    *edges = polygon_edges(scratch, corners, (size_t)plate_edge_count(work->job, plate));
    return true;
}

static void add_datum(Cutting *work, Vec2 from, Vec2 to, Vec2 middle)
{
    Vec2 along = unit2(sub2(to, from));
    PUSH(work->arena, &work->blank->datums,
         (Datum){from, along, distance2(from, to), cross2(along, sub2(middle, from))});
}

/* An outline that is one closed curve is held as a disc is. */
static void add_tangent_datum(Cutting *work, Box2 bounds)
{
    add_datum(work, bounds.low, vec2(bounds.high.x, bounds.low.y), bounds.low);
}

static void add_datums(Cutting *work, const Segments *edges, const Contour *outline)
{
    bool anticlockwise = contour_area(outline) > 0;
    for (size_t first = 0, end = 0; first < edges->count; first = end) {
        while (end < edges->count && edges->items[end].edge == edges->items[first].edge)
            end++;
        Vec2 from = edges->items[first].from, to = edges->items[end - 1].to;
        Vec2 middle = segment_point(&edges->items[(first + end) / 2], (end - first) % 2 ? 0.5 : 0);
        if (distance2(from, to) < SAME_POINT)
            add_tangent_datum(work, outline->bounds);
        else
            add_datum(work, anticlockwise ? from : to, anticlockwise ? to : from, middle);
    }
}

static bool cut_corners(const Cutting *work, Arena *scratch, const Segments *edges,
                        Contour *outline)
{
    const Plate *plate = work->plate;
    CornerCut *cuts = NEW_ARRAY(scratch, CornerCut, edges->count);
    if (plate->corners != CORNER_SHARP &&
        !corners_choose(scratch, edges, plate->corner_at,
                        (CornerCut){plate->corners, plate->corner_size.value}, cuts, work->error))
        return cutting_blame(work, &plate_schema, plate, "corner-at");
    const Corner *last = NULL;
    EACH (const Corner *const, corner, &work->cuts->corners) {
        if (!corners_choose(scratch, edges, (*corner)->at,
                            (CornerCut){(*corner)->style, (*corner)->size.value}, cuts,
                            work->error))
            return cutting_blame(work, &corner_schema, *corner, "at");
        last =
            (*corner)->record.changed || (!last && plate->corners == CORNER_SHARP) ? *corner : last;
    }
    if (corners_cut(scratch, edges, cuts, outline, work->error))
        return true;
    return last ? cutting_blame(work, &corner_schema, last, "size")
                : cutting_blame(work, &plate_schema, plate, "corner-size");
}

static bool cut_sided(Cutting *work)
{
    Segments edges;
    Contour outline;
    Arena *scratch = arena_new();
    bool cut = outline_edges(work, scratch, &edges) && cut_corners(work, scratch, &edges, &outline);
    if (cut) {
        add_datums(work, &edges, &outline);
        UNSHARE(work->arena, &outline.segments);
        cutting_add(work, outline, NULL);
    }
    arena_free(scratch);
    return cut;
}

static bool cut_round(Cutting *work)
{
    const Plate *plate = work->plate;
    double radius = plate->diameter.value / 2;
    if (plate->shape == SHAPE_RING && plate->bore.value >= plate->diameter.value) {
        error_set(work->error, false, "", "it must be less than the diameter, %s mm",
                  figure(2 * radius, 3).text);
        return cutting_blame(work, &plate_schema, plate, "bore");
    }
    cutting_add(work, contour_circle(work->arena, vec2(0, 0), radius, 0), NULL);
    add_tangent_datum(work, work->blank->profile.items[0].bounds);
    if (plate->shape == SHAPE_RING) {
        double bore = plate->bore.value / 2;
        cutting_add(work, contour_circle(work->arena, vec2(0, 0), bore, 1), NULL);
        add_datum(work, vec2(bore, -bore), vec2(-bore, -bore), vec2(0, -bore));
    }
    return true;
}

bool outline_cut(Cutting *work)
{
    return shape_is_round(work->plate->shape) ? cut_round(work) : cut_sided(work);
}
