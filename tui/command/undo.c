#include "tui/command/undo.h"

#include "core/job/param.h"

static bool rewind_job(Call *call, Rewind way, Error *error)
{
    Session *session = call->session;
    Deed deed;
    /* In a script, what came before becomes a step of its own. */
    if (!session_save(session, error) ||
        !store_rewind(session->store, call->arena, call->job->id, way, &deed, error))
        return false;
    Job before = *call->job;
    if (!session_reload(session, call->job, error) || !job_solve(call->job, error) ||
        !store_save_results(session->store, call->job, error))
        return false;
    if (call->job == session->shop && !session_follow_shop(session, &before, error))
        return false;
    session_note(session, "%s %s's \"%s\".", way == UNDO ? "Took back" : "Made again", deed.who,
                 deed.what);
    return true;
}

bool undo_run(Call *call, Error *error)
{
    return rewind_job(call, UNDO, error);
}

bool redo_run(Call *call, Error *error)
{
    return rewind_job(call, REDO, error);
}

bool history_run(Call *call, Error *error)
{
    const Table *history = store_history(call->session->store, call->arena, call->job->id, error);
    if (history)
        session_table(call->session, history);
    return history != NULL;
}
