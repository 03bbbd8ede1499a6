namespace CodeCheck.Analysis;

/// <summary>How large an analysis may be. Each limit is tested before the memory is spent. docs/analysis.md lists them.</summary>
internal static class SizeLimits
{
    public const int Modes = 500;

    private const int Nodes = 200_000;
    private const int Cuts = 5000;
    private const int Gigabytes = 3;
    private const long Figures = Gigabytes * (1L << 30) / sizeof(double);

    public static void CheckNodes(double count, SourceLocation where) =>
        Check(count <= Nodes, where, new($"{Nodes} joints after meshing", $"{Nodes} κόμβοι μετά τη διακριτοποίηση"));

    public static void CheckCuts(int count, SourceLocation where) =>
        Check(count <= Cuts, where, new($"{Cuts} lines and joints in one shell", $"{Cuts} γραμμές και κόμβοι ανά κέλυφος"));

    public static void CheckFactor(long figures, SourceLocation where) =>
        Check(figures <= Figures, where, new($"{Gigabytes} GB for the stiffness matrix", $"{Gigabytes} GB για το μητρώο δυσκαμψίας"));

    public static void CheckResults(long figures, SourceLocation where) => Check(figures <= Figures, where, new(
        $"{Gigabytes} GB for the modes and the results. Ask for fewer",
        $"{Gigabytes} GB για τις ιδιομορφές και τα αποτελέσματα. Ζητήστε λιγότερα"));

    private static void Check(bool holds, SourceLocation where, Text limit)
    {
        if (!holds)
        {
            throw new InputException(
                where, new($"Too large to analyse: the limit is {limit.En}.", $"Υπέρβαση ορίου της ανάλυσης: έως {limit.El}."));
        }
    }
}
