#include "core/base/memory.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    FIRST_BLOCK_BYTES = 4 * 1024,
    BLOCK_BYTES = 32 * 1024,
    LARGE_ARENA_BYTES = 1024 * 1024,
    HUGE_PAGE_BYTES = 2 * 1024 * 1024
};

typedef struct Block {
    struct Block *next;
    alignas(max_align_t) char bytes[];
} Block;

struct Arena {
    Block *blocks;
    char *unused;
    size_t room, held;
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

/* It costs one page fault in place of 512, which would be much of a large job's time. */
static void *zeroed_huge_page(void)
{
    void *page = aligned_alloc(HUGE_PAGE_BYTES, HUGE_PAGE_BYTES);
    if (!page)
        abort();
#ifdef MADV_HUGEPAGE
    madvise(page, HUGE_PAGE_BYTES, MADV_HUGEPAGE);
#endif
    return memset(page, 0, HUGE_PAGE_BYTES);
}

static char *add_block(Arena *arena, size_t size)
{
    size += sizeof(Block);
    Block *block = size == HUGE_PAGE_BYTES ? zeroed_huge_page() : zeroed(size);
    block->next = arena->blocks;
    arena->blocks = block;
    arena->held += size;
    return block->bytes;
}

/* Blocks start small, since most arenas are scratch and every block must be zeroed. Under
 * AddressSanitizer every allocation gets a block of its own, so overruns are seen. */
static size_t next_room(const Arena *arena)
{
#ifdef __SANITIZE_ADDRESS__
    (void)arena;
    return 0;
#else
    return arena->held >= LARGE_ARENA_BYTES ? HUGE_PAGE_BYTES - sizeof(Block)
                                            : CLAMP(arena->held, FIRST_BLOCK_BYTES, BLOCK_BYTES);
#endif
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 4 / size)
        abort();
    size_t wanted = MAX(count * size, 1), bytes = wanted + -wanted % alignof(max_align_t);
    if (bytes > arena->room) {
        size_t room = next_room(arena);
        if (bytes > room / 4)
            return add_block(arena, wanted);
        arena->unused = add_block(arena, room);
        arena->room = room;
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
