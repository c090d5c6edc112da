using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Figures;

public class IntervalKindTests
{
    private const string Market =
        "market: { method: direct-comparison, comparables: [{ price: 9000 }, { price: 9900 }, { price: 10800 }] }";
    private const string Cost =
        "cost: { method: depreciated-cost, new-price: { value: 20000, error: 5% }, physical: 50% }";

    // Student's t for two degrees of freedom is 4.3027, and 4.3027 × 900 / √3 = 2,235.72.
    [Fact]
    public void The_interval_of_a_mean_is_not_called_the_error_of_the_result()
    {
        var valuation = Run(Market);
        Assert.Equal(9900 - 2235.72, valuation.Interval!.Low.Value, 0.01);
        Assert.Equal("mean", (string?)valuation.ToJson(Language.English)["interval-kind"]);
        Assert.StartsWith("Confidence interval of the mean price (95%)", Statement(valuation));
        Assert.StartsWith("Доверительный интервал средней цены", valuation.Accuracy.Statement.In(Language.Russian));
    }

    [Fact]
    public void Stated_ranges_name_their_inputs_and_say_that_the_rest_are_exact()
    {
        var valuation = Run(Cost);
        Assert.Equal(IntervalKind.Stated, valuation.Interval!.Kind);
        Assert.Contains($"counted: {valuation.Accuracy.Sources.Single().Name}. The rest are", Statement(valuation));
    }

    [Fact]
    public void An_interval_carried_through_a_later_step_keeps_its_origin()
    {
        var valuation = Run(
            "wear: { method: condition-scale, condition: satisfactory }",
            "cost: { method: depreciated-cost, new-price: 20000, physical: =wear }"
        );
        var json = valuation.ToJson(Language.English);
        Assert.Equal("scale-band", (string?)json["steps"]!["wear"]!["interval-kind"]);
        Assert.Equal("carried", (string?)json["interval-kind"]);
        Assert.Equal("scale-band", (string?)json["interval-made-of"]!.AsArray().Single());
        Assert.StartsWith("Bounds that follow from the band of a scale:", Statement(valuation));
    }

    [Fact]
    public void Unlike_intervals_are_said_to_be_unlike()
    {
        var valuation = Run(
            Market,
            Cost,
            "end: { method: reconciliation, omitted: { income: None }, results: ["
                + "{ value: =market, weight: 50%, reason: Recent }, { value: =cost, weight: 50%, reason: Firm }] }"
        );
        Assert.Equal([IntervalKind.Mean, IntervalKind.Stated], valuation.Interval!.MadeOf);
        Assert.Contains("of different kinds", Statement(valuation));
        var exhibits = valuation.Steps[^1].Sheet.Exhibits;
        Assert.Contains("of different kinds", Notes(exhibits, Placing.Calculation));
        var rows = exhibits.OfType<Grid>().First().Rows;
        Assert.StartsWith("Confidence interval of the mean", $"{rows[0].Cells[2].Text}");
        Assert.StartsWith("Bounds from the stated ranges", $"{rows[1].Cells[2].Text}");
    }

    [Fact]
    public void Every_kind_has_a_name_in_both_languages()
    {
        foreach (var kind in Enum.GetValues<IntervalKind>().Except([IntervalKind.Carried, IntervalKind.Combined]))
        {
            Interval own = new(1, 2) { Kind = kind };
            foreach (var interval in new[] { own, own with { Kind = IntervalKind.Carried, MadeOf = [kind] } })
                Assert.Matches("^[А-я ,]+$", interval.Name.In(Language.Russian));
        }
    }

    [Fact]
    public void Only_the_statement_and_its_limits_are_signed()
    {
        var exhibits = Run(Cost).Accuracy.Exhibits;
        Assert.All(exhibits.Where(one => one is Grid or Chart), one => Assert.Equal(Placing.Statistics, one.Placing));
        Assert.Contains("may be rounded", Notes(exhibits, Placing.Memo));
        Assert.DoesNotContain("rounded", Notes(exhibits, Placing.Calculation));

        var unknown = Run("cost: { method: depreciated-cost, new-price: 20000, physical: 50% }").Accuracy.Exhibits;
        Assert.DoesNotContain(unknown, one => one.Placing == Placing.Calculation);
    }

    // Trimming leaves 90, 100 and 110, whose deviation with the divisor n is √(200 / 3) = 8.165.
    [Fact]
    public void A_trimmed_and_checked_sample_signs_one_variation()
    {
        var step = Step.Run(
            "direct-comparison",
            """
            bargaining: 10%, checks: { outliers: grubbs },
            comparables: [{ price: 50 }, { price: 90 }, { price: 100 }, { price: 110 }, { price: 150 }]
            """
        );
        var signed = step.Sheet.Exhibits.Where(exhibit => exhibit.Placing == Placing.Calculation).ToList();
        var shares = signed.OfType<Line>().Select(line => line.Figure).Where(figure => figure.Unit == Unit.Share);
        Assert.Equal(0.08165, shares.Single().Value, 1e-5);
        Assert.DoesNotContain(signed, exhibit => exhibit is Chart);
        var cells = signed.OfType<Grid>().SelectMany(grid => grid.Rows).SelectMany(row => row.Cells);
        Assert.DoesNotContain(cells, cell => $"{cell.Text}".Contains("variation"));
        Assert.Contains("Before pass 1 of trimming", Notes(step.Sheet.Exhibits, Placing.Statistics));
        step.Gives("variation-after", 0.1, 1e-9).Gives("price-deviation", 8.165 * 0.9);
    }

    private static Valuation Run(params string[] steps) => Step.RunCase("steps:\n  " + string.Join("\n  ", steps));

    private static string Statement(Valuation valuation) => valuation.Accuracy.Statement.In(Language.English);

    private static string Notes(IEnumerable<Exhibit> exhibits, Placing placing) =>
        string.Join(' ', exhibits.OfType<Note>().Where(note => note.Placing == placing).Select(note => note.Text));
}
