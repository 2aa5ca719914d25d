#include "core/machining/face_tables.h"

#include "core/recognize/report.h"

/* Of the stock's volume: less than this is rounding. */
#define NOTHING_REMOVED 1e-7

static const char *const bend_words[] = {
    [ARC_CONVEX] = "convex", [ARC_CONCAVE] = "concave", [ARC_SMOOTH] = "smooth"};

Account part_account(const Job *job, const Workpiece *workpiece)
{
    const Graph *graph = original_graph(job, workpiece);
    Arena *scratch = arena_new();
    double stock = graph_stock_volume(graph), removed = stock - graph->brep->volume;
    Account account = {0, original_unexplained(scratch, job, workpiece).count,
                       removed > NOTHING_REMOVED * stock ? removed : 0,
                       workpiece_taken_volume(job, workpiece)};
    EACH (const FaceNode, node, &graph->nodes)
        account.faces += !node->stock;
    arena_free(scratch);
    return account;
}

double account_share(Account account)
{
    return account.removed > 0 ? round(1000 * account.cut / account.removed) / 10 : NAN;
}

Table *explained_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"part"},
                                     {"features", COLUMN_NUMBER},
                                     {"faces", COLUMN_NUMBER},
                                     {"unexplained", COLUMN_NUMBER},
                                     {"percent", COLUMN_NUMBER, .heading = "% cut"},
                                     {"volume", COLUMN_NUMBER, UNIT_VOLUME, .detail = true},
                                     {"removed", COLUMN_NUMBER, UNIT_VOLUME, .detail = true},
                                     {"cut", COLUMN_NUMBER, UNIT_VOLUME, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        if (!original_graph(job, workpiece))
            continue;
        Account account = part_account(job, workpiece);
        int id = workpiece->part->record.id;
        Cell cells[] = {
            TEXT_CELL(workpiece->part->name),    NUMBER_CELL(workpiece->atomics.count),
            NUMBER_CELL(account.faces),          NUMBER_CELL(account.unexplained),
            NUMBER_CELL(account_share(account)), NUMBER_CELL(workpiece_volume(job, workpiece)),
            NUMBER_CELL(account.removed),        NUMBER_CELL(account.cut)};
        table_add(table, (Row){id, {id}, cells});
    }
    return table;
}

static size_t face_count(const Job *job, const Workpiece *workpiece)
{
    const Graph *graph = original_graph(job, workpiece);
    return graph ? graph->nodes.count : 0;
}

/* Rows' ids run on from part to part. */
static int faces_before(const Job *job, const Workpiece *workpiece)
{
    size_t count = 0;
    for (const Workpiece *other = set_of(job)->workpieces.items; other < workpiece; other++)
        count += face_count(job, other);
    return (int)count;
}

static Row face_row(const Job *job, const Workpiece *workpiece, const FaceNode *face,
                    const Cell *cells)
{
    return (Row){faces_before(job, workpiece) + face->number, {workpiece->part->record.id}, cells};
}

const FaceNode *face_in_focus(const Job *job, Focus focus)
{
    const Workpiece *workpiece = set_workpiece(job, focus.parts[0]);
    if (!workpiece || !(string_equal(focus.table, "unexplained") ||
                        string_equal(focus.table, "graph") || string_equal(focus.table, "matrix")))
        return NULL;
    size_t index = (size_t)(focus.id - faces_before(job, workpiece) - 1);
    return index < face_count(job, workpiece) ? &original_graph(job, workpiece)->nodes.items[index]
                                              : NULL;
}

static const char *entities_of(Arena *arena, FaceNode *face)
{
    return faces_text(arena, &(FaceNodes){&face, 1}, " ");
}

#define DETAIL(key, unit)                        \
    {                                            \
        key, COLUMN_NUMBER, unit, .detail = true \
    }

