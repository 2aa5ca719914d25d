#include "tui/widget/keys.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>
#include <wchar.h>

enum {
    USUAL_ESCAPE_MS = 100,
    REST_OF_SEQUENCE_MS = 500,
    NO_BYTE = -1
};

static const struct {
    int number;
    Key key;
} signals[CAUGHT_SIGNALS] = {{SIGHUP, K_HANG_UP},
                             {SIGTERM, K_HANG_UP},
                             {SIGINT, K_INTERRUPT},
                             {SIGTSTP, K_SUSPEND},
                             {SIGWINCH, K_RESIZE}};

static volatile sig_atomic_t caught[CAUGHT_SIGNALS];

static void note_signal(int number)
{
    for (size_t i = 0; i < CAUGHT_SIGNALS; i++)
        if (signals[i].number == number)
            caught[i] = true;
}

void keyboard_open(Keyboard *keyboard)
{
    const char *delay = getenv("ESCDELAY");
    *keyboard = (Keyboard){0};
    if (!delay || !string_to_count(delay, &keyboard->escape_ms))
        keyboard->escape_ms = USUAL_ESCAPE_MS;
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < CAUGHT_SIGNALS; i++) {
        sigaddset(&held, signals[i].number);
        sigaction(signals[i].number, &(struct sigaction){.sa_handler = note_signal},
                  &keyboard->handlers_before[i]);
    }
    sigprocmask(SIG_BLOCK, &held, &keyboard->mask_before);
}

void keyboard_close(Keyboard *keyboard)
{
    sigprocmask(SIG_SETMASK, &keyboard->mask_before, NULL);
    for (size_t i = 0; i < CAUGHT_SIGNALS; i++)
        sigaction(signals[i].number, &keyboard->handlers_before[i], NULL);
}

/* Adds what has come to the bytes that wait, if there is room. Signals get through meanwhile. */
static bool receive(Keyboard *keyboard, int patience_ms)
{
    keyboard->count -= keyboard->next;
    memmove(keyboard->bytes, keyboard->bytes + keyboard->next, keyboard->count);
    keyboard->next = 0;
    size_t room = sizeof keyboard->bytes - keyboard->count;
    fd_set input;
    FD_ZERO(&input);
    if (room)
        FD_SET(STDIN_FILENO, &input);
    struct timespec patience = {patience_ms / 1000, patience_ms % 1000 * 1000000L};
    if (keyboard->hung_up ||
        pselect(STDIN_FILENO + 1, &input, NULL, NULL, &patience, &keyboard->mask_before) <= 0)
        return false;
    ssize_t count = read(STDIN_FILENO, keyboard->bytes + keyboard->count, room);
    keyboard->hung_up = count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR);
    keyboard->count += (size_t)MAX(count, 0);
    return count > 0;
}

static int peek(Keyboard *keyboard, int patience_ms)
{
    return keyboard->next < keyboard->count || receive(keyboard, patience_ms)
               ? keyboard->bytes[keyboard->next]
               : NO_BYTE;
}

static int take(Keyboard *keyboard, int patience_ms)
{
    int byte = peek(keyboard, patience_ms);
    keyboard->next += byte != NO_BYTE;
    return byte;
}

bool keyboard_has_more(Keyboard *keyboard)
{
    return peek(keyboard, 0) != NO_BYTE;
}

void keyboard_flush(Keyboard *keyboard)
{
    keyboard->next = keyboard->count;
    tcflush(STDIN_FILENO, TCIFLUSH);
}

static bool begins_sequence(int byte)
{
    return byte == '[' || byte == 'O';
}

static bool holds_escape(Keyboard *keyboard)
{
    for (size_t i = 0; i < keyboard->count; i++) {
        if (keyboard->bytes[i] != K_ESCAPE)
            continue;
        bool followed = i + 1 < keyboard->count || receive(keyboard, keyboard->escape_ms);
        if (!followed || !begins_sequence(keyboard->bytes[i + 1]))
            return true;
    }
    return false;
}

bool keyboard_says_stop(Keyboard *keyboard)
{
    receive(keyboard, 0);
    bool stop = holds_escape(keyboard) || keyboard->hung_up;
    for (size_t i = 0; i < CAUGHT_SIGNALS; i++) {
        stop |= caught[i] && (signals[i].key == K_INTERRUPT || signals[i].key == K_HANG_UP);
        /* Ctrl-C is spent on the work, and closes no screen. */
        if (stop && signals[i].key == K_INTERRUPT)
            caught[i] = false;
    }
    if (stop)
        keyboard_flush(keyboard);
    return stop;
}

