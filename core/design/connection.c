#include "core/design/connection.h"

#include "core/design/part.h"
#include "core/design/telling.h"

#define FITS                                                                     \
    {"bearing", NULL, "A shaft in a hole, where it can turn and slide."},        \
        {"hinge", NULL, "A shaft in a hole, held endwise: it can only turn."},   \
        {"key", NULL, "A keyed or splined shaft in a hole: it can only slide."}, \
    {                                                                            \
        "press-fit", NULL, "A shaft that is tight in a hole."                    \
    }

const Choice connection_fits[] = {FITS, {0}};

const Choice connection_types[] = {
    FITS,
    {"stop", NULL, "A face against a face, as a collar's. It stops a push, but not a pull."},
    {"rest", NULL, "A face that stays on a face, and can slide and turn on it."},
    {"ball", NULL, "A ball joint at the center of both."},
    {"fixed", NULL, "Bolted, welded or glued."},
    {0}};

static const Choice motions[] = {
    {"revolute", NULL, "It turns about one axis, as a wheel."},
    {"fixed", NULL, "They move as one."},
    {"slider", NULL, "It slides along one line, as a drawer."},
    {"cylindrical", NULL, "It turns about an axis, and slides along it."},
    {"planar", NULL, "It slides and turns on a plane."},
    {"spherical", NULL, "It turns any way about one point."},
    {"free", NULL, "Nothing holds one to the other."},
    {0}};

const char *motion_word(MotionType type)
{
    return type == MOTION_SCREW ? "screw" : type == MOTION_OTHER ? "other" : motions[type].word;
}

static bool is_bore(const Element *element)
{
    return element_is_line(element) && element_cuts(element);
}

/* With `partner`, whether it can be the other of the two. */
static bool can_connect(const Connection *connection, const Element *element,
                        const Element *partner)
{
    if (element == partner || element->type == ELEMENT_DATUM)
        return false;
    if (connection_is_axial(connection))
        return element_is_line(element) && (!partner || is_bore(element) != is_bore(partner));
    return connection->type >= CONNECTION_BALL || !element_cuts(element);
}

bool connection_check(const Job *job, const Connection *connection, Error *error)
{
    const Element *element = job_record(job, &element_schema, connection->element),
                  *other = job_record(job, &element_schema, connection->other);
    const char *key = !can_connect(connection, element, NULL)    ? "element"
                      : !can_connect(connection, other, element) ? "other"
                                                                 : NULL;
    return !key || FAIL_AT(error, key, "%s: a %s is between %s", key,
                           connection_types[connection->type].word,
                           connection_is_axial(connection)      ? "a shaft and a hole"
                           : connection->type < CONNECTION_BALL ? "two walls or shafts"
                                                                : "two elements, and no datum");
}

bool motion_check(const WantedMotion *motion, Error *error)
{
    return motion->part != motion->other ||
           FAIL_AT(error, "other", "other: a motion is between two parts");
}

static size_t first_of(size_t *kin, size_t place)
{
    while (kin[place] != place)
        place = kin[place] = kin[kin[place]];
    return place;
}

size_t *connection_kin(Arena *arena, const Job *job)
{
    const Shelf *elements = job_shelf(job, &element_schema),
                *connections = job_shelf(job, &connection_schema);
    size_t count = elements->records.count, *kin = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        kin[i] = i;
    EACH_RECORD (const Connection, connection, connections) {
        size_t a = first_of(kin, shelf_place(elements, connection->element)),
               b = first_of(kin, shelf_place(elements, connection->other));
        if (connection_is_axial(connection))
            kin[MAX(a, b)] = MIN(a, b);
    }
    for (size_t i = 0; i < count; i++)
        kin[i] = first_of(kin, i);
    return kin;
}

static bool element_fits(const Job *job, const void *record, int index)
{
    return can_connect(record, shelf_at(job_shelf(job, &element_schema), (size_t)index), NULL);
}

static bool other_fits(const Job *job, const void *record, int index)
{
    return can_connect(record, shelf_at(job_shelf(job, &element_schema), (size_t)index),
                       job_record(job, &element_schema, ((const Connection *)record)->element));
}

static const char *pair_key(Arena *arena, int a, int b)
{
    return string_printf(arena, "%d,%d", MIN(a, b), MAX(a, b));
}

static const char *motion_key(Arena *arena, const void *record)
{
    const WantedMotion *motion = record;
    return pair_key(arena, motion->part, motion->other);
}

/* "bracket,shaft" */
static const char *motion_key_from(Arena *arena, const Job *job, const char *typed)
{
    Strings names = string_split(arena, typed, ',');
    const Record *parts[2] = {0};
    for (size_t i = 0; names.count == 2 && i < 2; i++)
        parts[i] = job_find(arena, job, &design_part_schema, string_trim(arena, names.items[i]),
                            &(Error){0});
    return parts[0] && parts[1] ? pair_key(arena, parts[0]->id, parts[1]->id) : NULL;
}

static const char *label_of(Arena *arena, const Job *job, const Schema *schema, int id)
{
    return job_label(arena, job, schema, job_record(job, schema, id));
}

static const char *motion_label(Arena *arena, const Job *job, const void *record)
{
    const WantedMotion *motion = record;
    return string_printf(arena, "%s,%s", label_of(arena, job, &design_part_schema, motion->part),
                         label_of(arena, job, &design_part_schema, motion->other));
}

static const char *connection_label(Arena *arena, const Job *job, const void *record)
{
    const Connection *connection = record;
    return string_printf(arena, "%d (%s of %s and %s)", connection->record.id,
                         connection_types[connection->type].word,
                         label_of(arena, job, &element_schema, connection->element),
                         label_of(arena, job, &element_schema, connection->other));
}

static const Field connection_fields[] = {
    {FIELD(Connection, type, "type", "Connection", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = connection_types, .help = "How the two elements hold each other."},
    {FIELD(Connection, element, "element", "Element", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &element_schema, .allows = element_fits,
     .help = "One of the two. Type a few letters of its name."},
    {FIELD(Connection, other, "other", "Other element", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &element_schema, .allows = other_fits,
     .help = "In another part. A connection moves nothing: constraints bring them together."},
};

const Schema connection_schema = {.word = "connection",
                                  .noun = "connection",
                                  .table = "element_connection",
                                  .fields = FIELDS(connection_fields, Connection),
                                  .label = connection_label,
                                  .remark = connection_remark};

static const Field motion_fields[] = {
    {FIELD(WantedMotion, part, "part", "Part", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &design_part_schema, .help = "The one that is thought of as standing still."},
    {FIELD(WantedMotion, other, "other", "Moving part", FIELD_REF), .flags = REQUIRED | POSITIONAL,
     .target = &design_part_schema, .help = "It need have no elements yet."},
    {FIELD(WantedMotion, wanted, "wanted", "Wanted", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = motions, .help = "The check compares this with what the connections leave."},
};

const Schema motion_schema = {.word = "motion",
                              .noun = "motion",
                              .table = "wanted_motion",
                              .fields = FIELDS(motion_fields, WantedMotion),
                              .key = motion_key,
                              .key_from = motion_key_from,
                              .label = motion_label,
                              .remark = motion_remark};
