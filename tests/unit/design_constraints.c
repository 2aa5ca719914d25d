/* Every kind of constraint, between spots and from starts that are drawn at random. */
#include "tests/support/random.h"
#include "tests/unit/design_script.h"

#define CLOSE 1e-5

enum {
    DRAWS = 40
};

static const char *random_element(Random *random, int type, const char *name, bool square)
{
    static const char *const sizes[] = {"length=$ width=$ front=4 back=2",
                                        "diameter=$ front=3",
                                        "length=$ diameter=$",
                                        "length=$ diameter=12",
                                        "diameter=9",
                                        ""};
    static const char *const places[] = {"x", "y", "z", "turn-x", "turn-y", "turn-z"};
    Text text = {.arena = test_arena()};
    text_printf(&text, "element %s %s axis=%c ", element_types[type].word, name,
                "xyz"[random_int(random, 0, 2)]);
    for (const char *at = sizes[type]; *at; at++)
        text_add(&text,
                 *at == '$' ? words_of("%d", random_int(random, 20, 200)) : words_of("%c", *at));
    for (size_t i = 0; !square && i < COUNT_OF(places); i++)
        text_printf(&text, " %s=%.3f", places[i], random_uniform(random, -180, 180));
    return text_string(&text);
}

typedef struct {
    const char *elements, *constraint;
} Case;

/* A square start has everything at the origin and along the axes, where many slopes are 0. */
static Case random_case(Random *random, const ConstraintKind *kind, bool square)
{
    const Grammar *grammar = relation_grammar(kind->relation);
    Text elements = {.arena = test_arena()}, constraint = {.arena = test_arena()};
    text_add(&constraint, "constraint");
    for (int i = 0; i < grammar->spots; i++) {
        Element element = {0};
        Spot spot;
        do {
            element.type = (ElementType)random_int(random, 0, i ? ELEMENT_DATUM : ELEMENT_HOLE);
            spot = (Spot)random_int(random, 0, SPOTS - 1);
        } while (!(spot_nature(&element, spot) & kind->natures[i]));
        const char *name = words_of("e%d", i);
        text_printf(&elements, "%s | ", random_element(random, (int)element.type, name, square));
        text_printf(&constraint, i == 2 ? " third=%s third-spot=%s%s" : " %s %s %s", name,
                    spots[spot].word, i ? "" : relations[kind->relation].word);
    }
    if (grammar->unit)
        text_printf(&constraint, " value=%d", random_int(random, 1, kind->has_sides ? 89 : 179));
    if (kind->has_sides)
        text_add(&constraint, random_int(random, 0, 1) ? " side=front" : " side=back");
    return (Case){text_string(&elements), text_string(&constraint)};
}

static Equations expanded(const Tie *tie, const Mover *movers)
{
    Equations equations = {0};
    tie_expand(test_arena(), tie, movers, &equations);
    return equations;
}

static void compare_slopes(const Tie *tie, Movers movers, int mover, int unknown, const char *what)
{
    const double by = 1e-4;
    PerUnknown *steps = NEW_ARRAY(test_arena(), PerUnknown, movers.count);
    Mover start = movers.items[mover];
    Equations here = expanded(tie, movers.items), sides[2];
    steps[mover].of[unknown] = 1;
    for (int i = 0; i < 2; i++) {
        mover_step(&movers.items[mover], &steps[mover], i ? by : -by);
        sides[i] = expanded(tie, movers.items);
        movers.items[mover] = start;
    }
    for (size_t i = 0; i < here.count; i++) {
        double exact = equation_change(&here.items[i], steps),
               rough = (sides[1].items[i].miss - sides[0].items[i].miss) / (2 * by);
        assert_that(fabs(exact - rough) < 1e-6 * (1 + fabs(exact)),
                    "%s: equation %zu by unknown %d: %g, not %g", what, i, unknown, exact, rough);
    }
}

static void slopes_agree_with_finite_differences(void **state)
{
    (void)state;
    Random random = {7};
    for (const ConstraintKind *kind = constraint_kinds; kind->name; kind++) {
        for (int draw = 0; draw < DRAWS / 4; draw++) {
            Case drawn = random_case(&random, kind, false);
            const Tie *tie =
                layout_tie(design_job(words_of("%s%s", drawn.elements, drawn.constraint)), 1);
            Movers movers = layout_of(design_job(drawn.elements))->system->movers;
            for (int mover = 0; mover < (int)movers.count; mover++)
                for (int unknown = 0; unknown < UNKNOWNS; unknown++)
                    if (movers.items[mover].unknowns >> unknown & 1)
                        compare_slopes(tie, movers, mover, unknown, kind->name);
        }
    }
}

/* A spot, worked out here from the element's frame and sizes. */
typedef struct {
    Vec3 at, way, inward;
    double length, radius;
    unsigned is;
} Thing;

