/* A new shop for a test to use or change. It lives in the test arena. */
#ifndef FITUP_TESTS_SHOP_H
#define FITUP_TESTS_SHOP_H

#include "core/job/job.h"

/* Solved, with the materials and charts that come with fitup. */
Job *test_shop(void);

#endif
