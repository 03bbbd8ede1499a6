using System.Diagnostics;
using System.Text.RegularExpressions;

namespace CodeCheck.Web.Tests;

/// <summary><c>codecheck serve</c> as a process of its own. Disposing of it kills it, as a crash would.</summary>
internal sealed class ServeProcess : IDisposable
{
    private readonly Process process;

    public ServeProcess(string workspace, params string[] more)
    {
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "codecheck.dll"), "serve", "--port", "0", "--no-browser", "--workspace", workspace];
        process = Process.Start(new ProcessStartInfo("dotnet", [.. arguments, .. more]) { RedirectStandardOutput = true })!;
        Address = Regex.Match(process.StandardOutput.ReadLine() ?? "", @"http://127\.0\.0\.1:\d+/").Value;
    }

    /// <summary>As the program printed it.</summary>
    public string Address { get; }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
