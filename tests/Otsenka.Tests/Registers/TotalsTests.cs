using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Registers.Corrections;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Registers;

/// <summary>The sums under a register, on rows few enough to add up by hand.</summary>
public class TotalsTests
{
    private const string AtCost = "steps: { v: { method: stated-value, amount: =asset.cost } }";

    // The book value of the row that has no value is left out, and a blank one counts as nothing.
    [Fact]
    public void Values_are_compared_with_the_book_values_of_the_valued_rows()
    {
        var totals = Sum(ByCase(AtCost, "name;cost;book value", "A;300;100", "B;200;150", "C;;900", "D;100;"));

        Assert.Equal(["4", "3", "600", "250", "350", "2.40"], LastRow(totals.ByGroup()).Skip(1));
    }

    [Fact]
    public void The_total_is_that_of_the_rounded_rows() =>
        Assert.Equal(300 + 200, Sum(ByCase($"round-to: 100\n{AtCost}", "name;cost", "A;250", "B;240")).Value);

    [Theory, InlineData(-1, true), InlineData(0, false)]
    public void Only_a_value_below_zero_is_told_as_negative(double value, bool isTold)
    {
        var totals = new Totals(ByCase(AtCost, "name;cost", "A;300"));
        totals.Add(new(value, null, null, Text.Empty, []));

        Assert.Equal(isTold, totals.Warnings.Any(warning => warning.Code == "negative-values"));
    }

    [Fact]
    public void A_row_that_is_not_in_the_unit_of_the_others_is_not_added_to_them()
    {
        const string AsWritten = "steps: { v: { method: stated-value, number: =asset.size } }";
        var rows = ByCase(AsWritten, "name;size", "A;300 USD", "B;5%")
            .Rows(TestContext.Current.CancellationToken)
            .ToList();

        Assert.Equal([300, null], rows.Select(row => row.Value));
        Assert.Equal("register-other-unit", rows[1].Notes.Single().Code);
    }

    [Fact]
    public void A_note_that_a_row_has_twice_counts_one_row()
    {
        var totals = new Totals(ByCase(AtCost, "name;cost", "A;300"));
        var note = new Notice("doubt", Text.Plain("Doubt"));
        totals.Add(new(300, null, null, Text.Empty, [note, note]));

        Assert.Equal(1, (int)totals.ToJson(Language.English)["notes"]!["doubt"]!);
    }

    [Fact]
    public void Each_basis_has_its_share_of_the_value_and_not_of_the_rows()
    {
        var totals = new Totals(ByCase(AtCost, "name;cost", "A;100", "B;150", "C;750"));
        totals.Add(new(100, null, null, Text.Empty, []) { Level = BasisLevel.Make });
        totals.Add(new(150, null, null, Text.Empty, []) { Level = BasisLevel.Make });
        totals.Add(new(750, null, null, Text.Empty, []) { Level = BasisLevel.Model });

        Assert.Equal(["2", "250", "25.0%"], LastRow(totals.ByGroup()).Skip(1));
    }

    [Fact]
    public void Corrections_are_summed_as_calculated_and_as_taken()
    {
        var calculated = ByCase(AtCost, "name;cost", "A;300", "B;200", "C;100");
        var totals = Sum(new CorrectedRevaluation(calculated, [Given(0, 30), Given(2, 15)]));

        Assert.Equal(30 + 200 + 15, totals.Value);
        Assert.Equal(["400", "45"], LastRow(totals.Corrections())[2..4]);

        Correction Given(int row, double amount) =>
            new(AssetMark.Of(calculated.Register, row), "Scrap") { Value = new(amount, "USD", calculated.Date) };
    }

    private static Revaluation ByCase(string body, string header, params string[] rows) =>
        Revaluation.ByCase(
            TableBuilder.From("register", header.Split(';'), rows.Select(row => row.Split(';'))),
            CaseFile.Parse($"format: 1\ndate: 2026-06-30\ncurrency: USD\n{body}")
        );

    private static Totals Sum(Revaluation revaluation)
    {
        var totals = new Totals(revaluation);
        foreach (var row in revaluation.Rows(TestContext.Current.CancellationToken))
            totals.Add(row);
        return totals;
    }

    private static string[] LastRow(IEnumerable<Exhibit> exhibits) =>
        [.. exhibits.OfType<Grid>().Single().Rows[^1].Cells.Select(cell => cell.Text.In(Language.English))];
}
