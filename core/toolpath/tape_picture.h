/* A program's cuts over its section, seen from above. It lives in the arena that was passed. */
#ifndef FITUP_TOOLPATH_TAPE_PICTURE_H
#define FITUP_TOOLPATH_TAPE_PICTURE_H

#include "core/toolpath/tape.h"
#include "core/view/canvas.h"

/* Zeroed, it shows all. */
typedef struct {
    const Tool *only;
    bool bare; /* the section without the cuts */
    int zoom;  /* doublings */
    Vec2 pan;  /* in shares of the whole */
} TapeView;

const Canvas *tape_picture(Arena *arena, const Tape *tape, TapeView view, Paper paper);
/* What its signs mean. */
const char *tape_legend(Arena *arena, const Tape *tape, TapeView view, Glyphs glyphs);

#endif
