/* The one input routine. It decodes the bytes itself, since curses would put the numeric keypad
 * into application mode, where a minus is lost, and would let unknown sequences through as text.
 * The caller owns the Keyboard. */
#ifndef FITUP_WIDGET_KEYS_H
#define FITUP_WIDGET_KEYS_H

#include "core/base/utf8.h"

#include <signal.h>

/* A character, a control code or one of these. */
typedef Rune Key;

#define CONTROL(letter) ((Key)(letter)&0x1F)

enum {
    K_NONE = 0, /* nothing came in time, or a sequence that means nothing here */
    K_TAB = '\t',
    K_ENTER = '\r',
    K_ESCAPE = 27,
    K_BACKSPACE = 127,
    K_UP = RUNE_INVALID + 1,
    K_DOWN,
    K_LEFT,
    K_RIGHT,
    K_HOME,
    K_END,
    K_PAGE_UP,
    K_PAGE_DOWN,
    K_DELETE,
    K_BACK_TAB,
    K_F1,
    K_CLICK,
    K_RESIZE,
    K_INTERRUPT,
    K_SUSPEND,
    K_HANG_UP, /* the line has dropped, or the process is told to end */
};

enum {
    CAUGHT_SIGNALS = 5
};

typedef struct {
    unsigned char bytes[256];
    size_t next, count;
    int escape_ms;
    bool after_return, hung_up;
    int click_row, click_column;
    struct sigaction handlers_before[CAUGHT_SIGNALS];
    sigset_t mask_before;
} Keyboard;

/* Between these two, signals arrive only as keys. */
void keyboard_open(Keyboard *keyboard);
void keyboard_close(Keyboard *keyboard);

Key keyboard_read(Keyboard *keyboard, int patience_ms);
bool keyboard_has_more(Keyboard *keyboard);
/* For work that reads no keys: whether Esc or Ctrl-C has come, or the program is to end. Other keys
 * keep until they are read, unless one of those follows. */
bool keyboard_says_stop(Keyboard *keyboard);
/* Drops what was typed ahead. */
void keyboard_flush(Keyboard *keyboard);

static inline bool key_is_text(Key key)
{
    return key < RUNE_INVALID && rune_shown(key) == key;
}

#endif
