#include "core/design/layout.h"

#include "core/design/connection.h"
#include "core/job/param.h"
#include "core/job/shop.h"

enum {
    MOST_NAMED = 6
};

static size_t place_of(const Job *job, const Schema *schema, int id)
{
    return shelf_place(job_shelf(job, schema), id);
}

const Posed *layout_posed(const Job *job, int element)
{
    return job_record(job, &element_schema, element)
               ? &layout_of(job)->posed.items[place_of(job, &element_schema, element)]
               : NULL;
}

const Tie *layout_tie(const Job *job, int constraint)
{
    return job_record(job, &constraint_schema, constraint)
               ? &layout_of(job)->system->ties.items[place_of(job, &constraint_schema, constraint)]
               : NULL;
}

Vec2 posed_extent(const Posed *posed)
{
    const Element *element = posed->element;
    double half = posed->mover->sizes[0] / 2;
    return element_is_flat(element) ? vec2(-element->back.value, element->front.value)
                                    : vec2(-half, half);
}

bool posed_covers(const Posed *wall, Vec2 at)
{
    const double *sizes = wall->mover->sizes;
    return wall->element->type == ELEMENT_DISK
               ? length2(at) < sizes[1] / 2
               : fabs(at.x) < sizes[0] / 2 && fabs(at.y) < sizes[1] / 2;
}

bool posed_is_detailed(const Posed *posed)
{
    return posed->radius + element_thickness(posed->element) > 0;
}

static Site site_of(const Job *job, const Layout *layout, Operand operand)
{
    size_t place = place_of(job, &element_schema, operand.element);
    const Posed *posed = &layout->posed.items[place];
    return spot_site(posed->element, operand.spot, (int)place, posed->radius);
}

Site layout_spot(const Job *job, Operand operand)
{
    Site site = site_of(job, layout_of(job), operand);
    return locus_of(&site, layout_of(job)->system->movers.items).now;
}

static Tie tie_for(const Job *job, const Layout *layout, const Constraint *constraint,
                   const ConstraintKind *kind)
{
    Tie tie = {kind->expand,
               .site_count = relation_grammar(kind->relation)->spots,
               .value = constraint->value.value,
               .side = constraint->side == FLANK_BACK ? -1 : 1,
               .is_new = constraint->record.changed && !constraint->has_held,
               .is_open = kind->has_sides && constraint->side == FLANK_AS_IT_LIES};
    for (int i = 0; i < tie.site_count; i++)
        tie.sites[i] = site_of(job, layout, constraint->operands[i]);
    if (kind->relation == RELATION_FIXED) {
        const Element *element = layout->posed.items[tie.sites->mover].element;
        tie.sites[tie.site_count++] = (Site){GROUND, element_frame(element)};
        tie.expand = element->type == ELEMENT_WALL ? same_frame : same_center;
    }
    return tie;
}

double layout_measure(const Job *job, const Constraint *constraint)
{
    Tie tie = tie_for(job, layout_of(job), constraint, constraint_kind(job, constraint, NULL));
    return tie_measure(&tie, layout_of(job)->system->movers.items,
                       constraint->relation == RELATION_ANGLE);
}

Equations layout_equations(Arena *arena, const Job *job, const Constraint *constraint)
{
    Tie tie = tie_for(job, layout_of(job), constraint, constraint_kind(job, constraint, NULL));
    Equations equations = {0};
    tie_expand(arena, &tie, layout_of(job)->system->movers.items, &equations);
    return equations;
}

static bool add_tie(Job *job, Layout *layout, const Constraint *constraint, Error *error)
{
    const ConstraintKind *kind = constraint_kind(job, constraint, error);
    if (!kind)
        return job_blame(job, &constraint_schema, constraint, error);
    PUSH(job->arena, &layout->system->ties, tie_for(job, layout, constraint, kind));
    return true;
}

