using System.Text.Json.Serialization;

namespace CodeCheck.Web;

/// <summary>One submission of a project. <paramref name="File"/> is relative to the project's folder, unless it was opened where it lies.</summary>
internal sealed record Received(int Number, string File, DateTimeOffset Time, string? Revision = null)
{
    /// <summary>The review files that came with it. They are never used: a designer could answer the reviewer's questions in one.</summary>
    public IReadOnlyList<string> UnusedReviews { get; init; } = [];

    [JsonIgnore]
    public Text Date => Wording.Date(DateOnly.FromDateTime(Time.LocalDateTime));
}

/// <summary>A design under review: its submissions in order, and the one review file that serves them all. It is kept as project.json.</summary>
internal sealed record Project(string Name, string ReviewFile, IReadOnlyList<Received> Submissions)
{
    [JsonIgnore]
    public string Folder { get; init; } = "";

    [JsonIgnore]
    public string Id => Path.GetFileName(Folder);

    [JsonIgnore]
    public string ReviewPath => Path.GetFullPath(ReviewFile, Folder);

    [JsonIgnore]
    public Received? Latest => Submissions is [.., var latest] ? latest : null;

    [JsonIgnore]
    public int NextNumber => Submissions.Select(one => one.Number).DefaultIfEmpty().Max() + 1;

    /// <summary>What is wrong with its project.json, and what was made of its folders instead. Only with a fault can it lack a submission.</summary>
    [JsonIgnore]
    public IReadOnlyList<Text> Faults { get; init; } = [];

    public string PathOf(Received submission) => Path.GetFullPath(submission.File, Folder);
}
