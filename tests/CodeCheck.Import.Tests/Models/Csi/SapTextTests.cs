using CodeCheck.Structures;
using static CodeCheck.Import.Tests.Csi.TableModels;

namespace CodeCheck.Import.Tests.Csi;

public sealed class SapTextTests
{
    private static readonly Structure Model = TableModels.Text(SapSample.Model);

    [Fact]
    public void File_GivesItsProgramAndFreedoms_AndLosesNothing()
    {
        Assert.Equal(("SAP2000 24.1.0", UnitSystem.Metric, Unstated.None), (Model.Program, Model.UnitSystem, Model.Unstated));
        Assert.Equal(Freedoms.U1 | Freedoms.U3 | Freedoms.R2, Model.ActiveFreedoms);
        Assert.Empty(Model.NotModelled);
    }

    [Fact]
    public void Joints_InOtherCoordinateSystems_ArePlacedGlobally()
    {
        Is(4, 3, 3, Model.Joint("4").Position);
        Is(0, 3, 3, Model.Joint("5").Position);
        Is(0, 0, 12, Model.Shell("S").AreaVector);
    }

    [Fact]
    public void MaterialsAndSections_AreInSi_AndEachFigureCitesItsOwnLine()
    {
        var column = Model.Frame("C").Section!;
        var (concrete, properties) = (column.Material!, column.Properties!);

        Near([31e9, 0.2, 25e3, 2500, 25e6], [concrete.ElasticModulus!.Value, concrete.PoissonRatio!.Value, concrete.UnitWeight!.Value,
            concrete.Density!.Value, concrete.Strength!.Value.Value]);
        Near([0.6, 0.3, 0.18, 3.7e-3, 1.35e-3, 5.4e-3, 0.15, 0], [column.Depth!.Value.Value, column.Width!.Value.Value, .. Figures(properties)]);
        Assert.Equal(SapSample.Model.LineOf("Fc=0,025"), concrete.Strength.Value.Source.Line);
        Assert.Equal(SapSample.Model.LineOf("t3=600"), column.Depth.Value.Source.Line);
        Assert.Equal(SapSample.Model.LineOf("t2=300"), column.Width.Value.Source.Line);
        Assert.Equal((0.5, SapSample.Model.LineOf("I3Mod=0,5")), (column.Modifiers.I33, column.Modifiers.Source!.Value.Line));
    }

    [Fact]
    public void Bars_KeepTheirAxes_AndTakeTheirAreasFromTheTableOfSizes()
    {
        var column = Assert.IsType<ColumnReinforcement>(Model.Frame("C").Section!.Reinforcement);
        var beam = Assert.IsType<BeamReinforcement>(Model.Frame("B").Section!.Reinforcement);

        Assert.Equal((5, 3, 2, 4, false), (column.BarsAlong2, column.BarsAlong3, column.LegsAlong2, column.LegsAlong3, column.IsPlaceholder));
        Near([314e-6, 50e-6, 0.1, 0.03, 500e6],
            [.. Figures((column.BarArea, column.HoopArea, column.HoopSpacing, column.Cover, column.Bars!.Strength))]);
        Near([0.05, 0.04, 900e-6, 600e-6, 800e-6], [.. Figures((beam.Cover, beam.StartArea, beam.EndArea))]);
        Assert.Null(beam.EndArea.Bottom);
    }

    [Fact]
    public void Taper_HasItsSegments_WithSharesThatAddUpToOne()
    {
        var brace = Model.Frame("Brace");

        Assert.Equal(
            [("Column", 0.5, false, 3), ("Beam 1", 0.75, true, 1), ("Beam 1", 0.25, true, 2)],
            brace.Section!.Segments.Select(part => (part.Start.Name, part.Length, part.IsRelative, part.Power33)));
        Assert.Equal((10, 0.5), brace.Taper);
    }

    [Fact]
    public void Axes_TypicalAndAdvanced_AreTurnedAsTheProgramTurnsThem()
    {
        Is(0, 1, 0, Model.Frame("C").Axes.Two);
        Is(-1, 0, 0, Model.Frame("C").Axes.Three);
        Is(0, 1, 0, Model.Frame("Brace").Axes.Three);
        Is(0.6, 0, -0.8, Model.Frame("Brace").Axes.Two);
        Is(0, 0, 1, Model.Joint("3").Axes.One);
        Is(-1, 0, 0, Model.Joint("3").Axes.Two);
        Is(0.6, 0.8, 0, Model.Links[0].Axes.Two);
        Is(-0.8, 0.6, 0, Model.Links[0].Axes.Three);
    }

