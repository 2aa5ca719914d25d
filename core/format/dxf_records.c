#include "core/format/dxf_records.h"

#include "core/base/text.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const char binary_mark[] = "AutoCAD Binary DXF\r\n\x1A";

enum {
    CODE_TYPE = 0,
    CODE_NAME = 2,
    CODE_VARIABLE = 9,
    CODE_COMMENT = 999, /* above it lie the data of other programs */
    CODE_FOLLOWS = 255  /* in a binary file with codes of one byte */
};

/* The whole numbers are named by their size in a binary file. */
typedef enum {
    VALUE_TEXT = 0,
    VALUE_INT8 = 1,
    VALUE_INT16 = 2,
    VALUE_INT32 = 4,
    VALUE_INT64 = 8,
    VALUE_REAL,
    VALUE_CHUNK
} ValueType;

static ValueType type_of(int code)
{
    static const struct {
        int first, last;
        ValueType type;
    } ranges[] = {
        {10, 59, VALUE_REAL},      {60, 79, VALUE_INT16},    {90, 99, VALUE_INT32},
        {110, 149, VALUE_REAL},    {160, 169, VALUE_INT64},  {170, 179, VALUE_INT16},
        {210, 239, VALUE_REAL},    {270, 289, VALUE_INT16},  {290, 299, VALUE_INT8},
        {310, 319, VALUE_CHUNK},   {370, 389, VALUE_INT16},  {400, 409, VALUE_INT16},
        {420, 429, VALUE_INT32},   {440, 459, VALUE_INT32},  {460, 469, VALUE_REAL},
        {1004, 1004, VALUE_CHUNK}, {1010, 1059, VALUE_REAL}, {1060, 1070, VALUE_INT16},
        {1071, 1071, VALUE_INT32},
    };
    for (size_t i = 0; i < COUNT_OF(ranges) && code >= ranges[i].first; i++)
        if (code <= ranges[i].last)
            return ranges[i].type;
    return VALUE_TEXT;
}

/* Works on its own copy of the file, which has a zero byte after it. */
typedef struct {
    char *start, *at, *end;
    int line;
    size_t code_bytes; /* 0 in an ASCII file */
    Error *error;
} Scanner;

static bool cut_off(const Scanner *scanner)
{
    return FAIL(scanner->error, "%s %d: the file is cut off; it ends before its EOF mark",
                scanner->code_bytes ? "byte" : "line",
                scanner->code_bytes ? (int)(scanner->end - scanner->start) : scanner->line);
}

/* Trimmed. NULL at the end of the file. */
static char *take_line(Scanner *scanner)
{
    if (scanner->at >= scanner->end)
        return NULL;
    char *line = scanner->at + strspn(scanner->at, " \t"), *end = line + strcspn(line, "\r\n");
    /* Files that were converted twice end their lines in CR CR LF. */
    size_t returns = end[0] == '\r' ? 1 + (end[1] == '\r') : 0;
    scanner->at = end + 1 + (end[returns] == '\n' ? returns : 0);
    scanner->line++;
    while (end > line && (is_blank(end[-1]) || end[-1] == '\x1A'))
        end--;
    *end = '\0';
    return line;
}

/* Programs that follow their user's locale write a decimal comma. */
static double parse_number(char *text)
{
    char *comma = strchr(text, ','), *end;
    if (comma)
        *comma = '.';
    double number = strtod(text, &end);
    if (comma)
        *comma = ',';
    return end > text && !*end ? number : NAN;
}

static bool scan_ascii(Scanner *scanner, DxfTag *tag)
{
    char *code = take_line(scanner);
    while (code && !*code)
        code = take_line(scanner);
    char *value = take_line(scanner);
    if (!code || !value)
        return cut_off(scanner);
    *tag = (DxfTag){.place = scanner->line, .text = value};
    if (!string_to_count(code, &tag->code))
        return FAIL(scanner->error, "line %d: \"%.40s\" stands where a group code should",
                    scanner->line - 1, code);
    ValueType type = type_of(tag->code);
    if (type != VALUE_TEXT && type != VALUE_CHUNK)
        tag->number = parse_number(value);
    return true;
}

