#include "core/weld/jobcard.h"

#include "core/job/shop.h"
#include "core/weld/check.h"
#include "core/weld/cutlist.h"
#include "core/weld/deposit.h"
#include "core/weld/drawing.h"
#include "core/weld/forming.h"
#include "core/weld/jobsteps.h"
#include "core/weld/order.h"
#include "core/weld/position.h"
#include "core/weld/preparation.h"
#include "core/weld/procedure.h"

static const Wanted fault_columns[] = {{"severity"}, {"message", "fault"}, {0}};
static const Wanted cut_columns[] = {
    {"mark"},  {"quantity", "qty"}, {"name"},   {"material"}, {"thickness", "thick"}, {"length"},
    {"width"}, {"diameter", "dia"}, {"plates"}, {"form"},     {"total_mass", "mass"}, {0}};
static const Wanted edge_columns[] = {{"plate"},
                                      {"name"},
                                      {"edge"},
                                      {"face"},
                                      {"type"},
                                      {"angle"},
                                      {"depth"},
                                      {"root_face", "root"},
                                      {"radius"},
                                      {"length"},
                                      {"welded_to", "to"},
                                      {0}};
static const Wanted bend_columns[] = {{"plate"},
                                      {"direction", "way"},
                                      {"angle"},
                                      {"radius", "inner radius"},
                                      {"x1", "from x"},
                                      {"y1", "y"},
                                      {"x2", "to x"},
                                      {"y2", "y"},
                                      {0}};
static const Wanted setting_columns[] = {{"setting", "set"},
                                         {"welds"},
                                         {"passes"},
                                         {"current"},
                                         {"voltage"},
                                         {"speed"},
                                         {"heat_input", "heat input"},
                                         {"wire"},
                                         {"filler"},
                                         {"basis", "basis:", USE_BENEATH},
                                         {0}};
static const Wanted lost_columns[] = {{"step"}, {"what", "weld"}, {"from"}, {"to"}, {"why"}, {0}};
static const Wanted step_columns[] = {{"step"},
                                      {"done", "ok", USE_BOX},
                                      {"what", "do"},
                                      {"side"},
                                      {"toward"},
                                      {"length"},
                                      {"position", "pos"},
                                      {"section", "sec"},
                                      {"setting", "set"},
                                      {"by", NULL, USE_BLANK},
                                      {"remark", "", USE_BENEATH},
                                      {0}};
static const Wanted total_columns[] = {{"place"},
                                       {"welds"},
                                       {"length"},
                                       {"passes"},
                                       {"metal", "weld metal"},
                                       {"filler"},
                                       {"arc_time", "arc time"},
                                       {"most_heat_input", "most heat"},
                                       {"flat_percent", "flat"},
                                       {"note", "", USE_BENEATH},
                                       {0}};

/* Nothing at all for a table without rows. `prose` may be NULL. */
static void add_part(Document *card, const char *heading, const char *prose, const Table *table,
                     const Wanted *wanted)
{
    if (!table->rows.count)
        return;
    document_heading(card, heading);
    if (prose)
        document_prose(card, prose);
    document_table(card, table, wanted);
}

static const char *lying_of(Arena *arena, const Procedure *procedure)
{
    const char *side = choice_label(&downs[procedure->down]);
    return procedure->down != DOWN_TILTED
               ? side
               : string_printf(arena, "%s: %s deg about X, %s about Y", side,
                               figure(formula_or(procedure->tilt_x, 0), 1).text,
                               figure(formula_or(procedure->tilt_y, 0), 1).text);
}

static const char *process_of(Arena *arena, const Procedure *procedure, const Job *job)
{
    const char *process = choice_label(&processes[procedure->process]);
    bool gassed = procedure->gas != GAS_UNSTATED &&
                  field_applies(fields_find(&procedure_schema.fields, "gas"), job, procedure);
    return gassed ? string_printf(arena, "%s, in %s", process, choice_label(&gases[procedure->gas]))
                  : process;
}

