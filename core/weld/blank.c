#include "core/weld/blank.h"

#include "core/geom/region.h"
#include "core/weld/corner.h"

typedef struct {
    const Job *job;
    Arena *arena;
    const Plate *plate;
    const Cuts *cuts;
    Blank *blank;
    LIST(const Hole *) holes; /* the record behind each contour; NULL for the plate's own */
    Error *error;
} Cutting;

/* For an error that is already set. */
static bool blame(const Cutting *work, const Schema *schema, const void *record, const char *field)
{
    error_prefix(work->error, "%s", field);
    error_blame(work->error, field);
    job_blame(work->job, schema, record, work->error);
    return false;
}

static Segments polygon_edges(Arena *arena, const Vec2 *corners, size_t count)
{
    Segments edges = {0};
    for (size_t i = 0; i < count; i++)
        PUSH(arena, &edges, segment_make(corners[i], corners[(i + 1) % count], 0, (int)i));
    return edges;
}

static bool closed_path(Arena *arena, const Path *path, Segments *edges, Error *error)
{
    if (!path_segments(arena, path, edges, error))
        return false;
    bool curved = edges->count == 2 && (edges->items[0].sweep != 0 || edges->items[1].sweep != 0);
    return edges->count >= 3 || curved ||
           FAIL(error, "an outline needs three points, or two and an arc");
}

static bool outline_edges(const Cutting *work, Segments *edges)
{
    const Plate *plate = work->plate;
    if (plate->shape == SHAPE_OUTLINE)
        return closed_path(work->arena, &plate->points, edges, work->error) ||
               blame(work, &plate_schema, plate, "points");
    double length = plate->length.value, width = plate->width.value;
    double top = plate->shape == SHAPE_RECTANGLE ? length : plate->top.value;
    double left = plate->offset.text || plate->shape == SHAPE_GUSSET ? plate->offset.value
                                                                     : (length - top) / 2;
    Vec2 corners[] = {{0, 0}, {length, 0}, {left + top, width}, {left, width}};
    *edges = polygon_edges(work->arena, corners, (size_t)plate_edge_count(plate));
    return true;
}

static void add_contour(Cutting *work, Contour contour, const Hole *hole)
{
    profile_add(work->arena, &work->blank->profile, &contour);
    PUSH(work->arena, &work->holes, hole);
}

static void add_datum(Cutting *work, Vec2 from, Vec2 to)
{
    PUSH(work->arena, &work->blank->datums,
         (Datum){from, unit2(sub2(to, from)), distance2(from, to)});
}

static bool cut_corners(const Cutting *work, const Segments *edges, Contour *outline)
{
    const Plate *plate = work->plate;
    CornerCut *cuts = NEW_ARRAY(work->arena, CornerCut, edges->count);
    if (plate->corners != CORNER_SHARP &&
        !corners_choose(work->arena, edges, plate->corner_at,
                        (CornerCut){plate->corners, plate->corner_size.value}, cuts, work->error))
        return blame(work, &plate_schema, plate, "corner-at");
    const Corner *last = NULL;
    EACH (const Corner *const, corner, &work->cuts->corners) {
        if (!corners_choose(work->arena, edges, (*corner)->at,
                            (CornerCut){(*corner)->style, (*corner)->size.value}, cuts,
                            work->error))
            return blame(work, &corner_schema, *corner, "at");
        last =
            (*corner)->record.changed || (!last && plate->corners == CORNER_SHARP) ? *corner : last;
    }
    if (corners_cut(work->arena, edges, cuts, outline, work->error))
        return true;
    return last ? blame(work, &corner_schema, last, "size")
                : blame(work, &plate_schema, plate, "corner-size");
}

static bool cut_sided(Cutting *work)
{
    Segments edges;
    Contour outline;
    if (!outline_edges(work, &edges) || !cut_corners(work, &edges, &outline))
        return false;
    bool anticlockwise = contour_area(&outline) > 0;
    EACH (const Segment, edge, &edges)
        add_datum(work, anticlockwise ? edge->from : edge->to,
                  anticlockwise ? edge->to : edge->from);
    add_contour(work, outline, NULL);
    return true;
}

static bool cut_round(Cutting *work)
{
    const Plate *plate = work->plate;
    double radius = plate->diameter.value / 2;
    if (work->cuts->corners.count) {
        error_set(work->error, false, "", "a %s has no corners", shapes[plate->shape].word);
        return blame(work, &corner_schema, work->cuts->corners.items[0], "plate");
    }
    if (plate->shape == SHAPE_RING && plate->bore.value >= plate->diameter.value) {
        error_set(work->error, false, "", "it must be less than the diameter, %s mm",
                  figure(2 * radius, 3).text);
        return blame(work, &plate_schema, plate, "bore");
    }
    add_datum(work, vec2(-radius, -radius), vec2(radius, -radius));
    add_contour(work, contour_circle(work->arena, vec2(0, 0), radius, 0), NULL);
    if (plate->shape == SHAPE_RING)
        add_contour(work, contour_circle(work->arena, vec2(0, 0), plate->bore.value / 2, NO_EDGE),
                    NULL);
    return true;
}

