/* A feature can be cut once one of its faces is open, so its parent, which opens it, comes first.
 * Within that, the part is turned as seldom as can be, and worked from the top down. */
#include "core/recognize/stages.h"

/* In mm, and as a cosine. */
#define ALIKE 1e-3
#define SAME_SIDE 0.9999

static double top_of(const Finding *finding)
{
    return dot3(finding->frame.origin, finding->frame.z);
}

static bool is_hole(const Finding *finding)
{
    return finding->type >= CLASS_COUNTERBORE && finding->type <= CLASS_THROUGH_HOLE;
}

static int compare_keys(const double (*keys)[2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (round(keys[i][0] / ALIKE) != round(keys[i][1] / ALIKE))
            return ORDER(keys[i][0], keys[i][1]);
    return 0;
}

/* All but its place in the face. The top comes first, then the front, and the bottom last. */
static int by_kind(const Finding *a, const Finding *b)
{
    const Vec3 sides = {2, -11, 100};
    const double keys[][2] = {{dot3(b->frame.z, sides), dot3(a->frame.z, sides)},
                              {top_of(b), top_of(a)},
                              {b->type == CLASS_BOSS, a->type == CLASS_BOSS},
                              {is_hole(a), is_hole(b)},
                              {a->type, b->type},
                              {a->sizes.of[DIM_DIAMETER], b->sizes.of[DIM_DIAMETER]},
                              {a->sizes.of[DIM_DEPTH], b->sizes.of[DIM_DEPTH]},
                              {a->sizes.of[DIM_BORE], b->sizes.of[DIM_BORE]},
                              {a->sizes.of[DIM_BORE_DEPTH], b->sizes.of[DIM_BORE_DEPTH]},
                              {a->sizes.through, b->sizes.through}};
    return compare_keys(keys, COUNT_OF(keys));
}

static int by_turn(const void *first, const void *second)
{
    const Finding *a = first, *b = second;
    Vec3 p = a->frame.origin, q = b->frame.origin;
    const double keys[][2] = {
        {p.z, q.z}, {p.y, q.y}, {p.x, q.x}, {a->sizes.of[DIM_LENGTH], b->sizes.of[DIM_LENGTH]}};
    int order = by_kind(a, b);
    return order ? order : compare_keys(keys, COUNT_OF(keys));
}

/* The face that it is cut in, or that a boss stands on, belongs to its parent. */
static const Finding *parent_of(const Search *search, const Finding *const *owners,
                                const Finding *finding)
{
    EACH (FaceNode *const, node, &finding->faces) {
        EACH (const GraphArc, arc, &(*node)->arcs) {
            const Surface *face = &arc->other->surface;
            const Finding *owner = owners[arc->other->number];
            if (owner && owner != finding && face->kind == SURFACE_PLANE &&
                dot3(face->axis, finding->frame.z) > SAME_SIDE &&
                fabs(dot3(face->origin, finding->frame.z) - top_of(finding)) < search->graph->near)
                return owner;
        }
    }
    return NULL;
}

static bool descends_from(const Finding *finding, const Finding *ancestor)
{
    for (; finding; finding = finding->parent)
        if (finding == ancestor)
            return true;
    return false;
}

static void find_parents(Search *search)
{
    const Finding **owners =
        NEW_ARRAY(search->arena, const Finding *, search->graph->nodes.count + 1);
    EACH (const Finding, finding, &search->findings)
        EACH (FaceNode *const, node, &finding->faces)
            owners[(*node)->number] = owners[(*node)->number] ? owners[(*node)->number] : finding;
    EACH (Finding, finding, &search->findings) {
        const Finding *parent = parent_of(search, owners, finding);
        finding->parent = descends_from(parent, finding) ? NULL : parent;
    }
}

static void number_patterns(Findings *findings)
{
    int patterns = 0;
    for (size_t i = 1; i < findings->count; i++) {
        Finding *before = &findings->items[i - 1], *hole = before + 1;
        if (!is_hole(hole) || by_kind(before, hole) || before->parent != hole->parent)
            continue;
        before->pattern = before->pattern ? before->pattern : ++patterns;
        hole->pattern = before->pattern;
    }
}

/* Goes through the set-ups again and again, taking each feature whose parent has been taken. */
static void put_parents_first(Search *search)
{
    const Findings *sorted = &search->findings;
    Finding *ordered = NEW_ARRAY(search->arena, Finding, sorted->count);
    const Finding **moved = NEW_ARRAY(search->arena, const Finding *, sorted->count);
    for (size_t count = 0; count < sorted->count;) {
        for (size_t i = 0; i < sorted->count; i++) {
            const Finding *parent = sorted->items[i].parent;
            if (moved[i] || (parent && !moved[parent - sorted->items]))
                continue;
            ordered[count] = sorted->items[i];
            ordered[count].parent = parent ? moved[parent - sorted->items] : NULL;
            moved[i] = &ordered[count++];
        }
    }
    search->findings = (Findings){ordered, sorted->count, sorted->count};
}

void findings_order(Search *search)
{
    SORT(&search->findings, by_turn);
    find_parents(search);
    number_patterns(&search->findings);
    put_parents_first(search);
}
