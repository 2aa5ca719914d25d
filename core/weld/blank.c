#include "core/weld/blank.h"

#include "core/geom/region.h"
#include "core/weld/cutting.h"

/* About its own center, with its length along x. */
static bool hole_edges(const Cutting *work, const Hole *hole, Segments *edges)
{
    if (hole->shape == HOLE_OUTLINE)
        return outline_of_path(work->arena, &hole->points, edges, work->error) ||
               cutting_blame(work, &hole_schema, hole, "points");
    double y = (hole->shape == HOLE_ROUND ? hole->diameter.value : hole->width.value) / 2;
    double x =
        hole->shape == HOLE_ROUND ? 0 : hole->length.value / 2 - (hole->shape == HOLE_SLOT ? y : 0);
    if (x < 0) {
        error_set(work->error, false, "", "a slot cannot be shorter than it is wide");
        return cutting_blame(work, &hole_schema, hole, "length");
    }
    Vec2 corners[] = {{-x, -y}, {x, -y}, {x, y}, {-x, y}};
    for (size_t i = 0; i < 4; i++)
        PUSH(work->arena, edges,
             segment_make(corners[i], corners[(i + 1) % 4],
                          i % 2 && hole->shape != HOLE_RECTANGLE ? M_PI : 0, NO_EDGE));
    return true;
}

static bool cut_hole(Cutting *work, const Hole *hole)
{
    Segments edges = {0};
    if (!hole_edges(work, hole, &edges))
        return false;
    Contour contour = {0};
    EACH (Segment, edge, &edges) {
        edge->edge = NO_EDGE;
        contour_add(work->arena, &contour, *edge);
    }
    Vec2 x = turn2(vec2(1, 0), radians(hole->angle.value));
    for (int i = 0; i < (int)hole->count.value; i++) {
        Vec2 center = step2(vec2(hole->x.value, hole->y.value),
                            vec2(hole->step_x.value, hole->step_y.value), i);
        cutting_add(work, contour_moved(work->arena, &contour, x, left2(x), center), hole);
    }
    return true;
}

static const char *place_of(const Cutting *work, size_t contour)
{
    Vec2 center = box2_center(work->blank->profile.items[contour].bounds);
    return string_printf(work->arena, "%s,%s", figure(center.x, 2).text, figure(center.y, 2).text);
}

static const char *describe_flaw(const Cutting *work, Flaw flaw)
{
    const char *place = place_of(work, flaw.contour);
    if (flaw.kind == FLAW_CROSSES_ITSELF)
        return string_printf(work->arena, "the outline crosses or touches itself at %s,%s",
                             figure(flaw.at.x, 2).text, figure(flaw.at.y, 2).text);
    if (flaw.kind == FLAW_NO_AREA)
        return "the outline encloses nothing";
    if (flaw.kind == FLAW_HOLES_OVERLAP)
        return string_printf(work->arena, "the hole at %s runs into the hole at %s", place,
                             place_of(work, flaw.other));
    return string_printf(work->arena, "the hole at %s %s", place,
                         flaw.kind == FLAW_HOLE_OUTSIDE ? "lies outside its plate"
                                                        : "breaks through the plate's edge");
}

static bool check_flaws(const Cutting *work)
{
    const Plate *plate = work->plate;
    bool plain = plate->shape != SHAPE_OUTLINE && plate->corners == CORNER_SHARP &&
                 !work->cuts->holes.count && !work->cuts->corners.count;
    Flaw flaw =
        plain || !work->job->changed ? (Flaw){FLAW_NONE} : region_find_flaw(&work->blank->profile);
    if (flaw.kind == FLAW_NONE)
        return true;
    error_set(work->error, false, "", "%s", describe_flaw(work, flaw));
    const Hole *hole = work->holes.items[flaw.contour];
    if (!hole)
        return cutting_blame(work, &plate_schema, plate,
                             plate->shape == SHAPE_OUTLINE ? "points" : "corner-size");
    bool in_row = work->holes.items[flaw.contour - 1] == hole;
    return cutting_blame(work, &hole_schema, hole,
                         in_row                        ? "step-x"
                         : hole->shape == HOLE_OUTLINE ? "points"
                                                       : "x");
}

/* The line on the blank that it is mirrored in: upright through its middle, so that it keeps its
 * place, and on a roll, opposite the seam. */
static Datum mirror_line(const Blank *blank)
{
    const Roll *roll = &blank->sheet.roll;
    if (blank->sheet.form == SHEET_ROLLED)
        return (Datum){roll_blank_point(roll, M_PI, 0), turn2(vec2(0, 1), M_PI * roll->taper)};
    return (Datum){box2_center(blank->profile.items[0].bounds), vec2(0, 1)};
}

static Vec2 reflect_direction(const Datum *line, Vec2 direction)
{
    return step2(direction, left2(line->along), -2 * cross2(line->along, direction));
}

static Vec2 reflect(const Datum *line, Vec2 point)
{
    return add2(line->start, reflect_direction(line, sub2(point, line->start)));
}

