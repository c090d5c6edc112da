using Otsenka.Figures;
using Otsenka.Methods.Comparison;
using Otsenka.Tables;

namespace Otsenka.Tests.Methods.Comparison;

public class PreparedMarketTests
{
    private readonly Table listings = TableBuilder.From(
        "listings.csv",
        ["price"],
        [
            ["1"],
        ]
    );

    [Fact]
    public void The_same_terms_in_any_order_are_prepared_once() =>
        Assert.Same(Prepared(rows: ["2", "3"], columns: ["a", "b"]), Prepared(rows: ["3", "2"], columns: ["b", "a"]));

    [Fact]
    public void Each_term_is_part_of_the_key()
    {
        object[] made =
        [
            Prepared(),
            Prepared(day: 2),
            Prepared(currency: "EUR"),
            Prepared(rows: ["2", "3"]),
            Prepared(rows: ["23"]),
            Prepared(columns: []),
            Prepared(columns: ["a", "b"]),
            Prepared(columns: ["a b"]),
            Prepared(table: listings.Select([0])),
        ];
        Assert.Distinct(made);
    }

    [Fact]
    public void Two_steps_on_one_table_do_not_put_each_other_out()
    {
        var first = Prepared();
        Prepared(columns: ["a"]);
        Assert.Same(first, Prepared());
    }

    private object Prepared(
        int day = 1,
        string currency = "USD",
        string[]? rows = null,
        string[]? columns = null,
        Table? table = null
    ) =>
        PreparedMarket<object>.Of(
            table ?? listings,
            new(new(2025, 1, day), currency, Characteristics.None, ExchangeRates.None),
            rows ?? [],
            () => new(),
            columns
        );
}
