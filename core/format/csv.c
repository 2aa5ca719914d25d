#include "core/format/csv.h"

#include "core/base/units.h"

#include <string.h>

/* How far down the header may stand. */
enum {
    MOST_TITLE_ROWS = 50,
    LONGEST_HEADING = 200
};

typedef struct {
    Arena *arena;
    const char *at;
    char separator;
    int line, next_line; /* where the last row began, and where the next will */
    Strings cells;       /* of the last row */
} Splitter;

static const char *past_padding(const Splitter *splitter, const char *at)
{
    return at + strspn(at, splitter->separator == '\t' ? " " : " \t");
}

static bool ends_cell(const Splitter *splitter, char byte)
{
    return !byte || byte == '\n' || byte == splitter->separator;
}

static bool take_quoted(Splitter *splitter, Text *cell, Error *error)
{
    const char *at = splitter->at + 1;
    for (; *at != '"' || at[1] == '"'; at += 1 + (*at == '"')) {
        if (!*at)
            return FAIL(error, "line %d: a quote opens and is never closed", splitter->line);
        splitter->next_line += *at == '\n';
        text_add_bytes(cell, *at == '\n' ? " " : at, 1);
    }
    splitter->at = past_padding(splitter, at + 1);
    return ends_cell(splitter, *splitter->at) ||
           FAIL(error, "line %d: a cell goes on after its closing quote", splitter->line);
}

static bool take_cell(Splitter *splitter, Error *error)
{
    Text cell = {.arena = splitter->arena};
    const char *start = splitter->at = past_padding(splitter, splitter->at);
    if (*start == '"' && !take_quoted(splitter, &cell, error))
        return false;
    while (!ends_cell(splitter, *splitter->at))
        splitter->at++;
    if (*start != '"' && splitter->at > start)
        text_add_bytes(&cell, start, (size_t)(splitter->at - start));
    const char *text = cell.length ? string_trim(splitter->arena, text_string(&cell)) : "";
    /* The apostrophe that keeps a spreadsheet from running a cell as a formula. */
    text += text[0] == '\'' && text[1] && strchr("=+-@", text[1]);
    PUSH(splitter->arena, &splitter->cells, text);
    return splitter->cells.count <= CSV_MOST_CELLS ||
           FAIL(error, "line %d: a row may have %d cells at most", splitter->line, CSV_MOST_CELLS);
}

static bool take_row(Splitter *splitter, Error *error)
{
    splitter->cells.count = 0;
    splitter->line = splitter->next_line++;
    for (;; splitter->at++) {
        if (!take_cell(splitter, error))
            return false;
        if (*splitter->at != splitter->separator)
            break;
    }
    splitter->at += *splitter->at == '\n';
    return true;
}

const char *csv_plain_heading(Arena *arena, const char *heading)
{
    Text plain = {.arena = arena};
    if (strnlen(heading, LONGEST_HEADING) == LONGEST_HEADING)
        return "";
    for (const char *at = heading; *at;) {
        static const char between[] = " \t_-.,:/*#()[]";
        size_t length = strcspn(at, between);
        text_repeat(&plain, ' ', plain.length && length);
        text_add_bytes(&plain, at, length);
        at += length + strspn(at + length, between);
    }
    return string_lower(arena, text_string(&plain));
}

/* What follows one of the names in a plain heading; NULL if it starts with none. */
static const char *after_name(const char *heading, const char *names)
{
    const char *best = NULL;
    while (names && *names) {
        size_t length = strcspn(names, "|");
        if (strncmp(heading, names, length) == 0 && (!heading[length] || heading[length] == ' ') &&
            (!best || heading + length > best))
            best = heading + length;
        names += length + (names[length] == '|');
    }
    return best ? best + (*best == ' ') : NULL;
}

