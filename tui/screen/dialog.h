/* Small screens that ask one thing. They borrow what they are given, which must not be part of
 * the app's job, since that may be replaced while they wait. */
#ifndef FITUP_SCREEN_DIALOG_H
#define FITUP_SCREEN_DIALOG_H

#include "tui/screen/screen.h"

typedef struct {
    const char *title;
    const Table *table;
    int current;        /* the id of the row to start on */
    Key first_key;      /* already typed, or K_NONE */
    size_t name_column; /* typing puts the cursor on the row that fits best here */
    /* Optional: draws what there is to see of a row, beside the list, and gives a line about it. */
    const char *(*show)(const App *app, Arena *scratch, int id, Patch patch);
} Picking;

/* The id of the row that was picked, or 0. Typing narrows the list. */
int dialog_pick(App *app, Picking picking);
/* One of a schema's records, or with `none` also that, as PICKED_NONE. */
enum {
    PICKED_NONE = -1
};
int dialog_pick_record(App *app, const Schema *schema, const char *none, Picking picking);

/* Starts on `no`, and drops what was typed ahead, so that no stray key can say yes. */
bool dialog_confirm(App *app, const char *question, const char *no, const char *yes);

#endif
