namespace Otsenka.Files.References.Pages;

/// <summary>
/// An offer in a saved page. Its numbers are texts with their units, such as <c>93000 mi</c>, which are read as any
/// cell or form field is.
/// </summary>
internal sealed record PageOffer
{
    public string? Name { get; init; }

    public string? Make { get; init; }

    public string? Model { get; init; }

    public string? Year { get; init; }

    public string? Mileage { get; init; }

    public string? Hours { get; init; }

    /// <summary>Null where the page gives a range, a rent or no figure.</summary>
    public string? Price { get; init; }

    public string? Currency { get; init; }

    public string? Vin { get; init; }

    /// <summary>The advert's own address. An offer among others that has none does not get the page's.</summary>
    public string? Link { get; init; }

    /// <summary>True where the page marks it as sold or out of stock.</summary>
    public bool IsWithdrawn { get; init; }

    /// <summary>This offer, with what it lacks taken from another mention of it.</summary>
    public PageOffer Or(PageOffer other) =>
        new()
        {
            Name = Name ?? other.Name,
            Make = Make ?? other.Make,
            Model = Model ?? other.Model,
            Year = Year ?? other.Year,
            Mileage = Mileage ?? other.Mileage,
            Hours = Hours ?? other.Hours,
            Price = Price ?? other.Price,
            Currency = Price is null ? other.Currency : Currency ?? (Price == other.Price ? other.Currency : null),
            Vin = Vin ?? other.Vin,
            Link = Link ?? other.Link,
            IsWithdrawn = IsWithdrawn || other.IsWithdrawn,
        };
}
