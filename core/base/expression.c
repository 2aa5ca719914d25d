#include "core/base/expression.h"

#include "core/base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DEGREE (M_PI / 180)
#define LARGEST 1e12
#define TYPESET_MINUS "\xE2\x88\x92"

enum {
    DEEPEST = 40
};

typedef struct {
    const char *at;
    Unit unit;
    const Scope *scope;
    int depth;
    int decimal_commas; /* how many have been read so far */
    Error *error;
} Parser;

typedef struct {
    const char *name;
    Unit unit;
    double size;
} Suffix;

static const Suffix suffixes[] = {
    {"mm", UNIT_LENGTH, 1},
    {"cm", UNIT_LENGTH, 10},
    {"m", UNIT_LENGTH, 1000},
    {"in", UNIT_LENGTH, MM_PER_INCH},
    {"inch", UNIT_LENGTH, MM_PER_INCH},
    {"\"", UNIT_LENGTH, MM_PER_INCH},
    {"\xE2\x80\x9D", UNIT_LENGTH, MM_PER_INCH},
    {"ft", UNIT_LENGTH, 12 * MM_PER_INCH},
    {"deg", UNIT_ANGLE, 1},
    {"\xC2\xB0", UNIT_ANGLE, 1},
};

static double sin_degrees(double angle)
{
    return sin(angle * DEGREE);
}
static double cos_degrees(double angle)
{
    return cos(angle * DEGREE);
}
static double tan_degrees(double angle)
{
    return tan(angle * DEGREE);
}
static double asin_degrees(double ratio)
{
    return asin(ratio) / DEGREE;
}
static double acos_degrees(double ratio)
{
    return acos(ratio) / DEGREE;
}
static double atan_degrees(double ratio)
{
    return atan(ratio) / DEGREE;
}
static double atan2_degrees(double y, double x)
{
    return atan2(y, x) / DEGREE;
}

typedef struct {
    const char *name;
    double (*of_one)(double);
    double (*of_two)(double, double);
    bool unitless;
} Function;

static const Function functions[] = {
    {"sqrt", sqrt, NULL, false},        {"abs", fabs, NULL, false},
    {"round", round, NULL, false},      {"floor", floor, NULL, false},
    {"ceil", ceil, NULL, false},        {"sin", sin_degrees, NULL, true},
    {"cos", cos_degrees, NULL, true},   {"tan", tan_degrees, NULL, true},
    {"asin", asin_degrees, NULL, true}, {"acos", acos_degrees, NULL, true},
    {"atan", atan_degrees, NULL, true}, {"atan2", NULL, atan2_degrees, true},
    {"hypot", NULL, hypot, false},      {"min", NULL, fmin, false},
    {"max", NULL, fmax, false},
};

static bool starts_name(const char *at)
{
    bool foreign = (unsigned char)*at >= 0x80 && !string_starts(at, TYPESET_MINUS);
    return is_letter(*at) || *at == '_' || foreign;
}

static bool starts_number(const char *at)
{
    return is_digit(at[*at == '.']);
}

static size_t name_length(const char *at)
{
    size_t length = 0;
    while (starts_name(at + length) || (length && is_digit(at[length])))
        length++;
    return length;
}

static const char *past_blanks(const char *at)
{
    return at + strspn(at, " \t");
}

static size_t digits_at(const char *at)
{
    return strspn(at, "0123456789");
}

static bool take(Parser *parser, char byte)
{
    parser->at = past_blanks(parser->at);
    if (*parser->at != byte)
        return false;
    parser->at++;
    return true;
}

static const Suffix *suffix_at(const char *at)
{
    size_t length = *at == '"' ? 1 : name_length(at);
    for (size_t i = 0; i < COUNT_OF(suffixes); i++)
        if (strlen(suffixes[i].name) == length && string_starts_folded(at, suffixes[i].name))
            return &suffixes[i];
    return NULL;
}

static const Function *function_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        if (string_equal_folded(name, functions[i].name))
            return &functions[i];
    return NULL;
}

/* The end of a fraction of whole numbers, such as 3/16, or NULL if none starts here. */
static const char *fraction_end(const char *at)
{
    size_t above = digits_at(at);
    if (!above || at[above] != '/' || !digits_at(at + above + 1))
        return NULL;
    const char *end = at + above + 1 + digits_at(at + above + 1);
    return *end == '.' || (*end == ',' && is_digit(end[1])) ? NULL : end;
}

static bool fraction(Parser *parser, const char *at, double whole, double *value)
{
    *value = whole + strtod(at, NULL) / (double)strtoull(strchr(at, '/') + 1, NULL, 10);
    parser->at = fraction_end(at);
    return isfinite(*value) || FAIL(parser->error, "it divides by zero");
}

