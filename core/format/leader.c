#include "core/format/leader.h"

/* In mm. */
#define TAG_SIZE 3.0
#define SHORTEST_LEADER 6.0
#define LEADER_STEP 3.5
#define DOT_RADIUS 0.5
/* In mm of leader: what each square costs that has a line under the words, or a line or another
 * leader under the leader. */
#define COST_OF_COVERING 6.0
#define COST_OF_CROSSING 1.0
#define COST_OF_TANGLING 12.0

enum {
    LEADER_LENGTHS = 10,
    LEADER_HEADINGS = 16
};

typedef enum {
    HOLDS_NOTHING,
    HOLDS_LINE,
    HOLDS_LEADER,
    HOLDS_WORDS,
    HOLDINGS
} Holding;

/* How many squares hold each kind of thing. */
typedef struct {
    int squares[HOLDINGS];
} Census;

Page page_new(Arena *arena, Text *out, Vec2 size)
{
    Page page = {out, arena, (int)size.x, (int)size.y};
    page.squares = arena_alloc(arena, (size_t)page.columns, (size_t)page.rows);
    return page;
}

/* Counts what a square holds, and then adds `holding`. Off the page, all is taken. */
static void visit(Page *page, Vec2 at, Holding holding, Census *census)
{
    if (at.x < 0 || at.y < 0 || at.x >= page->columns || at.y >= page->rows) {
        census->squares[HOLDS_WORDS]++;
        return;
    }
    unsigned char *square = &page->squares[(int)at.y * page->columns + (int)at.x];
    census->squares[*square]++;
    *square = MAX(*square, (unsigned char)holding);
}

static Census visit_line(Page *page, Vec2 from, Vec2 to, Holding holding)
{
    Census census = {0};
    int steps = 1 + (int)lesser(1.5 * distance2(from, to), 2 * (page->columns + page->rows));
    for (int i = 0; i <= steps; i++)
        visit(page, between2(from, to, (double)i / steps), holding, &census);
    return census;
}

static Census visit_box(Page *page, Box2 box, Holding holding)
{
    Census census = {0};
    int left = (int)greater(floor(box.low.x), -1), right = (int)lesser(box.high.x, page->columns);
    for (int row = (int)floor(box.low.y); row <= box.high.y; row++)
        for (int column = left; column <= right; column++)
            visit(page, vec2(column, row), holding, &census);
    return census;
}

void page_note_line(Page *page, Vec2 from, Vec2 to)
{
    visit_line(page, from, to, HOLDS_LINE);
}

void page_reserve(Page *page, Box2 box)
{
    visit_box(page, box, HOLDS_WORDS);
}

bool page_is_blank_at(Page *page, Vec2 at)
{
    Census census = {0};
    visit(page, at, HOLDS_NOTHING, &census);
    return census.squares[HOLDS_NOTHING];
}

static Box2 box_of(Type type, const char *text)
{
    Vec2 half = {svg_text_width(text, type.size) / 2, type.size * 0.4};
    Vec2 middle = type.at, along = type.upright ? vec2(0, -1) : vec2(1, 0);
    if (type.anchor != ANCHOR_MIDDLE)
        middle = step2(middle, along, type.anchor == ANCHOR_START ? half.x : -half.x);
    if (type.upright)
        half = vec2(half.y, half.x);
    return (Box2){sub2(middle, half), add2(middle, half)};
}

void page_text(Page *page, Type type, const char *text)
{
    svg_text(page->out, type, text);
    page_reserve(page, box_of(type, text));
}

bool page_tag_on_spot(Page *page, Tag tag)
{
    Type type = {tag.at, TAG_SIZE, ANCHOR_MIDDLE, .bold = tag.of_body};
    Census under = visit_box(page, box_of(type, tag.text), HOLDS_NOTHING);
    if (under.squares[HOLDS_LINE] || under.squares[HOLDS_LEADER] || under.squares[HOLDS_WORDS])
        return false;
    page_text(page, type, tag.text);
    return true;
}

/* The words stand on a shelf, which runs on from the leader's knee. */
typedef struct {
    Vec2 knee, shelf_end;
    Type type;
    Box2 box; /* round the words and the shelf, with some air */
} Leader;

static Leader leader_to(Tag tag, Vec2 knee)
{
    double width = svg_text_width(tag.text, TAG_SIZE) + 1;
    Vec2 end = {knee.x + (knee.x < tag.at.x ? -width : width), knee.y};
    Type type = {{(knee.x + end.x) / 2, knee.y - 0.6 * TAG_SIZE},
                 TAG_SIZE,
                 ANCHOR_MIDDLE,
                 .bold = tag.of_body};
    Box2 box = {{lesser(knee.x, end.x), knee.y - 1.2 * TAG_SIZE},
                {greater(knee.x, end.x), knee.y + 0.5}};
    return (Leader){knee, end, type, box};
}

static bool box_holds(Box2 outer, Box2 inner)
{
    return inner.low.x >= outer.low.x && inner.high.x <= outer.high.x &&
           inner.low.y >= outer.low.y && inner.high.y <= outer.high.y;
}

static double cost_of(Page *page, Tag tag, const Leader *leader)
{
    Census under = visit_box(page, leader->box, HOLDS_NOTHING);
    Census along = visit_line(page, tag.at, leader->knee, HOLDS_NOTHING);
    if (under.squares[HOLDS_WORDS] || under.squares[HOLDS_LEADER] || along.squares[HOLDS_WORDS])
        return HUGE_VAL;
    return distance2(tag.at, leader->knee) + COST_OF_COVERING * under.squares[HOLDS_LINE] +
           COST_OF_CROSSING * along.squares[HOLDS_LINE] +
           COST_OF_TANGLING * along.squares[HOLDS_LEADER];
}

static void draw_leader(Page *page, Tag tag, const Leader *leader)
{
    SvgPath path = {page->out, PEN_THIN};
    svg_add_line(&path, tag.at, leader->knee);
    svg_add_line(&path, leader->knee, leader->shelf_end);
    svg_end_path(&path);
    if (tag.of_body)
        svg_ellipse(page->out, PEN_SOLID, tag.at, vec2(DOT_RADIUS, DOT_RADIUS));
    else
        svg_arrow(page->out, tag.at, sub2(tag.at, leader->knee));
    svg_text(page->out, leader->type, tag.text);
    visit_line(page, tag.at, leader->knee, HOLDS_LEADER);
    page_reserve(page, leader->box);
}

bool page_tag_on_leader(Page *page, Tag tag, Box2 within)
{
    Leader best = {0};
    double least = HUGE_VAL;
    for (int length = 0; length < LEADER_LENGTHS; length++) {
        for (int heading = 0; heading < LEADER_HEADINGS; heading++) {
            /* Never level or upright, where it could pass for an edge. */
            Vec2 along = turn2(vec2(1, 0), -2 * M_PI * (heading + 0.5) / LEADER_HEADINGS);
            Leader leader =
                leader_to(tag, step2(tag.at, along, SHORTEST_LEADER + length * LEADER_STEP));
            double cost = box_holds(within, leader.box) ? cost_of(page, tag, &leader) : HUGE_VAL;
            if (cost < least - SAME_POINT)
                least = cost, best = leader;
        }
    }
    if (least < HUGE_VAL)
        draw_leader(page, tag, &best);
    return least < HUGE_VAL;
}
