using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Storage;

/// <summary>Renaming, copying and deleting cases. Each gives the name that the file then has.</summary>
internal static class CaseFiles
{
    // A deleted case stays where it was under another extension, so the files that it names are still beside it.
    private const string Deleted = "-deleted";
    private static readonly Spot Title = Spot.Root.Named("title");

    public static string Rename(this Folder folder, string name, string title)
    {
        if (title == "")
            throw new RefusalException(Workbench.Texts, "case-unnamed", null);
        var before = folder.ReadText(name);
        var renamed = CaseText.Parse(before, name).Type(Title, title);
        if (!folder.Replace(name, before, renamed.Yaml))
            throw new RefusalException(Workbench.Texts, "case-changed", null);

        // A kept register knows its template by the name of the file.
        return new Case(renamed.Root).IsTemplate
            ? name
            : folder.Move(name, Folder.Beside(name, Folder.Plain(title) + Path.GetExtension(name)));
    }

    public static string Copy(this Folder folder, string name, string title) =>
        folder.Add(name, CaseText.Parse(folder.ReadText(name), name).Type(Title, title).Yaml);

    public static string Delete(this Folder folder, string name) => folder.Move(name, name + Deleted);

    public static string Restore(this Folder folder, string name) => folder.Move(name, name[..^Deleted.Length]);

    public static IReadOnlyList<RecentCase> DeletedCases(this Folder folder) =>
        RecentCase.In(folder, $".yaml{Deleted}", $".yml{Deleted}");
}
