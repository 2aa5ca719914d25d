#include "core/geom/sheet.h"

#include "core/geom/region.h"

#define CHORD_TOLERANCE 0.04

double fold_distance(const Fold *fold, Vec2 point)
{
    return cross2(fold->along, sub2(point, fold->start));
}

bool fold_holds(const Fold *fold, Vec2 point)
{
    double along = dot2(fold->along, sub2(point, fold->start));
    return fabs(fold_distance(fold, point)) < fold->allowance / 2 && along > -fold->overrun[0] &&
           along < fold->length + fold->overrun[1];
}

Vec3 fold_axis(const Sheet *sheet, const Fold *fold)
{
    return lift(step2(fold->start, left2(fold->along), -fold->allowance / 2),
                fold->angle > 0 ? sheet->thickness + fold->radius : -fold->radius);
}

/* Of the line that lies `into` the bend from its near side. */
static Frame fold_frame(const Sheet *sheet, const Fold *fold, double into)
{
    Vec3 axis = fold_axis(sheet, fold);
    Frame turn = frame_rotation(lift(fold->along, 0), fold->angle * into / fold->allowance);
    turn.origin =
        sub3(axis, frame_direction(&turn, step3(axis, lift(left2(fold->along), 0), into)));
    return frame_compose(&sheet->legs.items[fold->near].frame, &turn);
}

/* What lies beyond a fold's end is bent with it, unless a slit or a notch parts the two. */
static void find_overruns(Arena *arena, const Sheet *sheet, Fold *fold)
{
    enum {
        LOOKS = 8
    };
    Crossings crossings = {0};
    double own[2] = {0, 0}, parted[2] = {HUGE_VAL, HUGE_VAL};
    for (int i = 0; i <= LOOKS; i++) {
        double aside = 0.999 * fold->allowance * ((double)i / LOOKS - 0.5);
        profile_cross(arena, sheet->profile, step2(fold->start, left2(fold->along), aside),
                      fold->along, &crossings);
        for (size_t k = 0; k + 1 < crossings.count; k += 2) {
            double from = crossings.items[k].distance, to = crossings.items[k + 1].distance;
            double starts[] = {-to, from - fold->length}, ends[] = {-from, to - fold->length};
            for (int end = 0; end < 2; end++) {
                if (starts[end] > 0)
                    parted[end] = lesser(parted[end], starts[end]);
                else
                    own[end] = greater(own[end], ends[end]);
            }
        }
    }
    for (int end = 0; end < 2; end++)
        fold->overrun[end] =
            lesser(greater(own[end] + REGION_KERF, parted[end] - REGION_KERF), 2 * fold->allowance);
}

void sheet_fold_up(Sheet *sheet)
{
    Arena *arena = arena_new();
    sheet->legs.items[0].frame = FRAME_IDENTITY;
    EACH (Fold, fold, &sheet->folds) {
        find_overruns(arena, sheet, fold);
        sheet->legs.items[fold->far].frame = fold_frame(sheet, fold, fold->allowance);
    }
    arena_free(arena);
}

/* 0 inside it. */
static double distance_outside(const Profile *region, Vec2 point)
{
    double nearest = profile_contains(region, point) ? 0 : HUGE_VAL;
    for (size_t i = 0; i < region->count && nearest > 0; i++)
        EACH (const Segment, segment, &region->items[i].segments)
            nearest = lesser(
                nearest, distance2(point, segment_point(segment, segment_nearest(segment, point))));
    return nearest;
}

size_t sheet_leg_at(const Sheet *sheet, Vec2 point)
{
    size_t best = 0;
    double nearest = HUGE_VAL;
    for (size_t i = 0; i < sheet->legs.count && nearest > 0; i++) {
        double distance = distance_outside(&sheet->legs.items[i].region, point);
        best = distance < nearest ? i : best;
        nearest = lesser(nearest, distance);
    }
    return best;
}

static Frame folded_tangent(const Sheet *sheet, Vec2 point)
{
    size_t leg = sheet_leg_at(sheet, point);
    const Fold *best = NULL;
    double least_beyond = HUGE_VAL;
    EACH (const Fold, fold, &sheet->folds) {
        double beyond =
            fabs(dot2(fold->along, sub2(point, fold->start)) - fold->length / 2) - fold->length / 2;
        if ((fold->near == leg || fold->far == leg) && fold_holds(fold, point) &&
            beyond < least_beyond) {
            best = fold;
            least_beyond = beyond;
        }
    }
    return best ? fold_frame(sheet, best, fold_distance(best, point) + best->allowance / 2)
                : sheet->legs.items[leg].frame;
}

