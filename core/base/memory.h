/* Arenas and growing lists.
 *
 * Nearly everything in fitup lives in an arena and is freed with it, all at once. A function that
 * takes an arena puts its result there. Allocation never fails: the process ends instead, and an
 * open database transaction rolls back. */
#ifndef FITUP_BASE_MEMORY_H
#define FITUP_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at, args_at) \
    __attribute__((format(printf, format_at, args_at), nonnull(format_at)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct Arena Arena;

/* The caller frees the arena with arena_free, which accepts NULL. */
Arena *arena_new(void);
void arena_free(Arena *arena);

/* Zeroed memory for `count` things of `size` bytes. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_clone(Arena *arena, const void *from, size_t size) __attribute__((returns_nonnull));

#define NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, count, sizeof(Type)))

/* A zeroed list is empty. PUSH may move the items, so keep no pointer to one across it. */
#define LIST(Type)              \
    struct {                    \
        Type *items;            \
        size_t count, capacity; \
    }

#define PUSH(arena, list, ...)                                                                 \
    ((list)->items = arena_reserve(arena, (list)->items, (list)->count + 1, &(list)->capacity, \
                                   sizeof((list)->items[0])),                                  \
     (list)->items[(list)->count] = (__VA_ARGS__), (void)(list)->count++)

/* Gives the list a copy of its items in this arena, with no room to spare. */
#define UNSHARE(arena, list)                                                                      \
    ((list)->items = arena_clone(arena, (list)->items, (list)->count * sizeof((list)->items[0])), \
     (list)->capacity = (list)->count)

#define EACH(Type, item, list) \
    for (Type *item = (list)->items; (item) && (item) < (list)->items + (list)->count; (item)++)

#define LAST(list) ((list)->items[(list)->count - 1])
#define SORT(list, compare) \
    sort_items((list)->items, (list)->count, sizeof((list)->items[0]), compare)

/* Returns `items`, or a larger copy of them, with room for `wanted`. */
void *arena_reserve(Arena *arena, void *items, size_t wanted, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

/* qsort that accepts an empty list. */
void sort_items(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

/* -1, 0 or 1, for comparison functions. */
#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MAX(low, MIN(value, high))

#endif
