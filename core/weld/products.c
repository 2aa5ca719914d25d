#include "core/weld/products.h"

#include "core/weld/assembly.h"
#include "core/weld/tables.h"

static void take_point(Product *product, Vec2 point)
{
    product_number(product, point.x);
    product_number(product, point.y);
}

static void take_blank(Product *product, const Blank *blank)
{
    product_number(product, blank->sheet.thickness);
    product_number(product, blank->sheet.form);
    EACH (const Contour, contour, &blank->profile) {
        EACH (const Segment, segment, &contour->segments) {
            take_point(product, segment->from);
            product_number(product, segment->sweep);
        }
    }
    EACH (const Fold, fold, &blank->sheet.folds) {
        take_point(product, fold->start);
        take_point(product, fold->along);
        product_number(product, fold->angle);
        product_number(product, fold->radius);
    }
}

/* Weld lines are numbered anew with every change, so a weld goes by its two plates. */
static void add_welds(Products *products, const Table *table)
{
    static const char *const numbering[] = {"id", NULL};
    EACH (const Row, row, &table->rows) {
        const char *plates = string_printf(products->arena, "%d-%d", row->parts[0], row->parts[1]);
        product_row(product_at(products, "weld", plates, plates), table, row, numbering);
    }
}

void weldment_products(Products *products, const Job *job)
{
    Arena *arena = products->arena;
    EACH (const Member, member, &assembly_of(job)->members) {
        Product *blank =
            product_at(products, "blank", string_printf(arena, "%d", member_id(member)),
                       job_label(arena, job, &plate_schema, member->plate));
        product_text(blank, blank->name);
        product_number(blank, member->design->material);
        take_blank(blank, &member->blank);
    }
    add_welds(products, weld_table(arena, job));
    add_welds(products, groove_table(arena, job));
}
