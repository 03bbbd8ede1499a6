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
        EtabsReader.Recognises(file) ? EtabsReader.Read(file) : TableModel.Read(file, grids);
}
