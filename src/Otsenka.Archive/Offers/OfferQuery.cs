namespace Otsenka.Archive.Offers;

/// <summary>Which adverts are wanted. An empty query asks for all, each in its latest state.</summary>
internal sealed record OfferQuery
{
    /// <summary>Words that the make, the model or the title must have, in either alphabet.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>Values by column, as for any table. A make or a model may be in either alphabet.</summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary>The first and the last year of make.</summary>
    public (int First, int Last)? Years { get; init; }

    /// <summary>Nothing that was seen after this day counts.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>Adverts that were last seen before this day are left out.</summary>
    public DateOnly? Since { get; init; }
}
