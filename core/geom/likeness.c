/* The center and one landmark fix a motion. Each motion that takes the first landmark of one sheet
 * to any of the other's is tried, by laying each rim on the other. */
#include "core/geom/likeness.h"

#include "core/geom/centroid.h"

#define SAME_ANGLE 1e-5

static bool is_near(double a, double b)
{
    return fabs(a - b) < LIKE_WITHIN;
}

static bool is_cylinder(const Sheet *sheet)
{
    return sheet->form == SHEET_ROLLED && sheet->roll.taper == 0;
}

static Vec2 fold_point(const Fold *fold, double share)
{
    return step2(fold->start, fold->along, share * fold->length);
}

/* Keeps the one that is farthest from the center in front. */
static void add_landmark(Arena *arena, Likeness *likeness, Vec2 point)
{
    PUSH(arena, &likeness->landmarks, point);
    Vec2 *first = likeness->landmarks.items;
    if (distance2(point, likeness->center) > distance2(*first, likeness->center)) {
        LAST(&likeness->landmarks) = *first;
        *first = point;
    }
}

static bool is_corner(const Segment *before, const Segment *after)
{
    return distance2(segment_tangent(before, 1), segment_tangent(after, 0)) > radians(1);
}

static bool changes_curve(const Segment *before, const Segment *after)
{
    return !is_near(before->radius, after->radius) || before->sweep * after->sweep < 0;
}

static void mark_joins(Arena *arena, Likeness *likeness,
                       bool (*counts)(const Segment *, const Segment *))
{
    EACH (const Contour, contour, likeness->sheet->profile) {
        const Segment *before = &LAST(&contour->segments);
        EACH (const Segment, segment, &contour->segments) {
            if (counts(before, segment))
                add_landmark(arena, likeness, segment->from);
            before = segment;
        }
    }
}

static void survey_plate(Arena *arena, Likeness *likeness)
{
    const Sheet *sheet = likeness->sheet;
    likeness->center = contour_centroid(sheet->profile->items);
    add_landmark(arena, likeness, likeness->center);
    for (size_t i = 1; i < sheet->profile->count; i++)
        add_landmark(arena, likeness, contour_centroid(&sheet->profile->items[i]));
    EACH (const Fold, fold, &sheet->folds) {
        add_landmark(arena, likeness, fold_point(fold, 0));
        add_landmark(arena, likeness, fold_point(fold, 1));
    }
    double spread = 0;
    EACH (const Vec2, landmark, &likeness->landmarks)
        spread += distance2(*landmark, likeness->center) / (double)likeness->landmarks.count;
    likeness->gauge = contour_length(sheet->profile->items) / 8 + spread;
    mark_joins(arena, likeness, is_corner);
    /* Smooth joins come last: where a spline's arcs meet depends on how it was entered. */
    if (distance2(likeness->landmarks.items[0], likeness->center) < 1)
        mark_joins(arena, likeness, changes_curve);
}

/* The wave in one end of a tube that repeats `times` round it: its height and phase, as a vector.
 * On the blank, one end runs toward rising x (1), and the other back (-1). */
static Vec2 end_wave(const Sheet *sheet, int way, int times)
{
    enum {
        STEPS = 32
    };
    Vec2 sum = {0};
    EACH (const Segment, segment, &sheet->profile->items->segments) {
        for (int i = 0; i < STEPS && way * (segment->to.x - segment->from.x) > SAME_POINT; i++) {
            Vec2 from = segment_point(segment, (double)i / STEPS),
                 to = segment_point(segment, (i + 1.0) / STEPS);
            double phase = times * (from.x + to.x) / 2 / sheet->roll.radius;
            sum = step2(sum, turn2(vec2(0, 1), phase), to.y - from.y);
        }
    }
    return scale2(sum, 1 / (M_PI * times));
}

/* A mitre has one crest and a saddle two, wherever the blank happens to begin. */
static void mark_crests(Arena *arena, Likeness *likeness, int way)
{
    Vec2 once = end_wave(likeness->sheet, way, 1), twice = end_wave(likeness->sheet, way, 2);
    int times = length2(twice) > length2(once) ? 2 : 1;
    Vec2 wave = times == 2 ? twice : once;
    for (int i = 0; i < times && length2(wave) > LIKE_WITHIN / 10; i++) {
        double round = (atan2(wave.y, wave.x) + 2 * M_PI * i) / times;
        PUSH(arena, &likeness->landmarks, vec2(round * likeness->sheet->roll.radius, 0));
    }
}

static void survey_cylinder(Arena *arena, Likeness *likeness)
{
    const Profile *profile = likeness->sheet->profile;
    likeness->center = box2_center(profile->items->bounds);
    likeness->gauge = likeness->sheet->roll.radius + box2_size(profile->items->bounds).y;
    if (likeness->girth > 0) {
        for (size_t i = 1; i < profile->count; i++)
            PUSH(arena, &likeness->landmarks, contour_centroid(&profile->items[i]));
        mark_crests(arena, likeness, 1);
        mark_crests(arena, likeness, -1);
    }
    if (!likeness->landmarks.count)
        PUSH(arena, &likeness->landmarks, likeness->center);
}

