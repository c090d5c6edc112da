namespace Otsenka.Tests.Methods.Vehicles;

// The source has one exercise here (Kovalev, 7.2, no. 4); the other figures are worked out independently.
public class VehicleWearTests
{
    private const double Close = 0.00005;
    private const string Id = "age-mileage-wear",
        Car = "age: 5, mileage: 100000";
    private const string Cited = "per-year: { value: 0.07, source: A }, per-thousand-km: { value: 0.0035, source: A }";

    private static readonly (int Age, int Thousands, double Price)[] Market =
    [
        (1, 18, 25_900),
        (2, 25, 24_800),
        (2, 61, 21_700),
        (3, 40, 21_900),
        (4, 110, 16_800),
        (5, 70, 17_900),
        (6, 150, 13_100),
        (7, 95, 14_300),
        (8, 190, 10_400),
        (9, 120, 11_900),
    ];

    // 1 − exp(−(0.35 + 0.28))
    [Fact]
    public void Wear_is_exponential_in_age_and_mileage() =>
        Step.Run(Id, Cited, "age: 5, mileage: 80000")
            .Gives("exponent", 0.63, Close)
            .Gives(0.46741, Close)
            .Gives("annual-mileage", 16_000)
            .Warns();

    [Fact]
    public void A_new_vehicle_has_no_wear() => Step.Run(Id, Cited, "age: 0, mileage: 0").Gives(0, Close).Warns();

    // By the normal equations, with Student's t for 7 and for 8 degrees of freedom.
    [Theory]
    [InlineData("", 0.062190, 0.0029109, 0.45231, 0.44116, 0.46323)]
    [InlineData("new-price: 30000,", 0.063897, 0.0029458, 0.45885, 0.45313, 0.46452)]
    public void Coefficients_are_fitted_to_listings(
        string price,
        double a,
        double b,
        double wear,
        double low,
        double high
    ) =>
        Step.Run(Id, price + Listings(Market), Car)
            .Gives("per-year", a, 1e-6)
            .Gives("per-thousand-km", b, 1e-7)
            .Gives(wear, Close)
            .Gives("wear-low", low, Close)
            .Gives("wear-high", high, Close);

    [Fact]
    public void A_fitted_price_new_is_shown_with_a_warning() =>
        Step.Run(Id, Listings(Market), Car).Gives("new-price", 29_570.80).Warns("few-listings", "new-price-fitted");

    [Fact]
    public void Absurd_prices_and_blank_meters_do_not_move_the_fit()
    {
        var exact = Enumerable
            .Range(0, 40)
            .Select(i => (Age: 1 + i % 8, Thousands: 20 + 5 * i))
            .Select(row => (row.Age, row.Thousands, 30_000 * Math.Exp(-0.07 * row.Age - 0.002 * row.Thousands)));
        Step.Run(Id, $"new-price: 30000, {Listings([.. exact, (4, 100, 150), (6, 0, 9000)])}", Car)
            .Gives("per-year", 0.07, 1e-6)
            .Gives("per-thousand-km", 0.002, 1e-7)
            .Warns();
    }

    [Fact]
    public void Fitted_wear_holds_obsolescence_too() => Step.Refuses("deducted-twice", () => Step.RunCase(
                $$"""
                steps:
                  wear: { method: {{Id}}, {{Listings(Market)}} }
                  cost: { method: depreciated-cost, new-price: 30000, physical: =wear, functional: 10% }
                """,
                Car
            ));

    [Fact]
    public void Listings_that_cannot_give_the_coefficients_are_refused()
    {
        Step.Refuses("too-few-listings", Id, Listings(Market[..7]), Car);
        Step.Refuses(
            "age-follows-mileage",
            Id,
            Listings(Market.Select(row => row with { Thousands = 20 * row.Age })),
            Car
        );
        Step.Refuses("price-does-not-fall", Id, Listings(Market.Select(row => row with { Age = 10 - row.Age })), Car);
    }

    [Fact]
    public void A_doubtful_fit_is_flagged()
    {
        var inputs = $"new-price: 30000, {Listings(Market)}";
        Step.Run(Id, inputs, "age: 15, mileage: 100000").Warns("few-listings", "outside-listings");
        Step.Run(Id, inputs.Replace("age: 2,", "model: Golf, age: 2,").Replace("age: 3,", "model: Polo, age: 3,"), Car)
            .Warns("few-listings", "several-models");
        var byAge = Market.Select(
            (row, i) =>
                row with
                {
                    Price = 30_000 * Math.Exp(-0.1 * row.Age - 0.0002 * row.Thousands + (i / 2 % 2 - 0.5) / 10),
                }
        );
        Step.Run(Id, $"new-price: 30000, {Listings(byAge)}", Car).Warns("few-listings", "coefficient-uncertain");
    }

    [Fact]
    public void Effective_mileage_ignores_the_odometer() =>
        Step.Run("effective-mileage", "life: 300000, remaining-life: 200000", "mileage: 200000")
            .Gives(100_000)
            .Gives("wear", 1 / 3.0, Close)
            .Warns();

