using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>What lets a reader find an offer that a step shows.</summary>
/// <param name="Title">What the step calls it.</param>
/// <param name="Price">Before any adjustment.</param>
internal sealed record OfferEvidence(Text Title, Figure Price)
{
    public string? Link { get; init; }

    public DateOnly? Date { get; init; }

    public string? Source { get; init; }

    /// <summary>The path of a picture from the case's folder, or words that say where a copy is kept.</summary>
    public string? Screenshot { get; init; }

    /// <summary>The region or the city where it was offered.</summary>
    public string? Location { get; init; }

    public Place? Place { get; init; }

    public bool IsUsed { get; init; } = true;

    /// <summary>The screenshot, where it names a file that a report can embed.</summary>
    public string? Picture => IsPicture(Screenshot) ? Screenshot : null;

    public static bool IsPicture(string? name) =>
        name is not null
        && !name.Contains("://")
        && !name.Any(char.IsControl)
        && Path.GetExtension(name).ToLowerInvariant() is ".png" or ".jpg" or ".jpeg";

    /// <summary>Each picture once, in the order in which a report numbers them.</summary>
    public static List<string> Pictures(IEnumerable<OfferEvidence> offers) =>
        [.. offers.Select(offer => offer.Picture).OfType<string>().Distinct()];
}
