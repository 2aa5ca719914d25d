#include "core/geom/curve.h"
#include "core/weld/cutting.h"

#define CUT_TOLERANCE 0.002

enum {
    SPANS = 8
};

typedef struct {
    const Roll *roll;
    EndCut cut;
    double square; /* where the end lies if it is not cut to fit */
} End;

static double end_up(const End *end, double round)
{
    return end->cut.up ? end->cut.up(end->cut.shape, round) : end->square;
}

static Vec2 end_point(const void *shape, double round)
{
    const End *end = shape;
    return roll_blank_point(end->roll, round, end_up(end, round));
}

static void add_end(Arena *arena, Contour *contour, const End *end, double from, double to,
                    int edge)
{
    Segments segments = {0};
    /* In halves, since the development of a flat cone is nearly a whole circle. */
    int spans = end->cut.up ? SPANS : end->roll->taper != 0 ? 2 : 1;
    for (int i = 0; i < spans; i++) {
        double start = from + (to - from) * i / spans, stop = from + (to - from) * (i + 1) / spans;
        if (end->cut.up)
            curve_fit(arena, &(Curve){end_point, end, CUT_TOLERANCE, edge}, start, stop, &segments);
        else
            PUSH(arena, &segments,
                 segment_make(end_point(end, start), end_point(end, stop),
                              (stop - start) * end->roll->taper, edge));
    }
    EACH (const Segment, segment, &segments)
        contour_add(arena, contour, *segment);
}

/* `past` is how far it is carried on beyond the seam, each way. */
static Contour development(Arena *arena, const End ends[2], double past)
{
    double from = -past, to = 2 * M_PI + past;
    Contour contour = {0};
    add_end(arena, &contour, &ends[0], from, to, ROLL_FOOT);
    contour_add(arena, &contour,
                segment_make(end_point(&ends[0], to), end_point(&ends[1], to), 0, ROLL_SEAM_END));
    add_end(arena, &contour, &ends[1], to, from, ROLL_TOP);
    contour_add(
        arena, &contour,
        segment_make(end_point(&ends[1], from), end_point(&ends[0], from), 0, ROLL_SEAM_START));
    return contour;
}

static bool ends_stay_apart(const End ends[2])
{
    enum {
        LOOKS = 72
    };
    for (int i = 0; i < LOOKS && (ends[0].cut.up || ends[1].cut.up); i++) {
        double round = 2 * M_PI * i / LOOKS, foot = end_up(&ends[0], round),
               top = end_up(&ends[1], round);
        const Roll *roll = ends[0].roll;
        if (!(top - foot > 0.1) || roll->radius - roll->taper * foot <= 0 ||
            roll->radius - roll->taper * top <= 0)
            return false;
    }
    return true;
}

static void add_datums(Cutting *work, const End ends[2])
{
    Vec2 corners[] = {end_point(&ends[0], 0), end_point(&ends[0], 2 * M_PI),
                      end_point(&ends[1], 2 * M_PI), end_point(&ends[1], 0)};
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        Vec2 chord = sub2(corners[(i + 1) % 4], corners[i]);
        PUSH(work->arena, &work->blank->datums, (Datum){corners[i], unit2(chord), length2(chord)});
    }
}

bool rolled_cut(Cutting *work)
{
    const Plate *plate = work->plate;
    Sheet *sheet = &work->blank->sheet;
    Roll *roll = &sheet->roll;
    double foot = plate->diameter.value,
           top = plate->shape == SHAPE_CONE ? plate->top_diameter.value : foot;
    sheet->form = SHEET_ROLLED;
    if (!roll_make(foot, top, plate->length.value, sheet->thickness, roll)) {
        error_set(work->error, false, "", "a wall of %s mm is too thick for a %s of these sizes",
                  figure(sheet->thickness, 2).text, shapes[plate->shape].word);
        return cutting_blame(work, &plate_schema, plate, "thickness");
    }
    End ends[] = {{roll, work->cuts->ends[0], 0}, {roll, work->cuts->ends[1], roll->slant}};
    if (!ends_stay_apart(ends)) {
        error_set(work->error, false, "",
                  "the cut that fits it to its joint runs through to its other end");
        return cutting_blame(work, &plate_schema, plate, "length");
    }
    cutting_add(work, development(work->arena, ends, 0), NULL);
    add_datums(work, ends);
    double spare_turn = roll->taper == 0 ? HUGE_VAL : 2 * M_PI / fabs(roll->taper) - 2 * M_PI;
    Contour overlapped = development(work->arena, ends, lesser(1, spare_turn / 3));
    profile_add(work->arena, &work->blank->overlapped, &overlapped);
    return true;
}
