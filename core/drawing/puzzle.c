#include "core/drawing/puzzle.h"

/* Sines of the angle between a surface and a line of sight that grazes it. */
#define GRAZING 1e-3
#define CURVE_GRAZING 0.3

#define REQUIRE(puzzle, ...) \
    logic_require((puzzle)->logic, (Literal[]){__VA_ARGS__}, COUNT_OF(((Literal[]){__VA_ARGS__})))

static void begin(Puzzle *puzzle, Literal first)
{
    puzzle->clause.count = 0;
    if (first)
        PUSH(puzzle->study->arena, &puzzle->clause, first);
}

static void or_else(Puzzle *puzzle, Literal literal)
{
    PUSH(puzzle->study->arena, &puzzle->clause, literal);
}

static void require(Puzzle *puzzle)
{
    logic_require(puzzle->logic, puzzle->clause.items, puzzle->clause.count);
}

/* A tangent may be drawn or not, but where it is an outline it must be. */
static void pose_seam(Puzzle *puzzle, size_t edge, const Wing *a, const Wing *b)
{
    const EdgeLiterals *literals = &puzzle->edges[edge];
    Literal one = -tile_literal(a->tile), other = -tile_literal(b->tile);
    SeamKind seam = wings_seam(a, b);
    if (seam == SEAM_FOLDED ||
        (seam == SEAM_SHARP && !puzzle->tiling->wire->edges.items[edge].drawn)) {
        REQUIRE(puzzle, one, other);
        return;
    }
    bool free = a->carrier->curve || b->carrier->curve;
    for (size_t view = 0; view < puzzle->study->view_count; view++) {
        double facing = fabs(dot3(a->normal, puzzle->study->views[view].frame.z));
        bool must = seam == SEAM_SHARP || (seam == SEAM_SMOOTH && facing < GRAZING && !free);
        bool within = free && a->carrier->curve == b->carrier->curve && facing > CURVE_GRAZING;
        bool may = must || (seam == SEAM_SMOOTH && !within);
        REQUIRE(puzzle, one, other, must ? literals->must[view] : -literals->must[view]);
        REQUIRE(puzzle, one, other, may ? literals->may[view] : -literals->may[view]);
    }
}

static void pose_edge(Puzzle *puzzle, size_t edge)
{
    const Wings *wings = &puzzle->tiling->wings[edge];
    EdgeLiterals *literals = &puzzle->edges[edge];
    literals->used = logic_variable(puzzle->logic);
    for (size_t view = 0; view < puzzle->study->view_count; view++) {
        literals->must[view] = logic_variable(puzzle->logic);
        literals->may[view] = logic_variable(puzzle->logic);
        REQUIRE(puzzle, -literals->must[view], literals->may[view]);
        REQUIRE(puzzle, -literals->may[view], literals->used);
    }
    EACH (const Wing, a, wings) {
        REQUIRE(puzzle, -tile_literal(a->tile), literals->used);
        begin(puzzle, -literals->used);
        EACH (const Wing, b, wings)
            if (b != a)
                or_else(puzzle, tile_literal(b->tile));
        require(puzzle);
        for (const Wing *b = wings->items; b < a; b++) {
            pose_seam(puzzle, edge, a, b);
            for (const Wing *c = wings->items; c < b; c++)
                REQUIRE(puzzle, -tile_literal(a->tile), -tile_literal(b->tile),
                        -tile_literal(c->tile));
        }
    }
}

static Literal is_there(const Puzzle *puzzle, const Encounter *met)
{
    return met->is_edge ? puzzle->edges[met->index].used : tile_literal(met->index);
}

/* Adds to the clause that some edge, no further off than `depth`, accounts for a line. */
static void or_line_within(Puzzle *puzzle, const Sighting *sighting, double depth)
{
    EACH (const Encounter, met, &sighting->encounters)
        if (met->is_edge && met->depth <= depth + puzzle->study->tolerance)
            or_else(puzzle, puzzle->edges[met->index].may[sighting->view]);
}

static void pose_in_front(Puzzle *puzzle, const Sighting *sighting, Literal unless)
{
    EACH (const Encounter, met, &sighting->encounters) {
        begin(puzzle, unless);
        or_else(puzzle, -is_there(puzzle, met));
        or_line_within(puzzle, sighting, met->depth);
        require(puzzle);
    }
}

/* Any line that there is has something before it; or, unless it may be `hidden`, there is none. */
static void pose_none_in_front(Puzzle *puzzle, const Sighting *sighting, Literal unless,
                               bool hidden)
{
    EACH (const Encounter, met, &sighting->encounters) {
        if (!met->is_edge)
            continue;
        begin(puzzle, unless);
        or_else(puzzle, -puzzle->edges[met->index].must[sighting->view]);
        EACH (const Encounter, before, &sighting->encounters)
            if (hidden && before < met)
                or_else(puzzle, is_there(puzzle, before));
        require(puzzle);
    }
}

static Literal pose_sighting(Puzzle *puzzle, const Sighting *sighting, ProofKind proof)
{
    bool wished = proof == PROOF_NONE || (proof == PROOF_VISIBLE && !sighting->shown);
    Literal agrees = wished ? logic_variable(puzzle->logic) : 0;
    if (sighting->shown) {
        begin(puzzle, -agrees);
        or_line_within(puzzle, sighting, HUGE_VAL);
        require(puzzle);
    }
    if (sighting->crowded)
        return agrees;
    if (sighting->shown == SHOWN_VISIBLE)
        pose_in_front(puzzle, sighting, -agrees);
    else
        pose_none_in_front(puzzle, sighting, -agrees, sighting->shown == SHOWN_HIDDEN);
    if (proof == PROOF_VISIBLE && !sighting->shown)
        pose_none_in_front(puzzle, sighting, 0, true);
    return agrees;
}

Puzzle puzzle_pose(Study *study, const Tiling *tiling, const Sightings *sightings, ProofKind proof)
{
    Arena *arena = study->arena;
    Puzzle puzzle = {study,
                     tiling,
                     sightings,
                     logic_new(arena, tiling->tiles.count),
                     NEW_ARRAY(arena, EdgeLiterals, tiling->wire->edges.count),
                     NEW_ARRAY(arena, Literal, sightings->count)};
    for (size_t edge = 0; edge < tiling->wire->edges.count; edge++)
        if (tiling->wings[edge].count)
            pose_edge(&puzzle, edge);
    for (size_t i = 0; i < sightings->count; i++)
        puzzle.agrees[i] = pose_sighting(&puzzle, &sightings->items[i], proof);
    return puzzle;
}

Shown puzzle_shows(const Puzzle *puzzle, const Sighting *sighting)
{
    bool covered = false;
    EACH (const Encounter, met, &sighting->encounters) {
        if (met->is_edge &&
            logic_holds(puzzle->logic, puzzle->edges[met->index].must[sighting->view]))
            return covered ? SHOWN_HIDDEN : SHOWN_VISIBLE;
        covered |= logic_holds(puzzle->logic, is_there(puzzle, met));
    }
    return SHOWN_NOT;
}
