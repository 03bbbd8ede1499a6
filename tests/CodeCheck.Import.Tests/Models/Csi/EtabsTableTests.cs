using CodeCheck.Structures;
using static CodeCheck.Import.Tests.Csi.TableModels;

namespace CodeCheck.Import.Tests.Csi;

public sealed class EtabsTableTests
{
    private static readonly Structure Recent = Book(EtabsSample.Recent);

    [Fact]
    public void Storeys_AreStackedOnTheBase_AndObjectsHaveAllTheirNames()
    {
        Assert.Equal([("Ground", -1), ("L1", 2), ("Roof", 4.5)], Recent.Levels.Select(level => (level.Name, level.Elevation)));
        Assert.Equal(new("1", "C1", "L1"), Recent.Frames[0].Name);
        Assert.Equal(new("21", "1", "L1"), Recent.Frames[0].End.Name);
        Assert.Equal(("ETABS", Unstated.MemberModifiers), (Recent.Program, Recent.Unstated));
    }

    [Fact]
    public void Storeys_WithoutTheTableOfTheBase_StandOnTheLowestJoints() => Assert.Equal(
        [("Ground", -1), ("L1", 2), ("Roof", 4.5)],
        Book(EtabsSample.Recent.Changed("TABLE:  Tower and Base", "Notes")).Levels.Select(level => (level.Name, level.Elevation)));

    [Fact]
    public void Section_IsPutTogetherFromItsTables_EachColumnInItsOwnUnit()
    {
        var section = Recent.Frame("C1/L1").Section!;
        var bars = Assert.IsType<ColumnReinforcement>(section.Reinforcement);

        Near([0.6, 0.4, 0.24, 7.5125e-3, 3.2e-3, 7.2e-3, 0.2, 0.2], [.. Figures((section.Depth, section.Width, section.Properties))]);
        Assert.Equal(("m.xlsx:Sheet13!D4", 0.7), (section.Width!.Value.Source.ToString(), section.Modifiers.I33));
        Near([33e9, 0.2, 25e3, 2549, 30e6], [.. Figures(section.Material)]);
        Assert.Equal((5, 3, 2, 4, false), (bars.BarsAlong2, bars.BarsAlong3, bars.LegsAlong2, bars.LegsAlong3, bars.IsPlaceholder));
        Near([0.035, 314e-6, 491e-6, 79e-6, 0.125],
            [.. Figures((bars.Cover, bars.BarArea, bars.CornerBarArea, bars.HoopArea, bars.HoopSpacing))]);
        Assert.Equal(new("B500", MaterialKind.Rebar, bars.Bars!.Source), bars.Bars);
    }

    [Fact]
    public void Frames_HaveTheirAssignments_AndWhatIsLostIsListed()
    {
        var (column, beam) = (Recent.Frame("C1/L1"), Recent.Frame("B1/L1"));

        Is(Math.Sqrt(3) / 2, 0.5, 0, column.Axes.Two);
        Assert.Equal(((0, 0.3), 0.5, false), (column.EndOffsets, column.RigidFactor, column.WeighsClearLength));
        Assert.Equal((null, true, (Freedoms.None, Freedoms.R3)), (beam.EndOffsets, beam.WeighsClearLength, beam.Releases));
        Assert.Equal((8, 0.075, false), (beam.Insertion.Point, beam.Insertion.StartOffset.X, beam.Insertion.ChangesStiffness));
        Assert.Equal(["m.xlsx:Sheet17!F4", "m.xlsx:Sheet19!4:4"], Recent.NotModelled.Select(lost => lost.Source.ToString()));
    }

    [Fact]
    public void Floor_FacesUp_AndItsDiaphragmTakesTheJointsOnIt()
    {
        var (floor, wall, diaphragm) = (Recent.Shell("F1/L1"), Recent.Shell("W1/L1"), Recent.Constraints.Single());

        Is(0, 0, 27, floor.AreaVector);
        Near(25e3 * (0.07 + (0.25 * 0.12 / 0.6)), floor.Section!.Weight!.Value);
        Assert.Equal(("P1", 0.5, false, true), (wall.Pier, wall.Section!.Modifiers.F22, wall.Mesh.IsAutomatic, floor.Mesh.IsAutomatic));
        Assert.Equal((ConstraintKind.FlexibleDiaphragm, "D1"), (diaphragm.Kind, floor.Diaphragm));
        Assert.Equal("21 22 24 25 26", Names(diaphragm.Joints.OrderBy(joint => joint.Name.Unique)));
    }

