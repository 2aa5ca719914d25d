#include "core/kernel/bridge/bridge.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <GProp_GProps.hxx>
#include <Geom2d_Curve.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Poly_Triangulation.hxx>
#include <STEPControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_Face.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <iostream>
#include <unordered_map>
#include <vector>

// The N of "#N = ADVANCED_FACE", for each face however often it is used.
using Entities = std::unordered_map<const TopoDS_TShape *, int>;

static Entities entities_of(STEPControl_Reader &reader)
{
    Entities entities;
    auto process = reader.WS()->TransferReader()->TransientProcess();
    for (int i = 1; i <= process->NbMapped(); i++) {
        if (!process->Mapped(i)->IsKind(STANDARD_TYPE(StepShape_Face)))
            continue;
        TopoDS_Shape shape = TransferBRep::ShapeResult(process->MapItem(i));
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
            entities[face.Current().TShape().get()] =
                reader.StepModel()->IdentLabel(process->Mapped(i));
    }
    return entities;
}

static void put(std::FILE *reply, const gp_XYZ &xyz)
{
    std::fprintf(reply, " %.11g %.11g %.11g", xyz.X(), xyz.Y(), xyz.Z());
}

static gp_Vec outward(const TopoDS_Face &face, const gp_Pnt2d &at)
{
    BRepAdaptor_Surface surface(face, false);
    gp_Pnt point;
    gp_Vec u, v;
    surface.D1(at.X(), at.Y(), point, u, v);
    gp_Vec normal = face.Orientation() == TopAbs_REVERSED ? v ^ u : u ^ v;
    return normal.Magnitude() > gp::Resolution() ? normal.Normalized() : normal;
}

struct Surface {
    const char *kind;
    gp_Ax1 axis;
    double radius, second;
};

// A torus whose tube passes its axis is written as a circle that is turned.
static bool is_turned_circle(const BRepAdaptor_Surface &surface, Surface &torus)
{
    if (surface.GetType() != GeomAbs_SurfaceOfRevolution ||
        surface.BasisCurve()->GetType() != GeomAbs_Circle)
        return false;
    gp_Ax1 axis = surface.AxeOfRevolution();
    gp_Circ tube = surface.BasisCurve()->Circle();
    gp_Vec along(axis.Direction()), way(axis.Location(), tube.Location());
    gp_Pnt center = axis.Location().Translated(along * way.Dot(along));
    torus = {"torus", gp_Ax1(center, axis.Direction()), center.Distance(tube.Location()),
             tube.Radius()};
    return gp_Pln(tube.Position()).Contains(gp_Lin(axis), 1e-5, 1e-6);
}

static Surface surface_of(const TopoDS_Face &face)
{
    BRepAdaptor_Surface surface(face, false);
    switch (surface.GetType()) {
    case GeomAbs_Plane:
        return {"plane", surface.Plane().Axis(), 0, 0};
    case GeomAbs_Cylinder:
        return {"cylinder", surface.Cylinder().Axis(), surface.Cylinder().Radius(), 0};
    case GeomAbs_Cone:
        return {"cone", surface.Cone().Axis(), surface.Cone().RefRadius(),
                surface.Cone().SemiAngle()};
    case GeomAbs_Sphere:
        return {"sphere", surface.Sphere().Position().Axis(), surface.Sphere().Radius(), 0};
    case GeomAbs_Torus:
        return {"torus", surface.Torus().Axis(), surface.Torus().MajorRadius(),
                surface.Torus().MinorRadius()};
    default:
        if (Surface torus; is_turned_circle(surface, torus))
            return torus;
        GeomLib_IsPlanarSurface flat(BRep_Tool::Surface(face), 1e-5);
        return flat.IsPlanar() ? Surface{"plane", flat.Plan().Axis(), 0, 0}
                               : Surface{"free", gp_Ax1(), 0, 0};
    }
}

static void put_face(std::FILE *reply, const TopoDS_Face &face, int entity)
{
    Surface surface = surface_of(face);
    double u[2], v[2];
    BRepTools::UVBounds(face, u[0], u[1], v[0], v[1]);
    gp_Pnt2d middle((u[0] + u[1]) / 2, (v[0] + v[1]) / 2);
    GProp_GProps area;
    BRepGProp::SurfaceProperties(face, area);
    std::fprintf(reply, "face %d %s %.11g %.11g %.11g", entity, surface.kind, area.Mass(),
                 surface.radius, surface.second);
    put(reply, surface.axis.Location().XYZ());
    put(reply, surface.axis.Direction().XYZ());
    put(reply, BRepAdaptor_Surface(face, false).Value(middle.X(), middle.Y()).XYZ());
    put(reply, outward(face, middle).XYZ());
    std::fputc('\n', reply);
}

// An edge as one face uses it.
struct Use {
    TopoDS_Edge edge;
    int face;
    bool inner;
};

