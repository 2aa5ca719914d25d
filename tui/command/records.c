#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/kinds.h"

enum {
    MOST_NAMED = 8
};

const Field confirmation_fields[] = {
    {FIELD(Confirmation, confirm, "confirm", "Confirm", FIELD_CHOICE), .choices = answers,
     .help = "Needed where something else depends on it."},
};

void record_announce(Call *call, const char *done, const Schema *schema, const void *record)
{
    Session *session = call->session;
    session->made = (Handle){schema, ((const Record *)record)->id};
    if (session->depth)
        return;
    if (schema->single)
        session_note(session, "%s the %s's settings.", done, schema->noun);
    else
        session_note(session, "%s %s %s.", done, schema->noun,
                     job_label(call->arena, call->job, schema, record));
    /* A job that cannot be solved is refused when it is saved. */
    const char *remark = schema->remark && job_solve(call->job, &(Error){0})
                             ? schema->remark(call->job, record)
                             : NULL;
    if (remark)
        session_note(session, "Note: %s.", remark);
}

bool record_add(Call *call, Error *error)
{
    const Record *record =
        edit_add(call->job, call->command->edits, &call->words, call->session->line, error);
    if (record)
        record_announce(call, "Added", call->command->edits, record);
    return record != NULL;
}

bool record_check_words(const Call *call, Error *error)
{
    return call->words.count ||
           FAIL_USAGE(error, "say what to change: %s", command_usage(call->arena, call->command));
}

bool record_set(Call *call, Error *error)
{
    const Schema *schema = call->command->edits;
    int id = call->subject ? call->subject->id : 1;
    if (!record_check_words(call, error) ||
        !edit_change(call->job, schema, id, &call->words, call->session->line, error))
        return false;
    record_announce(call, "Changed", schema, job_record(call->job, schema, id));
    return true;
}

static const char *name_some(Arena *arena, Strings names)
{
    size_t more = names.count - MIN(names.count, MOST_NAMED);
    names.count -= more;
    const char *some = string_join(arena, &names, "; ");
    return more ? string_printf(arena, "%s; and %zu more", some, more) : some;
}

static const char *name_records(const Job *job, Handles handles)
{
    Strings names = {0};
    EACH (const Handle, handle, &handles)
        PUSH(job->arena, &names,
             string_printf(job->arena, "%s %s", handle->schema->noun,
                           job_label(job->arena, job, handle->schema,
                                     job_record(job, handle->schema, handle->id))));
    return name_some(job->arena, names);
}

const char *record_consequences(Job *job, Handle record)
{
    Text text = {.arena = job->arena};
    Handles doomed = edit_dependents(job, record);
    if (doomed.count > 1)
        text_printf(&text, "With it go: %s.",
                    name_records(job, (Handles){doomed.items + 1, doomed.count - 1}));
    Error unsolved;
    Handles moved = job->kind->displaced && job_solve(job, &unsolved)
                        ? job->kind->displaced(job, record)
                        : (Handles){0};
    if (moved.count)
        text_printf(&text, "%sIt holds in place: %s.", text.length ? " " : "",
                    name_records(job, moved));
    return text_string(&text);
}

static bool jobs_can_name(const Schema *schema)
{
    for (const JobKind *const *kind = job_kinds; *kind; kind++)
        for (const Schema *const *user = (*kind)->schemas; *user; user++)
            EACH (const Field, field, &(*user)->fields)
                if (field->target == schema)
                    return true;
    return false;
}

/* Users that cannot go with it, and would be left with nothing. */
static bool check_unused(Call *call, const Schema *schema, const char *label, Error *error)
{
    Strings jobs = {0};
    if (schema == &param_schema) {
        Handles users = param_users(call->job, (const Param *)call->subject);
        return !users.count ||
               FAIL(error, "%s is used by %s", label, name_records(call->job, users));
    }
    if (!schema->shop_wide || call->session->trial || !jobs_can_name(schema))
        return true;
    return session_save(call->session, error) &&
           store_users(call->session->store, call->arena, schema, call->subject->id, &jobs,
                       error) &&
           (!jobs.count ||
            FAIL(error, "%s is used by job %s", label, name_some(call->arena, jobs)));
}

bool record_delete(Call *call, Error *error)
{
    const Schema *schema = call->command->subject;
    const Confirmation *arguments = call->arguments;
    Handle handle = {schema, call->subject->id};
    const char *label = string_printf(call->arena, "%s %s", schema->noun,
                                      job_label(call->arena, call->job, schema, call->subject));
    if (!check_unused(call, schema, label, error))
        return false;
    const char *consequences = arguments->confirm ? "" : record_consequences(call->job, handle);
    if (*consequences)
        return FAIL(error,
                    "%s was not deleted, as more depends on it. %s Add confirm=yes to go ahead",
                    label, consequences);
    edit_delete(call->job, handle);
    if (!call->session->depth)
        session_note(call->session, "Deleted %s.", label);
    return true;
}
