#include "core/weld/access.h"

#include "core/geom/rod.h"
#include "core/weld/procedure.h"

/* In mm. The pool runs into the last of a corner, and the wire ends in the pool. */
#define POOL 2.0
#define WIRE_RADIUS 0.01
#define LONGEST_STEP 10.0
#define FINEST_STEP 0.5
#define WAY_IN_STEP 50.0
#define ROAMING 80.0 /* before the plates near the torch are looked up again */

/* There is a way in where this many of all the lines of sight from the torch's back lead out. */
enum {
    SIGHTS = 128,
    SIGHTS_NEEDED = 4,
    LEAN_STEP = 5
};

typedef struct {
    Lean lean;
    Vec3 axis; /* in a bead's axes */
} Pose;

typedef struct {
    double along;
    Reach reach;
    Pose pose;
    const Member *in_the_way;
} Sample;

struct Tester {
    Arena *arena;
    const Job *job;
    const Member *members;
    Torch torch;
    const BoxTree *tree;
    Box3 *boxes;
    LIST(Pose) poses; /* the least leaned first */
    Vec3 sights[SIGHTS];

    /* Of the test in hand. */
    const Bead *bead;
    Standing standing;
    Pose wanted;
    Indexes near, hindrances;
    Vec3 near_to;
    bool *hinders;
    LIST(Sample) samples;
    long way_in_at; /* the step of the line at which `shut_by` was last asked */
    const Member *shut_by;

    Indexes facets, sighted;
    RayWork work;
    Spans spans;
};

static Pose pose_of(Lean lean)
{
    return (Pose){lean, lean_axis(&FRAME_IDENTITY, lean)};
}