/* Little-endian, whatever the machine is. */
static bool take_bits(Scanner *scanner, size_t size, uint64_t *bits)
{
    if (scanner->end - scanner->at < (ptrdiff_t)size)
        return cut_off(scanner);
    *bits = 0;
    for (size_t i = 0; i < size; i++)
        *bits |= (uint64_t)(unsigned char)*scanner->at++ << 8 * i;
    return true;
}

static bool scan_binary_value(Scanner *scanner, ValueType type, DxfTag *tag)
{
    uint64_t bits;
    if (type == VALUE_TEXT) {
        tag->text = scanner->at;
        scanner->at += strlen(scanner->at);
        return take_bits(scanner, 1, &bits);
    }
    if (!take_bits(scanner, type == VALUE_CHUNK ? 1 : MIN(type, sizeof bits), &bits))
        return false;
    if (type == VALUE_CHUNK) {
        scanner->at += MIN((ptrdiff_t)bits, scanner->end - scanner->at);
    } else if (type == VALUE_REAL) {
        memcpy(&tag->number, &bits, sizeof bits);
    } else {
        uint64_t sign = UINT64_C(1) << (8 * type - 1);
        tag->number = (double)(bits & ~sign) - (double)(bits & sign);
    }
    return true;
}

static bool scan_binary(Scanner *scanner, DxfTag *tag)
{
    uint64_t code;
    *tag = (DxfTag){.place = (int)(scanner->at - scanner->start), .text = ""};
    if (!take_bits(scanner, scanner->code_bytes, &code) ||
        (scanner->code_bytes == 1 && code == CODE_FOLLOWS && !take_bits(scanner, 2, &code)))
        return false;
    tag->code = (int)code;
    return scan_binary_value(scanner, type_of(tag->code), tag);
}

static bool starts_with(Bytes bytes, const char *mark, size_t length)
{
    return bytes.length >= length && memcmp(bytes.bytes, mark, length) == 0;
}

bool dxf_begins(Bytes bytes)
{
    if (starts_with(bytes, binary_mark, sizeof binary_mark))
        return true;
    /* Only its ASCII, which passes over a byte-order mark and the zeros of UTF-16. */
    char head[256] = "";
    for (size_t i = 0, used = 0; i < MIN(bytes.length, sizeof head - 1); i++)
        if ((signed char)bytes.bytes[i] > 0)
            head[used++] = bytes.bytes[i];
    char *rest;
    long code = strtol(head, &rest, 10);
    if (rest == head || !strspn(rest + strspn(rest, " \t"), "\r\n"))
        return false;
    return code == CODE_COMMENT ||
           (code == CODE_TYPE && string_starts(rest + strspn(rest, " \t\r\n"), "SECTION"));
}

static bool open_scanner(Arena *arena, Bytes bytes, DxfFile *file, Scanner *scanner)
{
    const char *inferred;
    file->binary = starts_with(bytes, binary_mark, sizeof binary_mark);
    bool wide = !file->binary && memchr(bytes.bytes, 0, MIN(bytes.length, 4));
    size_t marked = starts_with(bytes, "\xEF\xBB\xBF", 3) ? 3 : 0;
    file->unicode = wide || marked;
    if (wide) {
        const char *text = decode_text(arena, bytes, NULL, &inferred, scanner->error);
        if (!text)
            return false;
        bytes = (Bytes){text, strlen(text)};
    }
    scanner->start = string_slice(arena, bytes.bytes, bytes.length);
    scanner->end = scanner->start + bytes.length;
    scanner->at = scanner->start + (file->binary ? sizeof binary_mark : wide ? 0 : marked);
    /* Codes grew to two bytes after R12. The first is that of "SECTION", which is 0. */
    if (file->binary)
        scanner->code_bytes = scanner->end - scanner->at > 1 && scanner->at[1] == 0 ? 2 : 1;
    return true;
}

