#include "core/design/coupling.h"

#include "core/design/detail.h"
#include "core/job/shop.h"

/* In mm: how far axes or centers may be apart, and faces, which need room to run. */
#define OFF_LINE 0.001
#define END_PLAY 0.5

typedef struct {
    const Job *job;
    const Posed *first, *second;
    Vec3 offset; /* of the first's center, in the second's coordinates */
} Meeting;

static const char *too_far(const Meeting *meeting, const char *what, double by)
{
    return string_printf(
        meeting->job->arena, "their %s are %s apart", what,
        figure_with_unit(by, UNIT_LENGTH, shop_settings(meeting->job)->display).text);
}

/* An extent along the first's axis, along the second's. */
static Vec2 seen_from_second(const Meeting *meeting, Vec2 extent)
{
    double z = meeting->offset.z;
    return dot3(meeting->first->mover->frame.z, meeting->second->mover->frame.z) > 0
               ? vec2(z + extent.x, z + extent.y)
               : vec2(z - extent.y, z - extent.x);
}

static double gap_between(Vec2 a, Vec2 b)
{
    return greater(a.x - b.y, b.x - a.y);
}

static const char *axial_flaw(const Meeting *meeting)
{
    const Job *job = meeting->job;
    if (length2(flat(meeting->offset)) > OFF_LINE)
        return too_far(meeting, "axes", length2(flat(meeting->offset)));
    /* How deep a hole goes is seldom needed, and takes time to find. */
    if (gap_between(seen_from_second(meeting, posed_extent(meeting->first)),
                    posed_extent(meeting->second)) <= OFF_LINE ||
        gap_between(seen_from_second(meeting, detail_extent(job, meeting->first)),
                    detail_extent(job, meeting->second)) < 0)
        return NULL;
    return "the shaft does not reach the hole";
}

static bool lie_abreast(const Meeting *meeting)
{
    const Posed *both[] = {meeting->first, meeting->second};
    for (int i = 0; i < 2; i++) {
        const Frame *axes = &both[i]->mover->frame;
        Box3 a = posed_bounds(both[0], axes), b = posed_bounds(both[1], axes);
        a.low.z = b.low.z = a.high.z = b.high.z = 0;
        if (!box3_meets(a, b))
            return false;
    }
    return true;
}

/* Sheets that have no thickness yet are taken on trust. */
static const char *facing_flaw(const Meeting *meeting, Coupling *coupling)
{
    Vec2 first = seen_from_second(meeting, posed_extent(meeting->first)),
         second = posed_extent(meeting->second);
    double gap = gap_between(first, second), above = first.x + first.y - second.x - second.y;
    Frame *frame = &coupling->frame;
    frame->origin =
        frame_point(frame, lift(flat(meeting->offset), above < 0 ? second.x : second.y));
    if (above < 0)
        *frame = frame_from_axes(frame->origin, frame->y, frame->x);
    if (fabs(above) <= OFF_LINE) {
        coupling->is_one_sided = false;
        coupling->expand = flat_on_flat;
    }
    if (gap > END_PLAY && posed_is_detailed(meeting->first) && posed_is_detailed(meeting->second))
        return too_far(meeting, "faces", gap);
    return lie_abreast(meeting) ? NULL : "their faces miss each other";
}

Coupling coupling_of(const Job *job, const Connection *connection)
{
    static Expansion *const expansions[] = {
        [CONNECTION_BEARING] = line_on_line, [CONNECTION_HINGE] = same_center,
        [CONNECTION_KEY] = slides_along,     [CONNECTION_PRESS] = same_frame,
        [CONNECTION_STOP] = axes_aligned,    [CONNECTION_REST] = flat_on_flat,
        [CONNECTION_BALL] = same_point,      [CONNECTION_FIXED] = same_frame};
    Meeting meeting = {job, layout_posed(job, connection->element),
                       layout_posed(job, connection->other)};
    const Frame *first = &meeting.first->mover->frame, *second = &meeting.second->mover->frame;
    Coupling coupling = {NULL, *second, expansions[connection->type],
                         connection->type == CONNECTION_STOP};
    meeting.offset = frame_local_point(second, first->origin);
    if (connection->type == CONNECTION_BALL && length3(meeting.offset) > OFF_LINE)
        coupling.flaw = too_far(&meeting, "centers", length3(meeting.offset));
    else if (connection->type >= CONNECTION_BALL)
        coupling.flaw = NULL;
    else if (LEVER * length3(cross3(first->z, second->z)) > OFF_LINE)
        coupling.flaw = "they are not parallel";
    else
        coupling.flaw = connection_is_axial(connection) ? axial_flaw(&meeting)
                                                        : facing_flaw(&meeting, &coupling);
    return coupling;
}
