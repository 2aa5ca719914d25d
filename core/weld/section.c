#include "core/weld/section.h"

#include "core/weld/links.h"
#include "core/weld/seat.h"

static const char *length_text(Sketch *sketch, double length, Display display)
{
    return string_copy(sketch->arena, figure_shown(length, UNIT_LENGTH, display).text);
}

static void label_plate(Sketch *sketch, const Member *member, Vec2 at)
{
    sketch_label(sketch,
                 (SketchLabel){at, .text = string_printf(sketch->arena, "%d", member_id(member)),
                               INK_LABEL});
}

static void draw_slab(Sketch *sketch, const Member *member, Seat seat, double depth,
                      double thickness)
{
    Vec2 far = step2(seat.corner, seat.across, thickness);
    Vec2 corners[] = {seat.corner, far, step2(far, seat.rise, depth),
                      step2(seat.corner, seat.rise, depth)};
    sketch_area(sketch, corners, COUNT_OF(corners), FILL_NONE);
    label_plate(sketch, member, step2(between2(seat.corner, far, 0.5), seat.rise, 0.7 * depth));
}

/* The joint with round numbers for its sizes. */
static Joint diagram_of(const Link *link, Grip *onto, Grip *plate)
{
    Joint joint = *link->joint;
    double share = seat_center_line(&joint, onto) / onto->depth;
    int thicker = ORDER(plate->thickness, onto->thickness);
    bool butt = joint.type == JOINT_BUTT;
    *onto = (Grip){.depth = butt ? 10 : 16, .thickness = butt && thicker < 0 ? 4 : 2};
    *plate = (Grip){.depth = butt || joint.type == JOINT_LAP ? 10 : 7,
                    .thickness = butt && thicker > 0 ? 4 : 2};
    joint.center_line = (Formula){"", share == 0 ? 0 : round(onto->depth * CLAMP(share, 0.3, 0.8))};
    joint.lap.value = joint.lap.value > 0 ? 5 : 0;
    joint.gap.value = joint.gap.value > 0 ? 1 : 0;
    return joint;
}

void section_of_joint(Sketch *sketch, const Link *link, Display display)
{
    const Joint *real = link->joint;
    Fitting fitting = link_fitting(link);
    Grip onto = fitting.onto_grip, plate = fitting.plate_grip;
    double center_line = seat_center_line(real, &onto);
    Joint joint = diagram_of(link, &onto, &plate);
    draw_slab(sketch, link->onto, (Seat){{0, 0}, {1, 0}, {0, -1}}, onto.depth, onto.thickness);
    draw_slab(sketch, link->plate, seat_section(&joint, &onto, &plate), plate.depth,
              plate.thickness);
    if (real->type == JOINT_TEE)
        sketch_dimension(sketch, (SketchDimension){false, 0, joint.center_line.value,
                                                   length_text(sketch, center_line, display)});
    else if (real->lap.text)
        sketch_dimension(sketch, (SketchDimension){false, 0, joint.lap.value,
                                                   length_text(sketch, real->lap.value, display)});
    sketch->title = string_printf(sketch->arena, "along edge %s of %d, %s face up",
                                  letter_text(real->onto_edge).text, member_id(link->onto),
                                  faces[real->face].word);
}

/* A groove is worked out for a level plate whose edge stands at x = 0, with its faces at y = 0 and
 * y = thickness. The plate lies toward +x; what it is joined to lies beyond the gap, toward -x. */
typedef struct {
    Sketch *sketch;
    const Link *link;
    GrooveType type;
    double thickness, gap, stub;
    bool both_sides;
    Vec2 x, y; /* how that lies on the paper */
} Section;

static void draw(const Section *section, const Polygon *points, Fill fill)
{
    Polygon placed = {0};
    EACH (const Vec2, point, points)
        PUSH(section->sketch->arena, &placed,
             step2(scale2(section->x, point->x), section->y, point->y));
    sketch_area(section->sketch, placed.items, placed.count, fill);
}

static void label_at(const Section *section, const Member *member, double x, double y)
{
    label_plate(section->sketch, member, step2(scale2(section->x, x), section->y, y));
}

