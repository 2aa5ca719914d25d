#include "core/machining/opsheet.h"

#include "core/job/shop.h"
#include "core/machining/plan_tables.h"

static const Wanted operation_columns[] = {{"seq", "no"},
                                           {"ok", NULL, USE_BOX},
                                           {"process"},
                                           {"tool"},
                                           {"stock"},
                                           {"speed"},
                                           {"rpm"},
                                           {"feed"},
                                           {"depth", "cut"},
                                           {"run"},
                                           {"what", "", USE_BENEATH},
                                           {"leave", NULL, USE_BENEATH},
                                           {"rule", NULL, USE_BENEATH},
                                           {"note", "note:", USE_BENEATH},
                                           {"missing", "BEWARE:", USE_BENEATH},
                                           {0}};
static const Wanted total_columns[] = {{"by"},
                                       {"name"},
                                       {"lot"},
                                       {"setups", "set-ups"},
                                       {"setup_min", "set-up"},
                                       {"run_min", "run"},
                                       {"total_min", "total"},
                                       {"cost"},
                                       {"lacking"},
                                       {0}};

/* Three decimals, since a vent is 0.015 deep and a fit is finer still. */
static Figure size_text(double size, Display display)
{
    return display == DISPLAY_MM ? figure(size, 3) : figure_shown(size, UNIT_LENGTH, display);
}

static void add_sizes(Text *text, const Subject *subject, Display display)
{
    const Node *node = subject->node;
    if (node->sizes.thread)
        text_printf(text, ", M%s", figure(node->sizes.thread->diameter, 1).text);
    for (const Parameter *parameter = node_type(node)->parameters; parameter->help; parameter++) {
        Dim dim = parameter->dim;
        double size = node->sizes.of[dim];
        bool angle = dim == DIM_ANGLE || dim == DIM_DRAFT;
        if (size > 0 && dim != DIM_POINT && !(dim == DIM_DEPTH && subject->through))
            text_printf(
                text, ", %s %s%s", dim_key(dim),
                (angle || dim == DIM_SIDES ? figure(size, 2) : size_text(size, display)).text,
                angle ? " deg" : "");
    }
}

const char *subject_brief(Arena *arena, const Subject *subject, Display display)
{
    const Node *node = subject->node;
    const char *name = subject_name(subject);
    Text text = {.arena = arena};
    if (!node)
        return "the whole part";
    if (!string_equal(name, subject->shape))
        text_printf(&text, "%s: ", name);
    if (subject->count > 1)
        text_printf(&text, "%d x ", subject->count);
    text_add(&text, subject->shape);
    add_sizes(&text, subject, display);
    if (subject->through && !string_starts(subject->shape, "through"))
        text_add(&text, ", through");
    if (node->fit > FIT_FREE)
        text_printf(&text, ", %s", choice_label(&hole_fits[node->fit]));
    if (node->tolerance > 0)
        text_printf(&text, ", +/-%s", size_text(node->tolerance, display).text);
    if (node->finish > 0)
        text_printf(&text, ", Ra %s", figure(node->finish, 3).text);
    return text_string(&text);
}

static const char *stock_text(const Document *sheet, const Part *part, double over)
{
    Display display = sheet->display;
    bool round = part->stock == STOCK_ROUND;
    const char *plan = round ? string_printf(sheet->arena, "dia %s",
                                             size_text(part->diameter.value + over, display).text)
                             : string_printf(sheet->arena, "%s x %s",
                                             size_text(part->length.value + over, display).text,
                                             size_text(part->width.value + over, display).text);
    return string_printf(sheet->arena, "%s x %s %s", plan,
                         size_text(part->thickness.value + over, display).text,
                         unit_name(UNIT_LENGTH, display));
}

static void add_facts(Document *sheet, const Job *job, const Workpiece *workpiece)
{
    Arena *arena = sheet->arena;
    const Part *part = workpiece->part;
    const Material *material = job_record(job, &material_schema, part->material);
    Facts facts = {0};
    PUSH(arena, &facts,
         (Fact){"Material", part->hardness.text
                                ? string_printf(arena, "%s, hardened to %s HRC", material->name,
                                                figure(part->hardness.value, 1).text)
                                : material->name});
    PUSH(arena, &facts, (Fact){"Stock", stock_text(sheet, part, 2 * part->allowance.value)});
    PUSH(arena, &facts, (Fact){"Finished", stock_text(sheet, part, 0)});
    PUSH(arena, &facts,
         (Fact){"Pieces", string_printf(arena, "%d", workpiece_lot(job, workpiece))});
    if (part->note)
        PUSH(arena, &facts, (Fact){"Note", part->note});
    document_add(sheet, (Block){BLOCK_FACTS, .facts = facts});
}

static void add_picture(Document *sheet, const Job *job, const Workpiece *workpiece)
{
    Arena *arena = sheet->arena;
    Scene *scene = NEW(arena, Scene);
    Blueprint *views = NEW(arena, Blueprint);
    PUSH(arena, &scene->bodies, workpiece_likeness(arena, job, workpiece));
    LAST(&scene->bodies).label = NULL;
    *views = (Blueprint){scene, SHEET_A3, sheet->display};
    PUSH(arena, &views->title, workpiece->part->name);
    document_add(sheet, (Block){BLOCK_VIEWS, .views = views});
}

