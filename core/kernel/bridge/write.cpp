// Follows a recipe, as core/kernel/recipe.h describes it, and writes its solids as STEP.
#include "core/kernel/bridge/bridge.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeSolid.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepExtrema_DistShapeShape.hxx>
#include <BRepFill.hxx>
#include <BRepGProp.hxx>
#include <BRepLib.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRep_Builder.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <STEPControl_Writer.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <StepBasic_Product.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>
#include <iostream>
#include <map>
#include <sstream>
#include <vector>

// In mm: what is nearer than this is one.
constexpr double FUZZ = 1e-5;

using Stack = std::vector<TopoDS_Shape>;

template <typename Value> static Value take()
{
    Value value{};
    if (!(std::cin >> value))
        throw Refusal("the geometry kernel's request was cut short");
    return value;
}

static gp_XYZ take_xyz()
{
    return {take<double>(), take<double>(), take<double>()};
}

static TopoDS_Shape pop(Stack &stack)
{
    TopoDS_Shape top = stack.at(stack.size() - 1);
    stack.pop_back();
    return top;
}

// As many as the recipe says next, in the order in which they were made.
static TopTools_ListOfShape pop_several(Stack &stack)
{
    TopTools_ListOfShape shapes;
    for (int left = take<int>(); left > 0; left--)
        shapes.Prepend(pop(stack));
    return shapes;
}

static TopoDS_Shape path(Stack & /*stack*/)
{
    BRepBuilderAPI_MakeWire wire;
    int count = take<int>();
    gp_Pnt from = take_xyz();
    for (int i = 0; i < count; i++) {
        bool arc = take<std::string>() == "arc";
        gp_Pnt via = arc ? take_xyz() : gp_XYZ(), to = take_xyz();
        wire.Add(arc ? BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(from, via, to).Value()).Edge()
                     : BRepBuilderAPI_MakeEdge(from, to).Edge());
        from = to;
    }
    return wire.Wire();
}

static TopoDS_Shape circle(Stack & /*stack*/)
{
    gp_Ax2 axes{take_xyz(), take_xyz(), take_xyz()};
    return BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Circ(axes, take<double>()))).Wire();
}

static TopoDS_Shape spline(Stack & /*stack*/)
{
    int count = take<int>();
    Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, count);
    Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, count);
    for (int i = 1; i <= count; i++) {
        parameters->SetValue(i, take<double>());
        points->SetValue(i, take_xyz());
    }
    GeomAPI_Interpolate curve(points, parameters, false, Precision::Confusion());
    curve.Perform();
    return BRepBuilderAPI_MakeEdge(curve.Curve()).Edge();
}

static TopoDS_Shape rule(Stack &stack)
{
    TopoDS_Shape second = pop(stack), first = pop(stack);
    return BRepFill::Face(TopoDS::Edge(first), TopoDS::Edge(second));
}

static TopoDS_Shape face(Stack &stack)
{
    TopTools_ListOfShape wires = pop_several(stack);
    BRepBuilderAPI_MakeFace made(gp_Pln{gp_Pnt(take_xyz()), gp_Dir(take_xyz())});
    for (const TopoDS_Shape &wire : wires)
        made.Add(TopoDS::Wire(wire));
    return made.Face();
}

static TopoDS_Shape ring(Stack &stack)
{
    BRepBuilderAPI_MakeWire wire;
    for (const TopoDS_Shape &piece : pop_several(stack))
        wire.Add(TopoDS::Edge(TopExp_Explorer(piece, TopAbs_EDGE).Current()));
    return wire.Wire();
}

static Handle(Geom_Surface) take_surface()
{
    auto kind = take<std::string>();
    gp_Ax3 axes{take_xyz(), take_xyz(), take_xyz()};
    auto radius = take<double>(), second = take<double>();
    if (kind == "cylinder")
        return new Geom_CylindricalSurface(axes, radius);
    if (kind == "cone")
        return new Geom_ConicalSurface(axes, second, radius);
    if (kind == "sphere")
        return new Geom_SphericalSurface(axes, radius);
    if (kind == "torus")
        return new Geom_ToroidalSurface(axes, radius, second);
    return new Geom_Plane(axes);
}

// The edges are only in space so far: fixing lays them onto the surface.
static TopoDS_Shape patch(Stack &stack)
{
    TopTools_ListOfShape rings = pop_several(stack);
    TopoDS_Face bare;
    BRep_Builder().MakeFace(bare, take_surface(), Precision::Confusion());
    for (const TopoDS_Shape &wire : rings)
        BRep_Builder().Add(bare, wire);
    ShapeFix_Face fix(bare);
    fix.SetPrecision(FUZZ);
    fix.FixAddNaturalBoundMode() = fix.FixMissingSeamMode() = fix.FixOrientationMode() = 0;
    fix.Perform();
    return fix.Face();
}

static TopoDS_Shape extrude(Stack &stack)
{
    return BRepPrimAPI_MakePrism(pop(stack), gp_Vec(take_xyz())).Shape();
}

static TopoDS_Shape turn(Stack &stack)
{
    gp_Ax1 axis{take_xyz(), take_xyz()};
    return BRepPrimAPI_MakeRevol(pop(stack), axis, take<double>()).Shape();
}

static TopoDS_Shape sew(Stack &stack)
{
    BRepBuilderAPI_Sewing sewing(FUZZ);
    for (const TopoDS_Shape &shape : pop_several(stack))
        sewing.Add(shape);
    sewing.Perform();
    TopExp_Explorer shell(sewing.SewedShape(), TopAbs_SHELL);
    if (!shell.More() || sewing.NbFreeEdges())
        throw Refusal("the geometry kernel could not close its faces");
    TopoDS_Solid solid = BRepBuilderAPI_MakeSolid(TopoDS::Shell(shell.Current()));
    BRepLib::OrientClosedSolid(solid);
    return solid;
}

