/* A DXF's entities, sorted into its model space and its blocks, and checked so that they can be
 * drawn in bounded time. All lives in the arena that was passed, and borrows the file. */
#ifndef FITUP_FORMAT_DXF_BLOCKS_H
#define FITUP_FORMAT_DXF_BLOCKS_H

#include "core/base/map.h"
#include "core/format/dxf_shapes.h"

enum {
    DXF_DEEPEST = 32
};

typedef struct {
    const DxfRecord *record; /* NULL for model space */
    LIST(DxfEntity) entities;
    /* With the blocks in it laid out, once it has been checked. */
    double entity_count, tag_count;
    int depth;
    bool checking;
} DxfBlock;

typedef struct {
    Arena *arena;
    const DxfFile *file;
    DxfBlock model;
    LIST(DxfBlock) blocks;
    Map names;
    bool on_paper; /* a layout holds lines, which are not read */
} DxfBlocks;

/* Afterwards, in all that model space uses: numbers are finite, every block is there and none holds
 * itself, and the limits on entities and depth hold for the blocks laid out. */
bool dxf_read_blocks(Arena *arena, const DxfFile *file, DxfBlocks *blocks, Error *error);

/* The block that a record inserts; NULL for any other record, and for a block of annotation. */
DxfBlock *dxf_inserted(const DxfBlocks *blocks, const DxfRecord *record);

/* How many columns (code 70) or rows (71) an INSERT has. */
int dxf_repeats(const DxfRecord *insert, int code);

#endif
