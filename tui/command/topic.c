#include "tui/command/command.h"

#include "core/design/relation.h"
#include "core/machining/topics.h"
#include "core/weld/topics.h"

#include <string.h>

static const char *topic_word(const Command *command)
{
    return strchr(command->name, ' ') + 1;
}

static bool list_topics(Call *call, Error *error)
{
    static const Column columns[] = {{"topic"}, {"gives"}};
    Table *table = table_new(call->arena, columns, COUNT_OF(columns));
    Strings words = {0};
    for (const Command *command = topic_commands + 1; command->name; command++) {
        PUSH(call->arena, &words, topic_word(command));
        table_add(table, (Row){(int)words.count, .cells = (Cell[]){TEXT_CELL(LAST(&words)),
                                                                   TEXT_CELL(command->help)}});
    }
    if (!call->words.count) {
        session_table(call->session, table);
        return true;
    }
    const Word *first = call->words.items;
    const char *known = string_join(call->arena, &words, ", ");
    if (first->key)
        return FAIL_USAGE(error, "the topic comes first: one of %s", known);
    return FAIL_USAGE(error, "there is no topic \"%s\"; there are %s.%s", first->value, known,
                      string_hint(call->arena, first->value, &words));
}

static bool look_up(Call *call, Error *error)
{
    enum {
        COLUMNS = 79
    };
    Session *session = call->session;
    const Topic *topic = call->command->topic;
    const Reply *reply = topic_ask(call->arena, topic, call->job, call->arguments, error);
    if (!reply)
        return false;
    if (session->format != FORMAT_TEXT) {
        session_table(session, reply->table);
        EACH (const char *, remark, &reply->remarks)
            session_note(session, "%s", *remark);
        return true;
    }
    Strings lines = reply_lines(reply, COLUMNS);
    if (topic->caveat && reply->cards.count)
        PUSH(call->arena, &lines, topic->caveat);
    EACH (const char *, line, &lines)
        text_printf(&session->out, "%s\n", *line);
    return true;
}

#define LOOKUP(word, topic_, help)                                              \
    {                                                                           \
        "lookup " word, NULL, help, ON_SHOP, .run = look_up, .topic = &(topic_) \
    }

/* After the first, the topics, in the order of their menu. */
const Command topic_commands[] = {
    {"lookup", NULL, "Lists what can be looked up with no job.", .usage = "[TOPIC] [key=value...]",
     .run = list_topics},
    LOOKUP("groove", groove_topic, "The grooves that suit a thickness, drawn in section."),
    LOOKUP("fillet", fillet_topic, "The least and greatest leg and throat."),
    LOOKUP("filler", filler_topic, "The filler metal for a material."),
    LOOKUP("settings", settings_topic, "Current, voltage and speed to start from."),
    LOOKUP("bend", bend_topic, "Allowance, deduction, K-factor and least radius."),
    LOOKUP("position", position_topic, "The welding positions, with their AWS names."),
    LOOKUP("tolerance", tolerance_topic, "General tolerances for welded and machined work."),
    LOOKUP("heat-input", heat_input_topic, "Heat input and arc energy of a run."),
    LOOKUP("carbon-equivalent", carbon_topic, "CEV, CE, CET and Pcm from a steel's analysis."),
    LOOKUP("functional-features", functional_topic,
           "What a mold's features are for, and their usual sizes."),
    LOOKUP("atomic-features", atomic_topic, "The shapes that features are made of, drawn."),
    LOOKUP("threads", thread_topic, "Tap drill, clearance and counterbore of metric threads."),
    LOOKUP("fits", fit_topic, "The limits of a hole, from H6 to H11."),
    LOOKUP("constraints", constraint_topic, "What can be said of how a design's elements lie."),
    {0},
};
