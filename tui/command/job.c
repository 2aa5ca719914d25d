#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/kinds.h"
#include "core/weld/assembly.h"
#include "tui/command/template.h"
#include "tui/command/undo.h"

typedef struct {
    const char *name;
    int kind;
} Naming;

#define JOB_NAME(help_)                                                                  \
    {                                                                                    \
        FIELD(Naming, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL, \
                                                         .help = (help_)                 \
    }

static const Field new_fields[] = {
    JOB_NAME("What the shop calls the job, or its order number."),
    {FIELD(Naming, kind, "kind", "Kind", FIELD_CHOICE), .flags = REQUIRED,
     .choices = job_kind_choices, .help = "What kind of work it is."},
};
static const Field rename_fields[] = {JOB_NAME("The job's new name.")};
static const Field copy_fields[] = {JOB_NAME("The name of the copy.")};
static const Field restore_fields[] = {JOB_NAME("The name that the job had.")};

static bool announce(Call *call, const char *done, const Job *job)
{
    if (!call->session->depth)
        session_note(call->session, "%s job %s.", done, job->name);
    return true;
}

static bool create_empty(Call *call, Error *error)
{
    const Fields *fields = &call->command->arguments;
    Naming naming = {0};
    if (!fields_fill(call->arena, fields, NULL, &naming, NULL, &call->words, error))
        return false;
    const char *name = session_job_name(call->session, naming.name);
    if (!session_check_name(call->session, name, NULL, error))
        return false;
    Job *job = edit_new_job(call->arena, job_kinds[naming.kind], name, call->session->shop);
    PUSH(call->arena, &call->session->jobs, job);
    return announce(call, "Made", job);
}

static bool job_create(Call *call, Error *error)
{
    const char *template = NULL;
    Words others = {0};
    EACH (const Word, word, &call->words) {
        if (!template && string_equal_folded(word->key, "template"))
            template = word->value;
        else
            PUSH(call->arena, &others, *word);
    }
    if (!template)
        return create_empty(call, error);
    const Job *shop = session_shop(call->session, ACCESS_WRITE, error);
    const Embedded *source = shop ? template_source(call->arena, shop, template, error) : NULL;
    const Command *command = source ? template_command(call->arena, source, NULL, error) : NULL;
    return command && command_call(call->session, command, others, error);
}

static bool job_rename(Call *call, Error *error)
{
    const Naming *naming = call->arguments;
    if (!session_check_name(call->session, naming->name, call->job, error))
        return false;
    call->job->name = naming->name;
    edit_touch(call->job);
    return announce(call, "Renamed to", call->job);
}

static bool job_copy(Call *call, Error *error)
{
    const Naming *naming = call->arguments;
    if (!session_check_name(call->session, naming->name, NULL, error) ||
        !job_solve(call->job, error))
        return false;
    Job *copy = edit_copy_job(call->arena, call->job, naming->name);
    PUSH(call->arena, &call->session->jobs, copy);
    return announce(call, "Made", copy);
}

static bool job_delete(Call *call, Error *error)
{
    (void)error;
    call->job->deleted = true;
    edit_touch(call->job);
    return announce(call, "Deleted", call->job);
}

static bool job_restore(Call *call, Error *error)
{
    const Naming *naming = call->arguments;
    Job *job;
    if (!session_check_name(call->session, naming->name, NULL, error) ||
        !session_find(call->session, naming->name, JOBS_DELETED, &job, error))
        return false;
    if (!job)
        return FAIL_AT(error, "name", "there is no deleted job \"%s\"", naming->name);
    job->deleted = false;
    edit_touch(job);
    return announce(call, "Restored", job);
}

typedef struct {
    Answer deleted;
} Listing;

static const Field list_fields[] = {
    {FIELD(Listing, deleted, "deleted", "Deleted", FIELD_CHOICE), .choices = answers,
     .help = "Lists the deleted jobs instead."},
};

static bool job_list(Call *call, Error *error)
{
    const Listing *listing = call->arguments;
    Store *store = session_store(call->session, ACCESS_READ, error);
    const Table *jobs =
        store && session_save(call->session, error)
            ? store_jobs(store, call->arena, listing->deleted ? JOBS_DELETED : JOBS_LIVE, error)
            : NULL;
    if (jobs)
        session_table(call->session, jobs);
    return jobs != NULL;
}

static const char *words_typed(const Call *call)
{
    Text words = {.arena = call->arena};
    EACH (const Word, word, &call->words)
        text_printf(&words, "%s%s%s ", word->key ? word->key : "", word->key ? "=" : "",
                    word->value);
    return string_trim(call->arena, text_string(&words));
}

static bool job_search(Call *call, Error *error)
{
    Session *session = call->session;
    const char *words = words_typed(call);
    Findables catalogue = {0};
    if (!*words)
        return FAIL_USAGE(error, "the words are missing: search WORDS");
    if (!session_shop(session, ACCESS_READ, error) || !session_store(session, ACCESS_READ, error) ||
        !session_save(session, error) ||
        !store_catalogue(session->store, call->arena, &catalogue, error))
        return false;
    Findables hits = search_find(call->arena, &catalogue, words);
    session_table(session, search_table(call->arena, &hits));
    if (!hits.count)
        session_note(session, "No job holds \"%s\".", words);
    return true;
}

const Command job_commands[] = {
    {"job list", NULL, "Lists the jobs.", .arguments = FIELDS(list_fields, Listing),
     .run = job_list},
    {"search", NULL, "Finds jobs by name, plate, part, feature, material or groove type.",
     .usage = "WORDS", .run = job_search},
    {"job new", "New job", "Makes an empty job, or one from a template.", ON_NOTHING, ACCESS_WRITE,
     .arguments = FIELDS(new_fields, Naming),
     .usage = "NAME kind=KIND | NAME template=TEMPLATE [key=value...]", .run = job_create},
    {"job set", "Job settings", "Changes a weldment's tolerance or note.", ON_JOB, ACCESS_WRITE,
     .edits = &weldment_schema, .run = record_set},
    {"job rename", "Rename job", "Renames a job.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(rename_fields, Naming), .run = job_rename},
    {"job copy", "Copy job", "Makes a new job like another.", ON_JOB, ACCESS_WRITE,
     .arguments = FIELDS(copy_fields, Naming), .run = job_copy},
    {"job delete", NULL, "Takes a job off the list. It can be restored.", ON_JOB, ACCESS_WRITE,
     .run = job_delete},
    {"job restore", NULL, "Brings back a deleted job.", ON_NOTHING, ACCESS_WRITE,
     .arguments = FIELDS(restore_fields, Naming), .run = job_restore},
    {"undo", NULL, "Takes back the job's last change.", ON_JOB, ACCESS_WRITE, .run = undo_run},
    {"redo", NULL, "Makes a change again that was taken back.", ON_JOB, ACCESS_WRITE,
     .run = redo_run},
    {"history", NULL, "Lists the job's changes, with who made them and when.", ON_JOB,
     .arguments = FIELDS(history_fields, HistoryArguments), .run = history_run},
    {0},
};
