using CsCheck;
using Otsenka.Cases;
using Otsenka.Cases.Formulas;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Tables;
using Otsenka.Tests.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

public class FormulaTests
{
    private const string Head = "format: 1\ndate: 2020-01-01\ncurrency: RUB\n";

    // The values of the functions of interest are those of the examples in Excel's help.
    [Theory]
    [InlineData("=-2^2", 4)]
    [InlineData("=2^3^2", 64)]
    [InlineData("=2^-1 + 1-2*3", -4.5)]
    [InlineData("=200*(1+5)%", 12)]
    [InlineData("2 350 000/1,25", 1_880_000)]
    [InlineData("=6 × 7 − 2 ÷ 4", 41.5)]
    [InlineData("=1e3 + .5", 1000.5)]
    [InlineData("=(1<2) + (0.1+0.2=0.3) + (1<>1) + (2>=3)", 2)]
    [InlineData("=сумм(1; 2,5; 3) + Average(1, 2) + МЕДИАНА(1; 9; 2)", 10)]
    [InlineData("=MIN(3, 2) + МАКС(1,5; 1)", 3.5)]
    [InlineData("=SQRT(2,25) + ABS(-1) + СТЕПЕНЬ(2; 3) + LN(EXP(2))", 12.5)]
    [InlineData("=ROUND(1.005; 2) + ОКРУГЛ(-1 250; -2)", -1298.99)]
    [InlineData("=ROUND(1,25, 1) + ROUND(7,0) + MAX((1,5), 1) + MAX(1.5,2)", 11.8)]
    [InlineData("=ЕСЛИ(1>2; 1/0; 7) + IF(0; 5)", 7)]
    [InlineData("=ROUND(PMT(8%/12; 10; 10 000); 2)", -1037.03)]
    [InlineData("=ROUND(PMT(8%/12; 10; 10 000; 0; 1); 2)", -1030.16)]
    [InlineData("=ROUND(PV(8%/12; 12*20; 500); 2)", -59_777.15)]
    [InlineData("=ROUND(FV(6%/12; 10; -200; -500; 1); 2)", 2581.40)]
    [InlineData("=ROUND(NPV(10%; -10 000; 3 000; 4 200; 6 800); 2)", 1188.44)]
    [InlineData("=PMT(0; 4; 100; 20)", -30)]
    [InlineData("=ROUND(2.5; 0) + ROUND(0.125; 2)", 3.13)]
    [InlineData("=ROUND(1234; -1.5)", 1230)]
    [InlineData("=(2<2) + 2*(2<=2) + 4*(2>2) + 8*(2>=2)", 10)]
    [InlineData("=IF(-1; 5; 7)", 5)]
    [InlineData("=FV(10%; 2; -100; 0; 2)", 100 * 1.21 + 100 * 1.1)]
    [InlineData("=FV(10%; 2; -100; 0; 1<2)", 100 * 1.21 + 100 * 1.1)]
    [InlineData("=FV(10%; 2; -100; 0; 1>2)", 100 * 1.1 + 100)]
    public void A_formula_gives_a_spreadsheet_s_result(string formula, double value) =>
        Assert.Equal(value, Run(formula).Value, 1e-9);

    [Theory]
    [InlineData("=MAX(1,5)", "formula-ambiguous-comma", 6)]
    [InlineData("=ROUND(1,2,3)", "formula-ambiguous-comma", 8)]
    [InlineData("=1,234,567", "formula-unexpected", 7)]
    [InlineData("=2*(3+4", "formula-unclosed", 4)]
    [InlineData("=2*/3", "formula-operand-missing", 4)]
    [InlineData("=2 3", "formula-unexpected", 4)]
    [InlineData("=1+СУМ(1; 2)", "formula-unknown-function", 4)]
    [InlineData("=POWER(2)", "formula-arguments", 2)]
    [InlineData("=2*цена", "formula-unknown-name", 4)]
    [InlineData("=2*цена нового", "formula-name-with-spaces", 9)]
    [InlineData("=100/(5-5)", "formula-no-result", 5)]
    [InlineData("=1+0^0", "formula-no-result", 5)]
    [InlineData("=IF(0; 1; 5/0)", "formula-no-result", 12)]
    [InlineData("=IF(1; 1; 2)+5/0", "formula-no-result", 15)]
    public void A_mistake_is_refused_with_its_position(string formula, string code, int position) =>
        Assert.Contains($"position {position} ", $"{Step.Refuses(code, () => Run(formula)).Message}");

