namespace CodeCheck.Analysis;

/// <summary>Up to six figures of one item, in each state.</summary>
internal sealed record Gauge(ResultItem Item, SourceLocation Source, Six[] Figures, double Station = double.NaN);
