/* Pinning steps of the order, and ticking welds off, by the ids that the tables show. */
#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/weld/mark.h"
#include "tui/command/system.h"

typedef struct {
    Formula weld, step;
    const char *by, *at;
} Marking;

#define WELD_FIELD                                                     \
    {                                                                  \
        FIELD(Marking, weld, "weld", "Weld", FIELD_NUMBER),            \
            .flags = REQUIRED | POSITIONAL, .range = RANGE_COUNT(1e9), \
            .help = "Its id, as the tables give it."                   \
    }
#define STEP_FIELD                                                     \
    {                                                                  \
        FIELD(Marking, step, "step", "Step", FIELD_NUMBER),            \
            .flags = REQUIRED | POSITIONAL, .range = RANGE_COUNT(1e6), \
            .help = "The number that it is to have in the order."      \
    }

static const Field weld_fields[] = {WELD_FIELD};
static const Field plate_pin_fields[] = {STEP_FIELD};
static const Field weld_pin_fields[] = {WELD_FIELD, STEP_FIELD};
static const Field tick_fields[] = {
    WELD_FIELD,
    {FIELD(Marking, by, "by", "Welder", FIELD_TEXT), .if_empty = "the operator",
     .help = "Who welded it."},
    {FIELD(Marking, at, "at", "When", FIELD_TEXT), .if_empty = "now",
     .help = "As 2026-01-31 14:05 by the shop's clock, or 2026-01-31T14:05:00Z."},
};

/* The plate or weld that a command is about. */
typedef struct {
    const char *label;
    WeldName name;
    const Link *link; /* NULL for a plate */
    const Pin *pin;
    const Tick *tick;
} Marked;

static bool find_marked(const Call *call, Marked *marked, Error *error)
{
    Arena *arena = call->arena;
    Job *job = call->job;
    if (!job_solve(job, error))
        return false;
    if (call->subject) {
        int id = call->subject->id;
        *marked = (Marked){string_printf(arena, "plate %s", plate_label(arena, job, id)),
                           {id},
                           .pin = pin_of_plate(arena, job, assembly_member(job, id))};
        return true;
    }
    int id = (int)((const Marking *)call->arguments)->weld.value;
    const Seam *weld;
    const Link *link = assembly_weld(job, id, &weld);
    if (!link)
        return FAIL_AT(error, "weld", "weld: there is no weld line %d", id);
    *marked = (Marked){string_printf(arena, "weld %d", id), weld_name(arena, link, weld), link,
                       pin_of_weld(arena, job, link, weld), tick_of(arena, job, link, weld)};
    return true;
}

/* Marks do not shape the job, so a script that makes hundreds solves it only once. */
static bool put_mark(const Call *call, const Schema *schema, const Record *old, const void *fresh,
                     Error *error)
{
    Job *job = call->job;
    const void *model = job->model;
    if (old)
        edit_delete(job, (Handle){schema, old->id});
    bool put = !fresh || edit_add_like(job, schema, fresh, call->session->line, error);
    job->model = model;
    if (schema == &pin_schema)
        *assembly_of(job)->order = NULL;
    return put;
}

static bool announce(const Call *call, const char *done, const Marked *marked, const char *more)
{
    if (!call->session->depth)
        session_note(call->session, "%s %s%s.", done, marked->label, more);
    return true;
}

static size_t count_steps(const Assembly *assembly)
{
    size_t count = assembly->members.count;
    EACH (const Link, link, &assembly->links)
        count += link->welds.count;
    return count;
}