/* About its own center, with its length along x. */
static bool hole_edges(const Cutting *work, const Hole *hole, Segments *edges)
{
    if (hole->shape == HOLE_OUTLINE)
        return closed_path(work->arena, &hole->points, edges, work->error) ||
               blame(work, &hole_schema, hole, "points");
    double y = (hole->shape == HOLE_ROUND ? hole->diameter.value : hole->width.value) / 2;
    double x =
        hole->shape == HOLE_ROUND ? 0 : hole->length.value / 2 - (hole->shape == HOLE_SLOT ? y : 0);
    if (x < 0) {
        error_set(work->error, false, "", "a slot cannot be shorter than it is wide");
        return blame(work, &hole_schema, hole, "length");
    }
    Vec2 corners[] = {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
    for (size_t i = 0; i < 4; i++)
        PUSH(work->arena, edges,
             segment_make(corners[i], corners[(i + 1) % 4],
                          i % 2 && hole->shape != HOLE_RECTANGLE ? M_PI : 0, NO_EDGE));
    return true;
}

static bool cut_hole(Cutting *work, const Hole *hole)
{
    Segments edges = {0};
    if (!hole_edges(work, hole, &edges))
        return false;
    Contour contour = {0};
    EACH (Segment, edge, &edges) {
        edge->edge = NO_EDGE;
        contour_add(work->arena, &contour, *edge);
    }
    Vec2 x = turn2(vec2(1, 0), radians(hole->angle.value));
    for (int i = 0; i < (int)hole->count.value; i++) {
        Vec2 center = step2(vec2(hole->x.value, hole->y.value),
                            vec2(hole->step_x.value, hole->step_y.value), i);
        add_contour(work, contour_moved(work->arena, &contour, x, left2(x), center), hole);
    }
    return true;
}

static const char *place_of(const Cutting *work, size_t contour)
{
    Vec2 center = box2_center(work->blank->profile.items[contour].bounds);
    return string_printf(work->arena, "%s,%s", figure(center.x, 2).text, figure(center.y, 2).text);
}

static const char *describe_flaw(const Cutting *work, Flaw flaw)
{
    const char *place = place_of(work, flaw.contour);
    if (flaw.kind == FLAW_CROSSES_ITSELF)
        return string_printf(work->arena, "the outline crosses or touches itself at %s,%s",
                             figure(flaw.at.x, 2).text, figure(flaw.at.y, 2).text);
    if (flaw.kind == FLAW_NO_AREA)
        return "the outline encloses nothing";
    if (flaw.kind == FLAW_HOLES_OVERLAP)
        return string_printf(work->arena, "the hole at %s runs into the hole at %s", place,
                             place_of(work, flaw.other));
    return string_printf(work->arena, "the hole at %s %s", place,
                         flaw.kind == FLAW_HOLE_OUTSIDE ? "lies outside its plate"
                                                        : "breaks through the plate's edge");
}

static bool check_flaws(const Cutting *work)
{
    const Plate *plate = work->plate;
    bool plain = plate->shape != SHAPE_OUTLINE && plate->corners == CORNER_SHARP &&
                 !work->cuts->holes.count && !work->cuts->corners.count;
    Flaw flaw =
        plain || !work->job->changed ? (Flaw){FLAW_NONE} : region_find_flaw(&work->blank->profile);
    if (flaw.kind == FLAW_NONE)
        return true;
    error_set(work->error, false, "", "%s", describe_flaw(work, flaw));
    const Hole *hole = work->holes.items[flaw.contour];
    if (!hole)
        return blame(work, &plate_schema, plate,
                     plate->shape == SHAPE_OUTLINE ? "points" : "corner-size");
    bool in_row = work->holes.items[flaw.contour - 1] == hole;
    return blame(work, &hole_schema, hole,
                 in_row                        ? "step-x"
                 : hole->shape == HOLE_OUTLINE ? "points"
                                               : "x");
}

/* About the upright line through its middle, so that it keeps its place. */
static void mirror(Arena *arena, Blank *blank)
{
    Profile mirrored = {0};
    Vec2 shift = vec2(2 * box2_center(blank->profile.items[0].bounds).x, 0);
    EACH (const Contour, contour, &blank->profile) {
        Contour moved = contour_moved(arena, contour, vec2(-1, 0), vec2(0, 1), shift);
        profile_add(arena, &mirrored, &moved);
    }
    blank->profile = mirrored;
    EACH (Datum, datum, &blank->datums) {
        Vec2 end = step2(datum->start, datum->along, datum->length);
        *datum = (Datum){vec2(shift.x - end.x, end.y), vec2(datum->along.x, -datum->along.y),
                         datum->length};
    }
}

bool blank_make(const Job *job, const Plate *plate, const Cuts *cuts, Blank *blank, Error *error)
{
    Cutting work = {.job = job,
                    .arena = job->arena,
                    .plate = plate,
                    .cuts = cuts,
                    .blank = blank,
                    .error = error};
    *blank = (Blank){0};
    if (!(plate->shape == SHAPE_DISC || plate->shape == SHAPE_RING ? cut_round(&work)
                                                                   : cut_sided(&work)))
        return false;
    EACH (const Hole *const, hole, &cuts->holes)
        if (!cut_hole(&work, *hole))
            return false;
    if (!check_flaws(&work))
        return false;
    if (plate->mirrored)
        mirror(job->arena, blank);
    blank->hole_count = (int)blank->profile.count - 1;
    return true;
}

double blank_depth(const Blank *blank, const Datum *datum)
{
    Vec2 inward = left2(datum->along);
    return contour_reach(&blank->profile.items[0], inward) - dot2(datum->start, inward);
}
