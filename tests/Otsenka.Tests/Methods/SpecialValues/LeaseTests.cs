using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;

namespace Otsenka.Tests.Methods.SpecialValues;

// Expected values are Kovalev's example and exercise in section 6.1, recomputed.
public class LeaseTests
{
    private const string Lease = "lease-payments",
        Import = "lease-import-payments";
    private const string Asset = "cost: 100, life: 10, acceleration: 3, property-tax: 2%, insurance: 0.5%, vat: 20%";
    private const string Example = Asset + ", advance: 15, credit-rate: 8%, buy-out: no";
    private const string Agreed = Example + ", commission: 9%, commission-basis: term";
    private const string Exercise = Asset + ", months: 36, credit-rate: 10%, commission: 10%, commission-basis: term";
    private const string Temporary = "regime: temporary, duty: 100, import-vat: 200, monthly-share: 3%";

    [Theory]
    [InlineData("no", 136.152)]
    [InlineData("yes", 135.488)]
    public void The_commission_is_held_to_what_was_agreed(string prorate, double payments) =>
        Step.Run(Lease, $"{Agreed}, months: 40, prorate: {prorate}")
            .Gives("payments", payments, 5e-4)
            .Gives(payments + 15, 5e-4)
            .Warns();

    [Fact]
    public void Four_whole_commissions_give_the_printed_total()
    {
        var step = Step.Run(Lease, $"{Example}, months: 48, commission: 2.7027%, commission-basis: year")
            .Gives(153.325, 5e-4);
        Assert.Equal([44.6432, 41.2952, 37.9472, 14.4392], Column(step, ^2));
        Assert.Equal([6.8, 4.76, 2.72, 0.68], Column(step, 3));
    }

    // (8.5 + 0.68 + 0.9 + 0.1 + 0.05) × 1.2 over four months.
    [Fact]
    public void A_part_year_has_fewer_instalments() =>
        Assert.Equal(3.069, Column(Step.Run(Lease, $"{Agreed}, months: 40, prorate: no"), ^1)[^1]);

    [Fact]
    public void The_buy_out_is_the_last_balance()
    {
        var step = Step.Run(Lease, $"{Exercise}, buy-out: yes").Gives("residual", 10).Gives(160.42).Warns();
        Assert.Equal([54.64, 50.14, 45.64], Column(step, ^2));
    }

    [Fact]
    public void Services_bear_VAT() => Step.Run(Lease, $"{Exercise}, buy-out: yes, services: 5").Gives(160.42 + 18);

    [Fact]
    public void The_example_of_a_lease_starts_from_the_customs_value()
    {
        var valuation = Step.Checked(
            CaseFile.Parse(File.ReadAllText(Repository.PathOf("examples/lease.yaml")), "lease").Run()
        );
        valuation.Steps[0].Gives(122_500 * 3.58);
        valuation.Steps[1].Gives(664814.54).Warns();
    }

    [Theory]
    [InlineData(Temporary + ", months: 24", 216)]
    [InlineData("regime: deposit, duty: 100, import-vat: 200, excise: 50", 350)]
    [InlineData("regime: staged, duty: 100, import-vat: 200, paid-share: 25%", 75)]
    [InlineData(Temporary + ", months: 33", 297, "long-admission")]
    [InlineData(Temporary + ", months: 34", 306, "long-admission", "paid-past-full")]
    [InlineData(Temporary + ", months: 1, excise: 50", 9, "excise-not-spread")]
    public void Customs_payments_follow_the_regime(string inputs, double due, params string[] warnings) =>
        Step.Run(Import, inputs).Gives(due).Warns(warnings);

    [Theory]
    [InlineData("recovers-above-cost", Exercise + ", buy-out: yes, advance: 15")]
    [InlineData("like-operating-lease", Exercise + ", buy-out: no")]
    [InlineData("broken-instalment", Agreed + ", months: 40, prorate: no, instalments: 4")]
    public void Warns_of_doubtful_terms(string code, string inputs) => Step.Run(Lease, inputs).Warns(code);

    [Theory]
    [InlineData("advance-above-cost", Lease, Exercise + ", buy-out: no, advance: 101")]
    [InlineData("prorate-unstated", Lease, Agreed + ", months: 40")]
    [InlineData("missing-input", Lease, Example + ", months: 36, commission: 9%")]
    [InlineData("regime-input-missing", Import, Temporary)]
    [InlineData("regime-input-missing", Import, "regime: temporary, duty: 1, import-vat: 2, months: 3")]
    [InlineData("regime-input-missing", Import, "regime: staged, duty: 1, import-vat: 2")]
    public void Refuses_terms_that_are_incomplete_or_impossible(string code, string method, string inputs) =>
        Step.Refuses(code, method, inputs);

    private static double[] Column(StepResult step, Index column) =>
        [
            .. step
                .Sheet.Exhibits.OfType<Grid>()
                .Single()
                .Rows.Select(row => Math.Round(row.Cells[column].Number!.Value, 4)),
        ];
}
