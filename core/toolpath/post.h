/* Writes a toolpath as G-code, for one kind of control. It is added to the Text. */
#ifndef FITUP_TOOLPATH_POST_H
#define FITUP_TOOLPATH_POST_H

#include "core/job/field.h"
#include "core/toolpath/toolpath.h"

typedef enum {
    POST_LINUXCNC,
    POST_GRBL,
    POST_FANUC
} Post;

typedef struct {
    const char *ending; /* of its files */
    bool cycles;        /* it has canned cycles, and so can tap */
    bool changer;       /* it has M6 and tool lengths; without, the program stops for each tool */
    bool punched; /* capitals, a point in every length, a program number, and % round it all */
    int spin_up; /* seconds to wait, where the control does not know when the spindle is at speed */
} Dialect;

extern const Choice posts[];

static inline const Dialect *post_dialect(Post post)
{
    return posts[post].detail;
}

void post_write(Text *out, const Toolpath *path, Post post);

#endif
