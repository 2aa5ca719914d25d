#include "core/format/csv_numbers.h"

#include <string.h>

#define DIGITS "0123456789"

/* The digits and marks that a cell starts with. */
typedef struct {
    size_t length;
    char group;   /* what parts its thousands, if anything does */
    char decimal; /* likewise its decimals */
    bool unsure;  /* its one mark, given as `group`, could be either */
} Numeral;

/* The length of a mark that can part thousands. Some locales use a narrow space or a curly quote.
 */
static size_t group_mark(const char *at)
{
    if (string_starts(at, "\xE2\x80\xAF") || string_starts(at, "\xE2\x80\x89") ||
        string_starts(at, "\xE2\x80\x99"))
        return 3;
    return *at && strchr(".,' ", *at);
}

static Numeral scan_numeral(const char *cell)
{
    size_t lead = strspn(cell, DIGITS), groups = 0;
    Numeral numeral = {lead};
    const char *at = cell + lead;
    for (size_t mark; lead >= 1 && lead <= 3 && *cell != '0' && (mark = group_mark(at)) &&
                      (!groups || *at == numeral.group) && strspn(at + mark, DIGITS) == 3;
         at += mark + 3) {
        numeral.group = *at;
        groups++;
    }
    if ((*at == '.' || *at == ',') && *at != numeral.group && is_digit(at[1])) {
        numeral.decimal = *at;
        at += 1 + strspn(at + 1, DIGITS);
    }
    bool exponent = *at == 'e' || *at == 'E';
    if (groups == 1 && !numeral.decimal && strchr(".,", numeral.group)) {
        numeral.unsure = !exponent;
        numeral.decimal = (char)(exponent ? numeral.group : 0);
    }
    numeral.length = (size_t)(at - cell);
    return numeral;
}

Decimals csv_decimals(const CsvTable *table)
{
    bool point = false, comma = false;
    EACH (const CsvRow, row, &table->rows) {
        for (size_t i = 0; i < table->column_count; i++) {
            Numeral numeral =
                table->columns[i].numeric ? scan_numeral(row->cells[i]) : (Numeral){0};
            point |= numeral.decimal == '.';
            comma |= numeral.decimal == ',';
        }
    }
    if (!point && !comma)
        return table->separator == ',' ? DECIMALS_LIKELY_POINT : DECIMALS_UNKNOWN;
    return point == comma ? DECIMALS_UNKNOWN : point ? DECIMALS_POINT : DECIMALS_COMMA;
}

/* An exponent, or the rest of a fraction; then a unit. */
static bool may_follow(const char *rest)
{
    if ((*rest == 'e' || *rest == 'E') && rest[1] && strchr("+-" DIGITS, rest[1])) {
        rest += 2 + strspn(rest + 2, DIGITS);
    } else {
        rest += strspn(rest, " " DIGITS);
        rest += *rest == '/' ? 1 + strspn(rest + 1, DIGITS) : 0;
    }
    return !rest[strcspn(rest, "+-*/^().," DIGITS)];
}

bool csv_quantity(Arena *arena, const char *cell, Decimals decimals, Quantity *quantity,
                  Error *error)
{
    bool negative = *cell == '-';
    const char *digits = cell + (negative || *cell == '+');
    Numeral numeral = scan_numeral(digits);
    const char *rest = digits + numeral.length;
    rest += numeral.length && *rest == '.' && !rest[1];
    if (!numeral.length || !may_follow(rest))
        return FAIL(error, "\"%.40s\" is not a number", cell);
    if (numeral.unsure && (decimals == DECIMALS_UNKNOWN ||
                           (decimals == DECIMALS_LIKELY_POINT && numeral.group == ','))) {
        int lead = (int)numeral.length - 4;
        return FAIL(error, "%.40s can be read two ways; write %.*s%.3s, or %.*s.%.3s0", cell, lead,
                    digits, digits + lead + 1, lead, digits, digits + lead + 1);
    }
    int decimal = !numeral.unsure ? numeral.decimal : decimals == DECIMALS_COMMA ? ',' : '.';
    Text plain = {.arena = arena};
    text_repeat(&plain, '-', negative);
    for (size_t i = 0; i < numeral.length; i++)
        text_add_bytes(&plain, digits[i] == decimal ? "." : &digits[i],
                       digits[i] == decimal || is_digit(digits[i]));
    text_add(&plain, rest);
    return expression_evaluate(text_string(&plain), UNIT_LENGTH, NULL, quantity, error);
}
