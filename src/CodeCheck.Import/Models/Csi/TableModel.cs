using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import.Csi;

/// <summary>Reads the model tables of SAP2000, CSiBridge and ETABS, from text or from a workbook.</summary>
internal static class TableModel
{
    /// <summary>Null if the file holds no model.</summary>
    public static Structure? Read(SourceFile file, Func<IReadOnlyList<Grid>> grids)
    {
        if (!file.IsWorkbook && !KeyValueFile.Holds(file))
        {
            RefuseKeywordFile(file);
            return null;
        }

        var tables = new ModelTables(grids());
        if (!Connectivity.IsIn(tables) && !tables.Has("Bridge Object Definitions*"))
        {
            return null;
        }

        if (tables.All[0].Grid is KeyValueGrid { Owner.CutOff: { } error })
        {
            throw error;
        }

        var draft = Start(file, tables);
        MaterialTables.Read(draft);
        Connectivity.Read(draft);
        StoreyTables.Read(draft);
        PatternTables.Read(draft);
        JointTables.Read(draft);
        FrameTables.Read(draft);
        ShellTables.Read(draft);
        GroundSpringTables.Read(draft);
        LinkTables.Read(draft);
        ConstraintTables.Read(draft);
        LoadTables.Read(draft);
        CaseTables.Read(draft);
        CombinationTables.Read(draft);
        UnreadTables.List(draft);
        return draft.Structure is { Frames: [], Shells: [], Links: [] }
            ? throw new InputException(tables.All[0].Grid.Place(), new(
                "The model has no frames, areas or links. Export all its tables; in CSiBridge, update the linked model first.",
                "Το προσομοίωμα δεν έχει ραβδωτά, επιφανειακά στοιχεία ή συνδέσμους. Εξαγάγετε όλους τους πίνακές του· "
                + "στο CSiBridge ενημερώστε πρώτα το συνδεδεμένο προσομοίωμα."))
            : draft.Structure;
    }

    private static Draft Start(SourceFile file, ModelTables tables)
    {
        var control = tables.Rows("Program Control").FirstOrDefault();
        var isEtabs = !tables.Has("Joint Coordinates|Connectivity - *|Bridge Object Definitions*");
        var program = $"{control?.Word("ProgramName") ?? (isEtabs ? "ETABS" : "SAP2000")} {control?.Word("Version")}";
        var structure =
            new Structure { Program = Words.Shown(program.Trim()), Source = file.Whole, UnitSystem = Connectivity.UnitSystem(tables) };
        if (tables.Rows("Active Degrees of Freedom|Analysis Options - Active Degrees of Freedom", "UX").FirstOrDefault() is { } active)
        {
            structure.ActiveFreedoms = active.Freedoms("UX", "UY", "UZ", "RX", "RY", "RZ");
        }

        return new(tables, structure, isEtabs);
    }

    private static void RefuseKeywordFile(SourceFile file)
    {
        var lines = TextFile.FirstLines(file, 40).ConvertAll(line => line.Trim().ToUpperInvariant());
        var system = lines.IndexOf("SYSTEM");
        string[] settings = ["DOF=", "LENGTH="];
        if (system >= 0 && lines.Skip(system).Take(4).Any(line => settings.Any(line.Contains)))
        {
            throw new InputException(new(file.Name, system + 1), new(
                "This is the keyword format of SAP2000 version 7, which is not read. From ETABS, export the model as .e2k. "
                + "From SAP2000 version 16 or later, export it as a .s2k text file with all its model tables.",
                "Πρόκειται για τη μορφή λέξεων-κλειδιών του SAP2000 έκδοσης 7, που δεν διαβάζεται. "
                + "Από το ETABS εξαγάγετε το προσομοίωμα ως .e2k. "
                + "Από το SAP2000 έκδοσης 16 ή νεότερης εξαγάγετέ το ως αρχείο κειμένου .s2k, με όλους τους πίνακες του προσομοιώματος."));
        }
    }
}
