/* A curved part of a sheet is turned whole, split along the blank's edges, and rid of its scrap. */
#include "core/kernel/recipe_sheet.h"

#include "core/base/units.h"

/* Shares of the volume. Splines only come near the edges that they stand for. */
#define FLAT_SLACK 1e-6
#define CURVED_SLACK 1e-4
/* In radians: arcs that were fitted to one curve meet at less than this. */
#define KINK 0.02

enum {
    SPLINE_SPANS = 24, /* at least, in a wall */
    SEGMENT_SPANS = 3  /* and in each of its segments */
};

/* A part of a sheet that is curved about one axis. */
typedef struct {
    Recipe *recipe;
    const Sheet *sheet;
    const Frame *frame;
    Ray axis;      /* in the frame's parent, as all that goes into the recipe */
    double beyond; /* how far the walls that split it stand out of its faces */
} Curl;

static Vec3 curl_point(const Curl *curl, Vec2 point, double height)
{
    return frame_point(curl->frame, sheet_point(curl->sheet, lift(point, height)));
}

static Vec3 wall_point(const Curl *curl, Vec2 point, bool top)
{
    return curl_point(curl, point, top ? curl->sheet->thickness + curl->beyond : -curl->beyond);
}

static void add_spline(const Curl *curl, const Segments *run, bool top)
{
    size_t spans = MAX(SEGMENT_SPANS, SPLINE_SPANS / run->count);
    double gone = 0;
    text_printf(&curl->recipe->text, "\nspline %zu", spans * run->count + 1);
    EACH (const Segment, segment, run) {
        for (size_t i = segment > run->items; i <= spans; i++) {
            double share = (double)i / (double)spans;
            recipe_number(curl->recipe, gone + share * segment_length(segment));
            recipe_vector(curl->recipe, wall_point(curl, segment_point(segment, share), top));
        }
        gone += segment_length(segment);
    }
}

static void add_upright(const Curl *curl, Vec2 point)
{
    text_add(&curl->recipe->text, "\npath 1");
    recipe_vector(curl->recipe, wall_point(curl, point, false));
    text_add(&curl->recipe->text, " line");
    recipe_vector(curl->recipe, wall_point(curl, point, true));
}

/* The wall of a segment that runs along the axis, or round it, needs no spline. */
static bool add_plain_wall(const Curl *curl, const Segment *segment)
{
    Vec3 points[3], radials[3];
    double heights[3], twist = 0, climb = 0;
    for (int i = 0; i < 3; i++) {
        points[i] = curl_point(curl, segment_point(segment, i / 2.0), curl->sheet->thickness / 2);
        Vec3 way = sub3(points[i], curl->axis.origin);
        heights[i] = dot3(way, curl->axis.direction);
        radials[i] = unit3(step3(way, curl->axis.direction, -heights[i]));
        twist += distance3(radials[i], radials[0]);
        climb += fabs(heights[i] - heights[0]);
    }
    if (twist > SAME_POINT / 1000 && climb > SAME_POINT)
        return false;
    add_upright(curl, segment->from);
    if (climb > SAME_POINT)
        recipe_extrude(curl->recipe, sub3(points[2], points[0]));
    else
        recipe_turn(curl->recipe, curl->axis,
                    2 * atan2(dot3(cross3(radials[0], radials[1]), curl->axis.direction),
                              dot3(radials[0], radials[1])));
    return true;
}

static void add_wall(const Curl *curl, const Segments *run)
{
    if (run->count == 1 && add_plain_wall(curl, run->items))
        return;
    add_spline(curl, run, false);
    add_spline(curl, run, true);
    text_add(&curl->recipe->text, "\nrule");
}

/* Whether they are two of the many short pieces that stand for one curve. */
static bool runs_on(const Segment *before, const Segment *after)
{
    return distance2(before->to, after->from) < SAME_POINT &&
           fabs(segment_turn(before, after)) < KINK &&
           greater(fabs(before->sweep), fabs(after->sweep)) < M_PI / 4 &&
           (before->sweep == 0) == (after->sweep == 0);
}

