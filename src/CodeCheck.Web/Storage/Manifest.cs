using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace CodeCheck.Web;

/// <summary>Reads and writes a project's project.json.</summary>
internal static class Manifest
{
    public const string FileName = "project.json";
    public const string OwnReviewFile = "review.yaml";

    private const int MostBytes = 64 << 20;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string PathIn(string folder) => Path.Combine(folder, FileName);

    /// <summary>A damaged one is kept beside the new one, for it may hold more than could be read from it.</summary>
    public static Project Save(Project project)
    {
        var path = PathIn(project.Folder);
        if (project.Faults.Count > 0 && File.Exists(path))
        {
            File.Copy(path, UnusedName.Like(path + ".damaged"));
        }

        AtomicFile.Write(path, stream => JsonSerializer.Serialize(stream, project, Json));
        return project with { Faults = [] };
    }

    /// <summary>As much as can be read. What is wrong is among the project's faults, and its name may then be empty.</summary>
    public static Project Read(string folder)
    {
        var (path, bytes) = (PathIn(folder), Array.Empty<byte>());
        Text fault;
        try
        {
            bytes = new FileInfo(path).Length is > 0 and <= MostBytes ? Encoding.UTF8.GetBytes(File.ReadAllText(path)) : [];
            var project = JsonSerializer.Deserialize<Project>(bytes, Json);
            if (project is { Submissions.Count: > 0 } && IsPath(project.ReviewFile)
                && Usable(project.Submissions).SequenceEqual(project.Submissions))
            {
                return project with { Folder = folder };
            }

            fault = PageWording.Of("fault.impossible");
        }
        catch (JsonException error)
        {
            fault = PageWording.Of("fault.damaged", error.LineNumber + 1 ?? 1);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            fault = error is FileNotFoundException ? PageWording.Of("fault.missing") : PageWording.Of("fault.unreadable", error.Message);
        }

        return Salvaged(bytes) with { Folder = folder, Faults = [fault] };
    }

    private static bool IsPath(string? text) => text is { Length: > 0 and < 4096 } && !text.Contains('\0', StringComparison.Ordinal);

    private static IEnumerable<Received> Usable(IEnumerable<Received?> submissions) => submissions.OfType<Received>()
        .Where(one => one.Number is > 0 and < 1_000_000 && IsPath(one.File)).DistinctBy(one => one.Number);

    // Whatever stands before the damage. Only this file knows of a submission or a review file that lies outside the workspace.
    private static Project Salvaged(byte[] bytes)
    {
        var (texts, submissions, key) = (new Dictionary<string, string>(), new List<Received?>(), "");
        var reader = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        try
        {
            while (reader.Read())
            {
                switch (reader.TokenType, reader.CurrentDepth)
                {
                    case (JsonTokenType.PropertyName, 1):
                        key = reader.GetString()!;
                        break;
                    case (JsonTokenType.String, 1):
                        texts[key] = reader.GetString()!;
                        break;
                    case (JsonTokenType.StartObject, 2):
                        submissions.Add(AsSubmission(JsonElement.ParseValue(ref reader)));
                        break;
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // This is where the damage is.
        }

        var review = texts.GetValueOrDefault("review_file");
        return new(texts.GetValueOrDefault("name", ""), IsPath(review) ? review! : OwnReviewFile, [.. Usable(submissions)]);
    }

    private static Received? AsSubmission(JsonElement entry)
    {
        try
        {
            return entry.Deserialize<Received>(Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
