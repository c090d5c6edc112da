using System.Text.RegularExpressions;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.References.Pages;

/// <summary>Reads one offer from the properties that schema.org gives a product and its <c>Offer</c>.</summary>
internal static partial class OfferFacts
{
    public static PageOffer Of(Thing item, Thing offer, Thing? aggregate)
    {
        var odometer = Odometer(item, out var countsHours);
        var terms = offer.Things("priceSpecification").FirstOrDefault(IsAskingPrice);
        var currency = offer.Text("priceCurrency") ?? terms?.Text("priceCurrency") ?? aggregate?.Text("priceCurrency");
        return new()
        {
            Name = item.Text("name"),
            Make = item.Text("brand", "manufacturer") ?? Additional(item, "make"),
            Model = item.Text("model") ?? Additional(item, "model"),
            Year = YearIn(item.Text("productionDate", "vehicleModelDate", "modelDate") ?? Additional(item, "year")),
            Mileage = (countsHours ? null : odometer) ?? Additional(item, "mileage"),
            Hours = (countsHours ? odometer : null) ?? Additional(item, "hours"),
            Price = IsRent(offer) ? null : Price(offer, terms),
            // Russian sites still write the code that the rouble had until 1998.
            Currency = currency?.ToUpperInvariant() is "RUR" ? "RUB" : currency,
            Vin = item.Text("vehicleIdentificationNumber"),
            IsWithdrawn = Thing.Term(offer.Text("availability") ?? "") is "SoldOut" or "OutOfStock" or "Discontinued",
        };
    }

    private static string? Price(Thing offer, Thing? terms)
    {
        var price = offer.Text("price") ?? terms?.Text("price");
        if (price is null && (offer.Text("lowPrice") == offer.Text("highPrice") || offer.Text("offerCount") == "1"))
            price = offer.Text("lowPrice");
        if (price is null || !price.AsSpan().ContainsAnyInRange('1', '9') || Range().IsMatch(price))
            return null;
        price = NoKopecks().Replace(price, "");
        return terms?.Text("valueAddedTaxIncluded")?.ToLowerInvariant() switch
        {
            "true" => $"{price} с НДС",
            "false" => $"{price} без НДС",
            _ => price,
        };
    }

    // Other specifications are of a former price, of delivery or of an instalment.
    private static bool IsAskingPrice(Thing terms) =>
        Thing.Term(terms.Text("priceType") ?? "SalePrice") == "SalePrice"
        && !terms.Is("DeliveryChargeSpecification", "PaymentChargeSpecification")
        && !IsPeriodic(terms);

    private static bool IsPeriodic(Thing terms) =>
        terms.Has("billingDuration")
        || terms
            .Things("referenceQuantity")
            .Append(terms)
            .Any(quantity => quantity.Text("unitCode") is "HUR" or "DAY" or "WEE" or "MON" or "ANN");

    private static bool IsRent(Thing offer) =>
        offer.Is("OfferForLease")
        || Thing.Term(offer.Text("businessFunction") ?? "") == "LeaseOut"
        || offer
            .Things("priceSpecification")
            .Any(terms => IsPeriodic(terms) && terms.Text("price") == offer.Text("price"));

    private static string? Odometer(Thing item, out bool countsHours)
    {
        var reading = item.Things("mileageFromOdometer").FirstOrDefault();
        var text = reading is null ? item.Text("mileageFromOdometer") : Quantity(reading);
        countsHours = text is not null && Numeral.Read(text)?.Units.Measure == Units.Hours;
        return text;
    }

    // The codes are those of UN/CEFACT.
    private static string? Quantity(Thing quantity, string? unitInName = null)
    {
        var value = quantity.Text("value");
        if (value is null || !char.IsAsciiDigit(value[^1]))
            return value;
        var unit = (quantity.Text("unitText", "unitCode") ?? unitInName) switch
        {
            "KMT" => null,
            "SMI" => "miles",
            "HUR" => "hours",
            var other => other,
        };
        return $"{value} {unit}".TrimEnd();
    }

    // Machinery has no type of its own, so sites list its year and hours under the names that a table would have.
    private static string? Additional(Thing item, string key)
    {
        foreach (var property in item.Things("additionalProperty"))
        {
            var name = property.Text("name") ?? "";
            if (Header.Read(name).Key != key)
                continue;
            var unit = UnitInName().Match(name);
            return Quantity(property, unit.Success ? unit.Value : null);
        }
        return null;
    }

    private static string? YearIn(string? date) =>
        Year().Match(date ?? "") is { Success: true } year ? year.Value : null;

    [GeneratedRegex(@"^(от|до|from|up to)\W|\d\s*([-–—]|\.\.+|до|to)\s*\d", RegexOptions.IgnoreCase)]
    private static partial Regex Range();

    [GeneratedRegex(@"(?<=^\d+)\.00?$")]
    private static partial Regex NoKopecks();

    [GeneratedRegex(@"(?<=[,(])[^()]+")]
    private static partial Regex UnitInName();

    [GeneratedRegex(@"(?<!\d)(19|20)\d\d(?!\d)")]
    private static partial Regex Year();
}
