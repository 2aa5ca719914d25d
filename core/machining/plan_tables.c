#include "core/machining/plan_tables.h"

#include "core/machining/face_tables.h"
const Operation *operation_in_row(const Job *job, int id)
{
    size_t index = (size_t)id - 1;
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Operations *operations = plan_of(job, workpiece);
        if (index < operations->count)
            return &operations->items[index];
        index -= operations->count;
    }
    return NULL;
}

int operation_number(const Job *job, const Operation *operation)
{
    return (int)(operation - plan_of(job, operation->subject->workpiece)->items) + 1;
}

const char *subject_name(const Subject *subject)
{
    const Node *node = subject->node;
    if (!node)
        return "stock";
    const Feature *feature =
        (node->function && node->feature->starter.text && !node->feature->name ? node->function
                                                                               : node)
            ->feature;
    return feature->name ? feature->name : feature_types[feature->type].word;
}

const char *operation_chooser(Arena *arena, const Operation *operation)
{
    const Override *override = operation->override;
    if (override && override->chooses)
        return "planner";
    if (!operation->rule)
        return NULL;
    return override ? string_printf(arena, "%s, and planner", operation->rule->name)
                    : operation->rule->name;
}

const char *operation_side(Arena *arena, const Operation *operation)
{
    return method_traits(operation->method)->any_side
               ? NULL
               : direction_name(arena, operation->toward_tool);
}

static void add_operation(Table *table, const Job *job, const Operation *operation)
{
    Arena *arena = table->arena;
    const Subject *subject = operation->subject;
    const Part *part = subject->workpiece->part;
    int feature = subject->node ? node_id(subject->node) : 0;
    Cell cells[] = {TEXT_CELL(part->name),
                    NUMBER_CELL(operation_number(job, operation)),
                    TEXT_CELL(methods[operation->method].word),
                    TEXT_CELL(subject_name(subject)),
                    TEXT_CELL(operation->machine ? operation->machine->name : NULL),
                    TEXT_CELL(operation->tool_name),
                    NUMBER_CELL(operation->setup_time),
                    NUMBER_CELL(operation->run_time),
                    TEXT_CELL(operation_chooser(arena, operation)),
                    NUMBER_CELL(feature ? (double)feature : NAN),
                    TEXT_CELL(subject->shape),
                    NUMBER_CELL(subject->count),
                    TEXT_CELL(plan_stages[operation->stage].word),
                    NUMBER_CELL(operation->setup),
                    TEXT_CELL(operation_side(arena, operation)),
                    NUMBER_CELL(operation->stock),
                    NUMBER_CELL(operation->leave),
                    NUMBER_CELL(operation->volume),
                    NUMBER_CELL(operation->speed),
                    NUMBER_CELL(operation->rpm),
                    NUMBER_CELL(operation->feed),
                    NUMBER_CELL(operation->cut_depth),
                    NUMBER_CELL(workpiece_lot(job, subject->workpiece)),
                    NUMBER_CELL(operation_minutes(job, operation)),
                    NUMBER_CELL(operation->cost),
                    TEXT_CELL(operation->missing),
                    TEXT_CELL(operation_override(operation)->note)};
    table_add(table, (Row){(int)table->rows.count + 1, {part->record.id, feature}, cells});
}

#define DETAIL(key, unit)                        \
    {                                            \
        key, COLUMN_NUMBER, unit, .detail = true \
    }

Table *operation_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"part"},
                                     {"seq", COLUMN_NUMBER},
                                     {"process"},
                                     {"name", .heading = "of"},
                                     {"machine", .detail = true},
                                     {"tool", .detail = true},
                                     {"setup_min", COLUMN_NUMBER, UNIT_TIME, "set-up", true},
                                     {"run_min", COLUMN_NUMBER, UNIT_TIME, "run", true},
                                     {"rule", .detail = true},
                                     DETAIL("feature", UNIT_NONE),
                                     {"shape", .detail = true},
                                     DETAIL("count", UNIT_NONE),
                                     {"stage", .detail = true},
                                     DETAIL("setup", UNIT_NONE),
                                     {"side", .detail = true},
                                     DETAIL("stock", UNIT_LENGTH),
                                     DETAIL("leave", UNIT_LENGTH),
                                     DETAIL("volume", UNIT_VOLUME),
                                     DETAIL("speed", UNIT_CUTTING),
                                     DETAIL("rpm", UNIT_NONE),
                                     DETAIL("feed", UNIT_SPEED),
                                     DETAIL("depth", UNIT_LENGTH),
                                     DETAIL("lot", UNIT_NONE),
                                     {"total_min", COLUMN_NUMBER, UNIT_TIME, "total", true},
                                     DETAIL("cost", UNIT_MONEY),
                                     {"missing", .detail = true},
                                     {"note", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Operations *operations = plan_of(job, workpiece);
        EACH (const Operation, operation, operations)
            add_operation(table, job, operation);
    }
    return table;
}

/* All but what names the operation. */
static const char *settled_by(Arena *arena, const Job *job, const Override *override)
{
    const Fields *fields = &override_schema.fields;
    Words words = {0};
    for (const Field *field = fields_find(fields, "process"); field <= &LAST(fields); field++) {
        const char *value = field_write(arena, field, job, override);
        if (*value && field_applies(field, job, override))
            PUSH(arena, &words, (Word){field->key, value});
    }
    return words_join(arena, &words);
}

