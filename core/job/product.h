/* What the shop makes of a job: its blanks, welds and operations. Each has a fingerprint of all
 * that matters in making it, so that two states of a job tell which of them differ.
 *
 * Products live in their arena. A pointer to one lasts until the next is added. */
#ifndef FITUP_JOB_PRODUCT_H
#define FITUP_JOB_PRODUCT_H

#include "core/base/map.h"
#include "core/base/table.h"

#include <stdint.h>

typedef struct {
    const char *sort; /* "blank" */
    const char *key;  /* the same in every state of the job */
    const char *name; /* as the shop knows it */
    uint64_t print;
} Product;

typedef struct {
    Arena *arena;
    LIST(Product) list;
    Map places;
} Products;

/* Adds it, unless it is there. */
Product *product_at(Products *products, const char *sort, const char *key, const char *name);

/* Each takes a fact into the fingerprint. Numbers count to a thousandth. */
void product_number(Product *product, double number);
void product_text(Product *product, const char *text);
/* All cells but those of the columns named in `but`, which NULL ends. */
void product_row(Product *product, const Table *table, const Row *row, const char *const *but);

typedef enum {
    EFFECT_CHANGED,
    EFFECT_ADDED,
    EFFECT_REMOVED
} EffectKind;

extern const char *const effect_words[];

typedef struct {
    Product product;
    EffectKind how;
} Effect;

typedef LIST(Effect) Effects;

/* They live in the arena of `after`. */
Effects products_compare(const Products *before, const Products *after);
/* "changed blanks 1 base, 2 web; added weld 1-2". Only the first few of each sort are named. */
const char *effects_summary(Arena *arena, const Effects *effects);

#endif
