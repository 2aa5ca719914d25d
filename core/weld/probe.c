#include "core/weld/probe.h"

/* Surfaces closer to level than this, in mm, are flush. */
#define FLUSH 0.01
/* A corner joint is still level with a step this small, in mm, and under a quarter of its edge. */
#define LEVEL_CORNER 0.5
/* An edge at more than two degrees to a face meets it in a point, not a seam. */
#define MOST_TILT 0.035
/* A little short of the cosine of the greatest lean. */
#define LEAST_FACING 0.4

static Vec3 rim_point(const Probe *probe, double share, bool top)
{
    return frame_point(&probe->frame,
                       lift(segment_point(probe->segment, share), top ? probe->thickness : 0));
}

static Vec3 rim_tangent(const Probe *probe, double share)
{
    return frame_direction(&probe->frame, lift(segment_tangent(probe->segment, share), 0));
}

/* Out of the plate's edge. */
static Vec3 wall_normal(const Probe *probe, double share)
{
    return cross3(rim_tangent(probe, share), probe->frame.z);
}

/* Plates that are deeper into each other than this do not touch there: they cross. */
static bool within_reach(const Probe *probe, double gap)
{
    return gap <= probe->reach &&
           gap >= -lesser(probe->reach,
                          lesser(probe->thickness, probe->other->height) / 2 + SAME_POINT);
}

/* The normal of the other plate's face that looks against `normal`. */
static Vec3 facing(Vec3 normal)
{
    return vec3(0, 0, normal.z < 0 ? 1 : -1);
}

static double height_above(const Probe *probe, Vec3 face, Vec3 point)
{
    return face.z > 0 ? point.z - probe->other->height : -point.z;
}

static double standing_gap(const Probe *probe, double share)
{
    Vec3 face = facing(wall_normal(probe, share));
    if (probe->knows_gap)
        return probe->gap;
    return lesser(height_above(probe, face, rim_point(probe, share, false)),
                  height_above(probe, face, rim_point(probe, share, true)));
}

/* A leaning plate's face is carried on down to the other's. */
static Vec3 standing_foot(const Probe *probe, double share, bool top)
{
    Vec3 wall = wall_normal(probe, share), rim = rim_point(probe, share, top);
    return step3(rim, wall, height_above(probe, facing(wall), rim) / fabs(wall.z));
}

static Vec3 face_normal(const Probe *probe)
{
    return scale3(probe->frame.z, probe->on_top ? 1 : -1);
}

bool probe_fits(const Probe *probe, double share)
{
    if (probe->kind == CONTACT_STANDING)
        return fabs(rim_tangent(probe, share).z) < MOST_TILT &&
               fabs(wall_normal(probe, share).z) > LEAST_FACING;
    if (fabs(probe->frame.z.z) < PARALLEL_PLANES)
        return false;
    if (probe->kind == CONTACT_LAP)
        return within_reach(probe, height_above(probe, facing(face_normal(probe)),
                                                rim_point(probe, share, probe->on_top)));
    double middle = (rim_point(probe, share, false).z + rim_point(probe, share, true).z) / 2;
    return share_thickness(middle, probe->thickness, probe->other->height);
}

bool probe_worthwhile(const Probe *probe)
{
    if (probe->kind != CONTACT_STANDING)
        return probe->kind == CONTACT_BUTT || probe_fits(probe, 0);
    return probe->segment->sweep == 0 && probe_fits(probe, 0) &&
           lesser(standing_gap(probe, 0), standing_gap(probe, 1)) <= probe->reach &&
           greater(standing_gap(probe, 0), standing_gap(probe, 1)) >= -probe->reach;
}

Vec2 probe_foot(const Probe *probe, double share)
{
    return flat(probe->kind == CONTACT_STANDING ? standing_foot(probe, share, probe->on_top)
                                                : rim_point(probe, share, probe->on_top));
}

/* Going outward from `foot`: where the last stretch of material ends that has begun by the foot,
 * and has not ended more than `behind` it. NULL if there is none. */
