/* Units, and numbers as they are shown. Inside fitup everything is in mm, degrees, kg and minutes.
 */
#ifndef FITUP_BASE_UNITS_H
#define FITUP_BASE_UNITS_H

#define MM_PER_INCH 25.4

typedef enum {
    UNIT_NONE,
    UNIT_LENGTH,
    UNIT_AREA,
    UNIT_ANGLE,
    UNIT_MASS,
    UNIT_DENSITY,
    UNIT_TIME,
    UNIT_SPEED,
    UNIT_CURRENT,
    UNIT_VOLTAGE,
    UNIT_HEAT,
    UNIT_PERCENT,
    UNIT_VOLUME,
    UNIT_CUTTING,
    UNIT_MONEY
} Unit;

/* What a shop likes to read. */
typedef enum {
    DISPLAY_MM,
    DISPLAY_INCH
} Display;

/* Returned by value, so `figure(x, 2).text` can stand in an argument list; it lasts to the end of
 * that statement. */
typedef struct {
    char text[48];
} Figure;

/* At most `decimals` decimals, without trailing zeros, and never "-0". */
Figure figure(double value, int decimals);
/* Exactly `decimals` decimals. */
Figure figure_fixed(double value, int decimals);
/* A stored value in the shop's unit, with that unit's name: "580 mm". */
Figure figure_with_unit(double value, Unit unit, Display display);
/* The same without the name. */
Figure figure_shown(double value, Unit unit, Display display);

const char *unit_name(Unit unit, Display display);
double unit_shown(double value, Unit unit, Display display);

#endif