static bool decimal(Parser *parser, double *value)
{
    const char *at = parser->at;
    size_t whole = digits_at(at), length = whole;
    if (at[whole] == '.' || (at[whole] == ',' && is_digit(at[whole + 1])))
        length += 1 + digits_at(at + whole + 1);
    if (at[whole] == ',' && length == whole + 4 && whole <= 3 && at[0] != '0')
        return FAIL(parser->error, "%.*s can be read two ways; write %.*s%.3s or %.*s.%.3s",
                    (int)length, at, (int)whole, at, at + whole + 1, (int)whole, at,
                    at + whole + 1);
    if (at[length] == 'e' || at[length] == 'E') {
        size_t sign = at[length + 1] == '-' || at[length + 1] == '+';
        size_t exponent = digits_at(at + length + 1 + sign);
        length += exponent ? 1 + sign + exponent : 0;
    }
    char digits[48] = {0};
    if (length >= sizeof digits)
        return FAIL(parser->error, "a number has too many digits");
    memcpy(digits, at, length);
    if (digits[whole] == ',') {
        digits[whole] = '.';
        parser->decimal_commas++;
    }
    *value = strtod(digits, NULL);
    parser->at += length;
    return true;
}

/* A fraction binds tighter than its unit, so that 1/2" is half an inch. */
static bool number(Parser *parser, double *value)
{
    const char *at = parser->at, *after = at + digits_at(at), *end = fraction_end(at);
    if (end && suffix_at(past_blanks(end)))
        return fraction(parser, at, 0, value);
    if (*after == ' ' && fraction_end(past_blanks(after)))
        return fraction(parser, past_blanks(after), strtod(at, NULL), value);
    if (*after == '-' && (end = fraction_end(after + 1)) && suffix_at(past_blanks(end)))
        return FAIL(parser->error, "%.*s can be read two ways; write %.*s %.*s", (int)(end - at),
                    at, (int)(after - at), at, (int)(end - after - 1), after + 1);
    return decimal(parser, value);
}

static bool apply_suffix(Parser *parser, Quantity *quantity)
{
    const char *at = past_blanks(parser->at);
    const Suffix *suffix = suffix_at(at);
    if (!suffix)
        return true;
    if (parser->unit != UNIT_NONE && parser->unit != suffix->unit)
        return FAIL(parser->error, "it is measured in %s, not in %s",
                    unit_name(parser->unit, DISPLAY_MM), suffix->name);
    if (quantity->units != UNITS_BARE)
        return FAIL(parser->error, "%s can only follow plain numbers", suffix->name);
    *quantity = (Quantity){quantity->value * suffix->size, UNITS_STATED};
    parser->at = at + strlen(suffix->name);
    return true;
}

static UnitsUsed units_of_sum(Quantity a, Quantity b)
{
    return a.units == b.units ? a.units : UNITS_MIXED;
}

static bool sum(Parser *parser, Quantity *result);

static bool apply_to_two(Parser *parser, const Function *function, Quantity *result)
{
    const char *name = function->name;
    int commas_before = parser->decimal_commas;
    Quantity first, second;
    if (!sum(parser, &first))
        return false;
    bool comma = take(parser, ','), tight = comma && is_digit(*parser->at);
    if (!comma && !take(parser, ';'))
        return FAIL(parser->error, "%s needs two values, as in %s(3, 4)", name, name);
    if (!sum(parser, &second))
        return false;
    if (tight && parser->decimal_commas > commas_before)
        return FAIL(parser->error, "the commas can be read two ways; write as in %s(1,5; 2)", name);
    bool defined = !isunordered(first.value, second.value); /* fmin would hide a NAN */
    *result = (Quantity){defined ? function->of_two(first.value, second.value) : NAN,
                         units_of_sum(first, second)};
    return true;
}

static bool apply_to_one(Parser *parser, const Function *function, Quantity *result)
{
    if (!sum(parser, result))
        return false;
    result->value = function->of_one(result->value);
    return true;
}

static bool call(Parser *parser, const Function *function, Quantity *result)
{
    Unit outer = parser->unit;
    if (function->unitless)
        parser->unit = UNIT_NONE;
    if (!(function->of_two ? apply_to_two : apply_to_one)(parser, function, result))
        return false;
    parser->unit = outer;
    if (function->unitless)
        result->units = UNITS_BARE;
    if (!isfinite(result->value))
        return FAIL(parser->error, "%s has no answer for that value", function->name);
    return take(parser, ')') || FAIL(parser->error, "a \")\" is missing after %s", function->name);
}

