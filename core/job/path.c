#include "core/job/path.h"

#include "core/geom/curve.h"

#include <string.h>

#define SPLINE_TOLERANCE 0.005

const Choice step_kinds[] = {[STEP_POINT] = {"point"},
                             [STEP_ARC] = {"arc"},
                             [STEP_BULGE] = {"bulge"},
                             [STEP_VIA] = {"via"},
                             {0}};

/* The one comma outside brackets, or with decimal commas about, the one that a space follows. */
static const char *parting_comma(const char *text)
{
    const char *found[2] = {0};
    int counts[2] = {0}, depth = 0;
    for (const char *at = text; *at; at++) {
        depth += (*at == '(') - (*at == ')');
        if (*at == ',' && !depth) {
            found[at[1] == ' '] = at;
            counts[at[1] == ' ']++;
        }
    }
    return counts[1] == 1 ? found[1] : counts[1] == 0 && counts[0] == 1 ? found[0] : NULL;
}

static bool read_step(Arena *arena, const char *text, Step *step, Error *error)
{
    size_t first = strcspn(text, " \t");
    int kind = choice_find(step_kinds, string_slice(arena, text, first));
    if (kind == STEP_ARC || kind == STEP_BULGE) {
        *step = (Step){(StepKind)kind, {string_trim(arena, text + first)}};
        return true;
    }
    text += kind == STEP_VIA ? first + strspn(text + first, " \t") : 0;
    const char *comma = parting_comma(text);
    if (!comma)
        return FAIL(error, "\"%s\" is not a point; write x,y (or \"x, y\" with decimal commas)",
                    text);
    *step = (Step){kind == STEP_VIA ? STEP_VIA : STEP_POINT,
                   {string_trim(arena, string_slice(arena, text, (size_t)(comma - text)))},
                   {string_trim(arena, comma + 1)}};
    return true;
}

bool path_read(Arena *arena, const char *text, Path *path, Error *error)
{
    *path = (Path){0};
    Strings parts = string_split(arena, text, ';');
    EACH (const char *, part, &parts) {
        const char *trimmed = string_trim(arena, *part);
        Step step;
        if (!*trimmed)
            continue;
        if (!read_step(arena, trimmed, &step, error))
            return false;
        if (step.kind != STEP_POINT &&
            !(path->count && (LAST(path).kind == STEP_POINT ||
                              (LAST(path).kind == STEP_VIA && step.kind == STEP_VIA))))
            return FAIL(error, "\"%s\" must follow a point", trimmed);
        PUSH(arena, path, step);
    }
    return true;
}

const char *step_write(Arena *arena, const Step *step)
{
    if (!step_has_point(step))
        return string_printf(arena, "%s %s", step_kinds[step->kind].word, step->x.text);
    bool commas = strchr(step->x.text, ',') || strchr(step->y.text, ',');
    return string_printf(arena, "%s%s,%s%s", step->kind == STEP_VIA ? "via " : "", step->x.text,
                         commas ? " " : "", step->y.text);
}

const char *path_write(Arena *arena, const Path *path)
{
    Strings steps = {0};
    EACH (const Step, step, path)
        PUSH(arena, &steps, step_write(arena, step));
    return string_join(arena, &steps, "; ");
}

size_t path_point_count(const Path *path)
{
    size_t count = 0;
    EACH (const Step, step, path)
        count += step->kind == STEP_POINT;
    return count;
}

static bool find_sweep(const Step *bend, double chord, double *sweep, Error *error)
{
    double size = bend->x.value;
    if (bend->kind == STEP_BULGE) {
        *sweep = 4 * atan(size);
        return true;
    }
    if (2 * fabs(size) < chord - SAME_POINT)
        return FAIL(error, "an arc of radius %s cannot span points that are %s apart",
                    figure(fabs(size), 3).text, figure(chord, 3).text);
    *sweep = copysign(2 * asin(lesser(1, chord / (2 * fabs(size)))), size);
    return true;
}

static Vec2 step_point(const Step *step)
{
    return vec2(step->x.value, step->y.value);
}

static bool refuse_twice(Vec2 point, Error *error)
{
    return FAIL(error, "the point %s,%s stands twice in a row", figure(point.x, 3).text,
                figure(point.y, 3).text);
}

/* A path of one point and its vias is a closed spline. */
static bool add_spline(Arena *arena, const Step *from, const Step *end, Vec2 to, int edge,
                       Segments *segments, Error *error)
{
    Polygon points = {0};
    for (const Step *step = from; step <= end; step++) {
        Vec2 point = step < end ? step_point(step) : to;
        if (points.count && distance2(point, LAST(&points)) < SAME_POINT)
            return refuse_twice(point, error);
        PUSH(arena, &points, point);
    }
    bool closed = distance2(points.items[0], to) < SAME_POINT;
    points.count -= closed;
    curve_spline(arena, &points, closed, SPLINE_TOLERANCE, edge, segments);
    return true;
}

bool path_segments(Arena *arena, const Path *path, Segments *segments, Error *error)
{
    *segments = (Segments){0};
    for (size_t i = 0, next, edge = 0; i < path->count; i = next, edge++) {
        for (next = i + 1; next < path->count && path->items[next].kind != STEP_POINT;)
            next++;
        const Step *bend = next > i + 1 ? &path->items[i + 1] : NULL;
        Vec2 from = step_point(&path->items[i]), to = step_point(&path->items[next % path->count]);
        double chord = distance2(from, to), sweep = 0;
        if (bend && bend->kind == STEP_VIA) {
            if (!add_spline(arena, &path->items[i], &path->items[next], to, (int)edge, segments,
                            error))
                return false;
            continue;
        }
        if (chord < SAME_POINT && next == path->count && !bend)
            break; /* the first point was typed again, to close the outline */
        if (chord < SAME_POINT)
            return refuse_twice(to, error);
        if (bend && !find_sweep(bend, chord, &sweep, error))
            return false;
        PUSH(arena, segments, segment_make(from, to, sweep, (int)edge));
    }
    return true;
}
