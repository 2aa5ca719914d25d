#include "core/job/param.h"

#include "core/job/path.h"

static const Choice measures[] = {[MEASURE_LENGTH] = {"length"},
                                  [MEASURE_ANGLE] = {"angle"},
                                  [MEASURE_NUMBER] = {"number", "plain number"},
                                  {0}};

static Unit param_unit(const void *record)
{
    static const Unit units[] = {
        [MEASURE_LENGTH] = UNIT_LENGTH, [MEASURE_ANGLE] = UNIT_ANGLE, [MEASURE_NUMBER] = UNIT_NONE};
    return units[((const Param *)record)->measure];
}

#define ANY_SIZE    \
    {               \
        -1e12, 1e12 \
    }

static const Field param_fields[] = {
    {FIELD(Param, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .help = "A word that any number field can then use, such as span."},
    {FIELD(Param, measure, "measure", "Measures", FIELD_CHOICE), .choices = measures,
     .help = "What kind of number it is."},
    {FIELD(Param, formula, "value", "Value", FIELD_NUMBER), .flags = REQUIRED | POSITIONAL,
     .unit_of = param_unit, .range = ANY_SIZE,
     .help = "A number, or arithmetic on other parameters."},
    {FIELD(Param, note, "note", "Note", FIELD_TEXT), .if_empty = "none",
     .help = "What it stands for, for whoever comes next."},
    {FIELD(Param, least, "least", "Least", FIELD_NUMBER), .flags = ADVANCED, .unit_of = param_unit,
     .range = ANY_SIZE, .if_empty = "no limit",
     .help = "A smaller value is refused. It may name other parameters."},
    {FIELD(Param, most, "most", "Most", FIELD_NUMBER), .flags = ADVANCED, .unit_of = param_unit,
     .range = ANY_SIZE, .if_empty = "no limit",
     .help = "A larger value is refused. It may name other parameters."},
};

const Schema param_schema = {
    .word = "param", .noun = "parameter", .table = "param", .fields = FIELDS(param_fields, Param)};

Words param_words(Arena *arena, const Words *words)
{
    bool has_value = false;
    EACH (const Word, word, words)
        has_value |= !word->key || string_equal_folded(word->key, "value");
    if (has_value || !words->count)
        return *words;
    Words spelled = {0};
    PUSH(arena, &spelled, (Word){"name", words->items[0].key});
    EACH (const Word, word, words)
        PUSH(arena, &spelled, (Word){word == words->items ? "value" : word->key, word->value});
    return spelled;
}

enum {
    LONGEST_CHAIN = 200
};

typedef enum {
    UNSEEN,
    WORKING,
    KNOWN
} Knowledge;

/* Parameters are worked out when first named, so they may stand in any order. */
typedef struct {
    Arena *arena;
    const Job *job;
    const Shelf *params;
    Knowledge *progress;
    Strings chain;        /* the names being worked out */
    const Param *culprit; /* the parameter in whose value an error arose */
    const Param *watched;
    bool watched_was_named;
} Evaluation;

static Evaluation evaluation_new(const Job *job)
{
    Evaluation work = {.arena = arena_new(), .job = job, .params = job_shelf(job, &param_schema)};
    work.progress = NEW_ARRAY(work.arena, Knowledge, work.params ? work.params->records.count : 0);
    return work;
}

static bool find_value(void *context, const char *name, double *value, Error *error);

static bool calculate(Evaluation *work, const char *text, Unit unit, Quantity *result, Error *error)
{
    return expression_evaluate(text, unit, &(Scope){find_value, work}, result, error);
}

static bool refuse_circle(Evaluation *work, const Param *param, Error *error)
{
    Strings circle = {0};
    EACH (const char *, name, &work->chain)
        if (circle.count || *name == param->name)
            PUSH(work->arena, &circle, *name);
    return FAIL(error, "it is circular: %s needs %s", string_join(work->arena, &circle, " needs "),
                param->name);
}

static bool work_out(Evaluation *work, Param *param, Error *error)
{
    Knowledge *progress = &work->progress[shelf_place(work->params, param->record.id)];
    if (*progress != UNSEEN)
        return *progress == KNOWN || refuse_circle(work, param, error);
    if (work->chain.count > LONGEST_CHAIN)
        return FAIL(error, "more than %d parameters hang on one another", LONGEST_CHAIN);
    *progress = WORKING;
    PUSH(work->arena, &work->chain, param->name);
    Quantity result;
    if (!expression_check_name(param->name, error) ||
        !calculate(work, param->formula.text, param_unit(param), &result, error)) {
        /* Of the parameters round a circle, the one that was changed last is to blame. */
        const Record *blamed = work->culprit ? &work->culprit->record : NULL;
        if (!blamed || (string_starts(error->message, "it is circular") && param->record.changed &&
                        param->record.line >= blamed->line))
            work->culprit = param;
        return false;
    }
    work->chain.count--;
    param->formula.value = result.value;
    *progress = KNOWN;
    return true;
}

static bool find_value(void *context, const char *name, double *value, Error *error)
{
    Evaluation *work = context;
    Param *param = job_keyed(work->job, &param_schema, string_lower(work->arena, name));
    if (!param) {
        Strings names = {0};
        EACH_RECORD (const Param, known, work->params)
            PUSH(work->arena, &names, known->name);
        return FAIL(error, "there is no parameter \"%s\".%s", name,
                    string_hint(work->arena, name, &names));
    }
    work->watched_was_named |= param == work->watched;
    bool known = work_out(work, param, error);
    *value = param->formula.value;
    return known;
}

bool job_calculate(const Job *job, const char *text, Unit unit, Quantity *result, Error *error)
{
    Evaluation work = evaluation_new(job);
    bool done = calculate(&work, text, unit, result, error);
    arena_free(work.arena);
    return done;
}

static bool check_range(Range range, Unit unit, double value, Error *error)
{
    if (range.low == range.high)
        range = (Range){-FARTHEST, FARTHEST};
    bool low = range.above_low ? value < range.low + SAME_POINT : value < range.low;
    if (low || value > range.high)
        return FAIL(error, "it must be %s %s, not %s",
                    !low              ? "at most"
                    : range.above_low ? "more than"
                                      : "at least",
                    figure_with_unit(low ? range.low : range.high, unit, DISPLAY_MM).text,
                    figure(value, 6).text);
    if (range.whole && fabs(value - round(value)) > 1e-9)
        return FAIL(error, "it must be a whole number, not %s", figure(value, 6).text);
    return true;
}

static bool evaluate(Evaluation *work, Formula *formula, Unit unit, Range range, Error *error)
{
    Quantity result = {0};
    if (formula->text && !(calculate(work, formula->text, unit, &result, error) &&
                           check_range(range, unit, result.value, error)))
        return false;
    formula->value = range.whole ? round(result.value) : result.value;
    return true;
}

static bool evaluate_path(Evaluation *work, Path *path, Error *error)
{
    /* A clone shares its steps with the original, whose values must not change. */
    UNSHARE(work->job->arena, path);
    EACH (Step, step, path) {
        if (!evaluate(work, &step->x, step->kind == STEP_BULGE ? UNIT_NONE : UNIT_LENGTH,
                      (Range){0}, error) ||
            !evaluate(work, &step->y, UNIT_LENGTH, (Range){0}, error)) {
            error_prefix(error, "in \"%s\"", step_write(work->arena, step));
            return false;
        }
    }
    return true;
}

static bool check_bound(const Fields *fields, const Field *field, const void *record, bool least,
                        Error *error)
{
    const char *key = least ? field->at_least : field->at_most;
    const Field *other = key ? fields_find(fields, key) : NULL;
    if (!other)
        return true;
    Formula own = MEMBER_OF(Formula, record, field), bound = MEMBER_OF(Formula, record, other);
    return !own.text || !bound.text || (bound.value - own.value) * (least ? 1 : -1) < SAME_POINT ||
           FAIL(error, "it must be at %s %s (%s), not %s", least ? "least" : "most",
                figure_with_unit(bound.value, field->unit, DISPLAY_MM).text, key,
                figure(own.value, 6).text);
}

static bool evaluate_fields(Evaluation *work, const Fields *fields, void *record, Error *error)
{
    EACH (const Field, field, fields) {
        bool done = true;
        if (field->word && field_is_word(field, MEMBER(Formula, record, field).text))
            MEMBER(Formula, record, field).value = 0;
        else if (field->type == FIELD_NUMBER)
            done = evaluate(work, &MEMBER(Formula, record, field), field_unit(field, record),
                            field->range, error) &&
                   check_bound(fields, field, record, true, error) &&
                   check_bound(fields, field, record, false, error);
        else if (field->type == FIELD_PATH && MEMBER(Path, record, field).count)
            done = evaluate_path(work, &MEMBER(Path, record, field), error);
        if (!done) {
            error_prefix(error, "%s", field->key);
            error_blame(error, field->key);
            return false;
        }
    }
    return true;
}

bool fields_evaluate(const Fields *fields, const Job *job, void *record, Error *error)
{
    Evaluation work = evaluation_new(job);
    bool done = evaluate_fields(&work, fields, record, error);
    arena_free(work.arena);
    return done;
}

/* A limit that cannot be worked out is refused with the parameter's other fields. */
static bool check_limit(Evaluation *work, const Param *param, const Formula *limit, Error *error)
{
    Unit unit = param_unit(param);
    Quantity bound;
    bool is_least = limit == &param->least;
    if (!limit->text || !calculate(work, limit->text, unit, &bound, &(Error){0}) ||
        (param->formula.value - bound.value) * (is_least ? -1 : 1) < SAME_POINT)
        return true;
    return FAIL_AT(error, "value", "it must be at %s %s%s, not %s", is_least ? "least" : "most",
                   figure_with_unit(bound.value, unit, DISPLAY_MM).text,
                   bound.units == UNITS_BARE ? ""
                                             : string_printf(work->arena, " (%s)", limit->text),
                   figure(param->formula.value, 3).text);
}

static const Param *first_astray(Evaluation *work, Error *error)
{
    EACH_RECORD (Param, param, work->params)
        if (work_out(work, param, &(Error){0}) &&
            !(check_limit(work, param, &param->least, error) &&
              check_limit(work, param, &param->most, error)))
            return param;
    return NULL;
}

const Param *param_astray(const Job *job, Error *error)
{
    Evaluation work = evaluation_new(job);
    const Param *astray = first_astray(&work, error);
    arena_free(work.arena);
    return astray;
}

static bool evaluate_job(Evaluation *work, Error *error)
{
    EACH_RECORD (Param, param, work->params) {
        if (!work_out(work, param, error)) {
            const Param *culprit = work->culprit ? work->culprit : param;
            error_blame(error,
                        expression_check_name(culprit->name, &(Error){0}) ? "value" : "name");
            return job_blame(work->job, &param_schema, culprit, error);
        }
    }
    const Param *astray = first_astray(work, error);
    if (astray)
        return job_blame(work->job, &param_schema, astray, error);
    EACH (const Shelf, shelf, &work->job->shelves)
        EACH_RECORD (Record, record, shelf)
            if (!evaluate_fields(work, &shelf->schema->fields, record, error))
                return job_blame(work->job, shelf->schema, record, error);
    return true;
}

static bool evaluate_all(const Job *job, Error *error)
{
    Evaluation work = evaluation_new(job);
    bool evaluated = evaluate_job(&work, error);
    arena_free(work.arena);
    return evaluated;
}

bool job_solve(Job *job, Error *error)
{
    return job->model || (evaluate_all(job, error) && job->kind->solve(job, error));
}

const Job *job_placed(Job *job, Error *error)
{
    if (job->model || !job->kind->place)
        return job_solve(job, error) ? job : NULL;
    Job *stand_in = arena_clone(job->arena, job, sizeof *job);
    return evaluate_all(stand_in, error) && job->kind->place(stand_in, error) ? stand_in : NULL;
}

Handles param_users(const Job *job, const Param *param)
{
    Evaluation work = evaluation_new(job);
    Handles users = {0};
    Error ignored;
    /* With all parameters known beforehand, only those that a record names itself are asked for. */
    evaluate_job(&work, &ignored);
    work.watched = param;
    EACH (const Shelf, shelf, &job->shelves) {
        EACH_RECORD (Record, record, shelf) {
            work.watched_was_named = false;
            evaluate_fields(&work, &shelf->schema->fields, record, &ignored);
            if (work.watched_was_named)
                PUSH(job->arena, &users, (Handle){shelf->schema, record->id});
        }
    }
    arena_free(work.arena);
    return users;
}

int param_last_line(const Job *job, const Schema *schema, const void *record)
{
    Evaluation work = evaluation_new(job);
    Error ignored;
    int line = 0;
    /* Only the parameters that it needs are worked out. */
    evaluate_fields(&work, &schema->fields, arena_clone(work.arena, record, schema->fields.size),
                    &ignored);
    EACH_RECORD (const Param, param, work.params)
        if (work.progress[shelf_place(work.params, param->record.id)] != UNSEEN)
            line = MAX(line, param->record.line);
    arena_free(work.arena);
    return line;
}

Table *param_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        {"name"}, {"formula"}, {"value", COLUMN_NUMBER}, {"unit"}, {"note"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *params = job_shelf(job, &param_schema);
    EACH_RECORD (const Param, param, params) {
        Cell cells[] = {TEXT_CELL(param->name), TEXT_CELL(param->formula.text),
                        NUMBER_CELL(param->formula.value),
                        TEXT_CELL(unit_name(param_unit(param), DISPLAY_MM)),
                        TEXT_CELL(param->note)};
        table_add(table, (Row){.id = param->record.id, .cells = cells});
    }
    return table;
}
