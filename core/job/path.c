#include "core/job/path.h"

#include <string.h>

const Choice step_kinds[] = {
    [STEP_POINT] = {"point"}, [STEP_ARC] = {"arc"}, [STEP_BULGE] = {"bulge"}, {0}};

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
    if (kind > STEP_POINT) {
        *step = (Step){(StepKind)kind, {string_trim(arena, text + first)}};
        return true;
    }
    const char *comma = parting_comma(text);
    if (!comma)
        return FAIL(error, "\"%s\" is not a point; write x,y (or \"x, y\" with decimal commas)",
                    text);
    *step = (Step){STEP_POINT,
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
        if (step.kind != STEP_POINT && (!path->count || LAST(path).kind != STEP_POINT))
            return FAIL(error, "\"%s\" must follow a point", trimmed);
        PUSH(arena, path, step);
    }
    return true;
}

const char *step_write(Arena *arena, const Step *step)
{
    if (step->kind != STEP_POINT)
        return string_printf(arena, "%s %s", step_kinds[step->kind].word, step->x.text);
    bool commas = strchr(step->x.text, ',') || strchr(step->y.text, ',');
    return string_printf(arena, "%s,%s%s", step->x.text, commas ? " " : "", step->y.text);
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

bool path_segments(Arena *arena, const Path *path, Segments *segments, Error *error)
{
    *segments = (Segments){0};
    for (size_t i = 0; i < path->count; i++) {
        Vec2 from = step_point(&path->items[i]);
        const Step *bend =
            i + 1 < path->count && path->items[i + 1].kind != STEP_POINT ? &path->items[++i] : NULL;
        bool closing = i + 1 == path->count;
        Vec2 to = step_point(&path->items[closing ? 0 : i + 1]);
        double chord = distance2(from, to), sweep = 0;
        if (chord < SAME_POINT && closing && !bend)
            break; /* the first point was typed again, to close the outline */
        if (chord < SAME_POINT)
            return FAIL(error, "the point %s,%s stands twice in a row", figure(to.x, 3).text,
                        figure(to.y, 3).text);
        if (bend && !find_sweep(bend, chord, &sweep, error))
            return false;
        PUSH(arena, segments, segment_make(from, to, sweep, (int)segments->count));
    }
    return true;
}
