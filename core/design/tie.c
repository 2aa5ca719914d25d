#include "core/design/tie.h"

/* Axes that are square but for rounding are turned to run the same way. */
#define SQUARE 1e-9

/* An equation with a value comes last, as its measure less `side` times the value. */
struct Writing {
    Arena *arena;
    Equations *equations;
    const Locus *a, *b, *c;
    double value, side;
};

void tie_expand(Arena *arena, const Tie *tie, const Mover *movers, Equations *equations)
{
    Locus loci[MOST_SITES];
    for (int i = 0; i < tie->site_count; i++)
        loci[i] = locus_of(&tie->sites[i], movers);
    tie->expand(&(Writing){arena, equations, loci, loci + 1, loci + 2, tie->value, tie->side});
}

double tie_measure(const Tie *tie, const Mover *movers, bool is_angle)
{
    Arena *arena = arena_new();
    Equations equations = {0};
    Tie gauge = *tie;
    gauge.value = 1;
    gauge.side = 0;
    tie_expand(arena, &gauge, movers, &equations);
    double measure = equations.count ? LAST(&equations).miss : 0;
    arena_free(arena);
    return is_angle ? degrees(measure / LEVER) : measure;
}

/* A new equation, which says that what is added to it comes to `goal`. */
static Equation *equals(Writing *w, double goal)
{
    Equations *list = w->equations;
    list->items =
        arena_reserve(w->arena, list->items, list->count + 1, &list->capacity, sizeof(Equation));
    Equation *equation = &list->items[list->count++];
    equation->miss = -goal;
    equation->count = 0;
    return equation;
}

static Equation *equals_value(Writing *w)
{
    return equals(w, w->side * w->value);
}

static void the_other_way(Writing *w, Expansion *expand)
{
    expand(&(Writing){w->arena, w->equations, w->b, w->a, w->c, w->value, w->side});
}

static void align(Writing *w, double sense)
{
    for (int i = 0; i < 2; i++)
        equation_lean(equals(w, 0), heading_of(w->a), w->b, i, sense);
}

void axes_aligned(Writing *w)
{
    align(w, dot3(w->a->now.frame.z, w->b->now.frame.z) < -SQUARE ? -1 : 1);
}

void axes_square(Writing *w)
{
    equation_angle(equals(w, LEVER * M_PI / 2), w->a, w->b);
}

/* At its ends an angle leaves no way round to choose, and so says twice as much. */
void axes_at_angle(Writing *w)
{
    if (w->value == 0 || w->value == 180)
        align(w, w->value == 0 ? 1 : -1);
    else
        equation_angle(equals(w, w->side * LEVER * radians(w->value)), w->a, w->b);
}

/* On the plus side it runs into the face. */
void line_slopes_to_flat(Writing *w)
{
    if (w->value == 90)
        align(w, -w->side);
    else
        equation_angle(equals(w, LEVER * radians(90 + w->side * w->value)), w->a, w->b);
}

void point_on_line(Writing *w)
{
    for (int i = 0; i < 2; i++)
        equation_offset(equals(w, 0), w->a, w->b, across(w->b, i));
}

void point_on_flat(Writing *w)
{
    equation_offset(equals(w, 0), w->a, w->b, heading_of(w->b));
}

void same_point(Writing *w)
{
    static const Locus ground = {{GROUND, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}};
    const Heading ways[] = {across(&ground, 0), across(&ground, 1), heading_of(&ground)};
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        equation_offset(equals(w, 0), w->a, w->b, ways[i]);
}

/* The first lies as far from the second's axis as so many times the radius of each. */
static void at_radii(Writing *w, double first, double second)
{
    Equation *equation = equals(w, 0);
    equation_reach(equation, w->a, w->b);
    equation_size(equation, w->a, -first);
    equation_size(equation, w->b, -second);
}

void point_on_cylinder(Writing *w)
{
    at_radii(w, 0, 1);
}

void point_on_circle(Writing *w)
{
    point_on_flat(w);
    point_on_cylinder(w);
}

void line_on_line(Writing *w)
{
    axes_aligned(w);
    point_on_line(w);
}

