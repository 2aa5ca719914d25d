#include "core/weld/tables.h"

#include "core/job/shop.h"
#include "core/weld/assembly.h"
#include "core/weld/subassembly.h"

#define ID(key, heading_)                         \
    {                                             \
        key, COLUMN_NUMBER, .heading = (heading_) \
    }
#define LENGTH(key, ...)                             \
    {                                                \
        key, COLUMN_NUMBER, UNIT_LENGTH, __VA_ARGS__ \
    }

static double given(Formula formula)
{
    return formula_or(formula, NAN);
}

Table *plate_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {ID("id", NULL),
                                     {"name"},
                                     LENGTH("thickness", "thick"),
                                     {"area", COLUMN_NUMBER, UNIT_AREA, .detail = true},
                                     {"mass", COLUMN_NUMBER, UNIT_MASS},
                                     {"material", .detail = true},
                                     {"shape", .detail = true},
                                     LENGTH("length", .detail = true),
                                     LENGTH("width", .detail = true),
                                     {"holes", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Member, member, &assembly_of(job)->members) {
        const Plate *plate = member->plate, *design = member->design;
        const Material *material = job_record(job, &material_schema, design->material);
        Vec2 size = box2_size(member->blank.profile.items[0].bounds);
        Cell cells[] = {NUMBER_CELL(plate->record.id),
                        TEXT_CELL(plate->name),
                        NUMBER_CELL(design->thickness.value),
                        NUMBER_CELL(profile_area(&member->blank.profile)),
                        NUMBER_CELL(member_mass(job, member)),
                        TEXT_CELL(material->name),
                        TEXT_CELL(shapes[design->shape].word),
                        NUMBER_CELL(size.x),
                        NUMBER_CELL(size.y),
                        NUMBER_CELL(member->blank.hole_count)};
        table_add(table, (Row){plate->record.id, {plate->record.id}, cells});
    }
    return table;
}

Table *hole_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {ID("id", NULL),
                                     ID("plate", NULL),
                                     {"shape"},
                                     LENGTH("x", NULL),
                                     LENGTH("y", NULL),
                                     LENGTH("diameter", "dia"),
                                     LENGTH("length", .detail = true),
                                     LENGTH("width", .detail = true),
                                     {"count", COLUMN_NUMBER}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *holes = job_shelf(job, &hole_schema);
    EACH_RECORD (const Hole, hole, holes) {
        Cell cells[] = {NUMBER_CELL(hole->record.id),
                        NUMBER_CELL(hole->plate),
                        TEXT_CELL(hole_shapes[hole->shape].word),
                        NUMBER_CELL(given(hole->x)),
                        NUMBER_CELL(given(hole->y)),
                        NUMBER_CELL(given(hole->diameter)),
                        NUMBER_CELL(given(hole->length)),
                        NUMBER_CELL(given(hole->width)),
                        NUMBER_CELL(hole->count.value)};
        table_add(table, (Row){hole->record.id, {hole->plate}, cells});
    }
    return table;
}

Table *corner_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        ID("id", NULL), ID("plate", NULL), {"at"}, {"style"}, LENGTH("size", NULL)};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *corners = job_shelf(job, &corner_schema);
    EACH_RECORD (const Corner, corner, corners) {
        Cell cells[] = {NUMBER_CELL(corner->record.id), NUMBER_CELL(corner->plate),
                        TEXT_CELL(corner->at), TEXT_CELL(corner_styles[corner->style].word),
                        NUMBER_CELL(given(corner->size))};
        table_add(table, (Row){corner->record.id, {corner->plate}, cells});
    }
    return table;
}

static Row link_row(const Link *link, int id, const Cell *cells)
{
    return (Row){id, {link_a(link), link_b(link)}, cells};
}

Table *joint_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER, .detail = true},
                                     ID("plate_a", "a"),
                                     ID("plate_b", "b"),
                                     {"type"},
                                     {"onto", .detail = true},
                                     {"plate"},
                                     {"role", .detail = true},
                                     LENGTH("gap", .detail = true),
                                     {"groove"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        const Joint *joint = link->joint;
        Cell cells[] = {NUMBER_CELL(joint->record.id),
                        NUMBER_CELL(link_a(link)),
                        NUMBER_CELL(link_b(link)),
                        TEXT_CELL(joint_types[joint->type].word),
                        TEXT_CELL(link->onto->plate->name),
                        TEXT_CELL(link->plate->plate->name),
                        TEXT_CELL(link->places ? "places" : "closes"),
                        NUMBER_CELL(joint->gap.value),
                        TEXT_CELL(link->groove ? groove_types[link->groove->type].word : NULL)};
        table_add(table, link_row(link, joint->record.id, cells));
    }
    return table;
}

