#include "core/weld/section.h"

#include "core/weld/groove_section.h"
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

static SectionPlate section_plate(Sketch *sketch, const Member *member)
{
    return (SectionPlate){member->piece.height,
                          string_printf(sketch->arena, "%d", member_id(member))};
}

void section_of_groove(Sketch *sketch, const Link *link, Display display)
{
    const Joint *joint = link->joint;
    const Groove *groove = link->groove;
    const Seam *weld = link->welds.count ? link->welds.items : NULL;
    bool single = groove->side == SIDE_SINGLE;
    bool swapped =
        joint->type == JOINT_LAP
            ? single && groove->on == ON_ONTO_EDGE
            : !joint_is_butt(joint) && joint->type != JOINT_OPEN_CORNER && weld && !weld->own_edge;
    GrooveSection section = {joint_is_butt(joint) ? JOINT_BUTT : joint->type,
                             groove->type,
                             groove->side,
                             single && weld && weld->form == SEAM_INSIDE,
                             link->shape,
                             joint->gap.value,
                             section_plate(sketch, swapped ? link->onto : link->plate),
                             section_plate(sketch, swapped ? link->plate : link->onto)};
    groove_section_draw(sketch, &section);
    sketch->title = groove_title(sketch, link, display);
}
