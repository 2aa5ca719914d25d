#include "core/weld/check.h"

#include "core/geom/clash.h"
#include "core/job/shop.h"
#include "core/weld/closure.h"
#include "core/weld/mark.h"
#include "core/weld/placement.h"
#include "core/weld/warnings.h"
#include "core/weld/welds.h"

/* Plates that touched once are looked for this far apart, in mm, to say how wide the gap is. */
#define WIDEST_GAP 1000

static Misfit touch_misfit(Arena *arena, const Link *link)
{
    /* Looked for that far off, a flange would be found at the other end of its own tray. */
    bool at_own_corner = link->onto == link->plate && !joint_is_butt(link->joint);
    Contact contact = link->contact.seams.count || at_own_corner
                          ? link->contact
                          : members_contact(arena, link->onto, link->plate,
                                            joint_contact_kind(link->joint), WIDEST_GAP);
    if (!contact.seams.count)
        return (Misfit){.gap = NAN};
    const Seam *seam = contact.seams.items;
    Vec3 at = seam->stations.items[0].at;
    return (Misfit){fabs(contact.gap - link->joint->gap.value), at, at};
}

static Misfit misfit_of(Arena *arena, const Link *link)
{
    return link->joint->fit == FIT_MEASURED ? link_misfit(link) : touch_misfit(arena, link);
}

/* "1 > 2 > 4": from `top`, or from the root where that is NULL, down to the member. */
static const char *chain_text(Arena *arena, const Member *top, const Member *member)
{
    enum {
        MOST_SHOWN = 40
    };
    const char *text = string_printf(arena, "%d", member_id(member));
    for (int shown = 1; member != top && member->parent; shown++) {
        member = member->parent;
        bool last = member == top || !member->parent;
        if (shown < MOST_SHOWN || last)
            text = string_printf(arena, "%d > %s%s", member_id(member),
                                 shown > MOST_SHOWN ? "... > " : "", text);
    }
    return text;
}

typedef struct {
    const char *own, *through_joint;
} Chains;

static Chains chains_of(Arena *arena, const Link *link)
{
    const Member *top = common_ancestor(link->onto, link->plate);
    return (Chains){chain_text(arena, top, link->plate),
                    string_printf(arena, "%s > %d", chain_text(arena, top, link->onto),
                                  member_id(link->plate))};
}

Table *loop_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"plate_a", COLUMN_NUMBER, .heading = "a"},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b"},
                                     {"gap", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"tolerance", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"chain_a"},
                                     {"chain_b"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const Link, link, &assembly_of(job)->links) {
        if (link->places)
            continue;
        Chains chains = chains_of(arena, link);
        Cell cells[] = {NUMBER_CELL(link_a(link)),
                        NUMBER_CELL(link_b(link)),
                        NUMBER_CELL(misfit_of(arena, link).gap),
                        NUMBER_CELL(link->tolerance),
                        TEXT_CELL(chains.own),
                        TEXT_CELL(chains.through_joint)};
        table_add(table, (Row){link->joint->record.id, {link_a(link), link_b(link)}, cells});
    }
    return table;
}

typedef struct {
    Arena *arena;
    const Job *job;
    const Assembly *assembly;
    Table *table;
} Check;

typedef struct {
    const char *kind;
    const Member *a, *b; /* b may be NULL */
    double gap, tolerance;
    const char *message;
    bool only_warns;
} Fault;

static void report(const Check *check, Fault fault)
{
    int a = member_id(fault.a), b = fault.b ? member_id(fault.b) : 0;
    Row row = {.id = (int)check->table->rows.count + 1,
               .parts = {b ? MIN(a, b) : a, b ? MAX(a, b) : 0}};
    Cell cells[] = {TEXT_CELL(fault.kind),
                    NUMBER_CELL(row.parts[0]),
                    NUMBER_CELL(b ? (double)row.parts[1] : NAN),
                    NUMBER_CELL(fault.gap),
                    NUMBER_CELL(fault.tolerance),
                    TEXT_CELL(fault.only_warns ? "warning" : "fault"),
                    TEXT_CELL(fault.message)};
    row.cells = cells;
    table_add(check->table, row);
}

static const char *length_text(const Check *check, double length)
{
    return string_copy(
        check->arena,
        figure_with_unit(length, UNIT_LENGTH, shop_settings(check->job)->display).text);
}

static const char *point_text(const Check *check, Vec3 at)
{
    Display display = shop_settings(check->job)->display;
    return string_printf(check->arena, "%s,%s,%s", figure_shown(at.x, UNIT_LENGTH, display).text,
                         figure_shown(at.y, UNIT_LENGTH, display).text,
                         figure_shown(at.z, UNIT_LENGTH, display).text);
}

static const char *name_of(const Check *check, const Member *member)
{
    return plate_label(check->arena, check->job, member_id(member));
}

static bool check_loop(const Check *check, const Link *link)
{
    Misfit misfit = misfit_of(check->arena, link);
    if (isnan(misfit.gap) || misfit.gap <= link->tolerance + SAME_POINT)
        return true;
    Chains chains = chains_of(check->arena, link);
    Text text = {.arena = check->arena};
    text_printf(&text, "Gap of %s at joint %s; %s is allowed. ", length_text(check, misfit.gap),
                joint_pair(check->arena, link->joint), length_text(check, link->tolerance));
    if (link->joint->fit == FIT_MEASURED)
        text_printf(&text, "Chain %s puts a corner of %s at %s; chain %s puts it at %s.",
                    chains.own, name_of(check, link->plate), point_text(check, misfit.by_plate),
                    chains.through_joint, point_text(check, misfit.by_onto));
    else
        text_printf(&text, "Chains %s and %s do not meet at %s.", chains.own, chains.through_joint,
                    point_text(check, misfit.by_onto));
    report(check, (Fault){"gap", link->onto, link->plate, misfit.gap, link->tolerance,
                          text_string(&text)});
    return false;
}

