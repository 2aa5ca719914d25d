#include "core/format/outline.h"

#include "core/geom/mend.h"

#include <stdio.h>

/* In mm: well under any kerf. Both shrink with a tiny drawing, which is likely in another unit. */
#define USUAL_GAP 0.05
#define USUAL_SAME 0.01

Figure outline_place(Vec2 at)
{
    Figure place;
    snprintf(place.text, sizeof place.text, "(%.20s, %.20s)", figure(at.x, 3).text,
             figure(at.y, 3).text);
    return place;
}

void outline_explain(Snag snag, Error *error)
{
    static const char *const phrases[] = {
        [SNAG_DEAD_END] = "a line ends without closing a loop",
        [SNAG_BRANCH] = "loops touch or branch: more than two lines meet",
        [SNAG_CROSSING] = "two loops cross or touch",
        [SNAG_KNOT] = "a loop crosses itself",
        [SNAG_NO_AREA] = "a loop encloses no area",
        [SNAG_CROWDED] = "there is too much to sort out",
    };
    Figure at = outline_place(snag.at), other = outline_place(snag.other);
    Figure width = figure(distance2(snag.at, snag.other), 4);
    if (snag.kind == SNAG_GAP)
        (void)FAIL(error, "an outline is open: there is a gap of %s mm between %s and %s",
                   width.text, at.text, other.text);
    else if (snag.kind == SNAG_OVERSHOOT)
        (void)FAIL(error,
                   "an outline is open: its ends at %s and %s run past each other by %s mm; a "
                   "larger gap= joins them",
                   at.text, other.text, width.text);
    else if (snag.kind == SNAG_STRAY)
        (void)FAIL(error, "an open line of %s mm from %s to %s belongs to no outline", width.text,
                   at.text, other.text);
    else
        (void)FAIL(error, "%s at %s", phrases[snag.kind], at.text);
}

static Tolerances tolerances_for(const Segments *segments, double gap)
{
    Box2 bounds = box2_empty();
    EACH (const Segment, segment, segments)
        bounds = box2_with(box2_with(bounds, segment->from), segment->to);
    double size = length2(box2_size(bounds));
    gap = gap > 0 ? gap : lesser(USUAL_GAP, size / 1e3);
    return (Tolerances){greater(2 * SAME_POINT, lesser(gap / 2, lesser(USUAL_SAME, size / 1e4))),
                        gap, WIDEST_GAP};
}

static void note_mending(Reading *reading, const Mending *mending)
{
    if (mending->doubles)
        reading_note(reading, "Dropped %zu doubled line%s.", mending->doubles,
                     plural(mending->doubles));
    if (mending->gaps)
        reading_note(reading, "Closed %zu gap%s; the widest was %s mm, at %s.", mending->gaps,
                     plural(mending->gaps), figure(mending->widest, 4).text,
                     outline_place(mending->widest_at).text);
}

static void letter_edges(const Profile *profile)
{
    int letter = NO_EDGE, drawn = 0;
    EACH (const Contour, contour, profile) {
        EACH (Segment, segment, &contour->segments) {
            letter += letter == NO_EDGE || segment->edge != drawn;
            drawn = segment->edge;
            segment->edge = contour == profile->items ? letter : NO_EDGE;
        }
    }
}

Snag outline_parts(Reading *reading, Segments *segments, double gap, Nest *nest)
{
    Arena *arena = reading->arena;
    Mending mending = {0};
    Loops loops = {0};
    Snag snag = mend_segments(arena, segments, tolerances_for(segments, gap), &mending);
    snag = snag.kind ? snag : chain_loops(arena, segments, &loops);
    snag = snag.kind ? snag : nest_loops(arena, &loops, nest);
    if (snag.kind)
        return snag;
    note_mending(reading, &mending);
    EACH (const Profile, profile, &nest->profiles) {
        letter_edges(profile);
        PUSH(arena, &reading->parts, (FlatPart){*profile, .thickness = NAN, .quantity = 1});
    }
    return (Snag){nest->profiles.count ? SNAG_NONE : SNAG_NO_AREA};
}