/* Its contours from `first` on. */
static Profile reflect_profile(Arena *arena, const Datum *line, const Profile *profile,
                               size_t first)
{
    Profile mirrored = {0};
    for (size_t i = 0; i < profile->count; i++) {
        Contour moved =
            i < first
                ? profile->items[i]
                : contour_moved(arena, &profile->items[i], reflect_direction(line, vec2(1, 0)),
                                reflect_direction(line, vec2(0, 1)), reflect(line, vec2(0, 0)));
        profile_add(arena, &mirrored, &moved);
    }
    return mirrored;
}

/* Run backward as well, so that what lay on its left still does. */
static void reflect_stretch(const Datum *line, Vec2 *start, Vec2 *along, double length)
{
    *start = reflect(line, step2(*start, *along, length));
    *along = scale2(reflect_direction(line, *along), -1);
}

void blank_mirror(Arena *arena, const Blank *blank, Blank *mirrored)
{
    Datum line = mirror_line(blank);
    Sheet *sheet = &mirrored->sheet;
    *mirrored = *blank;
    mirrored->profile = reflect_profile(arena, &line, &mirrored->profile, 0);
    mirrored->overlapped = reflect_profile(arena, &line, &mirrored->overlapped, 0);
    sheet->profile = &mirrored->profile;
    UNSHARE(arena, &mirrored->datums);
    UNSHARE(arena, &mirrored->bendings);
    UNSHARE(arena, &sheet->folds);
    UNSHARE(arena, &sheet->legs);
    EACH (Datum, datum, &mirrored->datums)
        reflect_stretch(&line, &datum->start, &datum->along, datum->length);
    EACH (Fold, fold, &sheet->folds)
        reflect_stretch(&line, &fold->start, &fold->along, fold->length);
    EACH (Leg, leg, &sheet->legs)
        leg->region = reflect_profile(arena, &line, &leg->region, 0);
    EACH (Bending, bending, &mirrored->bendings) {
        Vec2 from = bending->from;
        bending->from = reflect(&line, bending->to);
        bending->to = reflect(&line, from);
    }
    if (sheet->form == SHEET_FOLDED)
        sheet_fold_up(sheet);
}

Frame blank_reflection(const Blank *blank)
{
    if (blank->sheet.form == SHEET_ROLLED)
        return (Frame){{1, 0, 0}, {0, -1, 0}, {0, 0, 1}};
    return (Frame){{-1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {2 * mirror_line(blank).start.x, 0, 0}};
}

/* A roll's ends are cut to fit its joints whichever hand it is, so only its holes change sides. */
static void finish_roll(Cutting *work)
{
    Blank *blank = work->blank;
    Datum line = mirror_line(blank);
    if (work->plate->mirrored)
        blank->profile = reflect_profile(work->arena, &line, &blank->profile, 1);
    for (size_t i = 1; i < blank->profile.count; i++)
        PUSH(work->arena, &blank->overlapped, blank->profile.items[i]);
}

static bool check_cuts_suit(const Cutting *work)
{
    Shape shape = work->plate->shape;
    const Cuts *cuts = work->cuts;
    bool cornerless = shape_is_round(shape) || shape_is_rolled(shape);
    if (cuts->corners.count && cornerless) {
        error_set(work->error, false, "", "a %s has no corners", shapes[shape].word);
        return cutting_blame(work, &corner_schema, cuts->corners.items[0], "plate");
    }
    if (cuts->bends.count && shape_is_rolled(shape)) {
        error_set(work->error, false, "", "a %s cannot also be bent", shapes[shape].word);
        return cutting_blame(work, &bend_schema, cuts->bends.items[0], "plate");
    }
    return true;
}

static bool work_out_bends(const Cutting *work)
{
    EACH (const Bend *const, bend, &work->cuts->bends) {
        Bending bending;
        if (!bend_work_out(work->job, work->plate, *bend, &bending, work->error))
            return job_blame(work->job, &bend_schema, *bend, work->error);
        PUSH(work->arena, &work->blank->bendings, bending);
    }
    return true;
}

bool blank_make(const Job *job, const Plate *plate, const Cuts *cuts, Blank *blank, Error *error)
{
    Cutting work = {job, job->arena, plate, cuts, blank, .error = error};
    bool rolled = shape_is_rolled(plate->shape);
    *blank = (Blank){.sheet = {.profile = &blank->profile, .thickness = plate->thickness.value}};
    if (!check_cuts_suit(&work) || !work_out_bends(&work) ||
        !(rolled ? rolled_cut(&work) : outline_cut(&work)))
        return false;
    EACH (const Hole *const, hole, &cuts->holes)
        if (!cut_hole(&work, *hole))
            return false;
    if (!check_flaws(&work) || (cuts->bends.count && !folding_do(&work)))
        return false;
    blank->hole_count = (int)blank->profile.count - 1;
    if (rolled)
        finish_roll(&work);
    else if (plate->mirrored)
        blank_mirror(job->arena, blank, blank);
    return true;
}

double blank_depth(const Blank *blank, const Datum *datum)
{
    Vec2 inward = left2(datum->along);
    return contour_reach(&blank->profile.items[0], inward) - dot2(datum->start, inward);
}
