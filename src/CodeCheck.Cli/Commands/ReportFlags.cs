using System.CommandLine;
using CodeCheck.Model;
using CodeCheck.Reporting;

namespace CodeCheck.Cli;

/// <summary>The options that shape a document, shared by the commands that write one.</summary>
internal sealed class ReportFlags
{
    private readonly Option<string> language = new Option<string>("--lang") { Description = "The language of reports and messages." }.AcceptOnlyFromAmong("en", "el", "both");
    private readonly Option<string> length = new Option<string>("--length") { Description = "How much working to show. By default standard in HTML, and failures on paper." }
        .AcceptOnlyFromAmong("summary", "failures", "standard", "everything");

    private readonly Option<string> office = PathOption("--office", "FILE", "The office's name, logo, protocol number and signatories.");
    private readonly Option<string> templates = PathOption("--templates", "DIR", "A folder of templates that take the place of the built-in ones.");
    private readonly Option<string> browser = PathOption("--browser", "PROGRAM", "The Edge, Chrome or Chromium that prints a PDF.");

    public ReportFlags(Command command, bool hasLength = true) =>
        Array.ForEach<Option>([language, .. hasLength ? [length] : Array.Empty<Option>(), office, templates, browser], command.Add);

    /// <summary>Also sets the language of the terminal's messages.</summary>
    public ReportOptions Read(ParseResult given, Terminal terminal)
    {
        terminal.Language = given.GetValue(language) == "el" ? Language.Greek : Language.English;
        var options = new ReportOptions
        {
            Languages = given.GetValue(language) == "both" ? [Language.Greek, Language.English] : [terminal.Language],
            Length = given.GetValue(length) is { } key ? EnumKeys.Parse<ReportLength>(key) : null,
            Office = given.GetValue(office) is { } file ? OfficeFile.Read(file) : new Office(),
            TemplatesFolder = given.GetValue(templates),
            Browser = given.GetValue(browser),
        };
        Documents.Validate(options);
        return options;
    }

    private static Option<string> PathOption(string name, string valueName, string description)
    {
        var option = new Option<string>(name) { HelpName = valueName, Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"{name} is empty.");
            }
        });
        return option;
    }
}
