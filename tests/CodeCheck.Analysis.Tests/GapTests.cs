using static CodeCheck.Analysis.Tests.Sketch;

namespace CodeCheck.Analysis.Tests;

/// <summary>What a model asks for and does not get is listed, and a sound model lists nothing.</summary>
public sealed class GapTests
{
    private readonly Sketch sketch = new();

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    [InlineData(3, true)]
    [InlineData(4, false)]
    public void Load_AcrossAPlaneModel_IsListed(int freedom, bool isListed)
    {
        sketch.Structure.ActiveFreedoms = Freedoms.U1 | Freedoms.U3 | Freedoms.R2;
        sketch.Load(Post(), Axes.Global.Unit(freedom) * 1e3);

        Lists(isListed, "switched off");
    }

    [Theory]
    [InlineData(0, 0, false, "")]
    [InlineData(1, 0, true, "No mode moves")]
    [InlineData(0, 0.05, true, "eccentricity")]
    public void Spectrum_WithoutMassOrFloorsToActOn_IsListed(double upwards, double eccentricity, bool isListed, string words)
    {
        Post().AddedMass = Push(1e3, 1e3, 0);
        var flat = new SpectrumFunction("unit", 0.05, [new(0, 1, default)], default);
        Excitation[] both = [new(Vector.UnitX, flat, 1, default), new(Vector.UnitZ, flat, upwards, default)];
        sketch.Structure.Cases.Add(new SpectrumCase("E", both, default) { Eccentricity = new(eccentricity, default) });

        Lists(isListed, words);
    }

    // The characteristic length is 2.06 m.
    [Theory]
    [InlineData(4, true)]
    [InlineData(5, false)]
    public void Springs_AlongElementsLongerThanTheCharacteristicLength_AreListed(int segments, bool isListed)
    {
        var beam = sketch.Frame(sketch.At(0, 0, 0, Freedoms.U1 | Freedoms.U2 | Freedoms.R1 | Freedoms.R3), sketch.At(10, 0, 0));
        (beam.Springs, beam.Mesh) = (Push(0, 2e7, 0), new(Segments: segments));

        Lists(isListed, "springs");
    }

    [Theory]
    [InlineData(8, "fixed", true)]
    [InlineData(1, "fixed", false)]
    [InlineData(8, "pinned", false)]
    [InlineData(8, "continued", false)]
    public void Beam_FixedToOneNodeOfAFineWall_IsListed(int divisions, string end, bool isListed)
    {
        Joint[] corners = [sketch.At(0, 0, 0, Freedoms.All), sketch.At(3, 0, 0, Freedoms.All), sketch.At(3, 0, 3), sketch.At(0, 0, 3)];
        sketch.Shell(Plate(0.25), corners).Mesh = new(Divisions: (divisions, divisions));
        var beam = sketch.Frame(corners[2], sketch.At(5, 0, 3, Freedoms.All), Rectangle(0.5, 0.3));
        beam.Releases = (end == "pinned" ? Freedoms.R3 : Freedoms.None, Freedoms.None);
        if (end == "continued")
        {
            sketch.Frame(corners[3], corners[2], beam.Section);
        }

        Lists(isListed, "finely meshed wall");
    }

    [Theory]
    [InlineData(2, 0, false)]
    [InlineData(0, 2, true)]
    public void Shell_WithItsCornersOutOfOrder_IsListed(double third, double fourth, bool isListed)
    {
        Joint At(double x, double z) => sketch.At(x, 0, z, Freedoms.All);
        sketch.Shell(Plate(0.25), At(0, 0), At(3, 0), At(third, 3), At(fourth, 3));

        Lists(isListed, "cross each other");
    }

    private Joint Post() => sketch.Frame(sketch.At(0, 0, 0, Freedoms.All), sketch.At(0, 0, 3)).End;

    private void Lists(bool isListed, string words)
    {
        var listed = sketch.Run(2).NotModelled;

        Assert.Equal(isListed ? 1 : 0, listed.Count);
        Assert.All(listed, one => Assert.Contains(words, one.What.En));
    }
}