typedef struct {
    Arena *arena;
    DxfFile *file;
    DxfRecords *section; /* NULL in one that is not kept */
    DxfRecord record;
    LIST(DxfTag) tags; /* of that record, so far */
    size_t record_count, tag_count;
} Gatherer;

static DxfRecords *section_named(DxfFile *file, const char *name)
{
    const char *const names[] = {"HEADER", "TABLES", "BLOCKS", "ENTITIES"};
    DxfRecords *const sections[] = {&file->header, &file->tables, &file->blocks, &file->entities};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (string_equal(name, names[i]))
            return sections[i];
    return NULL;
}

static void end_record(Gatherer *gatherer)
{
    DxfRecord record = gatherer->record;
    record.items = gatherer->tags.items;
    record.count = gatherer->tags.count;
    gatherer->tags.count = 0;
    if (string_equal(record.type, "SECTION")) {
        gatherer->section = section_named(gatherer->file, dxf_text(&record, CODE_NAME, ""));
    } else if (string_equal(record.type, "ENDSEC")) {
        gatherer->section = NULL;
    } else if (gatherer->section) {
        record.items = arena_clone(gatherer->arena, record.items, record.count * sizeof(DxfTag));
        PUSH(gatherer->arena, gatherer->section, record);
        gatherer->record_count++;
    }
}

static bool gather(Gatherer *gatherer, const DxfTag *tag, Error *error)
{
    if (tag->code == CODE_TYPE || (tag->code == CODE_VARIABLE && *tag->text == '$')) {
        end_record(gatherer);
        gatherer->record = (DxfRecord){tag->text, tag->place};
    } else if (tag->code < CODE_COMMENT) {
        PUSH(gatherer->arena, &gatherer->tags, *tag);
        gatherer->tag_count++;
    }
    return (gatherer->record_count <= DXF_MOST_RECORDS && gatherer->tag_count <= DXF_MOST_TAGS) ||
           FAIL(error, "%s %d: a DXF may hold %d entities and %d values at most",
                dxf_place_word(gatherer->file), tag->place, DXF_MOST_RECORDS, DXF_MOST_TAGS);
}

bool dxf_read_records(Arena *arena, Bytes bytes, DxfFile *file, Error *error)
{
    Scanner scanner = {.error = error};
    Gatherer gatherer = {arena, file};
    *file = (DxfFile){0};
    if (!open_scanner(arena, bytes, file, &scanner))
        return false;
    while (!string_equal(gatherer.record.type, "EOF")) {
        DxfTag tag;
        if (!(file->binary ? scan_binary : scan_ascii)(&scanner, &tag) ||
            !gather(&gatherer, &tag, error))
            return false;
    }
    return true;
}

const char *dxf_place_word(const DxfFile *file)
{
    return file->binary ? "byte" : "line";
}

static const DxfTag *find_tag(const DxfRecord *record, int code)
{
    EACH (const DxfTag, tag, record)
        if (tag->code == code)
            return tag;
    return NULL;
}

const char *dxf_text(const DxfRecord *record, int code, const char *fallback)
{
    const DxfTag *tag = find_tag(record, code);
    return tag && *tag->text ? tag->text : fallback;
}

double dxf_number(const DxfRecord *record, int code, double fallback)
{
    const DxfTag *tag = find_tag(record, code);
    return tag ? tag->number : fallback;
}

int dxf_integer(const DxfRecord *record, int code)
{
    double number = dxf_number(record, code, 0);
    return isnan(number) ? 0 : (int)CLAMP(number, -1e9, 1e9);
}

Vec3 dxf_point(const DxfRecord *record, int code)
{
    return vec3(dxf_number(record, code, 0), dxf_number(record, code + 10, 0),
                dxf_number(record, code + 20, 0));
}
