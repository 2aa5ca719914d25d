#include "core/weld/lot.h"

#include "core/geom/curve.h"

#define TEMPLATE_TOLERANCE 0.002

typedef struct {
    const Segment *segment;
    double stretch; /* in x */
} Stretched;

static Vec2 stretched_point(const void *shape, double share)
{
    const Stretched *stretched = shape;
    Vec2 point = segment_point(stretched->segment, share);
    return vec2(point.x * stretched->stretch, point.y);
}

static Contour stretched_contour(Arena *arena, const Contour *contour, double stretch)
{
    Segments segments = {0};
    EACH (const Segment, segment, &contour->segments) {
        Stretched shape = {segment, stretch};
        if (segment->sweep == 0)
            PUSH(arena, &segments,
                 segment_make(stretched_point(&shape, 0), stretched_point(&shape, 1), 0, NO_EDGE));
        else
            curve_fit(arena, &(Curve){stretched_point, &shape, TEMPLATE_TOLERANCE, NO_EDGE}, 0, 1,
                      &segments);
    }
    Contour stretched = {0};
    EACH (const Segment, segment, &segments)
        contour_add(arena, &stretched, *segment);
    return stretched;
}

/* The blank is the middle of the wall, and paper goes round the outside. */
static Profile tube_template(Arena *arena, const Sheet *sheet)
{
    double stretch = 1 + sheet->thickness / 2 / sheet->roll.radius;
    Profile profile = {0};
    EACH (const Contour, contour, sheet->profile)
        PUSH(arena, &profile, stretched_contour(arena, contour, stretch));
    return profile;
}

FlatPart lot_pattern(Arena *arena, const Job *job, const Lot *lot)
{
    const Member *first = lot->members.items[0];
    const Sheet *sheet = &first->blank.sheet;
    FlatPart part = {*sheet->profile, .mark = lot_title(arena, lot),
                     .grade = lot_material(job, lot), .thickness = sheet->thickness,
                     .quantity = (int)lot->members.count};
    EACH (const Fold, fold, &sheet->folds)
        PUSH(arena, &part.bends,
             (BendLine){fold->start, step2(fold->start, fold->along, fold->length), fold->angle < 0,
                        degrees(fabs(fold->angle)), fold->radius});
    if (first->design->shape == SHAPE_TUBE) {
        part.profile = tube_template(arena, sheet);
        part.mark = string_printf(arena, "%s\nWRAP-ROUND TEMPLATE, OD %s mm", part.mark,
                                  figure(first->design->diameter.value, 3).text);
    }
    return part;
}
