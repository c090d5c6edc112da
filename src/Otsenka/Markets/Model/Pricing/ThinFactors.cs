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
    private readonly List<(int Feature, Notice?[] Notes)> thin = [];

    public ThinFactors(TrainingSet training)
    {
        foreach (var (f, feature) in training.Features.Index())
        {
            if (feature is not { IsName: false, Kind: FeatureKind.Category or FeatureKind.Flag })
                continue;
            var notes = NotesOf(training, f);
            if (Array.Exists(notes, note => note is not null))
                thin.Add((f, notes));
        }
    }

    public Notice[] AddTo(Notice[] notes, Asset asset)
    {
        foreach (var (f, byValue) in thin)
        {
            var value = asset.Values[f];
            if (value >= 0 && value < byValue.Length && byValue[(int)value] is { } note)
                notes = [.. notes, note];
        }
        return notes;
    }

    // Rarer categories than the commonest few dozen share one factor, which is not thin.
    private static Notice?[] NotesOf(TrainingSet training, int f)
    {
        var feature = training.Features[f];
        var counts = new int[feature.Kind == FeatureKind.Flag ? 2 : feature.OwnSlots];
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
