using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Registers;

/// <summary>A register valued by the market model.</summary>
internal sealed class MarketRevaluation : Revaluation
{
    private const int MostKept = 100_000;

    private readonly PriceModel model;
    private readonly RegisterIndex? index;
    private readonly double confidence;
    private readonly double bargaining;

    public MarketRevaluation(
        Table register,
        PriceModel model,
        DateOnly asOf,
        double confidence,
        double bargaining,
        MarketIndex? index = null
    )
        : base(register)
    {
        if (confidence is not (>= 0.5 and <= 0.99))
            throw new RefusalException(Texts, "register-confidence", null, Cell.Percent(confidence).Text);
        if (bargaining is not (>= 0 and < 1))
            throw new RefusalException(Texts, "register-bargaining", null, Cell.Percent(bargaining).Text);
        this.model = model;
        Date = asOf;
        this.confidence = confidence;
        this.bargaining = bargaining;

        // A register that cannot be read for this model is refused before any row is written.
        _ = model.Value(register.Select([]), asOf, confidence);
        this.index = index is null ? null : new(index, model.Dates, register, asOf);
    }

    public override DateOnly Date { get; }

    public PriceModel Model => model;

    public override string? Currency => model.Source.Currency;

    public override IReadOnlyList<Text> Terms =>
        [
            Texts["register-by-market", model.Source.Count, Path.GetFileName(model.Source.Name)],
            .. model.Fingerprint is { } fingerprint
                ? [Texts["register-by-saved-model", fingerprint]]
                : Array.Empty<Text>(),
            bargaining > 0 ? Texts["register-are-sale-prices", Share(bargaining)] : Texts["register-are-asking-prices"],
            .. index is null ? Array.Empty<Text>() : [index.Terms],
            Texts["register-interval", Share(confidence)],
            .. Register[Role.Date] is { } dates
                ? [Texts["register-own-dates", dates.Title, Date]]
                : Array.Empty<Text>(),
        ];

    public override IReadOnlyList<Notice> Warnings =>
        [
            .. RegisterProblems(),
            .. OfQuantities(),
            .. model.WarningsOn(Register),
            .. model.ListingsAfter(EarliestDate),
            .. model.Conversions(Register),
            .. index?.Warnings ?? [],
        ];

    private DateOnly EarliestDate =>
        Register[Role.Date] is { } dates && Register.Count > 0
            ? Enumerable.Range(0, Register.Count).Min(row => dates.Date(row) ?? Date)
            : Date;

    private static TextBook Texts => TextBook.Common;

    public override IEnumerable<RevaluedRow> Rows(CancellationToken cancellation = default)
    {
        var kind = bargaining > 0 ? Texts["register-sale-price", Share(bargaining)] : Texts["register-asking-price"];
        var row = 0;
        Dictionary<Basis, Text> bases = [];
        foreach (var (price, basis, notes) in model.Value(Register, Date, confidence, cancellation))
        {
            var factor = (1 - bargaining) * (index?[row] ?? 1);
            if (!bases.TryGetValue(basis, out var text))
            {
                if (bases.Count == MostKept)
                    bases.Clear();
                var ofPrice = Currency is null ? kind : Text.Of(new object[] { kind, Currency });
                text = Text.Join("; ", [basis.ToText(), ofPrice]);
                bases[basis] = text;
            }
            yield return new(
                price?.Value * factor,
                price?.Low * factor,
                price?.High * factor,
                price is null ? Text.Empty : text,
                index is null || notes.Count == 0 ? notes : [.. notes.Where(note => !MarketIndex.Answers(note))]
            )
            {
                Row = row,
                Level = basis.Level,
            };
            row++;
        }
    }

    public override IReadOnlyList<Working> Explain(int row)
    {
        var texts = Method.TextsOf(typeof(MarketModel));
        var sheet = new Worksheet(new(Date, Currency ?? "", Characteristics.None, ExchangeRates.None), texts, _ =>
            null
        );
        new MarketModel
        {
            Listings = model.Listings.Table,
            Given = (model, Register.Select([row])),
            Confidence = confidence,
            Index = index?.Index.Factor,
            IndexTable = index?.Index.Levels,
            Bargaining =
                bargaining > 0
                    ? Figure.Leaf(bargaining, Unit.Share, sheet.Label("bargaining"), new(OriginKind.Input))
                    : null,
        }.On(sheet);
        return [new(texts["title"], sheet.Exhibits)];
    }

    /// <summary>The revaluation of one row alone, as if its make and model were <paramref name="name"/>.</summary>
    public MarketRevaluation OfRowCalled(int row, string name) =>
        new(Register.RowCalled(row, name), model, Date, confidence, bargaining, index?.Index);

    private IEnumerable<Notice> OfQuantities() =>
        Register.Find("quantity") is { Doubt: null } quantity
        && Register.RowsWhere(row => quantity.Number(row) > 1) is [_, ..] rows
            ? [Audit.About(Register, rows, "valued-as-one", quantity)]
            : [];

    private static Text Share(double share) => new(language => Notation.Percent(share, language, decimals: 2));
}
