#include "core/weld/mark.h"

static bool pins_a_weld(const Job *job, const void *record)
{
    (void)job;
    return ((const Pin *)record)->name.other != 0;
}

#define PLATE(Type, member, key, label) \
    FIELD(Type, member, key, label, FIELD_REF), .target = &plate_schema
#define LINE(Type)                                      \
    FIELD(Type, name.line, "line", "Line", FIELD_TEXT), \
        .flags = REQUIRED,                              \
        .help = "Its length and its middle on the plate of lower id, as a dump gives them."

static const Field pin_fields[] = {
    {PLATE(Pin, name.plate, "plate", "Plate"), .flags = REQUIRED | POSITIONAL,
     .help = "The plate that is fitted, or one of the two that are welded."},
    {PLATE(Pin, name.other, "other", "Welded to"), .flags = POSITIONAL, .if_empty = "none",
     .help = "The other plate of a weld. If empty, the plate's fitting is pinned."},
    {LINE(Pin), .applies = pins_a_weld},
    {FIELD(Pin, step, "step", "Step", FIELD_NUMBER), .flags = REQUIRED, .range = RANGE_COUNT(1e6),
     .fallback = "1", .help = "The number that it is to have in the order."},
};

static const Field tick_fields[] = {
    {PLATE(Tick, name.plate, "plate", "Plate"), .flags = REQUIRED | POSITIONAL,
     .help = "One of the two plates that are welded."},
    {PLATE(Tick, name.other, "other", "Welded to"), .flags = REQUIRED | POSITIONAL,
     .help = "The other."},
    {LINE(Tick)},
    {FIELD(Tick, by, "by", "Welder", FIELD_TEXT), .flags = REQUIRED, .help = "Who welded it."},
    {FIELD(Tick, at, "at", "When", FIELD_TEXT), .flags = REQUIRED,
     .help = "In UTC, as 2026-01-31T14:05:00Z."},
    {FIELD(Tick, groove, "groove", "Groove", FIELD_TEXT), .flags = REQUIRED,
     .help = "Its type and sizes at that time, by which a later change is noticed."},
};

static const char *key_of(Arena *arena, WeldName name)
{
    return string_printf(arena, "#%d,%d,%s", MIN(name.plate, name.other),
                         MAX(name.plate, name.other), name.line ? name.line : "");
}

/* Both kinds of record begin alike. */
static const WeldName *name_in(const void *record)
{
    return &((const Pin *)record)->name;
}

static const char *mark_key(Arena *arena, const void *record)
{
    return key_of(arena, *name_in(record));
}

static const char *mark_label(Arena *arena, const Job *job, const void *record)
{
    const WeldName *name = name_in(record);
    return name->other ? string_printf(arena, "on a weld of (%d,%d)", name->plate, name->other)
                       : string_printf(arena, "on plate %s", plate_label(arena, job, name->plate));
}

const Schema pin_schema = {.word = "pin",
                           .noun = "pin",
                           .table = "pin",
                           .fields = FIELDS(pin_fields, Pin),
                           .key = mark_key,
                           .label = mark_label};
const Schema tick_schema = {.word = "tick",
                            .noun = "tick",
                            .table = "tick",
                            .fields = FIELDS(tick_fields, Tick),
                            .logs_work = true,
                            .key = mark_key,
                            .label = mark_label};

/* Sizes such as 1/8 are halfway between two hundredths, where the least noise would tip them. */
static Figure steady(double value)
{
    return figure(value + 1.234e-5, 2);
}

WeldName weld_name(Arena *arena, const Link *link, const Seam *weld)
{
    const Member *first = member_id(link->onto) == link_a(link) ? link->onto : link->plate;
    double length = seam_length(weld);
    Vec3 middle = frame_local_point(&first->piece.frame, seam_station(weld, length / 2).at);
    return (WeldName){link_a(link), link_b(link),
                      string_printf(arena, "%s at %s,%s,%s", steady(length).text,
                                    steady(middle.x).text, steady(middle.y).text,
                                    steady(middle.z).text)};
}