static void add_operation(Table *table, const Job *job, const Operation *operation, Display display)
{
    Arena *arena = table->arena;
    Cell cells[] = {NUMBER_CELL(operation_number(job, operation)),
                    TEXT_CELL(NULL),
                    TEXT_CELL(methods[operation->method].word),
                    TEXT_CELL(operation->tool_name),
                    NUMBER_CELL(operation->stock),
                    NUMBER_CELL(operation->speed),
                    NUMBER_CELL(operation->rpm),
                    NUMBER_CELL(operation->feed),
                    NUMBER_CELL(operation->cut_depth),
                    NUMBER_CELL(operation->run_time),
                    TEXT_CELL(subject_brief(arena, operation->subject, display)),
                    NUMBER_CELL(operation->leave > 0 ? operation->leave : NAN),
                    TEXT_CELL(operation_chooser(arena, operation)),
                    TEXT_CELL(operation_override(operation)->note),
                    TEXT_CELL(operation->missing)};
    table_add(table, (Row){.cells = cells});
}

/* Gives the first operation of the next set-up. */
static const Operation *add_setup(Document *sheet, const Job *job, const Operation *first,
                                  const Operation *end)
{
    static const Column columns[] = {{"seq", COLUMN_NUMBER},
                                     {"ok"},
                                     {"process"},
                                     {"tool"},
                                     {"stock", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"speed", COLUMN_NUMBER, UNIT_CUTTING},
                                     {"rpm", COLUMN_NUMBER},
                                     {"feed", COLUMN_NUMBER, UNIT_SPEED},
                                     {"depth", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"run", COLUMN_NUMBER, UNIT_TIME},
                                     {"what"},
                                     {"leave", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"rule"},
                                     {"note"},
                                     {"missing"}};
    Arena *arena = sheet->arena;
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const char *side = operation_side(arena, first);
    const Operation *operation = first;
    double minutes = 0;
    for (; operation < end && operation->setup == first->setup; operation++) {
        add_operation(table, job, operation, sheet->display);
        minutes += isnan(operation->setup_time) ? 0 : operation->setup_time;
    }
    document_prose(sheet, string_printf(arena, "Set-up %d: %s%s%s; %s min.", first->setup,
                                        first->machine ? first->machine->name : "NO MACHINE",
                                        side ? ", from the " : "", side ? side : "",
                                        figure(minutes, 2).text));
    document_table(sheet, table, operation_columns);
    return operation;
}

static void add_part(Document *sheet, const Job *job, const Workpiece *workpiece)
{
    static const char *const duties[] = {"Machined", "Inspected"};
    const Part *part = workpiece->part;
    const Operations *operations = plan_of(job, workpiece);
    Strings all = {arena_clone(sheet->arena, duties, sizeof duties), COUNT_OF(duties)};
    document_heading(
        sheet, string_printf(sheet->arena, "Part %s, %s", part->name, part_kinds[part->kind].word));
    add_facts(sheet, job, workpiece);
    add_picture(sheet, job, workpiece);
    for (const Operation *next = operations->items, *end = next + operations->count; next < end;)
        next = add_setup(sheet, job, next, end);
    document_add(sheet, (Block){BLOCK_SIGNATURES, .duties = all});
}

static void add_preface(Document *sheet, const Job *job)
{
    const Machining *settings = job_record(job, &machining_schema, 1);
    const char *warning = plan_remark(sheet->arena, job);
    Facts facts = {0};
    PUSH(sheet->arena, &facts,
         (Fact){"Sets", string_copy(sheet->arena, figure(settings->lot.value, 0).text)});
    if (settings->note)
        PUSH(sheet->arena, &facts, (Fact){"Note", settings->note});
    if (warning)
        PUSH(sheet->arena, &facts, (Fact){"BEWARE", warning});
    document_add(sheet, (Block){BLOCK_FACTS, .facts = facts});
    document_prose(sheet, "Stock is what comes off each face, or off the radius of a hole; cut is "
                          "the depth of one cut. A set-up is made once for the lot, and a run is "
                          "for one piece. Speeds, feeds and times are starting values.");
}

const Document *opsheet_make(Arena *arena, const Job *job, int part, Error *error)
{
    const Workpiece *only = set_workpiece(job, part);
    if (!set_of(job)->workpieces.count) {
        error_set(error, false, "", "there is nothing to export: %s has no parts yet", job->name);
        return NULL;
    }
    Document *sheet = NEW(arena, Document);
    *sheet = (Document){arena, shop_settings(job)->display, "Operation sheet", job->name,
                        job_issue(arena, job)};
    add_preface(sheet, job);
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        if (!only || workpiece == only)
            add_part(sheet, job, workpiece);
    document_heading(sheet, "Totals for the lot");
    document_table(sheet, plan_totals_of(arena, job, only), total_columns);
    return sheet;
}
