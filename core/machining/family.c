#include "core/machining/family.h"

#include "core/job/edit.h"
#include "core/machining/override.h"

#include <stdlib.h>

typedef struct {
    Job *job;
    int line;
    Error *error;
} Editing;

bool family_check_entered(const Job *job, const Feature *feature, const char *deed, Error *error)
{
    const Feature *maker = feature_maker(job, feature);
    return maker == feature || FAIL(error, "feature %s is what %s is made of; %s that instead",
                                    feature_label(job->arena, job, feature->record.id),
                                    feature_label(job->arena, job, maker->record.id), deed);
}

/* The ids of the atomic features that it has made, by their number from 0. */
static void find_starters(const Job *job, int owner, int ids[MOST_STARTERS])
{
    const Shelf *features = job_shelf(job, &feature_schema);
    EACH_RECORD (const Feature, feature, features) {
        long nth = feature->starter.text ? strtol(feature->starter.text, NULL, 10) : 0;
        if (nth >= 1 && nth <= MOST_STARTERS && feature_maker(job, feature)->record.id == owner)
            ids[nth - 1] = feature->record.id;
    }
}

/* What sat on it or followed it is handed to its owner. */
static void drop_starter(Job *job, int id, int owner)
{
    const Shelf *features = job_shelf(job, &feature_schema);
    EACH_RECORD (Feature, feature, features) {
        feature->record.changed |= feature->parent == id || feature->follows == id;
        feature->parent = feature->parent == id ? owner : feature->parent;
        feature->follows = feature->follows == id ? owner : feature->follows;
    }
    edit_delete(job, (Handle){&feature_schema, id});
}

/* It takes the id and the name of an old one, so that what sits on that stays. */
static const Feature *make_starter(const Editing *editing, const Feature *old, Words words)
{
    Job *job = editing->job;
    if (old) {
        PUSH(job->arena, &words, (Word){"id", string_printf(job->arena, "%d", old->record.id)});
        PUSH(job->arena, &words, (Word){"name", old->name ? old->name : ""});
        job_remove(job, &feature_schema, old->record.id);
    }
    return edit_add(job, &feature_schema, &words, editing->line, editing->error);
}

static bool furnish(const Editing *editing, const Feature *feature,
                    const int old_ids[MOST_STARTERS])
{
    Job *job = editing->job;
    const Feature *previous = feature;
    for (int nth = 1; nth <= MOST_STARTERS; nth++) {
        const Starter *starter = type_starter(feature->type, feature->holds, nth);
        const Feature *old = feature_at(job, old_ids[nth - 1]);
        if (!starter && old)
            drop_starter(job, old->record.id, feature->record.id);
        if (!starter)
            continue;
        int parent = (starter->on_previous ? previous : feature)->record.id;
        Words words = {0};
        PUSH(job->arena, &words, (Word){"type", starter->type});
        PUSH(job->arena, &words, word_for_id(job->arena, "parent", parent));
        PUSH(job->arena, &words, (Word){"starter", string_printf(job->arena, "%d", nth)});
        bool stays = old && old->parent == parent &&
                     string_equal(feature_types[old->type].word, starter->type);
        previous = stays ? old : make_starter(editing, old, words);
        if (!previous)
            return false;
    }
    return true;
}

const Feature *family_add(Job *job, const Words *words, int line, Error *error)
{
    const Feature *feature = edit_add(job, &feature_schema, words, line, error);
    return feature && (feature->bare ||
                       furnish(&(Editing){job, line, error}, feature, (int[MOST_STARTERS]){0}))
               ? feature
               : NULL;
}

/* A planner's overrides go with their features. */
static bool bring_along(const Editing *editing, const Feature *top)
{
    Job *job = editing->job;
    const Shelf *features = job_shelf(job, &feature_schema),
                *overrides = job_shelf(job, &override_schema);
    Word part = word_for_id(job->arena, "part", top->part);
    EACH_RECORD (Feature, feature, features) {
        if (feature_is_under(job, feature->record.id, top->record.id)) {
            feature->part = top->part;
            feature->record.changed = true;
        }
    }
    EACH_RECORD (const Override, override, overrides)
        if (feature_is_under(job, override->feature, top->record.id) &&
            !edit_change(job, &override_schema, override->record.id, &(Words){&part, 1},
                         editing->line, editing->error))
            return false;
    return true;
}

