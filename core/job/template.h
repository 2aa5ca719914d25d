/* A template is a script that makes a job. Its questions are its asks, and those of the job's
 * parameters that it gives a plain number. Results live in the arena that was passed, and share
 * the template's name and text. */
#ifndef FITUP_JOB_TEMPLATE_H
#define FITUP_JOB_TEMPLATE_H

#include "core/job/job.h"
#include "core/job/script.h"

enum {
    MOST_QUESTIONS = 60 /* further parameters keep their values */
};

/* One that the shop keeps. */
typedef struct {
    Record record;
    const char *name, *text;
} ShopTemplate;

extern const Schema template_schema;

typedef struct {
    const char *name, *note, *usual;
    Unit unit;
    Range range;
    int line;
    bool is_count; /* as opposed to a parameter */
} Question;

typedef struct {
    const char *name, *text;
    const char *job;          /* as the script calls it */
    LIST(Question) questions; /* in the script's order */
} Template;

/* The comment on a script's first line, or "". */
const char *template_about(Arena *arena, const char *text);

/* The shop's own: name and about. */
Table *shop_template_table(Arena *arena, const Job *shop);

/* Each gives the line of an error. */
bool template_read(Arena *arena, const char *name, const char *text, Template *template,
                   Error *error);
/* The script, with the answers in place of the usual values. Their keys are questions' names. */
bool template_answer(Arena *arena, const Template *template, const Words *given, Script *script,
                     Error *error);

#endif
