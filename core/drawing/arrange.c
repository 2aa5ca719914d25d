#include "core/drawing/arrange.h"

/* How well two figures fit that are of one size but out of line, or in line but of two sizes. The
 * second is still taken for a view, so that the fault is reported and not passed over. */
#define MOVED 0.9
#define MISDRAWN 0.5
#define LEAST_OVERLAP 0.75

enum {
    ACROSS,
    UP,
    MOST_CANDIDATES = 24
};

static double part_of(Vec2 vector, int way)
{
    return way == UP ? vector.y : vector.x;
}

static double extent(const Cluster *cluster, int way)
{
    return part_of(box2_size(cluster->box), way);
}

static double offset(const Cluster *from, const Cluster *to, int way)
{
    return part_of(sub2(box2_center(to->box), box2_center(from->box)), way);
}

/* For `other` as the view that lies that way from the front one. */
static double pair_fit(const Cluster *front, const Cluster *other, int way, double touch)
{
    double a = extent(front, !way), b = extent(other, !way),
           aside = fabs(offset(front, other, !way));
    double gap = fabs(offset(front, other, way)) - (extent(front, way) + extent(other, way)) / 2;
    if (front == other || gap < 0)
        return 0;
    if (fabs(a - b) <= touch)
        return aside <= touch ? 1 : aside < fabs(offset(front, other, way)) ? MOVED : 0;
    double shared = lesser(lesser(a, b), (a + b) / 2 - aside);
    return shared >= LEAST_OVERLAP * (a + b - shared) ? MISDRAWN : 0;
}

/* Gives how much of the sheet it accounts for. */
static double weigh(Arrangement *tried, double touch)
{
    const Cluster *const *beside = tried->beside;
    bool depths_differ = beside[ACROSS] && beside[UP] &&
                         fabs(extent(beside[ACROSS], ACROSS) - extent(beside[UP], UP)) > touch;
    double weight = 0;
    if (beside[ACROSS] == beside[UP])
        return 0;
    for (int way = ACROSS; way <= UP; way++) {
        if (!beside[way])
            continue;
        double fit = pair_fit(tried->front, beside[way], way, touch);
        if (fit == 0 || (fit == MOVED && depths_differ))
            return 0;
        fit *= depths_differ ? MOVED : 1;
        tried->fit += fit;
        weight += fit * (extent(tried->front, !way) + cluster_size(tried->front) +
                         cluster_size(beside[way]));
    }
    return weight;
}

Arrangement arrangement_find(const Clusters *clusters, double touch)
{
    const Cluster *candidates[MOST_CANDIDATES + 1] = {0};
    size_t count = 0;
    EACH (const Cluster, cluster, clusters)
        if (count < MOST_CANDIDATES && !cluster->frame &&
            lesser(extent(cluster, ACROSS), extent(cluster, UP)) > touch)
            candidates[count++] = cluster;
    Arrangement best = {0};
    double most = 0;
    for (size_t front = 0; front < count; front++)
        for (size_t across = 0; across <= count; across++)
            for (size_t up = 0; up <= count; up++) {
                Arrangement tried = {candidates[front], {candidates[across], candidates[up]}};
                double weight = weigh(&tried, touch);
                if (weight > most + touch)
                    best = tried, most = weight;
            }
    return best;
}

ProjectionAngle arrangement_angle(const Arrangement *arrangement)
{
    const Cluster *const *beside = arrangement->beside;
    return beside[ACROSS] && beside[UP] && offset(arrangement->front, beside[UP], UP) < 0
               ? ANGLE_FIRST
               : ANGLE_THIRD;
}

static void add_view(DrawnViews *views, Aspect aspect, const Cluster *cluster)
{
    views->items[views->count++] = (DrawnView){aspect, cluster->lines, cluster->box};
}

/* Of only two, either may be the front: it is the left one, or that which has the top view. */
static Arrangement as_usual(const Arrangement *arrangement, ProjectionAngle angle)
{
    Arrangement usual = *arrangement;
    int way = usual.beside[UP] ? UP : ACROSS;
    bool onward = way == ACROSS || angle == ANGLE_THIRD;
    if (!usual.beside[!way] && (offset(usual.front, usual.beside[way], way) > 0) != onward) {
        usual.front = arrangement->beside[way];
        usual.beside[way] = arrangement->front;
    }
    return usual;
}

DrawnViews arrangement_views(const Arrangement *arrangement, ProjectionAngle angle)
{
    static const Aspect seen[2][2] = {
        [ACROSS] = {ASPECT_LEFT, ASPECT_RIGHT}, [UP] = {ASPECT_BOTTOM, ASPECT_TOP}};
    Arrangement usual = as_usual(arrangement, angle);
    DrawnViews views = {.angle = angle};
    add_view(&views, ASPECT_FRONT, usual.front);
    for (int way = UP; way >= ACROSS; way--)
        if (usual.beside[way])
            add_view(&views,
                     seen[way][(offset(usual.front, usual.beside[way], way) > 0) ==
                               (angle == ANGLE_THIRD)],
                     usual.beside[way]);
    return views;
}
