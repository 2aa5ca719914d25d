#include "core/view/dab.h"

/* In cells: a line that strays less than this from level or upright is drawn as if it were. */
#define SQUARE 0.01
/* How much of a cell a line must cross to be drawn in it. */
#define LEAST_REACH 0.35
/* In rows for each column. */
#define NEARLY_UPRIGHT 2.9

/* The slopes, in rows for each column, at which a line changes its look. */
typedef struct {
    double gentle;  /* below this it is drawn as _.-' */
    double slanted; /* then as .-' and from this on as .' */
    double steep;   /* from this on it takes one cell in each row, not in each column */
} Slopes;

/* A curve is not at one slope for long enough to set up a pattern, so it goes more by height. */
static const Slopes line_slopes = {0.3, 0.42, 0.72}, chord_slopes = {0.45, 0.62, 0.62};

/* The line's run through the columns, or through the rows if it is steep. */
typedef struct {
    const Slopes *slopes;
    Vec2 from, to, along;
    double slope, start, stop;
    bool steep;
} Run;

static Run run_between(Vec2 a, Vec2 b, const Slopes *slopes)
{
    Vec2 along = distance2(a, b) > 0 ? unit2(sub2(b, a)) : vec2(1, 0);
    double slope = along.x != 0 ? fabs(along.y / along.x) : HUGE_VAL;
    bool steep = slope > slopes->steep;
    double start = steep ? a.y : a.x, stop = steep ? b.y : b.x;
    return start <= stop ? (Run){slopes, a, b, along, slope, start, stop, steep}
                         : (Run){slopes, b, a, along, slope, stop, start, steep};
}

static char slash(const Run *run)
{
    return run->along.x * run->along.y > 0 ? '\\' : '/';
}

static char shallow_glyph(const Run *run, Vec2 at)
{
    double depth = at.y - floor(at.y);
    if (run->slope < run->slopes->gentle)
        return "'-._"[(int)(depth * 4) % 4];
    if (run->slope < run->slopes->slanted)
        return "'-."[(int)(depth * 3) % 3];
    /* Alone in its row, a ' or a . would look like a gap in the line. */
    if (fabs(depth - 0.5) + 0.5 < run->slope)
        return slash(run);
    return "'."[depth >= 0.5];
}

static char steep_glyph(const Run *run, Vec2 at)
{
    double drift = 0.5 / run->slope;
    if (run->slope > NEARLY_UPRIGHT && floor(at.x - drift) == floor(at.x + drift))
        return '|';
    return slash(run);
}

static Dab dab_in(const Run *run, int cell)
{
    double length = run->stop - run->start;
    Vec2 at = between2(run->from, run->to, length > 0 ? (cell + 0.5 - run->start) / length : 0);
    char glyph = (char)(run->steep ? steep_glyph(run, at) : shallow_glyph(run, at));
    return (Dab){(int)floor(at.x), (int)floor(at.y), glyph, at, run->along};
}

void dabs_of_line(Arena *arena, Vec2 from, Vec2 to, Dabs *dabs)
{
    bool level = fabs(to.y - from.y) < SQUARE, upright = fabs(to.x - from.x) < SQUARE;
    Run run = run_between(from, vec2(upright ? from.x : to.x, level ? from.y : to.y), &line_slopes);
    int first = (int)floor(run.start + LEAST_REACH), last = (int)floor(run.stop - LEAST_REACH);
    dabs->count = 0;
    for (int cell = first; cell <= last; cell++) {
        Dab dab = dab_in(&run, cell);
        dab.end = cell == first || cell == last;
        dab.square = level || upright;
        if (level)
            dab.glyph = '-';
        PUSH(arena, dabs, dab);
    }
}

void dabs_of_chord(Arena *arena, Vec2 from, Vec2 to, Dabs *dabs)
{
    Run run = run_between(from, to, &chord_slopes);
    dabs->count = 0;
    for (int cell = (int)ceil(run.start - 0.5); cell + 0.5 < run.stop; cell++)
        PUSH(arena, dabs, dab_in(&run, cell));
}
