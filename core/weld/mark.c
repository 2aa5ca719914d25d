#include "core/weld/mark.h"

#include <stdlib.h>

static bool pins_a_weld(const Job *job, const void *record)
{
    (void)job;
    return ((const Pin *)record)->name.other != 0;
}

#define PLATE(Type, member, key, label) \
    FIELD(Type, member, key, label, FIELD_REF), .target = &plate_schema
#define LINE(Type)                                        \
    FIELD(Type, name.line, "line", "Line", FIELD_NUMBER), \
        .range = RANGE_COUNT(1e6), .fallback = "1",       \
        .help = "Which of the two plates' weld lines, counted from 1."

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
    {FIELD(Tick, length, "length", "Length", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = RANGE_POSITIVE, .if_empty = "unknown",
     .help = "Of the weld at that time, by which a later change is noticed."},
};

static const char *key_of(Arena *arena, int plate, int other, long line)
{
    return string_printf(arena, "#%d,%d,%ld", MIN(plate, other), MAX(plate, other), line);
}

/* A record is shelved before its numbers are worked out, so the line is taken as it was typed. */
static long line_of(const WeldName *name)
{
    return name->line.text ? strtol(name->line.text, NULL, 10) : 0;
}

/* Both kinds of record begin alike. */
static const char *mark_key(Arena *arena, const void *record)
{
    const WeldName *name = &((const Pin *)record)->name;
    return key_of(arena, name->plate, name->other, line_of(name));
}

static const char *mark_label(Arena *arena, const Job *job, const void *record)
{
    const WeldName *name = &((const Pin *)record)->name;
    return name->other ? string_printf(arena, "on line %ld of (%d,%d)", line_of(name), name->plate,
                                       name->other)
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
                            .key = mark_key,
                            .label = mark_label};

const Seam *weld_named(const Job *job, const WeldName *name, const Link **link)
{
    long line = line_of(name);
    *link = assembly_link(job, name->plate, name->other);
    return *link && line >= 1 && (size_t)line <= (*link)->welds.count
               ? &(*link)->welds.items[line - 1]
               : NULL;
}

const Pin *pin_of_plate(Arena *arena, const Job *job, const Member *member)
{
    return job_keyed(job, &pin_schema, key_of(arena, member_id(member), 0, 0));
}

static const char *weld_key(Arena *arena, const Link *link, const Seam *weld)
{
    return key_of(arena, member_id(link->onto), member_id(link->plate),
                  weld - link->welds.items + 1);
}

const Pin *pin_of_weld(Arena *arena, const Job *job, const Link *link, const Seam *weld)
{
    return job_keyed(job, &pin_schema, weld_key(arena, link, weld));
}

const Tick *tick_of(Arena *arena, const Job *job, const Link *link, const Seam *weld)
{
    return job_keyed(job, &tick_schema, weld_key(arena, link, weld));
}
