#include "core/design/element.h"

#include "core/design/part.h"
#include "core/design/telling.h"
#include "core/geom/attitude.h"

#include <stdlib.h>
#include <string.h>

/* In mm, and in radians. */
#define UNMOVED 2e-8
#define UNTURNED 1e-10

enum {
    KEPT_DECIMALS = 9
};

const Choice element_types[] = {
    [ELEMENT_WALL] = {"rectangular-wall", NULL, "A flat sheet with four edges; later a plate."},
    [ELEMENT_DISK] = {"circular-wall", NULL,
                      "A flat round sheet; later a disk, a gear or a collar."},
    [ELEMENT_TUBE] = {"cylindrical-wall", NULL, "A sheet round an axis; later a tube or a boss."},
    [ELEMENT_SHAFT] = {"shaft", NULL, "A line of some length; later a round bar or a pin."},
    [ELEMENT_HOLE] = {"through-hole", NULL, "A line; later a hole through the wall that it is in."},
    [ELEMENT_DATUM] = {"datum-plane", NULL, "A plane to measure from. It never moves."},
    {0}};

static const Choice axes[] = {{"x", "X"}, {"y", "Y"}, {"z", "Z (up)"}, {0}};

static const Choice actions[] = {
    [ACTION_ADDS] = {"adds", "adds to its part"},
    [ACTION_CUTS] = {"cuts", "is cut out of it", "For a blind hole, a pocket or a keyway."},
    {0}};

/* A wall's length is level, and its width upright, where they can be. */
static const Frame axis_frames[] = {{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}},
                                    {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
                                    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

const Formula *element_size(const Element *element, int which)
{
    ElementType type = element->type;
    if (which == 0)
        return type == ELEMENT_WALL || type == ELEMENT_TUBE || type == ELEMENT_SHAFT
                   ? &element->length
                   : NULL;
    return type == ELEMENT_WALL   ? &element->width
           : type <= ELEMENT_TUBE ? &element->diameter
                                  : NULL;
}

Frame element_frame(const Element *element)
{
    Frame frame = axis_frames[element->axis];
    for (int i = 0; i < 3; i++)
        if (element->turns[i].value != 0)
            frame = attitude_turned(&frame, axis_frames[i].z, radians(element->turns[i].value));
    frame.origin = vec3(element->at[0].value, element->at[1].value, element->at[2].value);
    return frame;
}

const char *plain_number(const Formula *formula)
{
    const char *text = formula ? formula->text : NULL;
    char *end = NULL;
    if (text && !text[strspn(text, "-.0123456789")])
        strtod(text, &end);
    return end && !*end ? text : NULL;
}

static void note(Arena *arena, Element *element, Formula *formula, double value, double slack)
{
    if (formula->text && fabs(formula->value - value) <= slack)
        return;
    *formula = (Formula){string_copy(arena, figure(value, KEPT_DECIMALS).text), value};
    element->record.changed = true;
}

/* Spelled as what was entered, it goes without saying in a dump. */
static void note_now(Arena *arena, Element *element, Formula *now, const Formula *entered,
                     double value)
{
    if (!plain_number(entered) || fabs(entered->value - value) > UNMOVED) {
        note(arena, element, now, value, UNMOVED);
    } else if (!string_equal(now->text, entered->text)) {
        *now = *entered;
        element->record.changed = true;
    }
}

static void remember_attitude(Arena *arena, Element *element, const Frame *frame)
{
    Frame entered = element_frame(element);
    if (attitude_angle(&entered, frame) <= UNTURNED)
        return;
    for (int axis = 0; axis < 3; axis++)
        if (fabs(component(frame->z, axis)) > 1 - UNTURNED)
            element->axis = axis;
    Frame back = frame_inverse(&axis_frames[element->axis]), turn = frame_compose(frame, &back);
    Euler euler = attitude_euler(&turn);
    const double angles[] = {euler.c, euler.b, euler.a};
    for (int i = 0; i < 3; i++)
        note(arena, element, &element->turns[i], angles[i], degrees(UNTURNED) / 4);
    element->record.changed = true;
}

void element_put(Arena *arena, Element *element, const Frame *frame)
{
    remember_attitude(arena, element, frame);
    for (int i = 0; i < 3; i++) {
        note(arena, element, &element->at[i], component(frame->origin, i), UNMOVED);
        note_now(arena, element, &element->now_at[i], &element->at[i], component(frame->origin, i));
    }
}

void element_remember(Arena *arena, Element *element, const Frame *frame, const double sizes[2])
{
    element_put(arena, element, frame);
    for (int i = 0; i < 2; i++)
        if (element_size(element, i))
            note_now(arena, element, &element->now_sizes[i], element_size(element, i), sizes[i]);
}

#define ELEMENT_TEST(name, condition)                    \
    static bool name(const Job *job, const void *record) \
    {                                                    \
        const Element *element = record;                 \
        (void)job;                                       \
        return condition;                                \
    }

ELEMENT_TEST(is_feature, element->type != ELEMENT_DATUM)
ELEMENT_TEST(is_body, element->type < ELEMENT_HOLE)
ELEMENT_TEST(is_wall, element->type == ELEMENT_WALL)
ELEMENT_TEST(is_tube, element->type == ELEMENT_TUBE)
ELEMENT_TEST(is_flat, element_is_flat(element))
ELEMENT_TEST(is_round, element->type != ELEMENT_WALL && element->type != ELEMENT_DATUM)
ELEMENT_TEST(is_long, element_size(element, 0) != NULL)
ELEMENT_TEST(has_breadth, element_size(element, 1) != NULL)
ELEMENT_TEST(never, element == NULL)

#define SUGGEST_NOW(name, entered)                                            \
    static const char *name(Arena *arena, const Job *job, const void *record) \
    {                                                                         \
        const Element *element = record;                                      \
        (void)arena, (void)job;                                               \
        return plain_number(entered);                                         \
    }

SUGGEST_NOW(now_x, &element->at[0])
SUGGEST_NOW(now_y, &element->at[1])
SUGGEST_NOW(now_z, &element->at[2])
SUGGEST_NOW(now_length, element_size(element, 0))
SUGGEST_NOW(now_breadth, element_size(element, 1))

const char *element_stem(Arena *arena, const char *name)
{
    const char *dash = strrchr(name, '-');
    int number;
    return dash && dash > name && string_to_count(dash + 1, &number)
               ? string_printf(arena, "%.*s", (int)(dash - name), name)
               : name;
}

const char *element_next_name(Arena *arena, const Job *job, const char *like)
{
    const char *stem = element_stem(arena, like), *name;
    int number = 1;
    if (stem != like)
        string_to_count(like + strlen(stem) + 1, &number);
    do
        name = string_printf(arena, "%s-%d", stem, ++number);
    while (job_keyed(job, &element_schema, string_lower(arena, name)));
    return name;
}

static const char *suggest_name(Arena *arena, const Job *job, const void *record)
{
    static const char *const names[] = {"wall-0",  "disk-0", "tube-0",
                                        "shaft-0", "hole-0", "datum-0"};
    return element_next_name(arena, job, names[((const Element *)record)->type]);
}

static const char *suggest_diameter(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)job;
    return element_is_line(record) ? NULL : "60";
}