/* The prepared wall from the root up to the top face. */
static Polygon wall_of(const Section *section, bool prepared)
{
    enum {
        ARC_STEPS = 6
    };
    Arena *arena = section->sketch->arena;
    const GrooveShape *shape = &section->link->shape;
    double top = section->thickness,
           root = top - lesser(shape->size, section->both_sides ? top / 2 : top);
    Polygon wall = {0};
    PUSH(arena, &wall, vec2(0, root));
    if (prepared && !isnan(shape->angle)) {
        double slope = radians(section->type == GROOVE_V ? shape->angle / 2 : shape->angle);
        double floor =
            greater(root, section->both_sides ? (top + shape->root_face) / 2 : shape->root_face);
        double radius = isnan(shape->radius) ? 0 : shape->radius;
        for (int i = 0; i <= (radius > 0 ? ARC_STEPS : 0); i++) {
            double turn = (M_PI / 2 - slope) * i / ARC_STEPS;
            if (floor + radius * (1 - cos(turn)) < top)
                PUSH(arena, &wall, vec2(radius * sin(turn), floor + radius * (1 - cos(turn))));
        }
        PUSH(arena, &wall, vec2(LAST(&wall).x + (top - LAST(&wall).y) * tan(slope), top));
    } else {
        PUSH(arena, &wall, vec2(0, top));
    }
    return wall;
}

/* Adds a wall, forward or back, as it is on either side of the gap and at either face. */
static void add_wall(const Section *section, Polygon *points, const Polygon *wall, bool backward,
                     bool beyond, bool below)
{
    for (size_t i = 0; i < wall->count; i++) {
        Vec2 point = wall->items[backward ? wall->count - 1 - i : i];
        PUSH(section->sketch->arena, points,
             vec2(beyond ? -section->gap - point.x : point.x,
                  below ? section->thickness - point.y : point.y));
    }
}

static void draw_edge_plate(const Section *section, const Member *member, const Polygon *wall,
                            bool beyond)
{
    Polygon points = {0}, rest = {0};
    double far = LAST(wall).x + section->stub;
    PUSH(section->sketch->arena, &rest, vec2(far, section->thickness));
    PUSH(section->sketch->arena, &rest, vec2(far, 0));
    add_wall(section, &points, wall, false, beyond, false);
    add_wall(section, &points, &rest, false, beyond, false);
    if (section->both_sides)
        add_wall(section, &points, wall, true, beyond, true);
    else
        PUSH(section->sketch->arena, &points, vec2(beyond ? -section->gap : 0, 0));
    draw(section, &points, FILL_NONE);
    label_at(section, member,
             beyond ? -section->gap - far + section->stub / 3 : far - section->stub / 3,
             section->thickness / 2);
}

static void draw_box(const Section *section, const Member *member, Box2 box)
{
    Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    draw(section, &(Polygon){corners, COUNT_OF(corners)}, FILL_NONE);
    label_at(section, member, box2_center(box).x, box2_center(box).y);
}

static void draw_triangle(const Section *section, Vec2 corner, Vec2 legs)
{
    Vec2 corners[] = {corner, {corner.x + legs.x, corner.y}, {corner.x, corner.y + legs.y}};
    draw(section, &(Polygon){corners, COUNT_OF(corners)}, FILL_WELD);
}

static void draw_metal(const Section *section, const Polygon *wall, const Polygon *other_wall)
{
    double leg = section->link->shape.size;
    for (int below = 0; below <= section->both_sides; below++) {
        Polygon metal = {0};
        if (section->type == GROOVE_FILLET) {
            draw_triangle(section, vec2(-section->gap, below ? 0 : section->thickness),
                          vec2(leg, below ? -leg : leg));
            continue;
        }
        add_wall(section, &metal, wall, false, false, below);
        /* A square groove without a gap still shows how deep it is melted. */
        if (section->type == GROOVE_I && section->gap == 0 && metal.count > 1)
            metal.items[1].x += leg / 4;
        add_wall(section, &metal, other_wall, true, true, below);
        draw(section, &metal, FILL_WELD);
    }
}

static void draw_butt(const Section *section)
{
    Polygon wall = wall_of(section, true),
            other = wall_of(section, section->type == GROOVE_V || section->type == GROOVE_U);
    draw_edge_plate(section, section->link->plate, &wall, false);
    draw_edge_plate(section, section->link->onto, &other, true);
    draw_metal(section, &wall, &other);
}

/* The plate beyond the gap, with its face toward it from `low` to `high`, less what the wall takes.
 */
static void draw_face_plate(const Section *section, const Member *member, const Polygon *wall,
                            double low, double high)
{
    Arena *arena = section->sketch->arena;
    double face = -section->gap, back = face - member->piece.height;
    Polygon points = {0};
    PUSH(arena, &points, vec2(face, low));
    if (section->both_sides) {
        PUSH(arena, &points, vec2(face, 0));
        add_wall(section, &points, wall, true, true, true);
    }
    add_wall(section, &points, wall, false, true, false);
    if (high > section->thickness) {
        PUSH(arena, &points, vec2(face, section->thickness));
        PUSH(arena, &points, vec2(face, high));
    }
    PUSH(arena, &points, vec2(back, high));
    PUSH(arena, &points, vec2(back, low));
    draw(section, &points, FILL_NONE);
    label_at(section, member, (face + back) / 2, LAST(wall).x > 0 ? low / 2 : (low + high) / 2);
}

