using Otsenka.Markets.Model.Data;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Explains by chain substitution: one asset is turned into another a feature at a time and priced after each change,
/// so the factors multiply out exactly whatever the interactions.
/// </summary>
internal sealed class Explainer(TrainingSet training, Pricer pricer, Asset asset, AssetReader reader, int row)
{
    // How much a standard score of mileage or hours counts in choosing the listings to show.
    private const double UseWeight = 1;

    private readonly AssetReader listed = new(training.Features, training.Listings.Table);

    public Explanation Explain(Estimate estimate, int nearest)
    {
        var typical = asset with
        {
            Values = [.. asset.Values.Select((value, f) => IsName(f) ? value : Feature.Typical)],
        };
        var factors = Substitute(typical, Usual);
        var correction = Math.Exp(pricer.LogPrice(asset) - Additive(asset));
        factors.Add(
            new("nearest-listings", TextBook.Common["model-nearest-listings"], Text.Empty, Text.Empty, correction)
        );
        return new(
            estimate,
            Math.Exp(Additive(typical)),
            factors,
            [.. Nearest().Take(nearest).Select(listing => Adjust(listing, estimate.Basis))]
        );
    }

    private bool IsName(int feature) => training.Features[feature].IsName;

    private double Additive(Asset priced) => pricer.LogPrice(priced, withNearest: false);

    private List<PriceFactor> Substitute(Asset start, Func<Asset, int, Text> describe)
    {
        List<PriceFactor> factors = [];
        foreach (var (f, feature) in training.Features.Index())
        {
            if (start.Values[f].Equals(asset.Values[f]))
                continue;
            var next = start.With(f, asset.Values[f]);
            var factor = Math.Exp(Additive(next) - Additive(start));
            factors.Add(
                new(
                    feature.Key,
                    FeatureNotes.NameOf(feature),
                    describe(start, f),
                    Describe(asset, f, reader.Columns[f], row),
                    factor
                )
            );
            start = next;
        }
        return factors;
    }

    private Text Usual(Asset typical, int f) =>
        training.Features[f].Kind is FeatureKind.Category or FeatureKind.Flag
            ? TextBook.Common["model-usual-mix"]
            : Number(training.Features[f], pricer.Scores(typical)[f]);

    private Text Describe(Asset described, int f, Column? column, int at) =>
        training.Features[f] switch
        {
            { Kind: FeatureKind.Category } when column?.Group(at) >= 0 => Text.Plain(column.Text(at).Trim()),
            _ when !double.IsFinite(described.Values[f]) => TextBook.Common["model-not-given"],
            { Kind: FeatureKind.Age or FeatureKind.Date } feature => Number(feature, described.Values[f]),
            _ => Text.Of(Math.Round(training.Features[f].Scale.Number(described.Values[f]), 4)),
        };

    private static Text Number(Feature feature, double score)
    {
        var number = feature.Scale.Number(score);
        if (feature.Kind == FeatureKind.Date)
            return Text.Of(DateOnly.FromDayNumber((int)Math.Round(number)));
        return Text.Of(Math.Round(number, Math.Abs(number) >= 100 ? 0 : 1));
    }

    // Listings of the narrowest group come first, as an appraiser would choose them.
    private IEnumerable<int> Nearest()
    {
        var similarities = pricer.NearestListings.Similarities(asset, pricer.Scores(asset));
        return asset.Group.Lineage().SelectMany(NearestIn).Distinct();

        IEnumerable<int> NearestIn(Group group) =>
            Enumerable
                .Range(group.Start, group.Count)
                .Where(pricer.NearestListings.IsCredible)
                .OrderBy(listing => UseWeight * DistanceInUse(listing) - Math.Log(similarities[listing]));
    }

    // In standard scores, over the meters that the asset gives. A listing's blank counts as 1.
    private double DistanceInUse(int listing) =>
        training
            .Meters.Where(f => double.IsFinite(asset.Values[f]))
            .Sum(f => double.IsFinite(training[listing][f]) ? Math.Abs(training[listing][f] - asset.Values[f]) : 1);

    private NearListing Adjust(int listing, Basis basis)
    {
        var own = training.AssetAt(listing);
        var at = training.Hierarchy.Rows[listing];
        var renamed = asset with { Values = [.. own.Values.Select((value, f) => IsName(f) ? asset.Values[f] : value)] };
        var name = Placement.NameOf(training, listing);
        var factors = Substitute(renamed, (start, f) => Describe(start, f, listed.Columns[f], at));
        var byName = Additive(renamed) - Additive(own);
        if (byName != 0)
        {
            var title = TextBook.Common["characteristic.model"];
            factors.Insert(0, new("model", title, Text.Plain(name), Text.Plain(basis.Name), Math.Exp(byName)));
        }
        return new(at, name, training.Listings.Prices[at], factors);
    }
}