static Thing wall_thing(const Mover *wall, Spot spot)
{
    static const Vec2 corners[] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
    int edge = ((int)spot - SPOT_EDGE_A) % 4;
    Vec3 ends[2];
    for (int i = 0; i < 2; i++)
        ends[i] = frame_point(&wall->frame, vec3(corners[edge + i].x * wall->sizes[0] / 2,
                                                 corners[edge + i].y * wall->sizes[1] / 2, 0));
    Vec3 middle = between3(ends[0], ends[1], 0.5);
    return spot >= SPOT_CORNER_AB
               ? (Thing){ends[1]}
               : (Thing){middle, unit3(sub3(ends[1], ends[0])),
                         unit3(sub3(wall->frame.origin, middle)), distance3(ends[0], ends[1])};
}

/* From the middle of edge A or B to that of the opposite one. */
static Thing midline_thing(const Mover *wall, int edge)
{
    Vec3 from = wall_thing(wall, (Spot)(SPOT_EDGE_A + edge)).at,
         to = wall_thing(wall, (Spot)(SPOT_EDGE_A + edge + 2)).at;
    return (Thing){between3(from, to, 0.5), unit3(sub3(to, from)), .length = distance3(from, to)};
}

static Thing thing_of(const Job *job, Operand operand)
{
    const Posed *posed = layout_posed(job, operand.element);
    if (!posed)
        return (Thing){0};
    const Mover *mover = posed->mover;
    const char *word = spots[operand.spot].word;
    double along = string_starts(word, "start") ? -mover->sizes[0] / 2
                   : string_starts(word, "end") ? mover->sizes[0] / 2
                   : operand.spot == SPOT_FRONT ? posed->element->front.value
                   : operand.spot == SPOT_BACK  ? -posed->element->back.value
                                                : 0;
    Thing thing = {
        step3(mover->frame.origin, mover->frame.z, along), mover->frame.z,
        .length = mover->sizes[0],
        (element_is_line(posed->element) ? posed->element->diameter.value : mover->sizes[1]) / 2};
    if (string_starts(word, "edge") || string_starts(word, "corner"))
        thing = wall_thing(mover, operand.spot);
    if (string_starts(word, "midline"))
        thing = midline_thing(mover, (int)operand.spot - SPOT_MIDLINE_AC);
    thing.is = spot_nature(posed->element, operand.spot);
    return thing;
}

static double from_line(Thing point, Thing line)
{
    return length3(cross3(sub3(point.at, line.at), line.way));
}

static double above(Thing point, Thing face)
{
    return dot3(sub3(point.at, face.at), face.way);
}

static double unaligned(Thing a, Thing b)
{
    return length3(cross3(a.way, b.way));
}

static double unsquare(Thing a, Thing b)
{
    return fabs(dot3(a.way, b.way));
}

/* A line and a face are parallel where their directions are square. */
static bool are_unlike(Thing a, Thing b)
{
    return !(a.is & IS_LINE) != !(b.is & IS_LINE);
}

static double unparallel(Thing a, Thing b)
{
    return (a.is | b.is) & IS_POINT ? 0 : are_unlike(a, b) ? unsquare(a, b) : unaligned(a, b);
}

static double apart(Thing a, Thing b)
{
    return b.is & IS_POINT      ? distance3(a.at, b.at)
           : b.is & IS_LINE     ? from_line(a, b)
           : b.is & IS_FACE     ? above(a, b)
           : b.is & IS_CYLINDER ? from_line(a, b) - b.radius
           : a.is & IS_CIRCLE   ? distance3(a.at, b.at) + fabs(a.radius - b.radius)
                                : hypot(above(a, b), from_line(a, b) - b.radius);
}

static double untangent(Thing a, Thing b, double side)
{
    if (b.is & IS_FACE)
        return unsquare(a, b) + fabs(above(a, b) - side * a.radius);
    if (b.is & IS_LINE && a.is & IS_CIRCLE)
        return untangent(b, a, side);
    if (a.is & IS_LINE)
        return unsquare(a, b) + fabs(above(a, b)) + fabs(from_line(b, a) - b.radius);
    return unaligned(a, b) + (a.is & IS_CIRCLE ? fabs(above(a, b)) : 0) +
           fabs(from_line(a, b) - a.radius - b.radius);
}

