#include "tui/command/records.h"

#include "core/design/connection.h"
#include "core/design/detail.h"
#include "core/design/telling.h"
#include "core/design/walls.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/adopt.h"
#include "core/machining/mold.h"
#include "core/machining/original.h"
#include "core/weld/joint.h"
#include "core/weld/weldment.h"
#include "tui/command/kernel.h"

static bool set_word(Call *call, const Schema *schema, int id, Word word, Error *error)
{
    return edit_change(call->job, schema, id, &(Words){&word, 1}, call->session->line, error);
}

/* The diameter that was given last is the one that a shaft and its holes share. */
static bool hand_over_diameter(Call *call, const Element *giver, Error *error)
{
    const Shelf *shelf = job_shelf(call->job, &element_schema);
    const size_t *kin = connection_kin(call->arena, call->job);
    size_t own = shelf_place(shelf, giver->record.id);
    for (size_t i = 0; i < shelf->records.count; i++) {
        const Element *other = shelf_at(shelf, i);
        if (i == own || kin[i] != kin[own] || !other->diameter.text)
            continue;
        if (!set_word(call, &element_schema, other->record.id, (Word){"diameter", ""}, error))
            return false;
        if (!call->session->depth)
            session_note(call->session, "The diameter of %s was %s, and now follows %s.",
                         other->name, other->diameter.text, giver->name);
    }
    return true;
}

static void note_keeper(Call *call, const Element *solved, int axis)
{
    const char *keeper = tell_keeper(call->arena, call->job, solved->record.id, axis);
    Figure at =
        figure_with_unit(solved->at[axis].value, UNIT_LENGTH, shop_settings(call->job)->display);
    session_note(call->session, "Note: its %c stays at %s. To move it, change %s.", 'x' + axis,
                 at.text, keeper ? keeper : "its constraints");
}

/* Solving writes the true place over the one that was typed. */
static void note_if_held(Call *call, const Element *typed)
{
    static const char *const keys[] = {"x", "y", "z"};
    Job *job = call->job;
    if (call->session->depth || !job_solve(job, &(Error){0}))
        return;
    const Element *solved = layout_posed(job, typed->record.id)->element;
    for (int i = 0; i < (int)COUNT_OF(keys); i++)
        EACH (const Word, word, &call->words)
            if (string_equal_folded(word->key, keys[i]) &&
                !string_equal(typed->at[i].text, solved->at[i].text))
                note_keeper(call, solved, i);
}

static bool element_set(Call *call, Error *error)
{
    const Element *before = (const Element *)call->subject;
    int id = before->record.id;
    if (!record_check_words(call, error) ||
        !edit_change(call->job, &element_schema, id, &call->words, call->session->line, error))
        return false;
    const Element *after = job_record(call->job, &element_schema, id);
    if (after->diameter.text && !string_equal(before->diameter.text, after->diameter.text) &&
        !hand_over_diameter(call, after, error))
        return false;
    Element typed = *after;
    record_announce(call, "Changed", &element_schema, after);
    note_if_held(call, &typed);
    return true;
}

typedef struct {
    const char *name;
    int across;
} Copying;

static const Field copy_fields[] = {
    {FIELD(Copying, name, "name", "Name", FIELD_NAME), .flags = POSITIONAL, .if_empty = "numbered",
     .help = "Of the copy."},
    {FIELD(Copying, across, "across", "Other side of", FIELD_REF), .target = &element_schema,
     .if_empty = "nothing",
     .help = "A face that it is a distance from: the copy lies on its other side."},
};

/* Gives how many of them were turned to the other side. */
static int copy_constraints(Call *call, int from, int to, int across)
{
    const Shelf *shelf = job_shelf(call->job, &constraint_schema);
    int turned = 0;
    for (size_t i = 0, count = shelf->records.count; i < count; i++) {
        Constraint copy = *(const Constraint *)shelf_at(shelf, i);
        if (copy.operands->element != from)
            continue;
        copy.has_held = false;
        for (Operand *operand = copy.operands; operand < copy.operands + MOST_SITES; operand++)
            operand->element = operand->element == from ? to : operand->element;
        if (copy.side && copy.operands[1].element == across) {
            copy.side = copy.side == FLANK_FRONT ? FLANK_BACK : FLANK_FRONT;
            turned++;
        }
        edit_add_like(call->job, &constraint_schema, &copy, call->session->line, &(Error){0});
    }
    return turned;
}

static bool element_copy(Call *call, Error *error)
{
    const Copying *copying = call->arguments;
    Job *job = call->job;
    Element model = *(const Element *)call->subject;
    model.name = copying->name ? copying->name : element_next_name(job->arena, job, model.name);
    const Element *copy = edit_add_like(job, &element_schema, &model, call->session->line, error);
    if (!copy)
        return false;
    if (!copy_constraints(call, call->subject->id, copy->record.id, copying->across) &&
        copying->across)
        return FAIL_AT(error, "across",
                       "across: no constraint keeps %s at a distance from its face",
                       ((const Element *)call->subject)->name);
    record_announce(call, "Added", &element_schema, copy);
    if (!copying->across && !call->session->depth)
        session_note(call->session,
                     "It lies where the original does, until its constraints are changed.");
    return true;
}

typedef struct {
    const char *name;
} Offspring;

static const Field offspring_fields[] = {
    {FIELD(Offspring, name, "name", "New job's name", FIELD_NAME), .flags = POSITIONAL,
     .if_empty = "job and part", .help = "The new job is a copy: it does not follow the design."},
};