const char *groove_brief(Arena *arena, const Link *link)
{
    const GrooveShape *shape = &link->shape;
    const double sizes[] = {shape->size, shape->angle, shape->root_face, shape->radius};
    Text text = {.arena = arena};
    text_add(&text, groove_types[link->groove->type].word);
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        if (sizes[i] > 0)
            text_printf(&text, " %s", steady(sizes[i]).text);
    return text_string(&text);
}

const Pin *pin_of_plate(Arena *arena, const Job *job, const Member *member)
{
    return job_keyed(job, &pin_schema, key_of(arena, (WeldName){member_id(member)}));
}

static const void *mark_of(Arena *arena, const Job *job, const Schema *schema, const Link *link,
                           const Seam *weld)
{
    return job_shelf(job, schema)->records.count
               ? job_keyed(job, schema, key_of(arena, weld_name(arena, link, weld)))
               : NULL;
}

const Pin *pin_of_weld(Arena *arena, const Job *job, const Link *link, const Seam *weld)
{
    return mark_of(arena, job, &pin_schema, link, weld);
}

const Tick *tick_of(Arena *arena, const Job *job, const Link *link, const Seam *weld)
{
    return mark_of(arena, job, &tick_schema, link, weld);
}

bool tick_holds(Arena *arena, const Tick *tick, const Link *link)
{
    return string_equal(tick->groove, groove_brief(arena, link));
}

int weld_named(Arena *arena, const Job *job, const WeldName *name)
{
    const Link *link = assembly_link(job, name->plate, name->other);
    if (link)
        EACH (const Seam, weld, &link->welds)
            if (string_equal(weld_name(arena, link, weld).line, name->line))
                return weld_id(link, weld);
    return 0;
}

Handles marks_stale(Arena *arena, const Job *job)
{
    const Shelf *pins = job_shelf(job, &pin_schema), *ticks = job_shelf(job, &tick_schema);
    Handles stale = {0};
    EACH_RECORD (const Pin, pin, pins)
        if (pin->name.other && !weld_named(arena, job, &pin->name))
            PUSH(arena, &stale, (Handle){&pin_schema, pin->record.id});
    EACH_RECORD (const Tick, tick, ticks)
        if (!weld_named(arena, job, &tick->name) ||
            !tick_holds(arena, tick, assembly_link(job, tick->name.plate, tick->name.other)))
            PUSH(arena, &stale, (Handle){&tick_schema, tick->record.id});
    return stale;
}

static const char *describe_stale(Arena *arena, const Job *job, Handle mark)
{
    const void *record = job_record(job, mark.schema, mark.id);
    const WeldName *name = name_in(record);
    if (mark.schema == &pin_schema)
        return string_printf(arena,
                             "The weld of (%d,%d) that was pinned to step %s is gone or has "
                             "changed, so the pin is not followed.",
                             name->plate, name->other, ((const Pin *)record)->step.text);
    const Tick *tick = record;
    int weld = weld_named(arena, job, name);
    if (!weld)
        return string_printf(arena,
                             "The weld of (%d,%d) that %s ticked off at %s is gone or has changed.",
                             name->plate, name->other, tick->by, tick->at);
    return string_printf(arena, "Weld %d was %s when %s ticked it off, and is now %s.", weld,
                         tick->groove, tick->by,
                         groove_brief(arena, assembly_link(job, name->plate, name->other)));
}

void marks_warn(Arena *arena, const Job *job, Warnings *warnings)
{
    Handles stale = marks_stale(arena, job);
    EACH (const Handle, mark, &stale)
        PUSH(
            arena, warnings,
            (Warning){mark->schema == &pin_schema ? "stale-pin" : "stale-tick",
                      assembly_member(job, name_in(job_record(job, mark->schema, mark->id))->plate),
                      describe_stale(arena, job, *mark)});
}

const char *marks_remark(Arena *arena, const Job *job)
{
    size_t count = marks_stale(arena, job).count;
    return count
               ? string_printf(
                     arena, "%zu pin%s or tick%s no longer fit%s the welds; the check says which.",
                     count, plural(count), plural(count), count == 1 ? "s" : "")
               : NULL;
}
