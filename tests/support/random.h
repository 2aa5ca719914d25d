/* Random numbers that are the same on every run and machine. Start as `Random random = {seed}`. */
#ifndef FITUP_TESTS_RANDOM_H
#define FITUP_TESTS_RANDOM_H

#include "core/base/memory.h"
#include "core/geom/vector.h"

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* From `low` up to, but not including, `high`. */
double random_uniform(Random *random, double low, double high);
/* From `low` to `high`, both included. */
int random_int(Random *random, int low, int high);
/* No coordinate is further than `reach` from zero. */
Vec3 random_point(Random *random, double reach);

#define RANDOM_PICK(random, array) ((array)[random_int(random, 0, (int)COUNT_OF(array) - 1)])

#endif