/* Most shafts lie level. */
static const char *propose_axis(const Field *field, const void *record)
{
    (void)field;
    return ((const Element *)record)->type == ELEMENT_SHAFT ? "x" : NULL;
}

static const char *explain_axis(Arena *arena, const Field *field, const void *record)
{
    (void)arena, (void)field;
    const Element *element = record;
    return element_is_flat(element) || element->type == ELEMENT_DATUM
               ? "The way that its front faces: Z lies flat, X and Y stand upright."
               : "The way that it runs, from its start to its end.";
}

static const char *explain_diameter(Arena *arena, const Field *field, const void *record)
{
    (void)arena, (void)field;
    return element_is_line(record)
               ? "Detail, which can wait. A shaft and its hole need it only once between them."
               : NULL;
}

#define YIELDS " It gives way to constraints."
#define LENGTH(member, key, label) \
    FIELD(Element, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH
#define SIZE(member, key, label) LENGTH(member, key, label), .range = {0.01, FARTHEST}
#define THICKNESS(member, key, label, applies_)                                   \
    LENGTH(member, key, label), .range = RANGE_FROM_ZERO, .if_empty = "none yet", \
                                .applies = (applies_)
#define PLACE(axis, key, label)                                                              \
    {                                                                                        \
        LENGTH(at[axis], key, label),                                                        \
            .range = {-FARTHEST, FARTHEST}, .fallback = "0",                                 \
            .help = "Of its center. Roughly will do: constraints move it, and this follows." \
    }
#define TURNED(axis, key, label)                                                          \
    {                                                                                     \
        FIELD(Element, turns[axis], key, label, FIELD_NUMBER),                            \
            .flags = ADVANCED, .unit = UNIT_ANGLE, .range = {-360, 360}, .fallback = "0", \
            .help = "Turns it about its center: about X first, then Y, then Z."           \
    }
#define NOW(member, key, applies_, suggest_, least)                                        \
    {                                                                                      \
        LENGTH(member, key, key),                                                          \
            .flags = SUGGESTS_FIXED, .range = {least, FARTHEST}, .if_empty = "as entered", \
            .applies = (applies_), .shows = never, .suggest = (suggest_),                  \
            .help = "For dumps: as it was last solved. A change is followed from there."   \
    }

static const Field element_fields[] = {
    {FIELD(Element, type, "type", "Type", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = element_types, .help = "What it is to become."},
    {FIELD(Element, name, "name", "Name", FIELD_NAME), .flags = POSITIONAL, .suggest = suggest_name,
     .help = "Constraints and messages call it by this."},
    {FIELD(Element, part, "part", "In part", FIELD_REF), .target = &design_part_schema,
     .flags = LOOSE, .if_empty = "none yet", .applies = is_feature,
     .help = "The part that it belongs to. That can wait."},
    {FIELD(Element, axis, "axis", "Axis", FIELD_CHOICE), .choices = axes, .fallback = "z",
     .propose = propose_axis, .explain = explain_axis,
     .help = "The way that a line runs, or that a sheet's front faces."},
    {SIZE(length, "length", "Length"), .fallback = "100", .applies = is_long,
     .help = "Along its axis, or a wall's edge A." YIELDS},
    {SIZE(width, "width", "Width"), .fallback = "60", .applies = is_wall,
     .help = "Along edge B: an upright wall's height." YIELDS},
    {SIZE(diameter, "diameter", "Diameter"), .flags = SUGGESTS_FIXED, .if_empty = "none yet",
     .applies = is_round, .suggest = suggest_diameter, .explain = explain_diameter,
     .help = "Of a wall's sheet, a shaft or a hole. A wall's gives way to constraints."},
    {THICKNESS(front, "front", "Thick in front", is_flat),
     .help = "Detail, which can wait: material on the side of the sheet that its axis points to."},
    {THICKNESS(back, "back", "Thick behind", is_flat),
     .help = "Detail, which can wait: material on the other side of the sheet."},
    {THICKNESS(outside, "outside", "Thick outside", is_tube),
     .help = "Detail, which can wait: material outside the sheet."},
    {THICKNESS(inside, "inside", "Thick inside", is_tube),
     .help = "Detail, which can wait: material inside the sheet."},
    PLACE(0, "x", "X"),
    PLACE(1, "y", "Y"),
    PLACE(2, "z", "Z"),
    {FIELD(Element, action, "action", "It", FIELD_CHOICE), .flags = ADVANCED, .choices = actions,
     .applies = is_body, .help = "Whether it is material, or takes material away."},
    TURNED(0, "turn-x", "Turn about X"),
    TURNED(1, "turn-y", "Turn about Y"),
    TURNED(2, "turn-z", "Turn about Z"),
    NOW(now_at[0], "now-x", is_feature, now_x, -FARTHEST),
    NOW(now_at[1], "now-y", is_feature, now_y, -FARTHEST),
    NOW(now_at[2], "now-z", is_feature, now_z, -FARTHEST),
    NOW(now_sizes[0], "now-length", is_long, now_length, 0.001),
    NOW(now_sizes[1], "now-width", has_breadth, now_breadth, 0.001),
};

static const char *whereabouts(const Job *job, const void *record)
{
    static const char *const planes[] = {"x", "y", "z"};
    const Element *element = record;
    if (element->type != ELEMENT_DATUM)
        return element->part ? design_part_name(job, element->part) : "no part yet";
    if (element->turns[0].value != 0 || element->turns[1].value != 0 ||
        element->turns[2].value != 0)
        return "a turned plane";
    return string_printf(job->arena, "the plane %s = %s", planes[element->axis],
                         element->at[element->axis].text);
}

const Schema element_schema = {.word = "element",
                               .noun = "element",
                               .table = "element",
                               .fields = FIELDS(element_fields, Element),
                               .remark = element_remark,
                               .caution = element_caution,
                               .whereabouts = whereabouts};
