/* A view made ready for asking what is drawn where, and one attempt at reading a drawing.
 * All lives in the study's arena. */
#ifndef FITUP_DRAWING_LINEWORK_H
#define FITUP_DRAWING_LINEWORK_H

#include "core/base/progress.h"
#include "core/drawing/views.h"
#include "core/geom/boxtree.h"
#include "core/geom/nearby.h"

#define AMBIGUITY_ADVICE                                                                        \
    "Draw its hidden lines and a third view, set aside layers that are not the part, or leave " \
    "out rows of like holes and add them as features"

enum {
    MOST_SEARCH_MILLIONS = 100 /* of steps */
};

typedef struct {
    Segment segment;
    bool hidden;
    int curve;    /* from 1, for a piece of a spline, an ellipse or a run of chords */
    double slack; /* how far it may be from what it stands for */
} Inked;

typedef struct {
    Aspect aspect;
    Frame frame; /* of the paper, in the part's coordinates */
    LIST(Inked) inked;
    const BoxTree *tree;
} Linework;

typedef enum {
    SHOWN_NOT,
    SHOWN_HIDDEN,
    SHOWN_VISIBLE
} Shown;

typedef struct {
    Arena *arena;
    Linework views[3];
    size_t view_count;
    Box3 box;         /* of the part */
    double tolerance; /* points nearer than this are one */
    size_t leeway;    /* in how many views a candidate edge may be missing */
    const Progress *progress;
    Error *error;
    size_t *steps; /* of all attempts at the drawing so far */
    Indexes near;  /* room to work in */
} Study;

/* Fills in the study's views, from its box and tolerance. */
void linework_lay(Study *study, const DrawnViews *views);

bool linework_has(Study *study, const Linework *view, Vec2 point);

static inline Vec2 on_paper(const Linework *view, Vec3 point)
{
    return flat(frame_local_point(&view->frame, point));
}

static inline double study_size(const Study *study)
{
    return length3(box3_size(study->box));
}

/* Fails with advice if there are more than `most` of these. */
bool study_within(const Study *study, size_t count, size_t most, const char *things);
/* Counts work, and fails likewise once there has been too much. */
bool study_spend(const Study *study, size_t steps);

#endif
