/* Builds a design in memory from steps parted by "|", as weld_script.h does a weldment. Each has
 * the datums Z, Y and X, named for their axes. Jobs live in the test arena. */
#ifndef FITUP_TESTS_DESIGN_SCRIPT_H
#define FITUP_TESTS_DESIGN_SCRIPT_H

#include "core/design/design.h"
#include "core/design/layout.h"
#include "tests/unit/weld_script.h"

#define words_of(...) string_printf(test_arena(), __VA_ARGS__)
#define WALL "element rectangular-wall "
#define DISK "element circular-wall "
#define SHAFT "element shaft "
#define HOLE "element through-hole "

/* NULL if the script is refused. */
static inline Job *design_try(const char *script, Error *error)
{
    static Job *shop;
    shop = shop ? shop : test_shop();
    Job *job = edit_new_job(test_arena(), &design_kind, "job", shop);
    return script_run(job,
                      words_of("element datum-plane Z | element datum-plane Y axis=y | "
                               "element datum-plane X axis=x | %s",
                               script),
                      error)
               ? job
               : NULL;
}

static inline Job *design_job(const char *script)
{
    Error error;
    Job *job = design_try(script, &error);
    assert_that(job, "%s\n%s", script, error.message);
    return job;
}

static inline const char *design_refusal(const char *script)
{
    Error error;
    assert_that(!design_try(script, &error), "not refused: %s", script);
    return string_copy(test_arena(), error.message);
}

/* As it would be loaded again after saving. */
static inline Job *design_reloaded(const Job *job)
{
    Job *copy = job_clone(test_arena(), job);
    EACH (const Shelf, shelf, &copy->shelves)
        EACH_RECORD (Record, record, shelf)
            record->changed = false;
    return copy;
}

/* Gives a changed copy, or NULL if that is refused. */
static inline Job *design_try_change(const Job *job, const Schema *schema, const char *name,
                                     const char *change, Error *error)
{
    Job *copy = design_reloaded(job);
    const Record *record = job_find(test_arena(), copy, schema, name, error);
    Words words;
    return record && words_split(test_arena(), change, &words, error) &&
                   edit_change(copy, schema, record->id, &words, 0, error) && job_solve(copy, error)
               ? copy
               : NULL;
}

static inline Job *design_change(const Job *job, const Schema *schema, const char *name,
                                 const char *change)
{
    Error error;
    Job *changed = design_try_change(job, schema, name, change, &error);
    assert_that(changed, "%s %s: %s", name, change, error.message);
    return changed;
}

static inline const Posed *posed_named(const Job *job, const char *name)
{
    const Record *element = job_find(test_arena(), job, &element_schema, name, &(Error){0});
    assert_that(element, "no element %s", name);
    return layout_posed(job, element->id);
}

static inline Vec3 center_of(const Job *job, const char *name)
{
    return posed_named(job, name)->mover->frame.origin;
}

#endif
