#include "core/weld/warnings.h"

#include "core/job/shop.h"
#include "core/weld/caution.h"

/* Its fold has been parted by the hole, if the hole lies on the center line. */
static bool lies_in_fold(const Contour *hole, const Fold *fold)
{
    Vec2 across = left2(fold->along);
    double line = dot2(fold->start, across), start = dot2(fold->start, fold->along),
           half = fold->allowance / 2 - 1e-4;
    return contour_reach(hole, across) > line - half &&
           -contour_reach(hole, scale2(across, -1)) < line + half &&
           contour_reach(hole, fold->along) > start - 1e-4 &&
           -contour_reach(hole, scale2(fold->along, -1)) < start + fold->length + 1e-4;
}

static void warn_of_holes(Arena *arena, const Job *job, const Member *member, Warnings *warnings)
{
    const Blank *blank = &member->blank;
    Display display = shop_settings(job)->display;
    for (size_t i = 1; i < blank->profile.count; i++) {
        Vec2 center = box2_center(blank->profile.items[i].bounds);
        EACH (const Fold, fold, &blank->sheet.folds) {
            if (!lies_in_fold(&blank->profile.items[i], fold))
                continue;
            PUSH(arena, warnings,
                 (Warning){"hole-in-bend", member,
                           string_printf(arena,
                                         "Plate %s: the hole at %s,%s lies in bend %d, and will be "
                                         "pulled out of shape.",
                                         plate_label(arena, job, member_id(member)),
                                         figure_shown(center.x, UNIT_LENGTH, display).text,
                                         figure_shown(center.y, UNIT_LENGTH, display).text,
                                         blank->bendings.items[fold->bend].bend->record.id)});
            break;
        }
    }
}

static void warn_of_groove(Arena *arena, const Job *job, const Link *link, Warnings *warnings)
{
    Cautions cautions = cautions_find(arena, job, link);
    EACH (const Caution, caution, &cautions)
        PUSH(arena, warnings,
             (Warning){caution->kind, link->plate,
                       string_printf(arena, "Groove %s: %s.", joint_pair(arena, link->joint),
                                     caution->message),
                       link});
}

Warnings warnings_find(Arena *arena, const Job *job)
{
    Warnings warnings = {0};
    Display display = shop_settings(job)->display;
    EACH (const Member, member, &assembly_of(job)->members) {
        if (member->original)
            continue;
        EACH (const Bending, bending, &member->blank.bendings)
            if (bending->radius < bending->least_radius - SAME_POINT)
                PUSH(arena, &warnings,
                     (Warning){
                         "tight-bend", member,
                         string_printf(
                             arena,
                             "Plate %s: bend %d has a radius of %s, under the least of %s for its "
                             "material, and may crack.",
                             plate_label(arena, job, member_id(member)), bending->bend->record.id,
                             figure_with_unit(bending->radius, UNIT_LENGTH, display).text,
                             figure_with_unit(bending->least_radius, UNIT_LENGTH, display).text)});
        warn_of_holes(arena, job, member, &warnings);
    }
    EACH (const Link, link, &assembly_of(job)->links)
        if (!link->inherited)
            warn_of_groove(arena, job, link, &warnings);
    return warnings;
}
