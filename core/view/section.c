#include "core/view/section.h"

#include "core/geom/slicing.h"

/* In mm: to one side of a face. */
#define BESIDE 1e-5

static Frame knife_at(SectionAxis axis, double level)
{
    static const Viewpoint facing[] = {
        [SECTION_X] = FROM_SIDE, [SECTION_Y] = FROM_FRONT, [SECTION_Z] = FROM_TOP};
    Frame knife = camera_axes(&(Camera){facing[axis]});
    knife.origin = scale3(knife.z, level * component(knife.z, (int)axis - SECTION_X));
    return knife;
}

static Profiles cut_through(Arena *arena, const Scene *scene, Frame knife)
{
    Profiles all = {0};
    EACH (const Body, body, &scene->bodies) {
        Plies plies = {0};
        for (size_t i = 0; i < body->piece_count; i++) {
            Profiles cut = piece_slice(arena, &body->pieces[i], &knife);
            EACH (const Profile, profile, &cut)
                PUSH(arena, &plies, (Ply){*profile, body->pieces[i].subtracted});
        }
        Profiles own = remnants_of_plies(arena, &plies);
        EACH (const Profile, profile, &own)
            PUSH(arena, &all, *profile);
    }
    return all;
}

static double area_of(const Profiles *profiles)
{
    double area = 0;
    EACH (const Profile, profile, profiles)
        area += profile_area(profile);
    return area;
}

Profiles section_between_faces(Arena *arena, const Scene *scene, SectionAxis axis, double level)
{
    return cut_through(arena, scene, knife_at(axis, level));
}

Profiles section_of(Arena *arena, const Scene *scene, SectionAxis axis, double level)
{
    Profiles below = cut_through(arena, scene, knife_at(axis, level - BESIDE)),
             above = cut_through(arena, scene, knife_at(axis, level + BESIDE));
    return area_of(&above) > area_of(&below) ? above : below;
}

double section_area(const Scene *scene, SectionAxis axis, double level)
{
    Arena *scratch = arena_new();
    Profiles cut = section_of(scratch, scene, axis, level);
    double area = area_of(&cut);
    arena_free(scratch);
    return area;
}
