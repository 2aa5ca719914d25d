#include "core/weld/cutlist.h"

#include "core/geom/likeness.h"
#include "core/geom/oblong.h"
#include "core/job/shop.h"

typedef struct Entry {
    const Member *member;
    Likeness likeness;
    struct Entry *model; /* the one that stands for its lot */
    size_t lot;          /* of a model: its number, once it has one */
} Entry;

typedef LIST(Entry *) Entries;

static int by_gauge(const void *first, const void *second)
{
    const Entry *a = *(Entry *const *)first, *b = *(Entry *const *)second;
    int order = ORDER(a->likeness.gauge, b->likeness.gauge);
    return order ? order : ORDER(a->member, b->member);
}

/* The models are in order of gauge, so only the last few can be like it. */
static Entry *find_model(const Entries *models, const Entry *entry)
{
    for (size_t i = models->count; i-- > 0;) {
        Entry *model = models->items[i];
        if (entry->likeness.gauge - model->likeness.gauge > LIKE_GAUGES)
            break;
        if (model->member->design->material == entry->member->design->material &&
            likeness_matches(&model->likeness, &entry->likeness))
            return model;
    }
    return NULL;
}

/* An entry for each member, in their order. */
static Entry *match_members(Arena *arena, const Assembly *assembly)
{
    Entry *entries = NEW_ARRAY(arena, Entry, assembly->members.count);
    Entries sorted = {0}, models = {0};
    EACH (const Member, member, &assembly->members) {
        Entry *entry = &entries[member - assembly->members.items];
        *entry = (Entry){
            member, likeness_of(arena, &member->blank.sheet, member->design->shape == SHAPE_TUBE)};
        PUSH(arena, &sorted, entry);
    }
    SORT(&sorted, by_gauge);
    EACH (Entry *const, entry, &sorted) {
        Entry *model = find_model(&models, *entry);
        (*entry)->model = model ? model : *entry;
        if (!model)
            PUSH(arena, &models, *entry);
    }
    return entries;
}

Lots lots_find(Arena *arena, const Job *job)
{
    const Assembly *assembly = assembly_of(job);
    Arena *scratch = arena_new();
    const Entry *entries = match_members(scratch, assembly);
    Lots lots = {NEW_ARRAY(arena, Lot, assembly->members.count), 0, assembly->members.count};
    for (size_t i = 0; i < assembly->members.count; i++) {
        Entry *model = entries[i].model;
        if (!model->lot) {
            model->lot = lots.count + 1;
            PUSH(arena, &lots, (Lot){string_printf(arena, "M%zu", model->lot)});
        }
        PUSH(arena, &lots.items[model->lot - 1].members, entries[i].member);
    }
    arena_free(scratch);
    return lots;
}

Lots lots_only(Arena *arena, const Lots *lots, int plate)
{
    Lots only = {0};
    EACH (const Lot, lot, lots)
        EACH (const Member *, member, &lot->members)
            if (member_id(*member) == plate)
                PUSH(arena, &only, (Lot){lot->mark, {member, 1, 1}});
    return only;
}

const char *lot_title(Arena *arena, const Lot *lot)
{
    return string_printf(arena, "%s %s", lot->mark, lot->members.items[0]->plate->name);
}

const char *lot_material(const Job *job, const Lot *lot)
{
    const Material *material =
        job_record(job, &material_schema, lot->members.items[0]->design->material);
    return material->name;
}

/* "2 3 7-30" */
static const char *lot_ids(Arena *arena, const Lot *lot)
{
    Text ids = {.arena = arena};
    for (size_t i = 0, run; i < lot->members.count; i += run) {
        int first = member_id(lot->members.items[i]);
        for (run = 1; i + run < lot->members.count; run++)
            if (member_id(lot->members.items[i + run]) != first + (int)run)
                break;
        text_printf(&ids, "%s%d", i ? " " : "", first);
        if (run > 1)
            text_printf(&ids, "%c%d", run > 2 ? '-' : ' ', first + (int)run - 1);
    }
    return text_string(&ids);
}

static const char *form_of(const Member *member)
{
    if (shape_is_rolled(member->design->shape))
        return shapes[member->design->shape].word;
    return member_is_flat(member) ? "flat" : "bent";
}

static void add_lot(Table *table, const Job *job, const Lot *lot)
{
    const Member *first = lot->members.items[0];
    const Contour *outline = first->blank.profile.items;
    bool tube = first->design->shape == SHAPE_TUBE;
    Oblong size = tube ? (Oblong){box2_size(outline->bounds).y, NAN} : oblong_round(outline);
    double total = 0;
    EACH (const Member *const, member, &lot->members)
        total += member_mass(job, *member);
    Cell cells[] = {TEXT_CELL(lot->mark),
                    NUMBER_CELL(lot->members.count),
                    TEXT_CELL(first->plate->name),
                    TEXT_CELL(lot_material(job, lot)),
                    NUMBER_CELL(first->piece.height),
                    NUMBER_CELL(size.length),
                    NUMBER_CELL(size.width),
                    NUMBER_CELL(tube ? first->design->diameter.value : NAN),
                    NUMBER_CELL(member_mass(job, first)),
                    NUMBER_CELL(total),
                    TEXT_CELL(lot_ids(table->arena, lot)),
                    TEXT_CELL(form_of(first))};
    table_add(table, (Row){(int)table->rows.count + 1, {member_id(first)}, cells});
}

Table *cut_list_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"mark"},
                                     {"quantity", COLUMN_NUMBER, .heading = "qty"},
                                     {"name"},
                                     {"material"},
                                     {"thickness", COLUMN_NUMBER, UNIT_LENGTH, "thick"},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"width", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"diameter", COLUMN_NUMBER, UNIT_LENGTH, "dia"},
                                     {"mass", COLUMN_NUMBER, UNIT_MASS, .detail = true},
                                     {"total_mass", COLUMN_NUMBER, UNIT_MASS, "total"},
                                     {"plates"},
                                     {"form", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Lots lots = lots_find(arena, job);
    EACH (const Lot, lot, &lots)
        add_lot(table, job, lot);
    return table;
}
