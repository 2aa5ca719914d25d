#include "tui/command/records.h"

#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/weld/procedure.h"
#include "tui/command/undo.h"

static bool material_list(Call *call, Error *error)
{
    (void)error;
    session_table(call->session, material_table(call->arena, call->job));
    return true;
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
    {"torch set", "Torch", "Changes the shop's torch, by which access is tested.", ON_SHOP,
     ACCESS_WRITE, .edits = &torch_schema, .run = record_set},
    {"shop set", "Shop settings", "Changes the units and the line characters of all terminals.",
     ON_SHOP, ACCESS_WRITE, .edits = &settings_schema, .run = record_set},
    {"shop undo", NULL, "Takes back the last change to materials, charts or settings.", ON_SHOP,
     ACCESS_WRITE, .run = undo_run},
    {"shop redo", NULL, "Makes such a change again.", ON_SHOP, ACCESS_WRITE, .run = redo_run},
    {"shop history", NULL, "Lists such changes, with who made them and when.", ON_SHOP,
     .arguments = FIELDS(history_fields, HistoryArguments), .run = history_run},
    {0},
};
