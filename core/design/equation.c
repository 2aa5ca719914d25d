#include "core/design/equation.h"

/* Under this, a vector has no direction to speak of. */
#define NO_LENGTH 1e-10

void mover_step(Mover *mover, const PerUnknown *step, double share)
{
    const double *by = step->of;
    Frame *frame = &mover->frame;
    Vec3 turn = scale3(vec3(by[TURN], by[TURN + 1], by[SPIN]), share / LEVER);
    if (length3(turn) > 0) {
        Frame turning = frame_rotation(unit3(turn), length3(turn)),
              turned = frame_compose(frame, &turning);
        Vec3 x = unit3(turned.x);
        *frame = frame_from_axes(frame->origin, x, unit3(cross3(turned.z, x)));
    }
    frame->origin = step3(frame->origin, vec3(by[SLIDE], by[SLIDE + 1], by[SLIDE + 2]), share);
    for (int i = 0; i < SIZES; i++)
        mover->sizes[i] += share * by[GROW + i];
}

Locus locus_of(const Site *site, const Mover *movers)
{
    Locus locus = {*site};
    if (site->mover == GROUND)
        return locus;
    const Mover *mover = &movers[site->mover];
    Site *now = &locus.now;
    now->frame = frame_compose(&mover->frame, &site->frame);
    for (int i = 0; i < SIZES; i++) {
        now->shifts[i] = frame_direction(&mover->frame, site->shifts[i]);
        now->frame.origin = step3(now->frame.origin, now->shifts[i], mover->sizes[i]);
        now->size += site->growth[i] * mover->sizes[i];
    }
    locus.mover = mover->unknowns ? mover : NULL;
    return locus;
}

static double *slopes_for(Equation *equation, const Locus *locus)
{
    int i = 0;
    while (i < equation->count && equation->terms[i].mover != locus->now.mover)
        i++;
    if (i == equation->count)
        equation->terms[equation->count++] = (Term){locus->now.mover};
    return equation->terms[i].slopes.of;
}

static void add_vector(double *slopes, Vec3 vector)
{
    slopes[0] += vector.x;
    slopes[1] += vector.y;
    slopes[2] += vector.z;
}

/* The chain rule, given the measure's gradient by a turn of the locus, by a direction, by a point.
 */
static void by_turn(Equation *equation, const Locus *locus, Vec3 gradient)
{
    if (locus->mover)
        add_vector(slopes_for(equation, locus) + TURN,
                   scale3(frame_local_direction(&locus->mover->frame, gradient), 1 / LEVER));
}

static void by_heading(Equation *equation, Heading heading, Vec3 gradient)
{
    by_turn(equation, heading.of, cross3(heading.way, gradient));
}

static void by_point(Equation *equation, const Locus *point, Vec3 gradient)
{
    if (!point->mover)
        return;
    double *slopes = slopes_for(equation, point);
    add_vector(slopes + SLIDE, gradient);
    for (int i = 0; i < SIZES; i++)
        slopes[GROW + i] += dot3(gradient, point->now.shifts[i]);
    by_turn(equation, point,
            cross3(sub3(point->now.frame.origin, point->mover->frame.origin), gradient));
}

static Vec3 gap_of(const Locus *point, const Locus *from)
{
    return sub3(point->now.frame.origin, from->now.frame.origin);
}

static void add_gap(Equation *equation, const Locus *point, const Locus *from, Vec3 way)
{
    equation->miss += dot3(gap_of(point, from), way);
    by_point(equation, point, way);
    by_point(equation, from, scale3(way, -1));
}

/* At the tip of a cone, any way out is as steep as another. */
static Vec3 unit_or(Vec3 vector, Vec3 otherwise)
{
    return length3(vector) > NO_LENGTH ? unit3(vector) : otherwise;
}

void equation_offset(Equation *equation, const Locus *point, const Locus *from, Heading along)
{
    add_gap(equation, point, from, along.way);
    by_heading(equation, along, gap_of(point, from));
}

void equation_distance(Equation *equation, const Locus *point, const Locus *from)
{
    add_gap(equation, point, from, unit_or(gap_of(point, from), from->now.frame.x));
}

void equation_reach(Equation *equation, const Locus *point, const Locus *from)
{
    Vec3 gap = gap_of(point, from), axis = from->now.frame.z;
    double along = dot3(gap, axis);
    Vec3 out = unit_or(step3(gap, axis, -along), from->now.frame.x);
    add_gap(equation, point, from, out);
    by_heading(equation, heading_of(from), scale3(out, -along));
}

void equation_size(Equation *equation, const Locus *of, double times)
{
    equation->miss += times * of->now.size;
    for (int i = 0; of->mover && i < SIZES; i++)
        slopes_for(equation, of)[GROW + i] += times * of->now.growth[i];
}

static void by_cosine(Equation *equation, Heading a, Heading b, double times)
{
    by_heading(equation, a, scale3(b.way, times));
    by_heading(equation, b, scale3(a.way, times));
}

void equation_cosine(Equation *equation, Heading a, Heading b)
{
    equation->miss += LEVER * dot3(a.way, b.way);
    by_cosine(equation, a, b, LEVER);
}

void equation_angle(Equation *equation, const Locus *a, const Locus *b)
{
    Vec3 normal = cross3(b->now.frame.z, a->now.frame.z), hinge = unit_or(normal, a->now.frame.y);
    equation->miss += LEVER * atan2(length3(normal), dot3(a->now.frame.z, b->now.frame.z));
    by_turn(equation, a, scale3(hinge, LEVER));
    by_turn(equation, b, scale3(hinge, -LEVER));
}

/* Twice the tangent of half the angle. Pointing straight back, it misses with no slope. */
void equation_lean(Equation *equation, Heading heading, const Locus *from, int which, double sense)
{
    double sine = dot3(heading.way, across(from, which).way),
           below = 1 + sense * dot3(heading.way, from->now.frame.z);
    if (below < NO_LENGTH) {
        equation->miss += LEVER * M_PI;
        return;
    }
    double times = 2 * LEVER / below;
    equation->miss += times * sine;
    by_cosine(equation, heading, across(from, which), times);
    by_cosine(equation, heading, heading_of(from), -sense * times * sine / below);
}

double term_change(const Term *term, const PerUnknown *step)
{
    double sum = 0;
    for (int i = 0; i < UNKNOWNS; i++)
        sum += term->slopes.of[i] * step->of[i];
    return sum;
}

double equation_change(const Equation *equation, const PerUnknown *steps)
{
    double sum = 0;
    for (const Term *term = equation->terms; term < equation->terms + equation->count; term++)
        sum += term_change(term, &steps[term->mover]);
    return sum;
}
