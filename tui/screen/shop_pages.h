/* The pages of what belongs to the shop: its materials, its templates and its charts. */
#ifndef FITUP_SCREEN_SHOP_PAGES_H
#define FITUP_SCREEN_SHOP_PAGES_H

#include "tui/screen/app.h"

void shop_visit_materials(App *app);
void shop_visit_templates(App *app);
/* The list of the charts, which leads to the page of each. */
void shop_visit_charts(App *app);

#endif