static Key mouse_key(Keyboard *keyboard, const char *report)
{
    enum {
        LEFT_BUTTON = 0,
        WHEEL_UP = 64,
        WHEEL_DOWN = 65
    };
    char *at;
    long button = strtol(report, &at, 10);
    keyboard->click_column = (int)strtol(at + (*at == ';'), &at, 10) - 1;
    keyboard->click_row = (int)strtol(at + (*at == ';'), &at, 10) - 1;
    return *at != 'M'              ? K_NONE
           : button == LEFT_BUTTON ? K_CLICK
           : button == WHEEL_UP    ? K_UP
           : button == WHEEL_DOWN  ? K_DOWN
                                   : K_NONE;
}

/* `sequence` is what followed the Esc. */
static Key sequence_key(Keyboard *keyboard, const char *sequence)
{
    static const struct {
        const char *sequence;
        Key key;
    } known[] = {
        {"[A", K_UP},       {"OA", K_UP},         {"[B", K_DOWN},    {"OB", K_DOWN},
        {"[C", K_RIGHT},    {"OC", K_RIGHT},      {"[D", K_LEFT},    {"OD", K_LEFT},
        {"[H", K_HOME},     {"OH", K_HOME},       {"[1~", K_HOME},   {"[7~", K_HOME},
        {"[F", K_END},      {"OF", K_END},        {"[4~", K_END},    {"[8~", K_END},
        {"[5~", K_PAGE_UP}, {"[6~", K_PAGE_DOWN}, {"[3~", K_DELETE}, {"[Z", K_BACK_TAB},
        {"OP", K_F1},       {"[11~", K_F1},       {"[[A", K_F1},     {"[28~", K_F1},
        {"OM", K_ENTER},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (string_equal(known[i].sequence, sequence))
            return known[i].key;
    /* A keypad that is in application mode after all sends * + , - . / and the digits, shifted. */
    if (sequence[0] == 'O' && sequence[1] >= 'j' && sequence[1] <= 'y')
        return (Key)(sequence[1] - 'j' + '*');
    return string_starts(sequence, "[<") ? mouse_key(keyboard, sequence + 2) : K_NONE;
}

static Key read_escape(Keyboard *keyboard)
{
    char sequence[32] = "";
    int byte = peek(keyboard, keyboard->escape_ms);
    /* The Linux console's Shift-Tab. */
    if (byte == '\t') {
        keyboard->next++;
        return K_BACK_TAB;
    }
    if (!begins_sequence(byte))
        return K_ESCAPE;
    sequence[0] = (char)take(keyboard, 0);
    for (size_t length = 1; (byte = peek(keyboard, REST_OF_SEQUENCE_MS)) >= ' ';) {
        keyboard->next++;
        if (length + 1 < sizeof sequence)
            sequence[length++] = (char)byte;
        /* The Linux console's function keys have a second bracket. */
        if (byte >= '@' && !string_equal(sequence, "[["))
            break;
    }
    return sequence_key(keyboard, sequence);
}

/* In the locale's encoding; in the C locale, which has none, as UTF-8. */
static Key read_letter(Keyboard *keyboard, int first)
{
    char bytes[8] = {(char)first};
    for (size_t length = 1; length <= 4; length++) {
        wchar_t wide;
        const char *at = bytes;
        Rune rune = utf8_next(&at);
        size_t used = mbrtowc(&wide, bytes, length, &(mbstate_t){0});
        if (used == length && rune_shown((Rune)wide) == (Rune)wide &&
            (wide < 0xD800 || wide > 0xDFFF))
            return (Key)wide;
        if (MB_CUR_MAX == 1 && rune != RUNE_INVALID)
            return rune;
        if (peek(keyboard, keyboard->escape_ms) < 0x80)
            break;
        bytes[length] = (char)take(keyboard, 0);
    }
    return K_NONE;
}

static Key signal_key(const Keyboard *keyboard)
{
    for (size_t i = 0; i < CAUGHT_SIGNALS; i++) {
        if (caught[i]) {
            caught[i] = false;
            return signals[i].key;
        }
    }
    return keyboard->hung_up ? K_HANG_UP : K_NONE;
}

Key keyboard_read(Keyboard *keyboard, int patience_ms)
{
    Key signalled = signal_key(keyboard);
    int byte = signalled ? NO_BYTE : take(keyboard, patience_ms);
    if (byte == NO_BYTE)
        return signalled ? signalled : signal_key(keyboard);
    bool second_half = keyboard->after_return && (byte == '\n' || byte == '\0');
    keyboard->after_return = byte == '\r';
    if (second_half)
        return K_NONE;
    if (byte == K_ESCAPE)
        return read_escape(keyboard);
    if (byte >= 0x80)
        return read_letter(keyboard, byte);
    return byte == '\n' ? K_ENTER : byte == '\b' ? K_BACKSPACE : (Key)byte;
}
