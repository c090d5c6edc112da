using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Fitting;
using Otsenka.Wording;

namespace Otsenka.Markets.Model;

/// <summary>All that a <see cref="PriceModel"/> is made of, whether it has just been fitted or was saved.</summary>
internal sealed record FittedModel(
    TrainingSet Training,
    Predictor Predictor,
    ModelSource Source,
    IReadOnlyList<Notice> Warnings
)
{
    public static FittedModel Fit(
        Dating dating,
        IReadOnlySet<string>? told,
        ModelStages stages,
        CancellationToken cancellation
    )
    {
        var listings = dating.Listings;
        var name = listings.Table.Name;
        var rows = TrainingSet.RowsOf(listings);
        if (rows.Length < PriceModel.FewestListings)
            throw new RefusalException(
                TextBook.Common,
                "model-too-few-listings",
                new(name),
                rows.Length,
                PriceModel.FewestListings
            );
        var training = TrainingSet.Of(listings, rows, told);
        var predictor = Predictor.Fit(training, stages, cancellation);
        var source = new ModelSource(name, listings.Count, listings.Currency, dating.Dates, listings.Warnings);
        Notice[] warnings =
        [
            .. AbsurdPrices.Warnings(training, predictor.Parameters.Absurd),
            .. listings.Adverts.Merged(),
            .. Caveats(training, dating),
            .. training.LeftOut,
        ];
        return new(training, predictor, source, warnings);
    }

    private static IEnumerable<Notice> Caveats(TrainingSet training, Dating dating)
    {
        if (dating.Notice is { } notice)
            yield return notice;
        var place = new Place(dating.Listings.Table.Name);
        if (dating.Dates.AreGuessed && Dating.Candidate(dating.Listings.Table) is { } dates)
            yield return new(
                "dates-unused",
                TextBook.Common["model-dates-unused", dates.Title],
                place with
                {
                    Key = dates.Title,
                }
            );
        if (training.Count < PriceModel.ThinMarket)
            yield return new("thin-market", TextBook.Common["model-thin-market", training.Count], place);
        if (training.Usual(training.Hierarchy.Market, Feature.Age).Share == 0)
            yield return new("no-ages", TextBook.Common["model-no-ages"], place);
    }
}

/// <summary>What a result says of the listings, so that a saved model need not unpack them.</summary>
/// <param name="Name">Their file or files.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Currency">That of their prices, where it is known.</param>
/// <param name="Dates">When they were offered.</param>
/// <param name="Warnings">What was left out or doubted when they were read.</param>
internal sealed record ModelSource(
    string Name,
    int Count,
    string? Currency,
    ListingDates Dates,
    IReadOnlyList<Notice> Warnings
);
