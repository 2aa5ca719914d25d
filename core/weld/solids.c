#include "core/weld/solids.h"

#include "core/kernel/recipe_sheet.h"
#include "core/weld/assembly.h"
#include "core/weld/drawing.h"

bool weldment_solids(Recipe *recipe, const Job *job, Error *error)
{
    EACH (const Member, member, &assembly_of(job)->members) {
        Promise promise = {"plate", plate_label(recipe->text.arena, job, member_id(member))};
        if (!recipe_sheet(recipe, &member->blank.sheet, &member->piece.frame, &promise, error))
            return promise_broken(&promise, error);
        recipe_finish(recipe, promise);
    }
    return weldment_has_plates(job, error);
}
