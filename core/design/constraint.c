#include "core/design/constraint.h"

#include "core/design/layout.h"
#include "core/design/telling.h"
#include "core/job/param.h"
#include "core/job/shop.h"

static const char *const spot_keys[] = {"spot", "other-spot", "third-spot"},
                         *const element_keys[] = {"element", "other", "third"};

static const Element *element_of(const Job *job, const Constraint *constraint, int which)
{
    return job ? job_record(job, &element_schema, constraint->operands[which].element) : NULL;
}

static int spot_count(const Constraint *constraint)
{
    return relation_grammar(constraint->relation)->spots;
}

/* By its first `count` spots alone. */
static const ConstraintKind *kind_so_far(const Job *job, const Constraint *constraint, int count)
{
    unsigned natures[MOST_SITES] = {0};
    for (int i = 0; i < count; i++) {
        const Element *element = element_of(job, constraint, i);
        natures[i] = element ? spot_nature(element, constraint->operands[i].spot) : 0;
    }
    return relation_kind(constraint->relation, natures, count);
}

static bool spot_fits(const Job *job, const Constraint *constraint, int which, int spot)
{
    Constraint trial = *constraint;
    trial.operands[which].spot = (Spot)spot;
    if (which == 0)
        return element_of(job, constraint, 0) &&
               spot_nature(element_of(job, constraint, 0), (Spot)spot);
    return kind_so_far(job, &trial, which + 1) != NULL;
}

/* SPOTS if none does. */
static Spot first_fitting(const Job *job, const Constraint *constraint, int which)
{
    int spot = 0;
    while (spot < SPOTS && !spot_fits(job, constraint, which, spot))
        spot++;
    return (Spot)spot;
}

static bool relation_fits(const Job *job, const void *record, int relation)
{
    Constraint trial = *(const Constraint *)record;
    trial.relation = (Relation)relation;
    return kind_so_far(job, &trial, 1) != NULL;
}

static bool element_fits(const Job *job, const Constraint *constraint, int which, int index)
{
    const Record *element = shelf_at(job_shelf(job, &element_schema), (size_t)index);
    Constraint trial = *constraint;
    trial.operands[which].element = element->id;
    return first_fitting(job, &trial, which) < SPOTS;
}

static const char *fitting_words(const Job *job, const Constraint *constraint, int which)
{
    Strings words = {0};
    for (int spot = 0; spot < SPOTS; spot++)
        if (spot_fits(job, constraint, which, spot))
            PUSH(job->arena, &words, spots[spot].word);
    return string_join(job->arena, &words, ", ");
}

static bool refuse_relation(const Job *job, const Constraint *constraint, Error *error)
{
    Strings words = {0};
    for (int relation = 0; relations[relation].word; relation++)
        if (relation_fits(job, constraint, relation))
            PUSH(job->arena, &words, relations[relation].word);
    return FAIL_AT(
        error, "relation", "relation: \"%s\" is not for %s; there is %s",
        relations[constraint->relation].word,
        spot_words(job->arena, element_of(job, constraint, 0), constraint->operands->spot),
        string_join(job->arena, &words, ", "));
}

static bool check_spot(const Job *job, const Constraint *constraint, int which, Error *error)
{
    const Operand *operand = &constraint->operands[which];
    const Element *element = element_of(job, constraint, which);
    const char *key = spot_keys[which], *element_key = element_keys[which];
    for (int i = 0; i < which; i++)
        if (constraint->operands[i].element == operand->element &&
            constraint->operands[i].spot == operand->spot)
            return FAIL_AT(error, key, "%s: %s is named twice", key,
                           spot_words(job->arena, element, operand->spot));
    if (spot_fits(job, constraint, which, (int)operand->spot))
        return which || kind_so_far(job, constraint, 1) || refuse_relation(job, constraint, error);
    if (first_fitting(job, constraint, which) == SPOTS)
        return FAIL_AT(error, element_key, "%s: nothing of %s, a %s, fits here", element_key,
                       element->name, element_types[element->type].word);
    return FAIL_AT(error, key, "%s: %s %s %s%s; there is %s", key, element->name,
                   spot_nature(element, operand->spot) ? "has a" : "has no",
                   spots[operand->spot].word,
                   spot_nature(element, operand->spot) ? ", but that does not fit here" : "",
                   fitting_words(job, constraint, which));
}

static bool check_angle(const Constraint *constraint, const ConstraintKind *kind, Error *error)
{
    int most = kind->has_sides ? 90 : 180;
    return constraint->relation != RELATION_ANGLE || constraint->value.value <= most ||
           FAIL_AT(error, "value", "value: this angle can be %d degrees at most", most);
}

const ConstraintKind *constraint_kind(const Job *job, const Constraint *constraint, Error *error)
{
    int count = spot_count(constraint);
    const ConstraintKind *kind = kind_so_far(job, constraint, count);
    for (int i = 0; error && i < count && i < MOST_SITES; i++)
        if (!check_spot(job, constraint, i, error))
            return NULL;
    return !error || check_angle(constraint, kind, error) ? kind : NULL;
}

/* A job that is not solved has not worked its numbers out. */
static const char *value_words(Arena *arena, const Job *job, const Constraint *constraint)
{
    const char *typed = constraint->value.text;
    Unit unit = relation_grammar(constraint->relation)->unit;
    Quantity quantity = {constraint->value.value};
    if (!typed || (!job->model && !job_calculate(job, typed, unit, &quantity, &(Error){0})))
        return typed;
    Figure amount = figure_with_unit(quantity.value, unit, shop_settings(job)->display);
    return job_calculate(NULL, typed, unit, &quantity, &(Error){0})
               ? string_copy(arena, amount.text)
               : string_printf(arena, "%s (%s)", typed, amount.text);
}