static void add_mover(System *system, const Element *element)
{
    int index = (int)system->movers.count;
    Mover mover = {element_frame(element)};
    if (element->type != ELEMENT_DATUM) {
        double at[3];
        mover.unknowns = element->type == ELEMENT_WALL ? RIGID : RIGID & ~(1 << SPIN);
        for (int i = 0; i < 3; i++) {
            at[i] = formula_or(element->now_at[i], element->at[i].value);
            if (fabs(at[i] - element->at[i].value) > HOLDS / 10)
                PUSH(system->arena, &system->wishes,
                     (Wish){index, SLIDE + i, element->at[i].value});
        }
        mover.frame.origin = vec3(at[0], at[1], at[2]);
    }
    for (int i = 0; i < SIZES; i++) {
        const Formula *size = element_size(element, i);
        if (!size)
            continue;
        mover.unknowns |= 1U << (GROW + i);
        mover.sizes[i] = formula_or(element->now_sizes[i], size->value);
        PUSH(system->arena, &system->wishes, (Wish){index, GROW + i, size->value});
    }
    PUSH(system->arena, &system->movers, mover);
}

static bool check_records(const Job *job, Error *error)
{
    const Shelf *elements = job_shelf(job, &element_schema),
                *connections = job_shelf(job, &connection_schema),
                *motions = job_shelf(job, &motion_schema);
    EACH_RECORD (const Element, element, elements) {
        if (element_size(element, 1) && !element_size(element, 1)->text) {
            error_set(error, false, "diameter", "diameter: a round wall needs one to start from");
            return job_blame(job, &element_schema, element, error);
        }
    }
    EACH_RECORD (const Connection, connection, connections)
        if (!connection_check(job, connection, error))
            return job_blame(job, &connection_schema, connection, error);
    EACH_RECORD (const WantedMotion, motion, motions)
        if (!motion_check(motion, error))
            return job_blame(job, &motion_schema, motion, error);
    return true;
}

static bool refuse_diameters(const Job *job, const Element *a, const Element *b, Error *error)
{
    Display display = shop_settings(job)->display;
    error_set(error, false, "",
              "%s is %s across and %s is %s, but they are connected as shaft and hole. Leave one "
              "diameter empty, and it follows the other",
              a->name, figure_with_unit(a->diameter.value, UNIT_LENGTH, display).text, b->name,
              figure_with_unit(b->diameter.value, UNIT_LENGTH, display).text);
    error->line = MAX(a->record.line, b->record.line);
    return false;
}

static bool share_radii(const Job *job, Layout *layout, Error *error)
{
    const size_t *kin = connection_kin(job->arena, job);
    const Element **givers = NEW_ARRAY(job->arena, const Element *, layout->posed.count);
    EACH (const Posed, posed, &layout->posed) {
        const Element *element = posed->element,
                      **giver = &givers[kin[posed - layout->posed.items]];
        if (!element_is_line(element) || !element->diameter.text)
            continue;
        if (*giver && fabs((*giver)->diameter.value - element->diameter.value) > SAME_POINT)
            return refuse_diameters(job, *giver, element, error);
        *giver = element;
    }
    for (size_t i = 0; i < layout->posed.count; i++)
        layout->posed.items[i].radius = givers[kin[i]] ? givers[kin[i]]->diameter.value / 2 : 0;
    return true;
}

/* How likely it is to be the one to change: 0 is most. */
static int suspicion(const Constraint *constraint)
{
    return constraint->record.changed                ? 0
           : !constraint->value.text                 ? 3
           : constraint->relation == RELATION_INSIDE ? 2
                                                     : 1;
}

/* Of many, the dimensions are spelled out, and the rest go by their numbers. */
static void name_clashing(Text *text, const Job *job, const Ids *ties)
{
    const Shelf *shelf = job_shelf(job, &constraint_schema);
    bool *spelled = NEW_ARRAY(job->arena, bool, ties->count);
    Strings labels = {0}, numbers = {0};
    for (int rank = 0, left = MOST_NAMED; rank <= 3; rank++) {
        for (size_t i = ties->count; left && i-- > 0;) {
            bool is_due = suspicion(shelf_at(shelf, (size_t)ties->items[i])) == rank;
            spelled[i] |= is_due;
            left -= is_due;
        }
    }
    for (size_t i = 0; i < ties->count; i++) {
        const Constraint *constraint = shelf_at(shelf, (size_t)ties->items[i]);
        if (spelled[i])
            PUSH(job->arena, &labels, job_label(job->arena, job, &constraint_schema, constraint));
        else
            PUSH(job->arena, &numbers, string_printf(job->arena, "%d", constraint->record.id));
    }
    text_printf(text, "%s%s%s", string_join(job->arena, &labels, "; "),
                numbers.count ? "; with " : "", string_join(job->arena, &numbers, ", "));
}

