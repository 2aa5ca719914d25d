#include "tui/command/records.h"

#include "core/design/family.h"
#include "core/design/fitting.h"
#include "core/design/hold.h"
#include "core/design/layout.h"
#include "core/design/telling.h"
#include "core/job/param.h"

enum {
    MOST_NAMED = 6
};

static const char *names_of(const Call *call, const Ids *elements)
{
    Strings names = {0};
    for (size_t i = 0; i < MIN(elements->count, MOST_NAMED); i++)
        PUSH(call->arena, &names,
             job_label(call->arena, call->job, &element_schema,
                       job_record(call->job, &element_schema, elements->items[i])));
    const char *some = string_join(call->arena, &names, ", ");
    return elements->count > names.count
               ? string_printf(call->arena, "%s and %zu more", some, elements->count - names.count)
               : some;
}

/* Defines the command's function, which runs a step of fitting.h on its subject. */
#define FITTING(name, step)                                                          \
    static bool name(Call *call, Error *error)                                       \
    {                                                                                \
        Fitting work = {call->job, call->subject->id, call->session->line};          \
        return job_solve(call->job, error) && step(&work, call->arguments, error) && \
               announce(call, &work);                                                \
    }

/* The cursor stays on what was built on, for the next step. */
static bool announce(Call *call, const Fitting *work)
{
    Session *session = call->session;
    session->made = (Handle){&element_schema, work->on};
    if (!session->depth)
        session_note(session, "Added %s, with %s constraints.", names_of(call, &work->made),
                     work->made.count > 1 ? "their" : "its");
    return true;
}

FITTING(element_stand, fitting_stand)
FITTING(element_drill, fitting_drill)
FITTING(element_axle, fitting_axle)
FITTING(element_bracket, fitting_bracket)
FITTING(element_bore, fitting_bore)
FITTING(element_collar, fitting_collar)
FITTING(element_wheel, fitting_wheel)

