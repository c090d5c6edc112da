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
    public static IEnumerable<Notice> Leaking(List<Feature> features, Place place) =>
        Told("columns-give-price-away", features, place);

    /// <summary>Names the features that were left out because the register lacks them.</summary>
    public static IEnumerable<Notice> Untold(Feature[] features, Place place)
    {
        foreach (var notice in Told("columns-not-told", [.. features.Where(feature => !feature.IsWear)], place))
            yield return notice;

        // An unknown mileage limits the value, so the reader is told of it too.
        if (Array.FindAll(features, feature => feature.IsWear) is [_, ..] meters)
            yield return FeatureNotes.Missing([.. meters.Select(FeatureNotes.NameOf)]);
    }

    /// <summary>The same for any register: a later one may fill what the first lacked, and it moves nothing.</summary>
    public static IEnumerable<Notice> Untold(Feature[] features, Place place, Table register)
    {
        List<Feature> filled = [.. features.Where(feature => ColumnMatch.IsFilled(register, feature))];
        return
        [
            .. Told("columns-not-in-model", filled, new(register.Name)),
            .. Untold([.. features.Except(filled)], place),
        ];
    }

    public static bool IsUntold(Feature feature, IReadOnlySet<string>? told) =>
        told is not null
        && feature.Kind != FeatureKind.Date
        && feature.Key != Sources.Key
        && !told.Contains(feature.Key);

    private static IEnumerable<Notice> Told(string code, List<Feature> features, Place place) =>
        features.Count > 0 ? [new(code, TextBook.Common[$"model-{code}", Quoted(features)], place)] : [];

    private static Text Quoted(List<Feature> features) =>
        Text.Join(
            ", ",
            features.Select(feature => TextBook.Common["quoted-name", Spelling.Excerpt(feature.Header, 80)])
        );
}
