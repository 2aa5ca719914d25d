#include "core/drawing/print.h"

#include "core/drawing/arrange.h"

#include <string.h>

/* In mm, and as a share of the sheet: lines that come this near touch. */
#define TOUCH 0.05
#define TOUCH_SHARE 5e-4
/* What lies outside a frame is smaller than this share of it. */
#define MARGINAL 0.2
/* In mm: the short side of the least frame on A5. */
#define LEAST_PAPER 120

enum {
    MOST_FRAMES = 3
};

const Choice aside_choices[] = {
    [ASIDE_AUTO] = {"auto"}, [ASIDE_YES] = {"yes"}, [ASIDE_NO] = {"no"}, {0}};

typedef struct {
    Print *print;
    const PrintOptions *options;
    const Progress *progress;
    Error *error;
} Reader;

/* One file's figures, with its stray lines or without. */
typedef struct {
    Clusters figures;
    Arrangement arrangement;
    size_t strays;
    double touch;
} Page;

#define NOTE(reader, ...)                                 \
    PUSH((reader)->print->arena, &(reader)->print->notes, \
         string_printf((reader)->print->arena, __VA_ARGS__))

static void note_file(Reader *reader, const char *name, const DxfDrawing *drawing)
{
    bool told = reader->options->reading.unit > 0;
    if (!told && !drawing->unit.name)
        NOTE(reader, "%s states no unit, and was read as mm; units= names another.", name);
    else if (!told && drawing->unit.size != 1)
        NOTE(reader, "%s is drawn in %s, by its own word; units= overrides that.", name,
             drawing->unit.name);
    if (drawing->guessed)
        NOTE(reader,
             "%s gives only fit points for %zu spline%s; between them the curve may differ.", name,
             drawing->guessed, plural(drawing->guessed));
    if (drawing->unread.count)
        NOTE(reader, "The %s entities of %s were not read.",
             string_join(reader->print->arena, &drawing->unread, ", "), name);
}

static bool read_lines(Reader *reader, const PrintFile *file, DrawnLines *lines)
{
    Print *print = reader->print;
    double scale = reader->options->scale > 0 ? reader->options->scale : 1;
    DxfDrawing drawing;
    if (!dxf_read_drawing(print->arena, file->bytes, &reader->options->reading, &drawing,
                          reader->error)) {
        error_prefix(reader->error, "%s", file->name);
        return false;
    }
    note_file(reader, file->name, &drawing);
    *lines = linestyles_sort(print->arena, &drawing, reader->options->named, &print->styles);
    EACH (DrawnLine, line, lines) {
        const Segment *was = &line->segment;
        line->segment = (Segment){scale2(was->from, scale),   scale2(was->to, scale), was->sweep,
                                  scale2(was->center, scale), was->radius * scale,    was->edge};
    }
    return lines->count ||
           FAIL(reader->error, "%s: %s", file->name,
                drawing.strokes.count
                    ? "all its lines were set aside; show=lines says why, and visible= takes them"
                : drawing.on_paper
                    ? "its lines are all on a paper space layout; move them to model space"
                    : "it has no lines, arcs or curves");
}

static bool is_like_paper(const Cluster *cluster)
{
    Vec2 size = box2_size(cluster->box);
    double narrow = lesser(size.x, size.y), wide = greater(size.x, size.y);
    return narrow >= LEAST_PAPER && wide > 1.2 * narrow && wide < 1.7 * narrow;
}

/* A view has another beside it, and a frame has not. Of a view that has a file to itself, only the
 * shape of the paper tells. */
static bool is_frame(const Clusters *clusters, const Cluster *cluster, double touch, bool alone)
{
    size_t within = 0;
    for (const Cluster *other = cluster + 1; other <= &LAST(clusters); other++) {
        bool enclosed = cluster_encloses(cluster, other, touch);
        Vec2 apart = sub2(box2_size(other->box), box2_size(cluster->box));
        if (!enclosed && (cluster_size(other) > MARGINAL * cluster_size(cluster) ||
                          lesser(fabs(apart.x), fabs(apart.y)) <= touch))
            return false;
        within += enclosed;
    }
    return within >= (alone ? 1 : 2) && cluster_is_boxed(cluster, touch) &&
           (!alone || is_like_paper(cluster));
}

