#include "core/format/dstv.h"

#include "core/format/dstv_blocks.h"
#include "core/format/outline.h"

#include <string.h>

/* Mending moves an outline by less than this, in mm. */
#define MENDED 0.1

/* The lines of a header, as far as they are read. */
enum {
    HEADER_DRAWING = 1,
    HEADER_MARK = 3,
    HEADER_GRADE,
    HEADER_QUANTITY,
    HEADER_PROFILE,
    HEADER_CODE,
    HEADER_LENGTH,
    HEADER_HEIGHT,
    HEADER_FLANGE_WIDTH,
    HEADER_FLANGE_THICKNESS,
    HEADER_WEB_THICKNESS,
    HEADER_START_CUT = 16,
    HEADER_END_CUT,
    HEADER_LINES
};

typedef struct {
    const char *texts[HEADER_LINES];
    double numbers[HEADER_LINES];
    int line; /* of its ST */
} Header;

bool dstv_begins(const char *text)
{
    text += strspn(text, " \t\n");
    while (string_starts(text, "**")) {
        text += strcspn(text, "\n");
        text += strspn(text, " \t\n");
    }
    if (!string_starts(text, "ST"))
        return false;
    text += 2 + strspn(text + 2, " \t");
    return !*text || *text == '\n' || string_starts(text, "**");
}

static bool check_plate(const char *code, const char *profile, Error *error)
{
    static const struct {
        const char *code, *noun;
    } beams[] = {{"I", "an I-beam"},     {"U", "a channel"},    {"L", "an angle"},
                 {"T", "a tee"},         {"C", "a C section"},  {"M", "a rectangular tube"},
                 {"RO", "a round tube"}, {"RU", "a round bar"}, {"SO", "a special section"},
                 {"Z", "a Z section"}};
    for (size_t i = 0; i < COUNT_OF(beams); i++)
        if (string_equal_folded(code, beams[i].code))
            return FAIL(error, "this is a beam, not a plate: %.40s is %s (profile code %s)",
                        profile, beams[i].noun, code);
    return string_equal_folded(code, "B") ||
           FAIL(error, "\"%.40s\" stands where the profile code should, which is B for a plate",
                code);
}

static bool read_header_line(Arena *arena, Header *header, int index, Error *error)
{
    const char *text = header->texts[index];
    DstvFields fields;
    if (index == HEADER_CODE)
        return check_plate(text, header->texts[HEADER_PROFILE], error);
    bool size = index >= HEADER_LENGTH && index <= HEADER_WEB_THICKNESS;
    if (!size && index != HEADER_QUANTITY && index < HEADER_START_CUT)
        return true;
    /* After a comma comes the length that is sawn. */
    if (index == HEADER_LENGTH)
        text = string_slice(arena, text, strcspn(text, ","));
    if (!dstv_fields(text, 0, &fields, error))
        return false;
    double number = header->numbers[index] = fields.numbers[0];
    return index != HEADER_QUANTITY || (number >= 1 && number == floor(number)) ||
           FAIL(error, "\"%.40s\" will not do as the quantity", text);
}

static bool read_header(DstvLines *lines, Header *header, Error *error)
{
    *header = (Header){.line = lines->number};
    for (int i = 0; i < HEADER_LINES; i++) {
        if (!dstv_next_line(lines))
            return FAIL(error, "the file is cut off; it ends within its header");
        header->texts[i] = lines->text;
        if (!read_header_line(lines->arena, header, i, error))
            return false;
    }
    return true;
}

static const char *stated(const char *text)
{
    return *text && !string_equal(text, "-") && !string_equal(text, "NA") ? text : NULL;
}

static bool header_outline(Arena *arena, const Header *header, double unit, Segments *outline,
                           Error *error)
{
    const double *numbers = header->numbers;
    /* Some programs give the thickness as the height, and the width as the flange's. */
    bool swapped = numbers[HEADER_HEIGHT] == numbers[HEADER_WEB_THICKNESS] &&
                   numbers[HEADER_FLANGE_WIDTH] > numbers[HEADER_HEIGHT];
    double length = numbers[HEADER_LENGTH] * unit,
           width = numbers[swapped ? HEADER_FLANGE_WIDTH : HEADER_HEIGHT] * unit;
    if (length <= 0 || width <= 0)
        return FAIL(error, "it has no outline (AK), nor a length and width in its header");
    if (numbers[HEADER_START_CUT] != 0 || numbers[HEADER_END_CUT] != 0)
        return FAIL(error, "its ends are cut askew, but it has no outline (AK) to show how");
    const Vec2 corners[] = {{0, 0}, {length, 0}, {length, width}, {0, width}};
    *outline = contour_polygon(arena, corners, COUNT_OF(corners)).segments;
    return true;
}

