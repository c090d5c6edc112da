using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Editing;
using Otsenka.Wording;

namespace Otsenka.Web.Tests.Server;

public sealed class StepWiringTests
{
    [Theory]
    [InlineData("comparables", "offers", "offers")]
    [InlineData("equipment", "wear cost offers reconciliation", "reconciliation")]
    [InlineData("pledge", "offers liquidation", "offers")]
    [InlineData("damage", "offers parts-wear repair diminished damage", "damage")]
    [InlineData("stolen", "by-age", "by-age")]
    public void A_usual_job_has_its_steps_and_its_conclusion(string job, string steps, string conclusion)
    {
        var text = Laid(Usual(job));
        Assert.Equal(steps, Steps(text));
        Assert.Equal(conclusion, text.Concluding());
        Assert.Equal("yes", At(text, "report.round-all"));
    }

    [Fact]
    public void Any_answers_give_a_case_that_only_awaits_input_and_refers_only_to_earlier_steps()
    {
        Approach[][] choices =
        [
            [Approach.Cost],
            [Approach.Comparison],
            [Approach.Income],
            Enum.GetValues<Approach>(),
        ];
        var all =
            from purpose in new[]
            {
                PurposeKind.Sale,
                PurposeKind.Collateral,
                PurposeKind.ForcedSale,
                PurposeKind.Damages,
            }
            from approaches in choices
            from isOther in (bool[])[false, true]
            select Usual("comparables") with
            {
                Purpose = purpose,
                Approaches = approaches,
                HasListings = isOther,
                HasPastPrice = isOther,
                DeductsWear = isOther,
                AsksDiminishedValue = !isOther,
            };
        foreach (var text in all.Append(Usual("stolen")).Select(Laid))
        {
            var outcome = Outcome.Of(new(text.Root), null).Asking(text);
            Assert.True(outcome.AwaitsInput, $"{outcome.Refusal?.Message}\n{text.Yaml}");
            var steps = text.StepNames();
            Assert.All(StepReference.In(text), reference => Assert.Contains(reference.Step, steps));
            foreach (var (index, step) in steps.Index())
                Assert.DoesNotContain(steps[index..], later => text.Uses(step, later));
        }
    }

    [Fact]
    public void A_forced_sale_concludes_with_the_liquidation_value_and_states_the_market_value()
    {
        var text = Laid(Usual("equipment") with { Purpose = PurposeKind.ForcedSale });
        Assert.Equal("liquidation", text.Concluding());
        Assert.Equal("=reconciliation", At(text, "steps.liquidation.market-value"));
        Assert.Equal("=reconciliation", At(text, "report.also-state.1"));
    }

    [Fact]
    public void A_new_approach_goes_before_the_reconciliation_and_into_it()
    {
        var text = Typed(Laid(Usual("equipment")), "steps.reconciliation.omitted.income", "No income");
        text = Add(text, "discounted-income").Text;
        Assert.Equal("wear cost offers discounted-income reconciliation", Steps(text));
        Assert.Equal("=discounted-income", At(text, "steps.reconciliation.results.3.value"));
        Assert.Null(At(text, "steps.reconciliation.omitted.income"));
    }

    [Fact]
    public void A_second_approach_brings_a_reconciliation_that_takes_over_the_market_value()
    {
        var text = Typed(Laid(Usual("pledge")), "assignment.omitted.income", "No income");
        text = Add(Typed(text, "assignment.omitted.cost", "Not made"), "depreciated-cost").Text;
        Assert.Equal("offers depreciated-cost reconciliation liquidation", Steps(text));
        Assert.Equal("reconciliation", text.Concluding());
        Assert.Equal("=reconciliation", At(text, "steps.liquidation.market-value"));
        Assert.Equal("=offers", At(text, "steps.reconciliation.results.1.value"));
        Assert.Equal("No income", At(text, "steps.reconciliation.omitted.income"));
        Assert.Null(At(text, "steps.reconciliation.omitted.cost"));
    }

    [Fact]
    public void A_step_that_gives_an_input_goes_before_its_taker_and_never_replaces_what_is_there()
    {
        var text = Add(Laid(Usual("equipment")), "underuse-obsolescence").Text;
        Assert.Equal("=underuse-obsolescence", At(text, "steps.cost.external"));
        var change = Add(text, "condition-scale");
        Assert.Equal("wear underuse-obsolescence condition-scale cost offers reconciliation", Steps(change.Text));
        Assert.Equal("=wear", At(change.Text, "steps.cost.physical"));
        Assert.Contains("Its result is not used yet", Told(change));
    }

