using System.Text;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>Reads the text that ETABS exports (.e2k) or keeps beside a model (.$et).</summary>
internal static class EtabsReader
{
    public static bool Recognises(SourceFile file)
    {
        // The words looked for are ASCII, so dropping the zeros of UTF-16 is decoding enough.
        var start = Encoding.Latin1.GetString(file.Start(4096)).Replace("\0", "", StringComparison.Ordinal).ToUpperInvariant();
        foreach (var written in start.Split('\n', '\r'))
        {
            var line = written.AsSpan().TrimStart(" \tÏ»¿ŸÿÞ");
            var namesProgram = line.StartsWith("PROGRAM") && line["PROGRAM".Length..].TrimStart().StartsWith("\"ETABS");
            if (namesProgram || line.StartsWith("$ STORIES - IN SEQUENCE FROM TOP"))
            {
                return true;
            }
        }

        return false;
    }

    /// <exception cref="InputException">The file is broken or too large.</exception>
    public static Structure Read(SourceFile file)
    {
        var text = new EtabsText(file);
        var units = FileUnits.Read(text);
        var version = text["PROGRAM"] is [var program, ..] ? program.Find("VERSION")?.Text : null;
        var structure = new Structure
        {
            Program = version is null ? "ETABS" : $"ETABS {Words.Shown(version)}",
            Source = file.Whole,
            UnitSystem = units.System,
        };
        var isVersion9 = text["LOADPATTERN"].Count == 0 && version is null or ['7' or '8' or '9', '.' or ',', ..];
        Fill(new(text, units, structure, isVersion9));
        structure.NotModelled.AddRange(text.NotModelled.Distinct().OrderBy(omission => omission.Source.Line));
        return structure;
    }

    private static void Fill(Draft draft)
    {
        var materials = MaterialReader.Read(draft);
        var storeys = new Storeys(draft);
        var joints = new Joints(draft, storeys);
        var links = new LinkReader(draft, joints);
        var frames = new FrameReader(draft, joints, links, new(draft, materials));
        var shells = new ShellReader(draft, joints, ShellSectionReader.Read(draft, materials));
        var diaphragms = new Diaphragms(draft, joints);
        frames.ReadAll();
        shells.ReadAll(diaphragms);
        links.ReadAll();

        var patterns = PatternReader.Read(draft, storeys);
        new LoadReader(draft, patterns).ReadAll(joints, frames.Placed, shells.Placed);
        SupportReader.Read(draft, joints, links);
        diaphragms.Tie();

        var massSource = OptionReader.Read(draft, patterns);
        CombinationReader.Read(draft, new CaseReader(draft, patterns, massSource).ReadAll());
    }
}

/// <summary>A structure in the making, and the text that it comes from.</summary>
/// <param name="IsVersion9">Or older: its load cases are the later patterns, and its covers reach the bars' centres.</param>
internal sealed record Draft(EtabsText Text, FileUnits Units, Structure Structure, bool IsVersion9)
{
    private long corners;

    public void CountCorners(int more, SourceLocation source)
    {
        if ((corners += more) > Limits.ModelWords)
        {
            throw Limits.Passed(source, Limits.ModelWords, new("corners in all shells", "κορυφές σε όλα τα κελύφη"));
        }
    }

    public void MakeRoomForMember(SourceLocation source)
    {
        if (Structure.Frames.Count + Structure.Shells.Count + Structure.Links.Count >= Limits.ModelMembers)
        {
            throw Limits.Passed(source, Limits.ModelMembers, new("members in a model", "μέλη ανά προσομοίωμα"));
        }
    }
}
