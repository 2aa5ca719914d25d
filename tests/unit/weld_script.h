/* Builds a weldment in memory from steps parted by "|", such as "plate base | hole base x=20".
 * A step adds a record, or with "job" changes the settings. Jobs live in the test arena. */
#ifndef FITUP_TESTS_WELD_SCRIPT_H
#define FITUP_TESTS_WELD_SCRIPT_H

#include "core/job/edit.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/kinds.h"
#include "core/weld/assembly.h"
#include "core/weld/weldment.h"
#include "tests/support/check.h"
#include "tests/support/shop.h"

/* The pair that most cases join. No two sizes are alike, so that none can pass for another. */
#define BASE "plate base length=200 width=100 thickness=10 "
#define WEB "plate web length=120 width=50 thickness=6 "

static inline bool script_step(Job *job, const char *step, Error *error)
{
    Words words;
    if (!words_split(job->arena, step, &words, error))
        return false;
    if (!words.count)
        return true;
    Words rest = {words.items + 1, words.count - 1, words.count - 1};
    EACH (const Shelf, shelf, &job->shelves)
        if (string_equal(shelf->schema->word, words.items[0].value))
            return shelf->schema->single ? edit_change(job, shelf->schema, 1, &rest, 0, error)
                                         : edit_add(job, shelf->schema, &rest, 0, error) != NULL;
    fail_at(THIS_LINE, "no such step: %s", step);
}

static inline bool script_run(Job *job, const char *script, Error *error)
{
    Strings steps = string_split(job->arena, script, '|');
    EACH (const char *, step, &steps)
        if (!script_step(job, *step, error))
            return false;
    return job_solve(job, error);
}

/* NULL if the script is refused. */
static inline Job *script_try(const char *script, Error *error)
{
    Job *shop = test_shop();
    Job *job = edit_new_job(test_arena(), &weldment_kind, "job", shop);
    return script_run(job, script, error) ? job : NULL;
}

static inline Job *script_job(const char *script)
{
    Error error;
    Job *job = script_try(script, &error);
    assert_that(job, "%s\n%s", script, error.message);
    return job;
}

#endif
