using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Otsenka.Figures;
using Otsenka.Registers.Corrections;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>
/// Sums up a revaluation as its rows go by: totals by group, against book value, and the rows most in need of review.
/// </summary>
[JsonConverter(typeof(ResultConverter<Totals>))]
public sealed class Totals : IJsonResult
{
    private const int MostGroups = 200;
    private const int MostListed = 25;

    private readonly Column? groups;
    private readonly Column? book;
    private readonly List<Column> books;
    private readonly Sum all = new();
    private readonly Sum negative = new();
    private readonly BasisTotals byBasis = new();
    private readonly AssetList assets;
    private readonly CorrectionTotals corrected;
    private bool? isBookInOneCurrency;
    private readonly Dictionary<int, Sum> byGroup = [];
    private readonly Dictionary<string, (Notice First, int Count)> notes = [];
    private readonly PriorityQueue<(int Row, RevaluedRow Result), (double, int)> doubtful = new();

    /// <summary>Groups by the column <paramref name="by"/>, or else by the register's groups or its classes.</summary>
    public Totals(Revaluation revaluation, string? by = null)
    {
        Revaluation = revaluation;
        var register = revaluation.Register;
        groups = by is null
            ? First("group", "heading", "class")
            : register.Find(by)
                ?? throw new RefusalException(
                    Texts,
                    "no-such-column",
                    new(register.Name),
                    by,
                    Names.Suggest(by, register.Columns.Select(column => column.Title))
                );
        corrected = new(revaluation);
        assets = new(revaluation);
        books = BookColumn.Candidates(register);
        book = books is [{ Kind: CellKind.Number, Doubt: null } known, ..] ? known : null;

        Column? First(params string[] keys) =>
            keys.Select(key =>
                    register.Columns.FirstOrDefault(column => column.Key == key || column.Heading.Key == key)
                )
                .FirstOrDefault(column => column is not null);
    }

    public Revaluation Revaluation { get; }

    /// <summary>How many rows have been added.</summary>
    public int Count => all.Rows;

    public int Valued => all.Valued;

    /// <summary>The sum of the values.</summary>
    public double Value => all.Value;

    /// <summary>The first row that has a calculated value.</summary>
    public int? FirstValued { get; private set; }

    /// <summary>The revaluation's warnings, and those about the totals.</summary>
    public IEnumerable<Notice> Warnings =>
        Revaluation
            .Warnings.Concat(Warn(Count > Valued, "rows-not-valued", Count - Valued))
            .Concat(
                Warn(
                    Revaluation.AddsUp && negative.Rows > 0,
                    "negative-values",
                    negative.Rows,
                    Cell.Amount(negative.Value).Text
                )
            )
            .Concat(Warn(IsBookComparable && books.Count > 1, "several-book-values", books.Select(Namesakes.Described)))
            .Concat(
                Warn(book is not null && !IsBookComparable, "book-in-other-currency", book?.Title, Revaluation.Currency)
            );

    private static TextBook Texts => TextBook.Common;

    private bool IsBookComparable =>
        book is not null
        && Revaluation.AddsUp
        && (isBookInOneCurrency ??= Revaluation.Register.IsAllIn(book, Revaluation.Currency));

    /// <summary>Takes in a row of the register, and returns it. Rows may be left out, or come in any order.</summary>
    /// <param name="result">One that names no <see cref="RevaluedRow.Row"/> is taken for the next in turn.</param>
    public RevaluedRow Add(RevaluedRow result)
    {
        var row = result.Row ?? all.Rows;
        var booked = book?.Number(row) ?? double.NaN;
        all.Add(result, booked);
        if (result.Value < 0)
            negative.Add(result, booked);
        byBasis.Add(result);
        corrected.Add(row, result);
        assets.Add(row, result.Value);
        FirstValued ??= result.Value is null || result.IsGiven ? null : row;
        if (groups?.Group(row) is { } group)
            SumOf(group).Add(result, booked);
        if (result.Notes.Count > 0)
        {
            CountNotes(result.Notes);
            KeepIfDoubtful(row, result);
        }
        return result;
    }

    private Sum SumOf(int group)
    {
        if (!byGroup.TryGetValue(group, out var sum))
        {
            sum = new();
            byGroup[group] = sum;
        }
        return sum;
    }

    // A row counts once for each kind of note that it has.
    private void CountNotes(IReadOnlyList<Notice> ofRow)
    {
        foreach (var note in ofRow.Count > 1 ? ofRow.DistinctBy(note => note.Code) : ofRow)
            notes[note.Code] = notes.TryGetValue(note.Code, out var known) ? (known.First, known.Count + 1) : (note, 1);
    }

    // A full queue drops its least doubtful row, and of equals the later one.
    private void KeepIfDoubtful(int row, RevaluedRow result)
    {
        var priority = (result.Doubt, -row);
        if (doubtful.Count < MostListed)
            doubtful.Enqueue((row, result), priority);
        else
            doubtful.EnqueueDequeue((row, result), priority);
    }

    /// <summary>The outcome in one sentence.</summary>
    public Text Headline() =>
        Revaluation.AddsUp
            ? Texts[
                "register-total",
                Valued,
                Count,
                Revaluation.Date,
                Text.Join(
                    "\u00A0",
                    Revaluation.Currency is { } currency
                        ? [Cell.Amount(Value).Text, CurrencyName.Of(currency)]
                        : [Cell.Amount(Value).Text]
                )
            ]
            : Texts["register-count", Valued, Count, Revaluation.Date];

