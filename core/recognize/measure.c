/* A finding's sizes, as the tool must cut them. */
#include "core/recognize/stages.h"

/* A slot's walls give all its sizes, whereas its floor may be that of another too. */
static Box3 extent_in(const Finding *finding, const Frame *axes)
{
    Box3 box = box3_empty();
    EACH (FaceNode *const, node, &finding->faces) {
        if (finding->type == CLASS_SLOT && role_of(*node, axes->z) == ROLE_FLOOR)
            continue;
        const Surface *surface = &(*node)->surface;
        EACH (const GraphArc, arc, &(*node)->arcs) {
            const Points *points = &arc->edge->points;
            for (size_t i = 0; i < points->count; i++) {
                box = box3_with(box, frame_local_point(axes, points->items[i]));
                box = i ? surface_bulge(box, surface, axes, points->items[i - 1], points->items[i])
                        : box;
            }
        }
    }
    return box;
}

/* What its curved and sloping faces say. */
static void measure_faces(Finding *finding, const Frame *axes)
{
    double *of = finding->sizes.of;
    EACH (FaceNode *const, node, &finding->faces) {
        const Surface *surface = &(*node)->surface;
        double rise = fabs(dot3((*node)->faces.items[0]->normal, axes->z));
        bool upright =
            role_of(*node, axes->z) == ROLE_WALL || role_of(*node, axes->z) == ROLE_DRAFTED;
        if (face_is(*node, SURFACE_CYLINDER))
            of[upright ? DIM_RADIUS : DIM_FLOOR_RADIUS] = surface->radius;
        else if (face_is(*node, SURFACE_CONE) && upright)
            of[DIM_RADIUS] =
                fabs(surface->radius +
                     surface->second * dot3(sub3(axes->origin, surface->origin), surface->axis));
        else if (face_is(*node, SURFACE_TORUS))
            of[DIM_FLOOR_RADIUS] = surface->second;
        if ((face_is(*node, SURFACE_PLANE) || face_is(*node, SURFACE_CONE)) && rise > NO_ANGLE &&
            rise < PARALLEL_WAYS)
            of[DIM_DRAFT] = degrees(asin(rise));
    }
}

static double take_size(double *size)
{
    double taken = *size;
    *size = 0;
    return taken;
}

/* Each class has its own names for the radii and the slope. */
static void name_sizes(Finding *finding)
{
    double *of = finding->sizes.of;
    FeatureClass type = finding->type;
    if (type == CLASS_PARTIAL_CYLINDER || type == CLASS_BLIND_PARTIAL_CYLINDER)
        of[DIM_DIAMETER] = 2 * take_size(&of[DIM_FLOOR_RADIUS]);
    else if (type == CLASS_SECTOR || type == CLASS_FILLET)
        of[DIM_RADIUS] = greater(of[DIM_RADIUS], take_size(&of[DIM_FLOOR_RADIUS]));
    else if (type == CLASS_V_SLOT || type == CLASS_BLIND_V_SLOT)
        of[DIM_ANGLE] = 2 * take_size(&of[DIM_DRAFT]);
    else if (type == CLASS_DOVETAIL || type == CLASS_BLIND_DOVETAIL)
        of[DIM_ANGLE] = 90 - take_size(&of[DIM_DRAFT]);
    else if (type == CLASS_CHAMFER)
        of[DIM_DRAFT] = 0;
    else if (type == CLASS_BOSS)
        of[DIM_HEIGHT] = of[DIM_DEPTH];
    if (type == CLASS_DOVETAIL || type == CLASS_BLIND_DOVETAIL)
        of[DIM_WIDTH] -= 2 * of[DIM_DEPTH] / tan(radians(of[DIM_ANGLE]));
    if (finding->profile == OUTLINE_ROUND)
        of[DIM_DIAMETER] = 2 * take_size(&of[DIM_RADIUS]);
    if (finding->profile == OUTLINE_HEXAGONAL)
        of[DIM_DIAMETER] = of[DIM_WIDTH];
}

void finding_measure(const Search *search, Finding *finding, Frame axes)
{
    FeatureClass type = finding->type;
    bool at_corner = type >= CLASS_BLIND_STEP,
         blind_slot = type >= CLASS_BLIND_SLOT && type < CLASS_STEP;
    Box3 box = extent_in(finding, &axes);
    /* A face that it shares with a cut that crosses it runs on beyond its own walls. */
    if (finding->profile == OUTLINE_RECTANGULAR && type != CLASS_BOSS)
        box = hollow_clip(&finding->faces, &axes, box);
    Vec3 size = box3_size(box), center = box3_center(box);
    if (type <= CLASS_PASSAGE && size.y > size.x + search->graph->near &&
        finding->profile != OUTLINE_HEXAGONAL && finding->profile != OUTLINE_TRIANGULAR) {
        finding_measure(search, finding, (Frame){axes.y, scale3(axes.x, -1), axes.z});
        return;
    }
    axes.origin =
        frame_point(&axes, vec3(at_corner ? box.high.x : center.x,
                                type >= CLASS_BLIND_SLOT ? box.high.y : center.y, box.high.z));
    finding->frame = axes;
    finding->sizes.of[DIM_LENGTH] = blind_slot ? size.y : size.x;
    finding->sizes.of[DIM_WIDTH] = blind_slot ? size.x : size.y;
    finding->sizes.of[DIM_DEPTH] = size.z;
    measure_faces(finding, &axes);
    name_sizes(finding);
    if (type == CLASS_BOSS)
        finding->frame.origin = step3(axes.origin, axes.z, -size.z);
}
