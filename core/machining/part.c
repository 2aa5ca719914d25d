#include "core/machining/part.h"

#include "core/job/shop.h"

const Choice part_kinds[] = {
    {"plate", "any other part"},
    {"top-clamping-plate", NULL, "Clamps the fixed half to the machine."},
    {"cavity-plate", NULL, "The form plate of the fixed half."},
    {"cavity-core", NULL, "The insert that shapes the outside of the molding."},
    {"core-insert", NULL, "The insert that shapes its inside."},
    {"core-plate", NULL, "The form plate of the moving half."},
    {"support-plate", NULL, "Backs the core plate."},
    {"spacer-block", NULL, "Makes room for the ejector plates to move."},
    {"ejector-retainer-plate", NULL, "Holds the heads of the ejector pins."},
    {"ejector-plate", NULL, "Pushes them."},
    {"bottom-clamping-plate", NULL, "Clamps the moving half to the machine."},
    {"locating-ring", NULL, "Centers the mold on the machine."},
    {"sprue-bush", NULL, "Takes the melt from the nozzle."},
    {"slide", NULL, "Moves aside to free an undercut."},
    {0}};

const Choice stock_shapes[] = {
    [STOCK_BLOCK] = {"block"}, [STOCK_ROUND] = {"round", "round bar"}, {0}};

static bool is_round(const Job *job, const void *record)
{
    (void)job;
    return ((const Part *)record)->stock == STOCK_ROUND;
}

static bool is_block(const Job *job, const void *record)
{
    return !is_round(job, record);
}

/* An imported part's stock is its solid's. */
static bool is_designed(const Job *job, const void *record)
{
    (void)job;
    return !((const Part *)record)->solid;
}

static bool never(const Job *job, const void *record)
{
    (void)job, (void)record;
    return false;
}

static const char *suggest_name(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    for (int number = 1;; number++) {
        const char *name = string_printf(arena, "K%02d", number);
        if (!job_keyed(job, &part_schema, string_lower(arena, name)))
            return name;
    }
}

#define LENGTH(member, key, label) \
    FIELD(Part, member, key, label, FIELD_NUMBER), .unit = UNIT_LENGTH
#define SIZE(member, key, label, usual)                                                          \
    LENGTH(member, key, label), .flags = REQUIRED, .range = RANGE_POSITIVE, .fallback = (usual), \
                                .shows = is_designed

static const Field part_fields[] = {
    {FIELD(Part, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .suggest = suggest_name, .help = "Its number on the drawing, or what the shop calls it."},
    {FIELD(Part, kind, "kind", "Kind", FIELD_CHOICE), .flags = POSITIONAL, .choices = part_kinds,
     .help = "What it is in the mold. The plan's rules go by it."},
    {FIELD(Part, stock, "stock", "Stock", FIELD_CHOICE), .choices = stock_shapes,
     .shows = is_designed, .help = "What it is cut from."},
    {SIZE(length, "length", "Length", "200"), .applies = is_block, .help = "Finished, along X."},
    {SIZE(width, "width", "Width", "150"), .applies = is_block, .help = "Finished, along Y."},
    {SIZE(diameter, "diameter", "Diameter", "100"), .applies = is_round, .help = "Finished."},
    {SIZE(thickness, "thickness", "Thickness", "30"), .help = "Finished, along Z."},
    {FIELD(Part, material, "material", "Material", FIELD_REF), .target = &material_schema,
     .suggest = material_suggest, .help = "Speeds and feeds go by its name."},
    {FIELD(Part, hardness, "hardness", "Harden to HRC", FIELD_NUMBER), .range = {20, 70},
     .if_empty = "as delivered",
     .help = "If it is given, the part is heat treated, and its precise work comes after."},
    {FIELD(Part, on, "on", "Lies on", FIELD_REF), .flags = FORWARD | LOOSE, .target = &part_schema,
     .if_empty = "the floor", .help = "The part beneath it in the stack."},
    {LENGTH(x, "x", "X"), .flags = ADVANCED, .fallback = "0", .help = "Of its center, in the set."},
    {LENGTH(y, "y", "Y"), .flags = ADVANCED, .fallback = "0", .help = "Of its center, in the set."},
    {LENGTH(z, "z", "Lifted by"), .flags = ADVANCED, .fallback = "0",
     .help = "Above what it lies on. Less than 0 sinks it in, as an insert."},
    {FIELD(Part, quantity, "quantity", "Per set", FIELD_NUMBER), .flags = ADVANCED,
     .range = RANGE_COUNT(10000), .fallback = "1", .help = "How many are made for each set."},
    {LENGTH(allowance, "allowance", "Sawn over by"), .flags = ADVANCED, .range = {0, 50},
     .fallback = "2", .help = "On each side, for squaring."},
    {FIELD(Part, note, "note", "Note", FIELD_TEXT), .flags = ADVANCED, .if_empty = "none",
     .help = "For the operation sheet."},
    {FIELD(Part, solid, "solid", "Solid", FIELD_TEXT), .shows = never, .if_empty = "none",
     .help = "For dumps: what was imported, as the geometry kernel described it."},
};

const Schema part_schema = {
    .word = "part", .noun = "part", .table = "part", .fields = FIELDS(part_fields, Part)};

static const Field machining_fields[] = {
    {FIELD(Machining, lot, "lot", "Lot size", FIELD_NUMBER), .range = RANGE_COUNT(1e6),
     .fallback = "1", .help = "How many sets are made. Each set-up is made once for all of them."},
    {FIELD(Machining, wall, "wall", "Least wall", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = {0, 100}, .fallback = "4",
     .help = "Between a cooling channel and any other hole or hollow."},
    {FIELD(Machining, tolerance, "tolerance", "Line-up", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = {0, 5}, .fallback = "0.02",
     .help = "How far holes in neighbouring parts may be out of line."},
    {FIELD(Machining, note, "note", "Note", FIELD_TEXT), .if_empty = "none",
     .help = "What the job is, or whom it is for."},
};

const Schema machining_schema = {.word = "machining",
                                 .noun = "machining",
                                 .table = "machining",
                                 .fields = FIELDS(machining_fields, Machining),
                                 .single = true};
