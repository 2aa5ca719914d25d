/* Points, directions and bounding boxes in two and three dimensions. All are plain values. */
#ifndef FITUP_GEOM_VECTOR_H
#define FITUP_GEOM_VECTOR_H

#include <math.h>
#include <stdbool.h>

/* Two points closer than this, in mm, are the same point. */
#define SAME_POINT 1e-6

typedef struct {
    double x, y;
} Vec2;
typedef struct {
    double x, y, z;
} Vec3;
typedef struct {
    Vec2 low, high;
} Box2;
typedef struct {
    Vec3 low, high;
} Box3;

static inline double radians(double angle)
{
    return angle * (M_PI / 180);
}
static inline double degrees(double angle)
{
    return angle * (180 / M_PI);
}

/* fmin and fmax are library calls, for the sake of NaNs that geometry never holds. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}
static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

static inline Vec2 vec2(double x, double y)
{
    return (Vec2){x, y};
}
static inline Vec2 add2(Vec2 a, Vec2 b)
{
    return vec2(a.x + b.x, a.y + b.y);
}
static inline Vec2 sub2(Vec2 a, Vec2 b)
{
    return vec2(a.x - b.x, a.y - b.y);
}
static inline Vec2 scale2(Vec2 a, double by)
{
    return vec2(a.x * by, a.y * by);
}
/* The point reached from `from` by going `far` times `along`. */
static inline Vec2 step2(Vec2 from, Vec2 along, double far)
{
    return add2(from, scale2(along, far));
}
static inline Vec2 between2(Vec2 a, Vec2 b, double share)
{
    return step2(a, sub2(b, a), share);
}
static inline double dot2(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}
static inline double cross2(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}
static inline double length2(Vec2 a)
{
    return sqrt(dot2(a, a));
}
static inline double distance2(Vec2 a, Vec2 b)
{
    return length2(sub2(a, b));
}
/* A zero vector stays zero. */
static inline Vec2 unit2(Vec2 a)
{
    double length = length2(a);
    return length > 0 ? scale2(a, 1 / length) : a;
}
static inline Vec2 left2(Vec2 a)
{
    return vec2(-a.y, a.x);
}
static inline Vec2 right2(Vec2 a)
{
    return vec2(a.y, -a.x);
}
/* Anticlockwise, in radians. */
static inline Vec2 turn2(Vec2 a, double angle)
{
    return step2(scale2(a, cos(angle)), left2(a), sin(angle));
}

static inline Vec3 vec3(double x, double y, double z)
{
    return (Vec3){x, y, z};
}
static inline Vec3 lift(Vec2 a, double z)
{
    return vec3(a.x, a.y, z);
}
static inline Vec2 flat(Vec3 a)
{
    return vec2(a.x, a.y);
}
static inline Vec3 add3(Vec3 a, Vec3 b)
{
    return vec3(a.x + b.x, a.y + b.y, a.z + b.z);
}
static inline Vec3 sub3(Vec3 a, Vec3 b)
{
    return vec3(a.x - b.x, a.y - b.y, a.z - b.z);
}
static inline Vec3 scale3(Vec3 a, double by)
{
    return vec3(a.x * by, a.y * by, a.z * by);
}
static inline Vec3 step3(Vec3 from, Vec3 along, double far)
{
    return add3(from, scale3(along, far));
}
static inline Vec3 between3(Vec3 a, Vec3 b, double share)
{
    return step3(a, sub3(b, a), share);
}
static inline double dot3(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
static inline Vec3 cross3(Vec3 a, Vec3 b)
{
    return vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}
static inline double length3(Vec3 a)
{
    return sqrt(dot3(a, a));
}
static inline double distance3(Vec3 a, Vec3 b)
{
    return length3(sub3(a, b));
}
static inline Vec3 unit3(Vec3 a)
{
    double length = length3(a);
    return length > 0 ? scale3(a, 1 / length) : a;
}
static inline Vec3 bisector3(Vec3 a, Vec3 b)
{
    return unit3(add3(a, b));
}
/* Axis 0, 1 or 2. */
static inline double component(Vec3 a, int axis)
{
    return axis == 0 ? a.x : axis == 1 ? a.y : a.z;
}

static inline Box2 box2_empty(void)
{
    return (Box2){{HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL}};
}
static inline Box2 box2_with(Box2 box, Vec2 p)
{
    return (Box2){{lesser(box.low.x, p.x), lesser(box.low.y, p.y)},
                  {greater(box.high.x, p.x), greater(box.high.y, p.y)}};
}
static inline Vec2 box2_size(Box2 box)
{
    return sub2(box.high, box.low);
}
static inline Vec2 box2_center(Box2 box)
{
    return between2(box.low, box.high, 0.5);
}

static inline Box3 box3_empty(void)
{
    return (Box3){{HUGE_VAL, HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL}};
}
static inline bool box3_is_empty(Box3 box)
{
    return box.low.x > box.high.x;
}
static inline Box3 box3_join(Box3 a, Box3 b)
{
    return (Box3){
        {lesser(a.low.x, b.low.x), lesser(a.low.y, b.low.y), lesser(a.low.z, b.low.z)},
        {greater(a.high.x, b.high.x), greater(a.high.y, b.high.y), greater(a.high.z, b.high.z)}};
}
static inline Box3 box3_with(Box3 box, Vec3 p)
{
    return box3_join(box, (Box3){p, p});
}
static inline Box3 box3_grown(Box3 box, double by)
{
    return (Box3){sub3(box.low, vec3(by, by, by)), add3(box.high, vec3(by, by, by))};
}
static inline Vec3 box3_size(Box3 box)
{
    return sub3(box.high, box.low);
}
static inline Vec3 box3_center(Box3 box)
{
    return between3(box.low, box.high, 0.5);
}
/* From 0 to 7. */
static inline Vec3 box3_corner(Box3 box, int which)
{
    return vec3(which & 1 ? box.high.x : box.low.x, which & 2 ? box.high.y : box.low.y,
                which & 4 ? box.high.z : box.low.z);
}
static inline bool box3_meets(Box3 a, Box3 b)
{
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y &&
           b.low.y <= a.high.y && a.low.z <= b.high.z && b.low.z <= a.high.z;
}

#endif