void line_on_flat(Writing *w)
{
    axes_square(w);
    point_on_flat(w);
}

void flat_on_flat(Writing *w)
{
    axes_aligned(w);
    point_on_flat(w);
}

void same_center(Writing *w)
{
    axes_aligned(w);
    same_point(w);
}

void same_size(Writing *w)
{
    Equation *equation = equals(w, 0);
    equation_size(equation, w->a, 1);
    equation_size(equation, w->b, -1);
}

void circle_on_circle(Writing *w)
{
    same_center(w);
    same_size(w);
}

void line_through_point(Writing *w)
{
    the_other_way(w, point_on_line);
}

void flat_through_point(Writing *w)
{
    the_other_way(w, point_on_flat);
}

void flat_through_line(Writing *w)
{
    the_other_way(w, line_on_flat);
}

void circle_through_point(Writing *w)
{
    the_other_way(w, point_on_circle);
}

void point_from_point(Writing *w)
{
    if (w->value == 0)
        same_point(w);
    else
        equation_distance(equals_value(w), w->a, w->b);
}

void point_from_line(Writing *w)
{
    if (w->value == 0)
        point_on_line(w);
    else
        equation_reach(equals_value(w), w->a, w->b);
}

void point_from_flat(Writing *w)
{
    equation_offset(equals_value(w), w->a, w->b, heading_of(w->b));
}

void flat_from_point(Writing *w)
{
    the_other_way(w, point_from_flat);
}

void point_inside_edge(Writing *w)
{
    equation_offset(equals_value(w), w->a, w->b, across(w->b, 0));
}

void line_from_line(Writing *w)
{
    axes_aligned(w);
    point_from_line(w);
}

void line_from_flat(Writing *w)
{
    axes_square(w);
    point_from_flat(w);
}

void flat_from_flat(Writing *w)
{
    axes_aligned(w);
    point_from_flat(w);
}

void line_touches_circle(Writing *w)
{
    line_on_flat(w);
    Equation *equation = equals(w, 0);
    equation_reach(equation, w->b, w->a);
    equation_size(equation, w->b, -1);
}

void circle_touches_line(Writing *w)
{
    the_other_way(w, line_touches_circle);
}

void round_touches_flat(Writing *w)
{
    axes_square(w);
    Equation *equation = equals(w, 0);
    equation_offset(equation, w->a, w->b, heading_of(w->b));
    equation_size(equation, w->a, -w->side);
}

void circles_touch(Writing *w)
{
    flat_on_flat(w);
    at_radii(w, 1, 1);
}

void circles_touch_inside(Writing *w)
{
    flat_on_flat(w);
    double sign = w->a->now.size > w->b->now.size ? 1 : -1;
    at_radii(w, sign, -sign);
}

void cylinders_touch(Writing *w)
{
    axes_aligned(w);
    at_radii(w, 1, 1);
}

void point_between(Writing *w)
{
    size_t first = w->equations->count;
    same_point(w);
    for (int axis = 0; axis < 3; axis++) {
        Heading way = {&(Locus){{GROUND}}, vec3(axis == 0, axis == 1, axis == 2)};
        equation_offset(&w->equations->items[first + (size_t)axis], w->a, w->c, way);
    }
}

void points_mirrored(Writing *w)
{
    for (int i = 0; i < 2; i++)
        equation_offset(equals(w, 0), w->a, w->b, across(w->c, i));
    Equation *equation = equals(w, 0);
    equation_offset(equation, w->a, w->c, heading_of(w->c));
    equation_offset(equation, w->b, w->c, heading_of(w->c));
}

void has_length(Writing *w)
{
    equation_size(equals_value(w), w->a, 1);
}

void has_diameter(Writing *w)
{
    equation_size(equals_value(w), w->a, 2);
}

void turned_by(Writing *w)
{
    equation_cosine(equals(w, LEVER * sin(radians(w->value))), across(w->a, 0), across(w->b, 1));
}

void slides_along(Writing *w)
{
    line_on_line(w);
    turned_by(w);
}

void same_frame(Writing *w)
{
    same_center(w);
    turned_by(w);
}