Table *groove_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {ID("plate_a", "a"),
                                     ID("plate_b", "b"),
                                     {"side"},
                                     {"type"},
                                     {"passes", COLUMN_NUMBER},
                                     LENGTH("size", NULL),
                                     {"angle", COLUMN_NUMBER, UNIT_ANGLE, .detail = true},
                                     LENGTH("root_face", "root", true),
                                     LENGTH("radius", .detail = true),
                                     LENGTH("gap", .detail = true),
                                     {"on", .detail = true},
                                     LENGTH("length", .detail = true),
                                     LENGTH("stitch", .detail = true),
                                     LENGTH("pitch", .detail = true),
                                     {"run", .detail = true},
                                     {"place", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        const Groove *groove = link->groove;
        if (!groove)
            continue;
        Cell cells[] = {NUMBER_CELL(link_a(link)),
                        NUMBER_CELL(link_b(link)),
                        TEXT_CELL(groove_sides[groove->side].word),
                        TEXT_CELL(groove_types[groove->type].word),
                        NUMBER_CELL(link->shape.passes),
                        NUMBER_CELL(link->shape.size),
                        NUMBER_CELL(link->shape.angle),
                        NUMBER_CELL(link->shape.root_face),
                        NUMBER_CELL(link->shape.radius),
                        NUMBER_CELL(link->joint->gap.value),
                        TEXT_CELL(groove->side == SIDE_SINGLE ? weld_ons[groove->on].word : "both"),
                        NUMBER_CELL(seams_length(&link->welds)),
                        NUMBER_CELL(given(groove->stitch)),
                        NUMBER_CELL(given(groove->pitch)),
                        TEXT_CELL(groove_run(groove)),
                        TEXT_CELL(weld_places[groove->place].word)};
        table_add(table, link_row(link, groove->record.id, cells));
    }
    return table;
}

Table *weld_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        ID("id", NULL),        ID("plate_a", "a"),    ID("plate_b", "b"),    LENGTH("x1", NULL),
        LENGTH("y1", NULL),    LENGTH("z1", NULL),    LENGTH("x2", NULL),    LENGTH("y2", NULL),
        LENGTH("z2", NULL),    {"nx", COLUMN_NUMBER}, {"ny", COLUMN_NUMBER}, {"nz", COLUMN_NUMBER},
        LENGTH("length", NULL)};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        EACH (const Seam, weld, &link->welds) {
            const Station *start = weld->stations.items, *end = &LAST(&weld->stations);
            int id = (int)table->rows.count + 1;
            Cell cells[] = {NUMBER_CELL(id),           NUMBER_CELL(link_a(link)),
                            NUMBER_CELL(link_b(link)), VECTOR_CELLS(start->at),
                            VECTOR_CELLS(end->at),     VECTOR_CELLS(start->torch),
                            NUMBER_CELL(end->along)};
            table_add(table, link_row(link, id, cells));
        }
    }
    return table;
}

Table *weld_point_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        ID("weld", NULL),      ID("point", NULL),     LENGTH("x", NULL),
        LENGTH("y", NULL),     LENGTH("z", NULL),     {"nx", COLUMN_NUMBER},
        {"ny", COLUMN_NUMBER}, {"nz", COLUMN_NUMBER}, LENGTH("along", NULL)};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        EACH (const Seam, weld, &link->welds) {
            EACH (const Station, station, &weld->stations) {
                Cell cells[] = {NUMBER_CELL(weld_id(link, weld)),
                                NUMBER_CELL(station - weld->stations.items + 1),
                                VECTOR_CELLS(station->at), VECTOR_CELLS(station->torch),
                                NUMBER_CELL(station->along)};
                table_add(table, link_row(link, (int)table->rows.count + 1, cells));
            }
        }
    }
    return table;
}

/* 0 nothing, 1 a joint, 2 a joint with a groove. */
static int adjacency(const Link *link)
{
    return !link ? 0 : link->groove ? 2 : 1;
}

static Cell matrix_cell(const void *source, const Row *row, size_t column)
{
    const Job *job = source;
    if (column == 0)
        return (Cell)NUMBER_CELL(row->id);
    return (Cell)NUMBER_CELL(adjacency(
        assembly_link(job, row->id, member_id(&assembly_of(job)->members.items[column - 1]))));
}

