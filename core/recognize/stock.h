/* Finds the block or the bar that a solid was most likely cut from. Nothing outlives a call. */
#ifndef FITUP_RECOGNIZE_STOCK_H
#define FITUP_RECOGNIZE_STOCK_H

#include "core/recognize/graph.h"

/* Sets the graph's axes, box, bar and nearness, and moves the solid into those axes. */
void stock_find(Graph *graph, Brep *brep);
bool stock_holds(const Graph *graph, const Surface *surface);

#endif
