#include "core/format/dxf_header.h"

#include "core/base/units.h"
#include "core/base/utf8.h"

#include <stdlib.h>
#include <string.h>

#define SURVEY_FOOT (1200000.0 / 3937)

static const DxfRecord *variable(const DxfFile *file, const char *name)
{
    static const DxfRecord missing = {""};
    EACH (const DxfRecord, record, &file->header)
        if (string_equal(record->type, name))
            return record;
    return &missing;
}

DxfUnit dxf_unit(const DxfFile *file)
{
    static const DxfUnit units[] = {
        {NULL, 1},
        {"inches", MM_PER_INCH},
        {"feet", 12 * MM_PER_INCH},
        {"miles", 63360 * MM_PER_INCH},
        {"mm", 1},
        {"cm", 10},
        {"metres", 1e3},
        {"km", 1e6},
        {"microinches", MM_PER_INCH / 1e6},
        {"mils", MM_PER_INCH / 1e3},
        {"yards", 36 * MM_PER_INCH},
        {"angstroms", 1e-7},
        {"nanometres", 1e-6},
        {"microns", 1e-3},
        {"decimetres", 1e2},
        {"decametres", 1e4},
        {"hectometres", 1e5},
        {"gigametres", 1e12},
        {"astronomical units", 1.495978707e14},
        {"light years", 9.4607304725808e18},
        {"parsecs", 3.0856775814914e19},
        {"US survey feet", SURVEY_FOOT},
        {"US survey inches", SURVEY_FOOT / 12},
        {"US survey yards", SURVEY_FOOT * 3},
        {"US survey miles", SURVEY_FOOT * 5280},
    };
    int number = dxf_integer(variable(file, "$INSUNITS"), 70);
    return units[number > 0 && number < (int)COUNT_OF(units) ? number : 0];
}

const char *dxf_code_page(Arena *arena, const DxfFile *file)
{
    static const char first_in_unicode[] = "AC1021"; /* 2007 */
    if (file->unicode || strcmp(dxf_text(variable(file, "$ACADVER"), 1, ""), first_in_unicode) >= 0)
        return NULL;
    const char *name = dxf_text(variable(file, "$DWGCODEPAGE"), 3, "ANSI_1252");
    if (string_starts_folded(name, "ANSI_") || string_starts_folded(name, "DOS"))
        return string_printf(arena, "CP%s", name + strcspn(name, "0123456789"));
    return name;
}

static const char *unescape(Arena *arena, const char *text)
{
    enum {
        PREFIX = 3,
        DIGITS = 4
    };
    Text plain = {.arena = arena};
    while (*text) {
        char digits[DIGITS + 1] = "";
        if (string_starts_folded(text, "\\U+"))
            strncat(digits, text + PREFIX, DIGITS);
        Rune rune = (Rune)strtoul(digits, NULL, 16);
        if (rune && strspn(digits, "0123456789abcdefABCDEF") == DIGITS)
            text += PREFIX + DIGITS;
        else
            rune = utf8_next(&text);
        bool surrogate = rune >= 0xD800 && rune <= 0xDFFF;
        utf8_add(&plain, surrogate ? RUNE_STAND_IN : rune_shown(rune));
    }
    return text_string(&plain);
}

const char *dxf_decode(Arena *arena, const char *text, const char *encoding, const char *code_page)
{
    /* Many programs write UTF-8 whatever they declare, and little else passes for it. */
    encoding = encoding || utf8_valid(text) ? encoding : code_page;
    const char *decoded = encoding ? decode_as(arena, (Bytes){text, strlen(text)}, encoding) : NULL;
    return unescape(arena, decoded ? decoded : text);
}