static double misfit(const Job *job, const Constraint *constraint)
{
    Thing a = thing_of(job, constraint->operands[0]), b = thing_of(job, constraint->operands[1]),
          c = thing_of(job, constraint->operands[2]);
    double value = constraint->value.value, side = constraint->side == FLANK_BACK ? -1 : 1,
           angle = degrees(acos(dot3(a.way, b.way)));
    bool swapped = a.is & IS_FACE && b.is & IS_POINT;
    const double misfits[] = {
        [RELATION_ON] = unparallel(a, b) + fabs(apart(a, b)),
        [RELATION_THROUGH] = unparallel(a, b) + fabs(apart(b, a)),
        [RELATION_DISTANCE] =
            unparallel(a, b) + fabs((swapped ? apart(b, a) : apart(a, b)) - side * value),
        [RELATION_INSIDE] = dot3(sub3(a.at, b.at), b.inward) - value,
        [RELATION_PARALLEL] = unparallel(a, b),
        [RELATION_PERPENDICULAR] = are_unlike(a, b) ? unaligned(a, b) : unsquare(a, b),
        [RELATION_ANGLE] = angle - (are_unlike(a, b) ? 90 + side * value : value),
        [RELATION_CONCENTRIC] =
            unaligned(a, b) + (b.is & IS_CIRCLE ? distance3(a.at, b.at) : from_line(a, b)),
        [RELATION_TANGENT] = untangent(a, b, side),
        [RELATION_TANGENT_INSIDE] =
            unaligned(a, b) + fabs(above(a, b)) + fabs(from_line(a, b) - fabs(a.radius - b.radius)),
        [RELATION_MIDPOINT] = distance3(a.at, b.at),
        [RELATION_BETWEEN] = distance3(a.at, between3(b.at, c.at, 0.5)),
        [RELATION_MIRROR] = distance3(a.at, step3(b.at, c.way, -2 * above(b, c))),
        [RELATION_EQUAL] = a.is & IS_LINE ? a.length - b.length : a.radius - b.radius,
        [RELATION_LENGTH] = a.length - value,
        [RELATION_DIAMETER] = 2 * a.radius - value,
        [RELATION_FIXED] = (double)layout_posed(job, constraint->operands->element)->plays->count};
    return misfits[constraint->relation];
}

static void solve_each_kind(bool square)
{
    Random random = {11};
    for (const ConstraintKind *kind = constraint_kinds; kind->name; kind++) {
        for (int draw = 0; draw < DRAWS; draw++) {
            Case drawn = random_case(&random, kind, square);
            const char *script = words_of("%s%s", drawn.elements, drawn.constraint);
            const Job *job = design_job(script);
            const Constraint *constraint = job_record(job, &constraint_schema, 1);
            assert_text(constraint_kind(job, constraint, NULL)->name, kind->name);
            assert_that(fabs(misfit(job, constraint)) < CLOSE, "off by %g: %s",
                        misfit(job, constraint), script);
        }
    }
}

static void each_holds_from_any_start(void **state)
{
    (void)state;
    solve_each_kind(false);
}

static void each_holds_from_a_square_start(void **state)
{
    (void)state;
    solve_each_kind(true);
}

static void the_ends_of_a_range_hold_too(void **state)
{
    (void)state;
    static const char *const cases[] = {
        "a axis angle b axis value=0",   "a axis angle b axis value=180",
        "a axis angle Z face value=90",  "a axis angle Z face value=90 side=back",
        "a axis angle Z face value=0",   "a end distance b start value=0",
        "a end distance b axis value=0", "a axis distance b axis value=0"};
    static const char *const starts[] = {"", "turn-x=180", "turn-x=30 x=5"};
    for (size_t i = 0; i < COUNT_OF(cases) * COUNT_OF(starts); i++) {
        const Job *job = design_job(
            words_of(SHAFT "a %s | " SHAFT "b | constraint %s", starts[i % 3], cases[i / 3]));
        assert_that(fabs(misfit(job, job_record(job, &constraint_schema, 1))) < CLOSE, "%s from %s",
                    cases[i / 3], starts[i % 3]);
    }
}

static void what_does_not_fit_is_refused_with_what_would(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"h edge-a on Z", "h has no edge-a; there is axis, center, surface"},
        {"h center parallel Z",
         "\"parallel\" is not for center of h; there is on, distance, inside"},
        {"h axis on w corner-ab",
         "w has a corner-ab, but that does not fit here; there is face, axis, edge-a"},
        {"h center inside Z value=3", "nothing of Z, a datum-plane, fits here"},
        {"h center on h center", "center of h is named twice"},
        {"h axis angle Z value=100", "90 degrees at most"},
        {"h center distance Z value=-1", "value"},
        {"h center distance Z", "value is missing"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_holds(design_refusal(words_of(HOLE "h | " WALL "w | constraint %s", cases[i][0])),
                     cases[i][1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(slopes_agree_with_finite_differences),
        cmocka_unit_test(each_holds_from_any_start),
        cmocka_unit_test(each_holds_from_a_square_start),
        cmocka_unit_test(the_ends_of_a_range_hold_too),
        cmocka_unit_test(what_does_not_fit_is_refused_with_what_would),
    };
    return cmocka_run_group_tests_name("design constraints", tests, NULL, NULL);
}
