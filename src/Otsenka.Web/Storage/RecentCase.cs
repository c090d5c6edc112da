using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;

namespace Otsenka.Web.Storage;

/// <summary>A case in the folder, as far as a list shows it. One that cannot be read is listed by its file.</summary>
public sealed record RecentCase(string Name, DateTime Changed, Mapping? Root)
{
    private const int LongestAsset = 80;
    private static readonly string[] NameKeys = ["name", "make", "model"];

    public string Title => Top("title") != "" ? Top("title") : Path.GetFileNameWithoutExtension(Name);

    /// <summary>The asset by its name, make, model and year; empty where it has no name.</summary>
    public string Asset
    {
        get
        {
            var name = "";
            foreach (var part in NameKeys.Select(key => At("subject", key)))
                name = name.Contains(part, StringComparison.OrdinalIgnoreCase) ? name : $"{name} {part}".Trim();
            var year = At("subject", "year");
            return name == "" || year == "" || year.StartsWith('=') ? name : $"{name} {year}";
        }
    }

    /// <summary>What tells the case from others of its title: the asset, the client and the subfolder.</summary>
    public string About =>
        string.Join(
            " · ",
            new[]
            {
                IsTemplate ? "" : Asset,
                Spelling.Excerpt(At("assignment", "client")),
                Folder.Beside(Name, ""),
            }.Where(part => part != "" && part != Title)
        );

    /// <summary>The name of its report's file, without the extension.</summary>
    public string ReportName =>
        Folder.Plain(
            $"{string.Concat((Asset == "" ? Title : Asset).Take(LongestAsset))} {Typed.Date(Top("date")):O}".Trim()
        );

    /// <summary>True for a case that reads its inputs from a register's row.</summary>
    public bool IsTemplate => Root is not null && new Case(Root).IsTemplate;

    /// <summary>All that a search looks through.</summary>
    public string Words { get; } =
        string.Join(
            ' ',
            new[] { Root?["title"], Root?.Find(["assignment", "client"]), Root?.Find(["assignment", "number"]) }
                .Concat(Root?["subject"]?.Children().Select(entry => entry.Value) ?? [])
                .OfType<Scalar>()
                .Select(scalar => scalar.Text)
                .Append(Name)
        );

    public static IReadOnlyList<RecentCase> In(Folder folder) => In(folder, ".yaml", ".yml");

    internal static RecentCase Of(string name, string yaml) => new(name, default, CaseFile.Parse(yaml, name).Root);

    internal static IReadOnlyList<RecentCase> In(Folder folder, params string[] extensions) =>
        [
            .. from file in folder.Files(extensions)
            where file.Name != Profile.FileName
            let root = Attempt.Of(() => CaseFile.Parse(folder.ReadText(file.Name)).Root).Value
            where root is null || root["format"] is not null
            select new RecentCase(file.Name, file.Changed, root),
        ];

    public string Top(string key) => At(key);

    private string At(params string[] path) => (Root?.Find(path) as Scalar)?.Text.Trim() ?? "";
}