    [Fact]
    public void No_method_that_is_added_and_removed_again_leaves_a_reference_behind()
    {
        var pledge = Laid(Usual("equipment") with { Purpose = PurposeKind.Collateral });
        foreach (var method in Catalogue.All)
        {
            var added = StepAddition.Add(pledge, method);
            Assert.Equal("reconciliation", added.Text.Concluding());
            _ = Awaited.In(added.Text, added.Step).ToList();
            var removed = StepRemoval.Remove(added.Text, added.Step).Text;
            Assert.True(Nodes.SaysTheSame(pledge.Root, removed.Root), $"{method.Id}\n{removed.Yaml}");
        }
    }

    [Fact]
    public void Removing_an_approach_takes_it_out_of_the_reconciliation_and_says_what_is_left_idle()
    {
        var change = StepRemoval.Remove(Laid(Usual("equipment")), "cost");
        Assert.Equal("=offers", At(change.Text, "steps.reconciliation.results.1.value"));
        Assert.Null(At(change.Text, "steps.reconciliation.results.2.value"));
        Assert.Contains("taken out of the reconciliation", Told(change));
        Assert.Contains("Nothing uses “Physical wear” any more", Told(change));
    }

    [Fact]
    public void Removing_a_step_clears_inputs_and_answers_but_keeps_a_formula_to_be_corrected()
    {
        var text = Typed(Laid(Usual("damage")), "steps.damage.salvage", "=repair.without-wear-repair * 2");
        var change = StepRemoval.Remove(text, "repair");
        Assert.Null(At(change.Text, "steps.damage.repair-cost"));
        Assert.Null(change.Text.Root.Find(["assignment", "questions", "2", "results"]));
        Assert.Equal("=repair.without-wear-repair * 2", At(change.Text, "steps.damage.salvage"));
        Assert.Single(change.Notes, note => $"{note}".Contains("question 2"));
        Assert.Contains("correct the formula", Told(change));
    }

    [Fact]
    public void A_pledge_whose_market_value_is_replaced_still_concludes_with_it()
    {
        var text = Add(StepRemoval.Remove(Laid(Usual("pledge")), "offers").Text, "market-model").Text;
        Assert.Equal("market-model liquidation", Steps(text));
        Assert.Equal("market-model", text.Concluding());
        Assert.Equal("=market-model", At(text, "steps.liquidation.market-value"));
    }

    [Fact]
    public void A_mistake_in_an_unfinished_step_is_not_passed_off_as_a_blank()
    {
        var text = Typed(Laid(Usual("equipment")), "steps.wear.extension", "long");
        Assert.Equal("expected-number", Outcome.Of(new(text.Root), null).Asking(text).Refusal!.Code);
    }

    [Fact]
    public void Steps_before_an_unfinished_one_show_their_values_though_the_report_names_later_ones()
    {
        var text = Laid(Usual("pledge"));
        text = text.With(["steps", "offers", "comparables"], Nodes.Of([Nodes.Of(("price", Nodes.Of("700")))]));
        Assert.Equal(700, Outcome.Of(new(text.Root), null).Step("offers")!.Value.Value);
    }

    [Fact]
    public void No_example_that_runs_is_said_to_await_an_input()
    {
        foreach (var text in Catalogue.All.Select(method => CaseText.Parse(method.Example)))
            Assert.Empty(
                text.StepNames().SelectMany(step => Awaited.In(text, step)).Select(input => input.Spot.Dotted)
            );
    }

    private static JobAnswers Usual(string id) =>
        JobAnswers.Usual.Single(job => job.Id == id) with
        {
            Date = new(2026, 6, 30),
            Currency = "RUB",
        };

    private static CaseText Laid(JobAnswers answers) => new JobLayout(answers, Language.English).Case();

    private static StepChange Add(CaseText text, string method) => StepAddition.Add(text, Catalogue.Get(method));

    private static CaseText Typed(CaseText text, string path, string typed) =>
        text.With(path.Split('.'), Nodes.Of(typed));

    private static string? At(CaseText text, string path) => (text.Root.Find(path.Split('.')) as Scalar)?.Text;

    private static string Steps(CaseText text) => string.Join(' ', text.StepNames());

    private static string Told(StepChange change) => string.Join(' ', change.Notes);
}
