using Otsenka.Markets.Comparables;
using Otsenka.Markets.Model;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Backtests;

/// <summary>The methods that a backtest sets side by side.</summary>
public enum Contender
{
    MarketModel,

    /// <summary>An exponential trend in age, by model.</summary>
    Trend,
    MarketComparison,
}

/// <summary>Values of listings whose prices the methods had not seen, beside those prices.</summary>
public sealed class Backtest
{
    public const int Folds = 5;

    private readonly PriceRange?[][] estimates;
    private readonly List<Notice> warnings;

    private Backtest(Listings listings, Listings tested, double confidence)
    {
        if (confidence is not (>= 0.5 and <= 0.99))
            throw new RefusalException(
                TextBook.Common,
                "register-confidence",
                null,
                Figures.Cell.Percent(confidence).Text
            );
        (Listings, Tested, Confidence) = (listings, tested, confidence);
        estimates = Array.ConvertAll(Enum.GetValues<Contender>(), _ => new PriceRange?[tested.Count]);
        warnings = [.. listings.Warnings.Union(tested.Warnings)];
    }

    public Listings Listings { get; }

    /// <summary>The holdout, or the listings themselves in a cross-validation.</summary>
    public Listings Tested { get; }

    /// <summary>The share of prices that the market model's intervals are meant to hold.</summary>
    public double Confidence { get; }

    public IReadOnlyList<Notice> Warnings => warnings;

    /// <summary>
    /// Values each fifth of the listings from the others. A listing and its repeats, whatever their dates, share a
    /// fifth.
    /// </summary>
    public static Backtest CrossValidate(
        Listings listings,
        double confidence = PriceModel.DefaultConfidence,
        CancellationToken cancellation = default
    )
    {
        const int Fewest = 2 * Folds;
        var prints = Duplicates.Prints(listings.Table, listings.Table.Columns.Where(Identifies));
        var foldOf = prints.Distinct().Order().Index().ToDictionary(print => print.Item, print => print.Index % Folds);
        if (foldOf.Count < Fewest)
            throw new RefusalException(
                TextBook.Common,
                "backtest-too-few",
                new(listings.Table.Name),
                foldOf.Count,
                Fewest
            );
        var backtest = new Backtest(listings, listings, confidence);
        for (var fold = 0; fold < Folds; fold++)
        {
            var isTested = Enumerable.Range(0, listings.Count).ToLookup(row => foldOf[prints[row]] == fold);
            backtest.Try([.. isTested[false]], [.. isTested[true]], cancellation);
        }
        return backtest;
    }

    /// <summary>Values <paramref name="holdout"/> from the listings that it does not repeat.</summary>
    public static Backtest OnHoldout(
        Listings listings,
        Table holdout,
        double confidence = PriceModel.DefaultConfidence,
        CancellationToken cancellation = default
    )
    {
        var backtest = new Backtest(listings, Listings.From(holdout, listings.AsOf, listings.Currency), confidence);
        var (known, tested) = (listings.Table, backtest.Tested.Table);
        var shared = known
            .Columns.Where(Identifies)
            .Select(column => (Own: column, Other: tested.Find(column.Key)))
            .Where(pair => pair.Other is not null)
            .ToList();
        var prints = Duplicates.Prints(known, shared.Select(pair => pair.Own));
        var hidden = Duplicates.Prints(tested, shared.Select(pair => pair.Other!)).ToHashSet();
        var kept = known.RowsWhere(row => !hidden.Contains(prints[row]));
        if (known.Count - kept.Count is > 0 and var repeats)
        {
            var notice = new Notice("backtest-repeats", TextBook.Common["backtest-repeats", repeats], new(known.Name));
            backtest.warnings.Add(kept.Count < PriceModel.FewestListings ? throw new RefusalException(notice) : notice);
        }
        backtest.Try([.. kept], [.. Enumerable.Range(0, tested.Count)], cancellation);
        return backtest;
    }

    /// <summary>
    /// A method's score on these rows of <see cref="Tested"/>, or on all; null where it valued none of them.
    /// </summary>
    public Score? ScoreOf(Contender method, IEnumerable<int>? rows = null) =>
        Score.Of(
            (rows ?? Enumerable.Range(0, Tested.Count)).Select(row => (EstimateOf(method, row), Tested.Prices[row]))
        );

    /// <summary>Null where the method gives the row no value. Bounds are NaN where it gives none.</summary>
    public PriceRange? EstimateOf(Contender method, int row) => estimates[(int)method][row];

    private static bool Identifies(Column column) => column.Role is not (Role.Ignored or Role.Date);

    private void Try(int[] knownRows, int[] testedRows, CancellationToken cancellation)
    {
        var (known, tested) = (Listings.Select(Listings.InOrder(knownRows)), Tested.Select(testedRows));
        var model = PriceModel.Fit(known, cancellation);
        warnings.AddRange(
            model.Warnings.ExceptBy([.. warnings.Select(warning => warning.Code)], warning => warning.Code)
        );
        Keep(
            Contender.MarketModel,
            model.Value(tested.Table, tested.AsOf, Confidence, cancellation).Select(estimate => estimate.Price)
        );
        if (Array.TrueForAll(estimates[(int)Contender.MarketModel], estimate => estimate is null))
            throw new RefusalException(TextBook.Common, "backtest-nothing-valued", new(tested.Table.Name));
        Keep(Contender.Trend, PlainTrend.Value(known, tested).Select(value => Range(value, double.NaN, double.NaN)));

        var market = new ComparableMarket(known);
        var subjects = market.Describe(tested.Table, tested.AsOf);
        Keep(
            Contender.MarketComparison,
            Batches
                .Of(subjects.Length, 1024, row => market.Choose(subjects[row]), cancellation)
                .Select(selection => Range(selection.Value, selection.Low, selection.High))
        );

        void Keep(Contender method, IEnumerable<PriceRange?> found)
        {
            foreach (var (row, estimate) in testedRows.Zip(found))
                estimates[(int)method][row] = estimate;
        }

        static PriceRange? Range(double value, double low, double high) =>
            value > 0 && double.IsFinite(value) ? new(value, low, high) : null;
    }
}
