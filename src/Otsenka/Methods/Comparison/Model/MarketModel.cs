using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Values the subject with the model that revalues whole registers, and shows its factors and its nearest listings.
/// </summary>
[Method(Topic.Comparison)]
[Revised("0.2.0")]
public sealed record MarketModel : Method
{
    [ReadsColumns]
    public required Table Listings { get; init; }

    [Share(Below = 1), Usual(Max = 0.35, Hint = "discount")]
    public Figure? Bargaining { get; init; }

    /// <summary>The change of prices from the date of the listings to the date of valuation.</summary>
    [Index]
    public Figure? Index { get; init; }

    /// <summary>Dates and price levels, from which that change is read.</summary>
    [ReadsColumns(OfIndices = true)]
    public Table? IndexTable { get; init; }

    [Share(Min = 0.5, Max = 0.99)]
    public Figure Confidence { get; init; } = PriceModel.DefaultConfidence;

    [Number(Min = 1, Max = 10)]
    public int Nearest { get; init; } = 5;

    [Number(Min = 1, Max = 5)]
    public int? YearsAhead { get; init; }

    /// <summary>What the subject adds to its mileage in a year, or to its hours where it has no mileage.</summary>
    [Positive(Min = 0)]
    public Figure? AnnualUse { get; init; }

    /// <summary>Why each of these rows of the file, by its number, must not serve.</summary>
    public IReadOnlyDictionary<string, string> ExcludeRows { get; init; } = new Dictionary<string, string>();

    /// <summary>A model that is fitted already, and the one row of a register that stands in for the subject.</summary>
    internal (PriceModel Model, Table Asset)? Given { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(AnnualUse is null || YearsAhead is not null, "use-without-years", nameof(AnnualUse));
        sheet.Require(Index is null || IndexTable is null, "two-indices", nameof(IndexTable));
        var subject = new MarketModelSubject(sheet, Listings);
        var model = Given?.Model ?? Fit(sheet, subject.Told);
        var asset = Given?.Asset ?? subject.AsItIs;
        var explanation = model.Explain(asset, 0, sheet.Case.Date, Confidence.Value, Nearest);
        var estimate = explanation.Estimate;
        if (estimate.Price is not { } price)
            throw new RefusalException(estimate.Notes[0] with { Place = sheet.PlaceOf(nameof(Listings)) });
        var isIndexed = Index is not null || IndexTable is not null;
        var notes = estimate.Notes.Where(note => !isIndexed || !MarketIndex.Answers(note));
        var conversions = model.Conversions(asset).Select(notice => notice with { Place = null });
        var date = asset[Role.Date]?.Date(0) ?? sheet.Case.Date;
        foreach (
            var warning in model.WarningsOn(asset).Concat(model.ListingsAfter(date)).Concat(conversions).Concat(notes)
        )
            sheet.Warn(warning);

        sheet.Note("basis-found", model.Listings.Count, estimate.Basis);
        var show = new MarketModelGrids(sheet, model.Listings, explanation);
        var listed = show.Factors();
        var index = isIndexed ? IndexOn(sheet, model.Dates, date) : null;
        if (index is not null)
            listed = sheet.Show("indexed-value", listed * index);
        var bargaining = Haggling.Factor(sheet, Bargaining);
        var value = sheet.Show(
            "result",
            Haggling.Apply(sheet, listed, bargaining is null ? [] : [bargaining]).Allowing(Allowance.MarketDepreciation)
        );
        sheet.Interval = new(
            sheet.Show("price-low", value * show.Solved("low-share", price.Low / price.Value)),
            sheet.Show("price-high", value * show.Solved("high-share", price.High / price.Value)),
            Confidence.Value
        )
        {
            Kind = IntervalKind.SinglePrices,
        };
        sheet.ShowIn(Placing.Statistics, () =>
            sheet.Note("bounds-explained", Confidence, MeanPrice.Percent((1 - Confidence.Value) / 2))
        );
        Agreement.Check(sheet, show.Nearest([.. new[] { index, bargaining }.OfType<Figure>()]), value);
        if (Given is null && !sheet.IsOfRegister)
            Survey(sheet, model, model.RowsLike(asset, sheet.Case.Date), estimate.Basis, value, subject.Told);
        sheet.ShowIn(Placing.Market, () =>
        {
            show.Trend(model.Trend);
            show.Error(model.Error);
        });
        if (YearsAhead is { } years)
            show.Ahead(
                value,
                [
                    .. model.Value(
                        subject.Ahead(model.AgeOf(subject.AsItIs, sheet.Case.Date), years, AnnualUse?.Value),
                        sheet.Case.Date,
                        Confidence.Value
                    ),
                ]
            );
        return value;
    }

    private static void Survey(
        Worksheet sheet,
        PriceModel model,
        int[] alike,
        Basis basis,
        Figure value,
        HashSet<string> told
    )
    {
        var which =
            alike.Length == model.Rows.Length
                ? sheet.Texts["survey.of-all"]
                : sheet.Texts["survey.of-group", alike.Length, basis.Name];
        var survey = new MarketSurvey(sheet, model.Listings);
        survey.Show(model.Rows, alike, which, value);
        survey.List(model.Rows, model.Listings.Table.Columns.Where(column => told.Contains(column.Key)));
    }

    private Figure IndexOn(Worksheet sheet, ListingDates dates, DateOnly date) =>
        sheet.Show("index", new MarketIndex(Index, IndexTable).On(sheet, dates, date), Unit.None);

    /// <summary>The model on the columns whose keys are <paramref name="told"/>, or on all.</summary>
    internal PriceModel Fit(Worksheet sheet, IReadOnlySet<string>? told = null)
    {
        foreach (var (line, reason) in ExcludeRows)
        {
            sheet.Require(
                Listings.RowsWhere(row => $"{Listings.Line(row)}" == line).Count > 0,
                "no-such-row",
                nameof(ExcludeRows),
                line
            );
            sheet.Note("row-excluded", Text.Plain(line), reason);
        }
        return PreparedMarket<PriceModel>.Of(Listings, sheet.Case, ExcludeRows.Keys, Learn, told);

        PriceModel Learn()
        {
            var kept = Listings.Select([
                .. Listings.RowsWhere(row => !ExcludeRows.ContainsKey($"{Listings.Line(row)}")),
            ]);
            var listings = Markets.Listings.From(kept, sheet.Case.Date, sheet.Case.Currency);
            return PriceModel.Fit(Dating.Infer(listings), told, Markets.Model.ModelStages.All, CancellationToken.None);
        }
    }
}
