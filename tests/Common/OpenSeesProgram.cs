namespace CodeCheck.Testing;

/// <summary>Where OpenSees is, which the tests and the benchmarks hold our solver against.</summary>
internal static class OpenSeesProgram
{
    public const string Absent = "OpenSees was not found; CODECHECK_OPENSEES names the program.";

    /// <summary>Null if there is none.</summary>
    public static string? Location { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "OpenSees.exe" : "OpenSees"))
        .Prepend(Environment.GetEnvironmentVariable("CODECHECK_OPENSEES"))
        .FirstOrDefault(File.Exists);

    public static string? SkipReason => Repository.EverythingIsRequired || Location is not null ? null : Absent;
}