static bool refuse_conflict(const Job *job, const Layout *layout, const Conflict *conflict,
                            Error *error)
{
    const Shelf *shelf = job_shelf(job, &constraint_schema);
    Text text = {.arena = job->arena};
    const char *field = "value";
    int line = 0;
    text_add(&text, !conflict->is_narrowed ? "no solution was found in good time for constraint "
                    : conflict->ties.count == 1 ? "this constraint cannot hold: "
                                                : "these constraints clash: ");
    name_clashing(&text, job, &conflict->ties);
    EACH (const int, tie, &conflict->ties) {
        const Constraint *constraint = shelf_at(shelf, (size_t)*tie);
        line = MAX(line, constraint->record.line);
        line = MAX(line, param_last_line(job, &constraint_schema, constraint));
        field = constraint->record.changed && !constraint->value.text ? "relation" : field;
    }
    if (conflict->crushed >= 0)
        text_printf(&text, ". %s would shrink to nothing",
                    layout->posed.items[conflict->crushed].element->name);
    error_set(error, false, field, "%s", text_string(&text));
    error->line = line;
    return false;
}

static bool check_solved(const Job *job, const Posed *posed, Error *error)
{
    const Element *element = posed->element;
    Vec3 at = posed->mover->frame.origin;
    if (greater(fabs(at.x), greater(fabs(at.y), fabs(at.z))) > FARTHEST)
        error_set(error, false, "", "its constraints would take it more than 1 km from the origin");
    else if (element->inside.text && element->inside.value >= posed->mover->sizes[1] / 2)
        error_set(error, false, "inside", "inside: it must be less than the radius, %s mm",
                  figure(posed->mover->sizes[1] / 2, 3).text);
    else
        return true;
    return job_blame(job, &element_schema, element, error);
}

static Layout *layout_new(Arena *arena, const Shelf *elements, const Plays *plays)
{
    Layout *layout = NEW(arena, Layout);
    System *system = layout->system = NEW(arena, System);
    layout->later = NEW(arena, Afterthoughts);
    system->arena = arena;
    EACH_RECORD (const Element, element, elements)
        add_mover(system, element);
    for (size_t i = 0; i < system->movers.count; i++)
        PUSH(arena, &layout->posed,
             (Posed){shelf_at(elements, i), &system->movers.items[i], .plays = &plays[i]});
    return layout;
}

static void remember(Job *job, const System *system)
{
    const Shelf *elements = job_shelf(job, &element_schema),
                *constraints = job_shelf(job, &constraint_schema);
    EACH (const Mover, mover, &system->movers)
        if (mover->unknowns)
            element_remember(job->arena, shelf_at(elements, (size_t)(mover - system->movers.items)),
                             &mover->frame, mover->sizes);
    EACH (const Tie, tie, &system->ties) {
        Constraint *constraint = shelf_at(constraints, (size_t)(tie - system->ties.items));
        constraint->has_held = true;
        constraint->record.changed |= tie->is_open;
        if (tie->is_open)
            constraint->side = tie->side < 0 ? FLANK_BACK : FLANK_FRONT;
    }
}

bool layout_solve(Job *job, Error *error)
{
    const Shelf *elements = job_shelf(job, &element_schema),
                *constraints = job_shelf(job, &constraint_schema);
    if (!check_records(job, error))
        return false;
    Plays *plays = NEW_ARRAY(job->arena, Plays, elements->records.count);
    Layout *layout = layout_new(job->arena, elements, plays);
    System *system = layout->system;
    if (!share_radii(job, layout, error))
        return false;
    system->ties.items = arena_reserve(job->arena, NULL, constraints->records.count,
                                       &system->ties.capacity, sizeof(Tie));
    EACH_RECORD (const Constraint, constraint, constraints)
        if (!add_tie(job, layout, constraint, error))
            return false;
    Conflict conflict;
    system_prepare(system);
    if (!solver_solve(system, plays, &conflict))
        return refuse_conflict(job, layout, &conflict, error);
    EACH (const Posed, posed, &layout->posed)
        if (!check_solved(job, posed, error))
            return false;
    remember(job, system);
    job->model = layout;
    return true;
}