    [Fact]
    public void Length_and_depth_have_limits()
    {
        Step.Refuses("formula-too-long", () => Run("=1" + string.Concat(Enumerable.Repeat("+1", 1000))));
        Step.Refuses("formula-too-deep", () => Run("=" + new string('(', 900) + "1" + new string(')', 900)));
        Step.Refuses("formula-too-deep", () =>
            Run("=" + string.Concat(Enumerable.Repeat("PV(", 20)) + "1" + string.Concat(Enumerable.Repeat(";1;1)", 20)))
        );
    }

    [Fact]
    public void Any_text_gives_a_value_or_a_message()
    {
        string[] pieces =
        [
            .. "1 0 2,5 1e308 000 . , ; ( ) ( ) [ ] + - * / ^ % < = > a a-b a. subject. asset. comparable. date USD IF( PV( ROUND( SUM( NPV( е \" \u0301 ² ٣ \uD83D".Split(
                ' '
            ),
            " ",
            "\n",
        ];
        Seeded.Check(Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[0, 12], 20_000, parts =>
        {
            try
            {
                Step.Reads(Formula.Of(Run("=" + string.Concat(parts), "inputs: { a: 2, a-b: 0 }")).Numbers);
            }
            catch (RefusalException refusal)
            {
                Step.Reads(refusal.Notice.ToText());
            }
        });
    }

    [Fact]
    public void The_longest_name_that_exists_wins() =>
        Steps(
                """
                  price: { method: stated-value, amount: 100 000 }
                  new: { method: stated-value, amount: 1 }
                  price-new: { method: stated-value, amount: 5 000 000 }
                  wear: { method: effective-age, age: 6, life: 15 }
                  v: { method: formula, gives: amount, expression: =(price-new-4*price) * (1-wear) + wear.effective-age-new }
                """
            )
            .Gives(2_760_005);

    [Fact]
    public void A_later_step_s_name_is_no_difference() => Step.Refuses("refers-forward", () => Steps(
                """
                  a: { method: stated-value, amount: 3 }
                  b: { method: stated-value, amount: 1 }
                  v: { method: stated-value, amount: =2*a-b }
                  a-b: { method: stated-value, amount: 1 }
                """
            ));

    [Fact]
    public void Any_number_of_a_case_may_be_a_formula() =>
        Step.Run(
                "depreciated-cost",
                "new-price: =2 350 000/1,25, physical: { value: =subject.hours/20 000, range: [=1/4, =1/2] }, functional: 0",
                "hours: =7 000+200"
            )
            .Gives(1_203_200)
            .Warns();

    [Fact]
    public void A_formula_claims_no_kind_of_value_unless_its_step_does() =>
        Assert.Null(
            Steps(
                """
                  value: { method: depreciated-cost, new-price: 1000, physical: 40% }
                  fee: { method: formula, gives: amount, expression: =value * 2% }
                """
            ).Basis.Kind
        );

    [Fact]
    public void Days_are_counted_between_dates() =>
        Step.Run("formula", "gives: number, expression: =date - subject.in-service", "in-service: 2019-12-01")
            .Gives(31);

    [Fact]
    public void The_errors_of_its_inputs_reach_the_result()
    {
        var valuation = Step.RunCase(
            "steps:\n  v: { method: formula, gives: amount, inputs: { a: { value: 100, error: 3 }, b: { value: =a*0+50, error: 2 } }, expression: =a+2*b }"
        );
        Assert.Equal(5, valuation.Accuracy.Error!.Value.Half, 1e-9);
    }

    [Fact]
    public void An_input_that_the_formula_leaves_out_is_named() =>
        Step.Run("formula", "gives: number, inputs: { a: 1, b: 2 }, expression: =a").Warns("not-used");

