using Otsenka.Figures;
using Otsenka.Markets;
using Otsenka.Markets.Comparables;
using Otsenka.Tables;

namespace Otsenka.Methods.Comparison;

/// <summary>
/// Picks the subject's comparables from a table of listings, and runs the method of comparison that they support.
/// </summary>
[Method(Topic.Comparison, Work.Shabeka2010)]
[Revised("0.2.0")]
public sealed record MarketComparison : Method
{
    public required Table Listings { get; init; }

    [Share(Below = 1), Usual(Max = 0.35, Hint = "discount")]
    public Figure? Bargaining { get; init; }

    /// <summary>Why each of these rows of the file, by its number, must not serve.</summary>
    public IReadOnlyDictionary<string, string> ExcludeRows { get; init; } = new Dictionary<string, string>();

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = Selection.Confidence;

    private protected override Figure Calculate(Worksheet sheet)
    {
        var market = PreparedMarket<ComparableMarket>.Of(Listings, sheet.Case, ExcludeRows.Keys, () =>
        {
            var all = Markets.Listings.From(Listings, sheet.Case.Date, sheet.Case.Currency);
            return new(all, Excluded(sheet, all).ContainsKey);
        });
        var listings = market.Listings;
        var excluded = Excluded(sheet, market.Listings);
        var later = listings.After(sheet.Case.Date, excluded.Keys);
        foreach (var warning in listings.Warnings.Concat(listings.Adverts.Counted()).Concat(later))
            sheet.Warn(warning);
        var subject = MarketSubject.Read(sheet, market);
        var selection = market.Choose(subject.Profile);

        var counts = selection.Counts;
        var ofModel = selection.Counts.Sum();
        sheet.Require(selection.Class != AssetClass.Unique, "unique-asset", nameof(Listings), ofModel);
        sheet.Note(
            "listings-found",
            listings.Count,
            ofModel,
            counts[(int)Likeness.Identical],
            counts[(int)Likeness.Close],
            counts[(int)Likeness.Distant]
        );
        sheet.Add(new Note(sheet.Texts.Term(selection.Class)));

        var offers = new MarketOffers(sheet, market, subject, Haggling.Factor(sheet, Bargaining)).Of(
            selection,
            excluded
        );
        offers.CheckDates();
        subject.CheckMeters(sheet, offers);
        sheet.WarnIf(offers.Used.Length < Selection.Fewest, "thin-market", offers.Used.Length, Selection.Fewest);
        var value = selection.Filter is { } filter
            ? Mean(sheet, offers, filter, subject)
            : YearTrend.Show(sheet, offers, subject.Time, Confidence, subject.Compared);
        if (!sheet.IsOfRegister)
            Survey(sheet, market, subject, excluded, value);
        return value;
    }

    private static void Survey(
        Worksheet sheet,
        ComparableMarket market,
        MarketSubject subject,
        Dictionary<int, string> excluded,
        Figure value
    )
    {
        int[] rows = [.. Enumerable.Range(0, market.Listings.Count).Where(row => !excluded.ContainsKey(row))];
        var alike = Array.FindAll(rows, row =>
            double.IsFinite(market.Times[row]) && market.IsOfModel(row, subject.Profile)
        );
        var which = sheet.Texts[market.Model is null ? "survey.of-all" : "survey.of-model", alike.Length];
        var survey = new MarketSurvey(sheet, market.Listings);
        survey.Show(rows, alike, which, value);
        survey.List(alike, subject.Stated.Values.Select(trait => trait.Column));
    }

    private Figure Mean(Worksheet sheet, Offers offers, SampleFilter filter, MarketSubject subject)
    {
        var sample = offers.Used;
        MeanPrice.Trim(sheet, sample, filter);
        offers.Show(subject.Compared);
        var mean = MeanPrice.Show(sheet, [.. offers.Used.Select(offer => offer.Price)], offers.Allows);
        (
            mean with
            {
                Prices = [.. sample.Select(offer => offer.Price)],
                Trimmed = sample.Length - mean.Prices.Length,
            }
        ).Bound(sheet, Confidence, ofOneAsset: true, offers.Widening);
        Agreement.Check(sheet, offers.Used.Select(offer => offer.Price), mean.Value);
        mean.Chart(sheet, offers);
        return mean.Value;
    }

    private Dictionary<int, string> Excluded(Worksheet sheet, Listings listings)
    {
        Dictionary<int, string> excluded = [];
        if (ExcludeRows.Count == 0)
            return excluded;
        var rows = Enumerable.Range(0, listings.Count).ToLookup(row => $"{listings.Table.Line(row)}");
        foreach (var (line, reason) in ExcludeRows)
        {
            sheet.Require(rows.Contains(line), "no-such-listing", nameof(ExcludeRows), line);
            excluded[rows[line].First()] = reason;
        }
        return excluded;
    }
}