/* Gives their number. None has over half of the segments, so that none closes on itself. */
static size_t add_walls(const Curl *curl, const Segments *segments)
{
    size_t walls = 0;
    for (size_t first = 0; first < segments->count; walls++) {
        Segments run = {&segments->items[first++], 1};
        for (; first < segments->count && run.count < segments->count / 2 &&
               runs_on(&LAST(&run), &segments->items[first]);
             first++)
            run.count++;
        add_wall(curl, &run);
    }
    return walls;
}

static void keep_near(Recipe *recipe, const Frame *frame, const Polygon *points, double height,
                      const Sheet *formed)
{
    text_printf(&recipe->text, "\nkeep %zu", points->count);
    EACH (const Vec2, point, points) {
        Vec3 at = lift(*point, height);
        recipe_vector(recipe, frame_point(frame, formed ? sheet_point(formed, at) : at));
    }
}

/* Rolls. */

/* One end of a roll's outline, from seam to seam. */
typedef struct {
    Segments segments;
    double low, high; /* up the wall */
    double at_seam;
} RollEnd;

static RollEnd roll_end(Arena *arena, const Sheet *sheet, RollEdge edge)
{
    RollEnd end = {.low = HUGE_VAL, .high = -HUGE_VAL};
    EACH (const Segment, segment, &sheet->profile->items->segments) {
        if (segment->edge != (int)edge)
            continue;
        PUSH(arena, &end.segments, *segment);
        for (int i = 0; i <= SEGMENT_SPANS; i++) {
            Vec2 point = segment_point(segment, (double)i / SEGMENT_SPANS);
            end.at_seam = roll_angles(&sheet->roll, point).y;
            end.low = lesser(end.low, end.at_seam);
            end.high = greater(end.high, end.at_seam);
        }
    }
    if (end.high - end.low < SAME_POINT)
        end.segments.count = 0;
    return end;
}

static void add_roll(Recipe *recipe, const Sheet *sheet, const Frame *frame)
{
    const Roll *roll = &sheet->roll;
    RollEnd foot = roll_end(recipe->text.arena, sheet, ROLL_FOOT),
            top = roll_end(recipe->text.arena, sheet, ROLL_TOP);
    double low = foot.low - (foot.segments.count > 0), high = top.high + (top.segments.count > 0),
           bore = lesser(roll_wall(roll, 0, low, 0).origin.x, roll_wall(roll, 0, high, 0).origin.x);
    Curl curl = {
        recipe, sheet, frame, {frame->origin, frame->z}, lesser(sheet->thickness, bore) / 4};
    Frame wall = roll_wall(roll, 0, 0, 0);
    Frame section = frame_compose(frame, &(Frame){wall.y, wall.z, wall.x, wall.origin});
    recipe_rectangle(recipe, (Box2){{low, 0}, {high, sheet->thickness}}, &section);
    recipe_turn(recipe, curl.axis, 2 * M_PI);
    size_t walls = add_walls(&curl, &foot.segments);
    walls += add_walls(&curl, &top.segments);
    for (size_t i = 1; i < sheet->profile->count; i++)
        walls += add_walls(&curl, &sheet->profile->items[i].segments);
    recipe_combine(recipe, "split", walls);
    Vec2 on_seam = roll_blank_point(roll, 0, (foot.at_seam + top.at_seam) / 2);
    keep_near(recipe, frame, &(Polygon){&on_seam, 1}, sheet->thickness / 2, sheet);
}

/* Folds. */

/* The strip of the blank that is bent by one fold, or by several with only holes between them. */
typedef struct {
    const Fold *fold;   /* the first */
    double ends[2];     /* along it, where its folds end */
    double overruns[2]; /* and how much further the strip goes */
    Polygon middles;    /* of its folds */
} Band;

typedef LIST(Band) Bands;

/* With x along the fold, and y toward its far leg. */
static Frame fold_axes(const Fold *fold)
{
    return frame_from_axes(lift(fold->start, 0), lift(fold->along, 0), lift(left2(fold->along), 0));
}

static Vec2 on_fold(const Fold *fold, Vec2 point)
{
    return vec2(dot2(fold->along, sub2(point, fold->start)), fold_distance(fold, point));
}

static Box2 band_box(const Band *band)
{
    return (Box2){{band->ends[0] - band->overruns[0], -band->fold->allowance / 2},
                  {band->ends[1] + band->overruns[1], band->fold->allowance / 2}};
}

