#include "core/geom/boxtree.h"

/* Nodes lie in depth-first order, so a search needs no stack: it steps in, or skips to `after`. */
typedef struct {
    Box3 box;
    size_t after; /* the node that follows this one's subtree */
    size_t index; /* of a leaf */
} Node;

struct BoxTree {
    Node *nodes;
    size_t count;
};

typedef struct {
    double key;
    size_t index;
} Item;

static int by_key(const void *a, const void *b)
{
    return ORDER(((const Item *)a)->key, ((const Item *)b)->key);
}

static void sort_along_widest(Item *items, size_t count, const Box3 *boxes)
{
    Box3 centers = box3_empty();
    for (size_t i = 0; i < count; i++)
        centers = box3_with(centers, box3_center(boxes[items[i].index]));
    Vec3 size = box3_size(centers);
    int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    for (size_t i = 0; i < count; i++)
        items[i].key = component(box3_center(boxes[items[i].index]), axis);
    sort_items(items, count, sizeof *items, by_key);
}

static Box3 build(BoxTree *tree, Item *items, size_t count, const Box3 *boxes)
{
    Node *node = &tree->nodes[tree->count++];
    if (count == 1) {
        node->index = items->index;
        node->box = box3_grown(boxes[items->index], SAME_POINT);
    } else {
        sort_along_widest(items, count, boxes);
        Box3 first = build(tree, items, count / 2, boxes);
        node->box = box3_join(first, build(tree, items + count / 2, count - count / 2, boxes));
    }
    node->after = tree->count;
    return node->box;
}

const BoxTree *boxtree_build(Arena *arena, const Box3 *boxes, size_t count)
{
    BoxTree *tree = NEW(arena, BoxTree);
    Item *items = NEW_ARRAY(arena, Item, count);
    tree->nodes = NEW_ARRAY(arena, Node, 2 * count);
    for (size_t i = 0; i < count; i++)
        items[i].index = i;
    if (count)
        build(tree, items, count, boxes);
    return tree;
}

static int by_index(const void *a, const void *b)
{
    return ORDER(*(const size_t *)a, *(const size_t *)b);
}

/* Most searches find a few, for which insertion is fastest. */
static void put_in_order(Indexes *found)
{
    enum {
        FEW = 64
    };
    if (found->count > FEW)
        SORT(found, by_index);
    for (size_t i = 1; i < found->count; i++) {
        size_t index = found->items[i], place = i;
        for (; place > 0 && found->items[place - 1] > index; place--)
            found->items[place] = found->items[place - 1];
        found->items[place] = index;
    }
}

/* The node to look at after `at`, noting a leaf that was hit. */
static size_t advance(Arena *arena, const BoxTree *tree, size_t at, bool hit, Indexes *found)
{
    const Node *node = &tree->nodes[at];
    if (hit && node->after == at + 1)
        PUSH(arena, found, node->index);
    return hit ? at + 1 : node->after;
}

void boxtree_near(Arena *arena, const BoxTree *tree, Box3 box, Indexes *found)
{
    found->count = 0;
    for (size_t at = 0; at < tree->count;)
        at = advance(arena, tree, at, box3_meets(tree->nodes[at].box, box), found);
    put_in_order(found);
}

static bool is_within(const Box3 *box, Vec3 point, double reach)
{
    Vec3 way = {point.x - CLAMP(point.x, box->low.x, box->high.x),
                point.y - CLAMP(point.y, box->low.y, box->high.y),
                point.z - CLAMP(point.z, box->low.z, box->high.z)};
    return dot3(way, way) <= reach * reach;
}

bool boxtree_any_within(const BoxTree *tree, Vec3 point, double reach, BoxTest *test, void *context)
{
    for (size_t at = 0; at < tree->count;) {
        const Node *node = &tree->nodes[at];
        bool hit = is_within(&node->box, point, reach);
        if (hit && node->after == at + 1 && test(context, node->index))
            return true;
        at = hit ? at + 1 : node->after;
    }
    return false;
}

/* A line misses a box exactly when it misses one of the box's three shadows. */
static bool ray_meets(const Box3 *box, const Ray *ray, Vec3 slant)
{
    Vec3 half = scale3(box3_size(*box), 0.5);
    Vec3 aside = cross3(sub3(add3(box->low, half), ray->origin), ray->direction);
    return fabs(aside.x) <= half.y * slant.z + half.z * slant.y &&
           fabs(aside.y) <= half.x * slant.z + half.z * slant.x &&
           fabs(aside.z) <= half.x * slant.y + half.y * slant.x;
}

void boxtree_along(Arena *arena, const BoxTree *tree, Ray ray, Indexes *found)
{
    Vec3 slant = vec3(fabs(ray.direction.x), fabs(ray.direction.y), fabs(ray.direction.z));
    found->count = 0;
    for (size_t at = 0; at < tree->count;)
        at = advance(arena, tree, at, ray_meets(&tree->nodes[at].box, &ray, slant), found);
    put_in_order(found);
}
