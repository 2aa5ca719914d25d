#include "core/machining/specimen.h"

#include "core/job/param.h"
#include "core/machining/sizing.h"

Unit dim_unit(Dim dim)
{
    return fields_find(&feature_schema.fields, dim_key(dim))->unit;
}

static Node *sized(Arena *arena, const Feature *feature, Node *parent, const Node *function)
{
    Node *node = NEW(arena, Node);
    *node = (Node){arena_clone(arena, feature, sizeof *feature), .parent = parent};
    node->function = type_is_atomic(feature->type) ? function : node;
    return node_size(&(Job){arena}, node, &(Error){0}) ? node : NULL;
}

static Nodes size_alone(Arena *arena, const Feature *feature)
{
    Nodes nodes = {0};
    Node *own = sized(arena, feature, NULL, NULL);
    if (own && node_is_atomic(own))
        PUSH(arena, &nodes, own);
    const Starter *starter;
    for (int nth = 1; own && (starter = type_starter(feature->type, feature->holds, nth)); nth++) {
        Feature started = {.type = choice_find(feature_types, starter->type), .starter = {"", nth}};
        Node *node =
            sized(arena, &started, starter->on_previous && nodes.count ? LAST(&nodes) : own, own);
        if (!node)
            return (Nodes){0};
        PUSH(arena, &nodes, node);
    }
    return nodes;
}

Nodes specimen_of(Arena *arena, const Job *job, const Feature *feature)
{
    Nodes nodes = {0};
    if (!job->model) {
        Feature copy = *feature;
        return fields_evaluate(&feature_schema.fields, job, &copy, &(Error){0})
                   ? size_alone(arena, &copy)
                   : nodes;
    }
    const Node *own = set_node(job, feature->record.id);
    EACH (Node *const, atomic, &own->workpiece->atomics)
        if (*atomic == own || ((*atomic)->function == own && (*atomic)->feature->starter.text))
            PUSH(arena, &nodes, *atomic);
    return nodes;
}

static void fill_in(Arena *arena, Feature *feature, const char *key, const char *text)
{
    const Field *field = fields_find(&feature_schema.fields, key);
    const Job job = {arena};
    text = text ? text : field->fallback;
    if (text && field_read(arena, field, &job, feature, text, &(Error){0}))
        fields_evaluate(&(Fields){field, 1}, &job, feature, &(Error){0});
}

Nodes specimen_usual(Arena *arena, int type, Holds holds, int thread)
{
    const FeatureType *declared = feature_type(type);
    Feature feature = {.type = type, .holds = holds};
    for (const Parameter *parameter = declared->parameters; parameter->help; parameter++)
        fill_in(arena, &feature, dim_key(parameter->dim), parameter->usual);
    if (declared->thread)
        feature.thread = thread ? thread : choice_find(threads, declared->thread);
    if (declared->outlined)
        fill_in(arena, &feature, "points", NULL);
    return size_alone(arena, &feature);
}
