/* The class of a swept cut, from its walls and from the sides that its air runs out to. */
#include "core/recognize/sweep.h"

static bool has_corner_of_120(const FaceNodes *group)
{
    EACH (FaceNode *const, node, group)
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (arc->bend == ARC_CONCAVE && arc->angle < 90 - SAME_ANGLE)
                return false;
    return true;
}

static OutlineKind closed_outline(const FaceNodes *group, const Sweep *sweep)
{
    size_t flats = sweep->flats.count, rounds = sweep->rounds.count;
    if (sweep->bulges.count)
        return OUTLINE_OTHER;
    if (!flats)
        return rounds == 1 ? OUTLINE_ROUND : rounds == 2 ? OUTLINE_ROUND_ENDED : OUTLINE_OTHER;
    if (rounds && rounds <= 2 && flats <= 2 && sweep_turns_by(sweep, 180))
        return OUTLINE_ROUND_ENDED;
    if (flats <= 4 && sweep_turns_by(sweep, 90) &&
        (flats > 2 || sweep_is_square(sweep) || !sweep_turns_by(sweep, 180)))
        return OUTLINE_RECTANGULAR;
    if (flats > 1 && flats <= 6 && sweep_turns_by(sweep, 60) &&
        (flats > 3 || (has_corner_of_120(group) && !rounds)))
        return OUTLINE_HEXAGONAL;
    return flats == 2 || flats == 3 ? OUTLINE_TRIANGULAR : OUTLINE_OTHER;
}

/* By how the walls beside its floor look toward its open side. */
static FeatureClass slot_class(const Sweep *sweep, Vec2 open)
{
    bool spreads = false, narrows = false;
    EACH (FaceNode *const, wall, &sweep->flats) {
        double facing = dot2(sweep_normal(sweep, *wall), open);
        spreads |= facing > NO_ANGLE && facing < PARALLEL_WAYS;
        narrows |= facing < -NO_ANGLE;
    }
    if (!sweep->flats.count && sweep->rounds.count == 1)
        return CLASS_PARTIAL_CYLINDER;
    return spreads == narrows || sweep->flats.count > 3 ? CLASS_SLOT
           : spreads                                    ? CLASS_V_SLOT
                                                        : CLASS_DOVETAIL;
}

static int first_side(unsigned sides)
{
    int side = 0;
    while (!(sides >> side & 1) || (side_count(sides) < 4 && sides >> (side + 3) % 4 & 1))
        side++;
    return side;
}

static Frame with_y(Vec3 y, Vec3 z)
{
    return (Frame){cross3(y, z), y, z};
}

/* Along its longest flat wall. */
static Frame along_walls(const Sweep *sweep)
{
    const FaceNode *longest = NULL;
    EACH (FaceNode *const, wall, &sweep->flats)
        longest = !longest || (*wall)->area > longest->area * (1 + 1e-6) ? *wall : longest;
    return longest ? with_y(frame_direction(&sweep->axes, lift(sweep_normal(sweep, longest), 0)),
                            sweep->axes.z)
                   : sweep->axes;
}

static Frame read_one_side(const Sweep *sweep, Finding *finding)
{
    int side = first_side(sweep->sides);
    Vec3 out = sweep_toward(sweep, side), up = sweep->axes.z;
    bool plain = sweep_is_square(sweep) && !sweep->bulges.count && sweep->flats.count <= 3 &&
                 sweep->rounds.count <= 2;
    FeatureClass type = sweep->bulges.count ? CLASS_SLOT : slot_class(sweep, side_way(side));
    finding->type = sweep->floor ? type + CLASS_BLIND_SLOT - CLASS_SLOT : type;
    if (type == CLASS_SLOT)
        finding->profile = !plain                                     ? OUTLINE_OTHER
                           : !sweep->rounds.count                     ? OUTLINE_RECTANGULAR
                           : sweep->rounds.count == 1 && sweep->floor ? OUTLINE_ROUND_ENDED
                                                                      : OUTLINE_ROUND_FLOORED;
    if (!sweep->floor)
        return (Frame){up, cross3(out, up), out};
    /* Where the sweep runs along the slot, its floor is the slot's end. */
    return type != CLASS_SLOT || finding->profile == OUTLINE_ROUND_FLOORED ? with_y(up, out)
                                                                           : with_y(out, up);
}

static Frame read_corner(const Sweep *sweep, Finding *finding)
{
    int side = first_side(sweep->sides);
    size_t flats = sweep->flats.count, rounds = sweep->rounds.count, bulges = sweep->bulges.count;
    Vec3 a = sweep_toward(sweep, side), b = sweep_toward(sweep, side + 1), up = sweep->axes.z;
    FeatureClass type = flats + rounds + bulges > 1 ? CLASS_STEP
                        : flats                     ? CLASS_CHAMFER
                        : rounds                    ? CLASS_SECTOR
                                                    : CLASS_FILLET;
    finding->type = sweep->floor ? type + CLASS_BLIND_STEP - CLASS_STEP : type;
    if (type == CLASS_STEP)
        finding->profile = flats == 2 && rounds <= 1 && !bulges && sweep_is_square(sweep)
                               ? OUTLINE_RECTANGULAR
                               : OUTLINE_OTHER;
    if (sweep->floor)
        return side % 2 ? (Frame){b, a, up} : (Frame){a, b, up};
    return fabs(a.z) > fabs(b.z) ? with_y(b, a) : with_y(a, b);
}

static Frame read_step(const Sweep *sweep, Finding *finding)
{
    size_t flats = sweep->flats.count;
    bool straight = !sweep->rounds.count && !sweep->bulges.count;
    finding->type = CLASS_STEP;
    finding->profile = !straight || flats > 2   ? OUTLINE_OTHER
                       : flats == 2             ? OUTLINE_TWO_SIDED
                       : sweep_is_square(sweep) ? OUTLINE_RECTANGULAR
                                                : OUTLINE_SLANTED;
    return with_y(sweep_toward(sweep, first_side(sweep->sides | !sweep->sides) + 1), sweep->axes.z);
}

Finding sweep_name(const Search *search, const FaceNodes *faces, const Sweep *sweep)
{
    Finding finding = {.faces = *faces, .sizes.through = !sweep->floor};
    unsigned sides = sweep->sides;
    Frame axes = along_walls(sweep);
    if (!sides) {
        finding.type = sweep->floor ? CLASS_POCKET : CLASS_PASSAGE;
        finding.profile = closed_outline(faces, sweep);
    } else if (side_count(sides) == 1) {
        axes = read_one_side(sweep, &finding);
    } else if (sides == ALONG_X || sides == ALONG_Y) {
        finding.type = CLASS_SLOT;
        finding.profile = sweep->flats.count == 2 && sweep_turns_by(sweep, 180) &&
                                  !sweep->rounds.count && !sweep->bulges.count
                              ? OUTLINE_RECTANGULAR
                              : OUTLINE_OTHER;
    } else {
        axes = side_count(sides) == 2 ? read_corner(sweep, &finding) : read_step(sweep, &finding);
    }
    finding.sizes.through &= finding.type == CLASS_PASSAGE || finding.profile == OUTLINE_OTHER;
    finding_measure(search, &finding, finding.sizes.through && sides ? sweep->axes : axes);
    return finding;
}
