using Otsenka.Cases;
using Otsenka.Methods.Depreciation;

namespace Otsenka.Tests.Methods.Depreciation;

// Expected values: Trifonov and Nikitin, the closing example and Table 1.
public class AmortizationFundTests
{
    private const string Id = "amortization-fund";

    [Fact]
    public void Values_the_stolen_Electra_Glide() =>
        Step.Run(Id, "class: dresser, new-price: 88290, in-service: 2016-07-04", date: "2019-08-01")
            .Gives("days-in-service", 1123)
            .Gives("payment", 16_138.87)
            .Gives("depreciation", 34_644.81)
            .Gives(53_645.19)
            .Warns();

    [Fact]
    public void A_program_gets_the_same_from_typed_inputs()
    {
        var method = new AmortizationFund
        {
            Class = "dresser",
            NewPrice = 88_290,
            InService = new(2016, 7, 4),
        };
        Assert.Equal(53_645.19, Case.Of(new(2019, 8, 1), "BYN", method).Run().Conclusion.Value, 0.005);
        Step.Refuses("out-of-range", () => Case.Of(new(2019, 8, 1), "BYN", method with { NewPrice = -1 }).Run());
    }

    [Theory]
    [InlineData("gran-turismo", 26_700, 22_909, 12_711, 6_597)]
    [InlineData("dresser", 39_300, 33_314, 17_816, 9_182)]
    [InlineData("motocross", 10_300, 7_696, 3_517, 2_624)]
    [InlineData("cruiser-to-1300", 13_700, 12_159, 7_758, 4_804)]
    [InlineData("cruiser-over-1300", 25_700, 22_245, 13_129, 7_862)]
    [InlineData("luxury-tourer", 33_400, 30_326, 20_789, 13_304)]
    [InlineData("neoclassic", 12_300, 11_078, 7_288, 4_313)]
    [InlineData("sportbike-to-900", 15_300, 13_635, 8_683, 5_091)]
    [InlineData("sportbike-over-900", 24_100, 20_819, 11_818, 6_217)]
    [InlineData("sport-tourer", 12_600, 11_287, 7_297, 4_289)]
    [InlineData("supersport", 23_600, 20_832, 12_767, 7_141)]
    [InlineData("touring-enduro", 16_800, 14_790, 9_053, 5_201)]
    [InlineData("Эндуро", 9_800, 8_733, 5_688, 3_644)]
    public void Each_class_follows_its_curve(string group, int price, double at1, double at5, double at10)
    {
        foreach (var (age, value) in new[] { (1, at1), (5, at5), (10, at10) })
            Step.Run(Id, $"class: {group}, new-price: {price}, age: {age}").Gives(value, within: 0.5);
    }

    [Fact]
    public void Holds_the_end_price_past_the_life() =>
        Step.Run(Id, "class: dresser, new-price: 39300, age: 25").Gives(5000).Warns("past-life");

    [Fact]
    public void A_case_can_bring_its_own_class_and_a_zero_rate_is_a_straight_line() =>
        Step.Run(
                Id,
                "class: own, new-price: 1000, age: 4, classes: [{ name: own, new-price: 100, end-price: 20, life: 10, rate: 0 }]"
            )
            .Gives(680);

    [Theory]
    [InlineData("make: Harley-Davidson, model: Touring Electra Glide", "dresser")]
    [InlineData("make: HONDA, model: CBR 600 RR", "sportbike-to-900")]
    [InlineData("make: Honda, model: CBR-RR, displacement: 900", "sportbike-to-900")]
    [InlineData("make: Honda, model: CBR1000RR", "sportbike-over-900")]
    [InlineData("make: Honda, model: CB 400", "neoclassic")]
    [InlineData("make: Honda, model: VT, engine: 1.3", "cruiser-to-1300")]
    [InlineData("make: Honda, model: GL1800 Goldwing", "luxury-tourer")]
    [InlineData("make: Suzuki, model: GSX-R 1300 Hayabusa", "supersport")]
    [InlineData("make: BMW, model: K 1600 GT", "gran-turismo")]
    public void Suggests_the_class_where_it_is_certain(string subject, string group) =>
        Step.Run(Id, "new-price: 10000, age: 5", subject)
            .Gives(Step.Run(Id, $"class: {group}, new-price: 10000, age: 5").Value.Value);

    [Theory]
    [InlineData("class-ambiguous", "new-price: 1, age: 5", "make: Kawasaki, model: ZXR 750")]
    [InlineData("class-ambiguous", "new-price: 1, age: 5", "make: Kawasaki, model: VN")]
    [InlineData("class-unknown", "new-price: 1, age: 5", "make: Kayo, model: Pit bike")]
    [InlineData("unknown-choice", "new-price: 1, age: 5, class: motard", "")]
    [InlineData(
        "end-above-new",
        "new-price: 1, age: 5, class: a, classes: [{ name: a, new-price: 1, end-price: 2, life: 9, rate: 0 }]",
        ""
    )]
    [InlineData("in-service-after-date", "new-price: 1, class: dresser, in-service: 2020-07-04", "")]
    [InlineData("year-after-date", "new-price: 1, class: dresser", "year: 2022")]
    [InlineData("age-missing", "new-price: 1, class: dresser", "")]
    public void Refuses(string code, string inputs, string subject) => Step.Refuses(code, Id, inputs, subject);

    [Fact]
    public void An_asset_with_only_a_year_was_made_on_1_July() =>
        Step.Run(Id, "new-price: 1, class: dresser", "year: 2018", "2019-07-01").Gives("age", 1, 1e-12);

    [Fact]
    public void What_the_step_says_of_age_outranks_the_subject() =>
        Step.Run(Id, "new-price: 1, class: dresser, year: 2018", "age: 9", "2019-07-01").Gives("age", 1, 1e-12);

    [Fact]
    public void Next_years_model_is_new() =>
        Step.Run(Id, "new-price: 500, class: dresser", "year: 2021").Gives(500).Warns("model-year-after-date");
}
