/* Parts that run into each other. Where two stocks overlap, lines are shot through the steel of
 * both: down the middle of that space and of each hollow in it, and along each side of their walls.
 */
#include "core/machining/checking.h"

enum {
    STATIONS = 5
};

typedef struct {
    Survey *parts[2];
    Box3 shared;
    double deepest;
    Vec3 at;
    Spans overlaps;
} Clashing;

static const Vec3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

static Box3 box_within(Box3 a, Box3 b)
{
    return (Box3){
        {greater(a.low.x, b.low.x), greater(a.low.y, b.low.y), greater(a.low.z, b.low.z)},
        {lesser(a.high.x, b.high.x), lesser(a.high.y, b.high.y), lesser(a.high.z, b.high.z)}};
}

/* The stretches of a line that are in both parts. */
static void find_overlaps(const Clashing *clashing, Ray ray, Spans *overlaps)
{
    const Spans *ours = survey_steel(clashing->parts[0], ray, NULL, NULL),
                *theirs = survey_steel(clashing->parts[1], ray, NULL, NULL);
    overlaps->count = 0;
    for (size_t i = 0, k = 0; i < ours->count && k < theirs->count;) {
        const Span *a = &ours->items[i], *b = &theirs->items[k];
        bool ends_first = a->leave.distance < b->leave.distance;
        Span both = {a->enter.distance > b->enter.distance ? a->enter : b->enter,
                     ends_first ? a->leave : b->leave};
        if (both.leave.distance - both.enter.distance > HAIR)
            PUSH(clashing->parts[0]->arena, overlaps, both);
        *(ends_first ? &i : &k) += 1;
    }
}

/* How far the facets of a piece may lie from its true surface. */
static double slack_of(const Clashing *clashing, const Piece *piece)
{
    for (size_t i = 0; i < 2 && piece->mesh; i++)
        EACH (const Cut, cut, &clashing->parts[i]->cuts)
            for (size_t k = 0; k < cut->place->forms->count; k++)
                if (&cut->pieces[k] == piece)
                    return forms_slack(cut->place->forms);
    return 0;
}

/* The overlap at a point is as deep as the shortest of the three lines through it. */
static void gauge(Clashing *clashing, Vec3 point)
{
    double least = HUGE_VAL;
    for (size_t axis = 0; axis < COUNT_OF(axes) && least > clashing->deepest; axis++) {
        double length = 0;
        find_overlaps(clashing, (Ray){point, axes[axis]}, &clashing->overlaps);
        EACH (const Span, span, &clashing->overlaps) {
            double across = span->leave.distance - span->enter.distance,
                   steepness = lesser(fabs(dot3(span->enter.normal, axes[axis])),
                                      fabs(dot3(span->leave.normal, axes[axis])));
            if (span->enter.distance <= 0 && span->leave.distance >= 0 &&
                across * steepness >
                    slack_of(clashing, span->enter.piece) + slack_of(clashing, span->leave.piece))
                length = across;
        }
        least = lesser(least, length);
    }
    if (least > clashing->deepest + SAME_POINT) {
        clashing->deepest = least;
        clashing->at = point;
    }
}

static double station(Box3 box, int axis, int number)
{
    double low = component(box.low, axis), high = component(box.high, axis);
    return (const double[STATIONS]){(low + high) / 2, low + HAIR, high - HAIR, low - HAIR,
                                    high + HAIR}[number];
}

static void search_box(Clashing *clashing, Box3 box, Spans *found)
{
    for (int axis = 0; axis < 3; axis++) {
        int u = (axis + 1) % 3, v = (axis + 2) % 3;
        for (int i = 0; i < STATIONS * STATIONS; i++) {
            Ray ray = {step3(scale3(axes[u], station(box, u, i % STATIONS)), axes[v],
                             station(box, v, i / STATIONS)),
                       axes[axis]};
            find_overlaps(clashing, ray, found);
            EACH (const Span, span, found)
                gauge(clashing, step3(ray.origin, ray.direction,
                                      (span->enter.distance + span->leave.distance) / 2));
        }
    }
}

static void check_pair(Checking *check, Survey *a, Survey *b)
{
    Clashing clashing = {{a, b}, box_within(a->box, b->box)};
    Vec3 size = box3_size(clashing.shared);
    Spans found = {0};
    if (lesser(size.x, lesser(size.y, size.z)) <= HAIR)
        return;
    search_box(&clashing, clashing.shared, &found);
    for (size_t i = 0; i < 2; i++)
        EACH (const Cut, cut, &clashing.parts[i]->cuts)
            if (!cut_is_hole(cut) && box3_meets(cut->box, clashing.shared))
                search_box(&clashing, box_within(cut->box, clashing.shared), &found);
    double allowed = check->settings->tolerance.value;
    if (clashing.deepest > allowed + SAME_POINT)
        check_report(
            check,
            (Finding){"clash", NULL, NULL, -clashing.deepest, allowed, a->workpiece, b->workpiece},
            "Parts %s and %s run into each other by %s, at %s of the first",
            a->workpiece->part->name, b->workpiece->part->name,
            check_length(check, clashing.deepest), check_point(check, a, clashing.at));
}

void check_clashes(Checking *check)
{
    for (size_t i = 0; i < check->parts.count; i++)
        for (size_t k = i + 1; k < check->parts.count; k++)
            check_pair(check, &check->parts.items[i], &check->parts.items[k]);
}
