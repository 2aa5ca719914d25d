/* What a job's welds have in common, so that a card says it once: sections, known by letters, and
 * settings, known by numbers. All lives in the arena that was passed, and borrows from the job. */
#ifndef FITUP_WELD_LEGEND_H
#define FITUP_WELD_LEGEND_H

#include "core/format/document.h"
#include "core/weld/assembly.h"

typedef struct {
    Illustrations sections;
    Table *settings; /* the settings table, with "setting" and "welds" for the weld's own columns */
    const char **section_of, **setting_of; /* their names, by a weld line's id */
} Legend;

Legend legend_of(Arena *arena, const Job *job);

#endif
