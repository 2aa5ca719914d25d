/* What all jobs share: materials, settings, templates. The shop is kept as a job of a kind of its
 * own, so it is edited, stored and undone like any other. */
#ifndef FITUP_JOB_SHOP_H
#define FITUP_JOB_SHOP_H

#include "core/job/grade.h"
#include "core/job/job.h"

typedef struct {
    Record record;
    Family family;
    const char *name;
    Formula density;
} Material;

typedef enum {
    LINES_AUTO,
    LINES_ASCII
} Lines;

typedef struct {
    Record record;
    Display display;
    Lines lines;
} Settings;

extern const Schema material_schema, settings_schema;
extern const Choice families[];

/* Of the shop itself, or of any job in it. */
const Settings *shop_settings(const Job *job);

/* For a field that names one: the first. */
const char *material_suggest(Arena *arena, const Job *job, const void *record);

/* It lives in the arena that was passed. */
Table *material_table(Arena *arena, const Job *shop);

#endif
