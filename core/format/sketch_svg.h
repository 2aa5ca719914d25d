/* A flat figure as SVG, to stand within a web page. It is added to the Text that was passed. */
#ifndef FITUP_FORMAT_SKETCH_SVG_H
#define FITUP_FORMAT_SKETCH_SVG_H

#include "core/format/svg.h"
#include "core/view/sketch.h"

/* As large as fits `size`, in mm of paper, and in true proportion. Its title is not drawn. */
void sketch_write_svg(Text *out, const Sketch *sketch, Vec2 size, const char *name);

#endif
