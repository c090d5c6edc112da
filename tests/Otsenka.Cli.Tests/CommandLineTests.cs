namespace Otsenka.Cli.Tests;

public class CommandLineTests
{
    [Fact]
    public void A_user_starts_a_case_and_values_it()
    {
        using var scratch = new Scratch();
        var starter = Tool.Succeeds("new", "straight-line").Output;
        var result = Tool.Json("value", scratch.Write("мой расчёт.yaml", starter));
        Assert.Equal("straight-line", (string?)result["steps"]!.AsObject().Last().Value!["method"]);
        Assert.Equal("only-a-baseline", (string?)result["warnings"]![0]!["code"]);
    }

    [Theory]
    [InlineData("en", "750 USD", "Warning:")]
    [InlineData("ru", "750 долл. США", "Предупреждение:")]
    public void Results_go_to_standard_output_and_warnings_to_standard_error(
        string language,
        string result,
        string warning
    )
    {
        using var scratch = new Scratch();
        var run = Tool.Succeeds(
            "value",
            "--lang",
            language,
            scratch.Write(
                "case.yaml",
                """
                format: 1
                title: "Lathe \e[31m"
                date: 2020-01-01
                currency: USD
                steps:
                  age: { method: straight-line, new-price: 1000, life: 20, age: 5 }
                """
            )
        );
        Assert.Contains(result, run.Output.Replace('\u00A0', ' '));
        Assert.DoesNotContain('\e', run.Output);
        Assert.StartsWith(warning, run.Errors);
    }

    [Theory]
    [InlineData("valeu", "Did you mean “value”?")]
    [InlineData("value", "CASE is missing")]
    [InlineData("value a b", "[extra-argument]")]
    [InlineData("value a --jsno", "Did you mean “--json”?")]
    [InlineData("value a --lang de", "ru|en")]
    [InlineData("value absent.yaml", "absent.yaml")]
    [InlineData("new stright-line --lang ru", "«straight-line»")]
    public void A_mistake_exits_with_1_and_names_the_cure(string arguments, string cure)
    {
        var run = Tool.Run(arguments.Split(' '));
        Assert.Equal((1, ""), (run.Exit, run.Output));
        Assert.Contains(cure, run.Errors);
    }

    [Fact]
    public void Help_is_wholly_in_the_user_s_language() =>
        Assert.DoesNotMatch(
            "Usage|Options|Show|Description",
            Tool.Succeeds("--help", "--lang", "ru").Output + Tool.Succeeds("value", "-h", "--lang=ru").Output
        );

    [Fact]
    public void Methods_are_found_by_words()
    {
        Assert.StartsWith("  direct-capitalization:", Tool.Succeeds("methods", "метод", "Ринга").Output);
        Assert.Equal("diminished-value", (string?)Tool.Json("methods", "УТС")[0]!["id"]);
    }

    [Fact]
    public void Methods_are_listed_under_the_appraiser_s_question_and_explained()
    {
        Assert.Matches(@"(?s)What is it worth at its age\?.*amortization-fund", Tool.Succeeds("methods").Output);
        Assert.Contains("Trifonov", Tool.Succeeds("methods", "amortization-fund").Output);
        Assert.Contains(
            "classes.life",
            Tool.Json("methods", "amortization-fund")["inputs"]!.AsArray().Select(input => (string?)input!["key"])
        );
    }
}
