using Otsenka.Markets.Model.Data;
using Otsenka.Markets.Model.Pricing;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Columns;

/// <summary>
/// Keeps out of the fit the features that give the price away, and those that the register cannot tell.
/// </summary>
internal static class FeatureColumns
{
    /// <summary>The features that may be fitted. The others are named in <paramref name="notices"/>.</summary>
    /// <param name="features">Those of the listings' columns, without age.</param>
    /// <param name="leaks">The columns that give the price away.</param>
    /// <param name="told">The keys of the columns that the register fills; null where there is no register.</param>
    /// <param name="place">The listings.</param>
    /// <param name="notices">Takes what is to be told.</param>
    public static List<Feature> Admit(
        List<Feature> features,
        List<Column> leaks,
        IReadOnlySet<string>? told,
        Place place,
        List<Notice> notices
    )
    {
        var leaking = features.FindAll(feature => leaks.Exists(column => column.Key == feature.Key));
        List<Feature> untold = [.. features.Except(leaking).Where(feature => IsUntold(feature, told))];
        Tell("columns-give-price-away", leaking);
        Tell("columns-not-told", untold.FindAll(feature => !feature.IsWear));

        // An unknown mileage limits the value, so the reader is told of it too.
        if (untold.FindAll(feature => feature.IsWear) is [_, ..] meters)
            notices.Add(FeatureNotes.Missing([.. meters.Select(FeatureNotes.NameOf)]));
        return [.. features.Except(leaking).Except(untold)];

        void Tell(string code, List<Feature> leftOut)
        {
            if (leftOut.Count > 0)
                notices.Add(new(code, TextBook.Common[$"model-{code}", Quoted(leftOut)], place));
        }
    }

    private static bool IsUntold(Feature feature, IReadOnlySet<string>? told) =>
        told is not null
        && feature.Kind != FeatureKind.Date
        && feature.Key != Sources.Key
        && !told.Contains(feature.Key);

    private static Text Quoted(List<Feature> features) =>
        Text.Join(
            ", ",
            features.Select(feature => TextBook.Common["quoted-name", Spelling.Excerpt(feature.Header, 80)])
        );
}
