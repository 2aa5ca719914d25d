#include "core/weld/groove_section.h"

#include "core/weld/cavity.h"

/* A groove is worked out for a level plate whose edge stands at x = 0, with its faces at y = 0 and
 * y = thickness. The plate lies toward +x; what it is joined to lies beyond the gap, toward -x. */
typedef struct {
    Sketch *sketch;
    const GrooveSection *of;
    double thickness, gap, stub;
    bool both_sides;
    bool upright; /* x and y change places on the paper */
} Pen;

static bool stands(const GrooveSection *section)
{
    return section->joint != JOINT_BUTT && section->joint != JOINT_LAP &&
           section->joint != JOINT_OPEN_CORNER;
}

static Pen pen_for(Sketch *sketch, const GrooveSection *section)
{
    const GrooveShape *shape = &section->shape;
    double stub =
        greater(0.6 * shape->thickness, section->type == GROOVE_FILLET ? 1.6 * shape->size : 0);
    return (Pen){sketch,         section, shape->thickness,
                 section->gap,   stub,    section->side == SIDE_DOUBLE,
                 stands(section)};
}

static Vec2 on_paper(const Pen *pen, Vec2 point)
{
    return pen->upright ? vec2(point.y, point.x) : point;
}

static void draw(const Pen *pen, const Polygon *points, Fill fill)
{
    Polygon placed = {0};
    EACH (const Vec2, point, points)
        PUSH(pen->sketch->arena, &placed, on_paper(pen, *point));
    sketch_area(pen->sketch, placed.items, placed.count, fill);
}

static void label_at(const Pen *pen, const char *text, Vec2 at, Vec2 away)
{
    if (text)
        sketch_label(pen->sketch,
                     (SketchLabel){on_paper(pen, at), on_paper(pen, away), text, INK_LABEL});
}

/* A single weld is drawn on the upper face. */
static bool lies_inside(const Pen *pen, bool below)
{
    return pen->of->joint == JOINT_CLOSED_CORNER ? below != pen->of->inside : pen->upright;
}

static Cavity cavity_on(const Pen *pen, bool below)
{
    const GrooveSection *of = pen->of;
    Cavity cavity = cavity_of_groove(of->type, &of->shape, of->gap, pen->both_sides);
    return lies_inside(pen, below) ? cavity_inside(cavity, of->type) : cavity;
}

/* One of the four walls: on either side of the gap, and at either face. */
typedef struct {
    bool beyond, below;
} Wall;

static Vec2 wall_point(const Pen *pen, Wall wall, double height)
{
    Cavity cavity = cavity_on(pen, wall.below);
    double x = cavity.walls > wall.beyond ? cavity_setback(&cavity, height) : 0,
           sunk = cavity.depth - height;
    return vec2(wall.beyond ? -pen->gap - x : x, wall.below ? sunk : pen->thickness - sunk);
}

static Vec2 wall_lip(const Pen *pen, Wall wall)
{
    return wall_point(pen, wall, cavity_on(pen, wall.below).depth);
}

/* From the root out to the face, or `inward`. */
static void add_wall(const Pen *pen, Polygon *points, Wall wall, bool inward)
{
    enum {
        ARC_STEPS = 6
    };
    Cavity cavity = cavity_on(pen, wall.below);
    double heights[ARC_STEPS + 3] = {0};
    size_t count = 1;
    for (int i = 0; cavity.walls > wall.beyond && i <= ARC_STEPS; i++) {
        double height =
            cavity.floor + cavity.radius * (1 - cos((M_PI / 2 - cavity.slope) * i / ARC_STEPS));
        if (height > heights[count - 1] && height < cavity.depth)
            heights[count++] = height;
    }
    heights[count++] = cavity.depth;
    for (size_t i = 0; i < count; i++)
        PUSH(pen->sketch->arena, points,
             wall_point(pen, wall, heights[inward ? count - 1 - i : i]));
}

/* Its prepared edge, from the lower face to the upper. */
static Polygon edge_of(const Pen *pen, bool beyond)
{
    Polygon points = {0};
    if (pen->both_sides)
        add_wall(pen, &points, (Wall){beyond, true}, true);
    else
        PUSH(pen->sketch->arena, &points, vec2(beyond ? -pen->gap : 0, 0));
    add_wall(pen, &points, (Wall){beyond, false}, false);
    return points;
}

