using System.Runtime.InteropServices;
using CodeCheck.Benchmarks;

if (args is ["generate", var folder, .. { Length: <= 2 } sizes] && Array.TrueForAll(sizes, size => int.TryParse(size, out _)))
{
    int Size(int index, int otherwise) => int.TryParse(sizes.ElementAtOrDefault(index), out var size) ? size : otherwise;
    Console.WriteLine(LargeBuilding.Write(folder, Size(0, LargeBuilding.DefaultMembers), Size(1, LargeBuilding.DefaultRowsPerMember)));
    return 0;
}

using var scratch = new ScratchFolder();
var board = new Scoreboard();
var large = new Lazy<string>(() => LargeBuilding.Write(scratch.PathOf("large")));
var whole = new Lazy<WholeProgramBenchmarks>(() => new(scratch, board));
var parts = new Dictionary<string, Action>
{
    ["start-up"] = () => whole.Value.StartUp(),
    ["scaling"] = () => whole.Value.Scaling(large.Value),
    ["rows"] = () => whole.Value.ManyForceRows(),
    ["models"] = () => whole.Value.Models(),
    ["cores"] = () => whole.Value.Cores(large.Value),
    ["analysis"] = () => new AnalysisBenchmarks(whole.Value.Program, scratch, board).Run(),
    ["rules"] = () => RuleStageBenchmark.Run(large.Value, board),
};
if (!Array.TrueForAll(args, parts.ContainsKey))
{
    Console.Error.WriteLine($"Usage: [{string.Join(" | ", parts.Keys)}]...\n       generate FOLDER [MEMBERS [ROWS_PER_MEMBER]]");
    return 2;
}

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} cores");
foreach (var part in args.Length > 0 ? args : [.. parts.Keys])
{
    parts[part]();
}

return board.Missed == 0 ? 0 : 1;