    [Fact]
    public void A_result_that_does_not_suit_what_it_gives_is_told()
    {
        Step.Refuses("amount-as-share", "formula", "gives: share, expression: =5 USD");
        Step.Run("formula", "gives: amount, expression: =PV(10%; 2; 100)").Warns("payment-negative");
        Step.Run("formula", "gives: amount, expression: =100 * (1 - 1.2^2)").Warns("amount-negative");
        Step.Run("formula", "gives: share, expression: =3/7*100").Warns("share-above-whole");
    }

    [Theory]
    [InlineData("=a * 0,5", 500, null)]
    [InlineData("=a + 10 USD", 1800, null)]
    [InlineData("=a / 1,2", 1000 / 1.2, "formula-removes-vat-again")]
    public void Amounts_keep_their_currency_and_their_VAT(string formula, double value, string? code) =>
        Steps(
                $"  v: {{ method: formula, gives: amount, inputs: {{ a: 1200 руб. с НДС }}, expression: {formula} }}",
                "rates: { date: 2020-01-01, USD: 80 }\nassignment: { vat: 20%, vat-included: no }\n"
            )
            .Gives(value)
            .Warns(code is null ? [] : [code]);

    [Theory]
    [InlineData("=[asset.Балансовая стоимость] / [asset.Кол-во] * 0,5", 150)]
    [InlineData("=asset.Цена*2", 200)]
    [InlineData("=asset.Цена-1", 99)]
    [InlineData("=asset.Кол-во", 2)]
    [InlineData("=asset.Цена * (1-asset.Износ)", 60)]
    [InlineData("=[asset.Ремонт с НДС] / 1,2", 100)]
    [InlineData("=IF(asset.Цена > 0; 1; asset.Пусто)", 1)]
    public void A_template_s_formula_reads_its_row(string formula, double value)
    {
        var template = Template(formula);
        Assert.True(template.IsTemplate);
        template.Run(Register, 0).Steps[0].Gives(value).Warns();
    }

    [Fact]
    public void A_blank_in_a_formula_is_missing() =>
        Step.Refuses("missing-input", () => Template("=asset.Цена - asset.Пусто").Run(Register, 0));

    [Fact]
    public void A_formula_is_parsed_once_for_all_rows()
    {
        var written = new Scalar("=a-b", new(null));
        Parsed Read(params string[] names) => Parsed.Of(written, new(written.Text, written.Place), names.Contains);

        Assert.Same(Read("a", "b"), Read("a", "b"));
        Assert.IsType<Name>(Read("a-b").Expression);
    }

    [Fact]
    public void VAT_added_to_an_amount_that_holds_it_is_warned_of() =>
        Steps(
                "  v: { method: formula, gives: amount, inputs: { a: 1200 руб. с НДС }, expression: =a * 1.2 }",
                "assignment: { vat: 20%, vat-included: yes }\n"
            )
            .Gives(1440)
            .Warns("formula-adds-vat-again");

    private static Table Register { get; } =
        TableBuilder.From(
            "register",
            ["Балансовая стоимость", "Кол-во", "Цена", "Износ, %", "Ремонт с НДС", "Пусто"],
            [
                ["600", "2", "100", "40", "120", ""],
            ]
        );

    private static Case Template(string formula) =>
        CaseFile.Parse(
            $"{Head}assignment: {{ vat: 20%, vat-included: no }}\nsteps:\n  v:\n    method: stated-value\n    amount: {formula}"
        );

    private static StepResult Steps(string steps, string top = "") =>
        Step.RunCase($"{top}steps:\n{steps}", currency: "RUB").Steps[^1];

    // The text goes in as a node, so that YAML has no say in it.
    private static Figure Run(string formula, string more = "caption: Test")
    {
        var root = CaseFile.Parse($"{Head}steps: {{ v: {{ method: formula, gives: number, {more} }} }}").Root;
        var step = (Mapping)((Mapping)root["steps"]!)["v"]!;
        step = step with { Entries = [.. step.Entries, new("expression", new Scalar(formula, step.Place))] };
        return new Case(
            root with
            {
                Entries = [.. root.Entries.SkipLast(1), new("steps", new Mapping([new("v", step)], root.Place))],
            }
        )
            .Run()
            .Conclusion;
    }
}
