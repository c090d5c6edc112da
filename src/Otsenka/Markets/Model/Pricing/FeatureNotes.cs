using System.Collections.Concurrent;
using Otsenka.Markets.Model.Data;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Pricing;

/// <summary>
/// Writes the notes on an asset's features. A register repeats few of them many times, so each is made once.
/// </summary>
internal sealed class FeatureNotes(TrainingSet training, double[] importances, double? collectorAge)
{
    // A feature that moves prices by less than 1.5 % is not worth a note.
    private const double LeastImportance = 0.015 * 0.015;
    private const int MostKept = 10000;

    // Years. Ages are known to a year or so.
    private const double AgeSlack = 0.5;

    private readonly ConcurrentDictionary<ulong, Notice> missing = [];
    private readonly Notice?[] outside = new Notice[training.Features.Length];
    private readonly Notice?[] unseen = new Notice[training.Features.Length];
    private readonly Notice collector = new(
        "collector-age",
        TextBook.Common["model-collector-age", Math.Round(collectorAge ?? 0)]
    );

    public static Text NameOf(Column column) => NameOf(column.Key, column.Header);

    public static Text NameOf(Feature feature) => NameOf(feature.Key, feature.Header);

    public static Notice Missing(Text[] names) =>
        new("missing-feature", TextBook.Common["model-missing-feature", names.AsEnumerable()]);

    /// <summary>Adds to <paramref name="notes"/> what is doubtful in a row.</summary>
    public Notice[] Of(Asset asset, AssetReader reader, int row, Notice[] notes)
    {
        // A bit for each feature.
        var lacking = 0UL;
        for (var f = 0; f < asset.Values.Length && !training.Features[f].IsName; f++)
        {
            var feature = training.Features[f];
            var value = asset.Values[f];
            if (double.IsFinite(value))
            {
                if (PredictionIntervals.Outside(feature, value) > 0 && IsOutside(feature, feature.Scale.Number(value)))
                    notes = [.. notes, OutsideNote(f)];
            }
            else if (feature.Kind == FeatureKind.Category && reader.Columns[f]?.Group(row) >= 0)
                notes = [.. notes, UnseenNote(f)];
            else if (IsMissed(asset.Group, f))
                lacking |= 1UL << f;
        }
        if (lacking != 0)
            notes = [.. notes, missing.Count < MostKept ? missing.GetOrAdd(lacking, Missing) : Missing(lacking)];
        return IsCollectible(asset) ? [.. notes, collector] : notes;
    }

    private static Text NameOf(string key, string header) =>
        TextBook.Common.Optional($"characteristic.{key}") ?? Text.Plain(header);

    private static bool IsOutside(Feature feature, double number)
    {
        var (least, most) = feature.Scale.Range;
        var slack = feature.Kind == FeatureKind.Age ? AgeSlack : 1e-6 * (most - least);
        return number < least - slack || number > most + slack;
    }

    private static Notice Outside(Feature feature)
    {
        var (least, most) = feature.Scale.Range;
        return new(
            "outside-data",
            TextBook.Common["model-outside-data", NameOf(feature), Math.Round(least, 1), Math.Round(most, 1)]
        );
    }

    private Notice OutsideNote(int f) => outside[f] ??= Outside(training.Features[f]);

    private Notice UnseenNote(int f) =>
        unseen[f] ??= new("unseen-category", TextBook.Common["model-unseen-category", NameOf(training.Features[f])]);

    // Age and meters always matter. Another feature does if it moves prices and most of the group's listings give it.
    private bool IsMissed(Group group, int f)
    {
        var feature = training.Features[f];
        if (feature.Key == Sources.Key)
            return false;
        return feature.IsWear
            ? importances[f] > 0
            : importances[f] > LeastImportance && training.Usual(group, f).Share > 0.5;
    }

    private bool IsCollectible(Asset asset) =>
        collectorAge is { } from && double.IsFinite(asset.Age) && training.Ages.Number(asset.Age) > from + AgeSlack;

    private Notice Missing(ulong features) =>
        Missing([.. training.Features.Where((_, f) => (features >> f & 1) != 0).Select(NameOf)]);
}