/* Of equals, one that leans along the seam comes first: that spoils the bead less. */
static int by_lean(const void *first, const void *second)
{
    const Pose *a = first, *b = second;
    const double keys[][2] = {{round(b->axis.z * 1e9), round(a->axis.z * 1e9)},
                              {fabs(a->lean.work), fabs(b->lean.work)},
                              {a->lean.work, b->lean.work},
                              {a->lean.travel, b->lean.travel}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return ORDER(keys[i][0], keys[i][1]);
    return 0;
}

static void list_poses(Tester *tester)
{
    int steps = (int)(tester->torch.lean / LEAN_STEP);
    for (int work = -steps; work <= steps; work++) {
        for (int travel = -steps; travel <= steps; travel++) {
            Pose pose = pose_of((Lean){work * LEAN_STEP, travel * LEAN_STEP});
            if (pose.axis.z > cos(radians(tester->torch.lean)) - 1e-9)
                PUSH(tester->arena, &tester->poses, pose);
        }
    }
    SORT(&tester->poses, by_lean);
}

Tester *access_tester(Arena *arena, const Job *job)
{
    const Assembly *assembly = assembly_of(job);
    size_t count = assembly->members.count;
    Tester *tester = NEW(arena, Tester);
    *tester = (Tester){arena,
                       job,
                       assembly->members.items,
                       torch_of(job),
                       .boxes = NEW_ARRAY(arena, Box3, count),
                       .hinders = NEW_ARRAY(arena, bool, count),
                       .work = {arena}};
    for (size_t i = 0; i < count; i++)
        tester->boxes[i] = member_bounds(&tester->members[i]);
    tester->tree = boxtree_build(arena, tester->boxes, count);
    list_poses(tester);
    /* A spiral that covers the sphere evenly, and starts straight out of the joint. */
    for (int i = 0; i < SIGHTS; i++) {
        double z = 1 - (2.0 * i + 1) / SIGHTS;
        tester->sights[i] = lift(turn2(vec2(sqrt(1 - z * z), 0), i * M_PI * (3 - sqrt(5))), z);
    }
    return tester;
}

static bool is_own(const Tester *tester, const Member *member)
{
    const Bead *bead = tester->bead;
    return bead && (member == bead->link->onto || member == bead->link->plate);
}

static bool is_in_place(const Tester *tester, size_t index)
{
    return tester->standing.ranks[index] <= tester->standing.stage ||
           is_own(tester, &tester->members[index]);
}

static const Member *note_hindrance(Tester *tester, size_t index)
{
    if (!tester->hinders[index])
        PUSH(tester->arena, &tester->hindrances, index);
    tester->hinders[index] = true;
    return &tester->members[index];
}

static void gather_near(Tester *tester, Vec3 tip)
{
    double reach = tester->torch.stick_out + tester->torch.length + tester->torch.nozzle + ROAMING;
    if (distance3(tip, tester->near_to) < ROAMING)
        return;
    tester->near_to = tip;
    Indexes *near = &tester->near;
    boxtree_near(tester->arena, tester->tree, box3_grown((Box3){tip, tip}, reach), near);
    size_t kept = 0;
    EACH (const size_t, index, near)
        if (is_in_place(tester, *index))
            near->items[kept++] = *index;
    near->count = kept;
}

static const Member *first_met(Tester *tester, const Rod *rod, bool spares_own)
{
    Box3 bounds = rod_bounds(rod);
    EACH (size_t, index, &tester->near) {
        const Member *member = &tester->members[*index];
        if (!box3_meets(bounds, tester->boxes[*index]) || (spares_own && is_own(tester, member)) ||
            !rod_meets(tester->arena, rod, member_solid(tester->job, member), &tester->facets))
            continue;
        /* What stops one lean is likely to stop the next, so it goes to the front. */
        size_t met = *index;
        *index = tester->near.items[0];
        tester->near.items[0] = met;
        return note_hindrance(tester, met);
    }
    return NULL;
}

static const Member *torch_meets(Tester *tester, Vec3 tip, Vec3 axis, bool in_groove)
{
    const Torch *torch = &tester->torch;
    Rod body = {step3(tip, axis, torch->stick_out), axis, torch->length,
                torch->nozzle / 2 - SAME_POINT};
    Rod wire = {step3(tip, axis, POOL), axis, torch->stick_out - POOL, WIRE_RADIUS};
    const Member *met = first_met(tester, &body, false);
    return met ? met : first_met(tester, &wire, in_groove);
}

static const Member *pose_meets(Tester *tester, const Frame *axes, const Pose *pose)
{
    return torch_meets(tester, axes->origin, frame_direction(axes, pose->axis), false);
}

static const Member *first_sighted(Tester *tester, Ray ray)
{
    size_t first = 0;
    double nearest = HUGE_VAL;
    boxtree_along(tester->arena, tester->tree, ray, &tester->sighted);
    EACH (const size_t, index, &tester->sighted) {
        tester->spans.count = 0;
        if (is_in_place(tester, *index))
            piece_apply(&tester->work, member_solid(tester->job, &tester->members[*index]), ray,
                        &tester->spans);
        EACH (const Span, span, &tester->spans) {
            if (span->leave.distance > 0 && span->enter.distance < nearest) {
                nearest = span->enter.distance;
                first = *index;
            }
        }
    }
    return nearest < HUGE_VAL ? note_hindrance(tester, first) : NULL;
}

/* Of the plates all round, the one that was fitted last is the one that shut it. */
static const Member *shut_by(Tester *tester, const Frame *axes, const Pose *pose)
{
    Vec3 back =
        frame_point(axes, scale3(pose->axis, tester->torch.stick_out + tester->torch.length));
    const int *ranks = tester->standing.ranks;
    const Member *last = NULL;
    for (int i = 0, open = 0; i < SIGHTS; i++) {
        const Member *seen =
            first_sighted(tester, (Ray){back, frame_direction(axes, tester->sights[i])});
        if (!seen && ++open == SIGHTS_NEEDED)
            return NULL;
        if (seen && (!last || ranks[seen - tester->members] > ranks[last - tester->members]))
            last = seen;
    }
    return last;
}

/* A lean that served just before is kept while it does, so that the torch does not wag. */
static const Pose *clearing_pose(Tester *tester, const Frame *axes, const Sample *before)
{
    if (before && before->reach == REACH_LEANED && !pose_meets(tester, axes, &before->pose))
        return &before->pose;
    EACH (const Pose, pose, &tester->poses)
        if (!pose_meets(tester, axes, pose))
            return pose;
    return NULL;
}

static Sample sample_at(Tester *tester, double along, const Sample *before)
{
    Frame axes = bead_axes(tester->bead, along);
    gather_near(tester, axes.origin);
    Sample sample = {along, REACH_CLEAR, tester->wanted,
                     pose_meets(tester, &axes, &tester->wanted)};
    if (sample.in_the_way) {
        const Pose *pose = clearing_pose(tester, &axes, before);
        if (!pose)
            return (Sample){along, REACH_BLOCKED, tester->wanted, sample.in_the_way};
        sample.reach = REACH_LEANED;
        sample.pose = *pose;
    }
    long step = lround(along / WAY_IN_STEP);
    if (step != tester->way_in_at)
        tester->shut_by = shut_by(tester, &axes, &sample.pose);
    tester->way_in_at = step;
    return tester->shut_by ? (Sample){along, REACH_SHUT_IN, tester->wanted, tester->shut_by}
                           : sample;
}

static bool is_lost(const Sample *sample)
{
    return sample->reach >= REACH_BLOCKED;
}

/* Looks closer where a stretch is lost or won, and where the torch swings over a thin plate. */
static void close_in(Tester *tester, Sample next)
{
    Sample last = LAST(&tester->samples);
    bool changes = is_lost(&last) != is_lost(&next);
    bool swings = last.reach == REACH_LEANED && next.reach == REACH_LEANED &&
                  last.pose.lean.travel * next.pose.lean.travel < 0;
    if ((changes || swings) && next.along - last.along > FINEST_STEP) {
        close_in(tester, sample_at(tester, (last.along + next.along) / 2, &last));
        close_in(tester, next);
    } else {
        PUSH(tester->arena, &tester->samples, next);
    }
}

/* On the way into a corner, the lean that its end needs is taken from the first. */
static void lean_early(Tester *tester)
{
    for (Sample *later = &LAST(&tester->samples); later > tester->samples.items; later--) {
        Sample *sample = later - 1;
        if (sample->reach != REACH_LEANED || later->reach != REACH_LEANED ||
            later->pose.axis.z >= sample->pose.axis.z)
            continue;
        Frame axes = bead_axes(tester->bead, sample->along);
        gather_near(tester, axes.origin);
        if (!pose_meets(tester, &axes, &later->pose))
            sample->pose = later->pose;
    }
}

static bool goes_on(const Stretch *stretch, const Sample *sample)
{
    return stretch->reach == sample->reach && stretch->lean.work == sample->pose.lean.work &&
           stretch->lean.travel == sample->pose.lean.travel &&
           (!stretch_is_lost(stretch) || stretch->in_the_way == sample->in_the_way);
}

/* A clear stretch claims nothing beyond its own samples. */
static double border_between(const Sample *before, const Sample *after)
{
    if (before->reach == REACH_CLEAR && after->reach == REACH_LEANED)
        return before->along;
    return before->reach == REACH_LEANED && after->reach == REACH_CLEAR
               ? after->along
               : (before->along + after->along) / 2;
}

static Stretches join_samples(Arena *arena, const Tester *tester)
{
    Stretches stretches = {0};
    EACH (const Sample, sample, &tester->samples) {
        if (stretches.count && goes_on(&LAST(&stretches), sample))
            continue;
        double from = stretches.count ? border_between(sample - 1, sample) : 0;
        if (stretches.count)
            LAST(&stretches).to = from;
        if (stretches.count && LAST(&stretches).from == from)
            stretches.count--;
        PUSH(arena, &stretches,
             (Stretch){from, seam_length(tester->bead->seam), sample->reach, sample->pose.lean,
                       sample->in_the_way});
    }
    return stretches;
}

static void begin(Tester *tester, const Bead *bead, Standing standing)
{
    EACH (const size_t, index, &tester->hindrances)
        tester->hinders[*index] = false;
    tester->hindrances.count = tester->samples.count = 0;
    tester->bead = bead;
    tester->standing = standing;
    tester->way_in_at = -1;
    tester->near_to.x = HUGE_VAL;
}

/* Samples the line. False if it gave up, since more than `bearable` is lost. */
static bool walk(Tester *tester, Lean wanted, double bearable)
{
    double length = seam_length(tester->bead->seam), inset = lesser(POOL, length / 2),
           span = length - 2 * inset, lost = 0;
    int steps = (int)ceil(span / lesser(LONGEST_STEP, tester->torch.nozzle / 2));
    tester->wanted = pose_of(wanted);
    Sample first = sample_at(tester, inset, NULL);
    PUSH(tester->arena, &tester->samples, first);
    for (int i = 1; i <= steps && lost <= bearable; i++) {
        size_t next = tester->samples.count;
        close_in(tester, sample_at(tester, inset + span * i / steps, &LAST(&tester->samples)));
        for (const Sample *to = &tester->samples.items[next]; to <= &LAST(&tester->samples); to++)
            if (is_lost(to) && is_lost(to - 1))
                lost += to->along - to[-1].along;
    }
    return lost <= bearable;
}

Stretches access_test(Arena *arena, Tester *tester, const Bead *bead, Lean wanted,
                      Standing standing)
{
    begin(tester, bead, standing);
    walk(tester, wanted, HUGE_VAL);
    lean_early(tester);
    return join_samples(arena, tester);
}

bool access_loses(Tester *tester, const Bead *bead, Standing standing, double length)
{
    begin(tester, bead, standing);
    if (!walk(tester, (Lean){0}, length))
        return true;
    Arena *scratch = arena_new();
    Stretches stretches = join_samples(scratch, tester);
    bool loses = stretches_lost(&stretches) > length;
    arena_free(scratch);
    return loses;
}

const Indexes *access_hindrances(const Tester *tester)
{
    return &tester->hindrances;
}

const Member *access_pose(Tester *tester, const Bead *bead, Vec3 tip, Vec3 axis, Standing standing)
{
    begin(tester, bead, standing);
    gather_near(tester, tip);
    return torch_meets(tester, tip, axis, true);
}

bool access_is_open(Tester *tester, Ray ray, Standing standing)
{
    begin(tester, NULL, standing);
    return !first_sighted(tester, ray);
}

double stretches_lost(const Stretches *stretches)
{
    double lost = 0;
    EACH (const Stretch, stretch, stretches)
        lost += stretch_is_lost(stretch) ? stretch->to - stretch->from : 0;
    return lost;
}
