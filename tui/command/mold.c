#include "tui/command/records.h"

#include "core/machining/family.h"
#include "core/machining/override.h"

static bool announce(Call *call, const char *done, const void *record)
{
    if (record)
        record_announce(call, done, call->command->edits, record);
    return record != NULL;
}

static bool part_copy(Call *call, Error *error)
{
    return announce(
        call, "Added",
        family_copy_part(call->job, call->subject->id, &call->words, call->session->line, error));
}

static bool feature_add(Call *call, Error *error)
{
    return announce(call, "Added", family_add(call->job, &call->words, call->session->line, error));
}

static bool change_feature(Call *call, const char *done, Error *error)
{
    return record_check_words(call, error) &&
           announce(call, done,
                    family_change(call->job, call->subject->id, &call->words, call->session->line,
                                  error));
}

static bool feature_set(Call *call, Error *error)
{
    return change_feature(call, "Changed", error);
}

static bool feature_move(Call *call, Error *error)
{
    return family_check_entered(call->job, (const Feature *)call->subject, "move", error) &&
           change_feature(call, "Moved", error);
}

static bool feature_copy(Call *call, Error *error)
{
    if (!announce(
            call, "Added",
            family_copy(call->job, call->subject->id, &call->words, call->session->line, error)))
        return false;
    if (!call->words.count && !call->session->depth)
        session_note(call->session, "It lies where the original does, until it is moved.");
    return true;
}

static bool feature_delete(Call *call, Error *error)
{
    return family_check_entered(call->job, (const Feature *)call->subject, "delete", error) &&
           record_delete(call, error);
}

#define PLACE_KEYS "parent", "part", "sits", "side", "edge", "corner", "x", "y"
static const char *const move_keys[] = {PLACE_KEYS, NULL};
static const char *const copy_keys[] = {PLACE_KEYS, "follows", "holds", "depth", NULL};
static const char *const part_copy_keys[] = {"on", "x", "y", "z", NULL};

const Command mold_commands[] = {
    {"machining set", "Lot and limits", "Changes the lot size, and what the check allows.", ON_JOB,
     ACCESS_WRITE, .edits = &machining_schema, .run = record_set},
    ADD_COMMAND("part", part_schema, ON_JOB, "New part", "Adds a part to the set."),
    SET_COMMAND("part", part_schema, ON_JOB, "Change part",
                "Changes a part. Its features, and the parts that lie on it, follow."),
    {"part copy", "Copy part", "Adds a part like another, with all its features.", ON_JOB,
     ACCESS_WRITE, &part_schema, &part_schema, .run = part_copy, .asks = part_copy_keys,
     .copies = true},
    DELETE_COMMAND("part", part_schema, ON_JOB, "Delete part",
                   "Deletes a part, with its features. What lay on it comes down."),
    {"feature add", "New feature",
     "Adds a functional feature with its atomic features, or an atomic one.", ON_JOB, ACCESS_WRITE,
     .edits = &feature_schema, .run = feature_add},
    {"feature set", "Change feature",
     "Changes a feature. Its children and its followers go with it.", ON_JOB, ACCESS_WRITE,
     &feature_schema, &feature_schema, .run = feature_set},
    {"feature move", "Move feature",
     "Moves a feature with its children: on its face, or to another parent or part.", ON_JOB,
     ACCESS_WRITE, &feature_schema, &feature_schema, .run = feature_move, .asks = move_keys},
    {"feature copy", "Copy feature",
     "Copies a feature with its children. The copy may follow it, in another part.", ON_JOB,
     ACCESS_WRITE, &feature_schema, &feature_schema, .run = feature_copy, .asks = copy_keys,
     .copies = true},
    {"feature delete", "Delete feature", "Deletes a feature, with its children and its followers.",
     ON_JOB, ACCESS_WRITE, &feature_schema, .arguments = FIELDS(confirmation_fields, Confirmation),
     .run = feature_delete},
    {0},
};
