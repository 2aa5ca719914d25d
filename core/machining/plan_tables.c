#include "core/machining/plan_tables.h"

#include "core/machining/plan.h"

static const char *rule_name(Arena *arena, const Operation *operation)
{
    const Override *override = operation->override;
    if (override && override->chooses)
        return "planner";
    return override ? string_printf(arena, "%s, and planner", operation->rule->name)
                    : operation->rule->name;
}

static void add_operation(Table *table, const Job *job, const Operation *operation, int number)
{
    Arena *arena = table->arena;
    const Subject *subject = operation->subject;
    const Part *part = subject->workpiece->part;
    int feature = subject->node ? node_id(subject->node) : 0,
        lot = workpiece_lot(job, subject->workpiece);
    const Node *function = feature ? subject->node->function : NULL;
    Cell cells[] = {TEXT_CELL(part->name),
                    NUMBER_CELL(number),
                    TEXT_CELL(methods[operation->method].word),
                    TEXT_CELL(operation->machine ? operation->machine->name : NULL),
                    TEXT_CELL(operation->tool_name),
                    NUMBER_CELL(operation->setup_time),
                    NUMBER_CELL(operation->run_time),
                    TEXT_CELL(rule_name(arena, operation)),
                    NUMBER_CELL(feature ? (double)feature : NAN),
                    TEXT_CELL(function  ? feature_label(arena, job, node_id(function))
                              : feature ? feature_label(arena, job, feature)
                                        : NULL),
                    NUMBER_CELL(subject->count),
                    TEXT_CELL(plan_stages[operation->stage].word),
                    NUMBER_CELL(operation->setup),
                    TEXT_CELL(method_traits(operation->method)->any_side
                                  ? NULL
                                  : direction_name(arena, operation->toward_tool)),
                    NUMBER_CELL(operation->stock),
                    NUMBER_CELL(operation->leave),
                    NUMBER_CELL(operation->volume),
                    NUMBER_CELL(operation->speed),
                    NUMBER_CELL(operation->rpm),
                    NUMBER_CELL(operation->feed),
                    NUMBER_CELL(operation->cut_depth),
                    NUMBER_CELL(lot),
                    NUMBER_CELL(operation->setup_time + lot * operation->run_time),
                    NUMBER_CELL(operation->cost),
                    TEXT_CELL(operation->missing)};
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
                                     {"machine"},
                                     {"tool"},
                                     {"setup_min", COLUMN_NUMBER, UNIT_TIME, "set-up"},
                                     {"run_min", COLUMN_NUMBER, UNIT_TIME, "run"},
                                     {"rule", .detail = true},
                                     DETAIL("feature", UNIT_NONE),
                                     {"of", .detail = true},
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
                                     DETAIL("total_min", UNIT_TIME),
                                     DETAIL("cost", UNIT_MONEY),
                                     {"missing", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Operations *operations = plan_of(job, workpiece);
        EACH (const Operation, operation, operations)
            add_operation(table, job, operation, (int)(operation - operations->items) + 1);
    }
    return table;
}
