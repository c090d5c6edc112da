using System.Globalization;
using System.Text;
using MathNet.Numerics.Distributions;
using Otsenka.Markets;
using Otsenka.Markets.Curves;

namespace Otsenka.Tests.Markets.Curves;

/// <summary>
/// Makes the example listings: invented models that wear by the stochastic model, offered in June 2026.
/// </summary>
public class SimulatedListings
{
    public const string File = "examples/simulated-listings.csv";

    private static readonly Offer[] Offers =
    [
        new("Car", "Exampla", "City", 260, 16_000, 0.085, 15_000, 0.35, 0, 20),
        new("Car", "Exampla", "Tourer", 220, 27_000, 0.10, 18_000, 0.6, 0, 20),
        new("Car", "Fictor", "Sedan", 200, 34_000, 0.13, 19_000, 0.7, 0, 18),
        new("Car", "Fictor", "Coupe", 30, 48_000, 0.11, 11_000, 0.8, 0, 15),
        new("Car", "Mockwell", "Classic", 110, 21_000, 0.09, 14_000, 0.2, 8, 24),
        new("Van", "Exampla", "Cargo", 170, 36_000, 0.11, 32_000, 0.2, 0, 18),
        new("Van", "Mockwell", "Courier", 130, 25_000, 0.12, 28_000, 0.15, 0, 16),
        new("Truck", "Simulon", "Hauler", 230, 118_000, 0.14, 85_000, 0.65, 0, 16),
        new("Truck", "Simulon", "Tipper", 90, 96_000, 0.10, 45_000, 0.3, 0, 18),
        new("Truck", "Mockwell", "Titan", 60, 82_000, 0.16, 70_000, 0.4, 0, 15),
    ];

    [Fact]
    public void The_example_listings_are_what_the_seeded_simulator_gives()
    {
        var simulated = Simulate(new(2026));
        Holds(File, simulated);
        Holds(Path.ChangeExtension(File, ".ru.csv"), InRussian(simulated));
    }

    private static void Holds(string file, string text)
    {
        if (Environment.GetEnvironmentVariable("OTSENKA_REWRITE") is not null)
            System.IO.File.WriteAllText(Repository.PathOf(file), text);
        Assert.Equal(text, System.IO.File.ReadAllText(Repository.PathOf(file)));
    }

    private static string InRussian(string csv) =>
        new StringBuilder("класс,марка,модель,год выпуска,пробег,коробка передач,цена,валюта,дата")
            .Append(csv[csv.IndexOf('\n')..])
            .Replace("\nCar,", "\nЛегковой,")
            .Replace("\nVan,", "\nФургон,")
            .Replace("\nTruck,", "\nГрузовой,")
            .Replace(",automatic,", ",автомат,")
            .Replace(",manual,", ",механика,")
            .ToString();

    private static string Simulate(Random random)
    {
        var csv = new StringBuilder("class,make,model,year,mileage,gearbox,price,currency,date\n");
        Offer[] offers = [.. Offers.SelectMany(offer => Enumerable.Repeat(offer, offer.Count))];
        foreach (var (row, offer) in offers.OrderBy(_ => random.Next()).ToList().Index())
        {
            var date = new DateOnly(2026, 6, random.Next(1, 31));
            var year = date.Year - random.Next(offer.Youngest, offer.Oldest + 1);
            var age = Age.Between(Age.MadeIn(year), date);
            var intensity = Math.Exp(Normal.Sample(random, 0, 0.3));
            var automatic = random.NextDouble() < offer.Automatic;

            // Half of wear comes with time and half with use. Sellers differ by 6%, and one in 250 drops or adds a
            // zero.
            var price =
                offer.NewPrice
                * offer.Wear.PercentGoodAt(age * (1 + intensity) / 2, random)
                * (automatic ? 1.07 : 1)
                * Math.Exp(Normal.Sample(random, 0, 0.06));
            var typed =
                Math.Round(price / 50)
                * 50
                * (
                    row % 500 == 137 ? 10
                    : row % 500 == 387 ? 0.1
                    : 1
                );
            var mileage = Math.Round(offer.YearlyMileage * age * intensity / 100) * 100;
            csv.Append(CultureInfo.InvariantCulture, $"{offer.Class},{offer.Make},{offer.Model},{year},{mileage},")
                .Append(
                    CultureInfo.InvariantCulture,
                    $"{(automatic ? "automatic" : "manual")},{typed:0},USD,{date:yyyy-MM-dd}\n"
                );
        }
        return csv.ToString();
    }

    private sealed record Offer(
        string Class,
        string Make,
        string Model,
        int Count,
        double NewPrice,
        double Decay,
        double YearlyMileage,
        double Automatic,
        int Youngest,
        int Oldest
    )
    {
        public WearSimulator Wear { get; } =
            new()
            {
                Rate = 0.1,
                Decay = Decay,
                Accidents = 0.02,
                Failures = 0.2,
                RepairQuality = 0.05,
                Upsets = 0.4,
                UpsetLoss = 0.04,
                Salvage = 0.05,
                RepairCost = 0.02,
            };
    }
}
