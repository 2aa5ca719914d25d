/* The DXF entities that are lines and curves. What they draw lives in the pen's arena. */
#ifndef FITUP_FORMAT_DXF_SHAPES_H
#define FITUP_FORMAT_DXF_SHAPES_H

#include "core/format/dxf_pen.h"
#include "core/format/dxf_records.h"

/* A record, and the `followers` right after it: a POLYLINE's vertices or an INSERT's attributes. */
typedef struct {
    const DxfRecord *record;
    size_t followers;
} DxfEntity;

/* It may change the pen's axes. All the entity's numbers must be finite. */
typedef bool DxfShape(Pen *pen, DxfEntity entity);

/* NULL for an entity that is no line or curve. */
DxfShape *dxf_shape_of(const DxfRecord *record);

/* Turns the pen's axes to the entity's extrusion direction. */
void dxf_enter_plane(Pen *pen, const DxfRecord *record);

#endif
