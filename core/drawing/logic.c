#include "core/drawing/logic.h"

#include <stdlib.h>

#define FADING 1.05
#define TOO_ACTIVE 1e100

enum {
    SPELL = 200000
};

/* Its first two literals are watched: while neither is false, it need not be looked at. */
typedef struct {
    Literal *literals;
    size_t count;
} Clause;

typedef LIST(Clause *) Clauses;

typedef struct {
    int value; /* 1, -1, or 0 while it is open */
    bool last, seen;
    size_t level;
    const Clause *reason;
    double activity;
    Clauses watchers[2]; /* of its denial, and of itself */
} Variable;

struct Logic {
    Arena *arena;
    LIST(Variable) variables;
    size_t choices, followed, steps;
    size_t next_wish, next_open; /* none before these is open */
    Literals trail, clause;
    LIST(size_t) levels; /* where each decision stands on the trail */
    double bump;
    bool impossible;
};

static Variable *variable_of(const Logic *logic, Literal literal)
{
    return &logic->variables.items[abs(literal) - 1];
}

static int value_of(const Logic *logic, Literal literal)
{
    int value = variable_of(logic, literal)->value;
    return literal > 0 ? value : -value;
}

bool logic_holds(const Logic *logic, Literal literal)
{
    return value_of(logic, literal) > 0;
}

size_t logic_steps(const Logic *logic)
{
    return logic->steps;
}

Literal logic_variable(Logic *logic)
{
    PUSH(logic->arena, &logic->variables, (Variable){0});
    return (Literal)logic->variables.count;
}

Logic *logic_new(Arena *arena, size_t choices)
{
    Logic *logic = NEW(arena, Logic);
    *logic = (Logic){arena, .choices = choices, .bump = 1};
    while (logic->variables.count < choices)
        logic_variable(logic);
    return logic;
}

static void assign(Logic *logic, Literal literal, const Clause *reason)
{
    Variable *variable = variable_of(logic, literal);
    variable->value = literal > 0 ? 1 : -1;
    variable->last = literal > 0;
    variable->level = logic->levels.count;
    variable->reason = reason;
    PUSH(logic->arena, &logic->trail, literal);
}

static void back_to(Logic *logic, size_t level)
{
    if (level >= logic->levels.count)
        return;
    while (logic->trail.count > logic->levels.items[level])
        variable_of(logic, logic->trail.items[--logic->trail.count])->value = 0;
    logic->levels.count = level;
    logic->followed = logic->trail.count;
    logic->next_wish = logic->next_open = 0;
}

void logic_restart(Logic *logic)
{
    back_to(logic, 0);
}

static void watch(Logic *logic, Clause *clause, Literal literal)
{
    PUSH(logic->arena, &variable_of(logic, literal)->watchers[literal > 0], clause);
}

/* Keeps the clause that is being built, which has two literals or more. */
static const Clause *keep_clause(Logic *logic)
{
    Clause *clause = NEW(logic->arena, Clause);
    *clause = (Clause){
        arena_clone(logic->arena, logic->clause.items, logic->clause.count * sizeof(Literal)),
        logic->clause.count};
    watch(logic, clause, clause->literals[0]);
    watch(logic, clause, clause->literals[1]);
    return clause;
}

void logic_require(Logic *logic, const Literal *literals, size_t count)
{
    back_to(logic, 0);
    logic->clause.count = 0;
    for (size_t i = 0; i < count; i++) {
        bool repeated = false;
        if (logic_holds(logic, literals[i]))
            return;
        for (size_t k = 0; k < MIN(logic->clause.count, 2); k++)
            repeated |= logic->clause.items[k] == literals[i];
        if (!repeated && !value_of(logic, literals[i]))
            PUSH(logic->arena, &logic->clause, literals[i]);
    }
    if (logic->clause.count > 1)
        keep_clause(logic);
    else if (logic->clause.count)
        assign(logic, logic->clause.items[0], NULL);
    else
        logic->impossible = true;
}

/* For a watched literal that has become false. If no other can be watched, it is left second. */
static bool watch_another(Logic *logic, Clause *clause, Literal failed)
{
    Literal *literals = clause->literals;
    if (literals[0] == failed)
        literals[0] = literals[1], literals[1] = failed;
    if (logic_holds(logic, literals[0]))
        return false;
    for (size_t i = 2; i < clause->count; i++)
        if (value_of(logic, literals[i]) >= 0 && literals[i] != literals[0]) {
            literals[1] = literals[i], literals[i] = failed;
            watch(logic, clause, literals[1]);
            return true;
        }
    return false;
}

