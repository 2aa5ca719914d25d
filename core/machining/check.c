#include "core/machining/check.h"

#include "core/job/shop.h"
#include "core/machining/checking.h"
#include "core/machining/plan.h"

static int known_id(const Node *node)
{
    return node ? node_id(node_as_entered(node)) : 0;
}

static int part_id(const Workpiece *workpiece)
{
    return workpiece ? workpiece->part->record.id : 0;
}

static double badness(const Finding *finding)
{
    return fabs(finding->gap - (isnan(finding->tolerance) ? 0 : finding->tolerance));
}

static const char *key_of(Arena *arena, const Finding *finding, bool reversed)
{
    int ids[2][2] = {{part_id(finding->part_a), known_id(finding->a)},
                     {part_id(finding->part_b), known_id(finding->b)}};
    return string_printf(arena, "%s %d %d %d %d %s", finding->kind, ids[reversed][0],
                         ids[reversed][1], ids[!reversed][0], ids[!reversed][1],
                         finding->only_warns ? finding->message : "");
}

void check_report(Checking *check, Finding finding, const char *format, ...)
{
    Text text = {.arena = check->arena};
    va_list args;
    va_start(args, format);
    text_vprintf(&text, format, args);
    va_end(args);
    finding.message = text_string(&text);
    finding.part_a = finding.a ? finding.a->workpiece : finding.part_a;
    finding.part_b = finding.b ? finding.b->workpiece : finding.part_b;
    finding.places = 1;
    const char *key = key_of(check->arena, &finding, false);
    int number = map_get(&check->known, key);
    if (number) {
        Finding *known = &check->findings.items[number - 1];
        finding.places = known->places += !finding.only_warns;
        *known = badness(&finding) > badness(known) + CONVEX_PRECISION ? finding : *known;
    } else if (!map_get(&check->known, key_of(check->arena, &finding, true))) {
        PUSH(check->arena, &check->findings, finding);
        map_put(check->arena, &check->known, key, (int)check->findings.count);
    }
}

const char *check_name(const Checking *check, const Node *node)
{
    return feature_label(check->arena, check->job, known_id(node));
}

const char *check_full_name(const Checking *check, const Node *node)
{
    return string_printf(check->arena, "%s in %s", check_name(check, node),
                         node->workpiece->part->name);
}

/* Finer than lengths are shown elsewhere: a hundredth can be the whole fault. */
static Figure fine_figure(const Checking *check, double length)
{
    Display display = shop_settings(check->job)->display;
    return figure(unit_shown(length, UNIT_LENGTH, display), display == DISPLAY_INCH ? 4 : 3);
}

const char *check_length(const Checking *check, double length)
{
    return string_printf(check->arena, "%s %s", fine_figure(check, length).text,
                         unit_name(UNIT_LENGTH, shop_settings(check->job)->display));
}

const char *check_point(const Checking *check, const Survey *part, Vec3 point)
{
    Display display = shop_settings(check->job)->display;
    Vec3 at = frame_local_point(&part->workpiece->frame, point);
    return string_printf(check->arena, "%s,%s,%s", figure_shown(at.x, UNIT_LENGTH, display).text,
                         figure_shown(at.y, UNIT_LENGTH, display).text,
                         figure_shown(at.z, UNIT_LENGTH, display).text);
}

static void warn_of_plan(Checking *check, const Workpiece *workpiece, bool *followed)
{
    const Shelf *overrides = job_shelf(check->job, &override_schema);
    const Operations *plan = plan_of(check->job, workpiece);
    EACH (const Operation, operation, plan) {
        const Node *node = operation->subject->node;
        if (operation->override)
            followed[shelf_place(overrides, operation->override->record.id)] = true;
        if (operation->missing)
            check_report(check,
                         (Finding){"missing", node, NULL, NAN, NAN, workpiece, .only_warns = true},
                         "For %s%s %s", node ? check_full_name(check, node) : workpiece->part->name,
                         string_starts(operation->missing, "no ") ? " the shop has" : ",",
                         operation->missing);
    }
}

static void warn_of_plans(Checking *check)
{
    const Shelf *overrides = job_shelf(check->job, &override_schema);
    bool *followed = NEW_ARRAY(check->arena, bool, overrides->records.count);
    EACH (const Survey, part, &check->parts)
        warn_of_plan(check, part->workpiece, followed);
    for (size_t i = 0; i < overrides->records.count; i++) {
        const Override *override = shelf_at(overrides, i);
        const Workpiece *workpiece = set_workpiece(check->job, override->part);
        const Node *node = set_node(check->job, override->feature);
        if (!followed[i] && !(override->chooses && override->method == NO_WORK))
            check_report(
                check, (Finding){"override", node, NULL, NAN, NAN, workpiece, .only_warns = true},
                "Override %d does nothing: %s has no operation at the stage \"%s\"",
                override->record.id, node ? check_full_name(check, node) : workpiece->part->name,
                plan_stages[override->stage].word);
    }
}

static void add_row(Table *table, const Finding *finding)
{
    const char *others =
        finding->places > 1
            ? string_printf(table->arena, " (the worst of %d places)", finding->places)
            : "";
    Cell cells[] = {TEXT_CELL(finding->kind),
                    TEXT_CELL(finding->part_a->part->name),
                    NUMBER_CELL(finding->a ? (double)known_id(finding->a) : NAN),
                    TEXT_CELL(finding->part_b ? finding->part_b->part->name : NULL),
                    NUMBER_CELL(finding->b ? (double)known_id(finding->b) : NAN),
                    NUMBER_CELL(round(finding->gap / CONVEX_PRECISION) * CONVEX_PRECISION),
                    NUMBER_CELL(finding->tolerance),
                    NUMBER_CELL(finding->places),
                    TEXT_CELL(finding->only_warns ? "warning" : "fault"),
                    TEXT_CELL(string_printf(table->arena, "%s%s.", finding->message, others))};
    table_add(
        table,
        (Row){(int)table->rows.count + 1, {part_id(finding->part_a), known_id(finding->a)}, cells});
}

Table *mold_check_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"kind"},
                                     {"part_a", .heading = "part"},
                                     {"feature_a", COLUMN_NUMBER, .heading = "a"},
                                     {"part_b", .heading = "and", .detail = true},
                                     {"feature_b", COLUMN_NUMBER, .heading = "b"},
                                     {"gap", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"tolerance", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"places", COLUMN_NUMBER, .detail = true},
                                     {"severity", .detail = true},
                                     {"message", .detail = true}};
    Checking check = {arena_new(), job, job_record(job, &machining_schema, 1)};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        PUSH(check.arena, &check.parts, survey_make(check.arena, job, workpiece));
    EACH (Survey, part, &check.parts) {
        if (part->workpiece->part->solid)
            check_solid(&check, part->workpiece);
        else
            check_seats(&check, part);
        check_cooling(&check, part);
    }
    check_line_up(&check);
    check_clashes(&check);
    warn_of_plans(&check);
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Finding, finding, &check.findings)
        add_row(table, finding);
    arena_free(check.arena);
    return table;
}