/* How well a heading fits a column, from 0 for not at all. */
static int fit_of(const CsvColumn *column, const char *heading, const char **unit)
{
    const char *by_key = after_name(heading, column->key);
    const char *by_alias = after_name(heading, column->aliases);
    *unit = by_alias && (!by_key || by_alias > by_key) ? by_alias : by_key;
    if (!*unit || (**unit && !column->numeric))
        return 0;
    *unit += string_starts(*unit, "in ") ? 3 : 0;
    /* "length mm" is as good as "length", but "length tolerance" is a last resort. */
    bool measured = !**unit || csv_unit_size(*unit) > 0;
    return measured ? 2 + (by_key != NULL) : 1;
}

/* "gap from" is no last resort for a gap, where there is a column of that name. */
static bool is_spoken_for(const CsvTable *table, const char *heading)
{
    const char *unit;
    for (size_t i = 0; i < table->column_count; i++)
        if (fit_of(&table->columns[i], heading, &unit) > 1)
            return true;
    return false;
}

typedef struct {
    Splitter splitter; /* just past it */
    Strings cells;
    size_t *places; /* for each column, counted from 1; 0 if it is not there */
    const char **units;
    size_t found; /* of the required columns */
    size_t known; /* of all */
    const CsvColumn *doubled;
} Header;

static Header match_header(const CsvTable *table, const Splitter *splitter)
{
    Arena *arena = table->arena;
    Header header = {*splitter, .places = NEW_ARRAY(arena, size_t, table->column_count),
                     .units = NEW_ARRAY(arena, const char *, table->column_count)};
    Strings headings = {0};
    EACH (const char *, cell, &splitter->cells) {
        PUSH(arena, &header.cells, *cell);
        PUSH(arena, &headings, **cell ? csv_plain_heading(arena, *cell) : "");
    }
    for (size_t i = 0; i < table->column_count; i++) {
        int best = 0;
        bool tied = false;
        header.units[i] = "";
        for (size_t k = 0; k < headings.count; k++) {
            const char *unit;
            int fit = fit_of(&table->columns[i], headings.items[k], &unit);
            fit = fit == 1 && is_spoken_for(table, headings.items[k]) ? 0 : fit;
            tied = fit > best ? false : tied || (fit && fit == best);
            if (fit > best) {
                best = fit;
                header.places[i] = k + 1;
                header.units[i] = unit;
            }
        }
        header.found += best && table->columns[i].required;
        header.known += best > 0;
        header.doubled = tied ? &table->columns[i] : header.doubled;
    }
    return header;
}

/* The separator is the one under which some row has the most of the wanted headings. */
static Header find_header(const CsvTable *table, const char *text)
{
    Header best = {0};
    for (const char *separator = ",;\t|"; *separator; separator++) {
        Splitter splitter = {table->arena, text, *separator, .next_line = 1};
        for (int row = 0; row < MOST_TITLE_ROWS && *splitter.at; row++) {
            Splitter before = splitter;
            Error ignored;
            /* A title may hold any quotes, and is then passed over as one line. */
            if (!take_row(&splitter, &ignored)) {
                splitter.at = before.at + strcspn(before.at, "\n");
                splitter.at += *splitter.at == '\n';
                splitter.next_line = before.next_line + 1;
                continue;
            }
            Header header = match_header(table, &splitter);
            bool as_good = header.found && header.found == best.found;
            best =
                header.found > best.found || (as_good && header.known > best.known) ? header : best;
        }
    }
    return best;
}

static bool check_header(const CsvTable *table, const Header *header, Error *error)
{
    Strings missing = {0};
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i].required && (!header->found || !header->places[i]))
            PUSH(table->arena, &missing, table->columns[i].key);
    const char *names = string_join(table->arena, &missing, ", ");
    if (!header->found)
        return FAIL(error, "line 1: there is no header with the columns %s", names);
    if (missing.count)
        return FAIL(error, "line %d: the header lacks the column%s %s", header->splitter.line,
                    plural(missing.count), names);
    return !header->doubled || FAIL(error, "line %d: two columns could be the %s",
                                    header->splitter.line, header->doubled->key);
}

