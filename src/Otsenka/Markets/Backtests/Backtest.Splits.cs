using Otsenka.Figures;
using Otsenka.Markets.Model;
using Otsenka.Markets.Reposts;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Markets.Backtests;

// The ways to choose what is tested and what is learnt from. An advert is scored once, and is never on both sides.
public sealed partial class Backtest
{
    /// <summary>Values each fifth of the adverts from the others. An advert counts once, in its latest state.</summary>
    public static Backtest CrossValidate(
        Listings listings,
        double confidence = PriceModel.DefaultConfidence,
        CancellationToken cancellation = default
    )
    {
        const int Fewest = 2 * Folds;
        var tested = listings.EachOnce();

        // Equal offers that may be different assets stay together all the same.
        var offers = new Sightings(tested).Offers;
        var foldOf = offers.Distinct().Order().Index().ToDictionary(offer => offer.Item, offer => offer.Index % Folds);
        if (foldOf.Count < Fewest)
            throw new RefusalException(Texts, "backtest-too-few", new(listings.Table.Name), foldOf.Count, Fewest);
        var backtest = new Backtest(listings, tested, confidence, Texts["backtest-by-folds", tested.Count, Folds]);
        for (var fold = 0; fold < Folds; fold++)
        {
            var isTested = Enumerable.Range(0, tested.Count).ToLookup(row => foldOf[offers[row]] == fold);
            backtest.Try(tested, [.. isTested[false]], [.. isTested[true]], cancellation);
        }
        return backtest;
    }

    /// <summary>Values <paramref name="holdout"/> from the adverts that it does not hold.</summary>
    public static Backtest OnHoldout(
        Listings listings,
        Table holdout,
        double confidence = PriceModel.DefaultConfidence,
        CancellationToken cancellation = default
    )
    {
        var hidden = Listings.From(holdout, listings.AsOf, listings.Currency);
        var tested = hidden.EachOnce();
        var isRepeated = Repeats(listings, hidden);
        var kept = Array.FindAll(listings.Adverts.Latest, row => !isRepeated(row));
        var design = Texts["backtest-by-holdout", tested.Count, Path.GetFileName(holdout.Name), kept.Length];
        var backtest = new Backtest(listings, tested, confidence, design);
        backtest.warnings.AddRange(hidden.Warnings.Except(listings.Warnings).Concat(hidden.Adverts.Merged()));
        var repeats = listings.Adverts.Latest.Length - kept.Length;
        if (repeats > 0)
        {
            var notice = new Notice("backtest-repeats", Texts["backtest-repeats", repeats], new(listings.Table.Name));
            if (kept.Length < PriceModel.FewestListings)
                throw new RefusalException(notice);
            backtest.warnings.Add(notice);
        }
        backtest.Try(listings, kept, [.. Enumerable.Range(0, tested.Count)], cancellation);
        return backtest;
    }

    /// <summary>
    /// Values about this share of the adverts, those that appeared last, from the others as they stood before. No date
    /// is cut in two.
    /// </summary>
    internal static Backtest OnLatest(
        Listings listings,
        double share,
        double confidence = PriceModel.DefaultConfidence,
        CancellationToken cancellation = default
    )
    {
        var table = listings.Table;
        if (share is not (> 0 and < 1))
            throw new RefusalException(Texts, "backtest-latest-share", null);
        var dates = table[Role.Date];
        var hasDate = Enumerable.Range(0, table.Count).ToLookup(row => dates?.Date(row) is not null);
        DateOnly DateOf(int row) => dates!.Date(row)!.Value;
        var appeared = hasDate[true]
            .GroupBy(listings.Adverts.LatestOf)
            .ToDictionary(rows => rows.Key, rows => rows.Min(DateOf));
        DateOnly[] days = [.. appeared.Values.Order()];
        var cuts = Enumerable.Range(0, days.Length).Where(i => i >= PriceModel.FewestListings && days[i] > days[i - 1]);
        if (!cuts.Any())
            throw new RefusalException(Texts, "backtest-needs-dates", new(table.Name), PriceModel.FewestListings);
        var first = days[cuts.MinBy(i => Math.Abs(days.Length - i - share * days.Length))];

        var known = listings.Select([.. hasDate[true].Where(row => DateOf(row) < first)]).EachOnce();
        var tested = listings.Select([.. appeared.Keys.Where(row => appeared[row] >= first)]);
        var design = Texts["backtest-by-latest", tested.Count, first, known.Count];
        var backtest = new Backtest(listings, tested, confidence, design);
        if (hasDate.Contains(false))
            backtest.warnings.Add(Audit.About(table, [.. hasDate[false]], "backtest-undated", dates));
        backtest.Try(
            known,
            [.. Enumerable.Range(0, known.Count)],
            [.. Enumerable.Range(0, tested.Count)],
            cancellation
        );
        return backtest;
    }

    /// <summary>Scores the values that a column of the listings holds, and no method of our own.</summary>
    internal static Backtest OfValues(Listings listings, string name)
    {
        var tested = listings.EachOnce();
        var table = tested.Table;
        if (table.Find(name) is not { Kind: CellKind.Number, Role: not Role.Price } column)
        {
            var headers = Audit.Quoted(table.Columns.Select(own => own.Title));
            throw new RefusalException(Texts, "backtest-no-values", new(table.Name), name, headers);
        }
        var values = PriceList.Of(table, column, listings.Currency);
        var design = Texts["backtest-by-values", column.Title, tested.Count];
        var backtest = new Backtest(listings, tested, PriceModel.DefaultConfidence, design)
        {
            Methods = [Contender.Given],
        };
        backtest.warnings.AddRange(values.Notices);
        var lacking = table.RowsWhere(row => values.Amounts[row] is not > 0);
        if (lacking.Count > 0)
        {
            var notice = Audit.About(table, lacking, "backtest-rows-without-value", column);
            if (lacking.Count == table.Count)
                throw new RefusalException(notice);
            backtest.warnings.Add(notice);
        }
        backtest.estimates[(int)Contender.Given] = Array.ConvertAll(values.Amounts, value => Range(value));
        return backtest;
    }

    // Whether the advert whose latest state is in a row of the listings stands in the holdout too.
    private static Predicate<int> Repeats(Listings listings, Listings holdout)
    {
        var both = Sources.Stack([listings, holdout]);
        var offers = Duplicates.Prints(
            both.Table,
            both.Table.Columns.Where(column => column is { IsPartial: false, Role: not (Role.Ignored or Role.Date) })
        );
        var hiddenRows = Enumerable.Range(listings.Count, holdout.Count);
        var hiddenAdverts = hiddenRows.Select(both.Adverts.LatestOf).ToHashSet();
        var hiddenOffers = hiddenRows.Select(row => offers[row]).ToHashSet();
        var repeated = listings.Table.RowsWhere(row =>
            hiddenAdverts.Contains(both.Adverts.LatestOf(row)) || hiddenOffers.Contains(offers[row])
        );
        var latestStates = repeated.Select(listings.Adverts.LatestOf).ToHashSet();
        return latestStates.Contains;
    }
}
