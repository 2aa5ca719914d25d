#include "core/weld/import.h"

#include "core/job/edit.h"
#include "core/job/grade.h"
#include "core/job/shop.h"
#include "core/weld/bend.h"

#include <string.h>

/* In mm: bend lines this near to one line may be parts of it. */
#define IN_LINE 0.01

enum {
    MOST_PLATES = 20000,
    MOST_NOTES = 20, /* that need not be given */
    LENGTH_DECIMALS = 6,
    BULGE_DECIMALS = 9
};

/* One part on its way in, moved so that its corner is at 0,0. */
typedef struct {
    Import *import;
    Arena *arena;
    const FlatPart *part;
    Vec2 corner;
} Arrival;

static Formula number(const Arrival *arrival, double value)
{
    return (Formula){string_copy(arrival->arena, figure(value, LENGTH_DECIMALS).text), value};
}

static Path path_of(const Arrival *arrival, const Contour *contour)
{
    Path path = {0};
    EACH (const Segment, segment, &contour->segments) {
        Vec2 from = sub2(segment->from, arrival->corner);
        /* Its ends would be one point once they are rounded. */
        if (distance2(segment->from, segment->to) < 10 * SAME_POINT)
            continue;
        PUSH(arrival->arena, &path,
             (Step){STEP_POINT, number(arrival, from.x), number(arrival, from.y)});
        if (segment->sweep != 0)
            PUSH(arrival->arena, &path,
                 (Step){STEP_BULGE,
                        {string_copy(arrival->arena,
                                     figure(tan(segment->sweep / 4), BULGE_DECIMALS).text)}});
    }
    return path;
}

static bool is_rectangle(const Contour *contour)
{
    Vec2 size = box2_size(contour->bounds);
    return fabs(fabs(contour_area(contour)) - size.x * size.y) < SAME_POINT * (size.x + size.y);
}

/* A disc has its 0,0 at its center. */
static void take_shape(Arrival *arrival, Plate *plate)
{
    const Contour *outline = &arrival->part->profile.items[0];
    Vec2 size = box2_size(outline->bounds);
    arrival->corner = outline->bounds.low;
    if (contour_is_circle(outline)) {
        arrival->corner = outline->segments.items[0].center;
        plate->shape = SHAPE_DISC;
        plate->diameter = number(arrival, size.x);
    } else if (is_rectangle(outline)) {
        plate->length = number(arrival, size.x);
        plate->width = number(arrival, size.y);
    } else {
        plate->shape = SHAPE_OUTLINE;
        plate->points = path_of(arrival, outline);
    }
}

static bool add_hole(const Arrival *arrival, int plate, const Contour *contour, Error *error)
{
    Hole hole = {.plate = plate, .shape = HOLE_OUTLINE, .count = {"1"}};
    if (contour_is_circle(contour)) {
        Vec2 center = sub2(contour->segments.items[0].center, arrival->corner);
        hole.shape = HOLE_ROUND;
        hole.x = number(arrival, center.x);
        hole.y = number(arrival, center.y);
        hole.diameter = number(arrival, 2 * contour->segments.items[0].radius);
    } else {
        hole.points = path_of(arrival, contour);
    }
    return edit_add_like(arrival->import->job, &hole_schema, &hole, arrival->import->line, error) !=
           NULL;
}

typedef LIST(BendLine) BendLines;

static double aside_of(const BendLine *line, Vec2 point)
{
    return cross2(unit2(sub2(line->to, line->from)), sub2(point, line->from));
}

/* Whether the outline parts a line between these two distances along it. */
static bool is_parted(const Arrival *arrival, Vec2 origin, Vec2 along, double from, double to)
{
    Crossings crossings = {0};
    profile_cross(arrival->arena, &(Profile){arrival->part->profile.items, 1}, origin, along,
                  &crossings);
    EACH (const Crossing, crossing, &crossings)
        if (crossing->distance > from - IN_LINE && crossing->distance < to + IN_LINE)
            return true;
    return false;
}

