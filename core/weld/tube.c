#include "core/weld/tube.h"

#include "core/weld/seat.h"
#include "core/weld/trace.h"

enum {
    END_A = 0,
    END_C = 2,
    LOOKS = 72
};

static bool is_rolled(const Blank *blank)
{
    return blank->sheet.form == SHEET_ROLLED;
}

/* On the axis at one end, with z leading into the roll. */
static Frame end_frame(const Roll *roll, int end)
{
    return end == END_A ? FRAME_IDENTITY
                        : frame_from_axes(vec3(0, 0, roll->length), vec3(1, 0, 0), vec3(0, -1, 0));
}

/* Holds the branch by its end at `target`, spun about its own axis. */
static Frame seat_end(const Fitting *fitting, Frame target)
{
    Frame spin = frame_rotation(vec3(0, 0, 1), radians(fitting->joint->spin.value)),
          end = end_frame(&fitting->plate->sheet.roll, fitting->joint->edge);
    Frame spun = frame_compose(&target, &spin), from_end = frame_inverse(&end);
    return frame_compose(&spun, &from_end);
}

static Frame seat_butt(const Fitting *fitting)
{
    Frame end = end_frame(&fitting->onto->sheet.roll, fitting->joint->onto_edge);
    return seat_end(fitting, frame_from_axes(step3(end.origin, end.z, -fitting->joint->gap.value),
                                             end.x, scale3(end.y, -1)));
}

/* On the chosen face of a roll, `along` its axis from end A. */
static Frame wall_at(const Fitting *fitting, double along)
{
    const Roll *roll = &fitting->onto->sheet.roll;
    double round = radians(fitting->joint->around.value),
           height = fitting->joint->face == FACE_TOP ? roll->thickness : 0;
    Frame foot = roll_wall(roll, round, 0, height);
    return roll_wall(roll, round, (along - foot.origin.z) / foot.y.z, height);
}

static double center_along(const Fitting *fitting)
{
    return fitting->joint->center_line.text ? fitting->joint->center_line.value
                                            : fitting->onto->sheet.roll.length / 2;
}

/* At the center point: z out of the face, and y the way that the branch leans. */
static Frame center_point(const Fitting *fitting)
{
    const Joint *joint = fitting->joint;
    if (is_rolled(fitting->onto)) {
        Frame wall = wall_at(fitting, center_along(fitting));
        double radius = length2(flat(wall.origin)), offset = joint->shear.value,
               sunk = radius - sqrt(greater(0, radius * radius - offset * offset));
        wall.origin =
            step3(step3(wall.origin, wall.x, offset), lift(unit2(flat(wall.origin)), 0), -sunk);
        return wall;
    }
    const Grip *onto = &fitting->onto_grip;
    Vec2 line = turn2(onto->datum.along, radians(joint->angle.value));
    bool top = joint->face == FACE_TOP;
    Frame face = frame_from_axes(lift(seat_pivot(joint, onto), top ? onto->thickness : 0),
                                 lift(scale2(line, top ? 1 : -1), 0), lift(left2(line), 0));
    return frame_compose(&onto->leg, &face);
}

static Frame seat_branch(const Fitting *fitting)
{
    double lean = radians(fitting->joint->lean.value);
    Frame center = center_point(fitting), leaning = frame_rotation(vec3(1, 0, 0), -lean);
    leaning.origin = scale3(leaning.z, fitting->joint->gap.value / cos(lean));
    return seat_end(fitting, frame_compose(&center, &leaning));
}

/* A Tee on the plane that touches the wall along the line. Inside, the wall curves up to meet the
 * edge's corners, so the plate is lifted clear. */
static Frame seat_lengthwise(const Fitting *fitting)
{
    const Roll *roll = &fitting->onto->sheet.roll;
    Joint tee = *fitting->joint;
    tee.type = JOINT_TEE;
    tee.center_line = (Formula){"0"};
    if (tee.face == FACE_BOTTOM) {
        double radius =
            lesser(roll->radius, roll->radius - roll->taper * roll->slant) - roll->thickness / 2;
        double reach =
            lesser(radius, fitting->plate_grip.thickness * (tee.match == MATCH_MIDDLE ? 0.5 : 1));
        tee.gap.value += radius - sqrt(radius * radius - reach * reach);
    }
    Grip line = {{{0, 0}, {0, 1}, roll->slant},
                 0,
                 roll->thickness,
                 roll_wall(roll, radians(tee.around.value), 0, 0)};
    return seat_frame(&tee, &line, &fitting->plate_grip);
}

