/* Keeps track of what is on a sheet, so that labels go where they cover no other.
 * A page lives in the arena that was passed, and adds to a Text that it borrows. */
#ifndef FITUP_FORMAT_LEADER_H
#define FITUP_FORMAT_LEADER_H

#include "core/format/svg.h"

typedef struct {
    Text *out;
    Arena *arena;
    int columns, rows;
    unsigned char *squares; /* what is in each square mm */
} Page;

/* A body's label is bold, and its leader ends in a dot; any other's ends in an arrow. */
typedef struct {
    const char *text;
    Vec2 at;
    bool of_body;
} Tag;

Page page_new(Arena *arena, Text *out, Vec2 size);
/* Labels keep off a line if they can, and off a reserved box always. */
void page_note_line(Page *page, Vec2 from, Vec2 to);
void page_reserve(Page *page, Box2 box);
bool page_is_blank_at(Page *page, Vec2 at);
/* Writes it, and reserves its place. */
void page_text(Page *page, Type type, const char *text);

/* Each is false, and draws nothing, where there is no room. */
bool page_tag_on_spot(Page *page, Tag tag);
bool page_tag_on_leader(Page *page, Tag tag, Box2 within);

#endif
