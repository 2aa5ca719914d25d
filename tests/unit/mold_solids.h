/* Builds a mold in memory, from steps as weld_script.h takes them. */
#ifndef FITUP_TESTS_MOLD_SOLIDS_H
#define FITUP_TESTS_MOLD_SOLIDS_H

#include "core/machining/mold.h"
#include "core/machining/set.h"
#include "tests/support/shop.h"
#include "tests/unit/weld_script.h"

/* NULL if the script is refused. */
static inline Job *mold_try(const char *script, Error *error)
{
    Job *shop = test_shop();
    assert_that(script_run(shop, "", error), "%s", error->message);
    Job *job = edit_new_job(test_arena(), &mold_kind, "job", shop);
    Strings steps = string_split(job->arena, script, '|');
    const Shelf *features = job_shelf(job, &feature_schema);
    EACH (const char *, step, &steps) {
        size_t before = features->records.count;
        if (!script_step(job, *step, error) ||
            (features->records.count > before &&
             !feature_furnish(job, shelf_at(features, before), NULL, 0, error)))
            return NULL;
    }
    return job_solve(job, error) ? job : NULL;
}

static inline Job *mold_job(const char *script)
{
    Error error;
    Job *job = mold_try(script, &error);
    assert_that(job, "%s\n%s", script, error.message);
    return job;
}

#endif
