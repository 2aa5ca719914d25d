#include "core/format/plate_list.h"

#include "core/format/csv_numbers.h"

#include <string.h>

/* In mm. */
#define SMALLEST 0.01
#define LARGEST 1e6
#define MOST_COPIES 1e6

enum {
    NAME,
    LENGTH,
    WIDTH,
    THICKNESS,
    MATERIAL,
    QUANTITY,
    UNIT
};

static const CsvColumn columns[] = {
    [NAME] = {"name",
              "mark|part|part name|plate|plate name|piece mark|bezeichnung|품명|부재명|이름", true},
    [LENGTH] = {"length", "len|länge|길이", true, true},
    [WIDTH] = {"width", "breadth|breite|폭|너비", true, true},
    [THICKNESS] = {"thickness", "thick|thk|dicke|두께", true, true},
    [MATERIAL] = {"material", "grade|material grade|steel grade|werkstoff|재질"},
    [QUANTITY] = {"quantity", "qty|count|pcs|pieces|anzahl|menge|수량", .numeric = true},
    [UNIT] = {"unit", "units|einheit|단위"},
};

typedef struct {
    Reading *reading;
    CsvTable table;
    Decimals decimals;
    double override, units[THICKNESS + 1]; /* in mm; 0 where none is stated */
    bool assumed;                          /* some size had no unit at all */
} PlateList;

static double unit_in(Arena *arena, const char *cell)
{
    const char *name = string_lower(arena, cell + (*cell == '(' || *cell == '['));
    size_t length = strcspn(name, ")]");
    return csv_unit_size(string_slice(arena, name, length));
}

static bool read_heading_units(PlateList *list, Error *error)
{
    for (int i = LENGTH; i <= THICKNESS; i++) {
        const char *name = list->table.units[i];
        list->units[i] = csv_unit_size(name);
        if (*name && list->units[i] == 0)
            return FAIL(error, "line %d: %s: \"%s\" is none of the units mm, cm, m, in and ft",
                        list->table.header_line, columns[i].key, name);
    }
    return true;
}

/* Some sheets give the units in a row of their own, under the header, with a dash for none. */
static bool take_unit_row(PlateList *list, const CsvRow *row)
{
    Arena *arena = list->reading->arena;
    for (int i = LENGTH; i <= THICKNESS; i++)
        if (unit_in(arena, row->cells[i]) == 0 &&
            (*row->cells[NAME] || !string_equal(row->cells[i], "-")))
            return false;
    for (int i = LENGTH; i <= THICKNESS; i++) {
        double unit = unit_in(arena, row->cells[i]);
        list->units[i] = unit > 0 ? unit : list->units[i];
    }
    return true;
}

static bool read_size(PlateList *list, const CsvRow *row, int column, double *size, Error *error)
{
    Arena *arena = list->reading->arena;
    const char *cell = row->cells[column];
    Quantity quantity;
    if (!*cell)
        return FAIL(error, "it is empty");
    if (!csv_quantity(arena, cell, list->decimals, &quantity, error))
        return false;
    const double units[] = {quantity.units != UNITS_BARE, list->override, list->units[column],
                            unit_in(arena, row->cells[UNIT]), 1};
    size_t first = 0;
    while (units[first] == 0)
        first++;
    list->assumed |= first == COUNT_OF(units) - 1;
    *size = quantity.value * units[first];
    return (*size >= SMALLEST && *size <= LARGEST) ||
           FAIL(error, "%.40s is out of range; a size is from %g mm to %g m", cell, SMALLEST,
                LARGEST / 1000);
}

static bool read_quantity(const PlateList *list, const char *cell, int *count, Error *error)
{
    Quantity quantity = {1};
    if (*cell && !csv_quantity(list->reading->arena, cell, list->decimals, &quantity, error))
        return false;
    if (quantity.units != UNITS_BARE || quantity.value < 1 || quantity.value > MOST_COPIES ||
        quantity.value != floor(quantity.value))
        return FAIL(error, "%.40s is not a whole number from 1 to %.0f", cell, MOST_COPIES);
    *count = (int)quantity.value;
    return true;
}

static bool blame(const CsvRow *row, int column, Error *error)
{
    error_prefix(error, "line %d: %s", row->line, columns[column].key);
    return false;
}

static bool read_plate(PlateList *list, const CsvRow *row, Error *error)
{
    Reading *reading = list->reading;
    FlatPart part = {.mark = row->cells[NAME], .line = row->line};
    double sizes[THICKNESS + 1];
    if (!*part.mark)
        return FAIL(error, "line %d: name: it is empty", row->line);
    for (int i = LENGTH; i <= THICKNESS; i++)
        if (!read_size(list, row, i, &sizes[i], error))
            return blame(row, i, error);
    if (!read_quantity(list, row->cells[QUANTITY], &part.quantity, error))
        return blame(row, QUANTITY, error);
    double length = sizes[LENGTH], width = sizes[WIDTH];
    const Vec2 corners[] = {{0, 0}, {length, 0}, {length, width}, {0, width}};
    Contour outline = contour_polygon(reading->arena, corners, COUNT_OF(corners));
    profile_add(reading->arena, &part.profile, &outline);
    part.thickness = sizes[THICKNESS];
    part.grade = *row->cells[MATERIAL] ? row->cells[MATERIAL] : NULL;
    PUSH(reading->arena, &reading->parts, part);
    if (part.thickness > lesser(length, width))
        reading_note(reading, "Line %d: %s is thicker than it is %s; check its sizes.", row->line,
                     part.mark, length < width ? "long" : "wide");
    return true;
}

static bool read_rows(PlateList *list, Error *error)
{
    EACH (const CsvRow, row, &list->table.rows) {
        if (row->total || csv_says_total(list->reading->arena, row->cells[NAME]))
            reading_note(list->reading, "Left out line %d, as a total.", row->line);
        else if (!take_unit_row(list, row) && !read_plate(list, row, error))
            return false;
    }
    return list->reading->parts.count ||
           FAIL(error, "line %d: no plates follow the header", list->table.header_line);
}

bool plate_list_read(const char *text, const ReadOptions *options, Reading *reading, Error *error)
{
    PlateList list = {reading, .override = options->unit};
    if (!csv_read(reading->arena, text, columns, COUNT_OF(columns), &list.table, error))
        return list.table.header_line
                   ? false
                   : FAIL(error, "%s, so it is no plate list; nor is it DXF or DSTV",
                          error->message);
    list.decimals = csv_decimals(&list.table);
    if (!read_heading_units(&list, error) || !read_rows(&list, error))
        return false;
    if (list.assumed)
        reading_note(reading, "Sizes with no unit were read as mm; units= names another.");
    if (list.table.unused.count)
        reading_note(reading, "Left out the column%s %s.", plural(list.table.unused.count),
                     string_join(reading->arena, &list.table.unused, ", "));
    return true;
}
