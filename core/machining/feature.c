#include "core/machining/feature.h"

bool feature_says_through(const Feature *feature)
{
    return string_equal_folded(feature->sizes[DIM_DEPTH].text, DEPTH_THROUGH);
}

static bool is_stock(int type)
{
    const char *first = feature_type(type)->starters[0].type;
    return feature_type(first ? choice_find(feature_types, first) : type)->make == shape_stock;
}

bool parent_is_stock(const Job *job, int parent)
{
    return !parent || is_stock(feature_at(job, parent)->type);
}

bool feature_is_under(const Job *job, int id, int top)
{
    while (id && id != top)
        id = feature_at(job, id)->parent;
    return id != 0;
}

const Feature *feature_maker(const Job *job, const Feature *feature)
{
    while (feature->starter.text && feature->parent)
        feature = feature_at(job, feature->parent);
    return feature;
}

bool feature_may_sit_on(const Job *job, const Feature *feature, const Feature *parent)
{
    if (feature_is_under(job, parent->record.id, feature->record.id))
        return false;
    const Feature *function = parent;
    while (function && type_is_atomic(function->type))
        function = feature_at(job, function->parent);
    return function || type_is_atomic(feature->type);
}

const char *feature_label(Arena *arena, const Job *job, int id)
{
    return feature_schema.label(arena, job, feature_at(job, id));
}