static size_t filled_width(const Strings *cells)
{
    size_t width = cells->count;
    while (width && !*cells->items[width - 1])
        width--;
    return width;
}

static bool holds_data(const Strings *cells, const Header *header)
{
    size_t width = filled_width(cells), same = 0;
    while (same < MIN(width, header->cells.count) &&
           string_equal_folded(cells->items[same], header->cells.items[same]))
        same++;
    bool comment = width == 1 && cells->items[0][0] == '#';
    return width && !comment && !(same == width && width == filled_width(&header->cells));
}

bool csv_says_total(Arena *arena, const char *cell)
{
    static const char *const words[] = {"total", "totals", "subtotal", "grand total", "sum",
                                        "summe", "gesamt", "합계",     "소계"};
    const char *name = string_slice(arena, cell, strcspn(cell, ":"));
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (string_equal_folded(name, words[i]))
            return true;
    return false;
}

static const char *first_filled(const Strings *cells)
{
    EACH (const char *const, cell, cells)
        if (**cell)
            return *cell;
    return "";
}

static bool add_row(CsvTable *table, const Header *header, const Splitter *splitter, Error *error)
{
    const Strings *cells = &splitter->cells;
    size_t width = filled_width(&header->cells);
    if (filled_width(cells) > width)
        return FAIL(error, "line %d: it has %zu cells, but the header has %zu%s", splitter->line,
                    filled_width(cells), width,
                    table->separator == ',' ? "; a cell with a comma in it needs quotes" : "");
    if (cells->count < width && splitter->at[-1] != '\n')
        return FAIL(error, "line %d: the file seems cut off; its last row has %zu of %zu cells",
                    splitter->line, cells->count, width);
    if (table->rows.count == CSV_MOST_ROWS)
        return FAIL(error, "line %d: a table may have %d rows at most", splitter->line,
                    CSV_MOST_ROWS);
    CsvRow row = {splitter->line, NEW_ARRAY(table->arena, const char *, table->column_count),
                  csv_says_total(table->arena, first_filled(cells))};
    for (size_t i = 0; i < table->column_count; i++) {
        size_t place = header->places[i];
        row.cells[i] = place && place <= cells->count ? cells->items[place - 1] : "";
    }
    PUSH(table->arena, &table->rows, row);
    return true;
}

static void list_unused(CsvTable *table, const Header *header)
{
    for (size_t k = 0; k < header->cells.count; k++) {
        bool used = !*header->cells.items[k];
        for (size_t i = 0; i < table->column_count; i++)
            used |= header->places[i] == k + 1;
        if (!used)
            PUSH(table->arena, &table->unused, header->cells.items[k]);
    }
}

bool csv_read(Arena *arena, const char *text, const CsvColumn *columns, size_t column_count,
              CsvTable *table, Error *error)
{
    *table = (CsvTable){arena, columns, column_count};
    Header header = find_header(table, text);
    table->header_line = header.splitter.line;
    if (!check_header(table, &header, error) || !header.found)
        return false;
    Splitter splitter = header.splitter;
    table->separator = splitter.separator;
    table->units = header.units;
    list_unused(table, &header);
    while (*splitter.at)
        if (!take_row(&splitter, error) ||
            (holds_data(&splitter.cells, &header) && !add_row(table, &header, &splitter, error)))
            return false;
    return true;
}

double csv_unit_size(const char *name)
{
    static const struct {
        const char *names;
        double size;
    } units[] = {
        {"mm|millimeter|millimeters|millimetre|millimetres", 1},
        {"cm|centimeter|centimeters|centimetre|centimetres", 10},
        {"m|meter|meters|metre|metres", 1000},
        {"in|inch|inches|\"", MM_PER_INCH},
        {"ft|foot|feet", 12 * MM_PER_INCH},
    };
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (string_equal(after_name(name, units[i].names), ""))
            return units[i].size;
    return 0;
}