static bool pin_run(Call *call, Error *error)
{
    Marked marked;
    if (!find_marked(call, &marked, error))
        return false;
    int step = (int)((const Marking *)call->arguments)->step.value,
        last = (int)count_steps(assembly_of(call->job)),
        first = !marked.link                              ? 1
                : marked.link->onto == marked.link->plate ? 2
                                                          : 3;
    if (step > last)
        return FAIL_AT(error, "step", "step: there are only %d", last);
    if (step < first)
        return FAIL_AT(error, "step",
                       "step: its plates must be fitted first, so %d is the earliest", first);
    const Shelf *pins = job_shelf(call->job, &pin_schema);
    Pin pin = {.name = marked.name, .step = {string_printf(call->arena, "%d", step), step}};
    EACH_RECORD (const Pin, other, pins)
        if (other != marked.pin && other->step.value == step &&
            (!other->name.other || weld_named(call->arena, call->job, &other->name)))
            return FAIL_AT(error, "step", "step: the pin %s has step %d already",
                           job_label(call->arena, call->job, &pin_schema, other), step);
    return put_mark(call, &pin_schema, (const Record *)marked.pin, &pin, error) &&
           announce(call, "Pinned", &marked, string_printf(call->arena, " to step %d", step));
}

static bool unpin_run(Call *call, Error *error)
{
    Marked marked;
    return find_marked(call, &marked, error) &&
           (marked.pin || FAIL(error, "%s is not pinned", marked.label)) &&
           put_mark(call, &pin_schema, &marked.pin->record, NULL, error) &&
           announce(call, "Unpinned", &marked, "");
}

static bool tick_run(Call *call, Error *error)
{
    const Marking *marking = call->arguments;
    Arena *arena = call->arena;
    Marked marked;
    if (!find_marked(call, &marked, error))
        return false;
    if (marked.tick && tick_holds(arena, marked.tick, marked.link))
        return FAIL(error, "%s was ticked off already, by %s at %s", marked.label, marked.tick->by,
                    time_shown(arena, marked.tick->at));
    Tick tick = {.name = marked.name,
                 .by = marking->by ? marking->by : string_copy(arena, operator_name()),
                 .at = time_stamp(arena, marking->at),
                 .groove = groove_brief(arena, marked.link)};
    if (!tick.at)
        return FAIL_AT(error, "at", "at: \"%s\" is not a time such as 2026-01-31 14:05",
                       marking->at);
    return put_mark(call, &tick_schema, (const Record *)marked.tick, &tick, error) &&
           announce(call, "Ticked off", &marked, string_printf(arena, " for %s", tick.by));
}

static bool untick_run(Call *call, Error *error)
{
    Marked marked;
    return find_marked(call, &marked, error) &&
           (marked.tick || FAIL(error, "%s is not ticked off", marked.label)) &&
           put_mark(call, &tick_schema, &marked.tick->record, NULL, error) &&
           announce(call, "Took the tick off", &marked, "");
}

static bool tidy_run(Call *call, Error *error)
{
    if (!job_solve(call->job, error))
        return false;
    Handles stale = marks_stale(call->arena, call->job);
    EACH (const Handle, mark, &stale)
        edit_delete(call->job, *mark);
    if (!call->session->depth)
        session_note(call->session, "Deleted %zu pin%s or tick%s.", stale.count,
                     plural(stale.count), plural(stale.count));
    return true;
}

const Command order_commands[] = {
    {"plate pin", NULL, "Has a plate fitted at a step of your choice.", ON_JOB, ACCESS_WRITE,
     &plate_schema, .arguments = FIELDS(plate_pin_fields, Marking), .run = pin_run},
    {"plate unpin", NULL, "Leaves its step to the planner again.", ON_JOB, ACCESS_WRITE,
     &plate_schema, .run = unpin_run},
    {"weld pin", NULL, "Has a weld made at a step of your choice.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(weld_pin_fields, Marking), .run = pin_run},
    {"weld unpin", NULL, "Leaves its step to the planner again.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(weld_fields, Marking), .run = unpin_run},
    {"weld tick", NULL, "Notes that a weld is done, by whom and when.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(tick_fields, Marking), .run = tick_run},
    {"weld untick", NULL, "Takes that back.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(weld_fields, Marking), .run = untick_run},
    {"order tidy", NULL, "Deletes the pins and ticks whose welds are gone or have changed.", ON_JOB,
     ACCESS_WRITE, .run = tidy_run},
    ADD_COMMAND("pin", pin_schema, ON_JOB, NULL, "Adds a pin, as a dump gives it."),
    ADD_COMMAND("tick", tick_schema, ON_JOB, NULL, "Adds a tick, as a dump gives it."),
    {0},
};