    /// <summary>The totals by basis and by group, where there is anything to set side by side.</summary>
    public IEnumerable<Exhibit> ByGroup()
    {
        if (byBasis.ToGrid() is { } bases)
            yield return bases;
        if (!Revaluation.AddsUp || (groups is null && !IsBookComparable))
            yield break;
        string[] columns =
        [
            "register-rows",
            "register-valued",
            "register-value",
            .. IsBookComparable ? ["register-book", "register-gain", "register-ratio"] : Array.Empty<string>(),
        ];
        yield return new Grid(
            Texts["register-totals"],
            [Text.Plain(groups?.Title ?? ""), .. columns.Select(key => Texts[key])],
            [
                .. Groups().Take(MostGroups).Select(group => Row(group.Name, group.Sum)),
                Row(Texts["register-all"], all) with
                {
                    Style = RowStyle.Strong,
                },
            ]
        );
        if (byGroup.Count > MostGroups)
            yield return new Note(Texts["register-more-groups", MostGroups, byGroup.Count]);
        if (IsBookComparable)
            yield return new Note(Texts["register-book-meaning", book!.Title]);

        GridRow Row(Text title, Sum sum) =>
            GridRow.Of(
                new object?[]
                {
                    title,
                    sum.Rows,
                    sum.Valued,
                    Cell.Amount(sum.Value),
                    Cell.Amount(sum.Book),
                    Cell.Amount(sum.Value - sum.Book),
                    sum.Book > 0 ? Cell.Fixed(sum.Value / sum.Book, 2) : "—",
                }.Take(columns.Length + 1)
            );
    }

    /// <summary>The rows that the appraiser corrected, if there are any.</summary>
    internal IEnumerable<Exhibit> Corrections() => corrected.ToGrid() is { } grid ? [grid] : [];

    /// <summary>Every row with its value, or where they are many, a note of where to find them.</summary>
    internal Exhibit Assets() => assets.ToExhibit();

    /// <summary>Each kind of note with its count.</summary>
    public Grid NotesByKind() => NotesByKind(note => note.Message);

    /// <summary>The rows to look at first.</summary>
    public Grid MostDoubtful() => MostDoubtful(note => note.Message);

    internal Grid NotesByKind(Func<Notice, Text> wording) =>
        new(
            Texts["register-notes"],
            [Texts["register-rows"], Texts["register-note-example"]],
            [
                .. notes
                    .Values.OrderByDescending(kind => kind.Count)
                    .Select(kind => GridRow.Of(kind.Count, wording(kind.First))),
            ]
        );

    internal Grid MostDoubtful(Func<Notice, Text> wording) =>
        new(
            Texts["register-doubtful"],
            [Texts["register-line"], Texts["register-asset"], Texts["register-value"], Texts["register-note"]],
            [
                .. doubtful
                    .UnorderedItems.OrderByDescending(item => item.Priority)
                    .Select(item => item.Element)
                    .Select(each =>
                        GridRow.Of(
                            $"{Revaluation.Register.Line(each.Row)}",
                            Revaluation.NameOf(each.Row),
                            each.Result.Value is { } value ? Cell.Amount(value) : "—",
                            Text.Join(" ", each.Result.Notes.Select(wording))
                        )
                    ),
            ]
        );

    public JsonObject ToJson(Language language)
    {
        var json = Json(all);
        json["currency"] = Revaluation.Currency;
        json["date"] = Notation.Date(Revaluation.Date, Language.English);
        json["book-column"] = IsBookComparable ? book!.Title : null;
        json["terms"] = Text.Join(" ", Revaluation.Terms).In(language);
        json["groups"] = new JsonArray([.. Groups().Select(group => Json(group.Sum, group.Name))]);
        json["bases"] = byBasis.ToJson();
        json["corrections"] = corrected.ToJson();
        json["notes"] = new JsonObject(
            notes.Select(kind => KeyValuePair.Create(kind.Key, (JsonNode?)kind.Value.Count))
        );
        json["warnings"] = Warnings.ToJson(language);
        return json;

        JsonObject Json(Sum sum, Text? group = null)
        {
            JsonObject totals = group is null ? [] : new() { ["group"] = group.In(language) };
            totals["rows"] = sum.Rows;
            totals["valued"] = sum.Valued;
            totals["value"] = Revaluation.AddsUp ? sum.Value : null;
            totals["book-value"] = IsBookComparable ? sum.Book : null;
            return totals;
        }
    }

    JsonNode IJsonResult.ToJson(Language language) => ToJson(language);

    private IEnumerable<Notice> Warn(bool holds, string code, params object?[] arguments) =>
        holds ? [new(code, Texts[code, arguments], new(Revaluation.Register.Name))] : [];

    private IEnumerable<(Text Name, Sum Sum)> Groups() =>
        byGroup
            .OrderByDescending(group => group.Value.Value)
            .ThenBy(group => group.Key)
            .Select(group =>
                (group.Key < 0 ? Texts["register-no-group"] : Text.Plain(groups!.Groups[group.Key]), group.Value)
            );

    // Book value is summed over the valued rows only, so that like is compared with like.
    private sealed class Sum
    {
        public int Rows { get; private set; }

        public int Valued { get; private set; }

        public double Value { get; private set; }

        public double Book { get; private set; }

        public void Add(RevaluedRow result, double booked)
        {
            Rows++;
            if (result.Value is not { } value)
                return;
            Valued++;
            Value += value;
            Book += double.IsNaN(booked) ? 0 : booked;
        }
    }
}