/* A drawing may break one bend's line where it crosses a hole; two tabs in line are two bends. */
static bool joins_on(const Arrival *arrival, BendLine *line, const BendLine *other)
{
    Vec2 along = unit2(sub2(line->to, line->from));
    double length = distance2(line->from, line->to), a = dot2(along, sub2(other->from, line->from)),
           b = dot2(along, sub2(other->to, line->from));
    bool in_line =
        fabs(aside_of(line, other->from)) < IN_LINE && fabs(aside_of(line, other->to)) < IN_LINE;
    bool alike = line->down == other->down && !(fabs(line->angle - other->angle) > 0) &&
                 !(fabs(line->radius - other->radius) > 0);
    if (!in_line || !alike ||
        is_parted(arrival, line->from, along, lesser(length, greater(a, b)),
                  greater(0, lesser(a, b))))
        return false;
    line->to = step2(line->from, along, greater(length, greater(a, b)));
    line->from = step2(line->from, along, lesser(0, lesser(a, b)));
    return true;
}

/* The bend nearest the part's middle comes first, with the middle on its right, so that the
 * middle is the leg that stays flat. */
static BendLines bends_in_order(const Arrival *arrival)
{
    const FlatPart *part = arrival->part;
    Vec2 middle = box2_center(part->profile.items[0].bounds);
    BendLines lines = {0};
    EACH (const BendLine, line, &part->bends) {
        bool joined = false;
        EACH (BendLine, earlier, &lines)
            joined = joined || joins_on(arrival, earlier, line);
        if (!joined)
            PUSH(arrival->arena, &lines, *line);
    }
    EACH (BendLine, line, &lines) {
        BendLine turned = *line;
        if (aside_of(line, middle) > 0)
            turned.from = line->to, turned.to = line->from;
        bool nearer =
            fabs(aside_of(&turned, middle)) < fabs(aside_of(lines.items, middle)) - SAME_POINT;
        *line = lines.items[0];
        *(nearer ? lines.items : line) = turned;
    }
    return lines;
}

static bool add_bend(const Arrival *arrival, int plate, const BendLine *line, Error *error)
{
    const Import *import = arrival->import;
    Vec2 from = sub2(line->from, arrival->corner), to = sub2(line->to, arrival->corner);
    Bend bend = {.plate = plate,
                 .by = BY_POINTS,
                 .edge = NO_EDGE,
                 .way = line->down ? BEND_DOWN : BEND_UP,
                 .x1 = number(arrival, from.x),
                 .y1 = number(arrival, from.y),
                 .x2 = number(arrival, to.x),
                 .y2 = number(arrival, to.y),
                 .angle = isnan(line->angle) ? (Formula){import->bend_angle}
                                             : number(arrival, line->angle),
                 .radius = line->radius > 0 ? number(arrival, line->radius)
                                            : (Formula){import->bend_radius}};
    return edit_add_like(import->job, &bend_schema, &bend, import->line, error) != NULL;
}

static void note(Import *import, const char *text)
{
    EACH (const char *, known, &import->notes)
        if (string_equal(*known, text))
            return;
    PUSH(import->job->arena, &import->notes, text);
}

static bool find_material(const Arrival *arrival, int *id, Error *error)
{
    Import *import = arrival->import;
    const char *grade = arrival->part->grade;
    const Material *material = job_record(import->shop, &material_schema, import->material);
    if (!material && !grade)
        material = shelf_at(job_shelf(import->shop, &material_schema), 0);
    material = material
                   ? material
                   : job_keyed(import->shop, &material_schema, string_lower(arrival->arena, grade));
    const GradeFamily *family = material ? NULL : grade_family(grade);
    family = family || material || !import->all_steel ? family : grade_family("steel");
    if (family) {
        Material model = {.name = string_copy(import->shop->arena, grade),
                          .density = number(arrival, family->density),
                          .family = family->family};
        material = edit_add_like(import->shop, &material_schema, &model, import->line, error);
        note(import, string_printf(arrival->arena,
                                   "The shop had no material %s; it was added as %s, of %s kg/m3.",
                                   grade, family->name, model.density.text));
    } else if (!material) {
        error_set(error, false, "material",
                  "the shop has no material \"%s\", and its name does not tell what it weighs; add "
                  "it first, or name one with material=",
                  grade);
    }
    *id = material ? material->record.id : 0;
    return material != NULL;
}

