/* A planner's overrides, by the part and the number that the plan shows. */
#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/machining/plan_tables.h"

static Strings names_in(Arena *arena, const Job *job, const Schema *chart)
{
    const Shelf *rows = job_shelf(job, chart);
    Strings names = {0};
    EACH_RECORD (const Record, row, rows)
        PUSH(arena, &names, MEMBER_OF(const char *, row, chart->fields.items));
    return names;
}

static bool refuse_name(const Call *call, const Schema *chart, const char *name, Error *error)
{
    Strings names = names_in(call->arena, call->job, chart);
    return FAIL_AT(error, chart->word, "%s: the shop has none called \"%s\".%s", chart->word, name,
                   string_hint(call->arena, name, &names));
}

/* A script may come from another shop, so what it names is only reported in the plan. */
static bool check_names(const Call *call, Error *error)
{
    const char *machine = words_value(&call->words, "machine"),
               *tool = words_value(&call->words, "tool");
    double size;
    if (call->session->depth)
        return true;
    if (machine && *machine &&
        !job_keyed(call->job, &machine_schema, string_lower(call->arena, machine)))
        return refuse_name(call, &machine_schema, machine, error);
    return !tool || !*tool || tool_named(call->arena, call->job, tool, &size) ||
           refuse_name(call, &tool_schema, tool, error);
}

static bool check_made(const Call *call, Error *error)
{
    const Override *made = job_record(call->job, &override_schema, call->session->made.id);
    return check_names(call, error) && override_check(call->arena, call->job, made, error);
}

static bool override_add(Call *call, Error *error)
{
    return record_add(call, error) && check_made(call, error);
}

static bool override_set(Call *call, Error *error)
{
    return record_set(call, error) && check_made(call, error);
}

/* Takes its number out of the call's words. NULL on failure. */
static const Operation *take_operation(Call *call, Error *error)
{
    const char *typed = NULL;
    Words rest = {0};
    int number = 0;
    EACH (const Word, word, &call->words) {
        if (!typed && (!word->key || string_equal_folded(word->key, "seq")))
            typed = word->value;
        else
            PUSH(call->arena, &rest, *word);
    }
    call->words = rest;
    if (!typed) {
        error_set(error, true, "", "the operation's number is missing: %s",
                  command_usage(call->arena, call->command));
        return NULL;
    }
    if (!job_solve(call->job, error))
        return NULL;
    const Workpiece *workpiece = set_workpiece(call->job, call->subject->id);
    const Operations *operations = plan_of(call->job, workpiece);
    if (string_to_count(typed, &number) && number >= 1 && (size_t)number <= operations->count)
        return &operations->items[number - 1];
    error_set(error, false, "seq", "seq: %s has operations 1 to %zu, and no \"%s\"",
              workpiece->part->name, operations->count, typed);
    return NULL;
}

/* Has the call's words change the override of this stage, which is made if need be. */
static bool settle(Call *call, int feature, PlanStage stage, Error *error)
{
    Arena *arena = call->arena;
    Job *job = call->job;
    const Override *old = override_of(arena, job, call->subject->id, feature, stage);
    const char *process = words_value(&call->words, "process");
    Words words = {0};
    PUSH(arena, &words, word_for_id(arena, "part", call->subject->id));
    PUSH(arena, &words, (Word){"stage", plan_stages[stage].word});
    PUSH(arena, &words, feature ? word_for_id(arena, "feature", feature) : (Word){"feature", ""});
    if (process)
        PUSH(arena, &words, (Word){"own-process", *process ? "yes" : "no"});
    EACH (const Word, word, &call->words)
        if (*word->value || !string_equal_folded(word->key, "process"))
            PUSH(arena, &words, *word);
    if (old ? !edit_change(job, &override_schema, old->record.id, &words, call->session->line,
                           error)
            : !edit_add(job, &override_schema, &words, call->session->line, error))
        return false;
    record_announce(call, old ? "Changed" : "Added", &override_schema,
                    override_of(arena, job, call->subject->id, feature, stage));
    return check_made(call, error);
}

static int feature_of(const Operation *operation)
{
    return operation->subject->node ? node_id(operation->subject->node) : 0;
}

static bool operation_set(Call *call, Error *error)
{
    const Operation *operation = take_operation(call, error);
    return operation &&
           (call->words.count || FAIL_USAGE(error, "say what to change: %s",
                                            command_usage(call->arena, call->command))) &&
           settle(call, feature_of(operation), operation->stage, error);
}

static bool operation_omit(Call *call, Error *error)
{
    const Operation *operation = take_operation(call, error);
    call->words = (Words){0};
    PUSH(call->arena, &call->words, (Word){"process", methods[NO_WORK].word});
    return operation && settle(call, feature_of(operation), operation->stage, error);
}

