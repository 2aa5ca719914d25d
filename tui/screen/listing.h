/* A screen that shows a table. Scrolling, search, sorting, filtering and saving are written here,
 * once. A larger screen embeds a Listing as its first member, and opens and closes it. */
#ifndef FITUP_SCREEN_LISTING_H
#define FITUP_SCREEN_LISTING_H

#include "tui/screen/screen.h"
#include "tui/widget/grid.h"
#include "tui/widget/line.h"

typedef struct Listing {
    Screen screen;
    /* Called again whenever the data change. NULL is an empty list. */
    const Table *(*load)(struct Listing *listing, Arena *arena);
    /* Optional: rows to show for a search in place of those that hold it, or NULL. */
    const Table *(*search_further)(struct Listing *listing, Arena *arena, const char *words);
    const char *if_empty; /* what to do next */
    bool typing_searches; /* as opposed to "/" starting a search */
    bool search_opens;    /* Enter in a search is also Enter on its row */
    size_t name_column;   /* a search puts the cursor on the row that fits best here */
    int wanted;           /* the id of a row for the cursor to go to */

    Grid grid;
    Line search;
    bool searching;
    int part;
    size_t sort; /* a column from 1, or 0 */
    bool descending;

    Arena *own, *loaded, *selected;
    const Table *whole;
    int generation;
} Listing;

/* Search, sort, filter and save. */
extern const Binding table_keys[];

void listing_start_search(Screen *screen);
/* Keeps the cursor on its row. */
void listing_clear_search(Listing *listing);
bool listing_has_rows(const Screen *screen); /* before any search */

#define SEARCH_KEY                                                               \
    {                                                                            \
        "/", '/', .label = "search",                                             \
                  "Keeps the rows that hold what you type; Esc shows all again", \
                  listing_start_search, listing_has_rows                         \
    }

void listing_open(Listing *listing, Screen screen, const Table *(*load)(Listing *, Arena *));
void listing_close(Listing *listing);

/* For a screen that draws more than the table. */
void listing_draw(Listing *listing, Drawing *drawing, Patch patch);
/* Narrows the patch to the brief columns, and gives the rest, beyond a rule, for a picture. */
Patch listing_share(Listing *listing, Patch *table);

/* Each takes a Listing's screen. The row is NULL, and its id 0, in an empty list. */
const Row *listing_row(const Screen *screen);
int listing_id(const Screen *screen);
bool listing_has_row(const Screen *screen);

#endif