static void put_edge(std::FILE *reply, const TopTools_IndexedMapOfShape &faces,
                     const Use (&uses)[2], double chord)
{
    BRepAdaptor_Curve curve(uses[0].edge);
    double middle = (curve.FirstParameter() + curve.LastParameter()) / 2;
    bool reversed = uses[0].edge.Orientation() == TopAbs_REVERSED;
    gp_Pnt at;
    gp_Vec tangent;
    curve.D1(middle, at, tangent);
    std::fputs("edge", reply);
    for (const Use &use : uses) {
        const TopoDS_Face &face = TopoDS::Face(faces(use.face));
        double first, last;
        auto flat = BRep_Tool::CurveOnSurface(use.edge, face, first, last);
        std::fprintf(reply, " %d %d", use.face - 1, use.inner);
        put(reply, flat ? outward(face, flat->Value((first + last) / 2)).XYZ() : gp_XYZ());
    }
    put(reply, at.XYZ());
    put(reply, tangent.XYZ() * (reversed ? -1 : 1));
    GCPnts_TangentialDeflection points(curve, M_PI / 12, chord);
    std::fprintf(reply, " %d", points.NbPoints());
    for (int i = 1; i <= points.NbPoints(); i++)
        put(reply, points.Value(reversed ? points.NbPoints() + 1 - i : i).XYZ());
    std::fputc('\n', reply);
}

static void put_edges(std::FILE *reply, const TopTools_IndexedMapOfShape &faces, double chord)
{
    TopTools_IndexedMapOfShape edges;
    std::vector<Use> first_uses;
    for (int i = 1; i <= faces.Extent(); i++) {
        TopoDS_Wire outer = BRepTools::OuterWire(TopoDS::Face(faces(i)));
        for (TopExp_Explorer wire(faces(i), TopAbs_WIRE); wire.More(); wire.Next()) {
            for (TopExp_Explorer edge(wire.Current(), TopAbs_EDGE); edge.More(); edge.Next()) {
                Use use = {TopoDS::Edge(edge.Current()), i, !wire.Current().IsSame(outer)};
                size_t index = static_cast<size_t>(edges.Add(use.edge)) - 1;
                if (index == first_uses.size())
                    first_uses.push_back(use);
                else if (first_uses[index].face != i && !BRep_Tool::Degenerated(use.edge))
                    put_edge(reply, faces, {first_uses[index], use}, chord);
            }
        }
    }
}

static void put_triangles(std::FILE *reply, const TopoDS_Face &face, int number)
{
    TopLoc_Location location;
    auto mesh = BRep_Tool::Triangulation(face, location);
    for (int i = 1; mesh && i <= mesh->NbTriangles(); i++) {
        int corners[3];
        mesh->Triangle(i).Get(corners[0], corners[1], corners[2]);
        if (face.Orientation() == TopAbs_REVERSED)
            std::swap(corners[1], corners[2]);
        std::fprintf(reply, "triangle %d", number);
        for (int corner : corners)
            put(reply, mesh->Node(corner).Transformed(location).XYZ());
        std::fputc('\n', reply);
    }
}

// The usual mesher is the surer, but its time grows with the square of the holes in one face.
static bool is_riddled(const TopTools_IndexedMapOfShape &faces)
{
    const int many_holes = 200;
    for (int i = 1; i <= faces.Extent(); i++)
        if (faces(i).NbChildren() > many_holes)
            return true;
    return false;
}

static void put_solid(std::FILE *reply, const TopoDS_Shape &solid, const Entities &entities,
                      bool meshed)
{
    GProp_GProps volume;
    Bnd_Box box;
    TopTools_IndexedMapOfShape faces;
    BRepGProp::VolumeProperties(solid, volume, VOLUME_PRECISION);
    BRepBndLib::Add(solid, box, false);
    TopExp::MapShapes(solid, TopAbs_FACE, faces);
    double chord = std::sqrt(box.SquareExtent()) / 2000;
    std::fprintf(reply, "solid %.11g\n", volume.Mass());
    for (int i = 1; i <= faces.Extent(); i++) {
        auto entity = entities.find(faces(i).TShape().get());
        put_face(reply, TopoDS::Face(faces(i)), entity == entities.end() ? 0 : entity->second);
    }
    put_edges(reply, faces, chord);
    if (!meshed)
        return;
    IMeshTools_Parameters meshing;
    meshing.Deflection = chord;
    meshing.Angle = M_PI / 6;
    meshing.MeshAlgo =
        is_riddled(faces) ? IMeshTools_MeshAlgoType_Delabella : IMeshTools_MeshAlgoType_Watson;
    BRepMesh_IncrementalMesh mesher(solid, meshing);
    for (int i = 1; i <= faces.Extent(); i++)
        put_triangles(reply, TopoDS::Face(faces(i)), i - 1);
}

void read_step(bool meshed, std::FILE *reply)
{
    STEPControl_Reader reader;
    if (reader.ReadStream("input", std::cin) != IFSelect_RetDone)
        throw Refusal("it is damaged: its text cannot be read as STEP");
    reader.TransferRoots();
    Entities entities = entities_of(reader);
    TopoDS_Shape whole = reader.OneShape();
    TopExp_Explorer solids(whole, TopAbs_SOLID);
    int loose = 0;
    for (TopExp_Explorer face(whole, TopAbs_FACE, TopAbs_SOLID); face.More(); face.Next())
        loose++;
    if (!solids.More())
        throw Refusal(loose ? "it has surfaces, but no solid; export it again as a solid"
                      : TopExp_Explorer(whole, TopAbs_EDGE).More()
                          ? "it has lines, but no solid; export it again as a solid"
                          : "it has no solid");
    if (loose)
        std::fprintf(reply, "loose %d\n", loose);
    for (; solids.More(); solids.Next())
        put_solid(reply, solids.Current(), entities, meshed);
}
