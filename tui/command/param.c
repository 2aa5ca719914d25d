#include "tui/command/records.h"

#include "core/job/param.h"

static bool param_add(Call *call, Error *error)
{
    call->words = param_words(call->arena, &call->words);
    return record_add(call, error);
}

static bool param_set(Call *call, Error *error)
{
    if (!call->words.count)
        return FAIL_USAGE(error, "say what to set: %s", command_usage(call->arena, call->command));
    EACH (const Word, word, &call->words) {
        if (!word->key)
            return FAIL_USAGE(error,
                              "\"%s\" is not NAME=VALUE; put quotes round a value with spaces",
                              word->value);
        const Record *param = job_find(call->arena, call->job, &param_schema, word->key, error);
        if (!param)
            return FAIL(error, "%s \"param add\" makes a new one.", error->message);
        int id = param->id;
        if (!edit_change(call->job, &param_schema, id, &(Words){&(Word){"value", word->value}, 1},
                         call->session->line, error))
            return false;
        record_announce(call, "Changed", &param_schema, job_record(call->job, &param_schema, id));
    }
    return true;
}

const Command param_commands[] = {
    {"param add", "New parameter",
     "Names a number, for any number field to use. NAME=VALUE will do.", ON_JOB, ACCESS_WRITE,
     .edits = &param_schema, .run = param_add},
    {"param set", NULL, "Changes the values of parameters. All that depends on them follows.",
     ON_JOB, ACCESS_WRITE, .usage = "NAME=VALUE...", .run = param_set},
    {"param edit", "Change parameter", "Changes anything about a parameter.", ON_JOB, ACCESS_WRITE,
     &param_schema, &param_schema, .run = record_set},
    DELETE_COMMAND("param", param_schema, ON_JOB, "Delete parameter",
                   "Deletes a parameter that nothing uses."),
    {0},
};
