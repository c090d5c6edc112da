using System.Globalization;
using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Markets.Model;
using Otsenka.Registers.Corrections;
using Otsenka.Registers.Kept;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Registers;

/// <summary>A kept revaluation in a page. Each change is saved at once; a place in it is a dotted path.</summary>
internal sealed class OpenRevaluation
{
    private readonly Folder folder;
    private CaseText text;
    private string saved;

    /// <summary>Refuses a file that is no revaluation, or one that this version cannot read.</summary>
    public OpenRevaluation(Folder folder, string name)
    {
        this.folder = folder;
        Name = name;
        saved = folder.ReadText(name);
        text = CaseText.Parse(saved, name);
        _ = Kept;
    }

    /// <summary>Raised after each change, with whether values that were calculated before it are out of date.</summary>
    public event Action<bool>? Changed;

    public string Name { get; }

    /// <summary>Why the last change could not be written.</summary>
    public Notice? SaveFault { get; private set; }

    /// <summary>True once someone else has changed the file, which is then left as it is.</summary>
    public bool IsInConflict { get; private set; }

    public bool IsSaved => SaveFault is null && !IsInConflict;

    public KeptRevaluation Kept =>
        new(
            text.Root,
            new(
                (file, options) => folder.ReadTable(InFolder(file), options),
                file => folder.Serve(CaseFile.Parse(folder.ReadText(InFolder(file)), InFolder(file)), InFolder(file)),
                file => PriceModel.Read(UserFile.ReadAll(folder.PathOf(InFolder(file))), file)
            )
        );

    /// <summary>Saves a new revaluation of a register, with the columns that it usually has already chosen.</summary>
    public static string Create(Folder folder, ConfirmedTable register, DateOnly date, Language language)
    {
        var cost = RegisterColumns.Usual(register.Table, "original-cost");
        var indices = Filled(
            ("currency", RegisterColumns.Currency(register.Table) ?? Profile.Of(folder).Currency),
            ("cost-column", cost),
            ("in-service-column", RegisterColumns.Usual(register.Table, "in-service")),
            ("functional", "0%"),
            ("external", "0%")
        );
        var root = Nodes.Of(
            (KeptRevaluation.FormatKey, Nodes.Of($"{KeptRevaluation.Format}")),
            ("date", Nodes.Of(date.ToString("O", CultureInfo.InvariantCulture))),
            ("register", register.Choice.ToNode()),
            ("by", Nodes.Of(cost is null ? "listings" : "indices")),
            ("indices", indices)
        );
        var title = Workbench.Texts["kept-file", Path.GetFileNameWithoutExtension(register.Choice.Name)];
        return folder.Add($"{title.In(language)}.yaml", YamlWriting.Lines(root, 0) + "\n");

        static Mapping Filled(params (string Key, string? Text)[] entries) =>
            Nodes.Of(
                entries.Where(entry => entry.Text is not null).Select(entry => (entry.Key, (Node)Nodes.Of(entry.Text!)))
            );
    }

    public Node? NodeAt(string path) => text.Root.Find(path.Split('.'));

    public string? At(string path) => NodeAt(path) is Scalar { Text: not "" } typed ? typed.Text : null;

    /// <summary>The items of a list, where one item may stand for the list.</summary>
    public IReadOnlyList<Node> ItemsAt(string path) =>
        NodeAt(path) switch
        {
            Sequence list => list.Items,
            Mapping single => [single],
            _ => [],
        };

    /// <summary>The name in the folder of a file that the revaluation names.</summary>
    public string InFolder(string file) => Folder.Beside(Name, file);

    /// <summary>What the revaluation calls a file of the folder.</summary>
    public string Naming(string name) => folder.SeenFrom(Name, name);

    /// <summary>Null where no table is written, or none that can be understood.</summary>
    public TableChoice? TableOf(Node? node) =>
        node is null
            ? null
            : Attempt
                .Of(() =>
                {
                    var (file, options) = Kept.Source(node);
                    return new TableChoice(InFolder(file), options);
                })
                .Value;

    public Node NodeOf(TableChoice table) => (table with { Name = Naming(table.Name) }).ToNode();

    /// <summary>Nothing typed takes the key away.</summary>
    public void Type(string path, string? typed, bool changesValues = true) =>
        Put(path.Split('.'), string.IsNullOrEmpty(typed) ? null : Nodes.Of(typed), changesValues);

    public void Put(string path, Node? value) => Put(path.Split('.'), value, changesValues: true);

    public void Put(string[] path, Node? value, bool changesValues)
    {
        var old = text.Root.Find(path);
        if (old is null ? value is null : value is not null && Nodes.SaysTheSame(old, value))
            return;
        text = text.With(path, value);
        Save();
        Changed?.Invoke(changesValues);
    }

    /// <summary>Takes away the correction at a position, or adds one, or both.</summary>
    public void Correct(int? replaced, Correction? made)
    {
        List<Node> items = [.. ItemsAt("corrections").Where((_, position) => position != replaced)];
        if (made is not null)
            items.Insert(replaced ?? items.Count, KeptCorrections.Write(made));
        Put(["corrections"], items.Count == 0 ? null : Nodes.Of(items), changesValues: false);
    }

    public void Save()
    {
        var attempt = Attempt.Of(() =>
        {
            IsInConflict = !folder.Replace(Name, saved, text.Yaml);
            return text.Yaml;
        });
        SaveFault = attempt.Refusal;
        if (IsSaved)
            saved = text.Yaml;
    }

    public string SaveCopy() => folder.Add(Name, text.Yaml);

    /// <summary>The notice without its place in this file, unless only an editor of text can mend the fault.</summary>
    public Notice? Shown(Notice? notice) =>
        notice?.Place?.File == Name && !IsOfText(notice.Code) ? notice with { Place = null } : notice;

    private static bool IsOfText(string code) =>
        code is "unknown-key" or "expected-keys" or "expected-single"
        || code.StartsWith("correction-", StringComparison.Ordinal);
}
