#include "tui/widget/tty.h"

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <langinfo.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

enum {
    SLOW_BAUD = 19200,
    DEFAULT_COLOUR = -1
};

static const struct {
    attr_t plain, coloured;
    short colour;
} looks[] = {
    [STYLE_PLAIN] = {A_NORMAL, A_NORMAL, DEFAULT_COLOUR},
    [STYLE_FAINT] = {A_NORMAL, A_DIM, DEFAULT_COLOUR},
    [STYLE_STRONG] = {A_BOLD, A_BOLD, DEFAULT_COLOUR},
    [STYLE_TITLE] = {A_BOLD, A_BOLD, COLOR_CYAN},
    [STYLE_CURSOR] = {A_REVERSE, A_REVERSE, DEFAULT_COLOUR},
    [STYLE_KEY] = {A_NORMAL, A_BOLD, COLOR_CYAN},
    [STYLE_LABEL] = {A_NORMAL, A_BOLD, COLOR_GREEN},
    [STYLE_MARKED] = {A_BOLD, A_BOLD, COLOR_MAGENTA},
    [STYLE_ERROR] = {A_BOLD, A_BOLD, COLOR_RED},
};

static bool has_capability(const char *name)
{
    return tigetstr(name) != NULL;
}

static void send(const char *sequence)
{
    putp(sequence);
    fflush(stdout);
}

static void take_over(Tty *tty)
{
    /* cbreak, not raw: a serial line needs its XON and XOFF. */
    cbreak();
    noecho();
    nonl();
    idlok(stdscr, TRUE);
    typeahead(-1);
    if (has_capability("rmkx"))
        send(tigetstr("rmkx"));
    if (tty->mouse)
        send("\033[?1000h\033[?1006h");
    tty_refit(tty);
}

bool tty_open(Tty *tty)
{
    keyboard_open(&tty->keyboard);
    tty->screen = newterm(NULL, stdout, stdin);
    if (!tty->screen || !has_capability("cup")) {
        tty_free(tty);
        return false;
    }
    if (has_colors() && start_color() == OK && use_default_colors() == OK)
        for (size_t i = 1; i < COUNT_OF(looks); i++)
            init_pair((short)i, looks[i].colour, DEFAULT_COLOUR);
    tty->lean = !has_colors() || baudrate() <= SLOW_BAUD;
    /* The fonts of consoles and hardware terminals have no braille. */
    tty->fine = string_equal(nl_langinfo(CODESET), "UTF-8") && !tty->lean &&
                !string_starts(termname(), "linux");
    tty->mouse = has_capability("kmous") && !tty->lean && !string_starts(termname(), "linux");
    take_over(tty);
    return true;
}

void tty_leave(Tty *tty)
{
    if (tty->mouse)
        send("\033[?1006l\033[?1000l");
    if (tty->screen)
        endwin();
    keyboard_close(&tty->keyboard);
}

void tty_resume(Tty *tty)
{
    keyboard_open(&tty->keyboard);
    refresh();
    take_over(tty);
}

void tty_free(Tty *tty)
{
    tty_leave(tty);
    if (tty->screen)
        delscreen(tty->screen);
}

void tty_refit(Tty *tty)
{
    struct winsize size;
    /* A serial line says 0x0, and keeps the size that terminfo gave it. */
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row && size.ws_col)
        resize_term(size.ws_row, size.ws_col);
    getmaxyx(stdscr, tty->rows, tty->columns);
    clearok(curscr, TRUE);
}

bool tty_is_wiped(void)
{
    return is_cleared(curscr);
}

void draw_begin(void)
{
    erase();
}

void draw_end(int cursor_row, int cursor_column, bool typing)
{
    move(cursor_row, cursor_column);
    curs_set(typing);
    refresh();
}

static void put_rune(int row, int column, Rune rune, Style style)
{
    int cells = rune_cells(rune);
    if (row < 0 || column < 0 || row >= LINES || column + cells > COLS || !cells)
        return;
    attr_set(has_colors() ? looks[style].coloured : looks[style].plain,
             (short)(has_colors() ? style : 0), NULL);
    /* A letter that the locale cannot send still takes its room. */
    wchar_t wide = (wchar_t)rune;
    if (wcwidth(wide) == cells)
        mvaddnwstr(row, column, &wide, 1);
    else
        mvaddnstr(row, column, "??", cells);
    attr_set(A_NORMAL, 0, NULL);
}

int draw_text(int row, int column, int width, const char *text, Style style)
{
    int end = column + width;
    bool cut = utf8_cells(text) > width;
    while (*text) {
        Rune rune = rune_shown(utf8_next(&text));
        if (column + rune_cells(rune) > end - cut)
            break;
        put_rune(row, column, rune, style);
        column += rune_cells(rune);
    }
    if (cut && width > 0)
        put_rune(row, column++, '~', style);
    return column;
}

Glyphs tty_glyphs(const Tty *tty)
{
    return tty->fine && !tty->ascii ? GLYPHS_BRAILLE : GLYPHS_ASCII;
}

void draw_rule(const Tty *tty, int row, int column, int width)
{
    for (int i = 0; i < width; i++)
        put_rune(row, column + i, tty_glyphs(tty) == GLYPHS_ASCII ? '-' : 0x2500, STYLE_FAINT);
}

void draw_upright_rule(const Tty *tty, int row, int column, int height)
{
    for (int i = 0; i < height; i++)
        put_rune(row + i, column, tty_glyphs(tty) == GLYPHS_ASCII ? '|' : 0x2502, STYLE_FAINT);
}

void draw_canvas(const Canvas *canvas, int row, int column, bool plainly)
{
    static const Style styles[] = {[INK_LINE] = STYLE_PLAIN,
                                   [INK_FAINT] = STYLE_FAINT,
                                   [INK_LABEL] = STYLE_LABEL,
                                   [INK_MARKED] = STYLE_MARKED};
    for (int y = 0; y < canvas->paper.rows; y++) {
        for (int x = 0; x < canvas->paper.columns; x++) {
            const CanvasCell *cell = canvas_cell(canvas, x, y);
            if (cell->rune && cell->rune != ' ')
                put_rune(row + y, column + x, cell->rune,
                         plainly ? STYLE_PLAIN : styles[cell->ink]);
        }
    }
}
