#include "core/geom/roll.h"

#define STRAIGHT 1e-9

static double rise_of(const Roll *roll)
{
    return sqrt(1 - roll->taper * roll->taper);
}

bool roll_make(double foot_diameter, double top_diameter, double length, double thickness,
               Roll *roll)
{
    /* The edges are cut square to the wall, so on a cone they take up some of its length. */
    double narrowing = (foot_diameter - top_diameter) / 2, slant = length, lean = 0;
    if (thickness >= length && narrowing != 0)
        return false;
    for (int i = 0; i < 60 && narrowing != 0; i++) {
        double rise = length - thickness * sin(lean);
        lean = atan2(fabs(narrowing), rise);
        slant = hypot(narrowing, rise);
    }
    *roll = (Roll){foot_diameter / 2 - thickness / 2 * cos(lean), copysign(sin(lean), narrowing),
                   slant, length, thickness};
    return lesser(foot_diameter, top_diameter) / 2 - thickness * cos(lean) > SAME_POINT;
}

Vec2 roll_blank_point(const Roll *roll, double round, double up)
{
    if (fabs(roll->taper) < STRAIGHT)
        return vec2(roll->radius * round, up);
    double apex = roll->radius / roll->taper, angle = round * roll->taper, half = sin(angle / 2);
    return vec2((apex - up) * sin(angle), 2 * apex * half * half + up * cos(angle));
}

Vec2 roll_angles(const Roll *roll, Vec2 blank_point)
{
    if (fabs(roll->taper) < STRAIGHT)
        return vec2(blank_point.x / roll->radius, blank_point.y);
    double apex = roll->radius / roll->taper, sense = copysign(1, apex),
           middle = M_PI * roll->taper;
    Vec2 ray = scale2(vec2(apex - blank_point.y, blank_point.x), sense);
    double angle = middle + remainder(atan2(ray.y, ray.x) - middle, 2 * M_PI);
    return vec2(angle / roll->taper, apex - sense * length2(ray));
}

/* Of the wall's middle at its foot. */
static double foot_height(const Roll *roll)
{
    return roll->thickness / 2 * fabs(roll->taper);
}

Frame roll_wall(const Roll *roll, double round, double up, double height)
{
    Vec2 out = vec2(cos(round), sin(round));
    Frame wall =
        frame_from_axes(lift(scale2(out, roll->radius), foot_height(roll)), lift(left2(out), 0),
                        lift(scale2(out, -roll->taper), rise_of(roll)));
    wall.origin = frame_point(&wall, vec3(0, up, height - roll->thickness / 2));
    return wall;
}

Vec3 roll_locate(const Roll *roll, Vec3 point)
{
    double round = atan2(point.y, point.x);
    round += round < 0 ? 2 * M_PI : 0;
    Frame wall = roll_wall(roll, round, 0, 0);
    Vec3 local = frame_local_point(&wall, point);
    return vec3(round, local.y, local.z);
}

bool roll_hit(const Roll *roll, double height, Ray ray, double *distance)
{
    Vec3 foot = roll_wall(roll, 0, 0, height).origin;
    double slope = -roll->taper / rise_of(roll);
    double radius = foot.x + slope * (ray.origin.z - foot.z), growth = slope * ray.direction.z;
    Vec2 from = flat(ray.origin), along = flat(ray.direction);
    double a = dot2(along, along) - growth * growth, b = dot2(from, along) - radius * growth,
           c = dot2(from, from) - radius * radius;
    double spread = b * b - a * c, root = sqrt(greater(spread, 0));
    /* Of two forms of the same root, the one that does not divide by nearly nothing. */
    *distance = b < 0 ? c / (root - b) : -(b + root) / a;
    if (spread < 0)
        *distance = -b / a;
    return spread > -1e-6 * radius * radius && isfinite(*distance);
}
