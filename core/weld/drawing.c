#include "core/weld/drawing.h"

#include "core/format/stl.h"
#include "core/job/shop.h"
#include "core/weld/cutlist.h"
#include "core/weld/figure.h"
#include "core/weld/mass.h"

/* The two lines of a double weld lie close, so their labels point at different places. */
static void add_weld(Arena *arena, Scene *scene, const Seam *seam, int id)
{
    Trace trace = {0};
    EACH (const Station, station, &seam->stations)
        PUSH(arena, &trace, station->at);
    PUSH(arena, &scene->traces, trace);
    Vec3 at = seam_station(seam, seam_length(seam) * (id % 2 ? 0.35 : 0.65)).at;
    PUSH(arena, &scene->callouts, (Callout){at, string_printf(arena, "W%d", id)});
}

static Strings title_of(Arena *arena, const Job *job, size_t welds, Display display)
{
    size_t plates = assembly_of(job)->members.count;
    Strings title = {0};
    PUSH(arena, &title, job->name);
    PUSH(arena, &title,
         string_printf(arena, "%zu plate%s, %zu weld line%s, %s", plates, plural(plates), welds,
                       plural(welds),
                       figure_with_unit(weldment_mass(job), UNIT_MASS, display).text));
    return title;
}

bool weldment_has_plates(const Job *job, Error *error)
{
    return assembly_of(job)->members.count ||
           FAIL(error, "there is nothing to export: %s has no plates yet", job->name);
}

Blueprint *weldment_blueprint(Arena *arena, const Job *job)
{
    Display display = shop_settings(job)->display;
    Scene *scene = NEW(arena, Scene);
    *scene = weldment_scene(arena, job, (Focus){0});
    EACH (const Link, link, &assembly_of(job)->links)
        for (size_t i = 0; i < link->welds.count; i++)
            add_weld(arena, scene, &link->welds.items[i], link->first_weld + (int)i);
    Blueprint blueprint = {scene, SHEET_A3, display,
                           title_of(arena, job, scene->traces.count, display)};
    return arena_clone(arena, &blueprint, sizeof blueprint);
}

bool weldment_svg(Text *out, const Job *job, Error *error)
{
    if (!weldment_has_plates(job, error))
        return false;
    Arena *arena = arena_new();
    Blueprint *blueprint = weldment_blueprint(arena, job);
    blueprint->legend = cut_list_table(arena, job);
    blueprint_write(out, blueprint);
    arena_free(arena);
    return true;
}

bool weldment_stl(Text *out, const Job *job, Error *error)
{
    Arena *arena = arena_new();
    LIST(Piece) pieces = {0};
    EACH (const Member, member, &assembly_of(job)->members)
        PUSH(arena, &pieces, *member_solid(job, member));
    bool written = weldment_has_plates(job, error) &&
                   stl_write(out, job->name, pieces.items, pieces.count, error);
    arena_free(arena);
    return written;
}
