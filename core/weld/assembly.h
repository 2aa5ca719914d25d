/* A weldment once it is solved: every plate cut and placed, every weld line found.
 * It is the job's model, and lives in the job's arena. */
#ifndef FITUP_WELD_ASSEMBLY_H
#define FITUP_WELD_ASSEMBLY_H

#include "core/weld/blank.h"
#include "core/weld/contact.h"
#include "core/weld/groove.h"

typedef struct Link Link;

/* A plate in its place. */
typedef struct Member {
    const Plate *plate;
    const Plate *design; /* has its shape and material: itself, or the first of its originals */
    const struct Member *original; /* the one it is like, which may be like another; or NULL */
    bool mirrored;                 /* from the original */
    Blank blank;
    Piece piece; /* its frame and its blank, unbent; member_solid has its true shape */
    Piece *formed;
    LIST(Link *) links;
    const Link *placed_by; /* NULL for the root of a tree */
    const struct Member *parent;
    int depth;
    bool placed, laid_aside;
} Member;

/* A joint between two members, or at the seam of one. */
struct Link {
    const Joint *joint;
    Member *onto, *plate;
    bool inherited; /* from a sub-assembly's original, whose joint's id it shares */
    int nesting;    /* how many sub-assemblies hold both its plates, through all originals */
    bool places;    /* as opposed to closing a loop */
    double tolerance;
    Contact contact;
    const Groove *groove; /* NULL where it is not welded */
    GrooveShape shape;
    Seams welds;
    int first_weld; /* weld lines are numbered through the job, in order of their plates */
};

typedef struct {
    LIST(Member) members; /* in order of id */
    LIST(Link) links;     /* in order of their plates' ids */
    double tolerance;
    const struct Order **order;     /* room for it, once it is asked for */
    const struct Program **program; /* and for the robot's */
} Assembly;

/* The job's own settings. */
typedef struct {
    Record record;
    Formula tolerance;
    const char *note;
} Weldment;

extern const Schema weldment_schema;

bool assembly_solve(Job *job, Error *error);
/* Its links are left without contacts and welds. */
bool assembly_place(Job *job, Error *error);

static inline const Assembly *assembly_of(const Job *job)
{
    return job->model;
}
static inline int member_id(const Member *member)
{
    return member->plate->record.id;
}
static inline bool member_is_flat(const Member *member)
{
    return member->blank.sheet.form == SHEET_FLAT;
}
/* The ids of a link's plates, as tables give them: the smaller first. */
static inline int link_a(const Link *link)
{
    return MIN(link->joint->onto, link->joint->plate);
}
static inline int link_b(const Link *link)
{
    return MAX(link->joint->onto, link->joint->plate);
}
static inline Member *link_other(const Link *link, const Member *member)
{
    return link->onto == member ? link->plate : link->onto;
}
/* The plate along whose edge a seam runs. */
static inline const Member *seam_owner(const Link *link, const Seam *seam)
{
    return seam->own_edge ? link->plate : link->onto;
}
static inline int weld_id(const Link *link, const Seam *weld)
{
    return link->first_weld + (int)(weld - link->welds.items);
}

/* Each is NULL if there is none. */
const Link *link_original(const Link *link);
const Member *assembly_member(const Job *job, int plate);
const Link *assembly_link(const Job *job, int plate_a, int plate_b);
const Link *members_link(const Member *a, const Member *b);
const Link *assembly_joint(const Job *job, int joint);
/* Also gives the weld line itself. */
const Link *assembly_weld(const Job *job, int weld, const Seam **seam);

double member_mass(const Job *job, const Member *member);
/* A bent or rolled plate is meshed when this is first asked. */
const Piece *member_solid(const Job *job, const Member *member);
Box3 member_bounds(const Member *member);
/* From its blank, where z is the height above the bottom face, to the job. */
Vec3 member_point(const Member *member, Vec3 blank_point);
/* And back, by the nearest part of the plate. */
Vec3 member_locate(const Member *member, Vec3 point);
/* What takes the blank into the job, near a point of the job. */
Frame member_tangent(const Member *member, Vec3 point);
/* Of the face that looks more or less `toward`. */
Vec3 member_normal(const Member *member, Vec3 point, Vec3 toward);
bool member_holds(const Member *member, Vec3 point);
/* What a search for near neighbours needs: the members' boxes, by index. */
const BoxTree *assembly_boxtree(Arena *arena, const Assembly *assembly);

#endif
