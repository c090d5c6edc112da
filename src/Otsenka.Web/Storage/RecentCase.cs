using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Storage;

/// <summary>A case in the folder, as far as a list shows it. One that cannot be read is listed by its file.</summary>
public sealed record RecentCase(string Name, DateTime Changed, Mapping? Root)
{
    public string Title => Top("title") is not "" and var title ? title : Path.GetFileNameWithoutExtension(Name);

    public string Subject =>
        string.Join(
            ", ",
            Root?["subject"]?.Children()
                .Select(entry => (entry.Value as Scalar)?.Text)
                .Where(text => !string.IsNullOrEmpty(text))
                ?? []
        );

    /// <summary>True for a case that reads its inputs from a register's row.</summary>
    public bool IsTemplate => Root is not null && new Case(Root).IsTemplate;

    /// <summary>All that a search looks through.</summary>
    public string Words => $"{Name} {Title} {Subject} {(Root?.Find(["assignment", "client"]) as Scalar)?.Text}";

    public static IReadOnlyList<RecentCase> In(Folder folder) =>
        [
            .. from file in folder.Files(".yaml", ".yml")
            let root = Attempt.Of(() => CaseFile.Parse(folder.ReadText(file.Name)).Root).Value
            where root is null || root["format"] is not null
            select new RecentCase(file.Name, file.Changed, root),
        ];

    public string Top(string key) => (Root?[key] as Scalar)?.Text ?? "";
}
