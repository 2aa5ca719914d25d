#include "core/format/svg.h"

#include "core/base/units.h"
#include "core/base/utf8.h"

/* In sizes of the type. */
#define CELL_WIDTH 0.61
#define HALF_CAPITAL 0.36

#define ARROW_LENGTH 2.5
#define ARROW_HALF_WIDTH 0.4

static const struct {
    const char *name, *style;
} pens[] = {
    [PEN_THIN] = {"thin", "stroke-width:.18"},
    [PEN_EDGE] = {"edge", "stroke-width:.35"},
    [PEN_WELD] = {"weld", "stroke:#b00;stroke-width:.9"},
    [PEN_HIDDEN_WELD] = {"hidden-weld", "stroke:#b00;stroke-width:.3;stroke-dasharray:1.2 1.2"},
    [PEN_AXIS] = {"axis", "stroke-width:.13;stroke-dasharray:3 .7 .3 .7"},
    [PEN_SHADE] = {"shade", "fill:#ddd;stroke:none"},
    [PEN_SOLID] = {"solid", "fill:#000;stroke:none"},
};

void svg_escape(Text *out, const char *text)
{
    while (*text) {
        Rune rune = rune_shown(utf8_next(&text));
        if (rune == '<' || rune == '>' || rune == '&')
            text_add(out, rune == '<' ? "&lt;" : rune == '>' ? "&gt;" : "&amp;");
        else /* XML forbids these two. */
            utf8_add(out, rune == 0xFFFE || rune == 0xFFFF ? RUNE_STAND_IN : rune);
    }
}

static void put_point(Text *out, const char *before, Vec2 point)
{
    text_printf(out, "%s%s %s", before, figure(point.x, 2).text, figure(point.y, 2).text);
}

static void put_attribute(Text *out, const char *name, double value)
{
    text_printf(out, " %s=\"%s\"", name, figure(value, 2).text);
}

void svg_begin_inset(Text *out, Vec2 size, const char *title)
{
    text_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\""
                " width=\"%smm\" height=\"%smm\"",
                figure(size.x, 2).text, figure(size.y, 2).text);
    put_point(out, " viewBox=\"0 0 ", size);
    text_add(out, "\">\n<title>");
    svg_escape(out, title);
    text_add(out, "</title>\n<style>\n"
                  "path,ellipse{fill:none;stroke:#000;stroke-linecap:round;stroke-linejoin:round}\n"
                  "text{font-family:'DejaVu Sans Mono','Courier New',monospace}\n");
    for (size_t i = 0; i < COUNT_OF(pens); i++)
        text_printf(out, ".%s{%s}\n", pens[i].name, pens[i].style);
    text_add(out, "</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
}

void svg_begin(Text *out, Vec2 size, const char *title)
{
    text_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg_begin_inset(out, size, title);
}

void svg_end(Text *out)
{
    text_add(out, "</svg>\n");
}

void svg_add_line(SvgPath *path, Vec2 from, Vec2 to)
{
    if (!path->begun)
        text_printf(path->out, "<path class=\"%s\" d=\"", pens[path->pen].name);
    if (!path->begun || distance2(from, path->reached) > SAME_POINT)
        put_point(path->out, path->begun ? "\nM" : "M", from);
    put_point(path->out, "L", to);
    path->begun = true;
    path->reached = to;
}

void svg_end_path(SvgPath *path)
{
    if (path->begun)
        text_add(path->out, "\"/>\n");
    path->begun = false;
}

void svg_line(Text *out, Pen pen, Vec2 from, Vec2 to)
{
    SvgPath path = {out, pen};
    svg_add_line(&path, from, to);
    svg_end_path(&path);
}

void svg_polygon(Text *out, Pen pen, const Vec2 *corners, size_t count)
{
    SvgPath path = {out, pen};
    for (size_t i = 0; i < count; i++)
        svg_add_line(&path, corners[i], corners[(i + 1) % count]);
    svg_end_path(&path);
}

void svg_box(Text *out, Pen pen, Box2 box)
{
    Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    svg_polygon(out, pen, corners, COUNT_OF(corners));
}

void svg_ellipse(Text *out, Pen pen, Vec2 center, Vec2 radii)
{
    text_printf(out, "<ellipse class=\"%s\"", pens[pen].name);
    put_attribute(out, "cx", center.x);
    put_attribute(out, "cy", center.y);
    put_attribute(out, "rx", radii.x);
    put_attribute(out, "ry", radii.y);
    text_add(out, "/>\n");
}

void svg_arrow(Text *out, Vec2 tip, Vec2 heading)
{
    Vec2 along = unit2(heading), back = step2(tip, along, -ARROW_LENGTH);
    Vec2 corners[] = {tip, step2(back, left2(along), ARROW_HALF_WIDTH),
                      step2(back, right2(along), ARROW_HALF_WIDTH)};
    svg_polygon(out, PEN_SOLID, corners, COUNT_OF(corners));
}

void svg_text(Text *out, Type type, const char *text)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    text_add(out, "<text");
    put_attribute(out, "x", type.at.x);
    put_attribute(out, "y", type.at.y + HALF_CAPITAL * type.size);
    put_attribute(out, "font-size", type.size);
    text_printf(out, " text-anchor=\"%s\"", anchors[type.anchor]);
    if (type.bold)
        text_add(out, " font-weight=\"bold\"");
    if (type.upright) {
        put_point(out, " transform=\"rotate(-90 ", type.at);
        text_add(out, ")\"");
    }
    text_add(out, ">");
    svg_escape(out, text);
    text_add(out, "</text>\n");
}

double svg_text_width(const char *text, double size)
{
    return utf8_cells(text) * CELL_WIDTH * size;
}
