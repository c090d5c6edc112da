using Otsenka.Markets;
using Otsenka.Tests.Methods;
using Otsenka.Tests.Tables;

namespace Otsenka.Tests.Markets;

public class ListingsTests
{
    private static readonly DateOnly Today = new(2020, 6, 30);

    [Theory]
    [InlineData("price\nEUR 100\n200 CHF\n€300\n")]
    [InlineData("Цена;Валюта\n100;евро\n200;CHF\n300;eur\n")]
    public void Several_currencies_need_rates(string text)
    {
        var message = Step.Refuses("currencies-without-rates", () => Listings.From(Sheet.Read(text), Today))
            .Message.ToString();
        Assert.All(["EUR (2)", "CHF (1)", "--rate CHF="], part => Assert.Contains(part, message));

        var listings = Listings.From(
            Sheet.Read(text, new() { Rates = new Dictionary<string, double> { ["chf"] = 1.05 } }),
            Today
        );
        Assert.Equal([100, 210, 300], listings.Prices.ToArray());
        Assert.Equal(("EUR", "prices-converted"), (listings.Currency, listings.Warnings.Single().Code));
        Assert.Equal(
            [100, 300],
            Listings.From(Sheet.Read(text, new() { Where = Sheet.Pairs("currency=€") }), Today).Prices.ToArray()
        );
    }

    [Fact]
    public void Prices_in_one_currency_do_not_pass_for_another()
    {
        Step.Refuses("currencies-without-rates", () => Listings.From(Sheet.Column("Цена, $", "100"), Today, "BYN"));
        Assert.Equal("BYN", Listings.From(Sheet.Column("Цена, руб.", "100"), Today, "BYN").Currency);
    }

    [Fact]
    public void A_price_with_no_currency_among_foreign_ones_is_left_out()
    {
        var table = Sheet.Column(
            "Цена",
            "100 $|200",
            new()
            {
                Currency = "BYN",
                Rates = new Dictionary<string, double> { ["USD"] = 3 },
            }
        );
        var listings = Listings.From(table, Today);
        Assert.Equal([300], listings.Prices.ToArray());
        Assert.Equal(3, listings.Warnings.Single(warning => warning.Code == "currency-unknown").Place!.Line);
    }

    [Fact]
    public void What_is_left_out_is_counted_and_duplicates_stay()
    {
        var listings = Listings.From(
            Sheet.Read(
                """
                №;Марка;Год;Цена;exclude
                1;МАЗ;2015;100;
                2;МАЗ;2015;0;
                3;МАЗ;2016;900;после аварии
                4;MA3;2015;100,0;
                5;МАЗ;2030;100;
                """
            ),
            Today
        );
        Assert.Equal([2, 5, 6], listings.Table.Lines());
        Assert.Equal([false, true, false], listings.Duplicates.ToArray());
        Assert.Equal(
            [("rows-excluded", 4), ("rows-without-price", 3), ("duplicate-rows", 5), ("made-after-listing", 6)],
            listings.Warnings.TakeLast(4).Select(warning => (warning.Code, warning.Place!.Line ?? 0))
        );
    }

    [Fact]
    public void A_table_without_prices_is_refused()
    {
        Step.Refuses("no-price-column", () => Listings.From(Sheet.Column("Год", "2015"), Today));
        Step.Refuses("no-priced-rows", () => Listings.From(Sheet.Column("Цена", "0|н/д"), Today));
    }

    [Fact]
    public void Age_is_as_stated_or_counts_from_the_year_or_from_entry_into_service() =>
        Assert.Equal(
            [4.5, 1, 184 / 365.0, 2, 0, double.NaN],
            Age.OfRows(
                Sheet.Read(
                    """
                    Марка;Возраст;Год выпуска;Дата ввода;Дата
                    МАЗ;4,5;2010;;
                    МАЗ;;2019;;
                    МАЗ;;2018;;01.01.2019
                    МАЗ;;1000;01.07.2018;
                    МАЗ;;2021;;
                    МАЗ;;;;
                    """
                ),
                Today
            )
        );
}