static Frame rolled_tangent(const Roll *roll, Vec2 point)
{
    Vec2 angles = roll_angles(roll, point), round = turn2(vec2(1, 0), angles.x * roll->taper);
    Frame wall = roll_wall(roll, angles.x, angles.y, 0),
          on_blank = frame_from_axes(lift(point, 0), lift(round, 0), lift(left2(round), 0));
    Frame from_blank = frame_inverse(&on_blank);
    return frame_compose(&wall, &from_blank);
}

Frame sheet_tangent(const Sheet *sheet, Vec2 point)
{
    if (sheet->form == SHEET_FLAT)
        return FRAME_IDENTITY;
    return sheet->form == SHEET_ROLLED ? rolled_tangent(&sheet->roll, point)
                                       : folded_tangent(sheet, point);
}

Vec3 sheet_point(const Sheet *sheet, Vec3 blank_point)
{
    Frame tangent = sheet_tangent(sheet, flat(blank_point));
    return frame_point(&tangent, blank_point);
}

static Vec3 locate_on_fold(const Sheet *sheet, const Fold *fold, Vec3 point)
{
    Vec3 local = frame_local_point(&sheet->legs.items[fold->near].frame, point),
         from_axis = sub3(local, fold_axis(sheet, fold));
    double outward = dot2(flat(from_axis), left2(fold->along)),
           down = fold->angle > 0 ? -from_axis.z : from_axis.z, half = fabs(fold->angle) / 2;
    double turned = half + remainder(atan2(outward, down) - half, 2 * M_PI);
    Frame frame = fold_frame(sheet, fold, CLAMP(turned / (2 * half), 0, 1) * fold->allowance);
    return frame_local_point(&frame, point);
}

/* Of a candidate: how far the point is from the sheet, if the candidate really maps back to it. */
static void consider(const Sheet *sheet, Vec3 point, Vec3 candidate, Vec3 *best, double *nearest)
{
    double off_face = greater(0, greater(-candidate.z, candidate.z - sheet->thickness));
    if (off_face >= *nearest)
        return;
    double off_edge = distance_outside(
        &sheet->legs.items[sheet_leg_at(sheet, flat(candidate))].region, flat(candidate));
    double distance =
        hypot(off_face, off_edge) + 2 * distance3(sheet_point(sheet, candidate), point);
    *best = distance < *nearest ? candidate : *best;
    *nearest = lesser(*nearest, distance);
}

Vec3 sheet_locate(const Sheet *sheet, Vec3 point)
{
    if (sheet->form == SHEET_ROLLED) {
        Vec3 rolled = roll_locate(&sheet->roll, point);
        return lift(roll_blank_point(&sheet->roll, rolled.x, rolled.y), rolled.z);
    }
    Vec3 best = point;
    double nearest = HUGE_VAL;
    EACH (const Leg, leg, &sheet->legs)
        consider(sheet, point, frame_local_point(&leg->frame, point), &best, &nearest);
    EACH (const Fold, fold, &sheet->folds)
        consider(sheet, point, locate_on_fold(sheet, fold, point), &best, &nearest);
    return best;
}

static int facets(double radius, double angle)
{
    return segment_chords(&(Segment){.sweep = angle, .radius = radius},
                          lesser(CHORD_TOLERANCE, radius / 250));
}

static Segment crease_along(const Fold *fold, double aside)
{
    Vec2 start = step2(fold->start, left2(fold->along), aside);
    return segment_make(step2(start, fold->along, -2 * fold->allowance),
                        step2(start, fold->along, fold->length + 2 * fold->allowance), 0, NO_EDGE);
}

/* An even number of facets, so that the center line is a crease too. */
static void add_fold_creases(Arena *arena, const Sheet *sheet, const Fold *fold, Segments *creases)
{
    int count = 2 * facets(fold->radius + sheet->thickness, fold->angle / 2);
    for (int i = 0; i <= count; i++)
        PUSH(arena, creases, crease_along(fold, fold->allowance * ((double)i / count - 0.5)));
}

/* A roll has a multiple of four facets, so that it is as wide one way as the other. */
static Segments creases_of(Arena *arena, const Sheet *sheet)
{
    const Roll *roll = &sheet->roll;
    Segments creases = {0};
    EACH (const Fold, fold, &sheet->folds)
        add_fold_creases(arena, sheet, fold, &creases);
    if (sheet->form != SHEET_ROLLED)
        return creases;
    double low = HUGE_VAL, high = -HUGE_VAL;
    EACH (const Segment, segment, &sheet->profile->items[0].segments) {
        low = lesser(low, roll_angles(roll, segment->from).y);
        high = greater(high, roll_angles(roll, segment->from).y);
    }
    double widest = greater(roll->radius, roll->radius - roll->taper * roll->slant),
           narrowest = 2 * roll->radius - roll->taper * roll->slant - widest;
    int count = 4 * facets(widest + roll->thickness, M_PI / 2);
    for (int i = 1; i < count; i++)
        PUSH(arena, &creases,
             segment_make(roll_blank_point(roll, 2 * M_PI * i / count, low - narrowest / 2),
                          roll_blank_point(roll, 2 * M_PI * i / count, high + narrowest / 2), 0,
                          NO_EDGE));
    return creases;
}

