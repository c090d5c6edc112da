using Otsenka.Markets.Model.Columns;
using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Pricing;
using Otsenka.Markets.Model.Saving;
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

    private const int Batch = 2048;

    private readonly FittedModel fitted;
    private readonly TrainingSet training;
    private readonly Pricer pricer;
    private readonly PredictionIntervals intervals;
    private readonly FeatureNotes notes;
    private readonly Notice otherDate;
    private readonly ThinFactors thinFactors;

    private PriceModel(FittedModel fitted, string? fingerprint = null)
    {
        this.fitted = fitted;
        Fingerprint = fingerprint;
        training = fitted.Training;
        pricer = fitted.Predictor.Pricer;
        intervals = fitted.Predictor.Intervals;
        otherDate = Dates.Note();
        thinFactors = new(training);
        notes = new(training, intervals.Importances, pricer.CollectorAge);
    }

    /// <summary>The listings that it was fitted to. A saved model holds only the columns that have a role.</summary>
    public Listings Listings => training.Listings;

    /// <summary>What is doubtful about the model as a whole; the listings have warnings of their own.</summary>
    public IReadOnlyList<Notice> Warnings =>
        [.. fitted.Warnings, .. FeatureColumns.Untold(training.Untold, new(Source.Name))];

    /// <summary>The start of the SHA-256 that tells this saved model from any other; null until it is saved.</summary>
    public string? Fingerprint { get; }

    /// <summary>
    /// The price level of a typical asset of one age on several dates, 1 on the last; empty where the listings are of
    /// one date.
    /// </summary>
    public IReadOnlyList<(DateOnly Date, double Level)> Trend => pricer.Trend();

    internal ModelSource Source => fitted.Source;

    internal ListingDates Dates => Source.Dates;

    /// <summary>From the leave-one-out residuals, which a saved model holds too.</summary>
    internal ModelError Error => field ??= ModelError.Of(fitted.Predictor.Parameters.Residuals.Residuals);

    /// <summary>The rows of the listings that it was fitted to: each advert once.</summary>
    internal int[] Rows => training.Hierarchy.Rows;

    // The overloads differ in a required parameter, so no call can be ambiguous.
#pragma warning disable RS0026

    /// <summary>Learns the model, or refuses when the listings are too few.</summary>
    public static PriceModel Fit(Listings listings, CancellationToken cancellation = default) =>
        Fit(listings, ModelStages.All, cancellation);

    /// <summary>
    /// Learns the model for one register: without the columns that the register lacks or leaves empty. Listings with
    /// no date are dated as their years of make suggest, unless their table was read with a date.
    /// </summary>
    /// <param name="listings">The market, taken on the date of valuation.</param>
    /// <param name="register">The assets to be valued. Its prices are never read.</param>
    /// <param name="cancellation">Stops the fit.</param>
    public static PriceModel Fit(Listings listings, Table register, CancellationToken cancellation = default) =>
        Fit(Dating.Infer(listings), ColumnMatch.Told(listings.Table, register), ModelStages.All, cancellation);
#pragma warning restore RS0026

    /// <summary>A model that <see cref="Write"/> saved. Refuses anything else, and a model that was changed.</summary>
    /// <param name="bytes">All that was written.</param>
    /// <param name="name">What a refusal calls it.</param>
    public static PriceModel Read(byte[] bytes, string name)
    {
        var (fitted, fingerprint) = SavedModel.Read(bytes, name);
        return new(fitted, fingerprint);
    }

    /// <summary>Saves the model with its listings, and returns it with its <see cref="Fingerprint"/>.</summary>
    public PriceModel Write(Stream stream) => new(fitted, SavedModel.Write(stream, fitted));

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
        var register = new Register(training, assets, asOf);
        var bounds = Bounds(confidence);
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

    /// <summary>The rows of the listings in the narrowest group that holds the first of the assets.</summary>
    internal int[] RowsLike(Table assets, DateOnly asOf)
    {
        var (asset, placement, _) = new Register(training, assets, asOf).Read(0);
        var group = asset.Group.Lineage().First(group => group.Count >= Math.Max(1, placement.Basis.Count));
        return Rows[group.Start..group.End];
    }

    /// <summary>The age at which the first of the assets is valued.</summary>
    internal double AgeOf(Table assets, DateOnly asOf) => new Register(training, assets, asOf).AgeOf(0);

    /// <summary>Which columns of a register are converted into the units of the listings.</summary>
    internal IEnumerable<Notice> Conversions(Table register) => UnitNotices.Of(training.Features, register);

    /// <summary>All that is doubtful in the listings and the model when they value this register.</summary>
    internal IEnumerable<Notice> WarningsOn(Table register) =>
        [.. Source.Warnings, .. fitted.Warnings, .. FeatureColumns.Untold(training.Untold, new(Source.Name), register)];

    /// <summary>Warns of listings later than the date of valuation. A saved model is unpacked only for those.</summary>
    internal Notice[] ListingsAfter(DateOnly date) => Dates.Last > date ? Listings.After(date) : [];

    internal static PriceModel Fit(Listings listings, ModelStages stages, CancellationToken cancellation) =>
        Fit(Dating.AsGiven(listings), null, stages, cancellation);

    /// <summary>Fits on the columns whose keys are <paramref name="told"/>, or on all where that is null.</summary>
    internal static PriceModel Fit(
        Dating dating,
        IReadOnlySet<string>? told,
        ModelStages stages,
        CancellationToken cancellation
    ) => new(FittedModel.Fit(dating, told, stages, cancellation));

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
        var rowNotes = Dates.AreFarFrom(date) ? [.. placement.Notes, otherDate] : placement.Notes;
        rowNotes = notes.Of(asset, register.Reader, row, rowNotes);
        rowNotes = thinFactors.AddTo(rowNotes, asset);
        return new(price, placement.Basis, rowNotes);
    }
}
