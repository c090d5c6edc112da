using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Cases;

public class CaseTests
{
    private const string Worn = "worn: { method: depreciated-cost, new-price: 1000, physical: 40% }";

    [Theory]
    [InlineData("697 000", "18%", 571_540)]
    [InlineData("697\u00A0000,50", "0,5", 348_500.25)]
    [InlineData("'1,234.50'", "0.1", 1111.05)]
    [InlineData("1.200.000", "12,5 %", 1_050_000)]
    public void Numbers_are_read_as_people_type_them(string price, string wear, double expected) =>
        Step.Run("depreciated-cost", $"new-price: {price}, physical: {wear}").Gives(expected);

    [Theory]
    [InlineData("new-price: '1,234', physical: 10%", "ambiguous-number")]
    [InlineData("new-price: dear, physical: 10%", "expected-number")]
    [InlineData("new-price: -5, physical: 10%", "out-of-range")]
    [InlineData("new-price: 5%, physical: 10%", "wrong-unit")]
    [InlineData("new-price: 100, physical: 18", "percent-sign-missing")]
    [InlineData("new-price: [1, 2], physical: 10%", "expected-single")]
    [InlineData("physical: 10%", "missing-input")]
    [InlineData("new-price: 100 EUR, physical: 10%", "missing-rate")]
    [InlineData("new-price: =step, physical: 10%", "refers-to-itself")]
    [InlineData("new-price: =other, physical: 10%", "unknown-step")]
    [InlineData("new-price: =asset.cost, physical: 10%", "no-register")]
    public void A_bad_input_is_refused_at_its_place(string inputs, string code)
    {
        var refusal = Step.Refuses(code, "depreciated-cost", inputs);
        Assert.Equal(("case.yaml", 6, "step"), (refusal.Place!.File, refusal.Place.Line, refusal.Step));
    }

    [Fact]
    public void An_unknown_key_or_method_is_refused_with_the_nearest_name()
    {
        Assert.Contains(
            "“physical”",
            Step.Refuses("unknown-key", "depreciated-cost", "new-price: 1, phisical: 1%").Message.ToString()
        );
        Assert.Contains(
            "“depreciated-cost”",
            Step.Refuses("unknown-method", "deprecated-cost", "new-price: 1").Message.ToString()
        );
    }

    [Fact]
    public void A_step_takes_an_earlier_step_s_result_or_output()
    {
        var steps = Step.RunCase(
            $$"""
            steps:
              {{Worn}}
              result: { method: depreciated-cost, new-price: =worn, functional: 10% }
              output: { method: depreciated-cost, new-price: 50, physical: =worn.depreciation-share }
            """
        ).Steps;
        Assert.Equal([600, 540, 30], steps.Select(step => Math.Round(step.Value.Value, 9)));
    }

    [Theory]
    [InlineData("=later", "refers-forward")]
    [InlineData("=worn.loss", "unknown-output")]
    [InlineData("=worn.depreciation-share", "wrong-unit")]
    public void A_reference_that_leads_nowhere_is_refused(string reference, string code) =>
        Step.Refuses(code, () => Step.RunCase(
                $$"""
                steps:
                  {{Worn}}
                  next: { method: depreciated-cost, new-price: {{reference}}, functional: 10% }
                  later: { method: depreciated-cost, new-price: 1, functional: 10% }
                """
            ));

    [Fact]
    public void A_number_keeps_its_evidence()
    {
        var step = Step.Run(
                "depreciated-cost",
                "new-price: 100, physical: { value: 0,25, source: Inspection, 2nd visit, date: 15.01.2019 }"
            )
            .Gives(75);
        var origin = ((DepreciatedCost)step.Inputs).Physical!.Origin!;
        Assert.Equal(("Inspection, 2nd visit", new DateOnly(2019, 1, 15)), (origin.Source!.ToString(), origin.Date));
    }

    [Theory]
    [InlineData("{ EUR: 1.25 }", 125)]
    [InlineData("{ base: BYN, EUR: 3.6, USD: 3 }", 120)]
    public void An_amount_in_another_currency_is_converted_at_the_case_s_rate(string rates, double expected) =>
        Assert.Equal(
            expected,
            Step.RunCase(
                $"rates: {rates}\nsteps:\n  a: {{ method: depreciated-cost, new-price: 200 EUR, physical: 50% }}"
            ).Conclusion.Value,
            1e-9
        );

    [Fact]
    public void Only_the_conclusion_is_rounded()
    {
        var valuation = Step.RunCase($"round-to: 250\nsteps:\n  {Worn}");
        Assert.Equal((500, 600), (valuation.Conclusion.Value, valuation.Steps[0].Value.Value));
    }

    [Fact]
    public void A_template_takes_cells_from_each_row_of_a_register()
    {
        var register = TableBuilder.From(
            "plant.csv",
            ["cost", "wear"],
            [
                ["100", "0.25"],
                ["", "0.5"],
            ]
        );
        var template = CaseFile.Parse(
            """
            format: 1
            date: 2020-01-01
            currency: USD
            steps:
              a: { method: depreciated-cost, new-price: =asset.cost, physical: =asset.wear }
            """
        );
        Assert.Equal(75, template.Run(register, 0).Conclusion.Value);
        Assert.Equal(new("plant.csv", 3, "cost"), Step.Refuses("missing-input", () => template.Run(register, 1)).Place);
    }

    [Fact]
    public void A_program_s_inputs_meet_the_same_checks()
    {
        Assert.Equal(700, Run(0.3).Conclusion.Value, 1e-9);
        Step.Refuses("out-of-range", () => Run(1.3));

        static Valuation Run(Figure wear) =>
            Case.Of(new(2020, 1, 1), "USD", new DepreciatedCost { NewPrice = 1000, Physical = wear }).Run();
    }

    [Fact]
    public void A_case_from_a_later_release_says_so() =>
        Step.Refuses("newer-format", () => CaseFile.Parse("format: 2\nnovelty: 1").Run());
}
