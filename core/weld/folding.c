#include "core/geom/region.h"
#include "core/weld/cutting.h"

/* Material is looked for this far on each side of a line, which may run along a notch's edge. */
#define BESIDE 0.01
#define SHORTEST_FOLD 0.1

typedef LIST(Fold) Folds;

static bool refuse(const Cutting *work, size_t index, const char *reason)
{
    const Bend *bend = work->blank->bendings.items[index].bend;
    static const char *const fields[] = {
        [BY_EDGE] = "distance", [BY_POINTS] = "x1", [BY_LEG] = "leg"};
    error_set(work->error, false, "", "%s", reason);
    return cutting_blame(work, &bend_schema, bend, fields[bend->by]);
}

/* What is turned lies on its left. */
static bool place_line(const Cutting *work, Bending *bending)
{
    const Bend *bend = bending->bend;
    if (bend->by == BY_POINTS) {
        bending->from = vec2(bend->x1.value, bend->y1.value);
        bending->to = vec2(bend->x2.value, bend->y2.value);
    } else if (bend->by == BY_EDGE) {
        if ((size_t)bend->edge >= work->blank->datums.count) {
            error_set(work->error, false, "", "the plate has no edge %s",
                      letter_text(bend->edge).text);
            return cutting_blame(work, &bend_schema, bend, "edge");
        }
        const Datum *edge = &work->blank->datums.items[bend->edge];
        bending->to = step2(edge->start, left2(edge->along), bend->distance.value);
        bending->from = step2(bending->to, edge->along, edge->length);
    }
    return true;
}

/* A fold for each stretch of material that the line runs into, from edge to edge. */
static void add_folds(const Cutting *work, size_t index, Folds *folds)
{
    Bending *bending = &work->blank->bendings.items[index];
    Vec2 origin = bending->from, along = unit2(sub2(bending->to, origin));
    double length = distance2(origin, bending->to), angle = radians(bending->bend->angle.value);
    Crossings sides[2] = {0}, middle = {0};
    for (int i = 0; i < 2; i++)
        profile_cross(work->arena, &work->blank->profile,
                      step2(origin, left2(along), i ? BESIDE : -BESIDE), along, &sides[i]);
    profile_cross(work->arena, &work->blank->profile, origin, along, &middle);
    size_t first = folds->count;
    for (size_t i = 0; i + 1 < sides[0].count; i += 2) {
        for (size_t k = 0; k + 1 < sides[1].count; k += 2) {
            double ends[] = {
                greater(sides[0].items[i].distance, sides[1].items[k].distance),
                lesser(sides[0].items[i + 1].distance, sides[1].items[k + 1].distance)};
            if (lesser(ends[1], length) - greater(ends[0], 0) < SHORTEST_FOLD)
                continue;
            EACH (const Crossing, crossing, &middle)
                for (int end = 0; end < 2; end++)
                    ends[end] = fabs(crossing->distance - ends[end]) < 20 * BESIDE
                                    ? crossing->distance
                                    : ends[end];
            PUSH(work->arena, folds,
                 (Fold){step2(origin, along, ends[0]), along, ends[1] - ends[0],
                        bending->bend->way == BEND_UP ? angle : -angle, bending->radius,
                        bending->allowance, index});
        }
    }
    if (folds->count > first) {
        bending->from = folds->items[first].start;
        bending->to = step2(LAST(folds).start, along, LAST(folds).length);
    }
}

/* Whether the center line of `other` comes into the bent strip of `fold`, widened by its own. */
static bool runs_into(const Fold *fold, const Fold *other)
{
    enum {
        LOOKS = 64
    };
    double clear =
        (fold->allowance + other->allowance * fabs(dot2(fold->along, other->along))) / 2 - 1e-4;
    Vec2 end = step2(other->start, other->along, other->length);
    double a = fold_distance(fold, other->start), b = fold_distance(fold, end);
    for (int i = -1; i <= LOOKS; i++) {
        double share = i >= 0 ? (double)i / LOOKS : a * b < 0 ? a / (a - b) : 0;
        Vec2 point = between2(other->start, end, share);
        double along = dot2(fold->along, sub2(point, fold->start));
        if (fabs(fold_distance(fold, point)) < clear && along > other->allowance / 2 &&
            along < fold->length - other->allowance / 2)
            return true;
    }
    return false;
}

