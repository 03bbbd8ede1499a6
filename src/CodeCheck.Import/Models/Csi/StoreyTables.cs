using CodeCheck.Model;
using CodeCheck.Structures;
using static CodeCheck.Import.Csi.Measures;

namespace CodeCheck.Import.Csi;

internal static class StoreyTables
{
    private const string Name = "Name|Story";

    public static void Read(Draft draft)
    {
        if (!draft.IsEtabs || draft.Structure.Levels.Count > 0)
        {
            return;
        }

        var rows = draft.Tables.Find("Story Definitions|Story Data", Name, "Height|Elevation").Take(1)
            .SelectMany(draft.Tables.Rows).ToList();
        var towers = draft.Tables.Rows("Tower and Base Story Definitions").ToList();
        if (rows.DistinctBy(row => row.Word("Tower")).Skip(1).FirstOrDefault() is { } other)
        {
            draft.Omit(Lost.Towers, Bearing.Stiffness, other.Source);
            rows.Clear();
        }

        // A joint belongs to the storey at or above it, so the highest of a storey's joints lies on its floor.
        var ofJoints = draft.Structure.Joints.Where(joint => joint.Name.Storey is not null).GroupBy(joint => joint.Name.Storey!)
            .Select(storey => storey.MaxBy(joint => joint.Position.Z)!)
            .Select(top => new Level(top.Name.Storey!, top.Position.Z, top.Source)).ToList();
        Level Placed(Row row) => new(row.Needed(Name), row.Figure("Elevation", Length), row.Source);
        var levels = rows.Count == 0 ? ofJoints
            : rows[0].Table.Has("Elevation") ? rows.ConvertAll(Placed)
            : Stacked(rows, towers.FirstOrDefault(), ofJoints);
        if (levels.Count > Limits.ModelLevels)
        {
            throw Limits.Passed(levels[Limits.ModelLevels].Source, Limits.ModelLevels, new("storeys", "όροφοι"));
        }

        if (levels.GroupBy(level => level.Name).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw ModelTables.Repeated(repeated.Key, repeated.Last().Source);
        }

        draft.Structure.Levels.AddRange(levels.OrderBy(level => level.Elevation));
    }

    // The storeys are listed from the top, by their heights.
    private static List<Level> Stacked(List<Row> rows, Row? tower, List<Level> ofJoints)
    {
        var (levels, height) = (new List<Level>(), 0.0);
        foreach (var row in rows.AsEnumerable().Reverse())
        {
            height += row.Size("Height", Length) ?? throw row.Lacks("Height");
            levels.Add(new(row.Needed(Name), height, row.Source));
        }

        var named = levels.DistinctBy(level => level.Name).ToDictionary(level => level.Name);
        var lowest = ofJoints.Where(level => !named.ContainsKey(level.Name)).MinBy(level => level.Elevation);
        var foot = tower?.Number("BSElev|Base Story Elevation", Length) ?? lowest?.Elevation
            ?? ofJoints.Select(level => level.Elevation - named[level.Name].Elevation).DefaultIfEmpty().Max();
        var ground = new Level(
            tower?.Word("BSName|Base Story Name") ?? lowest?.Name ?? "Base", foot, tower?.Source ?? lowest?.Source ?? rows[^1].Source);
        return [ground, .. levels.Select(level => level with { Elevation = foot + level.Elevation })];
    }
}
