using System.Globalization;
using System.Runtime.Versioning;

namespace CodeCheck.Testing;

/// <summary>A shell script that is started as a browser is. Its "PDF" is the page that it was sent to, with a PDF's ending.</summary>
[SupportedOSPlatform("linux")]
internal static class StandInBrowser
{
    private const string Opening = """
        #!/bin/bash
        for argument; do case $argument in
          --print-to-pdf=*) pdf=${argument#*=};;
          --user-data-dir=*) profile=${argument#*=};;
          file://*) address=${argument#file://};;
        esac; done
        page=$(printf '%b' "${address//%/\\x}")
        print() { mkdir -p "$profile"; cat "$page" > "$pdf" && echo '%%EOF' >> "$pdf"; }
        echo $$ >> "$0.starts"

        """;

    /// <param name="behaviour">Shell commands, which may use <c>print</c>, <c>$page</c>, <c>$pdf</c> and <c>$profile</c>.</param>
    public static string Write(ScratchFolder scratch, string behaviour, string name = "browser")
    {
        var path = scratch.Write(name, Opening + behaviour + "\n");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return path;
    }

    /// <summary>The process id of each of its starts.</summary>
    public static List<int> Starts(string browser) =>
        [.. File.ReadAllLines(browser + ".starts").Select(line => int.Parse(line, CultureInfo.InvariantCulture))];

    public static bool IsRunning(string browser) => Starts(browser).Exists(id =>
        File.Exists($"/proc/{id}/stat") && !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal));
}