static bool band_take(Band *band, const Fold *fold)
{
    Box2 box = band_box(band);
    double from = on_fold(band->fold, fold->start).x, to = from + fold->length;
    if (fold->bend != band->fold->bend || fold->near != band->fold->near ||
        fold->far != band->fold->far || from - fold->overrun[0] > box.high.x ||
        to + fold->overrun[1] < box.low.x)
        return false;
    int end = from > band->ends[0];
    band->ends[end] = end ? to : from;
    band->overruns[end] = fold->overrun[end];
    return true;
}

static Bands bands_of(Arena *arena, const Sheet *sheet)
{
    Bands bands = {0};
    EACH (const Fold, fold, &sheet->folds) {
        if (!bands.count || !band_take(&LAST(&bands), fold))
            PUSH(arena, &bands,
                 (Band){fold, {0, fold->length}, {fold->overrun[0], fold->overrun[1]}});
        PUSH(arena, &LAST(&bands).middles, step2(fold->start, fold->along, fold->length / 2));
    }
    return bands;
}

static bool is_clear_across(Arena *arena, const Sheet *sheet, const Fold *fold, double along)
{
    Crossings crossings = {0};
    double half = fold->allowance / 2 - SAME_POINT;
    profile_cross(arena, sheet->profile, step2(fold->start, fold->along, along), left2(fold->along),
                  &crossings);
    for (size_t i = 0; i + 1 < crossings.count; i += 2)
        if (crossings.items[i].distance < half && crossings.items[i + 1].distance > -half)
            return false;
    return true;
}

/* Brings an end into the open, well away from what lies beyond. False if there is no such place:
 * steel would tear or stretch there, in a shape that nobody can foretell. */
static bool band_free_end(Arena *arena, const Sheet *sheet, Band *band, int end)
{
    static const double shares[] = {0.5, 0.75, 0.25, 0.9, 1};
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        double overrun = shares[i] * band->overruns[end];
        if (is_clear_across(arena, sheet, band->fold,
                            band->ends[end] + (end ? overrun : -overrun))) {
            band->overruns[end] = overrun;
            return true;
        }
    }
    return false;
}

static void add_within(Arena *arena, const Band *band, const Segment *segment, Segments *edges)
{
    const Fold *fold = band->fold;
    Box2 box = band_box(band);
    Shares shares = {0};
    for (int side = 0; side < 2; side++) {
        Vec2 origin = step2(fold->start, left2(fold->along), side ? box.high.y : box.low.y);
        double distances[2];
        PUSH(arena, &shares, side);
        for (int i = segment_cross(segment, origin, fold->along, distances); i-- > 0;)
            PUSH(arena, &shares,
                 segment_nearest(segment, step2(origin, fold->along, distances[i])));
    }
    shares_sort(&shares);
    for (size_t i = 1; i < shares.count; i++) {
        double from = shares.items[i - 1], to = shares.items[i];
        Vec2 middle = on_fold(fold, segment_point(segment, (from + to) / 2));
        if ((to - from) * segment_length(segment) > SAME_POINT && middle.x > box.low.x &&
            middle.x < box.high.x && fabs(middle.y) < box.high.y - SAME_POINT)
            PUSH(arena, edges, segment_part(segment, from, to));
    }
}

/* By Green's theorem, to which the strip's own long sides add nothing. */
static double area_within(const Fold *fold, const Segments *edges)
{
    double area = 0;
    EACH (const Segment, edge, edges) {
        Vec2 from = on_fold(fold, edge->from), to = on_fold(fold, edge->to);
        area += (from.x + to.x) / 2 * (to.y - from.y) +
                edge->radius * edge->radius * (edge->sweep - sin(edge->sweep)) / 2;
    }
    return area;
}

