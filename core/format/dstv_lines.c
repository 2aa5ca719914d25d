#include "core/format/dstv_lines.h"

#include "core/base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LARGEST 1e6

bool dstv_next_line(DstvLines *lines)
{
    while (*lines->rest) {
        size_t length = strcspn(lines->rest, "\n");
        char *line = string_slice(lines->arena, lines->rest, length), *comment = strstr(line, "**");
        lines->rest += length + (lines->rest[length] == '\n');
        lines->number++;
        lines->indented = is_blank(*line);
        if (comment)
            *comment = '\0';
        lines->text = string_trim(lines->arena, line);
        if (!comment || *lines->text)
            return true;
    }
    return false;
}

bool dstv_opens_block(const DstvLines *lines)
{
    const char *text = lines->text;
    return text[0] >= 'A' && text[0] <= 'Z' && (is_letter(text[1]) || is_digit(text[1])) &&
           !text[2];
}

/* Not strtod alone, to which "5e" and "0x" would mean something else. NULL if there is none. */
static const char *take_number(const char *at, double *number)
{
    char digits[32] = "", *end;
    size_t length = *at == '-' || *at == '+';
    length += strspn(at + length, "0123456789.");
    if (length == 0 || length >= sizeof digits)
        return NULL;
    memcpy(digits, at, length);
    *number = strtod(digits, &end);
    return end == digits + length && fabs(*number) <= LARGEST ? at + length : NULL;
}

bool dstv_fields(const char *text, size_t least, DstvFields *fields, Error *error)
{
    const char *at = text;
    *fields = (DstvFields){0};
    if (*at && strchr("vhou", *at))
        fields->face = *at++;
    while (*(at += strspn(at, " \t")) && fields->count < DSTV_FIELDS) {
        const char *end = take_number(at, &fields->numbers[fields->count]);
        if (end)
            fields->count++;
        else if (fields->count && is_letter(*at) && !fields->letters[fields->count - 1] &&
                 strchr("osutwglm", *at))
            fields->letters[fields->count - 1] = *at;
        else
            return FAIL(error, "\"%.*s\" will not do as a number", (int)MIN(strcspn(at, " \t"), 40),
                        at);
        at = end ? end : at + 1;
    }
    return fields->count >= least ||
           FAIL(error, "it has only %zu of the %zu numbers that it needs", fields->count, least);
}