template <typename Boolean> static TopoDS_Shape combine(Stack &stack)
{
    TopTools_ListOfShape tools = pop_several(stack), arguments;
    arguments.Append(pop(stack));
    Boolean boolean;
    boolean.SetArguments(arguments);
    boolean.SetTools(tools);
    boolean.SetFuzzyValue(FUZZ);
    boolean.Build();
    if (boolean.HasErrors())
        throw Refusal("the geometry kernel could not cut or join its pieces");
    return boolean.Shape();
}

static TopTools_IndexedMapOfShape solids_of(const TopoDS_Shape &shape)
{
    TopTools_IndexedMapOfShape solids;
    TopExp::MapShapes(shape, TopAbs_SOLID, solids);
    return solids;
}

static TopoDS_Shape keep(Stack &stack)
{
    TopTools_IndexedMapOfShape solids = solids_of(pop(stack)), kept;
    TopoDS_Compound compound;
    BRep_Builder().MakeCompound(compound);
    for (int left = take<int>(); left > 0; left--) {
        TopoDS_Vertex point = BRepBuilderAPI_MakeVertex(take_xyz());
        std::map<double, int> by_distance;
        for (int i = 1; i <= solids.Extent(); i++)
            by_distance[BRepExtrema_DistShapeShape(point, solids(i)).Value()] = i;
        if (!by_distance.empty())
            kept.Add(solids(by_distance.begin()->second));
    }
    for (int i = 1; i <= kept.Extent(); i++)
        BRep_Builder().Add(compound, kept(i));
    return compound;
}

static void transfer(STEPControl_Writer &writer, const TopoDS_Shape &solid, int number)
{
    Handle(TCollection_HAsciiString) name =
        new TCollection_HAsciiString(("@" + std::to_string(number)).c_str());
    int before = writer.Model()->NbEntities();
    if (writer.Transfer(solid, STEPControl_AsIs) != IFSelect_RetDone)
        throw Refusal("the geometry kernel could not put it into STEP");
    for (int i = before + 1; i <= writer.Model()->NbEntities(); i++) {
        auto entity = writer.Model()->Value(i);
        if (auto product = Handle(StepBasic_Product)::DownCast(entity)) {
            product->SetId(name);
            product->SetName(name);
        } else if (auto brep = Handle(StepShape_ManifoldSolidBrep)::DownCast(entity)) {
            brep->SetName(name);
        }
    }
}

static bool has_tip(const TopoDS_Shape &face)
{
    for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next())
        if (BRep_Tool::Degenerated(TopoDS::Edge(edges.Current())))
            return true;
    return false;
}

static TopoDS_Shape unified(const TopoDS_Shape &solid)
{
    // It may spoil what it is given.
    TopoDS_Shape shape = BRepBuilderAPI_Copy(solid);
    ShapeUpgrade_UnifySameDomain unify(shape);
    unify.SetAngularTolerance(1e-9);
    // Open CASCADE 7.6 fails on joining faces at a sphere's pole or a cone's tip.
    for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next())
        if (BRepAdaptor_Surface(TopoDS::Face(faces.Current()), false).GetType() == GeomAbs_Sphere ||
            has_tip(faces.Current()))
            for (TopExp_Explorer edges(faces.Current(), TopAbs_EDGE); edges.More(); edges.Next())
                unify.KeepShape(edges.Current());
    unify.Build();
    return unify.Shape();
}

static void finish(STEPControl_Writer &writer, const TopoDS_Shape &shape, int number,
                   std::FILE *reply)
{
    TopTools_IndexedMapOfShape solids = solids_of(shape);
    GProp_GProps volume;
    bool valid = false;
    if (solids.Extent() == 1) {
        TopoDS_Shape solid = unified(solids(1));
        valid = BRepCheck_Analyzer(solid).IsValid();
        if (!valid) {
            // Split faces are better than none.
            solid = solids(1);
            valid = BRepCheck_Analyzer(solid).IsValid();
        }
        BRepGProp::VolumeProperties(solid, volume, VOLUME_PRECISION);
        transfer(writer, solid, number);
    }
    std::fprintf(reply, "solid %d %d %.12g\n", solids.Extent(), valid, volume.Mass());
    std::fflush(reply);
}

void write_step(std::FILE *reply)
{
    const std::map<std::string, TopoDS_Shape (*)(Stack &)> steps = {
        {"path", path},
        {"circle", circle},
        {"spline", spline},
        {"rule", rule},
        {"face", face},
        {"ring", ring},
        {"patch", patch},
        {"extrude", extrude},
        {"turn", turn},
        {"sew", sew},
        {"cut", combine<BRepAlgoAPI_Cut>},
        {"fuse", combine<BRepAlgoAPI_Fuse>},
        {"split", combine<BRepAlgoAPI_Splitter>},
        {"keep", keep}};
    STEPControl_Writer writer;
    Stack stack;
    int finished = 0;
    for (std::string word; std::cin >> word;) {
        if (word == "solid")
            finish(writer, pop(stack), finished++, reply);
        else
            stack.push_back(steps.at(word)(stack));
    }
    StepData_StepWriter file(writer.Model());
    std::ostringstream text;
    file.SendModel(Handle(StepData_Protocol)::DownCast(writer.Model()->Protocol()));
    file.Print(text);
    std::fputs(text.str().c_str(), reply);
}
