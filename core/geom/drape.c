/* The blank is tiled and laid in space as a sheet of no thickness, along the middle of its wall.
 * There its seams are closed. Then it gets two skins, and a wall along each side still open. */
#include "core/geom/mesh.h"
#include "core/geom/tiling.h"

/* Points of the sheet that are nearer than this, in mm, are one. */
#define SEAM_GAP 1e-3
/* The cosine of 20 degrees: a rim that turns more, within the sheet, has a corner. */
#define CORNER 0.94

typedef struct {
    Arena *arena;
    const Draping *draping;
    Polygon points; /* on the blank */
    Vec3 *middles;  /* the same in space */
    Facets facets;
} Sheet;

static Vec3 place(const Sheet *sheet, size_t point, double share)
{
    const Draping *draping = sheet->draping;
    Vec2 at = sheet->points.items[point];
    double height = share * draping->thickness;
    return draping->place ? draping->place(draping->shape, at, height) : lift(at, height);
}

static bool lies_on(const Segment *line, Vec2 point)
{
    return distance2(segment_point(line, segment_nearest(line, point)), point) < SEAM_GAP;
}

static Ridge ridge_between(const Draping *draping, Vec2 from, Vec2 to)
{
    EACH (const Segment, fold, &draping->folds)
        if (lies_on(fold, from) && lies_on(fold, to))
            return RIDGE_FOLD;
    return RIDGE_NONE;
}

static Sheet lay_sheet(Arena *arena, const Draping *draping)
{
    Segments cuts = {0};
    EACH (const Segment, crease, &draping->creases)
        PUSH(arena, &cuts, *crease);
    EACH (const Segment, fold, &draping->folds)
        PUSH(arena, &cuts, *fold);
    Sheet sheet = {arena, draping, tiling_of(arena, draping->profile, &cuts, draping->tolerance)};
    sheet.middles = NEW_ARRAY(arena, Vec3, sheet.points.count);
    for (size_t first = 0; first < sheet.points.count; first += 3) {
        const Vec2 *at = &sheet.points.items[first];
        Facet facet = {{first, first + 1, first + 2}};
        for (size_t i = 0; i < 3; i++) {
            sheet.middles[first + i] = place(&sheet, first + i, 0.5);
            facet.ridges[i] = ridge_between(draping, at[i], at[(i + 1) % 3]);
        }
        PUSH(arena, &sheet.facets, facet);
    }
    facets_fuse(arena, &sheet.facets, sheet.middles, sheet.points.count, SEAM_GAP);
    return sheet;
}

/* A side with no facet beyond it. */
typedef struct {
    size_t from, to, side;
} Rim;

typedef LIST(Rim) Rims;

static Rims find_rims(const Sheet *sheet)
{
    Rims rims = {0};
    const size_t *partners = facets_pair(sheet->arena, &sheet->facets);
    for (size_t side = 0; side < 3 * sheet->facets.count; side++) {
        const size_t *corners = sheet->facets.items[side / 3].corners;
        if (partners[side] == NO_PARTNER)
            PUSH(sheet->arena, &rims, (Rim){corners[side % 3], corners[(side + 1) % 3], side});
    }
    return rims;
}

/* The two lips of a seam need not have their corners in the same places. A rim that runs back
 * along this one and ends in the midst of it shows where this one needs a corner too. */
static bool needs_corner(const Sheet *sheet, const Rim *rim, const Rim *other, size_t point)
{
    const Vec3 *at = sheet->middles;
    Vec3 along = unit3(sub3(at[rim->to], at[rim->from])), off = sub3(at[point], at[rim->from]);
    return dot3(off, along) > SEAM_GAP &&
           dot3(off, along) < distance3(at[rim->to], at[rim->from]) - SEAM_GAP &&
           length3(cross3(off, along)) < SEAM_GAP / 10 &&
           dot3(unit3(sub3(at[other->from], at[other->to])), along) > 1 - SAME_POINT;
}

static void split_side(Sheet *sheet, size_t side, size_t point)
{
    Facet *first = &sheet->facets.items[side / 3], second = *first;
    first->corners[(side + 1) % 3] = second.corners[side % 3] = point;
    first->ridges[(side + 1) % 3] = second.ridges[(side + 2) % 3] = RIDGE_NONE;
    PUSH(sheet->arena, &sheet->facets, second);
}

static bool split_rim(Sheet *sheet, const Rim *rim, const Rim *other)
{
    size_t point = needs_corner(sheet, rim, other, other->from) ? other->from : other->to;
    if (!needs_corner(sheet, rim, other, point))
        return false;
    split_side(sheet, rim->side, point);
    return true;
}