static void draw_edge_plate(const Pen *pen, const SectionPlate *plate, bool beyond)
{
    Polygon points = edge_of(pen, beyond);
    double way = beyond ? -1 : 1,
           far = way * (greater(way * points.items[0].x, way * LAST(&points).x) + pen->stub);
    PUSH(pen->sketch->arena, &points, vec2(far, pen->thickness));
    PUSH(pen->sketch->arena, &points, vec2(far, 0));
    draw(pen, &points, FILL_NONE);
    label_at(pen, plate->label, vec2(far - way * pen->stub / 3, pen->thickness / 2), vec2(0, 0));
}

/* The plate beyond the gap of a tee or a closed corner, less what its walls take. */
static void draw_face_plate(const Pen *pen)
{
    Arena *arena = pen->sketch->arena;
    Polygon edge = edge_of(pen, true), points = {0};
    double face = -pen->gap, back = face - pen->of->other.thickness,
           low = lies_inside(pen, true) ? -pen->stub : 0,
           high = pen->thickness + (lies_inside(pen, false) ? pen->stub : 0);
    PUSH(arena, &points, vec2(back, low));
    if (low < 0) {
        PUSH(arena, &points, vec2(face, low));
        PUSH(arena, &points, vec2(face, 0));
    }
    EACH (const Vec2, point, &edge)
        PUSH(arena, &points, *point);
    if (high > pen->thickness) {
        PUSH(arena, &points, vec2(face, pen->thickness));
        PUSH(arena, &points, vec2(face, high));
    }
    PUSH(arena, &points, vec2(back, high));
    draw(pen, &points, FILL_NONE);
    bool hollowed = LAST(&edge).x < face;
    label_at(pen, pen->of->other.label,
             vec2((face + back) / 2, hollowed ? low / 2 : (low + high) / 2), vec2(0, 0));
}

static void draw_box(const Pen *pen, const SectionPlate *plate, Box2 box)
{
    Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    draw(pen, &(Polygon){corners, COUNT_OF(corners)}, FILL_NONE);
    label_at(pen, plate->label, box2_center(box), vec2(0, 0));
}

static void draw_triangle(const Pen *pen, Vec2 corner, Vec2 legs)
{
    Vec2 corners[] = {corner, {corner.x + legs.x, corner.y}, {corner.x, corner.y + legs.y}};
    draw(pen, &(Polygon){corners, COUNT_OF(corners)}, FILL_WELD);
}

static void add_metal(const Pen *pen, Polygon *metal, bool below)
{
    add_wall(pen, metal, (Wall){below, below}, false);
    /* A square groove without a gap still shows how deep it is melted. */
    if (pen->of->type == GROOVE_I && pen->gap == 0)
        LAST(metal).x += pen->of->shape.size / 4;
    add_wall(pen, metal, (Wall){!below, below}, true);
}

static void draw_metal(const Pen *pen)
{
    double size = pen->of->shape.size;
    bool welds_meet = pen->both_sides && size > pen->thickness / 2 - SAME_POINT;
    Polygon metal = {0};
    for (int below = 0; below <= pen->both_sides; below++) {
        if (pen->of->type == GROOVE_FILLET) {
            draw_triangle(pen, vec2(-pen->gap, below ? 0 : pen->thickness),
                          vec2(size, below ? -size : size));
            continue;
        }
        add_metal(pen, &metal, below);
        if (below || !welds_meet) {
            draw(pen, &metal, FILL_WELD);
            metal.count = 0;
        }
    }
}

static void draw_open_corner(const Pen *pen)
{
    const GrooveSection *of = pen->of;
    double other = of->other.thickness, plate = of->plate.thickness, leg = of->shape.size,
           most = of->type == GROOVE_FILLET ? leg : HUGE_VAL;
    draw_box(pen, &of->other, (Box2){{0, -other}, {pen->stub * 1.5, 0}});
    draw_box(pen, &of->plate, (Box2){{-plate, pen->gap}, {0, pen->gap + pen->stub}});
    if (pen->both_sides || of->inside)
        draw_triangle(pen, vec2(0, 0), vec2(leg, leg));
    if (pen->both_sides || !of->inside)
        draw_triangle(pen, vec2(0, pen->gap),
                      vec2(-lesser(plate, most), -pen->gap - lesser(other, most)));
}

