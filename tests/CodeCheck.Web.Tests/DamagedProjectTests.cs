using System.Net;

namespace CodeCheck.Web.Tests;

public sealed class DamagedProjectTests : IDisposable
{
    private const string Project = "/projects/case-bridge";
    private const string Opening = """{"name": "A", "review_file": "review.yaml", "submissions": """;

    private readonly Desk desk = new();
    private readonly string folder;

    public DamagedProjectTests() =>
        folder = desk.Scratch.Copy(Repository.PathOf("tests/frozen/format-1-reviews/workspace/case-bridge"), "workspace/case-bridge");

    private string ManifestPath => Path.Combine(folder, "project.json");

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task Manifest_DamagedInAnyWay_LeavesTheProjectListedWithItsFaultAndItsAnswers()
    {
        string?[] damages =
        [
            null, "", "null", "[]", "\0\0\0\0", File.ReadAllText(ManifestPath)[..150], Opening + "[]}", Opening + "[null]}",
            Opening + """[{"number": 1, "file": "\u0000", "time": "2026-03-02T10:00:00Z"}]}""",
            Opening + """[{"number": -1, "file": "submission-1/submission.yaml", "time": "2026-03-02T10:00:00Z"}]}""",
            Opening + """[{"number": 1, "file": "submission-1/submission.yaml", "time": "yesterday"}]}""",
            File.ReadAllText(ManifestPath).Replace("\"review.yaml\"", "\"\""),
        ];
        foreach (var damage in damages)
        {
            File.Delete(ManifestPath);
            if (damage is not null)
            {
                File.WriteAllText(ManifestPath, damage);
            }

            var (home, finding) = (await desk.Get("/"), await desk.Get(Project + "/1" + Desk.Seat));

            Assert.Equal((HttpStatusCode.OK, 1), (home.Status, home.Rows));
            Assert.All([home, finding], page => Assert.Matches("project.json is (damaged|missing)", page.Text));
            Assert.Contains("An invented answer.", finding.Text);
            Assert.Equal(damage, File.Exists(ManifestPath) ? File.ReadAllText(ManifestPath) : null);
        }
    }

    [Fact]
    public async Task Repair_WritesWhatTheFoldersShow_AndKeepsTheDamagedFile()
    {
        File.WriteAllText(ManifestPath, "{broken");

        var page = await desk.Post(Project + "/repair");

        var stored = Manifest.Read(folder);
        Assert.DoesNotContain("project.json", page.Text);
        Assert.Equal((0, "submission-1/submission.yaml", "A"), (stored.Faults.Count, stored.Latest!.File, stored.Latest.Revision));
        Assert.Contains($"name: {stored.Name}", File.ReadAllText(stored.PathOf(stored.Latest)).Replace("\"", ""));
        Assert.Equal("{broken", File.ReadAllText(ManifestPath + ".damaged"));
    }

    [Fact]
    public async Task Folders_ThatTheManifestLost_AreListedAgainAndKeptByTheNextRevision()
    {
        Array.ForEach(["2", "1-2"], name => desk.Scratch.Copy(Path.Combine(folder, "submission-1"), $"workspace/case-bridge/submission-{name}"));

        Assert.Contains("found in submission-1-2/submission.yaml", (await desk.Get(Project)).Text);
        await desk.Upload(Desk.Bridge(), Project);

        Assert.Equal(
            ["1 submission-1", "3 submission-1-2", "2 submission-2", "4 submission-4"],
            Manifest.Read(folder).Submissions.Select(one => $"{one.Number} {Path.GetDirectoryName(one.File)}"));
    }

    [Fact]
    public void Manifest_CutShort_StillGivesTheFilesOutsideTheWorkspace()
    {
        File.WriteAllText(ManifestPath, """
            {"name": "A", "review_file": "/mine/r.yaml", "submissions": [{"number": 1, "file": "/in/a.xlsx", "time": "2026-03-02T10:00:00Z"}
            """);

        var project = Manifest.Read(folder);

        Assert.Equal(("A", "/mine/r.yaml", "/in/a.xlsx"), (project.Name, project.ReviewFile, project.Latest?.File));
    }

    [Fact]
    public async Task Project_WithNoSubmissionLeft_IsShownAndTakesANewOne()
    {
        Directory.Delete(Path.Combine(folder, "submission-1"), recursive: true);
        File.WriteAllText(ManifestPath, "{");

        Assert.Equal(1, (await desk.Get("/")).Rows);
        Assert.Contains("Δεν βρέθηκε καμία υποβολή του", (await desk.Get(Project + "?lang=el")).Text);
        await desk.Upload(Desk.Bridge(), Project);
        Assert.Contains("An invented answer.", (await desk.Get(Project + "/1" + Desk.Seat)).Text);
    }

    [Fact]
    public async Task Upload_InAForeignFormat_IsToldSo() =>
        Assert.Contains("RAR archive", (await desk.Upload([("bridge.rar", "Rar!\u001A\u0007\0"u8.ToArray())])).Text);
}
