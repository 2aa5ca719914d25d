#include "core/base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Under AddressSanitizer every allocation gets a block of its own, so overruns are seen. */
#ifdef __SANITIZE_ADDRESS__
enum {
    BLOCK_BYTES = 0
};
#else
enum {
    BLOCK_BYTES = 32 * 1024
};
#endif

/* Blocks start small and double, since most arenas are scratch and every block must be zeroed. */
enum {
    FIRST_BLOCK_BYTES = BLOCK_BYTES / 8
};

typedef struct Block {
    struct Block *next;
    alignas(max_align_t) char bytes[];
} Block;

struct Arena {
    Block *blocks;
    char *unused;
    size_t room, block_bytes;
};

static void *zeroed(size_t size)
{
    void *memory = calloc(1, size);
    if (!memory)
        abort();
    return memory;
}

Arena *arena_new(void)
{
    return zeroed(sizeof(Arena));
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    while (arena->blocks) {
        Block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
    free(arena);
}

static char *add_block(Arena *arena, size_t size)
{
    Block *block = zeroed(sizeof(Block) + size);
    block->next = arena->blocks;
    arena->blocks = block;
    return block->bytes;
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 4 / size)
        abort();
    size_t bytes = MAX(count * size, 1);
    if (bytes > BLOCK_BYTES / 4)
        return add_block(arena, bytes);
    bytes += -bytes % alignof(max_align_t);
    if (bytes > arena->room) {
        size_t doubled = MIN(2 * arena->block_bytes, BLOCK_BYTES),
               least = MAX(bytes, FIRST_BLOCK_BYTES);
        arena->room = arena->block_bytes = MAX(doubled, least);
        arena->unused = add_block(arena, arena->room);
    }
    char *memory = arena->unused;
    arena->unused += bytes;
    arena->room -= bytes;
    return memory;
}

void *arena_clone(Arena *arena, const void *from, size_t size)
{
    void *copy = arena_alloc(arena, 1, size);
    return size ? memcpy(copy, from, size) : copy;
}

void *arena_reserve(Arena *arena, void *items, size_t wanted, size_t *capacity, size_t size)
{
    if (items && wanted <= *capacity)
        return items;
    size_t grown = MAX(wanted, *capacity ? *capacity * 2 : 4);
    void *larger = arena_alloc(arena, grown, size);
    if (items)
        memcpy(larger, items, *capacity * size);
    *capacity = grown;
    return larger;
}

void sort_items(void *items, size_t count, size_t size, int (*compare)(const void *, const void *))
{
    if (count > 1)
        qsort(items, count, size, compare);
}
