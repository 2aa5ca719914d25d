#include "core/base/units.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name;
    double size; /* in stored units */
    int decimals;
} Shown;

static const Shown shown[][2] = {
    [UNIT_NONE] = {{"", 1, 3}, {"", 1, 3}},
    [UNIT_LENGTH] = {{"mm", 1, 2}, {"in", MM_PER_INCH, 4}},
    [UNIT_AREA] = {{"mm2", 1, 1}, {"in2", (MM_PER_INCH * MM_PER_INCH), 3}},
    [UNIT_ANGLE] = {{"deg", 1, 2}, {"deg", 1, 2}},
    [UNIT_MASS] = {{"kg", 1, 3}, {"lb", 0.45359237, 3}},
    [UNIT_DENSITY] = {{"kg/m3", 1, 0}, {"kg/m3", 1, 0}},
    [UNIT_TIME] = {{"min", 1, 2}, {"min", 1, 2}},
    [UNIT_SPEED] = {{"mm/min", 1, 0}, {"mm/min", 1, 0}},
    [UNIT_CURRENT] = {{"A", 1, 0}, {"A", 1, 0}},
    [UNIT_VOLTAGE] = {{"V", 1, 1}, {"V", 1, 1}},
    [UNIT_HEAT] = {{"kJ/mm", 1, 3}, {"kJ/in", 1 / MM_PER_INCH, 2}},
    [UNIT_PERCENT] = {{"%", 1, 0}, {"%", 1, 0}},
    [UNIT_VOLUME] = {{"mm3", 1, 0}, {"in3", (MM_PER_INCH * MM_PER_INCH * MM_PER_INCH), 3}},
    [UNIT_CUTTING] = {{"m/min", 1, 1}, {"ft/min", 0.3048, 0}},
    [UNIT_MONEY] = {{"", 1, 2}, {"", 1, 2}},
};

Figure figure_fixed(double value, int decimals)
{
    Figure result;
    snprintf(result.text, sizeof result.text, "%.*f", decimals, value);
    if (result.text[0] == '-' && !result.text[strspn(result.text, "-0.")])
        snprintf(result.text, sizeof result.text, "%.*f", decimals, fabs(value));
    return result;
}

Figure figure(double value, int decimals)
{
    /* Most are whole, and printing their zeros only to strip them is slow. */
    Figure result = figure_fixed(value, value == trunc(value) ? 0 : decimals);
    if (strchr(result.text, '.')) {
        char *last = result.text + strlen(result.text) - 1;
        while (*last == '0')
            *last-- = '\0';
        if (*last == '.')
            *last = '\0';
    }
    return result;
}

/* How many decimals are worth reading. */
static int unit_decimals(Unit unit, Display display)
{
    return shown[unit][display].decimals;
}

Figure figure_shown(double value, Unit unit, Display display)
{
    return figure(unit_shown(value, unit, display), unit_decimals(unit, display));
}

Figure figure_with_unit(double value, Unit unit, Display display)
{
    Figure result = figure_shown(value, unit, display);
    size_t used = strlen(result.text);
    if (unit != UNIT_NONE)
        snprintf(result.text + used, sizeof result.text - used, " %s", unit_name(unit, display));
    return result;
}

const char *unit_name(Unit unit, Display display)
{
    return shown[unit][display].name;
}

double unit_shown(double value, Unit unit, Display display)
{
    return value / shown[unit][display].size;
}
