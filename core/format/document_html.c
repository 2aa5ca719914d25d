/* Sets a document as a web page, for paper of A4 or Letter. */
#include "core/format/document.h"

#include "core/format/sketch_svg.h"

#define ILLUSTRATION_SIZE vec2(58, 42)

static const char style[] =
    "body{font:10pt/1.3 'DejaVu Sans',Arial,sans-serif;color:#000;background:#fff;"
    "max-width:190mm;margin:8mm auto;overflow-wrap:break-word}\n"
    "header{border-bottom:2pt solid;margin-bottom:2mm}\n"
    "h1{font-size:18pt;margin:0}\n"
    "h2{font-size:12pt;margin:5mm 0 1mm;break-after:avoid}\n"
    "p{margin:1mm 0}\n"
    "h2+p{break-after:avoid}\n"
    "dl{display:grid;grid-template-columns:26mm minmax(0,1fr);margin:0}\n"
    "dt{font-weight:bold}dd{margin:0}\n"
    "table{border-collapse:collapse;width:100%;margin:1mm 0;font-size:9pt}\n"
    "th,td{text-align:left;vertical-align:top;padding:.6mm 1.2mm}\n"
    "th{border-bottom:1pt solid}small{font-weight:normal;font-size:8pt}\n"
    "tbody{border-bottom:.5pt solid #888;break-inside:avoid}\n"
    ".number{text-align:right;padding-right:3mm}td.number{white-space:nowrap}\n"
    ".long{overflow-wrap:anywhere;min-width:20mm}.blank{min-width:20mm}\n"
    ".remark{font-size:8pt;font-style:italic;padding-top:0;overflow-wrap:anywhere}\n"
    ".box{display:block;width:4mm;height:4mm;line-height:4mm;text-align:center;border:1pt solid}\n"
    ".signatures{break-inside:avoid}.signatures td{border:1pt solid;height:10mm;width:25%}\n"
    "svg{display:block;margin-top:2mm;max-width:100%;height:auto}\n"
    "figure{display:inline-block;vertical-align:top;width:58mm;margin:1mm 3mm 1mm "
    "0;font-size:9pt}\n"
    "@media print{body{margin:0}}\n";

static void put(Text *out, const char *before, const char *text, const char *after)
{
    text_add(out, before);
    svg_escape(out, text);
    text_add(out, after);
}

static void write_heading(Text *out, const Block *block)
{
    put(out, "<h2>", block->text, "</h2>\n");
}

static void write_prose(Text *out, const Block *block)
{
    put(out, "<p>", block->text, "</p>\n");
}

static void write_facts(Text *out, const Block *block)
{
    text_add(out, "<dl>\n");
    EACH (const Fact, fact, &block->facts) {
        put(out, "<dt>", fact->label, "</dt>");
        put(out, "<dd>", fact->value, "</dd>\n");
    }
    text_add(out, "</dl>\n");
}

static void write_cell(Text *out, const SetColumn *column, const char *cell)
{
    enum {
        LONG_TEXT = 16 /* cells; it may be broken anywhere, or it could push others off the paper */
    };
    if (column->use == USE_BOX)
        put(out, "<td><b class=\"box\">", cell, "</b></td>");
    else
        put(out,
            column->numeric                ? "<td class=\"number\">"
            : utf8_cells(cell) > LONG_TEXT ? "<td class=\"long\">"
            : column->use == USE_BLANK     ? "<td class=\"blank\">"
                                           : "<td>",
            cell, "</td>");
}

/* Each row is a body of its own, so that no page ends between it and its remark. */
static void write_row(Text *out, const SetColumns *columns, size_t row, int abreast)
{
    const char *remark = document_remark(out->arena, columns, columns->count, row);
    text_add(out, "<tbody><tr>");
    EACH (const SetColumn, column, columns)
        if (column->use != USE_BENEATH)
            write_cell(out, column, column->cells.items[row]);
    if (*remark) {
        text_printf(out, "</tr>\n<tr><td></td><td class=\"remark\" colspan=\"%d\">",
                    MAX(abreast - 1, 1));
        put(out, "", remark, "</td>");
    }
    text_add(out, "</tr></tbody>\n");
}

static void write_table(Text *out, const Block *block)
{
    int abreast = 0;
    text_add(out, "<table>\n<thead><tr>");
    EACH (const SetColumn, column, &block->columns) {
        if (column->use == USE_BENEATH)
            continue;
        put(out, column->numeric ? "<th class=\"number\">" : "<th>", column->heading, "<br/>");
        put(out, "<small>", column->unit, "</small></th>");
        abreast++;
    }
    text_add(out, "</tr></thead>\n");
    for (size_t row = 0; row < block->columns.items->cells.count; row++)
        write_row(out, &block->columns, row, abreast);
    text_add(out, "</table>\n");
}

static void write_views(Text *out, const Block *block)
{
    Blueprint inset = *block->views;
    inset.size = SHEET_INSET;
    blueprint_write(out, &inset);
}

static void write_illustrations(Text *out, const Block *block)
{
    text_add(out, "<div>\n");
    EACH (const Illustration, illustration, &block->illustrations) {
        text_add(out, "<figure>\n");
        sketch_write_svg(out, &illustration->sketch, ILLUSTRATION_SIZE, illustration->name);
        put(out, "<figcaption><b>", illustration->name, ":</b> ");
        put(out, "", illustration->caption, "</figcaption></figure>\n");
    }
    text_add(out, "</div>\n");
}

static void write_signatures(Text *out, const Block *block)
{
    text_add(out, "<table class=\"signatures\">\n"
                  "<tr><th></th><th>name</th><th>date</th><th>signature</th></tr>\n");
    EACH (const char *const, duty, &block->duties)
        put(out, "<tr><td>", *duty, "</td><td></td><td></td><td></td></tr>\n");
    text_add(out, "</table>\n");
}

/* So that a loose sheet tells what it belongs to. In a style, only letters and digits are safe. */
static void write_footer(Text *out, const char *words)
{
    text_add(out,
             "@page{margin:10mm 10mm 14mm;@bottom-right{font:8pt sans-serif;white-space:nowrap;"
             "content:counter(page) '/' counter(pages)}\n"
             "@bottom-left{font:8pt sans-serif;content:'");
    while (*words) {
        Rune rune = rune_shown(utf8_next(&words));
        text_printf(out, is_letter((int)rune) || is_digit((int)rune) ? "%c" : "\\%x ", rune);
    }
    text_add(out, "'}}\n");
}

void document_write_html(Text *out, const Document *document)
{
    static void (*const writers[BLOCK_KINDS])(Text *, const Block *) = {
        [BLOCK_HEADING] = write_heading,      [BLOCK_PROSE] = write_prose,
        [BLOCK_FACTS] = write_facts,          [BLOCK_TABLE] = write_table,
        [BLOCK_VIEWS] = write_views,          [BLOCK_ILLUSTRATIONS] = write_illustrations,
        [BLOCK_SIGNATURES] = write_signatures};
    const char *title = string_printf(out->arena, "%s: %s", document->kind, document->title);
    text_add(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
                  "<meta name=\"viewport\" content=\"width=device-width\"/>\n");
    put(out, "<title>", title, "</title>\n<style>\n");
    text_add(out, style);
    write_footer(out, string_printf(out->arena, "%s. %s", document->title, document->issue));
    put(out, "</style>\n</head>\n<body>\n<header><h1>", title, "</h1>");
    put(out, "<p>", document->issue, "</p></header>\n");
    EACH (const Block, block, &document->blocks)
        writers[block->kind](out, block);
    text_add(out, "</body>\n</html>\n");
}
