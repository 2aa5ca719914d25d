#include "tests/support/random.h"

/* SplitMix64, for which every seed is a good one. */
static uint64_t next(Random *random)
{
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

double random_uniform(Random *random, double low, double high)
{
    return low + (high - low) * (double)(next(random) >> 11) * 0x1p-53;
}

int random_int(Random *random, int low, int high)
{
    uint64_t choices = (uint64_t)((int64_t)high - low + 1);
    return (int)(low + (int64_t)(next(random) % choices));
}

Vec3 random_point(Random *random, double reach)
{
    /* Not in one argument list, whose order of evaluation is the compiler's choice. */
    double x = random_uniform(random, -reach, reach);
    double y = random_uniform(random, -reach, reach);
    return vec3(x, y, random_uniform(random, -reach, reach));
}
