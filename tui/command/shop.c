#include "tui/command/records.h"

#include "core/job/bending.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "tui/command/undo.h"

static bool list_table(Call *call, const char *word)
{
    session_table(call->session, job_table_kind(call->job, word)->build(call->arena, call->job));
    return true;
}

static bool material_list(Call *call, Error *error)
{
    (void)error;
    return list_table(call, "materials");
}

static bool k_factor_list(Call *call, Error *error)
{
    (void)error;
    return list_table(call, "k-factors");
}

static bool least_radius_list(Call *call, Error *error)
{
    (void)error;
    return list_table(call, "least-radii");
}

static bool material_need(Call *call, Error *error)
{
    Material wanted = {0};
    if (!fields_fill(call->arena, &material_schema.fields, call->job, &wanted, NULL, &call->words,
                     error) ||
        !fields_evaluate(&material_schema.fields, call->job, &wanted, error))
        return false;
    const Material *known =
        job_keyed(call->job, &material_schema, string_lower(call->arena, wanted.name));
    if (!known)
        return record_add(call, error);
    if (known->density.value != wanted.density.value)
        session_note(call->session,
                     "Note: this shop's %s weighs %s kg/m3, not %s; the shop's figure is used.",
                     known->name, figure(known->density.value, 1).text,
                     figure(wanted.density.value, 1).text);
    return true;
}

const Command shop_commands[] = {
    {"material list", NULL, "Lists the shop's materials.", ON_SHOP, .run = material_list},
    ADD_COMMAND("material", material_schema, ON_SHOP, "New material", "Adds a material."),
    {"material need", NULL, "Adds a material, unless the shop has one of that name. For scripts.",
     ON_SHOP, ACCESS_WRITE, .edits = &material_schema, .run = material_need},
    SET_COMMAND("material", material_schema, ON_SHOP, "Change material",
                "Changes a material, in every job that uses it."),
    DELETE_COMMAND("material", material_schema, ON_SHOP, "Delete material",
                   "Deletes a material that no job uses."),
    {"k-factor list", NULL, "Lists the shop's K-factors for bending.", ON_SHOP,
     .run = k_factor_list},
    ADD_COMMAND("k-factor", k_factor_schema, ON_SHOP, "New K-factor",
                "Adds a row to the K-factor table."),
    SET_COMMAND("k-factor", k_factor_schema, ON_SHOP, "Change K-factor",
                "Changes a row; the blanks of all jobs follow."),
    DELETE_COMMAND("k-factor", k_factor_schema, ON_SHOP, "Delete K-factor", "Deletes a row."),
    {"least-radius list", NULL, "Lists the shop's least bend radii.", ON_SHOP,
     .run = least_radius_list},
    ADD_COMMAND("least-radius", least_radius_schema, ON_SHOP, "New least radius",
                "Adds a row to the table of least bend radii."),
    SET_COMMAND("least-radius", least_radius_schema, ON_SHOP, "Change least radius",
                "Changes a row; bends with no radius of their own follow."),
    DELETE_COMMAND("least-radius", least_radius_schema, ON_SHOP, "Delete least radius",
                   "Deletes a row."),
    {"shop set", "Shop settings", "Changes the units and the line characters of all terminals.",
     ON_SHOP, ACCESS_WRITE, .edits = &settings_schema, .run = record_set},
    {"shop undo", NULL, "Takes back the last change to materials or settings.", ON_SHOP,
     ACCESS_WRITE, .run = undo_run},
    {"shop redo", NULL, "Makes such a change again.", ON_SHOP, ACCESS_WRITE, .run = redo_run},
    {0},
};