static bool find_folds(const Cutting *work, Folds *folds)
{
    for (size_t i = 0; i < work->blank->bendings.count; i++) {
        size_t before = folds->count;
        if (!place_line(work, &work->blank->bendings.items[i]))
            return false;
        add_folds(work, i, folds);
        if (folds->count == before)
            return refuse(work, i, "its line does not cross the plate");
    }
    EACH (const Fold, fold, folds)
        EACH (const Fold, earlier, folds)
            if (earlier->bend < fold->bend &&
                (runs_into(fold, earlier) || runs_into(earlier, fold)))
                return refuse(
                    work, fold->bend,
                    string_printf(work->arena, "it runs into bend %d",
                                  work->blank->bendings.items[earlier->bend].bend->record.id));
    return true;
}

static void turn_round(Fold *fold)
{
    size_t near = fold->near;
    fold->start = step2(fold->start, fold->along, fold->length);
    fold->along = scale2(fold->along, -1);
    fold->near = fold->far;
    fold->far = near;
}

/* Orders the folds outward from the leg on the right of the first, and numbers the legs as they
 * are reached: always by the earliest bend that can be made next. */
static bool link_legs(const Cutting *work, Folds *folds, const Sheet *pieces)
{
    Sheet *sheet = &work->blank->sheet;
    size_t *numbers = NEW_ARRAY(work->arena, size_t, pieces->legs.count),
           *made_by = NEW_ARRAY(work->arena, size_t, pieces->legs.count);
    bool *done = NEW_ARRAY(work->arena, bool, folds->count);
    PUSH(work->arena, &sheet->legs, pieces->legs.items[folds->items[0].near]);
    numbers[folds->items[0].near] = sheet->legs.count;
    made_by[folds->items[0].near] = (size_t)-1;
    for (size_t i = 0; i < folds->count; i++) {
        Fold fold = folds->items[i];
        if (done[i] || (!numbers[fold.near] && !numbers[fold.far]))
            continue;
        if (!numbers[fold.near] || (numbers[fold.far] && numbers[fold.far] < numbers[fold.near]))
            turn_round(&fold);
        if (fold.near == fold.far || (numbers[fold.far] && made_by[fold.far] != fold.bend))
            return refuse(work, fold.bend,
                          "the plate hangs together round it; it must run right across");
        if (!numbers[fold.far]) {
            PUSH(work->arena, &sheet->legs, pieces->legs.items[fold.far]);
            numbers[fold.far] = sheet->legs.count;
            made_by[fold.far] = fold.bend;
        }
        fold.near = numbers[fold.near] - 1;
        fold.far = numbers[fold.far] - 1;
        PUSH(work->arena, &sheet->folds, fold);
        done[i] = true;
        i = (size_t)-1;
    }
    return true;
}

/* A bend takes half its allowance from the plate on each side of its line. */
static bool has_room(const Sheet *sheet, const Fold *fold)
{
    for (int far = 0; far < 2; far++) {
        Vec2 outward = scale2(left2(fold->along), far ? 1 : -1);
        const Profile *leg = &sheet->legs.items[far ? fold->far : fold->near].region;
        if (contour_reach(&leg->items[0], outward) - dot2(fold->start, outward) <
            fold->allowance / 2 - BESIDE)
            return false;
    }
    return true;
}

bool folding_do(Cutting *work)
{
    Folds folds = {0};
    Segments cuts = {0};
    if (!find_folds(work, &folds) || !folds.count)
        return false;
    EACH (const Fold, fold, &folds)
        PUSH(work->arena, &cuts,
             segment_make(fold->start, step2(fold->start, fold->along, fold->length), 0, NO_EDGE));
    Profiles regions = region_split(work->arena, &work->blank->profile, &cuts);
    Sheet pieces = {0};
    EACH (const Profile, region, &regions)
        PUSH(work->arena, &pieces.legs, (Leg){*region});
    if (!pieces.legs.count)
        return refuse(work, 0, "the plate cannot be parted along it");
    EACH (Fold, fold, &folds) {
        Vec2 middle = step2(fold->start, fold->along, fold->length / 2);
        fold->near = sheet_leg_at(&pieces, step2(middle, left2(fold->along), -BESIDE));
        fold->far = sheet_leg_at(&pieces, step2(middle, left2(fold->along), BESIDE));
    }
    if (!link_legs(work, &folds, &pieces))
        return false;
    EACH (const Fold, fold, &folds)
        if (!has_room(&pieces, fold))
            return refuse(
                work, fold->bend,
                string_printf(work->arena,
                              "it is too near the edge: its curve takes %s mm on each side",
                              figure(fold->allowance / 2, 2).text));
    work->blank->sheet.form = SHEET_FOLDED;
    sheet_fold_up(&work->blank->sheet);
    return true;
}