static void add_facts(Document *card, const Job *job, const Blueprint *views)
{
    Arena *arena = card->arena;
    const Weldment *weldment = job_record(job, &weldment_schema, 1);
    const char *warning = order_remark(arena, job);
    Facts facts = {0};
    PUSH(arena, &facts, (Fact){"Weldment", LAST(&views->title)});
    if (weldment->note)
        PUSH(arena, &facts, (Fact){"Note", weldment->note});
    PUSH(arena, &facts, (Fact){"Process", process_of(arena, procedure_of(job), job)});
    PUSH(arena, &facts, (Fact){"Lies on", lying_of(arena, procedure_of(job))});
    if (warning)
        PUSH(arena, &facts, (Fact){"BEWARE", warning});
    document_add(card, (Block){BLOCK_FACTS, .facts = facts});
}

static const char *order_key(Arena *arena, const Job *job)
{
    bool used[POSITION_COUNT] = {0};
    Text key = {.arena = arena};
    EACH (const Link, link, &assembly_of(job)->links)
        EACH (const Seam, weld, &link->welds)
            used[position_hardest(weld, weld_upward(job, link))] = true;
    for (int i = 0; i < POSITION_COUNT; i++)
        if (used[i])
            text_printf(&key, "%s%s %s", key.length ? ", " : "", positions[i].word,
                        choice_label(&positions[i]));
    if (!key.length)
        return NULL;
    return string_printf(
        arena,
        "Tack each plate as it is fitted. Each weld names its two plates, the side that the torch "
        "comes from and the way that it travels, both as in the views, and then its "
        "position (%s), section and setting.",
        text_string(&key));
}

static void add_welding(Document *card, const Job *job)
{
    Arena *arena = card->arena;
    Legend legend = legend_of(arena, job);
    if (legend.sections.count) {
        document_heading(card, "Sections");
        document_prose(card, "Each is numbered with the plates of its first weld.");
        document_add(card, (Block){BLOCK_ILLUSTRATIONS, .illustrations = legend.sections});
    }
    add_part(card, "Settings", "Starting values, for each pass. The shop's own procedure rules.",
             legend.settings, setting_columns);
    add_part(card, "Out of reach",
             "Measured from where the weld is begun. Settle these before fitting.",
             jobsteps_lost(arena, job), lost_columns);
    add_part(card, "Order of work", order_key(arena, job), jobsteps_table(arena, job, &legend),
             step_columns);
    add_part(card, "Totals", NULL, weld_total_table(arena, job), total_columns);
}

static void add_signatures(Document *card)
{
    static const char *const duties[] = {"Cut and prepared", "Fitted", "Welded", "Inspected"};
    Strings all = {arena_clone(card->arena, duties, sizeof duties), COUNT_OF(duties)};
    document_heading(card, "Sign-off");
    document_add(card, (Block){BLOCK_SIGNATURES, .duties = all});
}

const Document *jobcard_make(Arena *arena, const Job *job, const Progress *progress, Error *error)
{
    if (!weldment_has_plates(job, error) || !order_prepare(job, progress, error))
        return NULL;
    Document *card = NEW(arena, Document);
    *card = (Document){arena, shop_settings(job)->display, "Job card", job->name,
                       job_issue(arena, job)};
    const Blueprint *views = weldment_blueprint(arena, job);
    add_facts(card, job, views);
    add_part(card, "Faults", "The assembly check has found these.", check_table(arena, job),
             fault_columns);
    document_add(card, (Block){BLOCK_VIEWS, .views = views});
    add_part(card, "Cut list", NULL, cut_list_table(arena, job), cut_columns);
    add_part(card, "Edge preparation", "The angle is that of this edge alone, from square.",
             preparation_table(arena, job), edge_columns);
    add_part(card, "Bends", "Each bend's center line, on the blank.", bend_table(arena, job),
             bend_columns);
    add_welding(card, job);
    add_signatures(card);
    return card;
}
