using Otsenka.Markets.Model.Columns;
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
    private readonly Notice otherDate;
    private readonly ThinFactors thinFactors;

    private PriceModel(TrainingSet training, Predictor predictor, ListingDates dates, Notice? dating)
    {
        Dates = dates;
        otherDate = dates.Note();
        this.training = training;
        pricer = predictor.Pricer;
        intervals = predictor.Intervals;
        thinFactors = new(training);
        notes = new(training, intervals.Importances, pricer.CollectorAge);
        Warnings =
        [
            .. AbsurdPrices.Told(training, predictor.Parameters.Absurd),
            .. training.Listings.Adverts.Merged(),
            .. Caveats(dating),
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

    internal ListingDates Dates { get; }

    // The overloads differ in a required parameter, so no call can be ambiguous.
#pragma warning disable RS0026

    /// <summary>Learns the model, or refuses when the listings are too few.</summary>
    public static PriceModel Fit(Listings listings, CancellationToken cancellation = default) =>
        Fit(listings, Stages.All, cancellation);

    /// <summary>
    /// Learns the model for one register: without the columns that the register lacks or leaves empty. Listings with
    /// no date are dated as their years of make suggest, unless their table was read with a date.
    /// </summary>
    /// <param name="listings">The market, taken on the date of valuation.</param>
    /// <param name="register">The assets to be valued. Its prices are never read.</param>
    /// <param name="cancellation">Stops the fit.</param>
    public static PriceModel Fit(Listings listings, Table register, CancellationToken cancellation = default) =>
        Fit(Dating.Infer(listings), ColumnMatch.Told(listings.Table, register), Stages.All, cancellation);
#pragma warning restore RS0026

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

    /// <summary>Which columns of a register are converted into the units of the listings.</summary>
    internal IEnumerable<Notice> Conversions(Table register) => UnitNotices.Of(training.Features, register);

    internal static PriceModel Fit(Listings listings, Stages stages, CancellationToken cancellation) =>
        Fit(Dating.AsGiven(listings), null, stages, cancellation);

    /// <summary>Fits on the columns whose keys are <paramref name="told"/>, or on all where that is null.</summary>
    internal static PriceModel Fit(
        Dating dating,
        IReadOnlySet<string>? told,
        Stages stages,
        CancellationToken cancellation
    )
    {
        var listings = dating.Listings;
        var rows = TrainingSet.RowsOf(listings);
        if (rows.Length < FewestListings)
            throw new RefusalException(
                TextBook.Common,
                "model-too-few-listings",
                new(listings.Table.Name),
                rows.Length,
                FewestListings
            );
        var training = new TrainingSet(listings, rows, told);
        return new(training, Predictor.Fit(training, stages, cancellation), dating.Dates, dating.Notice);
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
        var date = register.DateOf(row);
        var (below, above) = intervals.Spread(asset, logPrice, Dates.Drift(date));
        var price = new PriceRange(
            Math.Exp(logPrice),
            Math.Exp(logPrice + bounds.Low * below),
            Math.Exp(logPrice + bounds.High * above)
        );
        return new(
            price,
            placement.Basis,
            thinFactors.AddTo(
                notes.Of(
                    asset,
                    register.Reader,
                    row,
                    Dates.AreFarFrom(date) ? [.. placement.Notes, otherDate] : placement.Notes
                ),
                asset
            )
        );
    }

    private IEnumerable<Notice> Caveats(Notice? dating)
    {
        if (dating is not null)
            yield return dating;
        var place = new Place(Listings.Table.Name);
        if (training.Count < ThinMarket)
            yield return new("thin-market", TextBook.Common["model-thin-market", training.Count], place);
        if (training.Usual(training.Hierarchy.Market, Feature.Age).Share == 0)
            yield return new("no-ages", TextBook.Common["model-no-ages"], place);
        foreach (var notice in training.LeftOut)
            yield return notice;
    }
}
