#include "core/weld/subassembly.h"

#include "core/job/edit.h"
#include "core/weld/assembly.h"

#include <string.h>

enum {
    DEEPEST = 8
};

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
    {FIELD(Subassembly, within, "within", "Part of", FIELD_REF), .flags = FORWARD,
     .target = &subassembly_schema, .if_empty = "the job",
     .help = "A larger sub-assembly, whose uses then have this one too."},
};

const Schema subassembly_schema = {.word = "subassembly",
                                   .noun = "sub-assembly",
                                   .table = "subassembly",
                                   .fields = FIELDS(subassembly_fields, Subassembly)};

const Subassembly *subassembly_of(const Job *job, const Plate *plate)
{
    return job_record(job, &subassembly_schema, plate->subassembly);
}

static int outer_of(const Job *job, int unit)
{
    return ((const Subassembly *)job_record(job, &subassembly_schema, unit))->within;
}

bool subassembly_is_in(const Job *job, int unit, int outer)
{
    while (unit && unit != outer)
        unit = outer_of(job, unit);
    return unit == outer;
}

int subassembly_common(const Job *job, int a, int b)
{
    while (!subassembly_is_in(job, b, a))
        a = outer_of(job, a);
    return a;
}

int subassembly_depth(const Job *job, int unit)
{
    return unit ? 1 + subassembly_depth(job, outer_of(job, unit)) : 0;
}

/* Whether it has more than `levels` of sub-assemblies, counting itself, as it has if it holds
 * itself. */
static bool is_too_deep(const Job *job, const Subassembly *unit, int levels)
{
    const Shelf *subassemblies = job_shelf(job, &subassembly_schema);
    int original = unit->like ? unit->like : unit->record.id;
    EACH_RECORD (const Subassembly, inner, subassemblies)
        if (inner->within == original && (levels == 1 || is_too_deep(job, inner, levels - 1)))
            return true;
    return false;
}

static bool check_unit(const Job *job, const Subassembly *unit, Error *error)
{
    const Subassembly *original = job_record(job, &subassembly_schema, unit->like),
                      *outer = job_record(job, &subassembly_schema, unit->within);
    if (original && (original->like || original->record.id >= unit->record.id))
        return FAIL_AT(error, "like",
                       "like: it must be an earlier sub-assembly that has plates of its own");
    if (outer && outer->like)
        return FAIL_AT(error, "within", "within: %s is a use; put it within its original",
                       outer->name);
    if (is_too_deep(job, unit, DEEPEST))
        return FAIL_AT(error, "within",
                       "within: it would hold itself, or more than %d levels of sub-assemblies",
                       DEEPEST);
    return true;
}

/* A plate is like another exactly when it is in a use, of a sub-assembly that holds that plate. */
static bool belongs(const Job *job, const Plate *plate)
{
    const Subassembly *own = subassembly_of(job, plate);
    const Plate *original = job_record(job, &plate_schema, plate->like);
    return original ? own && own->like && original->record.id < plate->record.id &&
                          subassembly_is_in(job, original->subassembly, own->like)
                    : !own || !own->like;
}

static bool has_joints(Job *job, Handle plate)
{
    Handles dependents = edit_dependents(job, plate);
    EACH (const Handle, dependent, &dependents)
        if (dependent->schema != &plate_schema)
            return true;
    return false;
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
        else if (has_joints(job, handle))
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
        if (present[i] || !subassembly_is_in(job, original->subassembly, use->like))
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
    EACH_RECORD (const Subassembly, unit, subassemblies)
        if (!check_unit(job, unit, error))
            return job_blame(job, &subassembly_schema, unit, error);
    if (!drop_strays(job, error))
        return false;
    /* A plate that one use gains may be missing from a use of the sub-assembly round it. */
    const Shelf *plates = job_shelf(job, &plate_schema);
    for (size_t before = 0; before != plates->records.count;) {
        before = plates->records.count;
        EACH_RECORD (const Subassembly, use, subassemblies)
            if (use->like && !add_missing(job, use, error))
                return job_blame(job, &subassembly_schema, use, error);
    }
    return true;
}

Table *subassembly_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"id", COLUMN_NUMBER, .detail = true},
                                     {"name"},
                                     {"like", .heading = "use of"},
                                     {"mirrored", .detail = true},
                                     {"within", .detail = true},
                                     {"plates", COLUMN_NUMBER},
                                     {"mass", COLUMN_NUMBER, UNIT_MASS, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *subassemblies = job_shelf(job, &subassembly_schema);
    struct {
        int plates;
        double mass;
    } *sums = arena_alloc(arena, subassemblies->records.count, sizeof *sums);
    EACH (const Member, member, &assembly_of(job)->members) {
        for (int unit = member->plate->subassembly; unit; unit = outer_of(job, unit)) {
            sums[shelf_place(subassemblies, unit)].plates++;
            sums[shelf_place(subassemblies, unit)].mass += member_mass(job, member);
        }
    }
    for (size_t i = 0; i < subassemblies->records.count; i++) {
        const Subassembly *unit = shelf_at(subassemblies, i),
                          *original = job_record(job, &subassembly_schema, unit->like),
                          *outer = job_record(job, &subassembly_schema, unit->within);
        Cell cells[] = {NUMBER_CELL(unit->record.id),
                        TEXT_CELL(unit->name),
                        TEXT_CELL(original ? original->name : NULL),
                        TEXT_CELL(answers[unit->mirrored].word),
                        TEXT_CELL(outer ? outer->name : NULL),
                        NUMBER_CELL(sums[i].plates),
                        NUMBER_CELL(sums[i].mass)};
        table_add(table, (Row){unit->record.id, .cells = cells});
    }
    return table;
}
