#include "core/machining/topics.h"

#include "core/machining/figure.h"
#include "core/machining/specimen.h"

typedef struct {
    const char *type;
    int thread;
    Holds holds;
} TypeQuestion;

#define TYPE_FIELD                                            \
    FIELD(TypeQuestion, type, "type", "Feature", FIELD_TEXT), \
        .flags = POSITIONAL, .if_empty = "all",               \
        .help = "Its name, or a part of that; it is then drawn."

/* One that is named in full comes alone. */
static bool is_asked_for(const Reply *reply, const char *asked, int type, bool atomic)
{
    int named = asked ? choice_find(feature_types, string_lower(reply->arena, asked)) : -1;
    if (named >= 0 && type_is_atomic(named) == atomic)
        return type == named;
    return type_is_atomic(type) == atomic &&
           (!asked || string_holds_folded(feature_types[type].word, asked));
}

static void draw_type(Reply *reply, const TypeQuestion *question, int type)
{
    Sketch *sketch = NEW(reply->arena, Sketch);
    Nodes specimen = specimen_usual(reply->arena, type, question->holds, question->thread);
    sketch->arena = reply->arena;
    if (question->type && specimen_sketch(sketch, &specimen, NULL, reply->display))
        LAST(&reply->cards).figure = sketch;
}

/* "counterbore: diameter 11, bore 18, bore-depth 10.6, through". */
static const char *node_text(Arena *arena, const Node *node, Display display)
{
    Strings words = {0};
    if (node->sizes.thread)
        PUSH(arena, &words, thread_word(node->sizes.thread));
    for (const Parameter *parameter = node_type(node)->parameters; parameter->help; parameter++)
        if (node->sizes.of[parameter->dim] > 0)
            PUSH(arena, &words,
                 string_printf(
                     arena, "%s %s", dim_key(parameter->dim),
                     figure_shown(node->sizes.of[parameter->dim], dim_unit(parameter->dim), display)
                         .text));
    if (node->sizes.through && type_parameter(node->type, DIM_DEPTH))
        PUSH(arena, &words, "through");
    if (node->fit >= FIT_H6)
        PUSH(arena, &words, hole_fits[node->fit].word);
    if (node->finish > 0)
        PUSH(arena, &words, string_printf(arena, "Ra %s", figure(node->finish, 2).text));
    return string_printf(arena, "%s%s%s", feature_types[node->type].word, words.count ? ": " : "",
                         string_join(arena, &words, ", "));
}

/* Of all that it starts with, in a part that holds this. */
static const char *starters_text(const Reply *reply, int type, Holds holds, int thread,
                                 Display display)
{
    Strings texts = {0};
    Nodes specimen = specimen_usual(reply->arena, type, holds, thread);
    EACH (Node *const, node, &specimen)
        PUSH(reply->arena, &texts, node_text(reply->arena, *node, display));
    return string_join(reply->arena, &texts, " + ");
}

static const char *starter_types(Arena *arena, int type)
{
    Text text = {.arena = arena};
    const Starter *first = feature_type(type)->starters;
    for (const Starter *starter = first; starter->type; starter++)
        if (starter == first || !string_equal(starter->type, starter[-1].type))
            text_printf(&text, "%s%s",
                        starter == first ? ""
                        : starter->holds ? " or "
                                         : " + ",
                        starter->type);
    return text_string(&text);
}

static void add_functional(Reply *reply, const TypeQuestion *question, int type)
{
    bool in_stack = feature_type(type)->in_stack;
    Holds first = in_stack ? HOLDS_HEAD : HOLDS_END;
    Strings sizes = {0};
    for (Holds holds = first; holds <= HOLDS_END; holds++)
        PUSH(reply->arena, &sizes,
             string_printf(reply->arena, "%s%s%s", in_stack ? holdings[holds].word : "",
                           in_stack ? " in " : "",
                           starters_text(reply, type, holds, question->thread, (Display){0})));
    const Choice *choice = &feature_types[type];
    Cell cells[] = {TEXT_CELL(choice->word), TEXT_CELL(choice->help),
                    TEXT_CELL(starter_types(reply->arena, type)),
                    TEXT_CELL(string_join(reply->arena, &sizes, "; "))};
    reply_add(reply, cells,
              feature_type(type)->thread ? "lookup threads; depths are fitup's starting values"
                                         : "fitup's starting values",
              choice->word);
    reply_line(reply, NULL, choice->help);
    for (Holds holds = first; holds <= HOLDS_END; holds++)
        reply_line(reply, in_stack ? choice_label(&holdings[holds]) : "Starts as",
                   starters_text(reply, type, holds, question->thread, reply->display));
    draw_type(reply, question, type);
}

