#include "tui/screen/tree_pages.h"

const Binding part_keys[] = {
    NEW_KEY("part", page_command), CHANGE_KEY("part"), DELETE_KEY("part"), {0}};
const Binding feature_keys[] = {
    NEW_KEY("feature", page_command), CHANGE_KEY("feature"), DELETE_KEY("feature"), {0}};