static bool check_no_cycle(const Job *job, const Feature *feature, Error *error)
{
    int id = feature->record.id;
    if (feature->follows == id)
        return FAIL_AT(error, "follows", "follows: that makes a cycle: it cannot follow itself");
    if (feature->parent == id)
        return FAIL_AT(error, "parent", "parent: that makes a cycle: it cannot sit on itself");
    return !feature_is_under(job, feature->parent, id) ||
           FAIL_AT(error, "parent", "parent: that makes a cycle, since %s sits on %s",
                   feature_label(job->arena, job, feature->parent),
                   feature_label(job->arena, job, id));
}

/* Of parent, part and side, those that were not given give way to those that were. */
static void settle_place(const Job *job, Feature *feature, const Words *words)
{
    const Feature *parent = feature_at(job, feature->parent);
    if (parent && !words_value(words, "part"))
        feature->part = parent->part;
    else if (parent && parent->part != feature->part && !words_value(words, "parent"))
        feature->parent = 0;
    if (feature->side == ON_BOTTOM_SIDE && !parent_is_stock(job, feature->parent) &&
        !words_value(words, "side"))
        feature->side = ON_TOP_SIDE;
}

const Feature *family_change(Job *job, int id, const Words *words, int line, Error *error)
{
    Editing editing = {job, line, error};
    const Feature *before = feature_at(job, id);
    int starters[MOST_STARTERS] = {0};
    if (!edit_change(job, &feature_schema, id, words, line, error))
        return NULL;
    Feature *feature = feature_at(job, id);
    if (!check_no_cycle(job, feature, error))
        return NULL;
    settle_place(job, feature, words);
    if (feature->parent != before->parent && !family_check_entered(job, before, "move", error))
        return NULL;
    if (!type_is_atomic(feature->type) && !family_check_entered(job, before, "change", error))
        return NULL;
    if (feature->part != before->part && !bring_along(&editing, feature))
        return NULL;
    if (feature->type == before->type && feature->holds == before->holds)
        return feature;
    find_starters(job, id, starters);
    return furnish(&editing, feature, starters) ? feature : NULL;
}

/* The id of a feature's copy, or its own if it has none. Copies are numbered from `first`. */
static int twin_of(const Ids *originals, int first, int id)
{
    EACH (const int, original, originals)
        if (*original == id)
            return first + (int)(original - originals->items);
    return id;
}

/* Copies name one another as their originals do. */
static bool copy_features(const Editing *editing, const Ids *originals, int part)
{
    Job *job = editing->job;
    int first = shelf_next_id(job_shelf(job, &feature_schema));
    EACH (const int, id, originals) {
        Feature copy = *feature_at(job, *id);
        copy.name = copy.name ? job_free_name(job->arena, job, &feature_schema, copy.name) : NULL;
        copy.parent = twin_of(originals, first, copy.parent);
        copy.follows = twin_of(originals, first, copy.follows);
        copy.part = part;
        if (!edit_add_like(job, &feature_schema, &copy, editing->line, editing->error))
            return false;
    }
    return true;
}

static void leave_sizes_to_leader(Feature *feature)
{
    for (Dim dim = 0; dim < DIM_COUNT; dim++)
        if (dim != DIM_DEPTH)
            feature->sizes[dim] = (Formula){0};
    feature->thread = 0;
    feature->turn = (Formula){"0"};
}

const Feature *family_copy(Job *job, int id, const Words *words, int line, Error *error)
{
    const Shelf *features = job_shelf(job, &feature_schema);
    const Feature *original = feature_at(job, id);
    const char *leader = words_value(words, "follows");
    Ids originals = {0};
    EACH_RECORD (const Record, record, features)
        if (feature_is_under(job, record->id, id))
            PUSH(job->arena, &originals, record->id);
    int twin = twin_of(&originals, shelf_next_id(features), id);
    if (!family_check_entered(job, original, "copy", error) ||
        !copy_features(&(Editing){job, line, error}, &originals, original->part))
        return NULL;
    if (leader && *leader)
        leave_sizes_to_leader(feature_at(job, twin));
    return family_change(job, twin, words, line, error);
}

const Part *family_copy_part(Job *job, int id, const Words *words, int line, Error *error)
{
    const Shelf *features = job_shelf(job, &feature_schema);
    Part model = *(const Part *)job_record(job, &part_schema, id);
    model.name = job_free_name(job->arena, job, &part_schema, model.name);
    const Record *copy = edit_add_like(job, &part_schema, &model, line, error);
    Ids originals = {0};
    EACH_RECORD (const Feature, feature, features)
        if (feature->part == id)
            PUSH(job->arena, &originals, feature->record.id);
    return copy && copy_features(&(Editing){job, line, error}, &originals, copy->id) &&
                   edit_change(job, &part_schema, copy->id, words, line, error)
               ? job_record(job, &part_schema, copy->id)
               : NULL;
}
