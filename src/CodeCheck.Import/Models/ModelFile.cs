using CodeCheck.Import.Csi;
using CodeCheck.Import.Etabs;
using CodeCheck.Model;
using CodeCheck.Structures;

namespace CodeCheck.Import;

/// <summary>Tells a structural model by its content, and reads it.</summary>
internal static class ModelFile
{
    /// <summary>Null if the file holds no model.</summary>
    /// <param name="grids">Gives the file's tables, for the formats that have them.</param>
    /// <exception cref="InputException">It holds one, but is broken or too large.</exception>
    public static Structure? Read(SourceFile file, Func<IReadOnlyList<Grid>> grids) =>
        EtabsReader.Recognises(file) ? EtabsReader.Read(file)
        : IsProgramsOwn(file) ? throw new InputException(file.Whole, new(
            "This is the program's binary file, which is not read. Export the model as text: .e2k from ETABS, .s2k from SAP2000, "
            + ".b2k from CSiBridge. The .$et or .$2k file that the program keeps beside it serves too.",
            "Πρόκειται για το δυαδικό αρχείο του προγράμματος, που δεν διαβάζεται. Εξαγάγετε το προσομοίωμα ως κείμενο: .e2k από το "
            + "ETABS, .s2k από το SAP2000, .b2k από το CSiBridge. Αρκεί και το αρχείο .$et ή .$2k που κρατά το πρόγραμμα δίπλα του."))
        : TableModel.Read(file, grids);

    /// <summary>Reads a file that is named on the command line, and must hold a model.</summary>
    public static (SourceFile File, Structure Structure) Open(string path) => SourceFile.Guard(new(path), () =>
    {
        var file = SourceFile.At(path, File.Exists(path) ? Path.GetFileName(path) : path, new(path));
        var isYaml = Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";
        return (file, (isYaml ? null : Read(file, () => Grid.AllIn(file))) ?? throw new InputException(file.Whole, new(
            "No structural model was found in this file. Give the text file or the model tables of ETABS, SAP2000 or CSiBridge.",
            "Δεν βρέθηκε προσομοίωμα φορέα σε αυτό το αρχείο. "
            + "Δώστε το αρχείο κειμένου ή τους πίνακες προσομοιώματος του ETABS, του SAP2000 ή του CSiBridge.")));
    });

    private static bool IsProgramsOwn(SourceFile file) =>
        Path.GetExtension(file.Name).ToUpperInvariant() is ".EDB" or ".SDB" or ".BDB" && !file.IsWorkbook
        && file.Start(4096).AsSpan().Contains((byte)0);
}
