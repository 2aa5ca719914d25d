#include "tui/command/undo.h"

#include "core/job/param.h"
#include "tui/command/system.h"

const Field history_fields[] = {
    {FIELD(HistoryArguments, step, "step", "Step", FIELD_NUMBER), .range = RANGE_COUNT(FARTHEST),
     .if_empty = "all", .help = "Lists the blanks, welds and operations that this step changed."},
};

static bool rewind_job(Call *call, Rewind way, Error *error)
{
    Session *session = call->session;
    Deed deed;
    /* In a script, what came before becomes a step of its own. */
    if (!session_save(session, error) || !store_rewind(session->store, call->arena, call->job->id,
                                                       way, operator_name(), &deed, error))
        return false;
    Job before = *call->job;
    if (!session_reload(session, call->job, error) || !job_solve(call->job, error) ||
        !store_save_results(session->store, call->job, NULL, error))
        return false;
    if (call->job == session->shop && !session_follow_shop(session, &before, NULL, error))
        return false;
    session_note(session, "%s %s's \"%s\".", way == UNDO ? "Took back" : "Made again", deed.who,
                 deed.what);
    if (way == UNDO && !string_equal(deed.who, operator_name()))
        session_note(session, "Warning: that was %s's work of %s, not yours. Redo brings it back.",
                     deed.who, deed.when);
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

static bool has_step(const Table *history, int step)
{
    EACH (const Row, row, &history->rows)
        if (row->id == step)
            return true;
    return false;
}

bool history_run(Call *call, Error *error)
{
    Store *store = call->session->store;
    int step = (int)((const HistoryArguments *)call->arguments)->step.value;
    const Table *table = store_history(store, call->arena, call->job->id, error);
    if (table && step && !has_step(table, step))
        return FAIL_AT(error, "step", "the history has no step %d", step);
    if (table && step)
        table = store_effects(store, call->arena, call->job->id, step, error);
    if (table)
        session_table(call->session, table);
    return table != NULL;
}
