using Otsenka.Files.Tables;

namespace Otsenka.Files.References.Pages;

/// <summary>An offer as one block of a page gives it. Another block may give it again.</summary>
/// <param name="Offer">What this block says.</param>
/// <param name="Block">The product or the offer that holds it.</param>
/// <param name="Subject">What the block's name is the name of.</param>
internal sealed record PageMention(PageOffer Offer, Thing Block, MentionSubject Subject);

/// <summary>What a block describes, from the most telling to the least.</summary>
internal enum MentionSubject
{
    Vehicle,
    Product,

    /// <summary>Several offers under one name, as of a page of search results.</summary>
    Several,
}

/// <summary>Finds each place where the things of a page make an offer.</summary>
internal sealed class Mentions(List<Thing> things, Uri? address)
{
    private const int Most = 5000;
    private static readonly string[] Vehicles = ["Car", "Vehicle", "Motorcycle", "BusOrCoach", "MotorizedBicycle"];
    private static readonly string[] Goods =
    [
        .. Vehicles,
        "Product",
        "IndividualProduct",
        "ProductModel",
        "ProductGroup",
    ];
    private readonly HashSet<Thing> taken = [];
    private readonly Dictionary<Thing, string?> listedAt = things
        .SelectMany(entry => entry.Things("item").Select(item => (Item: item, Link: entry.Text("url"))))
        .DistinctBy(entry => entry.Item)
        .ToDictionary();

    /// <summary>An address on the web, in full. A link to a script or to a local file is none.</summary>
    public static Uri? Resolve(string? link, Uri? page)
    {
        if (string.IsNullOrEmpty(link))
            return null;
        var isRead = page is null
            ? Uri.TryCreate(link, UriKind.Absolute, out var full)
            : Uri.TryCreate(page, link, out full);
        return isRead && full!.Scheme is "http" or "https" ? full : null;
    }

    public List<PageMention> Find(string name)
    {
        var found = OfSellers().Concat(OfLoneOffers()).Concat(OfLoneVehicles()).Take(Most + 1).ToList();
        return found.Count <= Most ? found : throw TableFile.Refuse("page-too-many-offers", name, Most);
    }

    // The site's own application or service has offers too.
    private IEnumerable<PageMention> OfSellers()
    {
        foreach (var holder in things.Where(thing => thing.Has("offers") && !thing.Is("AggregateOffer")))
        {
            var offers = holder.Things("offers").SelectMany(Unfolded).ToList();
            var isGoods = IsGoods(holder);
            foreach (var (offer, aggregate) in offers)
            {
                taken.Add(offer);
                if (offer.Things("itemOffered").FirstOrDefault(item => item != holder && IsGoods(item)) is { } item)
                    yield return Of(item, offer, aggregate, isAlone: true);
                else if (isGoods)
                    yield return Of(holder, offer, aggregate, isAlone: IsOneOffer(offers));
            }
        }
    }

    private IEnumerable<PageMention> OfLoneOffers()
    {
        var offers = things.Where(thing => thing.Is("Offer", "OfferForPurchase", "OfferForLease"));
        foreach (var offer in offers.Where(offer => !taken.Contains(offer)))
        {
            var item = offer.Things("itemOffered").FirstOrDefault();
            if (item is null ? offer.Has("name") : IsGoods(item))
                yield return Of(item ?? offer, offer, null, isAlone: true);
        }
    }

    // Its price may stand in another block.
    private IEnumerable<PageMention> OfLoneVehicles() =>
        things
            .Where(thing => thing.Is(Vehicles) && !taken.Contains(thing))
            .Select(vehicle => Of(vehicle, vehicle, null, isAlone: true));

    private static bool IsGoods(Thing thing) => !thing.HasType || thing.Is(Goods);

    // One price is often given in several currencies.
    private static bool IsOneOffer(List<(Thing Offer, Thing? Aggregate)> offers) =>
        offers.Count == 1
        || (
            offers.DistinctBy(each => each.Offer.Text("priceCurrency")).Count() == offers.Count
            && offers.DistinctBy(each => each.Offer.Text("url")).Count() == 1
        );

    private static IEnumerable<(Thing Offer, Thing? Aggregate)> Unfolded(Thing offer) =>
        offer.Things("offers").Any() ? offer.Things("offers").Select(inner => (inner, (Thing?)offer)) : [(offer, null)];

    private PageMention Of(Thing item, Thing offer, Thing? aggregate, bool isAlone)
    {
        taken.Add(item);
        var facts = OfferFacts.Of(item, offer, aggregate);
        var link = offer.Text("url") ?? (isAlone ? item.Text("url") ?? listedAt.GetValueOrDefault(item) : null);
        var name = isAlone ? facts.Name ?? offer.Text("name") : offer.Text("name") ?? facts.Name;
        var kind = item.Is(Vehicles) ? MentionSubject.Vehicle : MentionSubject.Product;
        var named = facts with { Name = name, Link = Resolve(link, address)?.AbsoluteUri };
        return new(named, item, isAlone ? kind : MentionSubject.Several);
    }
}
