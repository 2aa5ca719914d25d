#include "tests/support/emulator.h"

#include "core/base/utf8.h"
#include "tests/support/check.h"
#include "tests/support/stream.h"

#include <stdlib.h>
#include <string.h>

Emulator emulator_open(int columns, int rows, const char *encoding)
{
    VTerm *vterm = vterm_new(rows, columns);
    vterm_set_utf8(vterm, encoding != NULL);
    VTermScreen *screen = vterm_obtain_screen(vterm);
    vterm_screen_enable_altscreen(screen, true);
    vterm_screen_reset(screen, true);
    return (Emulator){vterm, {.arena = test_arena()}, .korean = string_equal(encoding, "EUC-KR")};
}

void emulator_close(Emulator *emulator)
{
    vterm_free(emulator->vterm);
    emulator->vterm = NULL;
}

/* What follows ESC [ and a number, or NULL if the bytes do not start so. */
static const char *after_count(const char *bytes)
{
    return string_starts(bytes, "\033[") ? bytes + 2 + strspn(bytes + 2, "0123456789") : NULL;
}

static bool is_unfinished(const Emulator *emulator)
{
    const Text *held = &emulator->held;
    unsigned char first = (unsigned char)held->bytes[0];
    if (first == '\033')
        return held->length == 1 || after_count(held->bytes) == held->bytes + held->length;
    size_t needs = emulator->korean ? 1U + (first >= 0x80)
                                    : 1U + (first >= 0xC0) + (first >= 0xE0) + (first >= 0xF0);
    return vterm_get_utf8(emulator->vterm) && held->length < needs;
}

static void pass_on(Emulator *emulator)
{
    Text *held = &emulator->held;
    if (string_equal(after_count(held->bytes), "b")) {
        for (long times = strtol(held->bytes + 2, NULL, 10); times > 0; times--)
            vterm_input_write(emulator->vterm, &emulator->last, 1);
    } else if (emulator->korean && held->bytes[0] & 0x80) {
        const char *letter = decode_as(test_arena(), (Bytes){held->bytes, held->length}, "EUC-KR");
        assert_that(letter, "the terminal was sent bytes that are not EUC-KR");
        vterm_input_write(emulator->vterm, letter, strlen(letter));
    } else {
        vterm_input_write(emulator->vterm, held->bytes, held->length);
        emulator->last = held->bytes[held->length - 1];
    }
    held->length = 0;
}

/* libvterm 0.1 garbles a character that is split between two writes, and wraps a column too early
 * after xterm's "repeat", ESC [ n b. So it gets whole characters, and repeats spelled out. */
void emulator_feed(Emulator *emulator, const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        text_add_bytes(&emulator->held, &bytes[i], 1);
        if (!is_unfinished(emulator))
            pass_on(emulator);
    }
}

VTermScreenCell emulator_cell(const Emulator *emulator, int row, int column)
{
    VTermScreenCell cell;
    VTermScreen *screen = vterm_obtain_screen(emulator->vterm);
    assert_that(vterm_screen_get_cell(screen, (VTermPos){row, column}, &cell),
                "row %d, column %d is off the screen", row, column);
    return cell;
}

static void add_row(Text *text, const Emulator *emulator, int row)
{
    int columns;
    vterm_get_size(emulator->vterm, NULL, &columns);
    for (int column = 0; column < columns;) {
        VTermScreenCell cell = emulator_cell(emulator, row, column);
        text_repeat(text, ' ', !cell.chars[0]);
        for (size_t i = 0; i < COUNT_OF(cell.chars) && cell.chars[i]; i++)
            utf8_add(text, cell.chars[i] < RUNE_INVALID ? cell.chars[i] : ' ');
        column += cell.width;
    }
    text_end_line(text);
}

const char *emulator_row(const Emulator *emulator, int row)
{
    Text text = {.arena = test_arena()};
    add_row(&text, emulator, row);
    return string_slice(text.arena, text_string(&text), text.length - 1);
}

const char *emulator_screen(const Emulator *emulator)
{
    Text text = {.arena = test_arena()};
    int rows;
    vterm_get_size(emulator->vterm, &rows, NULL);
    for (int row = 0; row < rows; row++)
        add_row(&text, emulator, row);
    return text_string(&text);
}

const char *emulator_keys(const Emulator *emulator, const char *keys)
{
    return emulator->korean ? encoded(keys, "EUC-KR").bytes : keys;
}

static void collect(const char *bytes, size_t length, void *text)
{
    text_add_bytes(text, bytes, length);
}

const char *emulator_keypad(const Emulator *emulator, const char *keys)
{
    static const char caps[] = "0123456789*+,-./\r="; /* in the order of VTermKey */
    Text sent = {.arena = test_arena()};
    vterm_output_set_callback(emulator->vterm, collect, &sent);
    for (; *keys; keys++) {
        const char *cap = strchr(caps, *keys);
        assert_that(cap, "the keypad has no \"%c\"", *keys);
        vterm_keyboard_key(emulator->vterm, (VTermKey)(VTERM_KEY_KP_0 + (cap - caps)),
                           VTERM_MOD_NONE);
    }
    vterm_output_set_callback(emulator->vterm, NULL, NULL);
    return text_string(&sent);
}
