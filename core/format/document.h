/* A paper for the shop floor, such as a job card: said once, and set as text or as a web page.
 * A document lives in its arena, and borrows its texts and drawings. Any bytes will do in a text.
 */
#ifndef FITUP_FORMAT_DOCUMENT_H
#define FITUP_FORMAT_DOCUMENT_H

#include "core/format/blueprint.h"
#include "core/format/markdown.h"
#include "core/view/sketch.h"

typedef enum {
    USE_PLAIN,
    USE_BENEATH, /* a remark, on a line of its own under its row */
    USE_BOX,     /* to tick; a cell's text is the one character that is in it already */
    USE_BLANK    /* to write in, so it stays even if it is empty */
} ColumnUse;

/* A column of a Table that is wanted. Where there is no room for all, the last go beneath. */
typedef struct {
    const char *key; /* NULL ends them */
    const char *heading;
    ColumnUse use;
} Wanted;

/* Such a column, with its numbers written out in the shop's units. */
typedef struct {
    const char *heading, *unit;
    ColumnUse use;
    bool numeric;
    Strings cells; /* "" for none */
} SetColumn;

typedef LIST(SetColumn) SetColumns;

typedef struct {
    const char *label, *value;
} Fact;

typedef struct {
    const char *name, *caption;
    Sketch sketch; /* its title is not drawn */
} Illustration;

typedef LIST(Fact) Facts;
typedef LIST(Illustration) Illustrations;

typedef enum {
    BLOCK_HEADING,
    BLOCK_PROSE,
    BLOCK_FACTS,
    BLOCK_TABLE,
    BLOCK_VIEWS,
    BLOCK_ILLUSTRATIONS,
    BLOCK_SIGNATURES,
    BLOCK_KINDS
} BlockKind;

typedef struct {
    BlockKind kind;
    union {
        const char *text;
        Facts facts;
        SetColumns columns;
        const Blueprint *views;
        Illustrations illustrations;
        Strings duties; /* a box for each, with name, date and signature */
    };
} Block;

typedef struct {
    Arena *arena;
    Display display;
    const char *kind, *title; /* "Job card", and the job */
    const char *issue;        /* tells this print from an older one */
    LIST(Block) blocks;
} Document;

void document_add(Document *document, Block block);
void document_heading(Document *document, const char *heading);
void document_prose(Document *document, const char *prose);
/* Leaves out the columns that are empty all the way down. */
void document_table(Document *document, const Table *table, const Wanted *wanted);

/* What stands beneath a row, of the columns from `first` on and those that always do; or "". */
const char *document_remark(Arena *arena, const SetColumns *columns, size_t first, size_t row);

enum {
    PRINTER_COLUMNS = 80
};

/* No line is wider than `columns`, and none holds a control character. */
ProseLines document_lay_out(Arena *arena, const Document *document, int columns);
void document_write_text(Text *out, const Document *document);
/* One file that needs no other, and has no script. */
void document_write_html(Text *out, const Document *document);

#endif
