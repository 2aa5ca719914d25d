/* Slots: one section, run right across the face or in from an edge. */
#include "core/machining/shaping.h"

/* Its x is across the slot, and its y the height above the face. */
typedef struct {
    Profile profile;
    double mouth, floor; /* widths */
    double depth;
} SlotSection;

typedef bool MakeSection(const Shaping *shaping, SlotSection *section);

static bool square_section(const Shaping *shaping, SlotSection *section)
{
    double half = SIZE_OF(WIDTH) / 2, depth = SIZE_OF(DEPTH), radius = SIZE_OF(FLOOR_RADIUS);
    if (!keeps_within(shaping, "floor-radius", radius, lesser(half, depth),
                      "all that its width and depth have room for"))
        return false;
    *section =
        (SlotSection){PROFILE({-half, 0}, {-half, radius - depth, M_PI_2}, {radius - half, -depth},
                              {half - radius, -depth, M_PI_2}, {half, radius - depth}, {half, 0}),
                      2 * half, 2 * (half - radius), depth};
    return true;
}

static SlotSection sloping_section(const Shaping *shaping, double floor, double depth)
{
    double half = SIZE_OF(WIDTH) / 2;
    return (SlotSection){PROFILE({-half, 0}, {-floor / 2, -depth}, {floor / 2, -depth}, {half, 0}),
                         2 * half, floor, depth};
}

static bool v_section(const Shaping *shaping, SlotSection *section)
{
    double slope = tan(radians(SIZE_OF(ANGLE) / 2)), sharp = SIZE_OF(WIDTH) / 2 / slope;
    double depth = SIZE_OF(DEPTH) > 0 ? SIZE_OF(DEPTH) : sharp;
    *section = sloping_section(shaping, greater(0, SIZE_OF(WIDTH) - 2 * depth * slope), depth);
    return keeps_within(shaping, "depth", depth, sharp, "where its walls meet");
}

static bool dovetail_section(const Shaping *shaping, SlotSection *section)
{
    if (SIZE_OF(ANGLE) >= 90)
        return FAIL_AT(shaping->error, "angle",
                       "angle: a dovetail's walls stand at less than 90 deg to its floor");
    *section =
        sloping_section(shaping, SIZE_OF(WIDTH) + 2 * SIZE_OF(DEPTH) / tan(radians(SIZE_OF(ANGLE))),
                        SIZE_OF(DEPTH));
    return true;
}

static bool t_section(const Shaping *shaping, SlotSection *section)
{
    double neck = SIZE_OF(WIDTH) / 2, head = SIZE_OF(BORE_WIDTH) / 2, depth = SIZE_OF(DEPTH),
           roof = depth - SIZE_OF(HEIGHT);
    if (!keeps_under(shaping, "width", 2 * neck, 2 * head, "the width beneath") ||
        !keeps_under(shaping, "height", SIZE_OF(HEIGHT), depth, "the whole depth"))
        return false;
    *section = (SlotSection){PROFILE({-neck, 0}, {-neck, -roof}, {-head, -roof}, {-head, -depth},
                                     {head, -depth}, {head, -roof}, {neck, -roof}, {neck, 0}),
                             2 * neck, 2 * head, depth};
    return true;
}

static bool round_section(const Shaping *shaping, SlotSection *section)
{
    double radius = SIZE_OF(DIAMETER) / 2, depth = SIZE_OF(DEPTH) > 0 ? SIZE_OF(DEPTH) : radius;
    if (!keeps_under(shaping, "depth", depth, 2 * radius, "its diameter"))
        return false;
    double half = sqrt(depth * (2 * radius - depth));
    *section = (SlotSection){PROFILE({-half, 0, 2 * acos(1 - depth / radius)}, {half, 0}), 2 * half,
                             0, depth};
    return true;
}

static Profile strip(const Shaping *shaping, double width, bool blind)
{
    Box2 box = blind ? (Box2){{-width / 2, -SIZE_OF(LENGTH)}, {width / 2, 0}}
                     : (Box2){{shaping->face.low.x, -width / 2}, {shaping->face.high.x, width / 2}};
    return width > SAME_POINT ? profile_box(shaping->arena, box, 0) : (Profile){0};
}

static bool run_slot(const Shaping *shaping, Carving *shape, MakeSection *make, bool blind)
{
    SlotSection section;
    if (!make(shaping, &section))
        return false;
    *shape = (Carving){.mouth = strip(shaping, section.mouth, blind),
                       strip(shaping, section.floor, blind),
                       section.depth,
                       section.mouth,
                       blind ? 0 : HUGE_VAL};
    if (blind)
        PUSH(shaping->arena, &shape->forms,
             (Form){FORM_PRISM,
                    section.profile,
                    {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}, {0, shaping->overrun, 0}},
                    SIZE_OF(LENGTH) + shaping->overrun});
    else
        carve_along_x(shaping, shape, section.profile);
    return true;
}

#define SLOT(name, section, blind)                       \
    bool name(const Shaping *shaping, Carving *shape)    \
    {                                                    \
        return run_slot(shaping, shape, section, blind); \
    }

SLOT(shape_slot, square_section, false)
SLOT(shape_v_slot, v_section, false)
SLOT(shape_dovetail, dovetail_section, false)
SLOT(shape_t_slot, t_section, false)
SLOT(shape_partial_cylinder, round_section, false)
SLOT(shape_blind_v_slot, v_section, true)
SLOT(shape_blind_dovetail, dovetail_section, true)
SLOT(shape_blind_partial_cylinder, round_section, true)

bool shape_blind_slot(const Shaping *shaping, Carving *shape)
{
    double half = SIZE_OF(WIDTH) / 2, length = SIZE_OF(LENGTH), radius = SIZE_OF(RADIUS),
           open = shaping->overrun;
    if (radius == 0)
        return run_slot(shaping, shape, square_section, true);
    if (SIZE_OF(FLOOR_RADIUS) > 0)
        return FAIL_AT(shaping->error, "floor-radius",
                       "floor-radius: a blind slot has a round end or a round floor, not both");
    if (!keeps_within(shaping, "radius", radius, lesser(half, length),
                      "all that its width and length have room for"))
        return false;
    Profile outline =
        PROFILE({-half, open}, {-half, radius - length, M_PI_2}, {radius - half, -length},
                {half - radius, -length, M_PI_2}, {half, radius - length}, {half, open});
    *shape = (Carving){.mouth = outline, outline, SIZE_OF(DEPTH), 2 * half, radius};
    carve_prism(shaping, shape, outline, 0, SIZE_OF(DEPTH));
    return true;
}
