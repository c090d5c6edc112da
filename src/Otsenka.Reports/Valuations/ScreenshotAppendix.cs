using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>
/// The appendix of the comparables' screenshots. Its words never depend on whether a picture can be read, since a
/// report is verified without its pictures.
/// </summary>
internal static class ScreenshotAppendix
{
    private static readonly string[] OtherPictures = [".pdf", ".webp", ".gif", ".bmp", ".tif", ".tiff", ".heic"];

    private static TextBook Texts => Document.Texts;

    public static Section Of(Valuation valuation, Func<string, Image?> read)
    {
        var offers = Titled(valuation).ToList();
        var pictures = OfferEvidence
            .Pictures(offers)
            .Select(
                (file, index) =>
                    new Picture(Caption(index + 1, file, offers), TryRead(read, file, out _)) { IsCopy = true }
            );
        return new(Texts["screenshots-title"], [.. pictures]) { IsAppendix = true, Name = "appendices" };
    }

    /// <summary>A warning for each screenshot that names a file, and that the report will lack.</summary>
    public static IEnumerable<Notice> Faults(Valuation valuation, Func<string, Image?> read)
    {
        foreach (var offer in Titled(valuation).DistinctBy(offer => offer.Screenshot))
        {
            if (offer.Picture is { } file && TryRead(read, file, out var fault) is null && fault is not null)
                yield return About("screenshot-unread", offer, fault.Cause);
            else if (OtherPictures.Contains(Path.GetExtension(offer.Screenshot), StringComparer.OrdinalIgnoreCase))
                yield return About("screenshot-not-picture", offer, Text.Empty);
        }
    }

    /// <summary>The offers of all steps, named with their step where several steps show some.</summary>
    public static IEnumerable<OfferEvidence> Titled(Valuation valuation)
    {
        var steps = valuation.Steps.Where(step => step.Sheet.Offers.Count > 0).ToList();
        return from step in steps
            from offer in step.Sheet.Offers
            select steps.Count == 1 ? offer : offer with { Title = Texts["offer-of-step", offer.Title, step.Title] };
    }

    private static Notice About(string code, OfferEvidence offer, Text cause) =>
        new(code, Texts[code, offer.Screenshot, offer.Title, cause], offer.Place);

    // One picture may show several offers.
    private static Text Caption(int number, string file, List<OfferEvidence> offers)
    {
        var shown = offers
            .Where(offer => offer.Picture == file)
            .Select(offer => new object?[] { offer.Title, offer.Link ?? offer.Source, offer.Date })
            .Select(parts => Text.Join(", ", parts.OfType<object>().Select(Text.Of)));
        return Texts["screenshot-caption", number, Text.Join("; ", shown)];
    }

    private static Image? TryRead(Func<string, Image?> read, string file, out Notice? fault)
    {
        fault = null;
        try
        {
            return read(file);
        }
        catch (RefusalException refusal)
        {
            fault = refusal.Notice;
            return null;
        }
    }
}