    [Fact]
    public void Frames_HaveWhatIsAssignedToThem()
    {
        var beam = Model.Frame("B");

        Assert.Equal((Freedoms.R1 | Freedoms.R3, Freedoms.R2), beam.Releases);
        Near([0.15, 0.3, 0.5, 200], [.. Figures((beam.EndOffsets, beam.RigidFactor, beam.AddedMass))]);
        Assert.Equal((8, false), (beam.Insertion.Point, beam.Insertion.ChangesStiffness));
        Is(0, 0, 0.05, beam.Insertion.StartOffset);
        Is(0, -0.02, 0, beam.Insertion.EndOffset);
        Is(0, 4e6, 0, beam.Springs.Translation);
        Assert.Equal(new(1, 0, 1, 0.1, 0.7, 0.35, 1, 0.8), beam.Modifiers with { Source = null });
        Assert.Equal((new FrameMesh(AtJoints: false), new FrameMesh(Segments: 4)), (beam.Mesh, Model.Frame("C").Mesh));
        Assert.Equal(((0, 0), false), (Model.Frame("C").EndOffsets, beam.WeighsClearLength));
    }

    [Fact]
    public void Shell_HasItsSectionMeshAndMass()
    {
        var slab = Model.Shell("S");
        var section = slab.Section!;

        Near([0.2, 0.18, Math.PI / 2, 100], [.. Figures((section.Thickness, section.BendingThickness, slab.Angle, slab.AddedMass))]);
        Assert.Equal((ShellAction.ThickShell, new ShellModifiers(M11: 0.25, Weight: 0.9)),
            (section.Action, section.Modifiers with { Source = null }));
        Assert.Equal(new(Divisions: (4, 3)) { RestrainsEdges = true }, slab.Mesh);
    }

    [Fact]
    public void SupportsMassesConstraintsAndLinks_ActAlongTheirOwnAxes()
    {
        var link = Model.Links.Single();

        Assert.Equal(Freedoms.U1 | Freedoms.U3 | Freedoms.R2, Model.Joint("1").Restraints);
        Is(3e6, 1e6, 2e6, Model.Joint("3").Springs.Translation);
        Is(5000, 0, 0, Model.Joint("3").Springs.Rotation);
        Near([3000, 3000, 0, 0, 0, 7000], [.. Figures(Model.Joint("2").AddedMass)]);
        Assert.Equal(
            [(ConstraintKind.RigidDiaphragm, "1", Freedoms.All), (ConstraintKind.RigidDiaphragm, "2 3", Freedoms.All),
                (ConstraintKind.Equal, "4 5", Freedoms.U3)],
            Model.Constraints.Select(tie => (tie.Kind, Names(tie.Joints), tie.Freedoms)));
        Assert.Equal((null, true, Freedoms.U1), (link.Start, link.Section.IsIsolator, link.Section.Fixed));
        Near([0, 1.5e6, 0, 0, 0, 4000, 0.1, 0, 2000], [.. Figures((link.Section.Stiffness, link.Section.ShearDistance, link.Section.Weight))]);
        Is(100, 100, 100, link.Section.Mass.Translation);
    }

    [Fact]
    public void Loads_AreGlobal_AndForEachMetreOfTheMemberItself()
    {
        var (joint, point) = (Model.Loads.OfType<JointLoad>().Single(), Model.Loads.OfType<PointLoad>().Single());
        var (lines, surfaces) = (Model.Loads.OfType<LineLoad>().ToList(), Model.Loads.OfType<SurfaceLoad>().ToList());

        Is(0, 0, 10e3, joint.Action.Translation);
        Is(-2000, 0, 0, joint.Action.Rotation);
        Near([0.25, 0.75, -10e3, -20e3], [lines[0].From, lines[0].To, lines[0].AtFrom.Translation.Z, lines[0].AtTo.Translation.Z]);
        Is(0, 0, -5e3 * 4 / 5, lines[1].AtFrom.Translation);
        Is(0, 7e3, 0, point.Action.Translation);
        Is(0, 0, -2e3, surfaces[0].Pressure);
        Is(0, 0, 1e3, surfaces[1].Pressure);
        Assert.Equal((0.25, LoadPath.OneWayToFrames, LoadPath.Shell), (point.At, surfaces[0].Path, surfaces[1].Path));
    }

