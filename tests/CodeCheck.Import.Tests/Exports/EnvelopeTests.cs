namespace CodeCheck.Import.Tests;

public sealed class EnvelopeTests : IDisposable
{
    private const string Heading = """
        TABLE:  Element Forces - Frames
        Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3
        Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m

        """;

    private readonly Inbox inbox = new();

    public void Dispose() => inbox.Dispose();

    [Theory]
    [InlineData(2, "")]
    [InlineData(5, "")]
    [InlineData(40, "")]
    [InlineData(5, ", columns: {hinge: Frame, combination: OutputCase, axial: -P, moment: M3}, set: {direction: x}")]
    public void Envelope_OfAnyNumberOfStations_PairsBothAxialForcesWithTheLargestMoment(int stations, string mapping)
    {
        var rows = Enumerable.Range(0, stations).SelectMany(i => (string[])
            [$"H,{i},EX,Combination,Max,-5000,1875,0,0,0,{12_000 - i}", $"H,{i},EX,Combination,Min,-13000,-2656,0,0,0,{-17_000 + i}"]);
        inbox.With("f.csv", Heading + string.Join('\n', rows));

        var forces = Items(inbox.Read(
            $"bridge: {{piers: [{{id: P, hinges: [{{id: H}}]}}], hinge_forces: {{file: f.csv, case: {{x: EX}}{mapping}}}}}").Root.At("bridge.hinge_forces"));

        Assert.Equal([5000e3, 13_000e3], Numbers(forces, "axial").Distinct());
        Assert.All(forces, row => Assert.Equal((-17_000e3, 5), (row.At("moment").Number, row.SourceOf(row.Type.Find("moment")!).Line)));
    }

    [Fact]
    public void Supports_ThatShareALabel_StayApartAndAreTold()
    {
        inbox.With("r.csv", """
            TABLE:  Joint Reactions
            Story,Label,Unique Name,Output Case,Case Type,Step Type,FX,FY,FZ,MX,MY,MZ
            ,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
            Base,1,11,G,Combination,,1,1,900,1,1,0
            Base,1,11,EX,LinRespSpec,Max,50,5,100,5,80,0
            L1,1,12,G,Combination,,1,1,200,1,1,0
            L1,1,12,EX,LinRespSpec,Max,300,5,400,5,20,0
            Base,2,13,G,Combination,,1,1,700,1,1,0
            Base,2,13,EX,LinRespSpec,Max,30,5,40,5,60,0
            """);

        var submission = inbox.Read("building: {foundations: {file: r.csv, case: {gravity: G, x: EX}}}");

        var supports = Items(submission.Root.At("building.foundations"));
        Assert.Equal("11 12 2", Ids(supports));
        Near([900e3, 200e3, 700e3], Numbers(supports, "gravity.x.axial"));
        Near([80e3, 20e3, 60e3], Numbers(supports, "seismic.x.moment"));
        Assert.Contains(submission.Notices, notice => notice.Message.En.Contains("1/Base → 11, 1/L1 → 12", StringComparison.Ordinal));
    }
}
