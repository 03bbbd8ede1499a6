using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Etabs;

/// <summary>The statements of a file by keyword, for nothing can be resolved before all of them are read.</summary>
internal sealed class EtabsText
{
    private const string Understood =
        "PROGRAM UNITS PREFERENCE STORY DIAPHRAGM MATERIAL REBARDEFINITION FRAMESECTION NONPRISMATICSECTION CONCRETESECTION SDSECTION " +
        "SHELLPROP LINKPROP POINTSPRING LINESPRING AREASPRING POINT LINE AREA LINK POINTASSIGN LINEASSIGN AREAASSIGN LINKASSIGN " +
        "AREAUSERMESH LOADPATTERN SEISMIC WIND POINTLOAD LINELOAD AREALOAD SHELLUNIFORMLOADSET ACTIVEDOF PDELTA AUTOMESHOPTIONS " +
        "AUTORECTMESH MASSSOURCE MASSSOURCELOAD MASSOPTIONS DYNAMICS FUNCTION LOADCASE RSCASE THCASE STATICNLCASE " +
        "AUTOCONSTRUCTIONCASE COMBO";

    // Drawing, design, output, hinges, and definitions that are listed where something uses them.
    private static readonly HarmlessKeys Harmless = new(
        "TITLE* RLLF TOWER GRID* GENGRID COORDSYSTEM REFERENCE* DIMLINE DIMENSIONLINE ELEVATION PROJECTINFO GROUP SECTIONCUT " +
        "PIERNAME SPANDRELNAME PIERSECTION PIERDATA SPANDRELDATA STEELDATA CONCRETEDATA COMPOSITEDATA COMPOSITECOLUMN* JOISTDATA " +
        "SPECIALSEISMICDATA SLABSTRIPDESIGN* SLABFEMDESIGN* PUNCHINGSHEAR* STRIP* DESIGNSTRIP* WALLPIERACCEPTANCE WALLSPANDRELACCEPTANCE " +
        "TABLESET DBTABLESET* PLOTFUNCTION* PUSHOVERPLOT STORYRESPONSEPLOT QUICKHYSTERESISPLOT RESPSPECFROMTIMEHISTPLOT* GENDISPL* " +
        "PERFORMANCECHECK* WALKINGVIBRATION* FLOORVIBRATION* LINESTRAINGAUGE* QUADSTRAINGAUGE* HINGE* MODELHINGESINLINKS " +
        "AUTOSECTION JOISTSECTION BRBSECTION TENDONSECTION PANELZONE SOILPROFILE ISOLATEDCOLUMNFOOTING WINDEXPOSURE " +
        "NAMEDFMODIFIER NAMEDSHMODIFIER NAMEDFRELEASE LINKPROPFORCEDISPL LINEGAUGE* AREAGAUGE* SUPPORTLINE SLABPANEL STEELJOISTDATA " +
        "AREAWALLHINGEREINF TENDONHL TENDONSP TENDONVP TENDONASSIGN");

    private readonly Dictionary<string, List<Statement>> statements = [];

    public EtabsText(SourceFile file)
    {
        foreach (var keyword in Understood.Split(' '))
        {
            statements[keyword] = [];
        }

        using var text = new TextFile(file);
        var isComplete = ReadAll(text, file.Name);
        End = new(file.Name, text.Line);
        if (!isComplete)
        {
            throw Errors.CutOff(End);
        }
    }

    public List<Omission> NotModelled { get; } = [];

    /// <summary>The last line, where what the whole file lacks is reported.</summary>
    public SourceLocation End { get; }

    public List<Statement> this[string keyword] => statements[keyword];

    /// <summary>One entry for each object, which is known by the given number of names.</summary>
    public List<Entry> Entries(string keyword, int names = 1)
    {
        var (entries, known) = (new List<Entry>(), new Dictionary<string, Entry>());
        foreach (var statement in statements[keyword])
        {
            var id = names switch { 0 => "", 1 => statement[1].Text, _ => $"{statement[1].Text}\n{statement[2].Upper}" };
            statement.Marks.AsSpan(1, names).Clear();
            if (known.TryGetValue(id, out var entry))
            {
                entry.Statements.Add(statement);
            }
            else
            {
                entries.Add(known[id] = Alone(statement));
            }
        }

        return entries;
    }

    public Definitions<Entry> Index(string keyword)
    {
        var index = new Definitions<Entry>(keyword);
        Entries(keyword).ForEach(entry => index.Add(entry, entry));
        return index;
    }

    /// <summary>For a record that has no name.</summary>
    public Entry? Options(string keyword) => Entries(keyword, 0) is [var only] ? only : null;

    public Entry Alone(Statement statement) => new(statement, NotModelled);

    private bool ReadAll(TextFile text, string file)
    {
        var splitter = new Splitter();
        var (count, isInComments, hasEnded) = (0, false, false);
        while (text.Next(out var line))
        {
            line = line.Trim();
            hasEnded |= line.StartsWith("$ END OF MODEL FILE", StringComparison.OrdinalIgnoreCase);
            if (line.IsEmpty || line[0] == '$')
            {
                continue;
            }

            var source = new SourceLocation(file, text.Line);
            var keyword = Splitter.FirstWord(line).ToString().ToUpperInvariant();
            if (isInComments || keyword == "STARTCOMMENTS")
            {
                isInComments = keyword != "ENDCOMMENTS";
            }
            else if (keyword == "END")
            {
                hasEnded = true;
            }
            else if (hasEnded)
            {
                NotModelled.Add(new(Omissions.AfterEnd, Omissions.Everything, source));
                break;
            }
            else if (++count > Limits.ModelRecords)
            {
                throw Limits.Passed(source, Limits.ModelRecords, new("records in a model", "εγγραφές ανά προσομοίωμα"));
            }
            else if (statements.TryGetValue(keyword, out var list))
            {
                list.Add(splitter.Split(line, source));
            }
            else if (!Harmless.Contains(keyword) && !keyword.EndsWith("PREFERENCE", StringComparison.Ordinal))
            {
                NotModelled.Add(new(Omissions.UnknownRecord(keyword), Omissions.Everything, source));
            }
        }

        return hasEnded;
    }
}
