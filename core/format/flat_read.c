#include "core/format/flat_read.h"

#include "core/format/dstv.h"
#include "core/format/dxf_parts.h"
#include "core/format/dxf_records.h"
#include "core/format/plate_list.h"

#include <string.h>

/* Files that are often brought by mistake, by their first bytes. */
static const struct {
    const char *start, *what;
} strangers[] = {
    {"AC10", "a DWG drawing; save it as DXF"},
    {"%PDF-", "a PDF; ask for the DXF that it was printed from"},
    {"PK\3\4", "a workbook or a ZIP archive; save it as CSV, or unpack it"},
    {"\xD0\xCF\x11\xE0", "a workbook or a CAD model; save it as CSV or DXF"},
    {"ISO-10303-21", "a STEP model; save its flat pattern as DXF"},
    {"<?xml", "XML or SVG; save it as DXF or CSV"},
};

static bool check_kind(Bytes file, Error *error)
{
    for (size_t i = 0; i < COUNT_OF(strangers); i++) {
        size_t length = strlen(strangers[i].start);
        if (file.length >= length && memcmp(file.bytes, strangers[i].start, length) == 0)
            return FAIL(error, "it is %s", strangers[i].what);
    }
    return true;
}

bool flat_check_dxf(Bytes file, Error *error)
{
    if (!dxf_begins(file))
        return check_kind(file, error) && FAIL(error, file.length ? "it is no DXF" : "it is empty");
    return file.length <= (size_t)LARGEST_DXF_MB << 20 ||
           FAIL(error, "a DXF may have %d MB at most", LARGEST_DXF_MB);
}

static bool read_text(Bytes file, const ReadOptions *options, Reading *reading, Error *error)
{
    const char *inferred;
    if (file.length > (size_t)LARGEST_TEXT_MB << 20)
        return FAIL(error, "it is no DXF, and other files may have %d MB at most", LARGEST_TEXT_MB);
    const char *text = decode_text(reading->arena, file, options->encoding, &inferred, error);
    if (!text)
        return false;
    if (!text[strspn(text, " \t\n")])
        return FAIL(error, "it is empty");
    if (options->layers.count)
        return FAIL_AT(error, "layers", "only a DXF has layers to choose from");
    if (inferred)
        reading_note(reading, "It is not Unicode, and was read as %s; encoding= names another.",
                     inferred);
    bool dstv = dstv_begins(text);
    reading->format = dstv ? "dstv" : "csv";
    return (dstv ? dstv_read : plate_list_read)(text, options, reading, error);
}

static bool read_any(Bytes file, const ReadOptions *options, Reading *reading, Error *error)
{
    if (options->encoding && !decode_as(reading->arena, (Bytes){"", 0}, options->encoding))
        return FAIL_AT(error, "encoding", "there is no encoding \"%s\"", options->encoding);
    if (!dxf_begins(file))
        return check_kind(file, error) && read_text(file, options, reading, error);
    reading->format = "dxf";
    return flat_check_dxf(file, error) && dxf_read_parts(file, options, reading, error);
}

bool flat_read(Arena *arena, Bytes file, const ReadOptions *options, Reading *reading, Error *error)
{
    *reading = (Reading){.arena = arena};
    bool read = read_any(file, options, reading, error);
    if (!read)
        reading->parts = (FlatParts){0};
    return read;
}
