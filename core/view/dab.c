#include "core/view/dab.h"

/* In rows for each column. From STEEP on, a line takes one cell in each row, not each column. */
#define GENTLE 0.3
#define SLANTED 0.42
#define STEEP 0.95
#define NEARLY_UPRIGHT 2.9
/* In cells: a line that strays less than this from level or upright is drawn as if it were. */
#define SQUARE 0.01
/* How much of a cell a line must cross to be drawn in it. */
#define LEAST_REACH 0.35

static char slash(Vec2 along)
{
    return along.x * along.y > 0 ? '\\' : '/';
}

static char shallow_glyph(Vec2 at, Vec2 along)
{
    double depth = at.y - floor(at.y), slope = fabs(along.y / along.x);
    if (slope < GENTLE)
        return "'-._"[(int)(depth * 4) % 4];
    if (slope < SLANTED)
        return "'-."[(int)(depth * 3) % 3];
    bool alone_in_row = depth < slope && depth + slope > 1;
    return (char)(alone_in_row ? slash(along) : "'."[depth >= 0.5]);
}

static char steep_glyph(Vec2 at, Vec2 along)
{
    double drift = fabs(along.x / along.y) / 2;
    bool keeps_column = floor(at.x - drift) == floor(at.x + drift);
    if (fabs(along.y) > NEARLY_UPRIGHT * fabs(along.x) && keeps_column)
        return '|';
    return slash(along);
}

static bool is_steep(Vec2 along)
{
    return fabs(along.y) > STEEP * fabs(along.x);
}

static Dab dab_at(Vec2 at, Vec2 along)
{
    Dab dab = {(int)floor(at.x), (int)floor(at.y), .at = at, .along = along};
    dab.glyph = (char)(is_steep(along) ? steep_glyph(at, along) : shallow_glyph(at, along));
    return dab;
}

/* The line's run through the columns, or through the rows if it is steep. */
typedef struct {
    Vec2 from, to, along;
    double start, stop;
} Run;

static Run run_between(Vec2 a, Vec2 b)
{
    Vec2 along = distance2(a, b) > 0 ? unit2(sub2(b, a)) : vec2(1, 0);
    Run run = is_steep(along) ? (Run){a, b, along, a.y, b.y} : (Run){a, b, along, a.x, b.x};
    return run.start <= run.stop ? run : (Run){b, a, along, run.stop, run.start};
}

static Dab dab_in(const Run *run, int cell)
{
    double length = run->stop - run->start;
    double share = length > 0 ? (cell + 0.5 - run->start) / length : 0;
    return dab_at(between2(run->from, run->to, share), run->along);
}

void dabs_of_line(Arena *arena, Vec2 from, Vec2 to, Dabs *dabs)
{
    bool level = fabs(to.y - from.y) < SQUARE, upright = fabs(to.x - from.x) < SQUARE;
    Run run = run_between(from, vec2(upright ? from.x : to.x, level ? from.y : to.y));
    int first = (int)floor(run.start + LEAST_REACH), last = (int)floor(run.stop - LEAST_REACH);
    dabs->count = 0;
    for (int cell = first; cell <= last; cell++) {
        Dab dab = dab_in(&run, cell);
        dab.end = cell == first ? END_FIRST : cell == last ? END_LAST : END_NONE;
        dab.square = level || upright;
        if (level)
            dab.glyph = '-';
        PUSH(arena, dabs, dab);
    }
}

void dabs_of_chord(Arena *arena, Vec2 from, Vec2 to, Dabs *dabs)
{
    Run run = run_between(from, to);
    dabs->count = 0;
    for (int cell = (int)ceil(run.start - 0.5); cell + 0.5 < run.stop; cell++)
        PUSH(arena, dabs, dab_in(&run, cell));
}
