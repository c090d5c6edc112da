using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;
using Otsenka.Markets.Model.Pricing;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model;

/// <summary>
/// The market model: what the listings say any asset of their market costs. It is immutable and safe to share between
/// threads, and gives the same numbers on any number of cores.
/// </summary>
public sealed class PriceModel
{
    public const double DefaultConfidence = 0.8;

    /// <summary>Fewer listings are refused.</summary>
    public const int FewestListings = 5;

    /// <summary>Fewer listings get a warning.</summary>
    internal const int ThinMarket = 30;

    private const int Batch = 8192;

    private readonly TrainingSet training;
    private readonly Pricer pricer;
    private readonly PredictionIntervals intervals;
    private readonly FeatureNotes notes;
    private readonly ThinFactors thinFactors;

    private PriceModel(TrainingSet training, Predictor predictor)
    {
        this.training = training;
        pricer = predictor.Pricer;
        intervals = predictor.Intervals;
        thinFactors = new(training);
        notes = new(training, intervals.Importances, pricer.CollectorAge);
        Warnings =
        [
            .. AbsurdPrices.Told(training, predictor.Parameters.Absurd),
            .. training.Listings.Adverts.Merged(),
            .. Caveats(),
        ];
    }

    public Listings Listings => training.Listings;

    /// <summary>What is doubtful about the model as a whole; the listings have warnings of their own.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    /// <summary>
    /// The price level of a typical asset of one age on several dates, 1 on the last; empty where the listings are of
    /// one date.
    /// </summary>
    public IReadOnlyList<(DateOnly Date, double Level)> Trend => pricer.Trend();

    /// <summary>Learns the model, or refuses when the listings are too few.</summary>
    public static PriceModel Fit(Listings listings, CancellationToken cancellation = default) =>
        Fit(listings, Stages.All, cancellation);

    /// <summary>One estimate for each row, in order, computed in parallel a batch ahead of the reader.</summary>
    /// <param name="assets">
    /// Its columns are matched to the listings' by role, or else by header. Its prices are never read.
    /// </param>
    /// <param name="asOf">The date of valuation of the rows that have no date of their own.</param>
    /// <param name="confidence">The share of prices that the bounds are to hold, above 0 and below 1.</param>
    /// <param name="cancellation">Stops the enumeration.</param>
    public IEnumerable<Estimate> Value(
        Table assets,
        DateOnly asOf,
        double confidence = DefaultConfidence,
        CancellationToken cancellation = default
    )
    {
        var (register, bounds) = (new Register(training, assets, asOf), Bounds(confidence));
        return Batches.Of(assets.Count, Batch, row => Value(register, row, bounds), cancellation);
    }

    /// <summary>
    /// One row's estimate as a base price times named factors, with the <paramref name="nearest"/> listings adjusted to
    /// it.
    /// </summary>
    public Explanation Explain(
        Table assets,
        int row,
        DateOnly asOf,
        double confidence = DefaultConfidence,
        int nearest = 5
    )
    {
        var register = new Register(training, assets.Select([row]), asOf);
        var estimate = Value(register, 0, Bounds(confidence));
        return estimate.Price is null
            ? new(estimate, 0, [], [])
            : new Explainer(training, pricer, register.Read(0).Asset, register.Reader, 0).Explain(estimate, nearest);
    }

    /// <summary>The age at which the first of the assets is valued.</summary>
    internal double AgeOf(Table assets, DateOnly asOf) => new Register(training, assets, asOf).AgeOf(0);

    internal static PriceModel Fit(Listings listings, Stages stages, CancellationToken cancellation)
    {
        var rows = TrainingSet.RowsOf(listings);
        if (rows.Length < FewestListings)
            throw new RefusalException(
                TextBook.Common,
                "model-too-few-listings",
                new(listings.Table.Name),
                rows.Length,
                FewestListings
            );
        var training = new TrainingSet(listings, rows);
        return new(training, Predictor.Fit(training, stages, cancellation));
    }

    private (double Low, double High) Bounds(double confidence) =>
        confidence is > 0 and < 1
            ? intervals.Bounds(confidence)
            : throw new ArgumentOutOfRangeException(
                nameof(confidence),
                confidence,
                "The confidence must lie between 0 and 1."
            );

    private Estimate Value(Register register, int row, (double Low, double High) bounds)
    {
        var (asset, placement, fault) = register.Read(row);
        if (fault is not null)
            return new(null, placement.Basis, [fault]);
        var logPrice = pricer.LogPrice(asset);
        var (below, above) = intervals.Spread(asset, logPrice);
        var price = new PriceRange(
            Math.Exp(logPrice),
            Math.Exp(logPrice + bounds.Low * below),
            Math.Exp(logPrice + bounds.High * above)
        );
        return new(
            price,
            placement.Basis,
            thinFactors.AddTo(notes.Of(asset, register.Reader, row, placement.Notes), asset)
        );
    }

    private IEnumerable<Notice> Caveats()
    {
        var place = new Place(Listings.Table.Name);
        if (training.Count < ThinMarket)
            yield return new("thin-market", TextBook.Common["model-thin-market", training.Count], place);
        if (training.Usual(training.Hierarchy.Market, Feature.Age).Share == 0)
            yield return new("no-ages", TextBook.Common["model-no-ages"], place);
        if (training.LeftOut.Length > 0)
        {
            var headers = training.LeftOut.Select(feature => feature.Header);
            yield return new(
                "too-many-columns",
                TextBook.Common["model-too-many-columns", FeatureChoice.MostFeatures, headers],
                place
            );
        }
    }
}
