#include "tests/support/shop.h"

#include "core/job/param.h"
#include "core/kinds.h"
#include "tests/support/check.h"

/* Reading the charts takes far longer than most tests, so it is done once. */
static const Job *shipped_shop(void)
{
    static Job *shop;
    Error error;
    if (shop)
        return shop;
    shop = shop_new(test_arena());
    assert_that(job_solve(shop, &error), "%s", error.message);
    EACH (const Shelf, shelf, &shop->shelves)
        EACH_RECORD (Record, record, shelf)
            record->changed = false;
    return shop;
}

Job *test_shop(void)
{
    Job *shop = job_clone(test_arena(), shipped_shop());
    shop->model = shop;
    return shop;
}
