/* A page of a job or of the shop: one of its tables, with a picture of the chosen row, and keys
 * that add, change and delete. The caller opens and closes a PageScreen; Pages are static. */
#ifndef FITUP_SCREEN_PAGE_H
#define FITUP_SCREEN_PAGE_H

#include "tui/screen/listing.h"

typedef enum {
    PICTURE_NONE,
    PICTURE_SCENE,  /* the job, with the row marked */
    PICTURE_FIGURE, /* the row's flat figure, where there is no room for both */
    PICTURE_FLAT,   /* only that figure */
} PictureUse;

typedef struct {
    const char *table; /* a TableKind's word */
    const char *topic;
    const char *if_empty;
    const Schema *schema; /* of the records that its rows are, if they are */
    const Binding *keys;
    PictureUse picture;
    bool by_cell;
    bool long_hint;    /* it often takes two rows */
    bool side_by_side; /* its picture stays beside it, even if texts must be cut for that */
    /* Optional: a line about the chosen row. */
    const char *(*hint)(const Screen *screen, Arena *scratch);
    /* Optional: in place of a hint, where the keys need both their rows. It takes the body's last.
     */
    const char *(*caption)(const Screen *screen, Arena *scratch);
} Page;

typedef enum {
    SHOW_IF_ROOM,
    SHOW_ALWAYS,
    SHOW_NEVER
} Showing;

typedef struct {
    Listing listing;
    const Page *page;
    Showing showing;
    bool shows_picture;
    const char *remark; /* of its table, or NULL */
} PageScreen;

/* `shared` are keys that all pages of this job have. */
void page_open(PageScreen *screen, App *app, const Page *page, const Binding *shared);
/* Opens, runs and closes it; with `part`, only the rows about that plate or part. */
void page_visit(App *app, const Page *page, int part);

/* Does a table's long work in view of the user. If that is cancelled, the screen closes. */
bool page_prepare(Screen *screen, const Job *job, const TableKind *kind);

/* What the chosen row's picture is about. */
Focus page_focus(const Screen *screen);

/* A Binding's act: runs the command that is its argument, on the chosen row if it needs one. */
void page_command(Screen *screen);
/* The same with presets, and any subject. The cursor goes to what was made. */
void page_run(Screen *screen, const char *command, int subject, Words presets);

#define NEW_KEY(noun, act_)                                                \
    {                                                                      \
        "n", 'n', 'a', "new", "A new " noun, act_, .argument = noun " add" \
    }
#define CHANGE_KEY(noun)                                                                      \
    {                                                                                         \
        "Enter", K_ENTER, 'e', "change", "Changes this " noun, page_command, listing_has_row, \
            noun " set"                                                                       \
    }
#define DELETE_KEY(noun)                                                                           \
    {                                                                                              \
        "d", 'd', K_DELETE, "delete", "Deletes it, after saying what depends on it", page_command, \
            listing_has_row, noun " delete"                                                        \
    }

#endif
