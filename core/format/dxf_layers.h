/* Which of a drawing's layers are cut, which are bends, and which are left out.
 * Results live in the reading's arena. */
#ifndef FITUP_FORMAT_DXF_LAYERS_H
#define FITUP_FORMAT_DXF_LAYERS_H

#include "core/format/dxf_drawing.h"

/* A drawing's segments by what they are for. */
typedef struct {
    Segments by_use[LAYER_IGNORED];
} DxfSorted;

/* Lists the layers in the reading, and notes what is left out. */
bool dxf_sort_layers(const DxfDrawing *drawing, const Strings *chosen, Reading *reading,
                     DxfSorted *sorted, Error *error);

#endif
