#include "core/job/search.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Strings words;
    size_t *best; /* for each word, the score of the job's best text that holds it */
} Search;

/* A lone letter must stand apart, or "V" would find every bevel and every cover. */
static bool holds(const char *text, const char *word)
{
    if (word[1] || !is_letter(*word))
        return string_holds_folded(text, word);
    for (const char *at = text; *at; at++)
        if (string_starts_folded(at, word) && !is_letter(at[1]) &&
            (at == text || !is_letter(at[-1])))
            return true;
    return false;
}

/* "V groove" is as good as "V". */
static bool answers_to(const Findable *thing, const char *word)
{
    return holds(thing->text, word) || string_equal_folded(thing->source->what, word);
}

/* How many of the words it answers to; 0 unless its own text holds one. */
static size_t score(const Findable *thing, const Strings *words)
{
    size_t count = 0;
    bool held = false;
    EACH (const char *const, word, words)
        held = held || holds(thing->text, *word);
    for (size_t i = 0; held && i < words->count; i++)
        count += answers_to(thing, words->items[i]);
    return count;
}

/* Those that the job's name does not account for; all, if it accounts for all. */
static Strings words_left(const Search *search, const char *name)
{
    Strings left = {0};
    EACH (const char *const, word, &search->words)
        if (!holds(name, *word))
            PUSH(search->arena, &left, *word);
    return left.count ? left : search->words;
}

/* False if a word is nowhere. */
static bool rank_words(const Search *search, const Findables *things, const Strings *words)
{
    memset(search->best, 0, words->count * sizeof *search->best);
    EACH (const Findable, thing, things) {
        size_t count = score(thing, words);
        for (size_t i = 0; count && i < words->count; i++)
            if (answers_to(thing, words->items[i]))
                search->best[i] = MAX(search->best[i], count);
    }
    for (size_t i = 0; i < words->count; i++)
        if (!search->best[i])
            return false;
    return true;
}

static bool is_best(const Search *search, const Findable *thing, const Strings *words)
{
    size_t count = score(thing, words);
    for (size_t i = 0; count && i < words->count; i++)
        if (count == search->best[i] && answers_to(thing, words->items[i]))
            return true;
    return false;
}

static void search_job(const Search *search, const Findables *things, Findables *hits)
{
    Strings words = words_left(search, things->items->job_name);
    if (rank_words(search, things, &words))
        EACH (const Findable, thing, things)
            if (is_best(search, thing, &words))
                PUSH(search->arena, hits, *thing);
}

static bool holds_all(const char *name, const Strings *words)
{
    EACH (const char *const, word, words)
        if (!string_holds_folded(name, *word))
            return false;
    return true;
}

Findables search_find(Arena *arena, const Findables *catalogue, const char *words)
{
    Strings parts = string_split(arena, words, ' ');
    Search search = {arena, .best = NEW_ARRAY(arena, size_t, parts.count)};
    Findables hits = {0};
    EACH (const char *, part, &parts)
        if (**part)
            PUSH(arena, &search.words, *part);
    if (!search.words.count)
        return hits;
    EACH (const Findable, entry, catalogue)
        if (!entry->source && holds_all(entry->text, &search.words))
            PUSH(arena, &hits, *entry);
    for (size_t first = 1, end; first < catalogue->count; first = end + 1) {
        for (end = first; end < catalogue->count && catalogue->items[end].source;)
            end++;
        if (end > first)
            search_job(&search, &(Findables){catalogue->items + first, end - first}, &hits);
    }
    return hits;
}

Table *search_table(Arena *arena, const Findables *hits)
{
    static const Column columns[] = {{"job"}, {"what"}, {"matched"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Findable, hit, hits) {
        Cell cells[] = {TEXT_CELL(hit->job_name),
                        TEXT_CELL(hit->source ? hit->source->what : "job"), TEXT_CELL(hit->text)};
        table_add(table, (Row){hit->job, .cells = cells});
    }
    return table;
}