static bool lay_page(Reader *reader, const DrawnLines *lines, bool trim, Aside frame, bool alone,
                     Page *page)
{
    Arena *arena = reader->print->arena;
    Clusters clusters;
    page->touch = greater(2 * reader->options->tolerance,
                          lesser(TOUCH, TOUCH_SHARE * length2(box2_size(drawn_box(lines)))));
    if (!clusters_find(arena, lines, page->touch, trim, reader->progress, &clusters, reader->error))
        return false;
    for (size_t i = 0; i < MIN(clusters.count, MOST_FRAMES) && frame != ASIDE_NO; i++) {
        Cluster *cluster = &clusters.items[i];
        cluster->frame =
            (frame == ASIDE_YES && !i) || is_frame(&clusters, cluster, page->touch, alone);
        if (!cluster->frame)
            break;
    }
    page->figures = clusters_gathered(arena, &clusters, page->touch);
    page->arrangement = arrangement_find(&page->figures, page->touch);
    page->strays = lines->count;
    EACH (const Cluster, figure, &page->figures)
        page->strays -= figure->lines.count;
    return true;
}

static void note_strays(Reader *reader, size_t strays)
{
    if (strays)
        NOTE(reader,
             "Set aside %zu stray line%s with a loose end, as dimensions have; strays=no keeps "
             "them.",
             strays, plural(strays));
}

static bool add_named_view(Reader *reader, const char *said, int number, DrawnViews *views)
{
    const Clusters *figures = &reader->print->figures;
    const char *colon = strchr(said, ':');
    int aspect = choice_find(aspects, string_slice(reader->print->arena, said, strcspn(said, ":")));
    if (aspect < 0 || (colon && !string_to_count(colon + 1, &number)))
        return FAIL_AT(reader->error, "views",
                       "views: \"%s\" is not front, top, right, left, bottom or back with a "
                       "figure's number, as in top:2",
                       said);
    if (number < 1 || (size_t)number > figures->count)
        return FAIL_AT(reader->error, "views",
                       "views: there is no figure %d; show=views lists them", number);
    const Cluster *figure = &figures->items[number - 1];
    for (size_t i = 0; i < views->count; i++)
        if (views->items[i].lines.items == figure->lines.items)
            return FAIL_AT(reader->error, "views", "views: figure %d is named twice", number);
    return drawn_add(views, (DrawnView){(Aspect)aspect, figure->lines, figure->box}, reader->error);
}

static bool take_named_views(Reader *reader, const Strings *said)
{
    Readings *readings = &reader->print->readings;
    for (size_t i = 0; i < said->count; i++)
        if (!add_named_view(reader, said->items[i], (int)i + 1, readings->items))
            return false;
    readings->count = said->count > 1;
    return readings->count || FAIL_AT(reader->error, "views", "views: it takes two or three");
}

/* Two like holes in a plate that is drawn alone would pass for two views in a frame. */
static bool are_twins(const Arrangement *found, double touch)
{
    for (int way = 0; way < 2; way++) {
        const Cluster *other = found->beside[way];
        if (other && (other->lines.count != found->front->lines.count ||
                      distance2(box2_size(other->box), box2_size(found->front->box)) > touch))
            return false;
    }
    return true;
}

static bool take_arranged_views(Reader *reader, const Page *page)
{
    Readings *readings = &reader->print->readings;
    const Arrangement *found = &page->arrangement;
    ProjectionAngle said = reader->options->angle;
    if (!found->front ||
        (page->figures.items->frame && !reader->options->frame && are_twins(found, page->touch)))
        return FAIL(reader->error, "it has no two views that agree in width or height; show=views "
                                   "lists its figures, and views= names them");
    ProjectionAngle likely = said ? said : arrangement_angle(found);
    readings->items[readings->count++] = arrangement_views(found, likely);
    if (!said)
        readings->items[readings->count++] =
            arrangement_views(found, likely == ANGLE_FIRST ? ANGLE_THIRD : ANGLE_FIRST);
    return true;
}

static void note_figures(Reader *reader)
{
    const Print *print = reader->print;
    size_t frames = 0, others = print->figures.count - print->readings.items->count;
    EACH (const Cluster, figure, &print->figures)
        frames += string_equal(print_role(figure, print->readings.items), "frame");
    if (others > frames)
        NOTE(reader,
             "Set aside %s%zu figure%s that the solid is not held against; show=views lists them.",
             frames ? "the frame, and " : "", others - frames, plural(others - frames));
    else if (frames)
        NOTE(reader, "Set aside the frame, with what is joined to it.");
}

static bool read_sheet(Reader *reader, const DrawnLines *lines)
{
    const PrintOptions *options = reader->options;
    Page page, whole;
    if (!lay_page(reader, lines, options->strays != ASIDE_NO, options->frame, false, &page))
        return false;
    /* An outline with a gap in it is all loose ends. */
    if (page.strays && options->strays == ASIDE_AUTO) {
        if (!lay_page(reader, lines, false, options->frame, false, &whole))
            return false;
        page = whole.arrangement.fit > page.arrangement.fit || !page.figures.count ? whole : page;
    }
    reader->print->figures = page.figures;
    note_strays(reader, page.strays);
    if (!(options->views.count ? take_named_views(reader, &options->views)
                               : take_arranged_views(reader, &page)))
        return false;
    note_figures(reader);
    return true;
}

