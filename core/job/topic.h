/* Topics to look up: a question, whose fields are declared as a command's are, and its reply, which
 * is a table for programs and a card for each row for people.
 * Topics are static. A reply and all that is made from it live in the arena that was passed. */
#ifndef FITUP_JOB_TOPIC_H
#define FITUP_JOB_TOPIC_H

#include "core/job/job.h"

#define NO_FIGURE "no figure"
#define PROCEDURE_RULES "These are starting values; the shop's own procedure rules."

typedef struct {
    const char *label, *text;
} CardLine;

typedef struct {
    const char *title, *source;
    LIST(CardLine) lines;
    const Sketch *figure; /* or NULL */
} Card;

typedef struct Topic Topic;

typedef struct {
    Arena *arena;
    const Topic *topic;
    const Job *shop;
    Display display;
    Table *table; /* the topic's columns, the source and the caveat */
    LIST(Card) cards;
    Strings remarks; /* such as that there is no figure */
} Reply;

#define TOPIC(title, fields, Question, columns, answer) \
    title, FIELDS(fields, Question), columns, COUNT_OF(columns), answer

struct Topic {
    const char *title;
    Fields question;
    const Column *columns;
    size_t column_count;
    /* The question is evaluated. To have no figure is an answer, and no failure. */
    bool (*answer)(Reply *reply, const void *question, Error *error);
    const char *caveat; /* optional: what holds for every row */
};

/* NULL on failure. */
const Reply *topic_ask(Arena *arena, const Topic *topic, const Job *shop, const void *question,
                       Error *error);

/* For a topic's `answer`: adds a row, with a cell for each of the topic's columns, and its card. */
void reply_add(Reply *reply, const Cell *cells, const char *source, const char *title);
/* Adds a line to the last card, unless the text is NULL. The label may be NULL too. */
void reply_line(Reply *reply, const char *label, const char *text);
void reply_remark(Reply *reply, const char *format, ...) PRINTF_LIKE(2, 3);

/* "12 mm", or for NAN that there is no figure. */
const char *reply_amount(const Reply *reply, double value, Unit unit);
/* "1 to 4 mm", "from 12 mm" or "up to 4 mm". */
const char *reply_range(const Reply *reply, double from, double to, Unit unit);

/* Its figure at the left and its text at the right. With no rows given, it takes what it needs. */
const Canvas *card_draw(Arena *arena, const Card *card, Paper paper);
/* All cards and remarks, in plain ASCII but for the shop's own texts. */
Strings reply_lines(const Reply *reply, int columns);

#endif
