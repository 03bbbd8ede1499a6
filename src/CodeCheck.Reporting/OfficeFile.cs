namespace CodeCheck.Reporting;

/// <summary>Reads an office's settings file, which docs/reports.md describes.</summary>
internal static class OfficeFile
{
    private const int LargestLogo = 5 << 20;

    private static readonly string[] Texts = ["name", "department", "address", "protocol_number", "place", "reviewer", "approver"];

    private static readonly string[] Keys = [.. Texts, .. Texts.Select(key => key + ".en"), .. Texts.Select(key => key + ".el"), "logo", "date", "browser"];

    public static Office Read(string path)
    {
        var entries = FlatYaml.Parse(LocalFile.ReadText(path), path);
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var problems = entries.Where(entry => !Keys.Contains(entry.Key)).Select(entry => FlatYaml.UnknownKey(entry.Key, entry.Value.Where, Keys)).ToList();

        YamlEntry? Entry(string key) => entries.GetValueOrDefault(key) is { Value.Length: > 0 } entry ? entry : null;

        Text? Words(string key) => (Entry(key + ".en")?.Value ?? Entry(key)?.Value, Entry(key + ".el")?.Value) switch
        {
            (null, null) => null,
            var (english, greek) => new Text(english ?? greek!, greek ?? english!),
        };

        var office = new Office
        {
            Name = Words("name"),
            Department = Words("department"),
            Address = Words("address"),
            ProtocolNumber = Words("protocol_number"),
            Place = Words("place"),
            Reviewer = Words("reviewer"),
            Approver = Words("approver"),
            Date = Entry("date") is { } date ? ReadDate(date, problems) : null,
            Logo = Entry("logo") is { } logo ? ReadLogo(logo, folder, problems) : null,
            Browser = Entry("browser")?.Value,
        };
        return problems.Count == 0 ? office : throw new InputException([.. problems.OrderBy(problem => problem.Where.Line)]);
    }

    private static DateOnly? ReadDate(YamlEntry entry, List<Problem> problems)
    {
        if (WrittenDate.Read(entry.Value) is { } date)
        {
            return date;
        }

        problems.Add(new(entry.Where, WrittenDate.Refusal(entry.Value)));
        return null;
    }

    private static Logo? ReadLogo(YamlEntry entry, string folder, List<Problem> problems)
    {
        var path = Path.Combine(folder, entry.Value);
        if (!File.Exists(path))
        {
            problems.Add(new(entry.Where, new($"There is no file '{entry.Value}'.", $"Δεν υπάρχει αρχείο «{entry.Value}».")));
            return null;
        }

        var logo = new FileInfo(path).Length is > 0 and <= LargestLogo ? Logo.Parse(LocalFile.Read(path)) : null;
        if (logo is null)
        {
            problems.Add(new(entry.Where, new(
                "The logo must be a PNG or JPEG picture of at most 5 MB.", "Το λογότυπο πρέπει να είναι εικόνα PNG ή JPEG έως 5 MB.")));
        }

        return logo;
    }
}
