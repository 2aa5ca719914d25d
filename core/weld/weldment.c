#include "core/weld/weldment.h"

#include "core/job/bending.h"
#include "core/job/param.h"
#include "core/weld/assembly.h"
#include "core/weld/check.h"
#include "core/weld/cutlist.h"
#include "core/weld/deposit.h"
#include "core/weld/figure.h"
#include "core/weld/forming.h"
#include "core/weld/mark.h"
#include "core/weld/mass.h"
#include "core/weld/order.h"
#include "core/weld/position.h"
#include "core/weld/preparation.h"
#include "core/weld/procedure.h"
#include "core/weld/products.h"
#include "core/weld/robot.h"
#include "core/weld/subassembly.h"
#include "core/weld/tables.h"
#include "core/weld/touching.h"
#include "core/weld/warnings.h"

static const Schema *const schemas[] = {
    &param_schema, &weldment_schema, &procedure_schema, &subassembly_schema,
    &plate_schema, &corner_schema,   &hole_schema,      &bend_schema,
    &joint_schema, &groove_schema,   &pin_schema,       &tick_schema,
    NULL};

static const TableKind tables[] = {
    {"plates", "Plates", plate_table, "result_plate"},
    {"joints", "Joints", joint_table, "result_joint"},
    {"welds", "Weld lines", weld_table, "result_weld"},
    {"grooves", "Grooves", groove_table, "result_groove"},
    {"matrix", "Matrix", matrix_table},
    {"adjacency", "Adjacency list", adjacency_table},
    {"tree", "Tree", tree_table},
    {"check", "Check", check_table},
    {"loops", "Loops", loop_table},
    {"touching", "Touching plates", touching_table},
    {"holes", "Holes", hole_table},
    {"corners", "Corners", corner_table},
    {"bends", "Bends", bend_table},
    {"saddles", "Saddle templates", saddle_table},
    {"weld-points", "Weld points", weld_point_table},
    {"subassemblies", "Sub-assemblies", subassembly_table},
    {"cut-list", "Cut list", cut_list_table},
    {"mass", "Mass", mass_table},
    {"preparation", "Edge preparation", preparation_table},
    {"settings", "Weld settings", settings_table},
    {"consumption", "Weld metal and time", consumption_table},
    {"totals", "Welding totals", weld_total_table},
    {"set-down", "Ways to set it down", set_down_table},
    {"poses", "Robot path", pose_table, .prepare = robot_prepare},
    {"order", "Order of work", order_table, .prepare = order_prepare, .remark = order_remark},
    {"access", "Torch access", access_table, .prepare = order_prepare, .remark = order_remark},
    {"params", "Parameters", param_table, "result_param"},
    {0},
};

static Handles displaced_plates(const Job *job, Handle record)
{
    Handles plates = {0};
    EACH (const Member, member, &assembly_of(job)->members) {
        for (const Member *above = member; above->parent; above = above->parent) {
            int holder = record.schema == &joint_schema   ? above->placed_by->joint->record.id
                         : record.schema == &plate_schema ? member_id(above->parent)
                                                          : 0;
            if (holder == record.id)
                PUSH(job->arena, &plates, (Handle){&plate_schema, member_id(member)});
        }
    }
    return plates;
}

static bool has_changed(const Job *job, const Schema *schema, int plate)
{
    const Shelf *shelf = job_shelf(job, schema);
    const Field *owner = fields_find(&schema->fields, "plate");
    EACH_RECORD (const Record, record, shelf)
        if (record->changed && (!owner || MEMBER_OF(int, record, owner) == plate))
            return true;
    return false;
}

static bool is_fresh(const Job *job, const Warning *warning)
{
    const Record *plate = &warning->member->plate->record;
    const Link *link = warning->link;
    if (plate->changed || has_changed(job, &param_schema, 0))
        return true;
    if (link)
        return link->groove->record.changed || link->joint->record.changed ||
               link->onto->plate->record.changed;
    return has_changed(job, &bend_schema, plate->id) || has_changed(job, &hole_schema, plate->id);
}

static Strings fresh_warnings(Arena *arena, const Job *job)
{
    enum {
        MOST_TOLD = 5
    };
    Strings messages = {0};
    size_t count = 0;
    Warnings warnings = warnings_find(arena, job);
    EACH (const Warning, warning, &warnings)
        if (is_fresh(job, warning) && count++ < MOST_TOLD)
            PUSH(arena, &messages, warning->message);
    if (count > MOST_TOLD)
        PUSH(arena, &messages,
             string_printf(arena, "The check lists %zu more.", count - MOST_TOLD));
    bool only_marked = shelf_has_changed(job_shelf(job, &pin_schema)) ||
                       shelf_has_changed(job_shelf(job, &tick_schema));
    const char *stale = only_marked && job->id ? NULL : marks_remark(arena, job);
    if (stale)
        PUSH(arena, &messages, stale);
    return messages;
}

/* What the tables that are stored, and the refusals, hang on. Passes follow from the settings. */
static const Reliance reliances[] = {
    {&bend_schema, &k_factor_schema},
    {&bend_schema, &least_radius_schema},
    {&groove_schema, &groove_row_schema},
    {&groove_schema, &fillet_row_schema},
    {&groove_schema, &setting_row_schema},
    {&groove_schema, &material_schema, "family"},
    {0},
};

static const Searchable searchable[] = {
    {"plate", &plate_schema, "name", "plates"},
    {"material", &plate_schema, "material", "plates"},
    {"groove", &groove_schema, "type", "grooves"},
    {0},
};

const JobKind weldment_kind = {
    .word = "weldment",
    .schemas = schemas,
    .tables = tables,
    .parts = {&plate_schema, &plate_schema},
    .searchable = searchable,
    .solve = assembly_solve,
    .place = assembly_place,
    .scene = weldment_scene,
    .figure = weldment_figure,
    .displaced = displaced_plates,
    .warnings = fresh_warnings,
    .reliances = reliances,
    .inherit = order_inherit,
    .products = weldment_products,
};
