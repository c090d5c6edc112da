using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Otsenka.Markets.Comparables;
using Otsenka.Markets.Model;
using Otsenka.Markets.Model.Columns;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Reposts;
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

    /// <summary>Values that were made elsewhere.</summary>
    Given,
}

/// <summary>Values of listings whose prices the methods had not seen, beside those prices.</summary>
[JsonConverter(typeof(ResultConverter<Backtest>))]
public sealed partial class Backtest : IJsonResult
{
    public const int Folds = 5;

    private const int Batch = 1024;

    private readonly PriceRange?[][] estimates;
    private readonly List<Notice> warnings;

    private Backtest(Listings listings, Listings tested, double confidence, Text design)
    {
        if (confidence is not (>= 0.5 and <= 0.99))
            throw new RefusalException(
                TextBook.Common,
                "register-confidence",
                null,
                Figures.Cell.Percent(confidence).Text
            );
        Listings = listings;
        Tested = tested;
        Confidence = confidence;
        Design = design;
        estimates = Array.ConvertAll(Enum.GetValues<Contender>(), _ => new PriceRange?[tested.Count]);
        warnings = [.. listings.Warnings, .. listings.Adverts.Merged()];
    }

    public Listings Listings { get; }

    /// <summary>The holdout, or the listings themselves in a cross-validation; each advert once.</summary>
    public Listings Tested { get; }

    /// <summary>The share of prices that the market model's intervals are meant to hold.</summary>
    public double Confidence { get; }

    public IReadOnlyList<Notice> Warnings => warnings;

    /// <summary>What was valued, and from what.</summary>
    internal Text Design { get; }

    /// <summary>The methods that were scored. The verdict and the breakdown are of the first.</summary>
    internal Contender[] Methods { get; private init; } =
    [Contender.MarketModel, Contender.Trend, Contender.MarketComparison];

    internal Contender MainMethod => Methods[0];

    internal Contender[] OtherMethods => Methods[1..];

    private static TextBook Texts => TextBook.Common;

    /// <summary>
    /// A method's score on these rows of <see cref="Tested"/>, or on all; null where it valued none of them.
    /// </summary>
    public Score? ScoreOf(Contender method, IEnumerable<int>? rows = null) =>
        Score.Of(
            (rows ?? Enumerable.Range(0, Tested.Count)).Select(row => (EstimateOf(method, row), Tested.Prices[row]))
        );

    /// <summary>Null where the method gives the row no value. Bounds are NaN where it gives none.</summary>
    public PriceRange? EstimateOf(Contender method, int row) => estimates[(int)method][row];

    JsonNode IJsonResult.ToJson(Language language) => BacktestJson.ToJson(this, language);

    private static PriceRange? Range(double value, double low = double.NaN, double high = double.NaN) =>
        value > 0 && double.IsFinite(value) ? new(value, low, high) : null;

    // Values the tested rows by each method, from the known rows alone.
    private void Try(Listings from, int[] knownRows, int[] testedRows, CancellationToken cancellation)
    {
        var known = from.Select(from.Adverts.InOrder(knownRows));
        var tested = Tested.Select(testedRows);
        var filled = Tested == Listings ? null : ColumnMatch.Told(known.Table, tested.Table);
        var model = PriceModel.Fit(Dating.AsGiven(known), filled, ModelStages.All, cancellation);
        string[] told = [Adverts.MergedCode, .. warnings.Select(warning => warning.Code)];
        warnings.AddRange(
            model.Warnings.Concat(model.Conversions(tested.Table)).ExceptBy(told, warning => warning.Code)
        );
        Keep(
            Contender.MarketModel,
            model.Value(tested.Table, tested.AsOf, Confidence, cancellation).Select(estimate => estimate.Price)
        );
        if (Array.TrueForAll(estimates[(int)Contender.MarketModel], estimate => estimate is null))
            throw new RefusalException(Texts, "backtest-nothing-valued", new(tested.Table.Name));
        Keep(Contender.Trend, PlainTrend.Value(known, tested).Select(value => Range(value)));

        var market = new ComparableMarket(known);
        var leaks = PriceLeaks.In(known, TrainingSet.RowsOf(known));
        var subjects = market.Describe(tested.Table.Without(leaks.Select(column => column.Key)), tested.AsOf);
        Keep(
            Contender.MarketComparison,
            Batches
                .Of(subjects.Length, Batch, row => market.Choose(subjects[row]), cancellation)
                .Select(selection => Range(selection.Value, selection.Low, selection.High))
        );

        void Keep(Contender method, IEnumerable<PriceRange?> found)
        {
            foreach (var (row, estimate) in testedRows.Zip(found))
                estimates[(int)method][row] = estimate;
        }
    }
}
