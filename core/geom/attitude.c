#include "core/geom/attitude.h"

#define UPRIGHT 1e-9

Quaternion attitude_quaternion(const Frame *frame)
{
    Vec3 x = frame->x, y = frame->y, z = frame->z;
    /* Each row is the answer times one of its own parts. The largest part loses least. */
    const double rows[4][4] = {{1 + x.x + y.y + z.z, y.z - z.y, z.x - x.z, x.y - y.x},
                               {y.z - z.y, 1 + x.x - y.y - z.z, x.y + y.x, z.x + x.z},
                               {z.x - x.z, x.y + y.x, 1 - x.x + y.y - z.z, y.z + z.y},
                               {x.y - y.x, z.x + x.z, y.z + z.y, 1 - x.x - y.y + z.z}};
    int best = 0;
    for (int i = 1; i < 4; i++)
        best = rows[i][i] > rows[best][best] ? i : best;
    const double *row = rows[best];
    double scale = (row[0] < 0 ? -0.5 : 0.5) / sqrt(row[best]);
    return (Quaternion){row[0] * scale, scale3(vec3(row[1], row[2], row[3]), scale)};
}

Euler attitude_euler(const Frame *frame)
{
    double level = length2(flat(frame->x));
    double a = level > UPRIGHT ? atan2(frame->x.y, frame->x.x) : 0;
    /* Measured from the Y that `a` gives, `c` makes good whatever `a` is unsure of. */
    Vec3 new_y = vec3(-sin(a), cos(a), 0);
    return (Euler){degrees(a), degrees(atan2(-frame->x.z, level)),
                   degrees(atan2(-dot3(frame->z, new_y), dot3(frame->y, new_y)))};
}

/* In the coordinates of `from`. */
static Quaternion turn_between(const Frame *from, const Frame *to)
{
    Frame back = frame_inverse(from), turn = frame_compose(&back, to);
    return attitude_quaternion(&turn);
}

static double angle_of(Quaternion turn)
{
    return 2 * atan2(length3(turn.v), turn.w);
}

double attitude_angle(const Frame *from, const Frame *to)
{
    return angle_of(turn_between(from, to));
}

Frame attitude_between(const Frame *from, const Frame *to, double share)
{
    Quaternion turn = turn_between(from, to);
    Frame frame =
        attitude_turned(from, frame_direction(from, unit3(turn.v)), share * angle_of(turn));
    frame.origin = between3(from->origin, to->origin, share);
    return frame;
}

Frame attitude_turned(const Frame *frame, Vec3 axis, double angle)
{
    Frame turn = frame_rotation(axis, angle), turned = frame_compose(&turn, frame);
    turned.origin = frame->origin;
    return turned;
}