/* A groove is cut under the edge, so its wall opens toward the other plate. */
static void draw_lap_metal(const Pen *pen, Vec2 foot, Vec2 way)
{
    const GrooveSection *of = pen->of;
    if (of->type == GROOVE_FILLET) {
        draw_triangle(pen, foot, vec2(-way.x * of->shape.size, way.y * of->shape.size));
        return;
    }
    Pen one_face = *pen;
    Polygon metal = {0};
    one_face.both_sides = false;
    add_wall(&one_face, &metal, (Wall){0}, false);
    EACH (Vec2, point, &metal)
        *point = vec2(foot.x + way.x * point->x, foot.y + way.y * (pen->thickness - point->y));
    PUSH(pen->sketch->arena, &metal, foot);
    draw(pen, &metal, FILL_WELD);
}

static void draw_lap(const Pen *pen)
{
    const GrooveSection *of = pen->of;
    Cavity cavity = cavity_of_groove(of->type, &of->shape, 0, false);
    double lap = pen->stub + cavity_setback(&cavity, cavity.depth), floor = -pen->gap;
    draw_box(pen, &of->plate, (Box2){{0, 0}, {2 * lap, of->plate.thickness}});
    draw_box(pen, &of->other,
             (Box2){{-lap, floor - of->other.thickness}, {pen->both_sides ? lap : 2 * lap, floor}});
    draw_lap_metal(pen, vec2(0, floor), vec2(1, 1));
    if (pen->both_sides)
        draw_lap_metal(pen, vec2(lap, 0), vec2(-1, -1));
}

void groove_section_draw(Sketch *sketch, const GrooveSection *section)
{
    Pen pen = pen_for(sketch, section);
    if (section->joint == JOINT_LAP) {
        draw_lap(&pen);
    } else if (section->joint == JOINT_OPEN_CORNER) {
        draw_open_corner(&pen);
    } else {
        draw_edge_plate(&pen, &section->plate, false);
        if (pen.upright)
            draw_face_plate(&pen);
        else
            draw_edge_plate(&pen, &section->other, true);
        draw_metal(&pen);
    }
}

static const char *named(const Pen *pen, const char *name, double length, Display display)
{
    return string_printf(pen->sketch->arena, "%s%s", name,
                         figure_shown(length, UNIT_LENGTH, display).text);
}

static void measure_walls(const Pen *pen, Display display)
{
    const GrooveShape *shape = &pen->of->shape;
    Cavity cavity = cavity_on(pen, false);
    Vec2 mouth = between2(wall_lip(pen, (Wall){0}), wall_lip(pen, (Wall){.beyond = true}), 0.5);
    Text angle = {.arena = pen->sketch->arena};
    text_printf(&angle, "%s%s deg", pen->of->type == GROOVE_U ? "2 x " : "",
                figure(shape->angle, 1).text);
    if (cavity.radius > 0)
        text_add(&angle, named(pen, ", R", cavity.radius, display));
    label_at(pen, text_string(&angle), mouth, vec2(0, 1));
    if (shape->root_face <= 0)
        return;
    double from = pen->both_sides ? (pen->thickness - shape->root_face) / 2 : 0;
    sketch_dimension(pen->sketch, (SketchDimension){!pen->upright, from, from + shape->root_face,
                                                    named(pen, "", shape->root_face, display)});
}

void groove_section_measure(Sketch *sketch, const GrooveSection *section, Display display)
{
    Pen pen = pen_for(sketch, section);
    if (section->joint == JOINT_OPEN_CORNER) {
        sketch_dimension(sketch, (SketchDimension){false, -pen.thickness, 0,
                                                   named(&pen, "", pen.thickness, display)});
        return;
    }
    if (groove_is_prepared(section->type) && section->joint != JOINT_LAP)
        measure_walls(&pen, display);
    if (section->type == GROOVE_FILLET && pen.upright)
        sketch_dimension(sketch, (SketchDimension){true, 0, section->shape.size,
                                                   named(&pen, "", section->shape.size, display)});
    if (pen.gap > 0)
        sketch_dimension(
            sketch, (SketchDimension){pen.upright, -pen.gap, 0, named(&pen, "", pen.gap, display)});
    sketch_dimension(sketch, (SketchDimension){!pen.upright, 0, pen.thickness,
                                               named(&pen, "", pen.thickness, display)});
}
