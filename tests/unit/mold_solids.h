/* Builds a mold in memory, from steps as weld_script.h takes them. */
#ifndef FITUP_TESTS_MOLD_SOLIDS_H
#define FITUP_TESTS_MOLD_SOLIDS_H

#include "core/machining/family.h"
#include "core/machining/mold.h"
#include "core/machining/set.h"
#include "core/machining/sizing.h"
#include "tests/support/shop.h"
#include "tests/unit/weld_script.h"

#include <string.h>

/* A size that is needed and not given is the usual one, as in a form. */
static inline bool mold_step(Job *job, const char *step, Error *error)
{
    Words words, rest = {0};
    if (!words_split(job->arena, step, &words, error))
        return false;
    if (words.count < 2 || !string_equal(words.items->value, "feature"))
        return script_step(job, step, error);
    for (size_t i = 1; i < words.count; i++)
        PUSH(job->arena, &rest, words.items[i]);
    int type = choice_find(feature_types, rest.items->value);
    if (feature_type(type)->thread && !strstr(step, "thread="))
        PUSH(job->arena, &rest, (Word){"thread", feature_type(type)->thread});
    for (const Parameter *size = feature_type(type)->parameters; size->help; size++) {
        bool given = !size_is_essential(type, size);
        EACH (const Word, word, &words)
            given |= string_equal(word->key, dim_key(size->dim));
        if (!given)
            PUSH(job->arena, &rest, (Word){dim_key(size->dim), size->usual});
    }
    return family_add(job, &rest, 0, error) != NULL;
}

/* NULL if the script is refused. */
static inline Job *mold_try(const char *script, Error *error)
{
    Job *shop = test_shop();
    assert_that(script_run(shop, "", error), "%s", error->message);
    Job *job = edit_new_job(test_arena(), &mold_kind, "job", shop);
    Strings steps = string_split(job->arena, script, '|');
    EACH (const char *, step, &steps)
        if (!mold_step(job, *step, error))
            return NULL;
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