/* NULL on failure. */
static Job *new_job_for(Call *call, const JobKind *kind, const char *suffix, Error *error)
{
    Session *session = call->session;
    const char *name = ((const Offspring *)call->arguments)->name;
    name = name ? name
                : string_printf(call->arena, "%s-%s%s", call->job->name,
                                ((const DesignPart *)call->subject)->name, suffix);
    if (!job_solve(call->job, error) || !session_check_name(session, name, NULL, error))
        return NULL;
    Job *job = edit_new_job(call->arena, kind, name, session->shop);
    PUSH(call->arena, &session->jobs, job);
    return job;
}

/* A form only tries out the part: the new job is made when it is saved. */
static bool try_part(Call *call, Error *error)
{
    call->session->made = (Handle){&design_part_schema, call->subject->id};
    return job_solve(call->job, error) &&
           solid_check_detailed(call->arena, detail_solid(call->job, call->subject->id), error);
}

static bool part_to_job(Call *call, Error *error)
{
    if (call->session->trial)
        return try_part(call, error);
    Arena *arena = call->arena;
    const DesignPart *part = (const DesignPart *)call->subject;
    Recipe recipe = {{.arena = arena}};
    Job *job = new_job_for(call, &part_kind, "", error);
    if (!job || !detail_recipe(&recipe, call->job, part->record.id, error))
        return false;
    Word material = word_for_id(arena, "material", part->material);
    Adoption adoption = {
        job, part->name, {&material, 1, 1}, call->session->line, session_progress(call->session)};
    const char *reply = kernel_build(&recipe, adoption.progress, &(Breps){0}, error);
    Strings solids = reply ? original_texts(arena, reply) : (Strings){0};
    Ids parts = {0};
    if (!reply || !solids_adopt(&adoption, &solids, &parts, error))
        return false;
    size_t features = job_shelf(job, &feature_schema)->records.count;
    session_note(call->session, "Made job %s, with %zu recognized feature%s and a plan.", job->name,
                 features, plural(features));
    return true;
}

static bool part_to_weldment(Call *call, Error *error)
{
    if (call->session->trial)
        return try_part(call, error);
    Strings notes = {0};
    Job *job = new_job_for(call, &weldment_kind, "-weldment", error);
    if (!job || !walls_to_plates(call->job, call->subject->id, job, &notes, error))
        return false;
    size_t plates = job_shelf(job, &plate_schema)->records.count,
           joints = job_shelf(job, &joint_schema)->records.count;
    session_note(call->session, "Made job %s, with %zu plate%s and %zu joint%s, not yet welded.",
                 job->name, plates, plural(plates), joints, plural(joints));
    EACH (const char *const, note, &notes)
        session_note(call->session, "Note: %s", *note);
    return true;
}

const Command design_commands[] = {
    ADD_COMMAND("element", element_schema, ON_JOB, "New element",
                "Adds a wall, a shaft, a hole or a datum plane. Its detail and its part can wait."),
    {"element set", "Change element", "Changes an element. All that is constrained to it follows.",
     ON_JOB, ACCESS_WRITE, &element_schema, &element_schema, .run = element_set},
    {"element copy", "Copy element",
     "Adds an element like another, with the constraints that place it.", ON_JOB, ACCESS_WRITE,
     &element_schema, .arguments = FIELDS(copy_fields, Copying), .run = element_copy},
    DELETE_COMMAND("element", element_schema, ON_JOB, "Delete element",
                   "Deletes an element, with its constraints and connections."),
    ADD_COMMAND("constraint", constraint_schema, ON_JOB, "New constraint",
                "Says how an element is to lie. \"lookup constraints\" lists what can be said."),
    SET_COMMAND("constraint", constraint_schema, ON_JOB, "Change constraint",
                "Changes a constraint. Name it by its number."),
    DELETE_COMMAND("constraint", constraint_schema, ON_JOB, "Delete constraint",
                   "Deletes a constraint. Things stay where they are."),
    ADD_COMMAND("connection", connection_schema, ON_JOB, "New connection",
                "Says how two elements hold each other, such as a shaft in a hole."),
    SET_COMMAND("connection", connection_schema, ON_JOB, "Change connection",
                "Changes a connection. Name it by its number."),
    DELETE_COMMAND("connection", connection_schema, ON_JOB, "Delete connection",
                   "Deletes a connection."),
    ADD_COMMAND("motion", motion_schema, ON_JOB, "New wanted motion",
                "Says how one part is to move against another."),
    SET_COMMAND("motion", motion_schema, ON_JOB, "Change wanted motion",
                "Changes a wanted motion. Name it by its parts, as bracket,shaft."),
    DELETE_COMMAND("motion", motion_schema, ON_JOB, "Delete wanted motion",
                   "Deletes a wanted motion."),
    ADD_COMMAND("part", design_part_schema, ON_JOB, "New part",
                "In a design: names a part, for elements to be put in."),
    SET_COMMAND("part", design_part_schema, ON_JOB, "Change part",
                "In a design: changes a part's name or material."),
    DELETE_COMMAND("part", design_part_schema, ON_JOB, "Delete part",
                   "In a design: deletes a part. Its elements stay, in no part."),
    {"part to-job", "Part to machine",
     "Makes a job of a design's part, with its features and a plan.", ON_JOB, ACCESS_WRITE,
     &design_part_schema, .arguments = FIELDS(offspring_fields, Offspring), .run = part_to_job},
    {"part to-weldment", "Part to weld", "Makes a weldment of the walls of a design's part.",
     ON_JOB, ACCESS_WRITE, &design_part_schema, .arguments = FIELDS(offspring_fields, Offspring),
     .run = part_to_weldment},
    {0},
};