/* Splits no facet twice, since that renumbers its sides. False if there was nothing to do. */
static bool stitch(Sheet *sheet, const Rims *rims)
{
    size_t before = sheet->facets.count;
    bool *split = NEW_ARRAY(sheet->arena, bool, before);
    Box3 *boxes = NEW_ARRAY(sheet->arena, Box3, rims->count);
    for (size_t i = 0; i < rims->count; i++) {
        Vec3 from = sheet->middles[rims->items[i].from], to = sheet->middles[rims->items[i].to];
        boxes[i] = box3_grown(box3_with((Box3){from, from}, to), SEAM_GAP);
    }
    const BoxTree *tree = boxtree_build(sheet->arena, boxes, rims->count);
    Indexes near = {0};
    EACH (const Rim, rim, rims) {
        boxtree_near(sheet->arena, tree, boxes[rim - rims->items], &near);
        EACH (const size_t, other, &near)
            if (!split[rim->side / 3])
                split[rim->side / 3] = split_rim(sheet, rim, &rims->items[*other]);
    }
    return sheet->facets.count > before;
}

/* For each point in use, the number of its vertex on the bottom skin; the next is on the top. */
static const size_t *raise_vertices(Arena *arena, const Sheet *sheet, MeshVertices *vertices)
{
    size_t *bottoms = NEW_ARRAY(sheet->arena, size_t, sheet->points.count);
    bool *raised = NEW_ARRAY(sheet->arena, bool, sheet->points.count);
    for (size_t i = 0; i < 3 * sheet->facets.count; i++) {
        size_t point = sheet->facets.items[i / 3].corners[i % 3];
        if (raised[point])
            continue;
        raised[point] = true;
        bottoms[point] = vertices->count;
        PUSH(arena, vertices, (MeshVertex){place(sheet, point, 0), sheet->middles[point]});
        PUSH(arena, vertices, (MeshVertex){place(sheet, point, 1), sheet->middles[point]});
    }
    return bottoms;
}

static void add_skins(const Sheet *sheet, const size_t *bottoms, Facets *facets)
{
    EACH (const Facet, facet, &sheet->facets) {
        size_t a = bottoms[facet->corners[0]], b = bottoms[facet->corners[1]],
               c = bottoms[facet->corners[2]];
        const Ridge *ridges = facet->ridges;
        PUSH(sheet->arena, facets, (Facet){{a, c, b}, {ridges[2], ridges[1], ridges[0]}});
        PUSH(sheet->arena, facets,
             (Facet){{a + 1, b + 1, c + 1}, {ridges[0], ridges[1], ridges[2]}});
    }
}

static bool turns_corner(const Sheet *sheet, const Rim *rim, size_t next)
{
    const Vec3 *at = sheet->middles;
    Vec3 up = sub3(place(sheet, rim->to, 1), at[rim->to]);
    return dot3(unit3(cross3(sub3(at[rim->to], at[rim->from]), up)),
                unit3(cross3(sub3(at[next], at[rim->to]), up))) < CORNER;
}

static void add_walls(const Sheet *sheet, const Rims *rims, const size_t *bottoms, Facets *facets)
{
    size_t *next = NEW_ARRAY(sheet->arena, size_t, sheet->points.count);
    EACH (const Rim, rim, rims)
        next[rim->from] = rim->to;
    EACH (const Rim, rim, rims) {
        size_t a = bottoms[rim->from], b = bottoms[rim->to];
        Ridge upright = turns_corner(sheet, rim, next[rim->to]) ? RIDGE_SHARP : RIDGE_NONE;
        PUSH(sheet->arena, facets, (Facet){{a, b, b + 1}, {RIDGE_SHARP, upright}});
        PUSH(sheet->arena, facets, (Facet){{b + 1, a + 1, a}, {RIDGE_SHARP}});
    }
}

const Mesh *mesh_drape(Arena *arena, const Draping *draping)
{
    Sheet sheet = lay_sheet(arena_new(), draping);
    Rims rims = find_rims(&sheet);
    while (draping->place && stitch(&sheet, &rims))
        rims = find_rims(&sheet);

    MeshVertices vertices = {0};
    Facets facets = {0};
    const size_t *bottoms = raise_vertices(arena, &sheet, &vertices);
    add_skins(&sheet, bottoms, &facets);
    add_walls(&sheet, &rims, bottoms, &facets);
    Mesh *mesh = mesh_make(arena, vertices, &facets);
    mesh->wall = draping->thickness;
    arena_free(sheet.arena);
    return mesh;
}