/* Assigns all that follows. Gives a clause that cannot hold, or NULL. */
static const Clause *follow(Logic *logic)
{
    const Clause *conflict = NULL;
    while (!conflict && logic->followed < logic->trail.count) {
        Literal failed = -logic->trail.items[logic->followed++];
        Clauses *watchers = &variable_of(logic, failed)->watchers[failed > 0];
        size_t kept = 0;
        logic->steps += watchers->count;
        for (size_t i = 0; i < watchers->count; i++) {
            Clause *clause = watchers->items[i];
            if (!conflict && watch_another(logic, clause, failed))
                continue;
            watchers->items[kept++] = clause;
            if (!conflict && value_of(logic, clause->literals[0]) < 0)
                conflict = clause;
            else if (!conflict && !value_of(logic, clause->literals[0]))
                assign(logic, clause->literals[0], clause);
        }
        watchers->count = kept;
    }
    return conflict;
}

/* Notes a clause's literals as causes. Gives how many new ones are of the last decision. */
static size_t blame(Logic *logic, const Clause *clause, Literal implied)
{
    size_t recent = 0;
    logic->steps += clause->count;
    for (size_t i = 0; i < clause->count; i++) {
        Variable *variable = variable_of(logic, clause->literals[i]);
        if (clause->literals[i] == implied || variable->seen || !variable->level)
            continue;
        variable->seen = true;
        variable->activity += logic->bump;
        if (variable->level == logic->levels.count)
            recent++;
        else
            PUSH(logic->arena, &logic->clause, clause->literals[i]);
    }
    return recent;
}

/* Goes back along the trail until one cause is left of the last decision's, and denies that. */
static void learn(Logic *logic, const Clause *conflict)
{
    Literal cause = 0;
    size_t at = logic->trail.count, level = 0;
    logic->clause.count = 0;
    PUSH(logic->arena, &logic->clause, 0);
    for (size_t open = blame(logic, conflict, 0); open;
         open += blame(logic, variable_of(logic, cause)->reason, cause)) {
        do
            cause = logic->trail.items[--at];
        while (!variable_of(logic, cause)->seen);
        variable_of(logic, cause)->seen = false;
        if (!--open)
            break;
    }
    Literal *literals = logic->clause.items;
    literals[0] = -cause;
    for (size_t i = 1; i < logic->clause.count; i++) {
        Literal literal = literals[i];
        variable_of(logic, literal)->seen = false;
        if (variable_of(logic, literal)->level > level) {
            level = variable_of(logic, literal)->level;
            literals[i] = literals[1], literals[1] = literal;
        }
    }
    back_to(logic, level);
    assign(logic, -cause, level ? keep_clause(logic) : NULL);
}

static void fade(Logic *logic)
{
    logic->bump *= FADING;
    if (logic->bump < TOO_ACTIVE)
        return;
    EACH (Variable, variable, &logic->variables)
        variable->activity /= TOO_ACTIVE;
    logic->bump /= TOO_ACTIVE;
}

/* A wish, or else the choice that was in the most conflicts of late, or else any; 0 for none. */
static Literal decide(Logic *logic, const Literals *wishes)
{
    const Variable *variables = logic->variables.items;
    for (; logic->next_wish < wishes->count; logic->next_wish++, logic->steps++)
        if (!value_of(logic, wishes->items[logic->next_wish]))
            return wishes->items[logic->next_wish];
    while (logic->next_open < logic->variables.count && variables[logic->next_open].value)
        logic->next_open++;
    size_t best = logic->next_open;
    if (best == logic->variables.count)
        return 0;
    for (size_t i = best; i < logic->choices; i++, logic->steps += i % 4 == 0)
        if (!variables[i].value && variables[i].activity > variables[best].activity)
            best = i;
    return variables[best].last ? (Literal)best + 1 : -(Literal)best - 1;
}

LogicVerdict logic_solve(Logic *logic, const Literals *wishes)
{
    for (size_t until = logic->steps + SPELL; !logic->impossible;) {
        const Clause *conflict = follow(logic);
        if (conflict && !logic->levels.count) {
            logic->impossible = true;
        } else if (conflict) {
            learn(logic, conflict);
            fade(logic);
        } else if (logic->steps > until) {
            return LOGIC_UNDECIDED;
        } else {
            Literal literal = decide(logic, wishes);
            if (!literal)
                return LOGIC_SOLVED;
            PUSH(logic->arena, &logic->levels, logic->trail.count);
            assign(logic, literal, NULL);
        }
    }
    return LOGIC_IMPOSSIBLE;
}