/* A tee or a closed corner, turned so that the prepared plate stands upright. */
static void draw_standing(Section *section, const Member *standing, const Member *beneath)
{
    const Link *link = section->link;
    double low = -section->stub, high = section->thickness + section->stub;
    if (link->joint->type == JOINT_CLOSED_CORNER) {
        bool inside = link->welds.count && link->groove->side == SIDE_SINGLE &&
                      link->welds.items[0].form == SEAM_INSIDE;
        *(inside ? &low : &high) = inside ? 0 : section->thickness;
    }
    section->x = vec2(0, 1);
    section->y = vec2(1, 0);
    Polygon wall = wall_of(section, true),
            other = wall_of(section, section->type == GROOVE_V || section->type == GROOVE_U);
    draw_edge_plate(section, standing, &wall, false);
    draw_face_plate(section, beneath, &other, low, high);
    draw_metal(section, &wall, &other);
}

static void draw_open_corner(const Section *section)
{
    const Link *link = section->link;
    double onto = link->onto->piece.height, plate = link->plate->piece.height,
           leg = link->shape.size;
    bool double_sided = link->groove->side == SIDE_DOUBLE,
         inside = link->welds.count && link->welds.items[0].form == SEAM_INSIDE;
    bool fillet = section->type == GROOVE_FILLET;
    draw_box(section, link->onto, (Box2){{0, -onto}, {section->stub * 1.5, 0}});
    draw_box(section, link->plate,
             (Box2){{-plate, section->gap}, {0, section->gap + section->stub}});
    if (double_sided || inside)
        draw_triangle(section, vec2(0, 0), vec2(leg, leg));
    if (double_sided || !inside)
        draw_triangle(section, vec2(0, section->gap),
                      vec2(-lesser(plate, fillet ? leg : plate),
                           -section->gap - lesser(onto, fillet ? leg : onto)));
}

static void draw_lap(const Section *section)
{
    const Link *link = section->link;
    bool swapped = link->groove->side == SIDE_SINGLE && link->groove->on == ON_ONTO_EDGE;
    const Member *upper = swapped ? link->onto : link->plate,
                 *lower = swapped ? link->plate : link->onto;
    double leg = link->shape.size, lap = section->stub, floor = -section->gap;
    bool both = link->groove->side == SIDE_DOUBLE;
    double undercut =
        section->type == GROOVE_FILLET ? 0 : lesser(leg * tan(radians(link->shape.angle)), lap);
    draw_box(section, upper, (Box2){{0, 0}, {2 * lap, upper->piece.height}});
    draw_box(section, lower,
             (Box2){{-lap, floor - lower->piece.height}, {both ? lap : 2 * lap, floor}});
    draw_triangle(section, vec2(0, floor), vec2(undercut > 0 ? undercut : -leg, leg));
    if (both)
        draw_triangle(section, vec2(lap, 0), vec2(undercut > 0 ? -undercut : leg, -leg));
}

static const char *groove_title(Sketch *sketch, const Link *link, Display display)
{
    const GrooveShape *shape = &link->shape;
    Text title = {.arena = sketch->arena};
    text_printf(&title, link->groove->type == GROOVE_FILLET ? "%s, leg %s" : "%s %s deep",
                choice_label(&groove_types[link->groove->type]),
                length_text(sketch, shape->size, display));
    if (!isnan(shape->angle))
        text_printf(&title, ", %sdeg, root %s", figure(shape->angle, 1).text,
                    length_text(sketch, shape->root_face, display));
    if (!isnan(shape->radius))
        text_printf(&title, ", R%s", length_text(sketch, shape->radius, display));
    if (link->joint->gap.value > 0)
        text_printf(&title, ", gap %s", length_text(sketch, link->joint->gap.value, display));
    return text_string(&title);
}

void section_of_groove(Sketch *sketch, const Link *link, Display display)
{
    Section section = {sketch,
                       link,
                       link->groove->type,
                       link->shape.thickness,
                       link->joint->gap.value,
                       link->groove->type == GROOVE_FILLET
                           ? greater(0.6 * link->shape.thickness, 1.6 * link->shape.size)
                           : 0.6 * link->shape.thickness,
                       link->groove->side == SIDE_DOUBLE,
                       {1, 0},
                       {0, 1}};
    bool onto_stands = link->welds.count && !link->welds.items[0].own_edge;
    if (joint_is_butt(link->joint))
        draw_butt(&section);
    else if (link->joint->type == JOINT_LAP)
        draw_lap(&section);
    else if (link->joint->type == JOINT_OPEN_CORNER)
        draw_open_corner(&section);
    else
        draw_standing(&section, onto_stands ? link->onto : link->plate,
                      onto_stands ? link->plate : link->onto);
    sketch->title = groove_title(sketch, link, display);
}
