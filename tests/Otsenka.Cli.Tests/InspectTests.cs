namespace Otsenka.Cli.Tests;

public sealed class InspectTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_user_sees_the_roles_the_counts_and_each_problem_with_its_place()
    {
        var path = scratch.Write(
            "offers.csv",
            "Аналоги\nМарка;Цена, тыс. руб.\nМАЗ;10\nУрал;договорная\nЗИЛ;30\nИтого;40\n"
        );
        var json = Tool.Json("inspect", path);
        Assert.Equal((3, 2, 20_000), ((int)json["rows"]!, (int)json["prices"]!, (double)json["median-price"]!));
        Assert.Equal("Цена, тыс. руб.", (string?)json["columns"]!["price"]);
        Assert.Contains(json["problems"]!.AsArray(), problem =>
            (int?)problem!["row"] == 4 && (string?)problem["column"] == "Цена, тыс. руб."
        );

        var russian = Tool.Succeeds("inspect", path, "--lang", "ru").Output;
        Assert.All(["итоги: 1", "20\u00A0000 руб.", "договорная"], part => Assert.Contains(part, russian));
    }

    [Fact]
    public void An_ambiguity_is_reported_and_options_settle_it()
    {
        var path = scratch.Write(
            "offers.csv",
            "make;a;b;date\nMAN;1,200;USD;04/07/2016\nDAF;9,000;EUR;05/07/2016\nMAN;1,000;EUR;06/07/2016\n"
        );
        var doubtful = Tool.Json("inspect", path, "--column", "price=a");
        Assert.Null(doubtful["median-price"]);
        Assert.Equal(
            ["ambiguous-decimal-mark", "ambiguous-date-order"],
            doubtful["problems"]!.AsArray().Select(problem => (string?)problem!["code"])
        );

        var settled = Tool.Json(
            "inspect",
            path,
            "--column",
            "price=a",
            "--column",
            "currency=b",
            "--decimal-mark",
            "point",
            "--date-order",
            "day-first",
            "--where",
            "make=man",
            "--currency",
            "USD",
            "--rate",
            "EUR=1,1"
        );
        Assert.Equal((1150, 1), ((double)settled["median-price"]!, (int)settled["filtered-rows"]!));
    }

    [Theory]
    [InlineData("--where", "make", "expected-pair")]
    [InlineData("--rate", "USD=0", "expected-rate")]
    [InlineData("--rate", "USD=3,270", "ambiguous-number")]
    [InlineData("--as-of", "yesterday", "expected-date")]
    [InlineData("--ignore", "weight", "no-such-column")]
    public void A_wrong_option_is_refused(string option, string value, string code)
    {
        var run = Tool.Run("inspect", scratch.Write("offers.csv", "make,price\nMAN,1\n"), option, value);
        Assert.Equal(1, run.Exit);
        Assert.Contains(code, run.Errors);
    }
}