static void check_link(const Check *check, const Link *link)
{
    if (!link->places && !check_loop(check, link))
        return;
    const char *kind = NULL, *fault = NULL;
    if (!link->contact.seams.count)
        kind = "apart", fault = "its plates do not touch";
    else if (link->contact.kind != joint_contact_kind(link->joint))
        kind = "wrong-type", fault = "its plates do not meet as its type says";
    else if (link->groove && !link->welds.count)
        kind = "no-weld", fault = "its groove has no weld line on the chosen side or stretch";
    if (fault)
        report(check, (Fault){kind, link->onto, link->plate, NAN, NAN,
                              string_printf(
                                  check->arena, "Joint %s: %s.",
                                  job_label(check->arena, check->job, &joint_schema, link->joint),
                                  fault)});
}

static void check_pair(const Check *check, const Member *a, const Member *b)
{
    Clash clash = clash_find(member_solid(check->job, a), member_solid(check->job, b));
    if (clash.depth <= (member_is_flat(a) && member_is_flat(b) ? 0 : MESH_SLACK))
        return;
    const Link *link = members_link(a, b);
    double allowed = link ? link->tolerance : check->assembly->tolerance;
    /* A sheet thinner than the tolerance must not pass right through another unseen. */
    if (clash.depth > lesser(allowed, lesser(a->piece.height, b->piece.height) / 2) + SAME_POINT)
        report(check,
               (Fault){
                   "clash", a, b, -clash.depth, allowed,
                   string_printf(check->arena, "Plates %s and %s run into each other by %s, at %s.",
                                 name_of(check, a), name_of(check, b),
                                 length_text(check, clash.depth), point_text(check, clash.at))});
}

static void check_own_legs(const Check *check, const Member *member)
{
    double allowed = check->assembly->tolerance;
    Vec3 at;
    if (!member->original && closure_clashes(check->arena, check->job, member, allowed, &at))
        report(check, (Fault){"clash", member, NULL, NAN, allowed,
                              string_printf(check->arena, "Plate %s is bent into itself, at %s.",
                                            name_of(check, member), point_text(check, at))});
}

static void check_clashes(const Check *check)
{
    const Member *members = check->assembly->members.items;
    const BoxTree *tree = assembly_boxtree(check->arena, check->assembly);
    Indexes near = {0};
    EACH (const Member, member, &check->assembly->members) {
        check_own_legs(check, member);
        boxtree_near(check->arena, tree, member_bounds(member), &near);
        EACH (const size_t, index, &near)
            if (&members[*index] > member)
                check_pair(check, member, &members[*index]);
    }
}

/* Marks all that joints tie to `start`, and returns how many that is. */
static size_t reach_from(const Check *check, const Member *start, bool *reached)
{
    LIST(const Member *) group = {0};
    PUSH(check->arena, &group, start);
    reached[start - check->assembly->members.items] = true;
    for (size_t i = 0; i < group.count; i++) {
        const Member *member = group.items[i];
        EACH (Link *const, link, &member->links) {
            const Member *other = link_other(*link, member);
            if (!reached[other - check->assembly->members.items])
                PUSH(check->arena, &group, other);
            reached[other - check->assembly->members.items] = true;
        }
    }
    return group.count;
}

static void check_loose(const Check *check)
{
    bool *reached = NEW_ARRAY(check->arena, bool, check->assembly->members.count);
    const Member *main_group = NULL;
    for (size_t i = 0; i < check->assembly->members.count && check->assembly->members.count > 1;
         i++) {
        const Member *member = &check->assembly->members.items[i];
        size_t size = reached[i] ? 0 : reach_from(check, member, reached);
        const char *message = NULL;
        if (size == 1)
            message = string_printf(check->arena, "Plate %s is joined to nothing.",
                                    name_of(check, member));
        else if (size && main_group)
            message = string_printf(
                check->arena,
                "Plate %s and the %zu joined to it have no joint with %s and the rest.",
                name_of(check, member), size - 1, name_of(check, main_group));
        else if (size)
            main_group = member;
        if (message)
            report(check, (Fault){"loose", member, NULL, NAN, NAN, message});
    }
}

Table *check_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"kind"},
                                     {"plate_a", COLUMN_NUMBER, .heading = "a"},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b"},
                                     {"gap", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"tolerance", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"severity", .detail = true},
                                     {"message"}};
    Check check = {arena, job, assembly_of(job), table_new(arena, columns, COUNT_OF(columns))};
    EACH (const Link, link, &check.assembly->links)
        check_link(&check, link);
    check_clashes(&check);
    check_loose(&check);
    Warnings warnings = warnings_find(arena, job);
    marks_warn(arena, job, &warnings);
    EACH (const Warning, warning, &warnings)
        report(&check,
               (Fault){warning->kind, warning->member, warning->link ? warning->link->onto : NULL,
                       NAN, NAN, warning->message, true});
    return check.table;
}