static bool operation_reset(Call *call, Error *error)
{
    const Operation *operation = take_operation(call, error);
    if (!operation ||
        !(operation->override || FAIL(error, "that operation is as the rules have it")))
        return false;
    edit_delete(call->job, (Handle){&override_schema, operation->override->record.id});
    if (!call->session->depth)
        session_note(call->session, "Left it to the rules again.");
    return true;
}

typedef struct {
    Formula seq;
    Method method;
    int feature;
    PlanStage stage;
} Adding;

/* The last at which it can serve on a feature, or else on a part. */
static const char *suggest_stage(Arena *arena, const Job *job, const void *record)
{
    const Adding *adding = record;
    static const PlanStage liked[] = {STAGE_POLISH, STAGE_FINISH, STAGE_WIDEN, STAGE_THREAD,
                                      STAGE_ROUGH,  STAGE_HARDEN, STAGE_GRIND, STAGE_SAW};
    (void)arena, (void)job;
    for (size_t i = 0; i < COUNT_OF(liked); i++)
        if (stage_is_for_part(liked[i]) == !adding->feature &&
            method_traits(adding->method)->stages & 1U << liked[i])
            return plan_stages[liked[i]].word;
    return plan_stages[STAGE_FINISH].word;
}

static const Field seq_fields[] = {{FIELD(Adding, seq, "seq", "Number", FIELD_NUMBER),
                                    .flags = REQUIRED | POSITIONAL, .range = RANGE_COUNT(1e6),
                                    .help = "In the part's plan."}};

static const Field adding_fields[] = {
    {FIELD(Adding, method, "process", "Process", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = methods, .fallback = "polishing", .help = "What is to be done."},
    {FIELD(Adding, feature, "feature", "Feature", FIELD_REF), .target = &feature_schema,
     .if_empty = "the whole part", .help = "An atomic one, or a functional one that has only one."},
    {FIELD(Adding, stage, "stage", "Stage", FIELD_CHOICE), .choices = plan_stages,
     .suggest = suggest_stage, .help = "A feature has at most one operation at each."},
};

/* The one atomic feature that a functional one started with; otherwise the feature itself. */
static int atomic_meant(const Job *job, int feature)
{
    const Node *node = set_node(job, feature), *found = NULL;
    size_t count = 0;
    EACH (const Node, other, &set_of(job)->nodes)
        if (node && other != node && other->function == node && other->feature->starter.text &&
            !count++)
            found = other;
    return count == 1 ? node_id(found) : feature;
}

static bool operation_add(Call *call, Error *error)
{
    const Adding *adding = call->arguments;
    if (!job_solve(call->job, error))
        return false;
    int feature = atomic_meant(call->job, adding->feature);
    const Operations *operations = plan_of(call->job, set_workpiece(call->job, call->subject->id));
    EACH (const Operation, other, operations)
        if (feature_of(other) == feature && other->stage == adding->stage &&
            other->method != NO_WORK)
            return FAIL_AT(error, "stage",
                           "stage: operation %d (%s) has stage %s already; change that, or choose "
                           "another stage",
                           operation_number(call->job, other), methods[other->method].word,
                           plan_stages[other->stage].word);
    call->words = (Words){0};
    PUSH(call->arena, &call->words, (Word){"process", methods[adding->method].word});
    return settle(call, feature, adding->stage, error);
}

const Command plan_commands[] = {
    {"operation set", NULL,
     "Overrides an operation's process, machine, tool, leave, speed, rpm, feed, setup, run, place "
     "or note. An empty value leaves that to the plan again.",
     ON_JOB, ACCESS_WRITE, &part_schema, .usage = "SEQ [key=value...]", .run = operation_set},
    {"operation add", "Add an operation", "Adds one that the rules do not ask for.", ON_JOB,
     ACCESS_WRITE, &part_schema, .arguments = FIELDS(adding_fields, Adding), .run = operation_add},
    {"operation omit", NULL, "Leaves an operation out.", ON_JOB, ACCESS_WRITE, &part_schema,
     .arguments = FIELDS(seq_fields, Adding), .run = operation_omit},
    {"operation reset", NULL, "Leaves an operation to the rules again.", ON_JOB, ACCESS_WRITE,
     &part_schema, .arguments = FIELDS(seq_fields, Adding), .run = operation_reset},
    {"override add", NULL, "Settles an operation by its feature and stage, as a dump gives it.",
     ON_JOB, ACCESS_WRITE, .edits = &override_schema, .run = override_add},
    {"override set", NULL, "Changes an override.", ON_JOB, ACCESS_WRITE, &override_schema,
     &override_schema, .run = override_set},
    DELETE_COMMAND("override", override_schema, ON_JOB, NULL,
                   "Leaves its operation to the rules again, also one that was left out."),
    {0},
};