/* By the last such word in a file's name; ASPECT_COUNT if there is none. */
static Aspect aspect_named(const char *path)
{
    const char *slash = strrchr(path, '/'), *name = slash ? slash : path;
    Aspect named = string_holds_folded(name, "side")   ? ASPECT_RIGHT
                   : string_holds_folded(name, "plan") ? ASPECT_TOP
                                                       : ASPECT_COUNT;
    for (const char *at = name; *at; at++)
        for (Aspect aspect = 0; aspect < ASPECT_COUNT; aspect++)
            named = string_starts_folded(at, aspects[aspect].word) ? aspect : named;
    return named;
}

/* By the files' names, or else by their order. */
static Strings views_by_name(Reader *reader, const PrintFiles *files)
{
    Arena *arena = reader->print->arena;
    Strings views = {0};
    bool taken[3] = {0}, clear = true;
    EACH (const PrintFile, file, files) {
        Aspect aspect = aspect_named(file->name);
        clear = clear && aspect < ASPECT_COUNT && !taken[aspect_axis(aspect)];
        if (clear)
            taken[aspect_axis(aspect)] = true;
        PUSH(arena, &views, aspects[aspect].word);
    }
    if (clear)
        return views;
    for (size_t i = 0; i < views.count; i++)
        views.items[i] = aspects[i].word;
    NOTE(reader,
         "The files' names do not say which view each is, so they were taken as %s; views= names "
         "others.",
         string_join(arena, &views, ", "));
    return views;
}

/* Gives each file's largest figure that is no frame. */
static bool lay_files(Reader *reader, const DrawnLines *lines, size_t count, bool trim, Aside frame,
                      size_t *strays)
{
    Print *print = reader->print;
    print->figures.count = *strays = 0;
    for (size_t i = 0; i < count; i++) {
        Page page;
        Cluster view = {lines[i], drawn_box(&lines[i])};
        if (!lay_page(reader, &lines[i], trim, frame, true, &page))
            return false;
        for (size_t k = page.figures.count; k-- > 0;)
            view = page.figures.items[k].frame ? view : page.figures.items[k];
        PUSH(print->arena, &print->figures, view);
        *strays += lines[i].count - view.lines.count;
    }
    return true;
}

/* Tries with and without frames and stray lines, until the views agree in size. */
static bool read_files(Reader *reader, const PrintFiles *files, const DrawnLines *lines)
{
    const PrintOptions *options = reader->options;
    Readings *readings = &reader->print->readings;
    Strings views = options->views.count ? options->views : views_by_name(reader, files);
    size_t aside = 0;
    for (int way = 0; way < 4; way++) {
        bool trim = options->strays ? options->strays == ASIDE_YES : way < 2;
        *readings = (Readings){0};
        if (!lay_files(reader, lines, files->count, trim,
                       options->frame || way % 2 == 0 ? options->frame : ASIDE_NO, &aside) ||
            !take_named_views(reader, &views))
            return false;
        if (drawn_size(readings->items, greater(TOUCH, 2 * options->tolerance), &(Vec3){0},
                       &(Error){0}))
            break;
    }
    if (aside)
        NOTE(reader, "Set aside %zu line%s outside the views, such as frames and dimensions.",
             aside, plural(aside));
    return true;
}

bool print_read(Print *print, const PrintFiles *files, const PrintOptions *options,
                const Progress *progress, Error *error)
{
    Reader reader = {print, options, progress, error};
    DrawnLines *lines = NEW_ARRAY(print->arena, DrawnLines, files->count);
    for (size_t i = 0; i < files->count; i++)
        if (!read_lines(&reader, &files->items[i], &lines[i]))
            return false;
    if (!linestyles_check(print->arena, &print->styles, options->named, error))
        return false;
    print->sheet = files->count == 1;
    bool read = print->sheet ? read_sheet(&reader, lines) : read_files(&reader, files, lines);
    if (!read && print->sheet)
        error_prefix(error, "%s", files->items->name);
    if (read && print->readings.items->count == 2)
        NOTE(&reader,
             "With two views, no slope or curve is assumed that only the third would show.");
    return read;
}

const char *print_role(const Cluster *figure, const DrawnViews *views)
{
    for (size_t i = 0; views && i < views->count; i++)
        if (views->items[i].lines.items == figure->lines.items)
            return aspects[views->items[i].aspect].word;
    return figure->frame ? "frame" : "set aside";
}
