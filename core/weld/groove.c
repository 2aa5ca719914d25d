#include "core/weld/groove.h"

#include "core/weld/advice.h"

const Choice groove_types[] = {
    [GROOVE_FILLET] = {"fillet", NULL, "No edge is prepared; the weld lies in the angle."},
    [GROOVE_I] = {"i", "I, square", "Square edges, for thin plate."},
    [GROOVE_V] = {"v", "V", "Both edges are bevelled."},
    [GROOVE_BEVEL] = {"bevel", NULL, "One edge is bevelled."},
    [GROOVE_U] = {"u", "U", "Both edges are hollowed, for thick plate."},
    [GROOVE_J] = {"j", "J", "One edge is hollowed."},
    {0}};

const Choice groove_sides[] = {[SIDE_SINGLE] = {"single", NULL, "Welded from one side."},
                               [SIDE_DOUBLE] = {"double", NULL, "Welded from both sides."},
                               {0}};

const Choice weld_ons[] = {
    [ON_TOP] = {"top", "top face",
                "Of the plate that stands; in a butt, of the plate beneath. A tube's is outside."},
    [ON_BOTTOM] = {"bottom", "bottom face",
                   "Of the plate that stands; in a butt, of the plate beneath."},
    [ON_INSIDE] = {"inside", NULL, "In the corner's inner angle."},
    [ON_OUTSIDE] = {"outside", NULL, "On the outside of the corner."},
    [ON_PLATE_EDGE] = {"plate-edge", "new plate's edge",
                       "Where the new plate's edge lies on the plate beneath."},
    [ON_ONTO_EDGE] = {"onto-edge", "other plate's edge",
                      "Where the edge of the plate beneath lies on the new plate."},
    {0}};

const Choice weld_places[] = {
    [IN_SHOP] = {"shop", "in the shop"},
    [ON_SITE] = {"site", "on site", "After all that is welded in the shop."},
    {0}};

#define ONLY_ONE_EDGE "only one plate has an edge in this joint, so it can take a bevel or a J"
#define EDGE_ON_FACE "a lap has an edge on a face, so it can take a fillet, a bevel or a J"
#define OPEN_ALREADY "an open corner is a groove as it stands; fill it as a fillet or a V"

static const char *const impossible[][GROOVE_J + 1] = {
    [JOINT_TEE] = {[GROOVE_V] = "a V needs two edges, and " ONLY_ONE_EDGE},
    [JOINT_BUTT] = {[GROOVE_FILLET] = "plates in one plane have no angle for it to lie in"},
    [JOINT_LAP] = {[GROOVE_I] = EDGE_ON_FACE, [GROOVE_V] = EDGE_ON_FACE, [GROOVE_U] = EDGE_ON_FACE},
    [JOINT_ON_TUBE] = {[GROOVE_V] = "a V needs two edges, and " ONLY_ONE_EDGE},
    [JOINT_TUBE_END] = {[GROOVE_V] = "a V needs two edges, and " ONLY_ONE_EDGE},
    [JOINT_TUBE_BUTT] = {[GROOVE_FILLET] =
                             "tubes that lie end to end have no angle for it to lie in"},
    [JOINT_CLOSED_CORNER] = {0},
    [JOINT_OPEN_CORNER] = {[GROOVE_I] = OPEN_ALREADY,
                           [GROOVE_BEVEL] = OPEN_ALREADY,
                           [GROOVE_U] = OPEN_ALREADY,
                           [GROOVE_J] = OPEN_ALREADY},
};

bool groove_is_usual(JointType joint, GrooveType type)
{
    bool on_a_face = joint == JOINT_TEE || joint == JOINT_ON_TUBE || joint == JOINT_TUBE_END;
    return !impossible[joint][type] && !(on_a_face && (type == GROOVE_U || type == GROOVE_I));
}

const char *groove_run(const Groove *groove)
{
    return groove->staggered     ? "staggered"
           : groove->stitch.text ? "stitch"
           : groove->all_round   ? "all-round"
                                 : "continuous";
}

const Joint *groove_joint(const Job *job, const Groove *groove)
{
    static const Joint none = {0};
    const Joint *joint = job_record(job, &joint_schema, groove->joint);
    return joint ? joint : &none;
}

bool groove_can_be_on(const Joint *joint, WeldOn on)
{
    if (on == ON_INSIDE || on == ON_OUTSIDE)
        return joint_is_corner(joint);
    return (joint->type == JOINT_LAP) == (on >= ON_PLATE_EDGE);
}

bool groove_has_edge(const Job *job, const Groove *groove, int edge)
{
    const Plate *plate = job_record(job, &plate_schema, groove_joint(job, groove)->plate);
    return plate && edge < plate_edge_count(job, plate);
}

bool groove_can_close(const Joint *joint, GrooveSide side)
{
    return side == SIDE_DOUBLE || joint->type == JOINT_LAP || joint->type == JOINT_TUBE_END;
}

static double thickness_of(const Job *job, int id)
{
    const Plate *plate = job_record(job, &plate_schema, id);
    return plate ? plate_design(job, plate)->thickness.value : 0;
}