static void note_left_out(const DstvShape *shape)
{
    const struct {
        size_t count;
        const char *what;
    } kinds[] = {
        {shape->blind, "blind holes, countersinks or punch marks"},
        {shape->notched, "radii in the corners of notches"},
        {shape->bevelled, "weld bevels"},
        {shape->edgewise, "holes or contours on the plate's edges"},
        {shape->sawn, "saw cuts (SC)"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].count)
            reading_note(shape->reading, "Left out its %s.", kinds[i].what);
}

static void append(Arena *arena, Segments *segments, const Segments *more)
{
    EACH (const Segment, segment, more)
        PUSH(arena, segments, *segment);
}

static bool make_parts(Reading *reading, Segments segments, double gap, Nest *nest, Error *error)
{
    Snag snag = outline_parts(reading, &segments, gap, nest);
    if (snag.kind)
        outline_explain(snag, error);
    return !snag.kind;
}

/* The outline is made alone first, to tell it from a hole that lies around or beside it. */
static bool cut_plate(const DstvShape *shape, const Segments *outline, double gap, Error *error)
{
    Arena *arena = shape->reading->arena;
    Segments alone = {0}, all = {0};
    Nest blank, plate;
    append(arena, &alone, outline);
    append(arena, &all, outline);
    append(arena, &all,
           shape->front.openings.count ? &shape->front.openings : &shape->back.openings);
    append(arena, &all, &shape->holes);
    if (!make_parts(&(Reading){arena}, alone, gap, &blank, error) ||
        !make_parts(shape->reading, all, gap, &plate, error))
        return false;
    if (blank.profiles.count > 1)
        return FAIL(error, "it has more than one outline (AK)");
    Box2 bounds = blank.profiles.items->items->bounds;
    EACH (const Profile, profile, &plate.profiles) {
        Box2 found = profile->items->bounds;
        if (distance2(found.low, bounds.low) + distance2(found.high, bounds.high) > MENDED)
            return FAIL(error, "the hole at %s lies outside the plate, or in another hole",
                        outline_place(box2_center(found)).text);
    }
    return plate.profiles.count == 1 || FAIL(error, "its holes cut it in pieces");
}

static bool add_plate(const Header *header, const DstvShape *shape, double gap, Error *error)
{
    Reading *reading = shape->reading;
    Segments outline = shape->front.outline.count ? shape->front.outline : shape->back.outline;
    if (shape->thickness <= 0)
        return FAIL(error, "its header gives no thickness");
    if (!outline.count && shape->outlined)
        return FAIL(error, "its outline (AK) has no edges on the front or back of the plate");
    if ((!outline.count && !header_outline(reading->arena, header, shape->unit, &outline, error)) ||
        !cut_plate(shape, &outline, gap, error))
        return false;
    FlatPart *part = &LAST(&reading->parts);
    const char *mark = stated(header->texts[HEADER_MARK]);
    part->mark = mark ? mark : stated(header->texts[HEADER_DRAWING]);
    part->grade = stated(header->texts[HEADER_GRADE]);
    part->quantity = (int)header->numbers[HEADER_QUANTITY];
    part->thickness = shape->thickness;
    EACH (const BendLine, bend, &shape->bends)
        PUSH(reading->arena, &part->bends, *bend);
    note_left_out(shape);
    return true;
}

static bool blame(int line, Error *error)
{
    error_prefix(error, "line %d", line);
    return false;
}

static bool read_piece(DstvLines *lines, const ReadOptions *options, Reading *reading, Error *error)
{
    Header header;
    if (!read_header(lines, &header, error))
        return blame(lines->number, error);
    double unit = options->unit > 0 ? options->unit : 1, web = header.numbers[HEADER_WEB_THICKNESS];
    DstvShape shape = {reading, unit,
                       unit * (web != 0 ? web : header.numbers[HEADER_FLANGE_THICKNESS]),
                       .edge = 4 /* after those of an outline from the header */};
    if (!dstv_read_blocks(lines, &shape, error))
        return blame(lines->number, error);
    if (add_plate(&header, &shape, options->gap, error))
        return true;
    error_prefix(error, "the piece from line %d", header.line);
    return false;
}

bool dstv_read(const char *text, const ReadOptions *options, Reading *reading, Error *error)
{
    DstvLines lines = {reading->arena, text};
    while (dstv_next_line(&lines))
        if (string_equal(lines.text, "ST") && !read_piece(&lines, options, reading, error))
            return false;
    return reading->parts.count || FAIL(error, "no piece starts in it with ST");
}
