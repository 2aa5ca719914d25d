#include "tui/screen/finder.h"

static const Table *load_jobs(Listing *listing, Arena *arena)
{
    ((Finder *)listing)->catalogue = (Findables){0};
    return app_jobs(listing->screen.app, arena, JOBS_LIVE);
}

static const Table *look_inside(Listing *listing, Arena *arena, const char *words)
{
    Finder *finder = (Finder *)listing;
    if (*words && !finder->catalogue.count)
        finder->catalogue = app_catalogue(listing->screen.app, listing->loaded);
    finder->hits = search_find(arena, &finder->catalogue, words);
    if (finder->hits.count && LAST(&finder->hits).source)
        return search_table(arena, &finder->hits);
    finder->hits.count = 0;
    return NULL;
}

void finder_open(Finder *finder, Screen screen)
{
    *finder = (Finder){0};
    listing_open(&finder->listing, screen, load_jobs);
    finder->listing.search_further = look_inside;
    finder->listing.search_opens = true;
}

Focus finder_focus(const Screen *screen)
{
    const Finder *finder = (const Finder *)screen;
    const Findable *hit = finder->hits.count ? &finder->hits.items[finder->listing.grid.row] : NULL;
    return hit && hit->source ? (Focus){hit->source->schema, hit->source->table, hit->record}
                              : (Focus){0};
}
