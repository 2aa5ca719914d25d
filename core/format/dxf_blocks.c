#include "core/format/dxf_blocks.h"

#include "core/base/text.h"

/* No value of an entity comes near this, and its square is still a number. */
#define LARGEST 1e100

enum {
    BLOCK_EXTERNAL = 4,
    LONGEST_NAME = 1024
};

static bool follows_another(const DxfRecord *record)
{
    return string_equal(record->type, "VERTEX") || string_equal(record->type, "ATTRIB") ||
           string_equal(record->type, "SEQEND");
}

static void add_record(Arena *arena, DxfBlock *block, const DxfRecord *record)
{
    if (block->entities.count && follows_another(record))
        LAST(&block->entities).followers++;
    else
        PUSH(arena, &block->entities, (DxfEntity){record});
}

/* Names are the same in any letter case. */
static const char *key_of(const DxfRecord *record, char key[LONGEST_NAME])
{
    const char *name = dxf_text(record, 2, "");
    size_t length = 0;
    for (; name[length] && length < LONGEST_NAME - 1; length++)
        key[length] = (char)(is_letter(name[length]) ? name[length] | ('a' - 'A') : name[length]);
    key[length] = '\0';
    return key;
}

static void gather_blocks(DxfBlocks *blocks)
{
    char key[LONGEST_NAME];
    bool open = false;
    EACH (const DxfRecord, record, &blocks->file->blocks) {
        if (string_equal(record->type, "BLOCK")) {
            PUSH(blocks->arena, &blocks->blocks, (DxfBlock){record});
            map_put(blocks->arena, &blocks->names, string_copy(blocks->arena, key_of(record, key)),
                    (int)blocks->blocks.count);
            open = true;
        } else if (string_equal(record->type, "ENDBLK")) {
            open = false;
        } else if (open) {
            add_record(blocks->arena, &LAST(&blocks->blocks), record);
            blocks->on_paper |= string_starts(key + !!*key, "paper_space") && dxf_shape_of(record);
        }
    }
}

static void gather_model(DxfBlocks *blocks)
{
    bool paper = false;
    EACH (const DxfRecord, record, &blocks->file->entities) {
        paper = follows_another(record) ? paper : dxf_integer(record, 67) == 1;
        if (!paper)
            add_record(blocks->arena, &blocks->model, record);
        else if (dxf_shape_of(record) || string_equal(record->type, "INSERT"))
            blocks->on_paper = true;
    }
}

/* SolidWorks writes its center marks, notes and tables as blocks of plain lines. */
static bool inserts_geometry(const DxfRecord *record)
{
    static const char *const annotations[] = {"SW_CENTERMARK", "SW_NOTE", "SW_TABLE"};
    if (!string_equal(record->type, "INSERT"))
        return false;
    for (size_t i = 0; i < COUNT_OF(annotations); i++)
        if (string_starts_folded(dxf_text(record, 2, ""), annotations[i]))
            return false;
    return true;
}

DxfBlock *dxf_inserted(const DxfBlocks *blocks, const DxfRecord *record)
{
    char key[LONGEST_NAME];
    int number = inserts_geometry(record) ? map_get(&blocks->names, key_of(record, key)) : 0;
    return number ? &blocks->blocks.items[number - 1] : NULL;
}

int dxf_repeats(const DxfRecord *insert, int code)
{
    /* Copies with no spacing between them are one copy. */
    bool spaced = dxf_number(insert, code == 70 ? 44 : 45, 0) != 0;
    return spaced ? MAX(dxf_integer(insert, code), 1) : 1;
}

static bool blame(const DxfBlocks *blocks, int place, Error *error)
{
    error_prefix(error, "%s %d", dxf_place_word(blocks->file), place);
    return false;
}

static bool check_numbers(const DxfBlocks *blocks, const DxfRecord *record, Error *error)
{
    EACH (const DxfTag, tag, record) {
        if (!(fabs(tag->number) < LARGEST)) {
            (void)FAIL(error, "%s: \"%.40s\" will not do as a number", record->type, tag->text);
            return blame(blocks, tag->place, error);
        }
    }
    return true;
}

static bool check_usable(const DxfBlock *block, const char *name, int level, Error *error)
{
    if (!block)
        return FAIL(error, "the block \"%.80s\" is inserted, but is not in the file", name);
    if (dxf_integer(block->record, 70) & BLOCK_EXTERNAL)
        return FAIL(error, "the block \"%.80s\" lies in another file; bind it first", name);
    if (block->checking)
        return FAIL(error, "the block \"%.80s\" holds itself", name);
    return level + MAX(block->depth, 1) <= DXF_DEEPEST ||
           FAIL(error, "blocks may be nested %d deep at most", DXF_DEEPEST);
}

static bool check_block(DxfBlocks *blocks, DxfBlock *block, int level, Error *error);

static bool check_insert(DxfBlocks *blocks, DxfBlock *outer, const DxfRecord *insert, int level,
                         Error *error)
{
    DxfBlock *inner = dxf_inserted(blocks, insert);
    if (!check_usable(inner, dxf_text(insert, 2, ""), level, error))
        return blame(blocks, insert->place, error);
    if (!inner->depth && (!check_numbers(blocks, inner->record, error) ||
                          !check_block(blocks, inner, level + 1, error)))
        return false;
    double copies = (double)dxf_repeats(insert, 70) * dxf_repeats(insert, 71);
    outer->entity_count += copies * (inner->entity_count + 1);
    outer->tag_count += copies * inner->tag_count + (double)inner->record->count;
    outer->depth = MAX(outer->depth, inner->depth + 1);
    return true;
}

static bool check_block(DxfBlocks *blocks, DxfBlock *block, int level, Error *error)
{
    block->checking = true;
    block->depth = 1;
    EACH (const DxfEntity, entity, &block->entities) {
        const DxfRecord *record = entity->record;
        bool inserts = inserts_geometry(record), drawn = inserts || dxf_shape_of(record);
        for (size_t i = 0; i <= entity->followers; i++) {
            if (drawn && (!inserts || i == 0) && !check_numbers(blocks, record + i, error))
                return false;
            block->entity_count++;
            block->tag_count += (double)record[i].count;
        }
        if (inserts && !check_insert(blocks, block, record, level, error))
            return false;
        if (block->entity_count > DXF_MOST_RECORDS || block->tag_count > DXF_MOST_TAGS) {
            (void)FAIL(error,
                       "its blocks laid out, a DXF may hold %d entities and %d values at most",
                       DXF_MOST_RECORDS, DXF_MOST_TAGS);
            return blame(blocks, record->place, error);
        }
    }
    block->checking = false;
    return true;
}

bool dxf_read_blocks(Arena *arena, const DxfFile *file, DxfBlocks *blocks, Error *error)
{
    *blocks = (DxfBlocks){arena, file};
    gather_blocks(blocks);
    gather_model(blocks);
    return check_block(blocks, &blocks->model, 0, error);
}