static const Crossing *material_end(Probe *probe, Vec2 foot, Vec2 outward, double behind)
{
    const Crossing *end = NULL;
    profile_cross(probe->arena, probe->other->profile, foot, outward, &probe->crossings);
    for (size_t i = 0; i + 1 < probe->crossings.count; i += 2) {
        const Crossing *in = &probe->crossings.items[i];
        if (in->distance < FLUSH && in[1].distance > -behind - FLUSH)
            end = in + 1;
    }
    return end;
}

static bool on_outline(const Probe *probe, const Segment *segment)
{
    const Contour *outline = &probe->other->profile->items[0];
    EACH (const Segment, own, &outline->segments)
        if (own == segment)
            return true;
    return false;
}

static Touch touch_standing(Probe *probe, double share)
{
    Vec3 wall = wall_normal(probe, share), side = face_normal(probe);
    Vec3 foot = standing_foot(probe, share, probe->on_top);
    Vec2 outward = unit2(flat(side));
    double gap = standing_gap(probe, share),
           width = distance3(foot, standing_foot(probe, share, !probe->on_top));
    const Crossing *end =
        within_reach(probe, gap) ? material_end(probe, flat(foot), outward, width) : NULL;
    if (!end)
        return (Touch){0};
    Vec3 brink = step3(foot, lift(outward, 0), end->distance);
    Vec3 other_wall = lift(profile_normal(end->segment, flat(brink)), 0);
    /* At or past the face's end there is a seam only where that end runs alongside: a corner. */
    bool corner = end->segment->sweep == 0 && dot2(flat(other_wall), outward) >= 1 - 1e-6 &&
                  on_outline(probe, end->segment);
    if (corner && fabs(end->distance) <= lesser(LEVEL_CORNER, width / 4) + SAME_POINT)
        return (Touch){true, SEAM_FLUSH, foot, bisector3(side, other_wall), gap};
    if (end->distance > FLUSH)
        return (Touch){true, SEAM_INSIDE, foot, bisector3(side, facing(wall)), gap};
    return corner ? (Touch){true, SEAM_OPEN, brink, bisector3(wall, other_wall), gap} : (Touch){0};
}

static Touch touch_lap(Probe *probe, double share)
{
    Vec3 wall = wall_normal(probe, share), face = facing(face_normal(probe));
    Vec3 rim = rim_point(probe, share, probe->on_top);
    double gap = height_above(probe, face, rim);
    const Crossing *end = material_end(probe, flat(rim), unit2(flat(wall)), 0);
    if (!end || end[-1].distance > -FLUSH)
        return (Touch){0};
    Vec3 foot = step3(rim, face, -gap);
    if (end->distance > FLUSH)
        return (Touch){true, SEAM_INSIDE, foot, bisector3(wall, face), gap};
    return (Touch){true, SEAM_FLUSH, foot, wall, gap};
}

/* Midway across the gap, level with the lower of the two faces. */
static Touch touch_butt(Probe *probe, double share)
{
    Vec3 rim = rim_point(probe, share, probe->on_top), side = face_normal(probe);
    Vec2 outward = unit2(flat(wall_normal(probe, share)));
    profile_cross(probe->arena, probe->other->profile, flat(rim), outward, &probe->crossings);
    for (size_t i = 0; i < probe->crossings.count; i += 2) {
        const Crossing *in = &probe->crossings.items[i];
        Vec2 wall = profile_normal(in->segment, step2(flat(rim), outward, in->distance));
        if (!within_reach(probe, in->distance) || dot2(wall, outward) > 0 ||
            fabs(cross2(wall, outward)) > MOST_TILT)
            continue;
        double level = side.z > 0 ? lesser(rim.z, probe->other->height) : greater(rim.z, 0);
        return (Touch){true, SEAM_FLUSH, lift(step2(flat(rim), outward, in->distance / 2), level),
                       bisector3(side, vec3(0, 0, copysign(1, side.z))), in->distance};
    }
    return (Touch){0};
}

Touch probe_touch(Probe *probe, double share)
{
    static Touch (*const touches[])(Probe *, double) = {[CONTACT_STANDING] = touch_standing,
                                                        [CONTACT_BUTT] = touch_butt,
                                                        [CONTACT_LAP] = touch_lap};
    return touches[probe->kind](probe, share);
}
