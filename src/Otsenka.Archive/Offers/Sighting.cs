namespace Otsenka.Archive.Offers;

/// <summary>An advert as it stood on one day.</summary>
/// <remarks>Its date is the file's on the way in, and the one that <see cref="Timeline"/> gave it on the way out.</remarks>
internal sealed record Sighting(DateOnly Date, Asking Price, AssetName Name, Details Details)
{
    /// <summary>The advert's number in the archive; 0 until it is there.</summary>
    public long Advert { get; init; }

    /// <summary>The day of the download, where that is later than <see cref="Date"/>.</summary>
    public DateOnly? Downloaded { get; init; }

    /// <summary>The last day on which the advert is known to have stood so.</summary>
    public DateOnly Seen => Downloaded ?? Date;

    /// <summary>True where it was marked as sold or out of stock.</summary>
    public bool IsWithdrawn { get; init; }

    public int? Year { get; init; }

    public string? Link { get; init; }

    /// <summary>The site or the seller, or else the table that it came from. Empty where a case names none.</summary>
    public required string Source { get; init; }

    /// <summary>A screenshot: its path on the way in, and its name in the archive on the way out.</summary>
    public string? Picture { get; init; }
}

/// <summary>A price as the seller stated it. It is never converted.</summary>
internal readonly record struct Asking(double Amount, string Currency, bool? WithVat)
{
    /// <summary>The rate of the VAT that it includes, as a fraction, where the seller states one.</summary>
    public double? VatRate { get; init; }
}

/// <summary>What an advert calls its asset. A part that it does not state is empty.</summary>
internal sealed record AssetName(string Make, string Model, string Title)
{
    /// <summary>The make and the model; the title where there is no model.</summary>
    public string Short =>
        Model != "" ? $"{Make} {Model}".Trim()
        : Title.Contains(Make, StringComparison.OrdinalIgnoreCase) ? Title
        : $"{Make} {Title}".Trim();
}