/* Square to the axis, with the middle of its curved edge on the wall. */
static Frame seat_crosswise(const Fitting *fitting)
{
    const Joint *joint = fitting->joint;
    const Grip *plate = &fitting->plate_grip;
    Frame wall = wall_at(fitting, center_along(fitting));
    Vec3 rise = lift(scale2(unit2(flat(wall.origin)), joint->face == FACE_TOP ? 1 : -1), 0);
    Vec3 along = scale3(cross3(rise, vec3(0, 0, 1)), joint->direction == DIRECTION_SAME ? 1 : -1);
    Vec3 start = step3(step3(wall.origin, rise, joint->gap.value - plate->datum.crown), along,
                       -plate->datum.length / 2);
    start.z +=
        plate->thickness * ((joint->direction == DIRECTION_SAME ? 0 : 1) - joint->match / 2.0);
    return seat_hold(frame_from_axes(start, along, rise), plate);
}

Frame tube_seat(const Fitting *fitting)
{
    const Joint *joint = fitting->joint;
    if (joint->type == JOINT_ON_TUBE)
        return joint->run == RUN_ALONG ? seat_lengthwise(fitting) : seat_crosswise(fitting);
    return joint->type == JOINT_TUBE_END ? seat_branch(fitting) : seat_butt(fitting);
}

Saddle saddle_of(const Fitting *fitting, const Frame *seat)
{
    Frame to_leg =
        is_rolled(fitting->onto) ? FRAME_IDENTITY : frame_inverse(&fitting->onto_grip.leg);
    return (Saddle){fitting->plate->sheet.roll,   fitting->joint->edge == END_C,
                    frame_compose(&to_leg, seat), &fitting->onto->sheet,
                    fitting->joint->face,         fitting->joint->gap.value};
}

bool saddle_is_square(const Saddle *saddle)
{
    return saddle->onto->form != SHEET_ROLLED && length2(flat(saddle->to_surface.z)) < 1e-9;
}

/* How far up the branch the line of its wall comes to `gap` off the surface. */
static bool saddle_hit(const Saddle *saddle, double round, double height, double gap, double *up)
{
    double far_end = saddle->at_top ? 0 : saddle->branch.slant, sense = saddle->at_top ? 1 : -1,
           distance;
    Frame wall = roll_wall(&saddle->branch, round, far_end, height);
    Ray ray = {frame_point(&saddle->to_surface, wall.origin),
               frame_direction(&saddle->to_surface, scale3(wall.y, sense))};
    double level = saddle->face == FACE_TOP ? saddle->onto->thickness + gap : -gap;
    bool hit = true;
    if (saddle->onto->form == SHEET_ROLLED)
        hit = roll_hit(&saddle->onto->roll, level, ray, &distance);
    else
        distance = (level - ray.origin.z) / ray.direction.z;
    *up = far_end + sense * distance;
    return hit && isfinite(distance);
}

double saddle_up(const void *shape, double round)
{
    const Saddle *saddle = shape;
    double inside, outside;
    saddle_hit(saddle, round, 0, saddle->gap, &inside);
    saddle_hit(saddle, round, saddle->branch.thickness, saddle->gap, &outside);
    return saddle->at_top ? lesser(inside, outside) : greater(inside, outside);
}

static bool check_end(int edge, const char *field, Error *error)
{
    return edge == END_A || edge == END_C ||
           FAIL_AT(error, field, "%s: the ends of a tube are A and C; %s is its seam", field,
                   letter_text(edge).text);
}

static bool check_branch(const Fitting *fitting, Error *error)
{
    if (is_rolled(fitting->onto) && fitting->joint->face != FACE_TOP)
        return FAIL_AT(error, "face", "face: a tube can stand only on the outside of another");
    Frame seat = tube_seat(fitting);
    Saddle saddle = saddle_of(fitting, &seat);
    double up;
    for (int i = 0; i < LOOKS; i++)
        if (!saddle_hit(&saddle, 2 * M_PI * i / LOOKS, saddle.branch.thickness, 0, &up))
            return FAIL_AT(error, fitting->joint->shear.value != 0 ? "shear" : "plate",
                           "the new tube reaches out past the side of the one beneath: it is too "
                           "large, or too far off center");
    return true;
}