    [Fact]
    public void LoadsMassAndCases_AreRead()
    {
        var (line, mass, lateral) = (Recent.Loads.OfType<LineLoad>().Single(), Recent.MassSource!, Recent.Patterns[2].Lateral!);
        var spectrum = Recent.Cases.OfType<SpectrumCase>().Single();

        Assert.Equal([LoadKind.Permanent, LoadKind.Imposed, LoadKind.Seismic], Recent.Patterns.Select(pattern => pattern.Kind));
        Is(6e3, 0, 0, line.AtTo.Translation);
        Assert.Equal([("Dead", -1500), ("Live", -3000)], Recent.Loads.OfType<SurfaceLoad>().Select(load => (load.Pattern.Name, load.Pressure.Z)));
        Assert.Equal((true, false, false, true), (mass.FromElements, mass.FromAddedMass, mass.IsVertical, mass.IsLumpedAtStoreys));
        Assert.Equal([1, 0.3, 1.2], mass.Loads.Concat(Recent.PDelta!.Loads).Select(load => load.Factor));
        Assert.Equal([0, -1], lateral.Sides);
        Assert.Equal((true, false, 0.05, "Roof"), (lateral.AlongX, lateral.AlongY, lateral.Eccentricity, lateral.Top!.Name));
        Near([1, 0, 0, 9.81, 0, 1, 0, 2.943], [.. Figures(spectrum.Excitations.Select(one => (one.Direction, one.Scale)))]);
        Assert.Equal((Superposition.Cqc, 12), (spectrum.Modes, Recent.Cases.OfType<ModalCase>().Single().MostModes));
        Assert.Equal([new("G", 1), new("R", -1)], Recent.Combinations.Single().Parts);
    }

    [Fact]
    public void MeshedObjects_AreWholeAgain_AndTheLevelsComeFromTheJoints()
    {
        var model = Book(EtabsSample.Meshed);

        Assert.Equal([new("7", "B1", "L1"), new("8", "C1", "L1")], model.Frames.Select(frame => frame.Name));
        Is(6, 0, 0, model.Frames[0].Span);
        Assert.Equal((new ItemName("9", "F1", "L1"), "22 23 24 21"), (model.Shells.Single().Name, Names(model.Shells[0].Corners)));
        Assert.Equal("21 22 23 24 25 11", Names(model.Joints));
        Assert.Equal([("Base", 0), ("L1", 3)], model.Levels.Select(level => (level.Name, level.Elevation)));
    }

    [Fact]
    public void Subset_InventsNothing_AndTrustsNoColumnOfTheUsers()
    {
        var model = Book(EtabsSample.Meshed);
        var section = model.FrameSections.Single();

        Assert.Equal(Enum.GetValues<Unstated>().Aggregate((all, part) => all | part) & ~Unstated.Loads, model.Unstated);
        Assert.Equal(("Viva", LoadKind.Unknown, null), model.Patterns.Select(one => (one.Name, one.Kind, one.SelfWeight)).Single());
        Assert.Empty(Figures(model.Materials));
        Assert.Null(section.Properties);
        Near([0.04, 600e-6], [.. Figures(section.Reinforcement)]);
        Near(-200 * Gravity, model.Loads.OfType<SurfaceLoad>().Single().Pressure.Z);
        Assert.Equal(["m.xlsx:Sheet4!B4", "m.xlsx:Sheet3!3:3"], model.NotModelled.Select(lost => lost.Source.ToString()));
    }

    [Fact]
    public void ObjectsListedInPlan_ArePlacedInTheStoreysAssigned()
    {
        var model = Book(EtabsSample.InPlan);

        Is(6, 4, 2.5, model.Frame("C1/L1").End.Position);
        Is(0, 1, 0, model.Frame("C1/L1").Axes.Two);
        Is(0, -18, 0, model.Shell("W1/L1").AreaVector);
        Assert.Equal(("P1", "17", Freedoms.All), (model.Shells[0].Pier, model.Joint("1/Base").Name.Unique, model.Joint("1/Base").Restraints));
    }

    [Theory]
    [InlineData("||||m|m|mm\n", "", "Sheet1!E2: The unit of column 'Global X' is not stated")]
    [InlineData("|||cm|cm", "|||kN|cm", "Sheet4!D2: 'kN' is not a unit for column 't3'")]
    [InlineData("|50|30", "|50|#REF!", "Sheet4!E4: t2: '#REF!' is not a number")]
    [InlineData("C1|11|21", "C1|12|21", "Sheet2!E5: Joint I: '12' is not defined")]
    [InlineData("B1|21|~1", "B1|21|24", "Sheet2!3:3: The elements of 'B1/L1' do not form one line")]
    public void BrokenSheet_IsRefusedAtItsCell(string old, string replacement, string message) =>
        Assert.StartsWith($"m.xlsx:{message}", Refusal(() => Book(EtabsSample.Meshed.Changed(old, replacement))), StringComparison.Ordinal);

    [Fact]
    public void JointsWithoutMembers_AreNoModel() => Assert.Null(Book(EtabsSample.Meshed.Split("\n\n")[0]));
}
