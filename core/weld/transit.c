#include "core/weld/transit.h"

#include "core/geom/attitude.h"

#define MOST_TURN radians(60.5)
#define FIRST_SIDESTEP 50.0

static double torch_reach(const Torch *torch)
{
    return torch->stick_out + torch->length;
}

Workspace workspace_of(Arena *arena, const Job *job)
{
    Box3 box = box3_empty();
    EACH (const Member, member, &assembly_of(job)->members)
        box = box3_join(box, member_bounds(member));
    Vec3 up = job_upward(job), ahead = fabs(up.x) < M_SQRT1_2 ? vec3(1, 0, 0) : vec3(0, 1, 0);
    double middle = dot3(box3_center(box), up);
    double half = dot3(box3_size(box), vec3(fabs(up.x), fabs(up.y), fabs(up.z))) / 2;
    Workspace space = {access_tester(arena, job),
                       order_of(job)->ranks,
                       torch_of(job),
                       up,
                       unit3(step3(ahead, up, -dot3(ahead, up))),
                       procedure_of(job)->approach.value,
                       middle - half,
                       middle + half,
                       .breadth = length3(box3_size(box))};
    /* There it clears the finished job whichever way it points. */
    space.safe = space.top + space.approach + torch_reach(&space.torch) + space.torch.nozzle;
    return space;
}

static double lowest(const Workspace *space, const Frame *pose)
{
    return dot3(pose->origin, space->up) -
           greater(dot3(pose->z, space->up), 0) * torch_reach(&space->torch);
}

const Member *workspace_meets(const Workspace *space, const WorkStep *step, const Frame *pose)
{
    if (lowest(space, pose) - space->torch.nozzle > space->top)
        return NULL;
    return access_pose(space->tester, &step->bead, pose->origin, scale3(pose->z, -1),
                       (Standing){space->ranks, step->stage});
}

bool workspace_is_under(const Workspace *space, const Frame *pose)
{
    return lowest(space, pose) < space->bottom - SAME_POINT;
}

static Frame moved(Frame pose, Vec3 way, double far)
{
    pose.origin = step3(pose.origin, way, far);
    return pose;
}

static const Member *sweep(const Workspace *space, const WorkStep *step, const Frame *from, Vec3 to)
{
    Vec3 way = sub3(to, from->origin);
    int steps = (int)ceil(length3(way) / (space->torch.nozzle / 2));
    const Member *met = NULL;
    for (int i = 1; i <= steps && !met; i++) {
        Frame pose = moved(*from, way, (double)i / steps);
        met = workspace_meets(space, step, &pose);
    }
    return met;
}

static Way way_by(const Workspace *space, const WorkStep *step, Frame near, Frame aside)
{
    Way way = {near, aside, moved(aside, space->up, space->safe - dot3(aside.origin, space->up))};
    way.in_the_way = sweep(space, step, &aside, way.above.origin);
    return way;
}

/* Steps ever farther to one side, until the way up is clear or a plate stops it. */
static bool sidestep(const Workspace *space, const WorkStep *step, Vec3 toward, Way *way)
{
    Vec3 level = step3(toward, space->up, -dot3(toward, space->up));
    double far = FIRST_SIDESTEP / 2, farthest = space->breadth + torch_reach(&space->torch);
    for (Frame last = way->near; far < farthest && length3(level) > 0.1;) {
        far *= 2;
        Frame aside = moved(way->near, unit3(level), far);
        if (sweep(space, step, &last, aside.origin))
            return false;
        Way tried = way_by(space, step, way->near, aside);
        if (!tried.in_the_way) {
            *way = tried;
            return true;
        }
        last = aside;
    }
    return false;
}

Way transit_way(const Workspace *space, const WorkStep *step, const Frame *end)
{
    Frame near = moved(*end, end->z, -space->approach);
    Way way = way_by(space, step, near, near);
    const Member *behind = sweep(space, step, end, near.origin);
    const Vec3 sides[] = {scale3(end->z, -1), end->y, scale3(end->y, -1), end->x,
                          scale3(end->x, -1)};
    for (size_t i = 0; i < COUNT_OF(sides) && way.in_the_way && !behind; i++)
        if (sidestep(space, step, sides[i], &way))
            break;
    way.in_the_way = behind ? behind : way.in_the_way;
    return way;
}

double transit_yaw(const Workspace *space, const Frame *pose, double near)
{
    Vec3 hinge = cross3(space->up, pose->z);
    Frame upright = attitude_turned(pose, length3(hinge) > 1e-9 ? unit3(hinge) : pose->x,
                                    atan2(length3(hinge), -dot3(pose->z, space->up)));
    double yaw =
        atan2(dot3(upright.x, cross3(space->up, space->ahead)), dot3(upright.x, space->ahead));
    return near + remainder(yaw - near, 2 * M_PI);
}

Frame transit_upright(const Workspace *space, Vec3 at, double yaw)
{
    Frame rest = frame_from_axes(at, space->ahead, cross3(space->ahead, space->up));
    return attitude_turned(&rest, space->up, yaw);
}

static int steps_for(double angle, Vec3 from, Vec3 to)
{
    return MAX((int)ceil((fabs(angle) - 1e-6) / MOST_TURN), distance3(from, to) > SAME_POINT);
}

void transit_tilt(Arena *arena, Acts *acts, const Frame *from, const Frame *to)
{
    int steps = steps_for(attitude_angle(from, to), from->origin, to->origin);
    for (int i = 1; i <= steps; i++)
        PUSH(arena, acts, (Act){ACT_TRAVEL, attitude_between(from, to, (double)i / steps)});
}

void transit_cross(Arena *arena, Acts *acts, const Workspace *space, const Vec3 ends[2],
                   const double yaws[2])
{
    int steps = steps_for(yaws[1] - yaws[0], ends[0], ends[1]);
    for (int i = 1; i <= steps; i++) {
        double share = (double)i / steps;
        PUSH(arena, acts,
             (Act){ACT_TRAVEL, transit_upright(space, between3(ends[0], ends[1], share),
                                               yaws[0] + share * (yaws[1] - yaws[0]))});
    }
}
