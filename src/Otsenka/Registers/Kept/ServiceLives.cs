using Otsenka.Cases;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers.Kept;

/// <summary>Where a revaluation by indices takes each asset's service life from.</summary>
internal sealed class ServiceLives
{
    public static readonly string[] Keys =
    [
        "by",
        "years",
        "group-column",
        "groups",
        "column",
        "table",
        "code-column",
        "table-column",
    ];

    private readonly Scalar? common;
    private readonly Column? groups;
    private readonly Dictionary<string, Scalar> byGroup = [];
    private readonly Table register;

    public ServiceLives(KeptKeys keys, Table register)
    {
        this.register = register;
        switch (keys.Text("by") ?? "years")
        {
            case "years":
                common = keys.Scalar("years") ?? throw keys.Lacks("years", "kept-needs-life");
                Terms = Texts["lives-one", Years(common)];
                break;
            case "column":
                common = IndexScheme.CellAt(keys, "column", "kept-needs-life", register);
                Terms = Texts["lives-in-column", keys.Text("column")];
                break;
            case "group":
                groups = IndexScheme.ColumnAt(keys, "group-column", "kept-needs-groups", register);
                Terms = Texts["lives-by-group", Text.Join("; ", ReadGroups(keys.Group("groups"), groups))];
                break;
            case "table":
                Step = Lookup(keys);
                Terms = Texts["lives-in-table", IndexScheme.FileOf(keys["table"]!), keys.Text("code-column")];
                break;
            default:
                throw keys.NoneOf("by", "years", "group", "column", "table");
        }
    }

    /// <summary>The step that finds the life, where it is in a table.</summary>
    public Mapping? Step { get; }

    public Text Terms { get; }

    private static TextBook Texts => TextBook.Common;

    /// <summary>The life of a row's asset; null where <see cref="Step"/> finds it.</summary>
    public Scalar? Of(int row) =>
        groups is null
            ? common
            : byGroup.GetValueOrDefault(Spelling.Fold(groups.Text(row)))
                ?? throw new RefusalException(
                    Texts,
                    groups.Group(row) < 0 ? "life-without-group" : "group-without-life",
                    register.PlaceOf(row, groups),
                    groups.Text(row).Trim()
                );

    private static object Years(Scalar typed) => Typed.Number(typed.Text) is { } years ? years : typed.Text;

    // A group that the register no longer has keeps its life in the file, and is not told as one that was used.
    private List<Text> ReadGroups(KeptKeys lives, Column column)
    {
        var present = column.Groups.Select(Spelling.Fold).ToHashSet();
        List<Text> told = [];
        foreach (var group in lives.Keys.Where(group => present.Contains(Spelling.Fold(group))))
        {
            if (lives.Scalar(group) is not { } years)
                continue;
            if (!byGroup.TryAdd(Spelling.Fold(group), years))
                throw new RefusalException(Texts, "group-with-two-lives", years.Place, group);
            told.Add(Text.Join(" — ", [Text.Plain(group), Text.Of(Years(years))]));
        }
        return told;
    }

    private Mapping Lookup(KeptKeys keys) =>
        new(
            [
                new("method", new Scalar("lookup", keys.Place)),
                new("table", keys["table"] ?? throw keys.Lacks("table", "kept-needs-life")),
                new("code", IndexScheme.CellAt(keys, "code-column", "kept-needs-codes", register)),
                new("column", keys["table-column"] ?? new Scalar("", keys.Place)),
            ],
            keys.Place
        );
}
