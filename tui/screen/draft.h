/* What has been typed into a form, and what would come of it. It knows nothing of the screen.
 * The caller opens and closes a draft, which owns all that it points to. */
#ifndef FITUP_SCREEN_DRAFT_H
#define FITUP_SCREEN_DRAFT_H

#include "tui/screen/app.h"
#include "tui/widget/line.h"

typedef struct {
    const Field *field;
    const char *value;    /* as a command takes it */
    const char *original; /* in the record that is being changed, if it applied there; else NULL */
    Line line;            /* as the user sees it; in a path, only the step being typed */
    bool applies, touched, preset;
    Error fault; /* in the value itself; its message is "" if there is none */
} Entry;

typedef struct {
    App *app;
    Arena *arena;
    const Command *command;
    int subject;
    LIST(Entry) entries;
    void *record;          /* the entries, read as far as they can be */
    const char *as_opened; /* the subject's words, by which another's change is noticed */

    Arena *reading;              /* of the record's values */
    Session *trial, *last_sound; /* either may be NULL */
    Error refusal;               /* of the trial; its message is "" if it went through */
    bool tried;
    int generation;
} Draft;

void draft_open(Draft *draft, App *app, const Command *command, int subject, const Words *presets);
void draft_close(Draft *draft);
const Job *draft_job(const Draft *draft);

/* Each brings the other entries up to date: which apply, and their defaults. */
void draft_set(Draft *draft, Entry *entry, const char *value);
/* From the entry's line. */
void draft_typed(Draft *draft, Entry *entry);
void draft_settle(Draft *draft);

/* Adds the step on a path's line, or takes the last one back onto it. */
bool draft_add_step(Draft *draft, Entry *entry);
void draft_drop_step(Draft *draft, Entry *entry);

bool draft_is_touched(const Draft *draft);
/* All that follows the command's name. NULL items where a change would change nothing. */
Words draft_words(const Draft *draft, Arena *arena);
/* Runs the command on a clone of the job, unless nothing has changed since the last time. */
void draft_try(Draft *draft);
/* Runs the command. Fails, once, if the subject has been changed since the form was opened. */
bool draft_save(Draft *draft, Error *error);

/* What is needed to fill the form again. It borrows from the draft. */
UnsavedForm draft_unsaved(const Draft *draft);
/* For a draft that was opened with the form's values as presets, and which borrows from it. */
void draft_resume(Draft *draft, const UnsavedForm *form);

#endif