bool tube_check(const Fitting *fitting, Error *error)
{
    const Joint *joint = fitting->joint;
    const char *name = choice_label(&joint_types[joint->type]);
    if (!joint_is_tubular(joint)) {
        return (!is_rolled(fitting->onto) && !is_rolled(fitting->plate)) ||
               FAIL_AT(error, "type",
                       "type: the %s is a tube, shell or cone, which takes a C-Tee or a C-Butt",
                       is_rolled(fitting->onto) ? "plate beneath" : "new plate");
    }
    if (joint->type != JOINT_TUBE_END && !is_rolled(fitting->onto))
        return FAIL_AT(error, "onto", "onto: a %s goes onto a tube, shell or cone", name);
    if (is_rolled(fitting->plate) == (joint->type == JOINT_ON_TUBE))
        return FAIL_AT(error, "plate", "plate: the new plate of a %s %s a tube, shell or cone",
                       name, joint->type == JOINT_ON_TUBE ? "cannot be" : "must be");
    if (joint->type == JOINT_ON_TUBE)
        return true;
    return check_end(joint->edge, "edge", error) &&
           (joint->type == JOINT_TUBE_END ? check_branch(fitting, error)
                                          : check_end(joint->onto_edge, "onto-edge", error));
}

/* A seam that runs round a roll, by the angle from its seam. */
typedef struct {
    const Fitting *fitting;
    Saddle saddle;
    Frame onto, plate;
    bool outside;
    double reach;
} Girth;

static Frame branch_wall(const Girth *girth, double round, double up)
{
    const Roll *roll = &girth->fitting->plate->sheet.roll;
    Frame wall = roll_wall(roll, round, up, girth->outside ? roll->thickness : 0);
    return frame_compose(&girth->plate, &wall);
}

static Touch touch_saddle(void *shape, double share)
{
    const Girth *girth = shape;
    const Blank *onto = girth->fitting->onto;
    const Saddle *saddle = &girth->saddle;
    double round = 2 * M_PI * share, up;
    if (!saddle_hit(saddle, round, girth->outside ? saddle->branch.thickness : 0, 0, &up))
        return (Touch){0};
    Frame wall = branch_wall(girth, round, up);
    Vec3 spot = sheet_locate(&onto->sheet, frame_local_point(&girth->onto, wall.origin));
    bool top = saddle->face == FACE_TOP;
    if (fabs(spot.z - (top ? onto->sheet.thickness : 0)) > girth->reach ||
        !profile_contains(is_rolled(onto) ? &onto->overlapped : &onto->profile, flat(spot)))
        return (Touch){0};
    Vec3 face = scale3(frame_direction(&girth->onto, sheet_tangent(&onto->sheet, flat(spot)).z),
                       top ? 1 : -1);
    return (Touch){true, SEAM_INSIDE, wall.origin,
                   bisector3(scale3(wall.z, girth->outside ? 1 : -1), face), saddle->gap};
}

static Touch touch_girth(void *shape, double share)
{
    const Girth *girth = shape;
    const Joint *joint = girth->fitting->joint;
    const Roll *own = &girth->fitting->plate->sheet.roll,
               *other = &girth->fitting->onto->sheet.roll;
    Frame rim = branch_wall(girth, 2 * M_PI * share, joint->edge == END_A ? 0 : own->slant);
    double round = roll_locate(other, frame_local_point(&girth->onto, rim.origin)).x;
    Frame wall = roll_wall(other, round, joint->onto_edge == END_A ? 0 : other->slant,
                           girth->outside ? other->thickness : 0);
    Frame other_rim = frame_compose(&girth->onto, &wall);
    if (distance3(rim.origin, other_rim.origin) >
        girth->reach + greater(own->thickness, other->thickness))
        return (Touch){0};
    return (Touch){true, SEAM_FLUSH, between3(rim.origin, other_rim.origin, 0.5),
                   scale3(bisector3(rim.z, other_rim.z), girth->outside ? 1 : -1),
                   joint->gap.value};
}

Contact tube_contact(Arena *arena, const Fitting *fitting, const Frame *onto, const Frame *plate,
                     double reach)
{
    bool butt = fitting->joint->type == JOINT_TUBE_BUTT;
    const Roll *roll = &fitting->plate->sheet.roll;
    Frame to_onto = frame_inverse(onto), seat = frame_compose(&to_onto, plate);
    Girth girth = {fitting, saddle_of(fitting, &seat), *onto, *plate, .reach = reach + SAME_POINT};
    Contact contact = {butt ? CONTACT_BUTT : CONTACT_STANDING, .gap = fitting->joint->gap.value};
    Segment rim = segment_make(roll_blank_point(roll, 0, 0), roll_blank_point(roll, 2 * M_PI, 0), 0,
                               fitting->joint->edge);
    Shares shares = sheet_divide(arena, &fitting->plate->sheet, &rim);
    for (int outside = 1; outside >= 0; outside--) {
        girth.outside = outside;
        Tracing tracing = {butt ? touch_girth : touch_saddle,
                           &girth,
                           {.on_top = outside, .own_edge = true},
                           rim.edge};
        trace_seams(arena, &tracing, &shares, &shares, &contact.seams);
    }
    seams_chain(arena, &contact.seams);
    return contact;
}
