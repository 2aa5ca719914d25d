#include "tui/screen/desk.h"

#include "core/job/param.h"

static const Desk *const desks[] = {&weld_desk, &mold_desk, &part_desk, &design_desk};

static const Binding param_keys[] = {NEW_KEY("param", page_command),
                                     {"Enter", K_ENTER, 'e', "change", "Changes this parameter",
                                      page_command, listing_has_row, "param edit"},
                                     DELETE_KEY("param"),
                                     {0}};

static const Page param_page = {
    "params", "numbers",
    "There are no parameters yet. Press n to name a number; any number field can then use it.",
    &param_schema, param_keys};

const Desk *desk_of(const Job *job)
{
    size_t index = 0;
    while (desks[index]->kind != job->kind && index + 1 < COUNT_OF(desks))
        index++;
    return desks[index];
}

const Page *desk_page(const Job *job, const char *table)
{
    for (const Page *page = desk_of(job)->pages; page->table; page++)
        if (string_equal(page->table, table))
            return page;
    return string_equal(param_page.table, table) ? &param_page : NULL;
}

void desk_visit(Screen *screen, const char *table)
{
    page_visit(screen->app, desk_page(screen->app->job, table), 0);
}

void desk_visit_by_key(Screen *screen)
{
    desk_visit(screen, screen->binding->argument);
}