static void add_atomic(Reply *reply, const TypeQuestion *question, int type)
{
    Arena *arena = reply->arena;
    const FeatureType *declared = feature_type(type);
    const Choice *choice = &feature_types[type];
    Strings keys = {0};
    if (declared->thread || declared->outlined)
        PUSH(arena, &keys, declared->thread ? "thread" : "points");
    for (const Parameter *parameter = declared->parameters; parameter->help; parameter++)
        PUSH(arena, &keys, dim_key(parameter->dim));
    const char *category = categories[declared->category].word,
               *listed = string_join(arena, &keys, ", ");
    Cell cells[] = {TEXT_CELL(choice->word), TEXT_CELL(category), TEXT_CELL(listed),
                    TEXT_CELL(choice->help)};
    reply_add(reply, cells, "fitup's own",
              question->type ? choice->word
                             : string_printf(arena, "%-7s %-22s %s", category, choice->word,
                                             string_join(arena, &keys, " ")));
    if (!question->type)
        return;
    reply_line(reply, NULL, choice->help);
    for (const Parameter *parameter = declared->parameters; parameter->help; parameter++)
        reply_line(reply, NULL,
                   string_printf(arena, "%s: %s", dim_key(parameter->dim), parameter->help));
    draw_type(reply, question, type);
}

static bool list_types(Reply *reply, const TypeQuestion *question, bool atomic)
{
    for (int type = 0; feature_types[type].word; type++)
        if (is_asked_for(reply, question->type, type, atomic))
            (atomic ? add_atomic : add_functional)(reply, question, type);
    if (!reply->cards.count)
        reply_remark(reply, "No %s feature has such a name.", atomic ? "atomic" : "functional");
    return true;
}

static bool answer_functional(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    return list_types(reply, asked, false);
}

static bool answer_atomic(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    return list_types(reply, asked, true);
}

static const Field functional_fields[] = {
    {TYPE_FIELD},
    {FIELD(TypeQuestion, thread, "thread", "Thread", FIELD_CHOICE), .choices = threads,
     .help = "For those that take a bolt or a screw."},
    {FIELD(TypeQuestion, holds, "holds", "Holds", FIELD_CHOICE), .choices = holdings,
     .help = "Which of a bolt's or a pin's holes is drawn."},
};
static const Field atomic_fields[] = {{TYPE_FIELD}};

static const Column functional_columns[] = {{"name"}, {"purpose"}, {"atomic_features"}, {"sizes"}};
static const Column atomic_columns[] = {{"name"}, {"category"}, {"parameters"}, {"shape"}};

const Topic functional_topic = {
    TOPIC("Functional features", functional_fields, TypeQuestion, functional_columns,
          answer_functional),
    "Recesses for heads, clearances and fits are starting values: see the maker's."};
const Topic atomic_topic = {
    TOPIC("Atomic features", atomic_fields, TypeQuestion, atomic_columns, answer_atomic)};

typedef struct {
    const char *name;
} ThreadQuestion;

#define LENGTH(key)                     \
    {                                   \
        key, COLUMN_NUMBER, UNIT_LENGTH \
    }

static const Field thread_fields[] = {{FIELD(ThreadQuestion, name, "thread", "Thread", FIELD_TEXT),
                                       .flags = POSITIONAL, .if_empty = "all",
                                       .help = "Metric coarse, such as M8."}};
static const Column thread_columns[] = {
    {"thread"},          LENGTH("pitch"),       LENGTH("tap_drill"),
    LENGTH("clearance"), LENGTH("counterbore"), LENGTH("counterbore_depth")};

