namespace CodeCheck.Benchmarks;

/// <summary>The published program from start to exit, with its HTML report unless a line says JSON.</summary>
internal sealed class WholeProgramBenchmarks(ScratchFolder scratch, Scoreboard board)
{
    private const int Rounds = 3;
    private const int StartUpRounds = 21;
    private const long MemoryLimit = 512 << 20;

    public string Program { get; } = Publish(scratch, "src/CodeCheck.Cli", "codecheck");

    public void StartUp()
    {
        var (empty, example) = (Publish(scratch, "benchmarks/Empty", "Empty"), Repository.PathOf("examples/ductile-bridge/submission.yaml"));
        var times = Scoreboard.MedianOfEach(StartUpRounds, () => Check(example).Seconds, () => ProcessRun.Of(empty, []).Seconds);
        Scoreboard.Heading("Start-up");
        board.Times("the example bridge against an empty program", times[0], times[1], atMost: 10);
    }

    public void Scaling(string largeBuilding)
    {
        var large = Typical(largeBuilding);
        Scoreboard.Heading($"Scaling to {LargeBuilding.DefaultMembers:N0} members with {LargeBuilding.DefaultRowsPerMember} rows each");
        foreach (var (what, members, rows) in new[]
        {
            ("members", LargeBuilding.DefaultMembers / 10, LargeBuilding.DefaultRowsPerMember),
            ("rows", LargeBuilding.DefaultMembers, LargeBuilding.DefaultRowsPerMember / 10),
        })
        {
            var small = Typical(LargeBuilding.Write(scratch.PathOf($"tenth-of-{what}"), members, rows));
            board.Times($"time for ten times the {what}", large.Seconds, small.Seconds, atMost: 11);
            board.Sizes($"memory for ten times the {what}", large.PeakBytes, small.PeakBytes, atMost: 11);
        }

        board.Sizes("peak memory of the large building", large.PeakBytes, MemoryLimit, atMost: 1);
    }

    public void ManyForceRows()
    {
        var plain = Repository.PathOf("tests/cases/bridge/submission.yaml");
        var many = ManyRowsBridge.Write(scratch.Copy(Path.GetDirectoryName(plain)!, "many-rows"));
        double Json(string submission) => ProcessRun.Of(Program, ["check", submission, "--format", "json"]).Seconds;
        var times = Scoreboard.MedianOfEach(Rounds + 2, () => Json(many), () => Json(plain), () => Check(many).Seconds, () => Check(plain).Seconds);
        Scoreboard.Heading($"A bridge with {ManyRowsBridge.Rows:N0} force rows, against the same with 8");
        board.Times("with JSON", times[0], times[1], atMost: 8);
        board.Times("with the HTML report", times[2], times[3], atMost: 8);
    }

    public void Models()
    {
        const string Model = "etabs20-nine-storeys.e2k";
        Scoreboard.Heading("Models and their results");
        var envelopes = ProcessRun.Of(Program, ["check", EnvelopeTable.Write(scratch, 999_990), "--format", "json"]);
        board.Sizes("peak memory of a million rows of envelopes, JSON", envelopes.PeakBytes, MemoryLimit, atMost: 1);
        if (Repository.ReferenceDataSkipReason is { } reason)
        {
            Console.WriteLine(reason);
            return;
        }

        File.WriteAllBytes(scratch.PathOf(Model), File.ReadAllBytes(Repository.ReferenceFile("models/" + Model)));
        var (office, nineStoreys) = (Repository.PathOf("examples/office-building/submission.yaml"), scratch.Write("model.yaml", $$$"""
            format: 1
            codes: [en1998]
            model: {file: {{{Model}}}, every: {storey: {use_category: A, occupancy: independent}} }
            site: {zone: Z1, ground_type: C}
            analysis: {importance_factor: 1.0, behaviour_factor: {x: 3.9, y: 3.9}}
            building: {importance_class: II, ductility_class: DCM, non_structural_elements: brittle}
            """));
        double Json(string submission) => ProcessRun.Of(Program, ["check", submission, "--format", "json"]).Seconds;
        var times = Scoreboard.MedianOfEach(Rounds + 2, () => Json(nineStoreys), () => Json(office));
        board.Times("a real model of nine storeys against the office example, JSON", times[0], times[1], atMost: 2);
    }

    public void Cores(string largeBuilding)
    {
        var outputs = new HashSet<string>();
        double On(int cores)
        {
            var run = ProcessRun.Of(Program, ["check", largeBuilding, "--format", "json"], ("DOTNET_PROCESSOR_COUNT", $"{cores}"));
            outputs.Add(run.Output);
            return outputs.Count == 1 ? run.Seconds : throw new InvalidOperationException("The output depends on the number of cores.");
        }

        var times = Scoreboard.MedianOfEach(Rounds, () => On(2), () => On(1));
        Scoreboard.Heading("Cores, with identical JSON");
        board.Times("the large building on two against one", times[0], times[1], atMost: 1);
    }

    private static string Publish(ScratchFolder scratch, string project, string name)
    {
        ProcessRun.Of("dotnet", ["publish", Repository.PathOf(project), "-c", "Release", "--use-current-runtime", "-p:PublishReadyToRun=true", "-o", scratch.PathOf(name), "--disable-build-servers"]);
        return scratch.PathOf(Path.Combine(name, name));
    }

    private ProcessRun Check(string submission) => ProcessRun.Of(Program, ["check", submission, "--out", scratch.PathOf("report.html")]);

    private (double Seconds, double PeakBytes) Typical(string submission)
    {
        var runs = Enumerable.Range(0, Rounds).Select(_ => Check(submission)).ToList();
        return (Scoreboard.Median(runs.Select(run => run.Seconds)), runs.Max(run => run.PeakBytes));
    }
}
