#include "core/weld/subassembly.h"

#include "core/job/edit.h"
#include "core/weld/assembly.h"

#include <string.h>

static bool is_use(const Job *job, const void *record)
{
    (void)job;
    return ((const Subassembly *)record)->like != 0;
}

static const Field subassembly_fields[] = {
    {FIELD(Subassembly, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .help = "What the shop calls it."},
    {FIELD(Subassembly, like, "like", "A use of", FIELD_REF), .flags = ADVANCED,
     .target = &subassembly_schema, .if_empty = "none",
     .help = "The sub-assembly whose plates, joints and grooves it has, and follows."},
    {FIELD(Subassembly, mirrored, "mirrored", "Mirrored", FIELD_CHOICE), .choices = answers,
     .applies = is_use, .help = "Makes it the opposite hand."},
};

const Schema subassembly_schema = {.word = "subassembly",
                                   .noun = "sub-assembly",
                                   .table = "subassembly",
                                   .fields = FIELDS(subassembly_fields, Subassembly)};

const Subassembly *subassembly_of(const Job *job, const Plate *plate)
{
    return job_record(job, &subassembly_schema, plate->subassembly);
}

static bool check_use(const Job *job, const Subassembly *use, Error *error)
{
    const Subassembly *original = job_record(job, &subassembly_schema, use->like);
    if (original->like || original->record.id >= use->record.id)
        return FAIL_AT(error, "like",
                       "like: it must be an earlier sub-assembly that has plates of its own");
    return true;
}

/* A plate is like another exactly when it is in a use, of that plate's sub-assembly. */
static bool belongs(const Job *job, const Plate *plate)
{
    const Subassembly *own = subassembly_of(job, plate);
    const Plate *original = job_record(job, &plate_schema, plate->like);
    return original ? own && own->like && own->like == original->subassembly &&
                          original->record.id < plate->record.id
                    : !own || !own->like;
}

static bool drop_strays(Job *job, Error *error)
{
    const Shelf *plates = job_shelf(job, &plate_schema);
    for (size_t i = plates->records.count; i-- > 0;) {
        const Plate *plate = shelf_at(plates, i);
        Handle handle = {&plate_schema, plate->record.id};
        if (belongs(job, plate))
            continue;
        if (!plate->like || plate->record.changed)
            error_set(
                error, false, "subassembly",
                "subassembly: a use has only the plates of its original; change that instead");
        else if (edit_dependents(job, handle).count > 1)
            error_set(
                error, false, "",
                "it would go, as its original has left the sub-assembly, but it still has joints");
        else {
            edit_delete(job, handle);
            continue;
        }
        return job_blame(job, &plate_schema, plate, error);
    }
    return true;
}

static bool add_missing(Job *job, const Subassembly *use, Error *error)
{
    const Shelf *plates = job_shelf(job, &plate_schema);
    size_t count = plates->records.count;
    bool *present = NEW_ARRAY(job->arena, bool, count);
    EACH_RECORD (const Plate, plate, plates)
        if (plate->subassembly == use->record.id)
            present[shelf_place(plates, plate->like)] = true;
    for (size_t i = 0; i < count; i++) {
        const Plate *original = shelf_at(plates, i);
        if (original->subassembly != use->like || present[i])
            continue;
        Plate plate = {.like = original->record.id, .subassembly = use->record.id};
        plate.name = job_free_name(job->arena, job, &plate_schema,
                                   string_printf(job->arena, "%s/%s", use->name, original->name));
        if (strlen(plate.name) > LONGEST_NAME)
            return FAIL(error, "the name \"%s\" would be too long", plate.name);
        if (!edit_add_like(job, &plate_schema, &plate, use->record.line, error))
            return false;
    }
    return true;
}

bool subassemblies_match(Job *job, Error *error)
{
    const Shelf *subassemblies = job_shelf(job, &subassembly_schema);
    EACH_RECORD (const Subassembly, use, subassemblies)
        if (use->like && !check_use(job, use, error))
            return job_blame(job, &subassembly_schema, use, error);
    if (!drop_strays(job, error))
        return false;
    EACH_RECORD (const Subassembly, use, subassemblies)
        if (use->like && !add_missing(job, use, error))
            return job_blame(job, &subassembly_schema, use, error);
    return true;
}

Table *subassembly_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER, .detail = true},
                                     {"name"},
                                     {"like", .heading = "use of"},
                                     {"mirrored", .detail = true},
                                     {"plates", COLUMN_NUMBER},
                                     {"mass", COLUMN_NUMBER, UNIT_MASS, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *subassemblies = job_shelf(job, &subassembly_schema);
    struct {
        int plates;
        double mass;
    } *sums = arena_alloc(arena, subassemblies->records.count, sizeof *sums);
    EACH (const Member, member, &assembly_of(job)->members) {
        if (member->plate->subassembly) {
            sums[shelf_place(subassemblies, member->plate->subassembly)].plates++;
            sums[shelf_place(subassemblies, member->plate->subassembly)].mass +=
                member_mass(job, member);
        }
    }
    for (size_t i = 0; i < subassemblies->records.count; i++) {
        const Subassembly *unit = shelf_at(subassemblies, i),
                          *original = job_record(job, &subassembly_schema, unit->like);
        Cell cells[] = {NUMBER_CELL(unit->record.id),
                        TEXT_CELL(unit->name),
                        TEXT_CELL(original ? original->name : NULL),
                        TEXT_CELL(answers[unit->mirrored].word),
                        NUMBER_CELL(sums[i].plates),
                        NUMBER_CELL(sums[i].mass)};
        table_add(table, (Row){unit->record.id, .cells = cells});
    }
    return table;
}
