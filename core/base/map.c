#include "core/base/map.h"

#include <stdint.h>
#include <string.h>

typedef struct MapSlot {
    const char *key;
    int value;
} Slot;

static Slot *slot_for(const Map *map, const char *key)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (const char *at = key; *at; at++)
        hash = (hash ^ (unsigned char)*at) * 16777619U;
    size_t i = hash % map->capacity;
    while (map->slots[i].key && strcmp(map->slots[i].key, key) != 0)
        i = (i + 1) % map->capacity;
    return &map->slots[i];
}

int map_get(const Map *map, const char *key)
{
    return map->capacity ? slot_for(map, key)->value : 0;
}

static void grow(Arena *arena, Map *map)
{
    Map larger = {.used = map->used, .capacity = map->capacity * 2 + 15};
    larger.slots = NEW_ARRAY(arena, Slot, larger.capacity);
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].key)
            *slot_for(&larger, map->slots[i].key) = map->slots[i];
    *map = larger;
}

void map_put(Arena *arena, Map *map, const char *key, int value)
{
    if (map->used * 2 >= map->capacity)
        grow(arena, map);
    Slot *slot = slot_for(map, key);
    map->used += !slot->key;
    *slot = (Slot){key, value};
}
