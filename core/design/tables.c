#include "core/design/tables.h"

#include "core/design/coupling.h"
#include "core/design/detail.h"
#include "core/design/mechanism.h"
#include "core/design/telling.h"
#include "core/job/shop.h"

#define LENGTH(key)                                     \
    {                                                   \
        key, COLUMN_NUMBER, UNIT_LENGTH, .detail = true \
    }

static double or_none(double size)
{
    return size > 0 ? size : NAN;
}

Table *element_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"name"},
                                     {"type"},
                                     {"part", .detail = true},
                                     LENGTH("x"),
                                     LENGTH("y"),
                                     LENGTH("z"),
                                     {"freedoms", COLUMN_NUMBER, .heading = "free"},
                                     LENGTH("length"),
                                     LENGTH("width"),
                                     LENGTH("diameter"),
                                     LENGTH("thickness"),
                                     {"nx", COLUMN_NUMBER, .detail = true},
                                     {"ny", COLUMN_NUMBER, .detail = true},
                                     {"nz", COLUMN_NUMBER, .detail = true},
                                     {"level", .detail = true},
                                     {"can_still", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Posed, posed, &layout_of(job)->posed) {
        const Element *element = posed->element;
        const Mover *mover = posed->mover;
        bool is_wall = element->type == ELEMENT_WALL;
        Cell cells[] = {TEXT_CELL(element->name),
                        TEXT_CELL(element_types[element->type].word),
                        TEXT_CELL(design_part_name(job, element->part)),
                        VECTOR_CELLS(mover->frame.origin),
                        NUMBER_CELL(posed->plays->count),
                        NUMBER_CELL(or_none(mover->sizes[0])),
                        NUMBER_CELL(is_wall ? mover->sizes[1] : NAN),
                        NUMBER_CELL(is_wall ? NAN : or_none(mover->sizes[1] + 2 * posed->radius)),
                        NUMBER_CELL(or_none(element_thickness(element))),
                        VECTOR_CELLS(mover->frame.z),
                        TEXT_CELL(posed_is_detailed(posed) ? "detailed" : "abstract"),
                        TEXT_CELL(tell_freedom(arena, job, element->record.id))};
        table_add(table, (Row){element->record.id, {element->part}, cells});
    }
    return table;
}

static int part_of(const Job *job, int element)
{
    return element ? layout_posed(job, element)->element->part : 0;
}

static Row constraint_row(const Job *job, const Constraint *constraint, const Cell *cells)
{
    const Operand *operands = constraint->operands;
    return (Row){constraint->record.id,
                 {part_of(job, operands[0].element), part_of(job, operands[1].element)},
                 cells};
}

Table *constraint_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER}, {"sentence", .wide = true}, {"state"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *shelf = job_shelf(job, &constraint_schema);
    EACH_RECORD (const Constraint, constraint, shelf) {
        const Tie *tie = layout_tie(job, constraint->record.id);
        Cell cells[] = {NUMBER_CELL(constraint->record.id),
                        TEXT_CELL(constraint_sentence(arena, job, constraint)),
                        TEXT_CELL(tie->dropped == tie->equations ? "redundant" : "holds")};
        table_add(table, constraint_row(job, constraint, cells));
    }
    return table;
}

Table *equation_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER},
                                     {"constraint"},
                                     {"equations", COLUMN_NUMBER},
                                     {"dropped", COLUMN_NUMBER}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *shelf = job_shelf(job, &constraint_schema);
    EACH_RECORD (const Constraint, constraint, shelf) {
        const Tie *tie = layout_tie(job, constraint->record.id);
        Cell cells[] = {NUMBER_CELL(constraint->record.id),
                        TEXT_CELL(constraint_kind(job, constraint, NULL)->name),
                        NUMBER_CELL(tie->equations), NUMBER_CELL(tie->dropped)};
        table_add(table, constraint_row(job, constraint, cells));
    }
    return table;
}

