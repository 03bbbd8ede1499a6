using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.Build.Framework;

/// <summary>
/// Writes the licence notices of the restored packages. src/Directory.Build.targets has MSBuild compile it, for .NET Standard 2.0.
/// Most packages only name their licence, so its wording is taken from another's notices, or from the system's licence texts.
/// </summary>
public sealed class GatherNotices : Microsoft.Build.Utilities.Task
{
    private const string Launcher = "The launcher (the .NET apphost)\nCopyright (c) .NET Foundation and Contributors\nLicence: MIT";

    private const string Replacing = "You may replace this library with your own version. CodeCheck uses it as published: put your assembly\n"
        + "in its place, or name your package in Directory.Packages.props of CodeCheck's source and run scripts/publish.";

    private static readonly Regex NoticeName = new Regex("^(licen[sc]e|notice|copying|third-?party-?notices)", RegexOptions.IgnoreCase);

    // From the first words of each licence to its last, in the form that names no holder.
    private static readonly Dictionary<string, string> Wordings = new Dictionary<string, string>
    {
        ["MIT"] = @"Permission is hereby granted[\s\S]{800,1200}?DEALINGS\s+IN\s+THE\s+SOFTWARE\.",
        ["BSD-2-Clause"] = @"Redistribution and use[\s\S]{300,700}?distribution\.\s+THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS"
            + @"[\s\S]{500,900}?SUCH\s+DAMAGE\.",
    };

    /// <summary>Anything within the packages, or their folders.</summary>
    public ITaskItem[] Files { get; set; } = new ITaskItem[0];

    [Required]
    public string OwnLicence { get; set; }

    /// <summary>Folders of licence texts, each named after its SPDX id.</summary>
    public string[] LicenceFolders { get; set; } = new string[0];

    /// <summary>A program holds copies of the packages. A library only refers to them.</summary>
    public bool IsProgram { get; set; }

    [Required]
    public string Destination { get; set; }

    public override bool Execute()
    {
        var packages = Files.Select(file => FolderOf(file.ItemSpec)).Distinct().Select(folder => new Package(folder))
            .OrderBy(package => package.Value("id"), StringComparer.OrdinalIgnoreCase).ToList();
        var notices = new StringBuilder(packages.Count == 0
            ? "This part of CodeCheck uses no third-party package.\n"
            : "CodeCheck uses the following packages, each under its own licence.\n");
        foreach (var entry in packages.Select(Describe).Concat(IsProgram ? new[] { Launcher } : new string[0]))
        {
            notices.Append('\n').Append(entry).Append('\n');
        }

        AddNamedLicences(notices, packages);
        var files = packages.SelectMany(package => package.Notices.Select(path => (Name: package.Value("id"), Path: path)));
        foreach (var same in files.GroupBy(file => Read(file.Path), file => $"{Path.GetFileName(file.Path)} of {file.Name}"))
        {
            AddSection(notices, string.Join("\n", same), same.Key);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Destination));
        File.WriteAllText(Destination, notices.ToString());
        return true;
    }

    // A build for one's own use goes on without a wording. scripts/check-notices refuses it as a release.
    private void AddNamedLicences(StringBuilder notices, List<Package> packages)
    {
        var texts = packages.SelectMany(package => package.Notices).Select(Read).Prepend(Read(OwnLicence)).ToList();
        foreach (var users in packages.Where(package => !package.HasLicenceFile).GroupBy(package => package.Licence))
        {
            var wording = WordingOf(users.Key, texts) ?? WordingInFolders(users.Key) ?? $"Its wording is not included: see {users.Key} above.";
            AddSection(notices, $"The licence {users.Key} of {string.Join(", ", users.Select(package => package.Value("id")))}", wording);
        }
    }

    // Debian calls LGPL-2.1-only LGPL-2.1, and LGPL-3.0-only LGPL-3.
    private string WordingInFolders(string licence)
    {
        var plain = Regex.Replace(licence, "-(only|or-later)$", "");
        var names = new[] { licence, plain, Regex.Replace(plain, @"\.0$", "") }.SelectMany(name => new[] { name, name + ".txt" });
        return LicenceFolders.SelectMany(folder => names.Select(name => $"{folder}/{name}")).Where(File.Exists).Select(Read).FirstOrDefault();
    }

    private static string Read(string path) => File.ReadAllText(path).Replace("\r\n", "\n").Trim();

    private static string FolderOf(string path) =>
        Directory.Exists(path) && Directory.GetFiles(path, "*.nuspec").Length > 0 ? Path.GetFullPath(path)
        : FolderOf(Path.GetDirectoryName(path) ?? throw new InvalidOperationException("A dependency lies in no restored package."));

    private static string Describe(Package package) => string.Join("\n", new[]
    {
        $"{package.Value("id")} {package.Value("version")}, by {package.Value("authors")}",
        package.Value("copyright") is var holder && Regex.IsMatch(holder, "copyright|©", RegexOptions.IgnoreCase) ? holder
            : "Copyright (c) " + (holder.Length > 0 ? holder : package.Value("authors")),
        package.HasLicenceFile ? "Licence: its own file, below" : $"Licence: {package.Value("license")} {package.Value("licenseUrl")}",
        package.Source.Length > 0 ? "Source: " + package.Source : "",
        package.Licence.Contains("LGPL") ? Replacing : "",
    }.Where(line => line.Length > 0));

    private static string WordingOf(string licence, List<string> texts) => !Wordings.TryGetValue(licence, out var pattern) ? null : texts
        .SelectMany(text => Regex.Matches(text, pattern).Cast<Match>()).Select(match => match.Value)
        .FirstOrDefault(wording => !wording.Contains("endorse"));

    private static void AddSection(StringBuilder notices, string title, string text) =>
        notices.Append('\n').Append('=', 80).Append('\n').Append(title).Append("\n\n").Append(text).Append('\n');

    private sealed class Package
    {
        private readonly XElement metadata;

        public Package(string folder)
        {
            metadata = XDocument.Load(Directory.GetFiles(folder, "*.nuspec")[0]).Root.Elements().First();
            var named = Path.GetFullPath(Path.Combine(folder, Value("license").Replace('\\', '/')));
            Notices = Directory.GetFiles(folder).Where(path => NoticeName.IsMatch(Path.GetFileName(path)))
                .Union(new[] { named }.Where(File.Exists)).OrderBy(path => path, StringComparer.Ordinal).ToList();
            HasLicenceFile = File.Exists(named) || Notices.Any(path => Path.GetFileName(path).ToUpperInvariant().StartsWith("LICEN"));
        }

        public List<string> Notices { get; }

        public bool HasLicenceFile { get; }

        /// <summary>Its SPDX expression. An old package has only an address.</summary>
        public string Licence => Value("license").Length > 0 ? Value("license") : Value("licenseUrl");

        public string Source => Element("repository") is XElement repository && (string)repository.Attribute("url") is string address
            ? address + ((string)repository.Attribute("commit") is string commit ? $", commit {commit}" : "")
            : Value("projectUrl");

        public string Value(string name) => Element(name)?.Value.Trim() ?? "";

        private XElement Element(string name) => metadata.Elements().FirstOrDefault(one => one.Name.LocalName == name);
    }
}