double groove_edge_thickness(const Job *job, const Groove *groove)
{
    const Joint *joint = groove_joint(job, groove);
    double onto = thickness_of(job, joint->onto), plate = thickness_of(job, joint->plate);
    if (joint_is_butt(joint) || (joint->type == JOINT_LAP && groove->side == SIDE_DOUBLE))
        return lesser(onto, plate);
    bool covered = joint->type == JOINT_CLOSED_CORNER && joint->match == MATCH_FAR;
    return covered || groove->on == ON_ONTO_EDGE ? onto : plate;
}

static bool check_choices(const Job *job, const Groove *groove, Error *error)
{
    const Joint *joint = groove_joint(job, groove);
    const char *joint_name = choice_label(&joint_types[joint->type]);
    const char *reason = impossible[joint->type][groove->type];
    if (reason)
        return FAIL_AT(error, "type", "type: %s cannot be made on a %s joint: %s",
                       choice_label(&groove_types[groove->type]), joint_name, reason);
    if (groove->side == SIDE_SINGLE && !groove_can_be_on(joint, groove->on))
        return FAIL_AT(error, "on", "on: a %s joint has no side called %s", joint_name,
                       weld_ons[groove->on].word);
    bool outside = groove->side == SIDE_DOUBLE || groove->on == ON_OUTSIDE;
    if (joint->type == JOINT_CLOSED_CORNER && groove->type == GROOVE_FILLET && outside)
        return FAIL_AT(error, groove->side == SIDE_DOUBLE ? "side" : "on",
                       "a closed corner is level outside, with no angle for a fillet; weld it "
                       "inside, or choose another groove");
    if (groove->edge != NO_EDGE && !groove_has_edge(job, groove, groove->edge))
        return FAIL_AT(error, "edge", "edge: the new plate has no edge %s",
                       letter_text(groove->edge).text);
    if (groove->to.text && groove->to.value <= groove->from.value)
        return FAIL_AT(error, "to", "to: the weld must stop beyond where it begins");
    return true;
}

static bool check_all_round(const Job *job, const Groove *groove, Error *error)
{
    if (!groove->all_round)
        return true;
    if (groove->from.text || groove->to.text || groove->edge != NO_EDGE)
        return FAIL_AT(error, "all-round",
                       "all-round: it cannot also be kept to one stretch or edge");
    return groove_can_close(groove_joint(job, groove), groove->side) ||
           FAIL_AT(error, "all-round", "all-round: the weld must then be on both sides");
}

double groove_least_leg(const Job *job, double thickness, double thinner)
{
    const FilletRow *row = advise_least_leg(job, NULL, thickness);
    return row ? lesser(row->leg.value, thinner) : NAN;
}

/* The least that cools slowly enough on the thicker plate, as far as a lap's edge has room. */
static double usual_leg(const Job *job, const Groove *groove, Thicknesses plates)
{
    double leg = groove_least_leg(job, plates.thicker, plates.thinner),
           room = greatest_leg_along_edge(plates.prepared);
    return groove_joint(job, groove)->type == JOINT_LAP && leg > room ? room : leg;
}

static GrooveShape shape_from_charts(const Job *job, const Groove *groove, Thicknesses plates,
                                     double deepest)
{
    static const GrooveRow no_row = {0};
    GrooveShape shape = {formula_or(groove->size, groove->type == GROOVE_FILLET
                                                      ? usual_leg(job, groove, plates)
                                                      : deepest),
                         NAN, NAN, NAN, plates.prepared};
    if (!groove_is_prepared(groove->type))
        return shape;
    const GrooveRow *row = advise_shape(job, groove->type, groove->side, plates.prepared);
    row = row ? row : &no_row;
    /* A row that names no root face has none. */
    shape.root_face = formula_or(
        groove->root_face, lesser(plates.prepared / 2, fmax(leeway_usual(&row->root_face), 0)));
    shape.angle = formula_or(groove->angle, leeway_usual(&row->angle));
    if (groove_is_hollowed(groove->type))
        shape.radius = formula_or(groove->radius, leeway_usual(&row->radius));
    return shape;
}

bool groove_shape(const Job *job, const Groove *groove, Thicknesses plates, GrooveShape *shape,
                  Error *error)
{
    if (!check_choices(job, groove, error) || !check_all_round(job, groove, error))
        return false;
    bool lap = groove_joint(job, groove)->type == JOINT_LAP, fillet = groove->type == GROOVE_FILLET;
    double deepest = plates.prepared / (groove->side == SIDE_DOUBLE && !lap ? 2 : 1);
    *shape = shape_from_charts(job, groove, plates, deepest);
    const char *missing = isnan(shape->size)                                         ? "size"
                          : groove_is_prepared(groove->type) && isnan(shape->angle)  ? "angle"
                          : groove_is_hollowed(groove->type) && isnan(shape->radius) ? "radius"
                                                                                     : NULL;
    if (missing)
        return FAIL_AT(error, missing,
                       "%s: the shop's charts have no figure for it, so it must be given", missing);
    if (shape->root_face >= plates.prepared)
        return FAIL_AT(error, "root-face",
                       "root-face: it leaves nothing to prepare on an edge %s mm thick",
                       figure(plates.prepared, 2).text);
    if (groove->type != GROOVE_V && shape->angle > STEEPEST_WALL)
        return FAIL_AT(error, "angle", "angle: a wall can slope by at most %d deg", STEEPEST_WALL);
    if ((!fillet || lap) && shape->size > deepest + SAME_POINT)
        return FAIL_AT(error, "size", "size: the edge has room for at most %s mm",
                       figure(deepest, 2).text);
    return true;
}