static int by_value(const void *a, const void *b)
{
    return ORDER(*(const double *)a, *(const double *)b);
}

void shares_sort(Shares *shares)
{
    SORT(shares, by_value);
}

static void divide_at_fold(Arena *arena, const Sheet *sheet, const Fold *fold,
                           const Segment *segment, Shares *shares)
{
    Segments creases = {0};
    add_fold_creases(arena, sheet, fold, &creases);
    EACH (const Segment, crease, &creases) {
        double distances[2];
        for (int i = segment_cross(segment, crease->from, fold->along, distances); i-- > 0;) {
            double share = segment_nearest(segment, step2(crease->from, fold->along, distances[i]));
            if (distances[i] > 0 && distances[i] < segment_length(crease) && share > 1e-9 &&
                share < 1 - 1e-9)
                PUSH(arena, shares, share);
        }
    }
}

Shares sheet_divide(Arena *arena, const Sheet *sheet, const Segment *segment)
{
    const Roll *roll = &sheet->roll;
    Shares shares = {0};
    int count = segment_chords(segment, CHORD_TOLERANCE);
    if (sheet->form == SHEET_ROLLED) {
        Vec2 from = roll_angles(roll, segment->from), to = roll_angles(roll, segment->to);
        double radius = roll->radius - roll->taper * from.y + roll->thickness,
               quarters = fabs(to.x - from.x) / (M_PI / 2);
        count = MAX(count, (int)ceil(quarters * facets(radius, M_PI / 2) - 1e-6));
    }
    for (int i = 0; i <= count; i++)
        PUSH(arena, &shares, (double)i / count);
    EACH (const Fold, fold, &sheet->folds)
        divide_at_fold(arena, sheet, fold, segment, &shares);
    shares_sort(&shares);
    return shares;
}

static Box3 with_wall(Box3 box, const Sheet *sheet, const Frame *frame, Vec2 point)
{
    Frame tangent = sheet_tangent(sheet, point), placed = frame_compose(frame, &tangent);
    return box3_with(box3_with(box, frame_point(&placed, lift(point, 0))),
                     frame_point(&placed, lift(point, sheet->thickness)));
}

/* Where bends meet with no relief, as round a tray, the flat between them has no outline. */
static Box3 with_flat_corners(Box3 box, const Sheet *sheet, const Frame *frame, const Fold *fold)
{
    double half = fold->allowance / 2, inset = lesser(half, fold->length / 2);
    for (int i = 0; i < 4; i++) {
        Vec2 corner = step2(step2(fold->start, fold->along, i / 2 ? fold->length - inset : inset),
                            left2(fold->along), i % 2 ? half : -half);
        if (profile_contains(&sheet->legs.items[i % 2 ? fold->far : fold->near].region, corner))
            box = with_wall(box, sheet, frame, corner);
    }
    return box;
}

/* Such a hole may be the outline of a lanced tab. */
static bool ends_a_fold(const Sheet *sheet, const Contour *hole)
{
    Box3 near =
        box3_grown((Box3){lift(hole->bounds.low, 0), lift(hole->bounds.high, 0)}, CHORD_TOLERANCE);
    EACH (const Fold, fold, &sheet->folds)
        if (box3_meets(near, (Box3){lift(fold->start, 0), lift(fold->start, 0)}))
            return true;
    return false;
}

Box3 sheet_bounds(const Sheet *sheet, const Frame *frame)
{
    Arena *arena = arena_new();
    Box3 box = box3_empty();
    EACH (const Contour, contour, sheet->profile) {
        if (contour > sheet->profile->items && !ends_a_fold(sheet, contour))
            continue;
        EACH (const Segment, segment, &contour->segments) {
            Shares shares = sheet_divide(arena, sheet, segment);
            EACH (const double, share, &shares)
                box = with_wall(box, sheet, frame, segment_point(segment, *share));
        }
    }
    EACH (const Fold, fold, &sheet->folds)
        box = with_flat_corners(box, sheet, frame, fold);
    arena_free(arena);
    return box;
}

static Vec3 place_on_sheet(const void *sheet, Vec2 point, double height)
{
    return sheet_point(sheet, lift(point, height));
}

const Mesh *sheet_mesh(Arena *arena, const Sheet *sheet)
{
    Draping draping = {sheet->profile, sheet->thickness, creases_of(arena, sheet), place_on_sheet,
                       sheet,          CHORD_TOLERANCE};
    EACH (const Fold, fold, &sheet->folds)
        PUSH(arena, &draping.folds, crease_along(fold, 0));
    return mesh_drape(arena, &draping);
}