Table *connection_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER, .detail = true},
                                     {"type"},
                                     {"element_a", .heading = "element"},
                                     {"element_b", .heading = "and"},
                                     {"part_a", .heading = "part", .detail = true},
                                     {"part_b", .heading = "and", .detail = true},
                                     {"state", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *shelf = job_shelf(job, &connection_schema);
    EACH_RECORD (const Connection, connection, shelf) {
        const Element *a = layout_posed(job, connection->element)->element,
                      *b = layout_posed(job, connection->other)->element;
        const char *flaw = coupling_of(job, connection).flaw;
        Cell cells[] = {NUMBER_CELL(connection->record.id),
                        TEXT_CELL(connection_types[connection->type].word),
                        TEXT_CELL(a->name),
                        TEXT_CELL(b->name),
                        TEXT_CELL(design_part_name(job, a->part)),
                        TEXT_CELL(design_part_name(job, b->part)),
                        TEXT_CELL(flaw                   ? flaw
                                  : !a->part || !b->part ? "one is in no part yet"
                                  : a->part == b->part   ? "both are in one part"
                                                         : "holds")};
        table_add(table, (Row){connection->record.id, {a->part, b->part}, cells});
    }
    return table;
}

Table *motion_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"part_a", .heading = "part"},
                                     {"part_b", .heading = "moving"},
                                     {"wanted"},
                                     {"found"},
                                     {"freedoms", COLUMN_NUMBER, .detail = true},
                                     {"can", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Pairing, pairing, &mechanism_of(job)->pairings) {
        Cell cells[] = {
            TEXT_CELL(design_part_name(job, pairing->part)),
            TEXT_CELL(design_part_name(job, pairing->other)),
            TEXT_CELL(pairing->wanted ? motion_word(pairing->wanted->wanted) : NULL),
            TEXT_CELL(motion_word(pairing->ways.type)),
            NUMBER_CELL(pairing->freedom.count),
            TEXT_CELL(pairing->freedom.count ? ways_words(arena, &pairing->ways) : NULL)};
        table_add(table, (Row){pairing->id, {pairing->part, pairing->other}, cells});
    }
    return table;
}

Table *mobility_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"parts"},
                                     {"mobility", COLUMN_NUMBER},
                                     {"equations", COLUMN_NUMBER},
                                     {"redundant", COLUMN_NUMBER},
                                     {"counted", COLUMN_NUMBER}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Linkage, linkage, &mechanism_of(job)->linkages) {
        Strings names = {0};
        EACH (const int, part, &linkage->parts)
            PUSH(arena, &names, design_part_name(job, *part));
        Cell cells[] = {TEXT_CELL(string_join(arena, &names, ", ")), NUMBER_CELL(linkage->mobility),
                        NUMBER_CELL(linkage->equations), NUMBER_CELL(linkage->redundant),
                        NUMBER_CELL(GROW * ((int)names.count - 1) - linkage->equations)};
        if (names.count > 1)
            table_add(table, (Row){linkage->parts.items[0], {linkage->parts.items[0]}, cells});
    }
    return table;
}

bool design_parts_prepare(const Job *job, const Progress *progress, Error *error)
{
    const Detail *detail = detail_of(job);
    for (size_t i = 0; i < detail->solids.count; i++) {
        if (!progress_goes_on(progress, "Weighing the parts",
                              (double)i / (double)detail->solids.count, error))
            return false;
        solid_volume(&detail->solids.items[i]);
    }
    return true;
}

/* A part that is only half detailed has no mass, rather than a wrong one. */
Table *design_part_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER, .detail = true},
                                     {"name"},
                                     {"material"},
                                     {"elements", COLUMN_NUMBER},
                                     {"undetailed", COLUMN_NUMBER, .detail = true},
                                     {"volume", COLUMN_NUMBER, UNIT_VOLUME, .detail = true},
                                     {"mass", COLUMN_NUMBER, UNIT_MASS}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (PartSolid, solid, &detail_of(job)->solids) {
        const DesignPart *part = solid->part;
        const Material *material = job_record(job, &material_schema, part->material);
        double volume = solid->undetailed.count ? NAN : or_none(solid_volume(solid));
        Cell cells[] = {NUMBER_CELL(part->record.id),
                        TEXT_CELL(part->name),
                        TEXT_CELL(material->name),
                        NUMBER_CELL(solid->elements),
                        NUMBER_CELL(solid->undetailed.count),
                        NUMBER_CELL(volume),
                        NUMBER_CELL(volume * material->density.value * 1e-9)};
        table_add(table, (Row){part->record.id, {part->record.id}, cells});
    }
    return table;
}
