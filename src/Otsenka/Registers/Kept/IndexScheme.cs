using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers.Kept;

/// <summary>
/// The usual revaluation by indices, laid out as a template: the recorded cost times a price index, less wear by age.
/// </summary>
internal sealed class IndexScheme
{
    public static readonly string[] Keys =
    [
        "currency",
        "cost-column",
        "cost-date-column",
        "in-service-column",
        "table",
        "series",
        "code",
        "code-column",
        "life",
        "ceiling",
        "functional",
        "external",
    ];

    private readonly KeptKeys keys;
    private readonly Table register;
    private readonly ServiceLives lives;
    private readonly Mapping costNew;
    private readonly Scalar inService;

    public IndexScheme(KeptKeys keys, Table register, DateOnly date)
    {
        this.keys = keys;
        this.register = register;
        var currency = keys["currency"] ?? throw keys.Lacks("currency", "kept-needs-currency");
        Head = Group(("format", Word("1")), ("date", new Supplied(date, keys.Place)), ("currency", currency));
        inService = Cell("in-service-column", "kept-needs-in-service");
        costNew = CostNew();
        lives = new(keys.Group("life", ServiceLives.Keys), register);
    }

    /// <summary>The template without its steps.</summary>
    public Mapping Head { get; }

    public IReadOnlyList<Text> Terms =>
        [
            .. new[]
            {
                Texts["indices-terms", keys.Text("cost-column"), FileOf(keys["table"]!)],
                keys.Text("code") is { } code ? Texts["indices-one-series", code] : null,
                keys.Text("code-column") is { } codes ? Texts["indices-by-code", codes] : null,
                Texts["indices-wear"],
                lives.Terms,
                Stating("indices-ceiling", "ceiling"),
                Stating("indices-functional", "functional"),
                Stating("indices-external", "external"),
            }.OfType<Text>(),
        ];

    private static TextBook Texts => TextBook.Common;

    /// <summary>The column that a key names. Where the key is absent, the refusal is <paramref name="lack"/>.</summary>
    public static Column ColumnAt(KeptKeys keys, string key, string lack, Table register)
    {
        var name = keys.Text(key) ?? throw keys.Lacks(key, lack);
        return register.Find(name)
            ?? throw new RefusalException(
                Texts,
                "no-such-column",
                keys[key]!.Place,
                name,
                Names.Suggest(name, register.Columns.Select(column => column.Title))
            );
    }

    /// <summary>A reference to the row's cell in that column.</summary>
    public static Scalar CellAt(KeptKeys keys, string key, string lack, Table register)
    {
        ColumnAt(keys, key, lack, register);
        return new(Scope.CellPrefix + keys.Text(key), keys[key]!.Place);
    }

    public static string? FileOf(Node table) => Path.GetFileName(new KeptKeys(table).Text("file"));

    /// <summary>The whole template for one row. Refuses a row whose group has no life.</summary>
    public Mapping For(int row)
    {
        var wear = Group(
            ("method", Word("effective-age")),
            ("in-service", inService),
            ("life", lives.Of(row) ?? Word("=life")),
            ("ceiling", keys["ceiling"])
        );
        var value = Group(
            ("method", Word("depreciated-cost")),
            ("new-price", Word("=cost-new")),
            ("physical", Word("=wear")),
            ("functional", keys["functional"]),
            ("external", keys["external"])
        );
        var steps = Group(("cost-new", costNew), ("life", lives.Step), ("wear", wear), ("value", value));
        return Head with { Entries = [.. Head.Entries, new("steps", steps)] };
    }

    /// <summary>A row's note for someone who has no template before them: with labels, and no place in one.</summary>
    public Notice Plain(Notice note) =>
        note with
        {
            Message = note.Message.ByLabels(),
            Place = note.Place?.File == keys.Place.File ? null : note.Place,
        };

    private Mapping CostNew()
    {
        if (keys["code"] is not null && keys["code-column"] is { } codes)
            throw new RefusalException(Texts, "kept-two-codes", codes.Place);
        return Group(
            ("method", Word("price-index")),
            ("price", Cell("cost-column", "kept-needs-cost")),
            ("price-date", keys["cost-date-column"] is null ? inService : Cell("cost-date-column", "kept-needs-date")),
            ("table", keys["table"] ?? throw keys.Lacks("table", "kept-needs-indices")),
            ("series", keys["series"]),
            ("code", keys["code-column"] is null ? keys["code"] : Cell("code-column", "kept-needs-codes")),
            // Multipliers are no links, so there is nothing to spread over days.
            ("interpolate", keys.Text("series") == "to-date" ? null : Word("yes"))
        );
    }

    private Scalar Cell(string key, string lack) => CellAt(keys, key, lack, register);

    private Scalar Word(string text) => new(text, keys.Place);

    private Mapping Group(params (string Key, Node? Value)[] entries) =>
        new(
            [
                .. entries
                    .Where(entry => entry.Value is not null)
                    .Select(entry => KeyValuePair.Create(entry.Key, entry.Value!)),
            ],
            keys.Place
        );

    private Text? Stating(string code, string key) =>
        keys.Text(key) is not { } typed
            ? null
            : Texts[
                code,
                Typed.Number(typed) is { } share ? new Text(language => Notation.Percent(share, language, 2)) : typed
            ];
}
