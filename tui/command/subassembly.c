#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/weld/assembly.h"
#include "core/weld/subassembly.h"

typedef struct {
    const char *name;
    int plate;
    Answer mirrored;
} UnitArguments;

static const Field make_fields[] = {
    {FIELD(UnitArguments, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .fallback = "unit", .help = "What the shop calls it."},
    {FIELD(UnitArguments, plate, "plate", "From plate", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &plate_schema, .suggest = plate_suggest_newest,
     .help = "It is made of this plate and all that hang on it in the tree."},
};

static const Field use_fields[] = {
    {FIELD(UnitArguments, name, "name", "Name", FIELD_NAME), .flags = POSITIONAL,
     .if_empty = "numbered", .help = "The name of this use. Its plates are called NAME/PLATE."},
    {FIELD(UnitArguments, mirrored, "mirrored", "Mirrored", FIELD_CHOICE), .choices = answers,
     .help = "Makes it the opposite hand."},
};

static bool hangs_on(const Member *member, int plate)
{
    while (member && member_id(member) != plate)
        member = member->parent;
    return member != NULL;
}

static bool put_in(Call *call, Handle handle, const char *key, int unit, Error *error)
{
    Word word = word_for_id(call->arena, key, unit);
    return edit_change(call->job, handle.schema, handle.id, &(Words){&word, 1}, call->session->line,
                       error);
}

/* Plates that hang on `top` join the new unit, and a sub-assembly of them joins it whole. */
static bool gather(Call *call, const Assembly *assembly, int top, const Subassembly *unit,
                   Error *error)
{
    const Job *job = call->job;
    EACH (const Member, member, &assembly->members) {
        const Plate *plate = job_record(job, &plate_schema, member_id(member));
        if (!hangs_on(member, top) || !subassembly_is_in(job, plate->subassembly, unit->within) ||
            subassembly_is_in(job, plate->subassembly, unit->record.id))
            continue;
        const Subassembly *inner =
            plate->subassembly == unit->within ? NULL : subassembly_of(job, plate);
        while (inner && inner->within != unit->within)
            inner = job_record(job, &subassembly_schema, inner->within);
        if (!(inner ? put_in(call, (Handle){&subassembly_schema, inner->record.id}, "within",
                             unit->record.id, error)
                    : put_in(call, (Handle){&plate_schema, plate->record.id}, "subassembly",
                             unit->record.id, error)))
            return false;
    }
    return true;
}

static bool subassembly_make(Call *call, Error *error)
{
    const UnitArguments *arguments = call->arguments;
    Job *job = call->job;
    if (!job_solve(job, error))
        return false;
    const Assembly *assembly = assembly_of(job);
    const Member *top = assembly_member(job, arguments->plate);
    Subassembly model = {.name = arguments->name};
    if (top->parent)
        model.within =
            subassembly_common(job, top->plate->subassembly, top->parent->plate->subassembly);
    if (top->original && model.within == top->plate->subassembly)
        return FAIL_AT(error, "plate", "plate: it follows plate %s; make the unit from that one",
                       plate_label(call->arena, job, top->plate->like));
    const Subassembly *unit =
        edit_add_like(job, &subassembly_schema, &model, call->session->line, error);
    if (!unit || !gather(call, assembly, arguments->plate, unit, error))
        return false;
    record_announce(call, "Made", &subassembly_schema, &unit->record);
    return true;
}

static bool subassembly_use(Call *call, Error *error)
{
    const UnitArguments *arguments = call->arguments;
    const Subassembly *used = (const Subassembly *)call->subject;
    Subassembly model = {.name = arguments->name ? arguments->name
                                                 : job_free_name(call->arena, call->job,
                                                                 &subassembly_schema, used->name),
                         .like = used->like ? used->like : used->record.id,
                         .mirrored = arguments->mirrored != used->mirrored ? YES : NO};
    const Record *use =
        edit_add_like(call->job, &subassembly_schema, &model, call->session->line, error);
    /* Its plates are made at once, for the next line of a script to join. */
    if (!use || !subassemblies_match(call->job, error))
        return false;
    record_announce(call, "Added", &subassembly_schema, use);
    return true;
}

const Command subassembly_commands[] = {
    {"subassembly make", "New sub-assembly", "Makes a unit of a plate and all that hang on it.",
     ON_JOB, ACCESS_WRITE, .arguments = FIELDS(make_fields, UnitArguments),
     .run = subassembly_make},
    {"subassembly use", "Use a sub-assembly again",
     "Adds another like it, or its mirror image, which follows it.", ON_JOB, ACCESS_WRITE,
     &subassembly_schema, .arguments = FIELDS(use_fields, UnitArguments), .run = subassembly_use},
    ADD_COMMAND("subassembly", subassembly_schema, ON_JOB, NULL,
                "Adds an empty sub-assembly, for plates to name as theirs."),
    SET_COMMAND("subassembly", subassembly_schema, ON_JOB, "Change sub-assembly",
                "Renames a sub-assembly, puts it within another, or changes the hand of a use."),
    DELETE_COMMAND("subassembly", subassembly_schema, ON_JOB, "Delete sub-assembly",
                   "Deletes a sub-assembly, with its plates and its uses."),
    {0},
};
