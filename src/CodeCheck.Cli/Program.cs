using System.Runtime.InteropServices;
using System.Text;
using CodeCheck.Cli;
using CodeCheck.Reporting;

if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = new UTF8Encoding(false);
}

using var output = Outlet.Standard(1, Console.OpenStandardOutput);
using var error = Outlet.Standard(2, Console.OpenStandardError);
using var interrupt = TidyUpOn(PosixSignal.SIGINT);
using var quit = TidyUpOn(PosixSignal.SIGQUIT);
using var terminate = TidyUpOn(PosixSignal.SIGTERM);
using var hangUp = TidyUpOn(PosixSignal.SIGHUP);
var exitCode = Application.Run(args, new Terminal(output, error) { IsWatched = !Console.IsErrorRedirected });

// A signal's handler may be halfway through, and its thread does not keep the program alive.
Leftover.RemoveAll();
return exitCode;

static PosixSignalRegistration TidyUpOn(PosixSignal signal) => PosixSignalRegistration.Create(signal, _ => Leftover.RemoveAll());

// ASP.NET Core would make it public otherwise.
internal static partial class Program;
