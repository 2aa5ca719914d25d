#include "core/machining/tables.h"

#include "core/job/shop.h"
#include "core/machining/set.h"

#define LENGTH(key)                                     \
    {                                                   \
        key, COLUMN_NUMBER, UNIT_LENGTH, .detail = true \
    }

Table *part_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER},
                                     {"name"},
                                     {"kind"},
                                     {"material", .detail = true},
                                     LENGTH("length"),
                                     LENGTH("width"),
                                     LENGTH("diameter"),
                                     LENGTH("thickness"),
                                     {"hardness", COLUMN_NUMBER, .detail = true},
                                     LENGTH("x"),
                                     LENGTH("y"),
                                     LENGTH("z"),
                                     {"volume", COLUMN_NUMBER, UNIT_VOLUME, .detail = true},
                                     {"mass", COLUMN_NUMBER, UNIT_MASS, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Part *part = workpiece->part;
        const Material *material = job_record(job, &material_schema, part->material);
        Vec3 at = workpiece->frame.origin;
        double volume = workpiece_volume(job, workpiece);
        Cell cells[] = {NUMBER_CELL(part->record.id),
                        TEXT_CELL(part->name),
                        TEXT_CELL(part_kinds[part->kind].word),
                        TEXT_CELL(material->name),
                        NUMBER_CELL(formula_or(part->length, NAN)),
                        NUMBER_CELL(formula_or(part->width, NAN)),
                        NUMBER_CELL(formula_or(part->diameter, NAN)),
                        NUMBER_CELL(part->thickness.value),
                        NUMBER_CELL(formula_or(part->hardness, NAN)),
                        NUMBER_CELL(at.x),
                        NUMBER_CELL(at.y),
                        NUMBER_CELL(at.z),
                        NUMBER_CELL(volume),
                        NUMBER_CELL(volume * material->density.value * 1e-9)};
        table_add(table, (Row){part->record.id, {part->record.id}, cells});
    }
    return table;
}

static double or_none(double size)
{
    return size > 0 ? size : NAN;
}

static void add_family(Table *table, const Job *job, const Node *node)
{
    const Feature *feature = node->feature;
    const double *of = node->sizes.of;
    bool atomic = node_is_atomic(node);
    const Node *parent = node->parent && !atomic ? node->parent->function : node->parent;
    const char *type = feature_types[node->type].word;
    Cell cells[] = {NUMBER_CELL(node_id(node)),
                    TEXT_CELL(node->workpiece->part->name),
                    NUMBER_CELL(parent ? (double)node_id(parent) : NAN),
                    TEXT_CELL(atomic ? "atomic" : "functional"),
                    TEXT_CELL(type),
                    TEXT_CELL(feature->name ? feature->name : type),
                    NUMBER_CELL(node->instances.count),
                    NUMBER_CELL(or_none(of[DIM_DIAMETER])),
                    NUMBER_CELL(or_none(of[DIM_LENGTH])),
                    NUMBER_CELL(or_none(of[DIM_WIDTH])),
                    NUMBER_CELL(or_none(of[DIM_DEPTH])),
                    TEXT_CELL(node->fit >= FIT_H6 ? hole_fits[node->fit].word : NULL),
                    NUMBER_CELL(or_none(node->tolerance)),
                    NUMBER_CELL(or_none(node->finish)),
                    NUMBER_CELL(atomic ? node_volume(node) * (node_is_island(node) ? -1 : 1) : NAN),
                    TEXT_CELL(thread_word(node->sizes.thread)),
                    TEXT_CELL(sides[feature_maker(job, feature)->side].word),
                    NUMBER_CELL(or_none(feature->follows))};
    table_add(table, (Row){node_id(node), {feature->part, node_id(node)}, cells});
    EACH (Node *const, child, &node->children)
        add_family(table, job, *child);
}

Table *feature_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER},
                                     {"part"},
                                     {"parent", COLUMN_NUMBER},
                                     {"level"},
                                     {"type"},
                                     {"name"},
                                     {"count", COLUMN_NUMBER},
                                     LENGTH("diameter"),
                                     LENGTH("length"),
                                     LENGTH("width"),
                                     LENGTH("depth"),
                                     {"fit", .detail = true},
                                     LENGTH("tolerance"),
                                     {"finish", COLUMN_NUMBER, .detail = true},
                                     {"volume", COLUMN_NUMBER, UNIT_VOLUME, .detail = true},
                                     {"thread", .detail = true},
                                     {"side", .detail = true},
                                     {"follows", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        EACH (Node *const, root, &workpiece->roots)
            add_family(table, job, *root);
    return table;
}

/* A follower that has no name of its own is known by its leader's. */
static const char *branch_name(Arena *arena, const Node *node)
{
    const char *type = feature_types[node->type].word, *name = node->feature->name;
    const Node *leader = node->leader;
    while (leader && !leader->feature->name)
        leader = leader->leader;
    return name     ? string_printf(arena, "%s (%s)", name, type)
           : leader ? string_printf(arena, "%s for %s", type, leader->feature->name)
                    : type;
}

static void add_branch(Table *table, const Node *node, int depth)
{
    enum {
        DEEPEST_INDENT = 8
    };
    Arena *arena = table->arena;
    Cell cells[] = {
        TEXT_CELL(string_printf(arena, "%*s%c %s", 2 * MIN(depth, DEEPEST_INDENT), "",
                                node_is_atomic(node) ? '-' : '+', branch_name(arena, node))),
        NUMBER_CELL(node->instances.count), TEXT_CELL(node->workpiece->part->name),
        NUMBER_CELL(node_id(node))};
    table_add(table, (Row){node_id(node), {node->feature->part, node_id(node)}, cells});
    EACH (Node *const, child, &node->children)
        add_branch(table, *child, depth + 1);
}

Table *feature_tree_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"tree", .heading = "part  + functional  - atomic"},
                                     {"count", COLUMN_NUMBER, .detail = true},
                                     {"part", .detail = true},
                                     {"feature", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Part *part = workpiece->part;
        Cell cells[] = {
            TEXT_CELL(string_printf(arena, "%s (%s)", part->name, part_kinds[part->kind].word)),
            NUMBER_CELL(NAN), TEXT_CELL(part->name), NUMBER_CELL(NAN)};
        table_add(table, (Row){-part->record.id, {part->record.id}, cells});
        EACH (Node *const, root, &workpiece->roots)
            add_branch(table, *root, 1);
    }
    return table;
}
