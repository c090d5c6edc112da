namespace Otsenka.Archive.Offers;

/// <summary>An advert as it stood on one day.</summary>
internal sealed record Sighting(DateOnly Date, Asking Price, AssetName Name, Details Details)
{
    /// <summary>The advert's number in the archive; 0 until it is there.</summary>
    public long Advert { get; init; }

    public int? Year { get; init; }

    public string? Link { get; init; }

    /// <summary>The site or the seller, or else the file that it came from.</summary>
    public required string Source { get; init; }

    /// <summary>A screenshot: its path on the way in, and its name in the archive on the way out.</summary>
    public string? Picture { get; init; }
}

/// <summary>A price as the seller stated it. It is never converted.</summary>
internal readonly record struct Asking(double Amount, string Currency, bool? WithVat);

/// <summary>What an advert calls its asset. A part that it does not state is empty.</summary>
internal sealed record AssetName(string Make, string Model, string Title)
{
    /// <summary>The make and the model; the title where there is no model.</summary>
    public string Short =>
        Model != "" ? $"{Make} {Model}".Trim()
        : Title.Contains(Make, StringComparison.OrdinalIgnoreCase) ? Title
        : $"{Make} {Title}".Trim();
}
