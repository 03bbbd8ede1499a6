using System.Text;

namespace CodeCheck.Reporting;

/// <summary>Writes findings as documents. A mistake in the user's templates, or a missing browser, is an <see cref="InputException"/>.</summary>
internal static class Documents
{
    public static ReportFormat? FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".HTML" or ".HTM" => ReportFormat.Html,
        ".PDF" => ReportFormat.Pdf,
        ".DOCX" => ReportFormat.Word,
        ".XLSX" => ReportFormat.Excel,
        ".MD" => ReportFormat.Markdown,
        _ => null,
    };

    /// <summary>Loads the built-in wording and templates. A caller with a spare thread can so have them ready when its audit ends.</summary>
    public static void Prepare() => Load(null);

    /// <summary>Refuses the mistakes in a user's templates that show without an audit, before any time is spent on one.</summary>
    public static void Validate(ReportOptions options)
    {
        if (options.TemplatesFolder is { } folder)
        {
            Load(folder);
        }
    }

    public static void Write(AuditResult result, ReportFormat format, ReportOptions options, Stream output)
    {
        var wording = Wording.Load(options.TemplatesFolder);
        var length = options.Length ?? (format == ReportFormat.Html ? ReportLength.Standard : ReportLength.Failures);
        Write(() => ReadAhead.Of(ReportComposer.Compose(result, length, options.Office, wording)), () => new FindingSheets(result, options, wording).All(), format, options, output);
    }

    /// <summary>The letter of remarks to the designer.</summary>
    public static void WriteLetter(AuditResult result, ReportFormat format, ReportOptions options, Stream output)
    {
        var letter = new LetterComposer(result, options.Office, Wording.Load(options.TemplatesFolder));
        Write(letter.Compose, letter.Sheets, format, options, output);
    }

    public static void WriteDiff(AuditDiff diff, ReportFormat format, ReportOptions options, Stream output)
    {
        var comparison = new DiffComposer(diff, options.Office, Wording.Load(options.TemplatesFolder));
        Write(comparison.Compose, comparison.Sheets, format, options, output);
    }

    public static void WriteRegister(IReadOnlyList<RegisterEntry> entries, ReportFormat format, ReportOptions options, Stream output)
    {
        var register = new RegisterComposer(entries, options.Office, Wording.Load(options.TemplatesFolder));
        Write(register.Compose, register.Sheets, format, options, output);
    }

    public static void WriteAnalysis(AnalysisDigest analysis, ReportFormat format, ReportOptions options, Stream output)
    {
        var report = new AnalysisComposer(analysis, options.Office, Wording.Load(options.TemplatesFolder));
        Write(report.Compose, report.Sheets, format, options, output);
    }

    internal static StreamWriter TextOn(Stream output) => new(output, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };

    private static void Load(string? folder)
    {
        Wording.Load(folder);
        foreach (var name in TemplateFiles.Names.Where(name => Path.GetExtension(name) is ".html" or ".css"))
        {
            TemplateRenderer.Load(name, folder);
        }
    }

    private static void Write(Func<ComposedDocument> compose, Func<IReadOnlyList<ExcelSheet>> sheets, ReportFormat format, ReportOptions options, Stream output)
    {
        switch (format)
        {
            case ReportFormat.Pdf:
                PdfPrinter.Write(compose, options, output);
                break;
            case ReportFormat.Word:
                WordPackage.Write(compose(), options, output);
                break;
            case ReportFormat.Excel:
                ExcelWorkbook.Write(sheets(), options.Languages, output);
                break;
            case ReportFormat.Markdown:
                using (var writer = TextOn(output))
                {
                    new MarkdownBlocks(writer, options).Write(compose().Blocks);
                }

                break;
            default:
                using (var writer = TextOn(output))
                {
                    new HtmlBlocks(writer, options).Write(compose());
                }

                break;
        }
    }
}
