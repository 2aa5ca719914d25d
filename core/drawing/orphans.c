#include "core/drawing/orphans.h"

#include "core/drawing/carrier.h"
#include "core/drawing/linework.h"

/* Turning a view round must leave no more than this share of the orphans. */
#define MENDED 0.5

enum {
    FEWEST_TO_BLAME = 3
};

typedef struct {
    Study study;
    Indexes crossed;
} Inquiry;

/* Whether the line of sight through a point meets a line of the `second` view where the `third` has
 * one too. If it grazes an arc it may be an outline, which no other view need show. */
static bool finds_place(Inquiry *inquiry, const Linework *view, Vec2 point, const Linework *second,
                        const Linework *third)
{
    Study *study = &inquiry->study;
    Vec3 middle = frame_point(&view->frame, lift(point, 0));
    Vec3 near = step3(middle, view->frame.z, study_size(study)),
         far = step3(middle, view->frame.z, -study_size(study));
    Segment sight = {on_paper(second, near), on_paper(second, far)};
    boxtree_near(study->arena, second->tree, nearby_box(&sight), &inquiry->crossed);
    EACH (const size_t, index, &inquiry->crossed) {
        const Inked *inked = &second->inked.items[*index];
        Meeting meeting = courses_meet(&sight, &inked->segment, inked->slack);
        const Vec2 places[] = {inked->segment.from, inked->segment.to, meeting.at[0],
                               meeting.at[1]};
        for (int i = 0; i < 2 + meeting.count; i++)
            if (fabs(course_gap(&sight, places[i])) <= inked->slack &&
                approach_point(&inked->segment, places[i]).distance <= inked->slack &&
                (meeting.tangent ||
                 linework_has(
                     study, third,
                     on_paper(third, between3(near, far, segment_nearest(&sight, places[i]))))))
                return true;
    }
    return false;
}

static bool has_place(Inquiry *inquiry, size_t view, const Segment *line)
{
    const Linework *views = inquiry->study.views;
    for (size_t i = 0; i < 4; i++)
        if (finds_place(inquiry, &views[view], i / 2 ? line->to : line->from,
                        &views[(view + 1 + i % 2) % 3], &views[(view + 2 - i % 2) % 3]))
            return true;
    return false;
}

static int longer_first(const void *a, const void *b)
{
    return ORDER(segment_length(&((const Orphan *)b)->line.segment),
                 segment_length(&((const Orphan *)a)->line.segment));
}

/* Only straight lines are asked: the outline of a ball or a round is rightly in one view alone. */
Orphans orphans_find(Arena *arena, const DrawnViews *views, double tolerance)
{
    Orphans orphans = {0};
    Inquiry inquiry = {{.tolerance = tolerance}};
    Study *study = &inquiry.study;
    if (views->count < 3 || !drawn_size(views, 2 * tolerance, &study->box.high, &(Error){0}))
        return orphans;
    study->arena = arena_new();
    linework_lay(study, views);
    for (size_t i = 0; i < views->count; i++)
        EACH (const Inked, inked, &study->views[i].inked)
            if (!inked->curve && inked->segment.sweep == 0 &&
                !has_place(&inquiry, i, &inked->segment))
                PUSH(arena, &orphans,
                     (Orphan){views->items[i].aspect, {inked->segment, inked->hidden}});
    arena_free(study->arena);
    SORT(&orphans, longer_first);
    return orphans;
}

const DrawnView *orphans_blame_view(const DrawnViews *views, double tolerance)
{
    Arena *arena = arena_new();
    const DrawnView *blamed = NULL;
    size_t count = orphans_find(arena, views, tolerance).count;
    double least = MENDED * (double)count;
    for (size_t i = 0; i < views->count && count >= FEWEST_TO_BLAME; i++) {
        DrawnViews turned = *views;
        turned.items[i].aspect = aspect_opposite(turned.items[i].aspect);
        double left = (double)orphans_find(arena, &turned, tolerance).count;
        if (left < least)
            blamed = &views->items[i], least = left;
    }
    arena_free(arena);
    return blamed;
}