    [Fact]
    public void PatternsCasesAndCombinations_AreLinked()
    {
        var (mass, quake, lateral) = (Model.MassSource!, Assert.IsType<SpectrumCase>(Model.Cases[2]), Model.Patterns[2].Lateral!);

        Assert.Equal([(LoadKind.Permanent, 1), (LoadKind.Imposed, 0), (LoadKind.Seismic, 0)],
            Model.Patterns.Select(one => (one.Kind, one.SelfWeight)));
        Assert.Equal((false, true, 0.05, -1, 0.12),
            (lateral.AlongX, lateral.AlongY, lateral.Eccentricity, lateral.Sides.Single(), lateral.Coefficient));
        Assert.Equal((false, true), (mass.FromElements, mass.FromAddedMass));
        Assert.Equal([new(Model.Patterns[0], 1), new(Model.Patterns[1], 0.3)], mass.Loads);
        Assert.Equal([new(Model.Patterns[0], 1.35)], Assert.IsType<StaticCase>(Model.Cases[0]).Loads);
        Assert.Equal(new ModalCase("Modes", 9, true, Model.Cases[1].Source), Model.Cases[1]);
        Assert.Equal("NonStatic", Assert.IsType<OtherCase>(Model.Cases[3]).Kind);
        Assert.Equal(("Modes", Superposition.Srss, Superposition.Absolute), (quake.ModalCase, quake.Modes, quake.Directions));
        Is(-1, 0, 0, quake.Excitations[0].Direction);
        Near([0.04, 0.05, 9.81], [.. Figures((quake.Damping, quake.Eccentricity, quake.Excitations[0].Scale))]);
        Near([0, 0.2, 0.5, 0.4], [.. Figures(quake.Excitations[0].Function.Points)]);
        Assert.Equal([new("Gravity", 1), new("Quake", 0.3)], Model.Combinations[0].Parts);
        Assert.Equal(("Total", CombinationKind.Envelope), (Model.Combinations[1].Name, Model.Combinations[1].Kind));
    }

    [Fact]
    public void Workbook_TakesEachColumnsUnit_AndSaysWhatWasNotExported()
    {
        var book = Book("""
            TABLE:  Joint Coordinates
            Joint|CoordSys|CoordType|XorR|Y|Z
            Text|Text|Text|ft|ft|in
            1|GLOBAL|Cartesian|0|0|0
            2|GLOBAL|Cartesian|0|0|100

            TABLE:  Connectivity - Frame
            Frame|JointI|JointJ|IsCurved
            Text|Text|Text|Yes/No
            C|1|2|No

            TABLE:  Joint Restraint Assignments
            Joint|U1|U2|U3|R1|R2|R3
            Text|Yes/No|Yes/No|Yes/No|Yes/No|Yes/No|Yes/No
            1|Yes|Yes|Yes|No|No|Yes

            TABLE:  Joint Added Mass Assignments
            Joint|CoordSys|Mass1|MMI3
            Text|Text|KN-s2/m|KN-m-s2
            2|Local|3|5

            TABLE:  Frame Local Axes Assignments 1 - Typical
            Frame|Angle|AdvanceAxes
            Text|Degrees|Yes/No
            C|90|No
            """);

        Assert.Equal(("SAP2000", UnitSystem.UnitedStates), (book.Program, book.UnitSystem));
        Is(0, 0, 2.54, book.Frame("C").Span);
        Is(0, 1, 0, book.Frame("C").Axes.Two);
        Near([3000, 0, 0, 0, 0, 5000], [.. Figures(book.Joint("2").AddedMass)]);
        Assert.Equal(Freedoms.All & ~(Freedoms.R1 | Freedoms.R2), book.Joint("1").Restraints);
        Assert.Equal((false, true), (book.Unstated.HasFlag(Unstated.LocalAxes), book.Unstated.HasFlag(Unstated.Releases)));
        Assert.Equal((SectionShape.Unknown, "m.xlsx:Sheet2!4:4"), (book.Frame("C").Section!.Shape, book.NotModelled.Single().Source.ToString()));
    }
}
