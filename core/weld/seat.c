#include "core/weld/seat.h"

double seat_center_line(const Joint *joint, const Grip *onto)
{
    return joint->center_line.text ? joint->center_line.value : onto->depth / 2;
}

/* 0, a half or 1, from near to far. */
static double match_share(const Joint *joint)
{
    return joint->match / 2.0;
}

/* The lower corner of the edge rests at the gap, and the matched plane of the plate, carried on
 * down, meets the face on the center line. */
static Seat seat_tee(const Joint *joint, const Grip *onto, const Grip *plate)
{
    double lean = radians(joint->lean.value), thickness = plate->thickness;
    double y = joint->gap.value + greater(0, thickness * sin(lean));
    double x =
        seat_center_line(joint, onto) - match_share(joint) * thickness / cos(lean) + y * tan(lean);
    return (Seat){{x, y}, {sin(lean), cos(lean)}, {cos(lean), -sin(lean)}};
}

static Seat seat_butt(const Joint *joint, const Grip *onto, const Grip *plate)
{
    return (Seat){{-joint->gap.value, match_share(joint) * (plate->thickness - onto->thickness)},
                  {-1, 0},
                  {0, -1}};
}

static Seat seat_lap(const Joint *joint, const Grip *onto, const Grip *plate)
{
    double x = joint->match == MATCH_MIDDLE ? (onto->depth + plate->depth) / 2 : joint->lap.value;
    return (Seat){{x, joint->gap.value}, {joint->match == MATCH_FAR ? 1 : -1, 0}, {0, 1}};
}

/* Near and middle stand on the face; far stands against the edge. */
static Seat seat_corner(const Joint *joint, const Grip *onto, const Grip *plate)
{
    bool open = joint->type == JOINT_OPEN_CORNER;
    double gap = joint->gap.value, thickness = plate->thickness;
    Vec2 corner = joint->match == MATCH_FAR
                      ? vec2(-thickness - gap, -onto->thickness / (open ? 2 : 1))
                      : vec2(open ? (match_share(joint) - 1) * thickness : 0, gap);
    return (Seat){corner, {0, 1}, {1, 0}};
}

Seat seat_section(const Joint *joint, const Grip *onto, const Grip *plate)
{
    static Seat (*const seats[])(const Joint *, const Grip *,
                                 const Grip *) = {[JOINT_TEE] = seat_tee,
                                                  [JOINT_BUTT] = seat_butt,
                                                  [JOINT_LAP] = seat_lap,
                                                  [JOINT_CLOSED_CORNER] = seat_corner,
                                                  [JOINT_OPEN_CORNER] = seat_corner};
    return seats[joint->type](joint, onto, plate);
}

/* The new plate's edge on its bottom face, and the way into the plate from there. */
typedef struct {
    Vec3 start, along, rise;
} Stance;

static Vec3 reflected(Vec3 vector, Vec3 normal)
{
    return step3(vector, normal, -2 * dot3(vector, normal));
}

/* The edge is also reversed, which keeps the frame right-handed and the top face on top. */
static Stance mirrored(Stance stance, double length, Vec3 middle, Vec3 normal)
{
    Vec3 end = step3(stance.start, stance.along, length);
    return (Stance){add3(middle, reflected(sub3(end, middle), normal)),
                    scale3(reflected(stance.along, normal), -1), reflected(stance.rise, normal)};
}

static double center_line_if_any(const Joint *joint, const Grip *onto)
{
    return joint->type == JOINT_TEE || joint->type == JOINT_TUBE_END ? seat_center_line(joint, onto)
                                                                     : 0;
}

Vec2 seat_pivot(const Joint *joint, const Grip *onto)
{
    Vec2 edge = onto->datum.along;
    double shear = joint->align == FROM_END ? -joint->shear.value : joint->shear.value;
    return step2(step2(onto->datum.start, edge, joint->align / 2.0 * onto->datum.length + shear),
                 left2(edge), center_line_if_any(joint, onto));
}

Frame seat_hold(Frame seated, const Grip *plate)
{
    Frame edge = frame_from_axes(lift(plate->datum.start, 0), lift(plate->datum.along, 0),
                                 lift(left2(plate->datum.along), 0));
    Frame held = frame_compose(&plate->leg, &edge), from_edge = frame_inverse(&held);
    return frame_compose(&seated, &from_edge);
}

static Stance stance_of(const Joint *joint, const Grip *onto, const Grip *plate)
{
    Seat seat = seat_section(joint, onto, plate);
    Vec2 pivot = seat_pivot(joint, onto),
         line = turn2(onto->datum.along, radians(joint->angle.value));
    double share = joint->align / 2.0, length = plate->datum.length;
    double center_line = center_line_if_any(joint, onto);

    Vec3 in = lift(left2(line), 0), up = vec3(0, 0, joint->face == FACE_TOP ? 1 : -1);
    bool same = joint->direction == DIRECTION_SAME;
    Vec3 start = lift(step2(pivot, line, ((same ? 0 : 1) - share) * length),
                      joint->face == FACE_TOP ? onto->thickness : 0);
    Stance stance = {step3(step3(start, in, seat.corner.x - center_line), up, seat.corner.y),
                     lift(scale2(line, same ? 1 : -1), 0),
                     step3(scale3(in, seat.rise.x), up, seat.rise.y)};
    Vec3 across = step3(scale3(in, seat.across.x), up, seat.across.y);
    if (dot3(cross3(stance.along, stance.rise), across) < 0)
        stance.start = step3(stance.start, across, plate->thickness);
    return stance;
}

Frame seat_frame(const Joint *joint, const Grip *onto, const Grip *plate)
{
    Stance stance = stance_of(joint, onto, plate);
    if (joint->mirror != MIRROR_NONE) {
        Vec2 edge = onto->datum.along;
        Vec2 middle = step2(step2(onto->datum.start, edge, onto->datum.length / 2), left2(edge),
                            onto->depth / 2);
        stance = mirrored(stance, plate->datum.length, lift(middle, 0),
                          lift(joint->mirror == MIRROR_ALONG ? edge : left2(edge), 0));
    }
    Frame seated = frame_from_axes(stance.start, stance.along, stance.rise);
    return seat_hold(frame_compose(&onto->leg, &seated), plate);
}
