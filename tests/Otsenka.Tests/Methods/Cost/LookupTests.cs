namespace Otsenka.Tests.Methods.Cost;

public class LookupTests
{
    private const string Id = "lookup";
    private const string Lives =
        "table: [{ code: 28, life: 10 }, { code: 28.4, life: 15 }, { code: 28.41.2, life: 20 }, { code: pre, life: 1 }]";
    private const string Dated = """
        table: [{ code: 28, date: 2010-01-01, rate: 1 }, { code: 28.4, date: 2019-06-01, rate: 3 },
            { code: 28.4, date: 2015-01-01, rate: 2 }]
        """;

    [Theory]
    [InlineData("28.41.2", 20)]
    [InlineData("28.41.21.110", 20)]
    [InlineData("28.41.3", 15)]
    [InlineData("'28,4'", 15)]
    [InlineData("28.99", 10)]
    [InlineData("PRE", 1)]
    public void A_code_falls_back_on_its_longest_beginning(string code, double life) =>
        Step.Run(Id, $"code: {code}, {Lives}").Gives(life).Warns();

    [Theory]
    [InlineData("code: 29")]
    [InlineData("code: press")]
    [InlineData("code: 28.99, exact: true")]
    public void Refuses_a_code_outside_every_class(string code) =>
        Step.Refuses("table-lacks-code", Id, $"{code}, {Lives}");

    [Fact]
    public void A_star_serves_all_other_codes() =>
        Step.Run(Id, "code: 77, table: [{ code: 28, life: 10 }, { code: '*', life: 7 }]").Gives(7);

    [Theory]
    [InlineData("", 3)]
    [InlineData("date: 2019-06-01,", 3)]
    [InlineData("date: 2019-05-31,", 2)]
    [InlineData("date: 2012-01-01,", 1)]
    public void Takes_the_value_in_force_on_the_date(string date, double rate) =>
        Step.Run(Id, $"code: 28.41, {date} {Dated}").Gives(rate);

    [Fact]
    public void Years_may_run_across_the_header() =>
        Step.Run(Id, "code: 28, date: 2019-12-31, table: [{ Шифр: 28, 2018: 1, 2019 г.: 2, 2020: 3 }]").Gives(2);

    [Fact]
    public void A_bad_cell_stops_only_its_own_class()
    {
        const string Table =
            "table: [{ code: 28, life: 10 }, { code: 29, life: ten }, { code: 2, life: 5 }, { code: 3, life: 7 }]";
        Step.Run(Id, $"code: 28, {Table}").Gives(10);
        Assert.Equal(3, Step.Refuses("expected-number", Id, $"code: 29, {Table}").Place?.Line);
    }

    [Theory]
    [InlineData("table-starts-later", $"code: 28.4, date: 2009-01-01, {Dated}")]
    [InlineData("table-needs-code", Lives)]
    [InlineData("table-lacks-column", $"code: 28, column: lives, {Lives}")]
    [InlineData("table-has-no-codes", "code: 28, table: [{ year: 2019, rate: 1 }]")]
    [InlineData("table-column-unclear", "code: 28, table: [{ code: 28, least: 5, most: 7 }]")]
    [InlineData("table-disagrees", "code: 28, table: [{ code: 28, life: 5 }, { code: 28, life: 7 }]")]
    [InlineData("expected-date", "table: [{ period: spring, rate: 5 }]")]
    public void Refuses_what_it_cannot_find(string code, string inputs) => Step.Refuses(code, Id, inputs);
}
