#include "core/machining/advice.h"

#include "core/machining/set.h"

/* The node that has the sizes that a functional feature leaves open. */
static const Node *shaped(const Node *node)
{
    const Node *floor = node_is_atomic(node) ? NULL : node_floor(node);
    return floor ? floor : node;
}

double feature_usual_size(const Job *job, const Feature *feature, Dim dim)
{
    enum {
        FLAT_POINT = 180
    };
    const Node *node = set_node(job, feature->record.id);
    node = node->sizes.of[dim] > 0 ? node : shaped(node);
    const Carving *carving = node->instances.count ? node->instances.items->carving : NULL;
    if (dim == DIM_DEPTH && node->sizes.through)
        return INFINITY;
    if (node->sizes.of[dim] > 0)
        return node->sizes.of[dim];
    if (dim == DIM_DEPTH && carving)
        return carving->depth;
    if (dim == DIM_POINT)
        return FLAT_POINT;
    return dim == DIM_RADIUS || dim == DIM_FLOOR_RADIUS || dim == DIM_DRAFT ? 0 : NAN;
}

double feature_usual_finish(const Job *job, const void *record)
{
    double finish = shaped(set_node(job, ((const Record *)record)->id))->finish;
    return finish > 0 ? finish : NAN;
}

bool feature_suits_parent(const Job *job, const Feature *feature, const Feature *parent)
{
    const Node *floor = shaped(set_node(job, parent->record.id));
    return parent->record.id == feature->parent ||
           (!parent->starter.text && !floor->sizes.through &&
            node_type(floor)->category != CATEGORY_HOLE &&
            feature_may_sit_on(job, feature, parent));
}

const char *feature_caution(Arena *arena, const Job *job, const void *record, const char *key)
{
    const Node *node = set_node(job, ((const Record *)record)->id);
    if (!string_equal(key, "follows") || !node->leader || node->instances.count)
        return NULL;
    return string_printf(arena, "%s is nowhere in line with this face, so nothing is cut",
                         feature_label(arena, job, node_id(node->leader)));
}

const char *feature_remark(const Job *job, const void *record)
{
    Arena *arena = job->arena;
    const Feature *feature = record;
    const Node *node = set_node(job, feature->record.id), *named = set_node(job, feature->parent);
    const char *caution = feature_caution(arena, job, record, "follows");
    if (caution || !node_is_atomic(node) || feature->starter.text || feature->sits ||
        parent_is_stock(job, feature->parent) || node_is_atomic(named))
        return caution;
    const char *parent = feature_label(arena, job, feature->parent);
    return node->parent == named
               ? string_printf(arena, "%s has no floor, so it lies beside that, on the same face",
                               parent)
               : string_printf(arena, "it sits on the %s of %s, and is measured from there",
                               feature->side == ON_TOP_SIDE ? "floor" : "wall", parent);
}

static void add_sizes(Arena *arena, const Node *node, Display display, Strings *words)
{
    static const Dim told[] = {DIM_DIAMETER, DIM_LENGTH, DIM_WIDTH,
                               DIM_HEIGHT,   DIM_BORE,   DIM_DEPTH};
    const Node *shape = shaped(node);
    if (node->sizes.thread)
        PUSH(arena, words, thread_word(node->sizes.thread));
    for (size_t i = 0; i < COUNT_OF(told); i++) {
        double size = (told[i] == DIM_DEPTH ? shape : node)->sizes.of[told[i]];
        if (told[i] == DIM_DEPTH && shape->sizes.through)
            PUSH(arena, words, "through");
        else if (size > 0)
            PUSH(arena, words,
                 string_printf(arena, "%s %s", dim_key(told[i]),
                               figure_with_unit(size, UNIT_LENGTH, display).text));
    }
    if (shape->fit >= FIT_H6)
        PUSH(arena, words, hole_fits[shape->fit].word);
}

const char *feature_summary(Arena *arena, const Job *job, int id, Display display)
{
    const Node *node = set_node(job, id);
    const Feature *feature = node->feature;
    Strings words = {0};
    add_sizes(arena, node, display, &words);
    if (!feature->starter.text && feature->side != ON_TOP_SIDE)
        PUSH(
            arena, &words,
            string_printf(arena, "%s %s", sides[feature->side].word, node->seat ? "wall" : "side"));
    if (feature->x.text && !feature->starter.text)
        PUSH(arena, &words,
             string_printf(arena, "x %s, y %s",
                           figure_shown(feature->x.value, UNIT_LENGTH, display).text,
                           figure_shown(feature->y.value, UNIT_LENGTH, display).text));
    if (node->instances.count != 1)
        PUSH(arena, &words, string_printf(arena, "%zu times", node->instances.count));
    if (node->leader)
        PUSH(arena, &words,
             string_printf(arena, "follows %s in %s",
                           feature_label(arena, job, node_id(node->leader)),
                           node->leader->workpiece->part->name));
    return string_printf(arena, "%s, no. %d%s%s", node->workpiece->part->name, id,
                         words.count ? ": " : "", string_join(arena, &words, ", "));
}