const char *constraint_sentence(Arena *arena, const Job *job, const Constraint *constraint)
{
    const char *words[MOST_SITES] = {0};
    for (int i = 0; i < spot_count(constraint); i++)
        words[i] = spot_words(arena, element_of(job, constraint, i), constraint->operands[i].spot);
    const char *sentence =
        relation_sentence(arena, constraint->relation, words, value_words(arena, job, constraint));
    return constraint->side == FLANK_BACK ? string_printf(arena, "%s, behind", sentence) : sentence;
}

static const char *constraint_label(Arena *arena, const Job *job, const void *record)
{
    return string_printf(arena, "%d (%s)", ((const Record *)record)->id,
                         constraint_sentence(arena, job, record));
}

static const char *suggest_spot(const Job *job, const Constraint *constraint, int which)
{
    Spot spot = first_fitting(job, constraint, which);
    return spots[spot == SPOTS ? SPOT_CENTER : spot].word;
}

/* The hooks of one operand's two fields. */
#define OPERAND_HOOKS(name, which)                                                   \
    static bool name##_spot_fits(const Job *job, const void *record, int spot)       \
    {                                                                                \
        return spot_fits(job, record, which, spot);                                  \
    }                                                                                \
    static const char *name##_spot(Arena *arena, const Job *job, const void *record) \
    {                                                                                \
        (void)arena;                                                                 \
        return suggest_spot(job, record, which);                                     \
    }

OPERAND_HOOKS(first, 0)
OPERAND_HOOKS(other, 1)
OPERAND_HOOKS(third, 2)

static bool other_fits(const Job *job, const void *record, int index)
{
    return element_fits(job, record, 1, index);
}

static bool third_fits(const Job *job, const void *record, int index)
{
    return element_fits(job, record, 2, index);
}

static bool has_other(const Job *job, const void *record)
{
    (void)job;
    return spot_count(record) > 1;
}

static bool has_third(const Job *job, const void *record)
{
    (void)job;
    return spot_count(record) > 2;
}

static Unit value_unit(const void *record)
{
    return relation_grammar(((const Constraint *)record)->relation)->unit;
}

static bool has_value(const Job *job, const void *record)
{
    (void)job;
    return value_unit(record) != UNIT_NONE;
}

static bool has_sides(const Job *job, const void *record)
{
    const ConstraintKind *kind = constraint_kind(job, record, NULL);
    return kind && kind->has_sides;
}

static const char *suggest_element(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Shelf *shelf = job_shelf(job, &element_schema);
    return shelf && shelf->records.count
               ? job_reference(arena, job, &element_schema, LAST(&shelf->records)->id)
               : NULL;
}

static const char *suggest_relation(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    for (int relation = 0; relations[relation].word; relation++)
        if (relation_fits(job, record, relation))
            return relations[relation].word;
    return NULL;
}

/* As things lie now. */
static const char *suggest_value(Arena *arena, const Job *job, const void *record)
{
    if (!job || !job->model || !constraint_kind(job, record, NULL))
        return NULL;
    return string_copy(arena, figure(fabs(layout_measure(job, record)), 3).text);
}

static const Choice flanks[] = {
    [FLANK_AS_IT_LIES] = {"auto", "as it lies now",
                          "It stays on the side of the face that it is on."},
    [FLANK_FRONT] = {"front", "in front", "Where the face's axis points: above a level datum."},
    [FLANK_BACK] = {"back", "behind", "Away from where the face's axis points."},
    {0}};

#define ELEMENT(which, key, label) \
    FIELD(Constraint, operands[which].element, key, label, FIELD_REF), .target = &element_schema
#define SPOT(which, key, name)                                                \
    FIELD(Constraint, operands[which].spot, key, "  its", FIELD_CHOICE),      \
        .choices = spots, .allows = name##_spot_fits, .suggest = name##_spot, \
        .help = "Which of its points, edges or faces."

static const Field constraint_fields[] = {
    {ELEMENT(0, "element", "Element"), .flags = REQUIRED | POSITIONAL, .suggest = suggest_element,
     .help = "What is to be placed. It moves rather than the other."},
    {SPOT(0, "spot", first), .flags = REQUIRED | POSITIONAL},
    {FIELD(Constraint, relation, "relation", "Relation", FIELD_CHOICE),
     .flags = REQUIRED | POSITIONAL, .choices = relations, .allows = relation_fits,
     .suggest = suggest_relation, .help = "What is to hold, whatever else changes."},
    {ELEMENT(1, "other", "Other element"), .flags = REQUIRED | POSITIONAL, .applies = has_other,
     .allows = other_fits, .help = "What it is placed by. Type a few letters of its name."},
    {SPOT(1, "other-spot", other), .flags = POSITIONAL, .applies = has_other},
    {ELEMENT(2, "third", "Third element"), .flags = REQUIRED, .applies = has_third,
     .allows = third_fits, .help = "The mirror's plane, or the second of two points."},
    {SPOT(2, "third-spot", third), .applies = has_third},
    {FIELD(Constraint, value, "value", "How much", FIELD_NUMBER), .flags = REQUIRED,
     .range = RANGE_FROM_ZERO, .applies = has_value, .unit_of = value_unit,
     .suggest = suggest_value, .help = "A number, or arithmetic on the job's parameters."},
    {FIELD(Constraint, side, "side", "On which side", FIELD_CHOICE), .choices = flanks,
     .applies = has_sides, .help = "Of the face. It stays there, however far things move."},
};

const Schema constraint_schema = {.word = "constraint",
                                  .noun = "constraint",
                                  .table = "element_constraint",
                                  .fields = FIELDS(constraint_fields, Constraint),
                                  .label = constraint_label,
                                  .remark = constraint_remark,
                                  .caution = constraint_caution};
