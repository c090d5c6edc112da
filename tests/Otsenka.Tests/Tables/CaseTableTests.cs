using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Tests.Methods;

namespace Otsenka.Tests.Tables;

public class CaseTableTests
{
    [Theory]
    [InlineData("Цена, тыс. руб.\n2,9\n3,0\n3,1\n", "")]
    [InlineData("Цена, USD\n990\n1000\n1010\n", "")]
    [InlineData("Цена\n990 $\n3000 руб.\n1010 $\n", "")]
    [InlineData("Цена;Валюта\n990;$\n3000;руб.\n1010;долл.\n", "")]
    [InlineData("Цена\n990\n1000\n1010\n", ", currency: USD")]
    [InlineData("Цена, €\n740\n750\n760\n", ", rates: { EUR: 4 }")]
    [InlineData("Цена, USD;Цена, BYN\n1;2900\n1;3000\n1;3100\n", "")]
    [InlineData("№;Цена\n1;2,900\n2;3,000\n3;3,100\n", ", decimal-mark: point")]
    [InlineData("Цена;Осмотр;Масса\n2900;04/07/2016;1,234\n3000;04/07/2016;1,234\n3100;04/07/2016;1,234\n", "")]
    [InlineData(
        "Марка;Цена;Сумма\nМАЗ;1;2900\nГАЗ;1;9\nMA3;1;3000\nмаз;1;3100\n",
        ", where: { make: МАЗ }, columns: { price: Сумма }"
    )]
    [InlineData("Цена;Стоимость\n1;2900\n1;3000\n1;3100\n", ", ignore: [Цена]")]
    [InlineData("Показатель;Объект оценки;А1;А2;А3\nГод;2015;2015;2015;2015\nЦена;;2900;3000;3100\n", "")]
    public void Comparables_in_a_file_give_their_mean_in_the_currency_of_the_case(string table, string keys) =>
        Run(table, keys).Gives(3000);

    [Theory]
    [InlineData("№;Цена\n1;2,900\n2;3,000\n3;3,100\n", "ambiguous-decimal-mark")]
    [InlineData("Цена продажи;Цена предложения\n1;2\n1;2\n1;2\n", "rival-columns")]
    [InlineData("Цена, €\n740\n750\n760\n", "missing-rate")]
    [InlineData("Цена\n740\nдоговорная\n760\n", "expected-number")]
    [InlineData("Цена\n740\n0\n760\n", "out-of-range")]
    public void A_doubtful_price_is_refused(string table, string code) => Step.Refuses(code, () => Run(table, ""));

    [Fact]
    public void A_total_that_agrees_is_no_comparable_and_no_news() =>
        Assert.DoesNotContain(Run("№;Цена\n1;2900\n2;3000\n3;3100\nИтого;9000\n", "").Gives(3000).Warnings, warning =>
            warning.Code == "rows-set-aside"
        );

    [Theory]
    [InlineData("10")]
    [InlineData("10%")]
    public void A_number_under_a_header_in_percent_is_a_share(string cell)
    {
        var template = CaseFile.Parse(
            """
            { format: 1, date: 2020-01-01, currency: USD,
              steps: { market: { method: direct-comparison, bargaining: =asset.торг,
                comparables: [{ price: 99 }, { price: 100 }, { price: 101 }] } } }
            """
        );
        template.Run(Sheet.Column("Торг, %", cell), 0).Steps[0].Gives(90);
    }

    [Theory]
    [InlineData("date: 4 июля 2016 г.")]
    [InlineData("date: 2016/07/04")]
    [InlineData("date:\u00A02016-07-04")]
    public void A_case_takes_a_date_as_it_is_pasted(string line) =>
        Assert.Equal(
            new DateOnly(2016, 7, 4),
            CaseFile
                .Parse(
                    $"format: 1\n{line}\ncurrency: USD\nsteps:\n\u00A0 a: "
                        + "{ method: direct-comparison, comparables: [{ price: 9 }, { price: 9 }, { price: 9 }] }"
                )
                .Run()
                .Circumstances.Date
        );

    [Fact]
    public void A_tab_in_an_indent_is_named_with_its_line() =>
        Assert.Equal(
            4,
            Step.Refuses("yaml-tab", () =>
                CaseFile.Parse("# A case\nformat: 1\nassignment:\n\tpurpose: a\n  premise: b\n")
            ).Place!.Line
        );

    private static StepResult Run(string table, string keys)
    {
        using var scratch = new Scratch();
        scratch.Write("offers.csv", table);
        return Step.Checked(
            CaseFile
                .Load(
                    scratch.Write(
                        "case.yaml",
                        $$"""
                        format: 1
                        date: 2020-01-01
                        currency: BYN
                        rates: { USD: 3 }
                        steps:
                          market: { method: direct-comparison, comparables: { file: offers.csv{{keys}} } }
                        """
                    )
                )
                .Run()
        ).Steps[0];
    }
}
