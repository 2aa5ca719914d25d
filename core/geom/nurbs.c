#include "core/geom/nurbs.h"

#include "core/geom/curve.h"

/* Beyond these, products of weights and quotients of knots could leave the range of a double. */
#define LEAST 1e-30
#define GREATEST 1e30

const char *nurbs_fault(const Nurbs *nurbs)
{
    if (nurbs->degree < 1 || nurbs->degree > NURBS_HIGHEST_DEGREE)
        return "its degree is out of range";
    if (nurbs->count <= nurbs->degree)
        return "it has too few control points for its degree";
    if (nurbs->knot_count != nurbs->count + nurbs->degree + 1)
        return "its knots do not match its control points in number";
    for (size_t i = 0; i < nurbs->count; i++)
        if (!(nurbs->weights[i] > LEAST && nurbs->weights[i] < GREATEST))
            return "a weight is out of range";
    for (size_t i = 0; i < nurbs->knot_count; i++)
        if (!(fabs(nurbs->knots[i]) < GREATEST) || (i && nurbs->knots[i] < nurbs->knots[i - 1]))
            return "its knots do not rise";
    return nurbs->knots[nurbs->count] > nurbs->knots[nurbs->degree] ? NULL
                                                                    : "its knots do not rise";
}

/* The points and knots that shape one span. */
typedef struct {
    size_t degree;
    const Vec2 *points;
    const double *weights, *knots;
} Window;

/* De Boor's algorithm, with the weight as a third coordinate. `share` is of the span. */
static Vec2 window_point(const void *shape, double share)
{
    const Window *window = shape;
    size_t degree = window->degree;
    const double *knots = window->knots;
    double into = share * (knots[degree + 1] - knots[degree]);
    Vec3 points[NURBS_HIGHEST_DEGREE + 1];
    for (size_t i = 0; i <= degree; i++)
        points[i] = scale3(lift(window->points[i], 1), window->weights[i]);
    for (size_t level = 1; level <= degree; level++) {
        for (size_t i = degree; i >= level; i--) {
            double blend = lesser(1, (knots[degree] - knots[i] + into) /
                                         (knots[i + degree + 1 - level] - knots[i]));
            points[i] = step3(scale3(points[i - 1], 1 - blend), points[i], blend);
        }
    }
    return vec2(points[degree].x / points[degree].z, points[degree].y / points[degree].z);
}

void nurbs_fit(Arena *arena, const Nurbs *nurbs, size_t span, double tolerance, int edge,
               Segments *segments)
{
    Window window = {nurbs->degree, nurbs->points + span, nurbs->weights + span,
                     nurbs->knots + span};
    if (window.knots[window.degree + 1] > window.knots[window.degree])
        curve_fit(arena, &(Curve){window_point, &window, tolerance, edge}, 0, 1, segments);
}
