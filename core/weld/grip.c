#include "core/weld/grip.h"

#include "core/geom/region.h"

/* A corner of a leg that lies on a fold is moved out to where the leg's outside size ends. */
static Vec2 outside_corner(const Blank *blank, size_t leg, Vec2 corner)
{
    Vec2 moved = corner;
    const Fold *last = NULL;
    EACH (const Fold, fold, &blank->sheet.folds) {
        double along = dot2(fold->along, sub2(corner, fold->start)),
               aside = fold_distance(fold, corner);
        bool on_it = fabs(aside) < REGION_KERF && along > -20 * REGION_KERF &&
                     along < fold->length + 20 * REGION_KERF;
        if (!on_it || (fold->near != leg && fold->far != leg) || (last && last->bend == fold->bend))
            continue;
        double beyond = blank->bendings.items[fold->bend].setback - fold->allowance / 2;
        moved = step2(moved, left2(fold->along), (fold->near == leg ? beyond : -beyond) - aside);
        last = fold;
    }
    return moved;
}

static bool grip_leg(const Blank *blank, int edge, size_t index, Grip *grip)
{
    const Datum *whole = &blank->datums.items[edge];
    const Leg *leg = &blank->sheet.legs.items[index];
    double low = HUGE_VAL, high = -HUGE_VAL, first = HUGE_VAL, last = -HUGE_VAL, depth = 0;
    EACH (const Segment, side, &leg->region.items[0].segments) {
        Vec2 corner = sub2(side->from, whole->start),
             outside = sub2(outside_corner(blank, index, side->from), whole->start);
        double along = dot2(whole->along, corner);
        depth = greater(depth, cross2(whole->along, outside));
        if (fabs(cross2(whole->along, corner)) > 1e-4 || along < -1e-4 ||
            along > whole->length + 1e-4)
            continue;
        first = lesser(first, along);
        last = greater(last, along);
        low = lesser(low, dot2(whole->along, outside));
        high = greater(high, dot2(whole->along, outside));
    }
    /* An edge's own ends count as if no corner were cut. */
    bool has_start = sheet_leg_at(&blank->sheet, whole->start) == index,
         has_end =
             sheet_leg_at(&blank->sheet, step2(whole->start, whole->along, whole->length)) == index;
    if (!(has_start && has_end) && !(last - first > 0.1))
        return false;
    low = has_start ? 0 : low;
    high = has_end ? whole->length : high;
    *grip = (Grip){{step2(whole->start, whole->along, low), whole->along, high - low, whole->crown},
                   depth,
                   blank->sheet.thickness,
                   leg->frame};
    return true;
}

bool grip_find(const Blank *blank, int edge, int leg, Grip *grip)
{
    const Datum *datum = &blank->datums.items[edge];
    *grip = (Grip){*datum, blank_depth(blank, datum), blank->sheet.thickness, FRAME_IDENTITY};
    if (blank->sheet.form != SHEET_FOLDED)
        return leg <= 1;
    for (size_t i = 0; i < blank->sheet.legs.count; i++)
        if ((!leg || (size_t)leg == i + 1) && grip_leg(blank, edge, i, grip))
            return true;
    return false;
}
