/* Counts what the menus send down the line, for the tests and the benchmark alike. */
#ifndef FITUP_TESTS_TRAFFIC_H
#define FITUP_TESTS_TRAFFIC_H

#include "tests/screens/operator.h"

enum {
    FIRST_SCREEN_BUDGET = 2000,
    MOVE_BUDGET = 200,
    /* A VT100 cannot scroll sideways: the headings and each cell that differs must be sent. */
    SIDEWAYS_BUDGET = 500
};

typedef struct {
    size_t bytes;
    const char *screen; /* that it led to */
} Move;

typedef struct {
    Move plain, sideways; /* the latter scrolls the columns */
} DearestMoves;

static inline size_t cost_of(Terminal *terminal, const char *keys)
{
    terminal_mark(terminal);
    terminal_press(terminal, keys);
    return terminal_received(terminal).length;
}

/* Until the key changes nothing more. */
static inline void move_to_the_end(Terminal *terminal, const char *key, DearestMoves *dearest)
{
    const char *headings = terminal_row(terminal, HEADING_ROW);
    for (size_t bytes; (bytes = cost_of(terminal, key)) > 0;) {
        const char *now = terminal_row(terminal, HEADING_ROW);
        bool across = string_equal(key, ARROW_LEFT) || string_equal(key, ARROW_RIGHT);
        Move *move = across && !string_equal(now, headings) ? &dearest->sideways : &dearest->plain;
        if (bytes > move->bytes)
            *move = (Move){bytes, terminal_screen(terminal)};
        headings = now;
    }
}

static inline void move_down_and_up(Terminal *terminal, DearestMoves *dearest)
{
    move_to_the_end(terminal, ARROW_DOWN, dearest);
    move_to_the_end(terminal, ARROW_UP, dearest);
}

static inline void move_round_the_matrix(Terminal *terminal, DearestMoves *dearest)
{
    static const char *const round[] = {ARROW_RIGHT, ARROW_DOWN, ARROW_LEFT, ARROW_UP};
    press_and_see(terminal, "5", "> Matrix");
    for (size_t i = 0; i < COUNT_OF(round); i++)
        move_to_the_end(terminal, round[i], dearest);
}

/* Through every row of the open job's tables. */
static inline DearestMoves move_everywhere(Terminal *terminal)
{
    static const char *const under_more[] = {"Parameters", "Touching plates", "Adjacency list",
                                             "Loops",      "Holes",           "Corner cuts",
                                             "History",    "Materials"};
    DearestMoves dearest = {0};
    for (const char *page = "1234789"; *page; page++) {
        terminal_press(terminal, (char[]){*page, '\0'});
        move_down_and_up(terminal, &dearest);
    }
    for (size_t i = 0; i < COUNT_OF(under_more); i++) {
        press_and_see(terminal, string_printf(test_arena(), "/%s" ENTER, under_more[i]), "More > ");
        move_down_and_up(terminal, &dearest);
        terminal_press(terminal, "q");
    }
    move_round_the_matrix(terminal, &dearest);
    return dearest;
}

#endif