Table *unexplained_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"part"},
                                     {"face", COLUMN_NUMBER},
                                     {"type"},
                                     DETAIL("area", UNIT_AREA),
                                     DETAIL("x", UNIT_LENGTH),
                                     DETAIL("y", UNIT_LENGTH),
                                     DETAIL("z", UNIT_LENGTH),
                                     {"entities", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        FaceNodes faces = original_unexplained(arena, job, workpiece);
        EACH (FaceNode *const, face, &faces) {
            Vec3 at = (*face)->arcs.count ? box3_center((*face)->box) : (*face)->surface.origin;
            Cell cells[] = {TEXT_CELL(workpiece->part->name),
                            NUMBER_CELL((*face)->number),
                            TEXT_CELL(surface_words[(*face)->surface.kind]),
                            NUMBER_CELL((*face)->area),
                            VECTOR_CELLS(at),
                            TEXT_CELL(entities_of(arena, *face))};
            table_add(table, face_row(job, workpiece, *face, cells));
        }
    }
    return table;
}

const char *unexplained_remark(Arena *arena, const Job *job)
{
    size_t count = 0;
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        count += original_unexplained(arena, job, workpiece).count;
    return count ? string_printf(arena, "The plan does not make %zu unexplained face%s.", count,
                                 plural(count))
                 : NULL;
}

/* Several edges between two faces that bend alike are one arc. */
static bool repeats(const FaceNode *face, const GraphArc *arc)
{
    for (const GraphArc *other = face->arcs.items; other < arc; other++)
        if (other->other == arc->other && other->bend == arc->bend &&
            fabs(other->angle - arc->angle) < 1)
            return true;
    return false;
}

static void add_arcs(Table *table, const Job *job, const Workpiece *workpiece, FaceNode *face)
{
    const char *entities = entities_of(table->arena, face);
    Vec3 normal = face_is(face, SURFACE_PLANE) ? face->surface.axis : vec3(NAN, NAN, NAN);
    EACH (const GraphArc, arc, &face->arcs) {
        Cell cells[] = {TEXT_CELL(workpiece->part->name),
                        NUMBER_CELL(face->number),
                        TEXT_CELL(surface_words[face->surface.kind]),
                        VECTOR_CELLS(normal),
                        NUMBER_CELL(arc->other->number),
                        TEXT_CELL(bend_words[arc->bend]),
                        NUMBER_CELL(arc->angle),
                        TEXT_CELL(entities)};
        if (!repeats(face, arc))
            table_add(table, face_row(job, workpiece, face, cells));
    }
}

Table *face_graph_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"part", .detail = true},
                                     {"face", COLUMN_NUMBER},
                                     {"type"},
                                     DETAIL("nx", UNIT_NONE),
                                     DETAIL("ny", UNIT_NONE),
                                     DETAIL("nz", UNIT_NONE),
                                     {"neighbour", COLUMN_NUMBER, .heading = "meets"},
                                     {"bend"},
                                     {"angle", COLUMN_NUMBER, UNIT_ANGLE},
                                     {"entities", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        for (size_t i = 0; i < face_count(job, workpiece); i++)
            add_arcs(table, job, workpiece, &original_graph(job, workpiece)->nodes.items[i]);
    return table;
}

static Cell matrix_cell(const void *job, const Row *row, size_t column)
{
    const FaceNode *face = face_in_focus(job, (Focus){.table = "matrix", row->id, {row->parts[0]}});
    if (column == 0)
        return (Cell)TEXT_CELL(set_workpiece(job, row->parts[0])->part->name);
    EACH (const GraphArc, arc, &face->arcs)
        if ((size_t)arc->other->number + 1 == column)
            return (Cell)NUMBER_CELL(round(arc->angle));
    return (Cell)NUMBER_CELL(column == 1 ? (double)face->number : NAN);
}

Table *face_matrix_table(Arena *arena, const Job *job)
{
    size_t most = 0;
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        most = MAX(most, face_count(job, workpiece));
    Column *columns = NEW_ARRAY(arena, Column, most + 2);
    columns[0] = (Column){"part"};
    columns[1] = (Column){"face", COLUMN_NUMBER};
    for (size_t i = 1; i <= most; i++)
        columns[i + 1] = (Column){string_printf(arena, "%zu", i), COLUMN_NUMBER};
    Table *table = table_new(arena, columns, most + 2);
    table->compute = matrix_cell;
    table->source = job;
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        for (size_t i = 0; i < face_count(job, workpiece); i++)
            table_add(table, face_row(job, workpiece,
                                      &original_graph(job, workpiece)->nodes.items[i], NULL));
    return table;
}