Table *matrix_table(Arena *arena, const Job *job)
{
    const Assembly *assembly = assembly_of(job);
    Column *columns = NEW_ARRAY(arena, Column, assembly->members.count + 1);
    Table *table = table_new(arena, columns, assembly->members.count + 1);
    table->compute = matrix_cell;
    table->source = job;
    columns[0] = (Column){"plate", COLUMN_NUMBER};
    EACH (const Member, member, &assembly->members) {
        *++columns = (Column){string_printf(arena, "%d", member_id(member)), COLUMN_NUMBER};
        table_add(table, (Row){member_id(member), {member_id(member)}});
    }
    return table;
}

Table *adjacency_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {ID("plate", NULL), {"name"}, {"welded"}, {"unwelded"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Member, member, &assembly_of(job)->members) {
        Text lists[2] = {{.arena = arena}, {.arena = arena}};
        EACH (Link *const, link, &member->links) {
            Text *list = &lists[!(*link)->groove];
            text_printf(list, "%s%d", list->length ? " " : "",
                        member_id(link_other(*link, member)));
        }
        Cell cells[] = {NUMBER_CELL(member_id(member)), TEXT_CELL(member->plate->name),
                        TEXT_CELL(text_string(&lists[0])), TEXT_CELL(text_string(&lists[1]))};
        table_add(table, (Row){member_id(member), {member_id(member)}, cells});
    }
    return table;
}

/* A member that waits for its row. */
typedef struct {
    const Member *member;
    const char *indent;
    bool last;
} Branch;

/* "[outer] [inner] ", for those that do not hold its parent too. */
static const char *units_begun(Arena *arena, const Job *job, const Member *member)
{
    const char *text = "";
    int above = member->parent ? member->parent->plate->subassembly : 0;
    for (const Subassembly *unit = subassembly_of(job, member->plate);
         unit && !subassembly_is_in(job, above, unit->record.id);
         unit = job_record(job, &subassembly_schema, unit->within))
        text =
            string_printf(arena, "[%s%s] %s", unit->name, unit->mirrored ? ", mirrored" : "", text);
    return text;
}

static void add_branch(Table *table, const Job *job, Branch branch)
{
    const Member *member = branch.member;
    const Subassembly *unit = subassembly_of(job, member->plate);
    const char *heading = units_begun(table->arena, job, member);
    const char *twig = !member->parent ? "" : branch.last ? "`- " : "|- ";
    const char *placed = member->placed_by ? joint_types[member->placed_by->joint->type].word
                         : member->plate->plane != PLANE_AUTO ? "fixed"
                         : member->laid_aside                 ? "loose"
                                                              : "first";
    int parent = member->parent ? member_id(member->parent) : 0;
    Cell cells[] = {TEXT_CELL(string_printf(table->arena, "%s%s%s%d %s", branch.indent, twig,
                                            heading, member_id(member), member->plate->name)),
                    TEXT_CELL(placed),
                    NUMBER_CELL(member_id(member)),
                    NUMBER_CELL(parent ? (double)parent : NAN),
                    NUMBER_CELL(member->depth),
                    TEXT_CELL(unit ? unit->name : NULL)};
    table_add(table, (Row){member_id(member), {member_id(member), parent}, cells});
}

Table *tree_table(Arena *arena, const Job *job)
{
    enum {
        DEEPEST_INDENT = 20
    };
    static const Column columns[] = {{"tree"},
                                     {"placed_by", .heading = "placed by"},
                                     {"plate", COLUMN_NUMBER, .detail = true},
                                     {"parent", COLUMN_NUMBER, .detail = true},
                                     {"depth", COLUMN_NUMBER, .detail = true},
                                     {"subassembly", .detail = true}};
    const Assembly *assembly = assembly_of(job);
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    LIST(Branch) waiting = {0};
    for (size_t i = assembly->members.count; i-- > 0;)
        if (!assembly->members.items[i].parent)
            PUSH(arena, &waiting, (Branch){&assembly->members.items[i], ""});
    while (waiting.count) {
        Branch branch = waiting.items[--waiting.count];
        const Member *member = branch.member;
        add_branch(table, job, branch);
        bool indents = member->parent && member->depth < DEEPEST_INDENT;
        const char *indent =
            indents ? string_printf(arena, "%s%s", branch.indent, branch.last ? "   " : "|  ")
                    : branch.indent;
        for (size_t i = member->links.count, others = waiting.count; i-- > 0;) {
            const Member *child = link_other(member->links.items[i], member);
            if (child->parent == member)
                PUSH(arena, &waiting, (Branch){child, indent, waiting.count == others});
        }
    }
    return table;
}
