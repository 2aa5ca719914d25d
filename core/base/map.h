/* A hash map from strings to positive numbers. A zeroed Map is empty.
 * Its slots live in the arena given to map_put; the keys must outlive it. */
#ifndef FITUP_BASE_MAP_H
#define FITUP_BASE_MAP_H

#include "core/base/memory.h"

typedef struct {
    struct MapSlot *slots;
    size_t used, capacity;
} Map;

/* 0 for a key that is not there. */
int map_get(const Map *map, const char *key);
/* A value of 0 takes the key out. */
void map_put(Arena *arena, Map *map, const char *key, int value);

#endif
