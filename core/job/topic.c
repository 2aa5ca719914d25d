#include "core/job/topic.h"

#include "core/job/shop.h"

#include <string.h>

enum {
    LABEL_COLUMNS = 11,
    INDENT = 2,
    TEXT_COLUMNS = 35, /* beside a figure */
    FIGURE_ROWS = 15
};

const Reply *topic_ask(Arena *arena, const Topic *topic, const Job *shop, const void *question,
                       Error *error)
{
    size_t count = topic->column_count;
    Column *columns = NEW_ARRAY(arena, Column, count + 2);
    memcpy(columns, topic->columns, count * sizeof *columns);
    columns[count] = (Column){"source"};
    columns[count + 1] = (Column){"caveat"};
    Reply *reply = NEW(arena, Reply);
    *reply = (Reply){arena, topic, shop, shop_settings(shop)->display,
                     table_new(arena, columns, count + (topic->caveat ? 2 : 1))};
    return topic->answer(reply, question, error) ? reply : NULL;
}

void reply_add(Reply *reply, const Cell *cells, const char *source, const char *title)
{
    size_t count = reply->topic->column_count;
    Cell *all = NEW_ARRAY(reply->arena, Cell, count + 2);
    memcpy(all, cells, count * sizeof *all);
    all[count].text = source;
    all[count + 1].text = reply->topic->caveat;
    PUSH(reply->arena, &reply->cards, (Card){title, source});
    table_add(reply->table, (Row){(int)reply->cards.count, .cells = all});
}

void reply_line(Reply *reply, const char *label, const char *text)
{
    if (text)
        PUSH(reply->arena, &LAST(&reply->cards).lines, (CardLine){label, text});
}

void reply_remark(Reply *reply, const char *format, ...)
{
    Text remark = {.arena = reply->arena};
    va_list args;
    va_start(args, format);
    text_vprintf(&remark, format, args);
    va_end(args);
    PUSH(reply->arena, &reply->remarks, text_string(&remark));
}

const char *reply_amount(const Reply *reply, double value, Unit unit)
{
    return isnan(value)
               ? NO_FIGURE
               : string_copy(reply->arena, figure_with_unit(value, unit, reply->display).text);
}

const char *reply_range(const Reply *reply, double from, double to, Unit unit)
{
    if (from == to || (isnan(from) && isnan(to)))
        return reply_amount(reply, from, unit);
    if (isnan(from) || isnan(to))
        return string_printf(reply->arena, "%s %s", isnan(to) ? "from" : "up to",
                             reply_amount(reply, fmax(from, to), unit));
    return string_printf(reply->arena, "%s to %s", figure_shown(from, unit, reply->display).text,
                         reply_amount(reply, to, unit));
}

/* Lines that are being set to a width. */
typedef struct {
    Arena *arena;
    int columns;
    Strings lines;
} Galley;

static void set_line(Galley *galley, int indent, CardLine line)
{
    int hang = line.label ? MAX(LABEL_COLUMNS, utf8_cells(line.label) + 1) : 0;
    Strings parts = utf8_wrap(galley->arena, utf8_harmless(galley->arena, line.text),
                              MAX(galley->columns - indent - hang, 1));
    for (size_t i = 0; i < parts.count; i++)
        PUSH(galley->arena, &galley->lines,
             string_printf(galley->arena, "%*s%-*s%s", indent, "", hang,
                           line.label && !i ? line.label : "", parts.items[i]));
}

static void set_card(Galley *galley, const Card *card, int indent)
{
    set_line(galley, 0, (CardLine){NULL, card->title});
    EACH (const CardLine, line, &card->lines)
        set_line(galley, indent, *line);
}

static void set_source(Galley *galley, const Card *card, int indent)
{
    set_line(galley, indent,
             (CardLine){NULL, string_printf(galley->arena, "Source: %s", card->source)});
}

const Canvas *card_draw(Arena *arena, const Card *card, Paper paper)
{
    Galley text = {arena, card->figure ? MIN(TEXT_COLUMNS, paper.columns / 2) : paper.columns};
    set_card(&text, card, 0);
    set_source(&text, card, 0);
    Paper left = paper;
    left.columns -= text.columns + INDENT;
    left.rows = paper.rows ? paper.rows : FIGURE_ROWS;
    paper.rows = paper.rows ? paper.rows : MAX(FIGURE_ROWS, (int)text.lines.count);
    Canvas *canvas = canvas_new(arena, paper);
    if (card->figure)
        canvas_paste(canvas, 0, 0, sketch_draw(card->figure, left));
    for (size_t i = 0; i < text.lines.count; i++)
        canvas_text(canvas, paper.columns - text.columns, (int)i, text.lines.items[i],
                    i ? INK_LINE : INK_LABEL);
    return canvas;
}

static void set_figure(Galley *galley, const Card *card, Display display)
{
    Text drawn = {.arena = galley->arena};
    canvas_write(&drawn,
                 card_draw(galley->arena, card, (Paper){galley->columns, .display = display}));
    while (drawn.length && is_blank(drawn.bytes[drawn.length - 1]))
        text_cut(&drawn, drawn.length - 1);
    Strings rows = string_split(galley->arena, text_string(&drawn), '\n');
    EACH (const char *, row, &rows)
        PUSH(galley->arena, &galley->lines, *row);
}

/* Cards of one line each stand together, over the source that they share. */
static bool runs_on(const Reply *reply, const Card *card)
{
    return card != &LAST(&reply->cards) && !card->lines.count && !card[1].lines.count &&
           string_equal(card->source, card[1].source);
}

Strings reply_lines(const Reply *reply, int columns)
{
    Galley galley = {reply->arena, columns};
    EACH (const Card, card, &reply->cards) {
        if (card->figure) {
            set_figure(&galley, card, reply->display);
        } else {
            set_card(&galley, card, INDENT);
            if (runs_on(reply, card))
                continue;
            set_source(&galley, card, INDENT);
        }
        PUSH(reply->arena, &galley.lines, "");
    }
    EACH (const char *, remark, &reply->remarks)
        set_line(&galley, 0, (CardLine){NULL, *remark});
    return galley.lines;
}
