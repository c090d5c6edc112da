namespace Otsenka.Files.References.Pages;

/// <summary>Counts each offer once, however many blocks of the page mention it.</summary>
internal sealed class DistinctOffers
{
    private readonly List<List<PageMention>> groups = [];

    public DistinctOffers(List<PageMention> mentions)
    {
        foreach (var mention in mentions.OrderBy(mention => mention.Subject))
        {
            if (groups.Find(group => Repeats(mention, group)) is { } same)
                same.Add(mention);
            else
                groups.Add([mention]);
        }

        // The page of one advert may describe the vehicle in one block and price it in another.
        if (
            groups is [[{ Subject: MentionSubject.Vehicle, Offer.Price: null } vehicle], [var product, ..]]
            && product.Subject == MentionSubject.Product
            && !vehicle.Block.Has("offers")
            && Agree(vehicle.Offer.Link, product.Offer.Link)
        )
        {
            groups[0].AddRange(groups[1]);
            groups.RemoveAt(1);
        }
        All = groups.ConvertAll(Merged);
    }

    public List<PageOffer> All { get; }

    public List<PageOffer> Priced => All.FindAll(offer => offer.Price is not null);

    /// <summary>The offers that have two prices in one currency.</summary>
    public IEnumerable<PageOffer> Disputed =>
        All.Where(
            (offer, index) =>
                groups[index]
                    .Exists(other => other.Offer.Currency == offer.Currency && !Agree(other.Offer.Price, offer.Price))
        );

    private static PageOffer Merged(List<PageMention> group) =>
        group.Select(mention => mention.Offer).Aggregate((known, more) => known.Or(more));

    private static bool Repeats(PageMention mention, List<PageMention> group)
    {
        var known = group[0].Offer;
        var offer = mention.Offer;
        if (!Agree(known.Link, offer.Link) || !IsSameAsset(known, offer))
            return false;
        var isLinked = known.Link is not null && offer.Link is not null;

        // Two offers of one list are two, even at one price.
        if (group.Exists(other => other.Block == mention.Block))
            return mention.Subject != MentionSubject.Several || (isLinked && known == offer);
        if (group[0].Subject == mention.Subject && !Agree(known.Name, offer.Name))
            return false;
        return isLinked || (known.Price == offer.Price && Agree(known.Currency, offer.Currency));
    }

    private static bool IsSameAsset(PageOffer one, PageOffer other) =>
        Agree(one.Year, other.Year) && Agree(one.Vin, other.Vin) && Agree(Digits(one.Mileage), Digits(other.Mileage));

    private static string? Digits(string? text) => text is null ? null : string.Concat(text.Where(char.IsAsciiDigit));

    private static bool Agree(string? one, string? other) => one is null || other is null || one == other;
}