/* Numbered in brackets, so as not to take a mark that a later part bears. */
static const char *free_name(const Arrival *arrival, const char *stem)
{
    Map *numbers = &arrival->import->numbers;
    const char *key = string_lower(arrival->arena, stem);
    int number = MAX(map_get(numbers, key), 1);
    const char *name = stem;
    while (job_keyed(arrival->import->job, &plate_schema, string_lower(arrival->arena, name)))
        name = string_printf(arrival->arena, "%s (%d)", stem, ++number);
    map_put(arrival->arena, numbers, key, number);
    return name;
}

static bool add_plate(const Arrival *arrival, const Plate *model, const BendLines *bends,
                      Error *error)
{
    Import *import = arrival->import;
    const Record *plate = edit_add_like(import->job, &plate_schema, model, import->line, error);
    if (!plate)
        return false;
    import->first_plate = import->plates++ ? import->first_plate : plate->id;
    for (size_t i = 1; i < arrival->part->profile.count; i++)
        if (!add_hole(arrival, plate->id, &arrival->part->profile.items[i], error))
            return false;
    EACH (const BendLine, line, bends)
        if (!add_bend(arrival, plate->id, line, error))
            return false;
    return true;
}

static bool import_part(Import *import, const FlatPart *part, const char *unmarked, Error *error)
{
    Arrival arrival = {import, import->job->arena, part};
    Plate model = {.thickness = import->thickness ? (Formula){import->thickness}
                                                  : number(&arrival, part->thickness)};
    const char *stem = string_trim(arrival.arena, part->mark ? part->mark : unmarked);
    if (!import->thickness && isnan(part->thickness))
        return FAIL_AT(
            error, "thickness",
            "thickness: the file does not say how thick its parts are; give it, as thickness=10");
    if (strlen(stem) + strlen(" (20000)") > LONGEST_NAME ||
        (part->grade && strlen(part->grade) > LONGEST_NAME))
        return FAIL(error, "its name or material is too long");
    if (!find_material(&arrival, &model.material, error))
        return false;
    take_shape(&arrival, &model);
    BendLines bends = import->with_bends ? bends_in_order(&arrival) : (BendLines){0};
    EACH (const BendLine, line, &bends)
        if (isnan(line->angle))
            note(import,
                 string_printf(
                     arrival.arena,
                     "The file gives no angle for its bends; they were taken as %s degrees.",
                     import->bend_angle));
    for (int i = 0; i < part->quantity; i++) {
        model.name = free_name(&arrival, stem);
        if (i == 0 && model.name != stem && import->notes.count < MOST_NOTES)
            note(import,
                 string_printf(arrival.arena, "There was a plate %s already, so the new one is %s.",
                               stem, model.name));
        if (!add_plate(&arrival, &model, &bends, error))
            return false;
    }
    return true;
}

bool import_parts(Import *import, const FlatParts *parts, Error *error)
{
    double plates = 0, holes = 0;
    EACH (const FlatPart, part, parts) {
        plates += part->quantity;
        holes += (double)part->quantity * (double)(part->profile.count - 1);
    }
    if (plates > MOST_PLATES || holes > 10.0 * MOST_PLATES)
        return FAIL(error, "it asks for %.0f plates with %.0f holes; one file may bring %d and %d",
                    plates, holes, MOST_PLATES, 10 * MOST_PLATES);
    for (size_t i = 0; i < parts->count; i++) {
        const FlatPart *part = &parts->items[i];
        const char *unmarked =
            parts->count == 1 ? import->name
                              : string_printf(import->job->arena, "%s %zu", import->name, i + 1);
        if (import_part(import, part, unmarked, error))
            continue;
        if (part->line)
            error_prefix(error, "line %d", part->line);
        return false;
    }
    return true;
}
