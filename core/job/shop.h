/* What all jobs share: materials, settings, templates. The shop is kept as a job of a kind of its
 * own, so it is edited, stored and undone like any other. */
#ifndef FITUP_JOB_SHOP_H
#define FITUP_JOB_SHOP_H

#include "core/job/job.h"

typedef struct {
    Record record;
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
extern const JobKind shop_kind;

/* Of the shop itself, or of any job in it. */
const Settings *shop_settings(const Job *job);

#endif
