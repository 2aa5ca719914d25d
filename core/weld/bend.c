#include "core/weld/bend.h"

#include "core/job/bending.h"

static const Choice methods[] = {
    [BY_EDGE] = {"edge", "from an edge", "On the blank, parallel to one of its edges."},
    [BY_POINTS] = {"points", "by two points", "On the blank, along any line."},
    [BY_LEG] = {"leg", "by the next leg", "Adds a leg to a bent section, by its outside size."},
    {0}};

const Choice bend_ways[] = {[BEND_UP] = {"up", NULL, "Toward the top face, which is then inside."},
                            [BEND_DOWN] = {"down", NULL, "Toward the bottom face."},
                            {0}};

const Choice conventions[] = {
    [CONVENTION_K] = {"k", "K", "The neutral axis as a share of the thickness: 0.5 is the middle."},
    [CONVENTION_DIN] = {"din", "DIN k", "As a share of half the thickness: 1 is the middle."},
    {0}};

static const Plate *plate_of(const Job *job, const void *record)
{
    return job_record(job, &plate_schema, ((const Bend *)record)->plate);
}

static bool is_by_edge(const Job *job, const void *record)
{
    (void)job;
    return ((const Bend *)record)->by == BY_EDGE;
}
static bool is_by_points(const Job *job, const void *record)
{
    (void)job;
    return ((const Bend *)record)->by == BY_POINTS;
}
static bool is_by_leg(const Job *job, const void *record)
{
    (void)job;
    return ((const Bend *)record)->by == BY_LEG;
}
static bool has_own_k(const Job *job, const void *record)
{
    (void)job;
    return ((const Bend *)record)->k.text != NULL;
}

static bool is_section(const Job *job, const void *record)
{
    const Plate *plate = plate_of(job, record);
    return plate && plate->shape == SHAPE_SECTION;
}

static bool allows_method(const Job *job, const void *record, int by)
{
    return by != BY_LEG || is_section(job, record);
}

static bool allows_edge(const Job *job, const void *record, int edge)
{
    const Plate *plate = plate_of(job, record);
    return plate && edge < plate_edge_count(job, plate);
}

static const char *suggest_method(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    return methods[is_section(job, record) ? BY_LEG : BY_EDGE].word;
}

#define LENGTH(member, key, label) \
    FIELD(Bend, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH
#define POINT(member, label, fallback_)                                      \
    LENGTH(member, #member, label),                                          \
        .flags = REQUIRED, .fallback = (fallback_), .applies = is_by_points, \
        .help = "A point on the bend's center line. What lies left of the line is turned."

static const Field bend_fields[] = {
    {FIELD(Bend, plate, "plate", "Plate", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &plate_schema, .suggest = plate_suggest_newest, .help = "The plate that is bent."},
    {FIELD(Bend, by, "by", "Placed", FIELD_CHOICE), .choices = methods, .allows = allows_method,
     .suggest = suggest_method, .help = "How the bend's place is given."},
    {FIELD(Bend, edge, "edge", "From edge", FIELD_LETTER), .flags = REQUIRED, .fallback = "B",
     .applies = is_by_edge, .allows = allows_edge,
     .help = "The edge of the flange that is turned."},
    {LENGTH(distance, "distance", "Distance"), .flags = REQUIRED, .range = RANGE_POSITIVE,
     .fallback = "40", .applies = is_by_edge,
     .help = "On the blank, from that edge to the bend's center line."},
    {POINT(x1, "From x", "50")},
    {POINT(y1, "From y", "100")},
    {POINT(x2, "To x", "50")},
    {POINT(y2, "To y", "0")},
    {LENGTH(leg, "leg", "Next leg"), .flags = REQUIRED, .range = RANGE_POSITIVE, .fallback = "50",
     .applies = is_by_leg, .help = "Its outside size, as it is measured on the finished part."},
    {FIELD(Bend, way, "direction", "Direction", FIELD_CHOICE), .choices = bend_ways,
     .help = "Which way it is turned, seen on the top face."},
    {FIELD(Bend, angle, "angle", "Angle", FIELD_NUMBER), .unit = UNIT_ANGLE,
     .range = {0, 180, true}, .fallback = "90",
     .help = "How far it is turned from flat: 90 is square, 180 a hem."},
    {LENGTH(radius, "radius", "Inside radius"), .range = RANGE_POSITIVE, .if_empty = "the least",
     .help = "If empty, the least for its material, or failing that the thickness."},
    {FIELD(Bend, k, "k", "K-factor", FIELD_NUMBER), .flags = ADVANCED, .range = {0, 1, true},
     .if_empty = "from the table",
     .help = "Where the neutral axis lies. If empty, the shop's table gives it."},
    {FIELD(Bend, convention, "convention", "Given as", FIELD_CHOICE), .flags = ADVANCED,
     .choices = conventions, .applies = has_own_k, .help = "What that factor is a share of."},
};

static const char *label_bend(Arena *arena, const Job *job, const void *record)
{
    const Bend *bend = record;
    return string_printf(arena, "%d of %s", bend->record.id, plate_label(arena, job, bend->plate));
}

const Schema bend_schema = {.word = "bend",
                            .noun = "bend",
                            .table = "bend",
                            .fields = FIELDS(bend_fields, Bend),
                            .label = label_bend};

bool bend_work_out(const Job *job, const Plate *plate, const Bend *bend, Bending *bending,
                   Error *error)
{
    double thickness = plate->thickness.value, angle = radians(bend->angle.value);
    double least = shop_least_radius(job, plate->material, thickness);
    double radius = bend->radius.text ? bend->radius.value : isnan(least) ? thickness : least;
    double k = !bend->k.text ? shop_k_factor(job, plate->material, radius / thickness)
                             : bend->k.value / (bend->convention == CONVENTION_DIN ? 2 : 1);
    if (bend->by == BY_LEG && plate->shape != SHAPE_SECTION)
        return FAIL_AT(error, "by", "by: only a plate of the shape \"section\" grows by legs");
    if (isnan(k))
        return FAIL_AT(error, "k",
                       "k: the shop's table has no K-factor for this material at r/t = %s; give "
                       "one here, or add a row",
                       figure(radius / thickness, 2).text);
    if (k > 0.5)
        return FAIL_AT(error, "k",
                       "k: a K of %s would put the neutral axis outside the middle; if it is a DIN "
                       "k, say convention=din",
                       figure(k, 3).text);
    /* Past a right angle, a leg is measured to the outside of the curve, not to a far-off apex. */
    *bending = (Bending){bend,
                         radius,
                         k,
                         angle * (radius + k * thickness),
                         (radius + thickness) * tan(lesser(angle, M_PI / 2) / 2),
                         least};
    return true;
}