Table *override_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {
        {"id", COLUMN_NUMBER}, {"part"},  {"seq", COLUMN_NUMBER}, {"feature"}, {"stage"},
        {"settles"},           {"remark"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *overrides = job_shelf(job, &override_schema);
    EACH_RECORD (const Override, override, overrides) {
        const Operation *operation = operation_settled_by(job, override);
        Cell cells[] = {
            NUMBER_CELL(override->record.id),
            TEXT_CELL(set_workpiece(job, override->part)->part->name),
            NUMBER_CELL(operation ? (double)operation_number(job, operation) : NAN),
            TEXT_CELL(override->feature ? feature_label(arena, job, override->feature) : NULL),
            TEXT_CELL(plan_stages[override->stage].word),
            TEXT_CELL(settled_by(arena, job, override)),
            TEXT_CELL(override_schema.remark(job, override))};
        table_add(table, (Row){override->record.id, {override->part, override->feature}, cells});
    }
    return table;
}

/* What has no time or no cost adds none, and is counted as lacking. */
typedef struct {
    int operations, setups, lacking;
    double setup_time, run_time, cost;
} Sum;

static void add_to(Sum *sum, const Operation *operation, int lot)
{
    sum->operations++;
    sum->setups += operation->sets_up && operation->method != NO_WORK;
    sum->lacking += operation->missing != NULL;
    sum->setup_time += isnan(operation->setup_time) ? 0 : operation->setup_time;
    sum->run_time += isnan(operation->run_time) ? 0 : lot * operation->run_time;
    sum->cost += isnan(operation->cost) ? 0 : operation->cost;
}

static void add_sum(Table *table, const char *by, const char *name, int part, double lot, Sum sum)
{
    Cell cells[] = {TEXT_CELL(by),
                    TEXT_CELL(name),
                    NUMBER_CELL(lot),

                    NUMBER_CELL(sum.setups),
                    NUMBER_CELL(sum.setup_time),
                    NUMBER_CELL(sum.run_time),
                    NUMBER_CELL(sum.setup_time + sum.run_time),
                    NUMBER_CELL(sum.cost),
                    NUMBER_CELL(sum.operations),
                    NUMBER_CELL(sum.lacking ? (double)sum.lacking : NAN)};
    if (sum.operations)
        table_add(table, (Row){(int)table->rows.count + 1, {part}, cells});
}

static Sum sum_of_machine(const Job *job, const Workpiece *only, const MachineRow *machine)
{
    Sum sum = {0};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Operations *operations = plan_of(job, workpiece);
        EACH (const Operation, operation, operations)
            if ((!only || workpiece == only) && operation->machine == machine)
                add_to(&sum, operation, workpiece_lot(job, workpiece));
    }
    return sum;
}

Table *plan_totals_of(Arena *arena, const Job *job, const Workpiece *only)
{
    static const Column columns[] = {{"by"},
                                     {"name"},
                                     {"lot", COLUMN_NUMBER},

                                     {"setups", COLUMN_NUMBER, .heading = "set-ups"},
                                     {"setup_min", COLUMN_NUMBER, UNIT_TIME, "set-up"},
                                     {"run_min", COLUMN_NUMBER, UNIT_TIME, "run"},
                                     {"total_min", COLUMN_NUMBER, UNIT_TIME, "total"},
                                     {"cost", COLUMN_NUMBER, UNIT_MONEY},
                                     {"operations", COLUMN_NUMBER},
                                     {"lacking", COLUMN_NUMBER}};
    const Machining *settings = job_record(job, &machining_schema, 1);
    const Shelf *machines = job_shelf(job, &machine_schema);
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Sum all = {0};
    EACH_RECORD (const MachineRow, machine, machines)
        add_sum(table, "machine", machine->name, 0, NAN, sum_of_machine(job, only, machine));
    add_sum(table, "machine", "(none)", 0, NAN, sum_of_machine(job, only, NULL));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Operations *operations = plan_of(job, workpiece);
        int lot = workpiece_lot(job, workpiece);
        Sum sum = {0};
        EACH (const Operation, operation, operations) {
            add_to(&sum, operation, lot);
            add_to(&all, operation, lot);
        }
        if (!only || workpiece == only)
            add_sum(table, "part", workpiece->part->name, workpiece->part->record.id, lot, sum);
    }
    if (!only)
        add_sum(table, "set", job->name, 0, settings->lot.value, all);
    return table;
}

Table *plan_total_table(Arena *arena, const Job *job)
{
    return plan_totals_of(arena, job, NULL);
}

static const char *lack_remark(Arena *arena, const Job *job)
{
    const Operation *first = NULL;
    size_t count = 0;
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Operations *operations = plan_of(job, workpiece);
        EACH (const Operation, operation, operations)
            if (operation->missing && !count++)
                first = operation;
    }
    return first ? string_printf(arena, "%zu operation%s something. %s %d: %s.", count,
                                 count == 1 ? " lacks" : "s lack",
                                 first->subject->workpiece->part->name,
                                 operation_number(job, first), first->missing)
                 : NULL;
}

const char *plan_remark(Arena *arena, const Job *job)
{
    const char *faces = unexplained_remark(arena, job), *lack = lack_remark(arena, job);
    return faces && lack ? string_printf(arena, "%s %s", faces, lack) : faces ? faces : lack;
}
