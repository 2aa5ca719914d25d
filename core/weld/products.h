/* A weldment's blanks and welds, as its history follows them. */
#ifndef FITUP_WELD_PRODUCTS_H
#define FITUP_WELD_PRODUCTS_H

#include "core/job/job.h"

void weldment_products(Products *products, const Job *job);

#endif
