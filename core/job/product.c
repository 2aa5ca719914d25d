#include "core/job/product.h"

#include <math.h>

enum {
    MOST_NAMED = 6
};

const char *const effect_words[] = {
    [EFFECT_CHANGED] = "changed", [EFFECT_ADDED] = "added", [EFFECT_REMOVED] = "removed"};

static const char *full_key(Arena *arena, const char *sort, const char *key)
{
    return string_printf(arena, "%s %s", sort, key);
}

Product *product_at(Products *products, const char *sort, const char *key, const char *name)
{
    const char *full = full_key(products->arena, sort, key);
    int place = map_get(&products->places, full);
    if (place)
        return &products->list.items[place - 1];
    PUSH(products->arena, &products->list, (Product){sort, key, name, 0xCBF29CE484222325});
    map_put(products->arena, &products->places, full, (int)products->list.count);
    return &LAST(&products->list);
}

/* FNV-1a. Fingerprints are stored, so this must not hang on the machine's byte order. */
static void take_byte(Product *product, unsigned char byte)
{
    product->print = (product->print ^ byte) * 0x100000001B3;
}

void product_number(Product *product, double number)
{
    /* The odd offset keeps round figures, give or take a hair, from falling on a boundary. */
    uint64_t steps = fabs(number) < 1e15 ? (uint64_t)(int64_t)floor(number * 1000 + 0.4567) : 1;
    for (int shift = 0; shift < 64; shift += 8)
        take_byte(product, (unsigned char)(steps >> shift));
}

void product_text(Product *product, const char *text)
{
    for (; text && *text; text++)
        take_byte(product, (unsigned char)*text);
    take_byte(product, 0);
}

static bool is_among(const char *key, const char *const *keys)
{
    while (*keys && !string_equal(*keys, key))
        keys++;
    return *keys != NULL;
}

void product_row(Product *product, const Table *table, const Row *row, const char *const *but)
{
    for (size_t i = 0; i < table->column_count; i++) {
        if (is_among(table->columns[i].key, but))
            continue;
        if (table->columns[i].type == COLUMN_NUMBER)
            product_number(product, table_cell(table, row, i).number);
        else
            product_text(product, table_cell(table, row, i).text);
    }
}

static const Product *twin_in(Arena *arena, const Products *products, const Product *product)
{
    int place = map_get(&products->places, full_key(arena, product->sort, product->key));
    return place ? &products->list.items[place - 1] : NULL;
}

Effects products_compare(const Products *before, const Products *after)
{
    Arena *arena = after->arena;
    Effects effects = {0};
    EACH (const Product, product, &after->list) {
        const Product *old = twin_in(arena, before, product);
        if (!old || old->print != product->print)
            PUSH(arena, &effects, (Effect){*product, old ? EFFECT_CHANGED : EFFECT_ADDED});
    }
    EACH (const Product, old, &before->list)
        if (!twin_in(arena, after, old))
            PUSH(arena, &effects, (Effect){*old, EFFECT_REMOVED});
    return effects;
}

static bool are_alike(const Effect *a, const Effect *b)
{
    return a->how == b->how && string_equal(a->product.sort, b->product.sort);
}

static const char *group_summary(Arena *arena, const Effects *effects, const Effect *first)
{
    Strings names = {0};
    size_t count = 0;
    EACH (const Effect, effect, effects)
        if (are_alike(effect, first) && count++ < MOST_NAMED)
            PUSH(arena, &names, effect->product.name);
    return string_printf(
        arena, "%s %s%s %s%s", effect_words[first->how], first->product.sort, plural(count),
        string_join(arena, &names, ", "),
        count > MOST_NAMED ? string_printf(arena, " and %zu more", count - MOST_NAMED) : "");
}

const char *effects_summary(Arena *arena, const Effects *effects)
{
    Effects firsts = {0};
    Strings groups = {0};
    EACH (const Effect, effect, effects) {
        bool told = false;
        EACH (const Effect, first, &firsts)
            told |= are_alike(first, effect);
        if (!told) {
            PUSH(arena, &firsts, *effect);
            PUSH(arena, &groups, group_summary(arena, effects, effect));
        }
    }
    return string_join(arena, &groups, "; ");
}