/* Gives the volume that it gains in bending, which is none where K is a half. */
static double add_band(Recipe *recipe, const Sheet *sheet, const Frame *frame, const Band *band)
{
    const Fold *fold = band->fold;
    Frame leg = frame_compose(frame, &sheet->legs.items[fold->near].frame), axes = fold_axes(fold);
    Box2 box = band_box(band);
    Curl curl = {recipe,
                 sheet,
                 frame,
                 {frame_point(&leg, fold_axis(sheet, fold)), frame_direction(&leg, axes.x)},
                 lesser(sheet->thickness, fold->radius) / 4};
    Frame section = frame_from_axes(frame_point(&axes, vec3(0, box.low.y, 0)), axes.x, axes.z);
    section = frame_compose(&leg, &section);
    recipe_rectangle(recipe, (Box2){{box.low.x, 0}, {box.high.x, sheet->thickness}}, &section);
    recipe_turn(recipe, curl.axis, fold->angle);
    Segments edges = {0};
    EACH (const Contour, contour, sheet->profile)
        EACH (const Segment, segment, &contour->segments)
            add_within(recipe->text.arena, band, segment, &edges);
    recipe_combine(recipe, "split", add_walls(&curl, &edges));
    keep_near(recipe, frame, &band->middles, sheet->thickness / 2, sheet);
    double stretch = fabs(fold->angle) * (fold->radius + sheet->thickness / 2) / fold->allowance;
    return area_within(fold, &edges) * sheet->thickness * (stretch - 1);
}

static void add_blank(Recipe *recipe, const Sheet *sheet, const Frame *frame)
{
    recipe_face(recipe, sheet->profile, frame);
    recipe_extrude(recipe, scale3(frame->z, sheet->thickness));
}

/* The whole blank is laid where the leg lies, and parted at the leg's bends. */
static void add_leg(Recipe *recipe, const Sheet *sheet, const Frame *frame, const Bands *bands,
                    size_t index)
{
    Frame leg = frame_compose(frame, &sheet->legs.items[index].frame);
    Polygon marks = {0};
    size_t strips = 0;
    add_blank(recipe, sheet, &leg);
    EACH (const Band, band, bands) {
        const Fold *fold = band->fold;
        if (fold->near != index && fold->far != index)
            continue;
        Frame axes = fold_axes(fold), beneath = frame_compose(&leg, &axes);
        beneath.origin = step3(beneath.origin, leg.z, -1);
        recipe_rectangle(recipe, band_box(band), &beneath);
        recipe_extrude(recipe, scale3(leg.z, sheet->thickness + 2));
        strips++;
        EACH (const Vec2, middle, &band->middles)
            PUSH(recipe->text.arena, &marks,
                 step2(*middle, left2(fold->along),
                       fold->allowance / (fold->far == index ? 2 : -2)));
    }
    recipe_combine(recipe, "cut", strips);
    keep_near(recipe, &leg, &marks, sheet->thickness / 2, NULL);
}

static bool add_folded(Recipe *recipe, const Sheet *sheet, const Frame *frame, Promise *promise,
                       Error *error)
{
    Arena *arena = recipe->text.arena;
    Bands bands = bands_of(arena, sheet);
    EACH (Band, band, &bands) {
        for (int end = 0; end < 2; end++) {
            Vec2 at = step2(band->fold->start, band->fold->along, band->ends[end]);
            if (!band_free_end(arena, sheet, band, end))
                return FAIL(error,
                            "a bend ends at %s,%s with no relief, so its shape there is unknown; "
                            "cut a notch as deep as the bend's curve",
                            figure(at.x, 2).text, figure(at.y, 2).text);
        }
        promise->volume += add_band(recipe, sheet, frame, band);
    }
    for (size_t leg = 0; leg < sheet->legs.count; leg++)
        add_leg(recipe, sheet, frame, &bands, leg);
    recipe_combine(recipe, "fuse", bands.count + sheet->legs.count - 1);
    return true;
}

bool recipe_sheet(Recipe *recipe, const Sheet *sheet, const Frame *frame, Promise *promise,
                  Error *error)
{
    promise->volume = profile_area(sheet->profile) * sheet->thickness;
    promise->slack = promise->volume * (sheet->form == SHEET_FLAT ? FLAT_SLACK : CURVED_SLACK);
    if (sheet->form == SHEET_FOLDED)
        return add_folded(recipe, sheet, frame, promise, error);
    (sheet->form == SHEET_ROLLED ? add_roll : add_blank)(recipe, sheet, frame);
    return true;
}
