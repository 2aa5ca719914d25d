#include "tui/command/records.h"

#include "core/machining/feature.h"
#include "core/machining/override.h"

static bool furnish(Call *call, const Feature *before, Error *error)
{
    const Feature *feature = job_record(call->job, &feature_schema, call->session->made.id);
    return feature_furnish(call->job, feature, before, call->session->line, error);
}

static bool feature_add(Call *call, Error *error)
{
    return record_add(call, error) && furnish(call, NULL, error);
}

static bool feature_set(Call *call, Error *error)
{
    return record_set(call, error) && furnish(call, (const Feature *)call->subject, error);
}

const Command mold_commands[] = {
    {"machining set", "Lot and limits", "Changes the lot size, and what the check allows.", ON_JOB,
     ACCESS_WRITE, .edits = &machining_schema, .run = record_set},
    ADD_COMMAND("part", part_schema, ON_JOB, "New part", "Adds a part to the set."),
    SET_COMMAND("part", part_schema, ON_JOB, "Change part",
                "Changes a part. Its features, and the parts that lie on it, follow."),
    DELETE_COMMAND("part", part_schema, ON_JOB, "Delete part",
                   "Deletes a part, with its features."),
    {"feature add", "New feature",
     "Adds a functional feature with its atomic features, or an atomic one.", ON_JOB, ACCESS_WRITE,
     .edits = &feature_schema, .run = feature_add},
    {"feature set", "Change feature",
     "Changes a feature. Its children and its followers go with it.", ON_JOB, ACCESS_WRITE,
     &feature_schema, &feature_schema, .run = feature_set},
    DELETE_COMMAND("feature", feature_schema, ON_JOB, "Delete feature",
                   "Deletes a feature, with its children and its followers."),
    ADD_COMMAND("override", override_schema, ON_JOB, NULL,
                "Settles an operation in place of the rules."),
    SET_COMMAND("override", override_schema, ON_JOB, NULL, "Changes an override."),
    DELETE_COMMAND("override", override_schema, ON_JOB, NULL,
                   "Leaves the operation to the rules again."),
    {0},
};