static void add_thread(Reply *reply, const Choice *choice)
{
    const Thread *thread = choice->detail;
    Display display = reply->display;
    Cell cells[] = {TEXT_CELL(choice->word),        NUMBER_CELL(thread->pitch),
                    NUMBER_CELL(thread->tap_drill), NUMBER_CELL(thread->clearance),
                    NUMBER_CELL(thread->head_bore), NUMBER_CELL(thread->head_depth)};
    reply_add(reply, cells,
              "makers' charts, not the standards; one source for the depths, M14's clearance and "
              "M3's counterbore",
              string_printf(reply->arena,
                            "%-3s x %-4s  tap drill %-6s clearance %-6s counterbore %s x %s",
                            choice->word, figure(thread->pitch, 2).text,
                            figure_shown(thread->tap_drill, UNIT_LENGTH, display).text,
                            figure_shown(thread->clearance, UNIT_LENGTH, display).text,
                            figure_shown(thread->head_bore, UNIT_LENGTH, display).text,
                            reply_amount(reply, thread->head_depth, UNIT_LENGTH)));
}

static bool answer_thread(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    const char *name = ((const ThreadQuestion *)asked)->name;
    name = name ? string_lower(reply->arena, name + (*name == 'm' || *name == 'M')) : "";
    for (const Choice *choice = threads + 1; choice->word; choice++)
        if (!*name || string_equal(choice->word + 1, name))
            add_thread(reply, choice);
    if (!reply->cards.count)
        reply_remark(reply, "No figure for that thread. Leave it empty to see all that there are.");
    return true;
}

const Topic thread_topic = {
    TOPIC("Threads", thread_fields, ThreadQuestion, thread_columns, answer_thread),
    "Clearance is medium; the counterbore is DIN style, for a socket head."};

typedef struct {
    Formula size;
} FitQuestion;

static const Field fit_fields[] = {{FIELD(FitQuestion, size, "size", "Size", FIELD_NUMBER),
                                    .flags = POSITIONAL, .unit = UNIT_LENGTH,
                                    .range = RANGE_POSITIVE, .if_empty = "any",
                                    .help = "The nominal diameter or width."}};
static const Column fit_columns[] = {LENGTH("size_over"),      LENGTH("size_to"),
                                     {"h6_um", COLUMN_NUMBER}, {"h7_um", COLUMN_NUMBER},
                                     {"h8_um", COLUMN_NUMBER}, {"h9_um", COLUMN_NUMBER},
                                     {"h11_um", COLUMN_NUMBER}};

/* In mm whatever the shop shows, since inches would round the limits away. */
static void add_fits(Reply *reply, double over, double to, Formula size)
{
    Cell cells[COUNT_OF(fit_columns)] = {NUMBER_CELL(over), NUMBER_CELL(to)};
    Text title = {.arena = reply->arena};
    text_printf(&title, "over %3.0f to %3.0f mm, + um:", over, to);
    for (HoleFit fit = FIT_H6; fit <= FIT_H11; fit++) {
        double width = cells[2 + fit - FIT_H6].number =
            round(1000 * grade_width(fit_grade(fit), to));
        text_printf(&title, "   %s %3.0f", hole_fits[fit].word, width);
    }
    reply_add(reply, cells, "charts of ISO 286; two sources up to 30 mm (H6 up to 18), one above",
              text_string(&title));
    for (HoleFit fit = FIT_H6; fit <= FIT_H11 && size.text; fit++)
        reply_line(
            reply, hole_fits[fit].word,
            string_printf(reply->arena, "%s to %s mm", figure_fixed(size.value, 3).text,
                          figure_fixed(size.value + grade_width(fit_grade(fit), to), 3).text));
}

static bool answer_fit(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    Formula size = ((const FitQuestion *)asked)->size;
    double over = 0;
    for (size_t i = 0; grade_size(i) > 0; over = grade_size(i++))
        if (!size.text || (size.value > over && size.value <= grade_size(i)))
            add_fits(reply, over, grade_size(i), size);
    if (!reply->cards.count)
        reply_remark(reply, "No figure over %.0f mm.", over);
    return true;
}

const Topic fit_topic = {TOPIC("Fits", fit_fields, FitQuestion, fit_columns, answer_fit),
                         "A hole may be this much over its nominal size, and never under it."};