#define LENGTH(Type, member, key, label) \
    FIELD(Type, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH
#define SIZE(Type, member, key, label) LENGTH(Type, member, key, label), .range = {0.01, FARTHEST}
#define NAME(Type)                                                                      \
    {                                                                                   \
        FIELD(Type, name, "name", "Name", FIELD_NAME),                                  \
            .if_empty = "numbered", .help = "Constraints and messages call it by this." \
    }

static const Choice edges[] = {
    {"free", "a free one", "One that has no wall yet, opposite a wall if that can be."},
    {"a", "A"},
    {"b", "B"},
    {"c", "C"},
    {"d", "D"},
    {0}};

static const Field upstand_fields[] = {
    {FIELD(Upstand, edge, "edge", "Along edge", FIELD_CHOICE), .flags = POSITIONAL,
     .choices = edges,
     .help = "As lettered in the picture. The new wall stays as long as that edge."},
    {SIZE(Upstand, height, "height", "Height"), .fallback = "60",
     .help = "From the sheet of the wall that it stands on."},
    {SIZE(Upstand, thickness, "thickness", "Thickness"), .if_empty = "none yet",
     .help = "Detail, which can wait. It grows inward from the edge."},
    {LENGTH(Upstand, inset, "in", "In from the edge"), .range = RANGE_FROM_ZERO,
     .if_empty = "flush", .help = "To its outer face."},
    {FIELD(Upstand, hangs, "back", "On the back", FIELD_CHOICE), .choices = answers,
     .help = "So that it hangs under a level wall."},
    NAME(Upstand),
};

static const Choice places[] = {{"corner-ab", "corner A-B"},
                                {"corner-bc", "corner B-C"},
                                {"corner-cd", "corner C-D"},
                                {"corner-da", "corner D-A"},
                                {"corners", "all four corners"},
                                {"center", "the center"},
                                {0}};

static bool is_off_center(const Job *job, const void *record)
{
    (void)job;
    return ((const Drilling *)record)->place != DRILL_CENTER;
}

static const Field drilling_fields[] = {
    {FIELD(Drilling, place, "at", "At", FIELD_CHOICE), .flags = POSITIONAL, .choices = places,
     .fallback = "center", .help = "What the hole is measured from, and follows."},
    {LENGTH(Drilling, along, "along", "From edge B or D"), .range = RANGE_FROM_ZERO,
     .fallback = "20", .applies = is_off_center, .help = "To its center, along the wall's length."},
    {LENGTH(Drilling, across, "across", "From edge A or C"), .range = RANGE_FROM_ZERO,
     .fallback = "20", .applies = is_off_center, .help = "To its center, across the wall's width."},
    {SIZE(Drilling, diameter, "diameter", "Diameter"), .if_empty = "none yet",
     .help = "Detail, which can wait."},
};

static bool is_flat_wall(const Job *job, const void *record, int index)
{
    (void)record;
    return element_is_flat(shelf_at(job_shelf(job, &element_schema), (size_t)index));
}

#define WALL(Type, all)                                                                           \
    FIELD(Type, wall, "wall", "Wall", FIELD_REF), .flags = POSITIONAL, .target = &element_schema, \
                                                  .allows = is_flat_wall, .if_empty = (all)
#define FIT(Type, usual)                                                                        \
    {                                                                                           \
        FIELD(Type, fit, "fit", "Fit", FIELD_CHOICE), .choices = connection_fits,               \
                                                      .fallback = (usual),                      \
                                                      .help = "How the shaft sits in the hole." \
    }

static const Field boring_fields[] = {
    {WALL(Boring, "all it passes"), .help = "The hole follows the shaft, and shares its diameter."},
    FIT(Boring, "bearing"),
};

static const Field axle_fields[] = {
    {LENGTH(Axle, height, "height", "Height"), .range = RANGE_FROM_ZERO, .if_empty = "halfway",
     .help = "From edge A, an upright wall's foot, to the shaft's center line."},
    {LENGTH(Axle, along, "along", "From edge D"), .range = RANGE_FROM_ZERO, .if_empty = "halfway",
     .help = "Along the wall's length, to the shaft's center line."},
    {SIZE(Axle, diameter, "diameter", "Diameter"), .if_empty = "none yet",
     .help = "Detail, which can wait. Its holes share it."},
    {SIZE(Axle, out, "out", "Stands out"), .fallback = "20",
     .help = "At each end, past the last wall. The shaft stretches to keep that."},
    {FIELD(Axle, alone, "alone", "This wall only", FIELD_CHOICE), .choices = answers,
     .help = "Otherwise it goes through each rectangular wall that is in line."},
    FIT(Axle, "bearing"),
    NAME(Axle),
};

static const Field bracket_fields[] = {
    {SIZE(Bracket, span, "span", "Over the walls"), .if_empty = "3/4 of the shaft",
     .help = "From the outside of one to the outside of the other."},
    {SIZE(Bracket, below, "below", "Shaft over base"), .fallback = "60",
     .help = "From the top of the base up to the shaft's center line."},
    {SIZE(Bracket, above, "above", "Wall over shaft"), .fallback = "25",
     .help = "From the shaft's center line up to the top of the walls."},
    {SIZE(Bracket, width, "width", "Width"), .fallback = "80",
     .help = "Of the base and the walls, across the shaft."},
    {SIZE(Bracket, thickness, "thickness", "Thickness"), .fallback = "10", .if_empty = "none yet",
     .help = "Of the base and the walls. It is detail, and can wait."},
    FIT(Bracket, "bearing"),
};

static const Choice collar_sides[] = {
    [COLLAR_INNER] = {"inner", NULL,
                      "Toward the middle of the shaft. Between two walls, that holds it."},
    [COLLAR_OUTER] = {"outer", NULL, "Toward the end of the shaft."},
    [COLLAR_BOTH] = {"both", NULL, "This holds a shaft in a single wall."},
    {0}};

static const Field collaring_fields[] = {
    {WALL(Collaring, "all with bearings"), .help = "The collar stays against this wall's face."},
    {FIELD(Collaring, side, "side", "Side", FIELD_CHOICE), .choices = collar_sides,
     .help = "Of the wall."},
    {SIZE(Collaring, diameter, "diameter", "Diameter"), .fallback = "30", .help = "Of the collar."},
    {SIZE(Collaring, thickness, "thickness", "Thickness"), .fallback = "6", .if_empty = "none yet",
     .help = "Detail, which can wait."},
};

static const Field wheel_fields[] = {
    {SIZE(Wheel, diameter, "diameter", "Diameter"), .fallback = "60",
     .help = "Of the gear, pulley or wheel."},
    {SIZE(Wheel, thickness, "thickness", "Thickness"), .if_empty = "none yet",
     .help = "Detail, which can wait. Half lies on each side."},
    {LENGTH(Wheel, from_start, "from-start", "From the start"), .range = RANGE_FROM_ZERO,
     .if_empty = "halfway", .help = "From where the shaft begins to the middle of the wheel."},
    FIT(Wheel, "press-fit"),
    NAME(Wheel),
};

static bool has_datums(const Job *job)
{
    const Shelf *elements = job_shelf(job, &element_schema);
    EACH_RECORD (const Element, element, elements)
        if (element->type == ELEMENT_DATUM)
            return true;
    return false;
}

static bool element_datums(Call *call, Error *error)
{
    static const char *const axes[] = {"z", "y", "x"};
    for (size_t i = 0; i < COUNT_OF(axes); i++) {
        Word words[] = {{"type", element_types[ELEMENT_DATUM].word}, {"axis", axes[i]}};
        const Element *datum =
            edit_add(call->job, &element_schema, &(Words){words, COUNT_OF(words)},
                     call->session->line, error);
        if (!datum)
            return false;
        call->session->made = (Handle){&element_schema, datum->record.id};
        if (!call->session->depth && !call->subject)
            session_note(call->session, "%s is %s = 0.", datum->name, axes[i]);
    }
    return true;
}

static bool element_hold(Call *call, Error *error)
{
    Job *job = call->job;
    Session *session = call->session;
    const Element *element = (const Element *)call->subject;
    int id = element->record.id;
    bool had_datums = has_datums(job);
    if ((!had_datums && !element_datums(call, error)) || !job_solve(job, error))
        return false;
    if (!layout_posed(job, id)->plays->count)
        return FAIL(error, "%s is fully placed already", element->name);
    Ids added = hold_element(job, id, session->line);
    session->made = (Handle){&element_schema, id};
    if (!job_solve(job, error))
        return false;
    const char *freedom = tell_freedom(call->arena, job, id);
    if (!added.count)
        return FAIL(error, "no datum plane crosses the ways that %s can still %s", element->name,
                    freedom);
    if (!session->depth)
        session_note(session, "Added %s%zu constraint%s. %s %s%s.",
                     had_datums ? "" : "three datums and ", added.count, plural(added.count),
                     element->name, freedom ? "can still " : "is fully placed",
                     freedom ? freedom : "");
    return true;
}

typedef struct {
    const char *name;
} Naming;

static const Field naming_fields[] = {
    {FIELD(Naming, name, "name", "Part's name", FIELD_NAME), .flags = POSITIONAL,
     .if_empty = "as the element",
     .help = "A new name makes a new part; one that is there takes them in."},
};

static bool part_make(Call *call, Error *error)
{
    Job *job = call->job;
    const Element *first = (const Element *)call->subject;
    const char *name = ((const Naming *)call->arguments)->name;
    if (first->type == ELEMENT_DATUM)
        return FAIL(error, "%s is a datum plane, and belongs to no part", first->name);
    name = name ? name : first->name;
    Ids family = family_of(job, first->record.id);
    if (!family_put(job, &family, name, call->session->line, error))
        return false;
    call->session->made = (Handle){&element_schema, first->record.id};
    if (!call->session->depth)
        session_note(call->session, "Put %s in part %s.", names_of(call, &family), name);
    return true;
}

#define ON_ELEMENT ON_JOB, ACCESS_WRITE, &element_schema

const Command fitting_commands[] = {
    {"element datums", "Three datums", "Adds datum planes at z = 0, y = 0 and x = 0.", ON_JOB,
     ACCESS_WRITE, .run = element_datums},
    {"element hold", "Hold it there",
     "Constrains what is still free of an element to the datums, as it lies.", ON_ELEMENT,
     .run = element_hold},
    {"element stand", "Wall on a wall", "Stands a new wall along an edge of a rectangular one.",
     ON_ELEMENT, .arguments = FIELDS(upstand_fields, Upstand), .run = element_stand},
    {"element drill", "Holes in a wall", "Puts a hole at a wall's center, or at its corners.",
     ON_ELEMENT, .arguments = FIELDS(drilling_fields, Drilling), .run = element_drill},
    {"element axle", "Crossing shaft", "Runs a new shaft square through a wall, and those in line.",
     ON_ELEMENT, .arguments = FIELDS(axle_fields, Axle), .run = element_axle},
    {"element bracket", "Bracket for a shaft",
     "Builds a base and two walls round it, with their holes.", ON_ELEMENT,
     .arguments = FIELDS(bracket_fields, Bracket), .run = element_bracket},
    {"element bore", "Holes for a shaft", "Gives a shaft a hole in each wall that it passes.",
     ON_ELEMENT, .arguments = FIELDS(boring_fields, Boring), .run = element_bore},
    {"element collar", "Collars on a shaft", "Stops a shaft from sliding in its walls.", ON_ELEMENT,
     .arguments = FIELDS(collaring_fields, Collaring), .run = element_collar},
    {"element wheel", "Wheel on a shaft", "Puts a gear, pulley or wheel on it, with its hole.",
     ON_ELEMENT, .arguments = FIELDS(wheel_fields, Wheel), .run = element_wheel},
    {"part make", "Make it a part",
     "Puts an element in a part, with its holes, upright walls or collars.", ON_ELEMENT,
     .arguments = FIELDS(naming_fields, Naming), .run = part_make},
    {0},
};