static bool named(Parser *parser, Quantity *result)
{
    char name[NAME_BYTES + 1] = {0};
    size_t length = name_length(parser->at);
    memcpy(name, parser->at, MIN(length, NAME_BYTES));
    parser->at += length;
    if (take(parser, '(')) {
        const Function *function = function_named(name);
        return function ? call(parser, function, result)
                        : FAIL(parser->error, "there is no function \"%s\"", name);
    }
    if (string_equal_folded(name, "pi")) {
        *result = (Quantity){M_PI, UNITS_BARE};
        return true;
    }
    if (!parser->scope)
        return FAIL(parser->error, "\"%s\" is not a number", name);
    result->units = UNITS_STATED;
    return parser->scope->find(parser->scope->context, name, &result->value, parser->error);
}

static bool operand(Parser *parser, Quantity *result)
{
    *result = (Quantity){0, UNITS_BARE};
    if (take(parser, '('))
        return sum(parser, result) &&
               (take(parser, ')') || FAIL(parser->error, "a \")\" is missing")) &&
               apply_suffix(parser, result);
    if (starts_number(parser->at))
        return number(parser, &result->value) && apply_suffix(parser, result);
    if (starts_name(parser->at))
        return named(parser, result);
    if (!*parser->at)
        return FAIL(parser->error, "a number is missing at the end");
    return FAIL(parser->error, "a number is missing before \"%s\"", parser->at);
}

static bool take_minus(Parser *parser)
{
    if (take(parser, '-'))
        return true;
    bool found = string_starts(parser->at, TYPESET_MINUS);
    parser->at += found ? strlen(TYPESET_MINUS) : 0;
    return found;
}

static bool factor(Parser *parser, Quantity *result)
{
    if (++parser->depth > DEEPEST)
        return FAIL(parser->error, "it is nested too deeply");
    bool negative = take_minus(parser);
    if (!negative)
        take(parser, '+');
    if (!(negative ? factor(parser, result) : operand(parser, result)))
        return false;
    Quantity exponent;
    if (negative) {
        result->value = -result->value;
    } else if (take(parser, '^')) {
        if (!factor(parser, &exponent))
            return false;
        result->value = pow(result->value, exponent.value);
    }
    parser->depth--;
    return true;
}

static bool starts_with_measure(Parser ahead)
{
    double value;
    ahead.at = past_blanks(ahead.at);
    return starts_number(ahead.at) && number(&ahead, &value) && suffix_at(past_blanks(ahead.at));
}

static bool product(Parser *parser, Quantity *result)
{
    if (!factor(parser, result))
        return false;
    for (bool times; (times = take(parser, '*')) || take(parser, '/');) {
        if (!times && result->units == UNITS_BARE && starts_with_measure(*parser))
            return FAIL(parser->error, "the unit after \"/\" can be read two ways; "
                                       "write as in 1/2in or (1.5 / 2)in");
        Quantity next;
        if (!factor(parser, &next))
            return false;
        if (!times && next.value == 0)
            return FAIL(parser->error, "it divides by zero");
        result->value = times ? result->value * next.value : result->value / next.value;
        result->units = MAX(result->units, next.units);
    }
    return true;
}

static bool sum(Parser *parser, Quantity *result)
{
    if (!product(parser, result))
        return false;
    for (bool plus; (plus = take(parser, '+')) || take_minus(parser);) {
        Quantity next;
        if (!product(parser, &next))
            return false;
        *result = (Quantity){result->value + (plus ? next.value : -next.value),
                             units_of_sum(*result, next)};
    }
    return true;
}

bool expression_evaluate(const char *text, Unit unit, const Scope *scope, Quantity *result,
                         Error *error)
{
    Parser parser = {.at = text, .unit = unit, .scope = scope, .error = error};
    if (!sum(&parser, result))
        return false;
    if (*past_blanks(parser.at))
        return FAIL(error, "cannot make sense of \"%s\" in \"%s\"", past_blanks(parser.at), text);
    if (isnan(result->value))
        return FAIL(error, "\"%s\" has no answer", text);
    return fabs(result->value) < LARGEST || FAIL(error, "\"%s\" is too large", text);
}

bool expression_check_name(const char *name, Error *error)
{
    if (!*name || name_length(name) != strlen(name))
        return FAIL(error,
                    "\"%s\" will not do in arithmetic; use letters, digits and _, a letter first",
                    name);
    if (strlen(name) >= NAME_BYTES)
        return FAIL(error, "the name is too long");
    if (suffix_at(name) || function_named(name) || string_equal_folded(name, "pi"))
        return FAIL(error, "\"%s\" already has a meaning in arithmetic", name);
    return true;
}
