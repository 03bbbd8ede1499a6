using CodeCheck.Mechanics;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>The model that a submission names, with the designer's result tables.</summary>
internal sealed class ModelInput
{
    public const string Key = "model";

    public ModelInput(Structure structure, IEnumerable<Grid> grids)
    {
        var floors = new Floors(structure);
        Layout = floors.All.Count > 0 ? new(structure, floors) : throw new InputException(structure.Source, new(
            "This model is no building: none of its members rises above its base.",
            "Το προσομοίωμα δεν είναι κτίριο: κανένα μέλος του δεν υψώνεται πάνω από τη βάση του."));
        Names = new(Layout);
        Tables = [.. grids.Where(grid => grid.Head.Count > 1 && Export.IsTitle(TableFinder.TitleOf(grid))).Select(Recognised)
            .OfType<Export>()];
    }

    public Structure Structure => Layout.Structure;

    public BuildingLayout Layout { get; }

    public MemberNames Names { get; }

    public MemberPlaces Places => field ??= new(this);

    public List<Export> Tables { get; }

    /// <summary>The names of the cases and combinations for which there are results.</summary>
    public IReadOnlyList<string> ResultNames =>
        field ??= [.. Tables.Where(table => table.Layout.Kind != ResultKind.Modes).SelectMany(table => new ResultCases(table).Names)
            .Distinct()];

    public static ModelInput Open(Fact model, SubmissionFolder folder, FileBinder files)
    {
        var file = folder.Open(model.At("file").Text, model.SourceAt("file"));
        IReadOnlyList<Grid> grids = [];
        var structure = Read(file, () => grids = files.GridsIn(file));
        CatalogueSections.Apply(structure, model.ItemsAt("section_properties"));
        var input = new ModelInput(structure, grids);
        foreach (var results in model.TextsAt("results").Select(name => folder.Open(name, model.SourceAt("results"))).Distinct()
            .Except([file]))
        {
            input.AddResults(results, files.GridsIn(results));
        }

        return input;
    }

    private static Structure Read(SourceFile file, Func<IReadOnlyList<Grid>> grids) =>
        ModelFile.Read(file, grids) ?? throw new InputException(file.Whole, new(
        "This file holds no model. Export it from ETABS as .e2k, from SAP2000 as .s2k, or from either as model tables in Excel.",
        "Το αρχείο δεν περιέχει προσομοίωμα. Εξαγάγετέ το από το ETABS ως .e2k, από το SAP2000 ως .s2k, ή ως πίνακες προσομοιώματος σε Excel."));

    public IEnumerable<Export> TablesOf(params ResultKind[] kinds) => Tables.Where(table => kinds.Contains(table.Layout.Kind));

    private static Export? Recognised(Grid grid) => Export.Recognise(TableFinder.Find(grid, Export.IsColumnName));

    private void AddResults(SourceFile file, IReadOnlyList<Grid> grids)
    {
        bool MayBeResults(Grid grid) => grid.Head.Count > 1 && (TableFinder.TitleOf(grid) is not { } title || Export.IsTitle(title));
        var found = grids.Where(MayBeResults).Select(Recognised).OfType<Export>().ToList();
        Tables.AddRange(found.Count > 0 ? found : throw new InputException(file.Whole, new(
            "This file holds no table of results that is known. 'codecheck inspect' shows what it holds.",
            "Το αρχείο δεν περιέχει γνωστό πίνακα αποτελεσμάτων. Το «codecheck inspect» δείχνει τι περιέχει.")));
    }
}
