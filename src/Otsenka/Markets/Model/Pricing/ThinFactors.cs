using Otsenka.Markets.Model.Data;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Notes that an asset's category or option is shown by too few listings for its factor to be trusted.
/// </summary>
internal sealed class ThinFactors
{
    private const int MostListings = 2;

    // By feature, the note for each rank of a category or each value of a flag; null where the listings are enough.
    private readonly (int Feature, Notice?[] Notes)[] thin;

    public ThinFactors(TrainingSet training) =>
        thin = [
            .. Enumerable
                .Range(0, training.Features.Length)
                .Where(f => training.Features[f] is { IsName: false, Kind: FeatureKind.Category or FeatureKind.Flag })
                .Select(f => (Feature: f, Notes: NotesOf(training, f)))
                .Where(each => Array.Exists(each.Notes, note => note is not null)),
        ];

    public Notice[] AddTo(Notice[] notes, Asset asset)
    {
        foreach (var (f, byValue) in thin)
        {
            if (asset.Values[f] >= 0 && asset.Values[f] < byValue.Length && byValue[(int)asset.Values[f]] is { } note)
                notes = [.. notes, note];
        }
        return notes;
    }

    // Rarer categories than the commonest few dozen share one factor, which is not thin.
    private static Notice?[] NotesOf(TrainingSet training, int f)
    {
        var feature = training.Features[f];
        var counts = new int[feature.Kind == FeatureKind.Flag ? 2 : feature.Slots - 2];
        for (var listing = 0; listing < training.Count; listing++)
        {
            var value = training[listing][f];
            if (value >= 0 && value < counts.Length)
                counts[(int)value]++;
        }
        return Array.ConvertAll(counts, count =>
            count is > 0 and <= MostListings
                ? new Notice("thin-factor", TextBook.Common["model-thin-factor", FeatureNotes.NameOf(feature), count])
                : null
        );
    }
}