    [Fact]
    public void Effective_mileage_is_never_negative() =>
        Step.Run("effective-mileage", "life: 300000, remaining-life: 320000").Gives(0).Warns("remaining-above-life");

    [Theory]
    [InlineData("car", "tread: [4.6, 4.8, 5.0, 4.8]", 0.5)]
    [InlineData("truck", "tread: 4.5", 0.5)]
    [InlineData("bus", "tread: 5, cracked: yes", 0.6)]
    [InlineData("motorcycle", "tread: 4.4, patchy: yes, ageing: 5%", 0.7)]
    [InlineData("car", "tread: 5.2, retreaded: yes", 0.25)]
    [InlineData("car", "tread: 6, new-tread: 10.4", 0.5)]
    [InlineData("car", "tread: 1", 1)]
    [InlineData("car", "unfit: yes", 1)]
    public void A_tyre_wears_with_its_usable_tread(string vehicle, string tyre, double wear) =>
        Step.Run("tyre-wear", $"vehicle: {vehicle}, new-tread: 8, ageing: 0, tyres: [{{ {tyre} }}]")
            .Gives(wear, Close)
            .Warns();

    [Fact]
    public void A_set_of_tyres_gives_each_wear_and_the_mean() =>
        Step.Run(
                "tyre-wear",
                "vehicle: car, new-tread: 8, ageing: 0, tyres: [{ tread: 4.8 }, { exclude: borrowed }, { tread: 6.4 }]"
            )
            .Gives("tyre-1", 0.5, Close)
            .Gives("tyre-3", 0.25, Close)
            .Gives(0.375, Close);

    // 2018-01-01 is 730 days before the date of valuation.
    [Theory]
    [InlineData("item: battery, annual-mileage: 40000", 0.5)]
    [InlineData("item: battery, annual-mileage: 40001", 0.66667)]
    [InlineData("item: add-on", 0.2)]
    [InlineData("item: add-on, life: 5", 0.4)]
    [InlineData("item: add-on, life: 1.5", 1)]
    public void An_accessory_wears_by_its_own_age(string inputs, double wear) =>
        Step.Run("accessory-wear", $"since: 2018-01-01, {inputs}", "year: 2005").Gives(wear, Close);

    [Theory]
    [InlineData("coefficients-unsourced", Id, "per-year: 0.07, per-thousand-km: 0.0035, " + Car)]
    [InlineData("mileage-implausible", Id, Cited + ", age: 5, mileage: 100")]
    [InlineData("ageing-omitted", "tyre-wear", "vehicle: car, new-tread: 8, tyres: [{ tread: 5 }]")]
    [InlineData("few-readings", "tyre-wear", "vehicle: car, new-tread: 8, ageing: 0, tyres: [{ tread: [5, 6] }]")]
    [InlineData(
        "damages-added",
        "tyre-wear",
        "vehicle: car, new-tread: 8, ageing: 0, tyres: [{ tread: 5, cracked: yes, patchy: yes }]"
    )]
    [InlineData("age-undocumented", "accessory-wear", "item: add-on, estimated-age: 3")]
    public void Warns_of_a_doubtful_result(string code, string method, string inputs) =>
        Step.Run(method, inputs).Warns(code);

    [Theory]
    [InlineData("coefficients-or-listings", Id, Car)]
    [InlineData("coefficients-or-listings", Id, "per-year: 0.07, " + Car)]
    [InlineData("coefficients-or-listings", Id, Cited + ", listings: [{ age: 1, price: 100 }], " + Car)]
    [InlineData("new-price-unused", Id, Cited + ", new-price: 100, " + Car)]
    [InlineData("too-few-listings", Id, "listings: [{ age: 1, price: 100 }], " + Car)]
    [InlineData("tread-missing", "tyre-wear", "vehicle: car, tyres: [{ tread: 5 }]")]
    [InlineData("new-tread-below-limit", "tyre-wear", "vehicle: car, new-tread: 1.6, tyres: [{ tread: 1 }]")]
    [InlineData("tread-above-new", "tyre-wear", "vehicle: car, new-tread: 8, tyres: [{ tread: 7, retreaded: yes }]")]
    [InlineData("date-or-age", "accessory-wear", "item: add-on")]
    [InlineData("fitted-after-date", "accessory-wear", "item: add-on, since: 2020-02-01")]
    [InlineData("annual-mileage-missing", "accessory-wear", "item: battery, since: 2019-02-01")]
    public void Refuses_what_has_no_meaning(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);

    private static string Listings(IEnumerable<(int Age, int Thousands, double Price)> rows) =>
        "listings: ["
        + string.Join(
            ", ",
            rows.Select(row =>
                FormattableString.Invariant(
                    $"{{ age: {row.Age}, mileage: {row.Thousands * 1000}, price: {row.Price:F2} }}"
                )
            )
        )
        + "]";
}