static bool is_parting(const Likeness *likeness, const Segment *segment)
{
    return likeness->girth > 0 && segment->edge != NO_EDGE &&
           fabs(segment->from.x - segment->to.x) < SAME_POINT;
}

Likeness likeness_of(Arena *arena, const Sheet *sheet, bool seamless)
{
    Likeness likeness = {sheet, .girth = seamless ? 2 * M_PI * sheet->roll.radius : 0};
    EACH (const Contour, contour, sheet->profile)
        EACH (const Segment, segment, &contour->segments)
            if (!is_parting(&likeness, segment))
                PUSH(arena, &likeness.rim, segment);
    (is_cylinder(sheet) ? survey_cylinder : survey_plate)(arena, &likeness);
    return likeness;
}

static Vec2 moved(const Frame *motion, Vec2 point)
{
    return flat(frame_point(motion, lift(point, 0)));
}

/* Looks outward from the segment where the last point was found, since the next is close by. */
static bool is_on_rim(const Likeness *likeness, Vec2 point, size_t *last)
{
    size_t count = likeness->rim.count;
    if (likeness->girth > 0)
        point.x -= likeness->girth * floor(point.x / likeness->girth);
    for (size_t i = 0; i < count; i++) {
        size_t at = (*last + (i % 2 ? (i + 1) / 2 : count - i / 2)) % count;
        const Segment *segment = likeness->rim.items[at];
        if (distance2(point, segment_point(segment, segment_nearest(segment, point))) <
            LIKE_WITHIN) {
            *last = at;
            return true;
        }
    }
    return false;
}

/* Turned over, a bend upward is a bend downward. */
static bool has_fold(const Sheet *sheet, const Fold *wanted, const Frame *motion)
{
    Vec2 middle = moved(motion, fold_point(wanted, 0.5)),
         start = moved(motion, fold_point(wanted, 0));
    EACH (const Fold, fold, &sheet->folds)
        if (distance2(fold_point(fold, 0.5), middle) < LIKE_WITHIN &&
            is_near(fold_distance(fold, start), 0) && is_near(fold->radius, wanted->radius) &&
            is_near(fold->allowance, wanted->allowance) &&
            fabs(fold->angle - wanted->angle * motion->z.z) < SAME_ANGLE)
            return true;
    return false;
}

static bool lies_on(const Likeness *a, const Likeness *b, const Frame *motion)
{
    enum {
        LOOKS = 3 /* as many points as fix an arc */
    };
    size_t last = 0;
    EACH (const Fold, fold, &a->sheet->folds)
        if (!has_fold(b->sheet, fold, motion))
            return false;
    EACH (const Segment *const, segment, &a->rim)
        for (int i = 0; i < LOOKS; i++)
            if (!is_on_rim(b, moved(motion, segment_point(*segment, (double)i / LOOKS)), &last))
                return false;
    return true;
}

/* `from` and `to` are frames on the two blanks, which are to be brought together. */
static bool coincide(const Likeness *a, Frame from, const Likeness *b, Frame to)
{
    Frame away = frame_inverse(&from), motion = frame_compose(&to, &away),
          back = frame_inverse(&motion);
    return lies_on(a, b, &motion) && lies_on(b, a, &back);
}

/* A plate is held at its center, facing a landmark, and can be turned over. A cylinder can only be
 * turned end for end, and is held level with the landmark. */
static Frame hold(const Likeness *likeness, Vec2 landmark, bool turned)
{
    double sense = turned ? -1 : 1;
    if (is_cylinder(likeness->sheet))
        return frame_from_axes(vec3(landmark.x, likeness->center.y, 0), vec3(sense, 0, 0),
                               vec3(0, sense, 0));
    Vec2 out = sub2(landmark, likeness->center);
    Vec2 x = length2(out) > SAME_POINT ? unit2(out) : vec2(1, 0);
    return frame_from_axes(lift(likeness->center, 0), lift(x, 0), lift(scale2(left2(x), sense), 0));
}

static bool are_of_a_kind(const Sheet *a, const Sheet *b)
{
    return a->form == b->form && fabs(a->thickness - b->thickness) < SAME_POINT &&
           a->profile->count == b->profile->count && a->folds.count == b->folds.count &&
           is_cylinder(a) == is_cylinder(b);
}

bool likeness_matches(const Likeness *a, const Likeness *b)
{
    if (!are_of_a_kind(a->sheet, b->sheet) || !is_near(a->girth, b->girth))
        return false;
    bool cylinder = is_cylinder(a->sheet), cone = a->sheet->form == SHEET_ROLLED && !cylinder;
    Vec2 first = a->landmarks.items[0];
    Frame held = hold(a, first, false);
    EACH (const Vec2, landmark, &b->landmarks) {
        if (!cylinder && !is_near(distance2(first, a->center), distance2(*landmark, b->center)))
            continue;
        if (coincide(a, held, b, hold(b, *landmark, false)) ||
            (!cone && coincide(a, held, b, hold(b, *landmark, true))))
            return true;
    }
    return false;
}
