namespace Otsenka.Cli.Tests;

public sealed class FitTests : IDisposable
{
    private static readonly string Simulated = Repository.PathOf("examples/simulated-listings.csv");
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_user_can_fit_a_curve_to_every_model()
    {
        var curves = Tool.Json("fit", Simulated, "--by", "model", "--curve", "transition")["curves"]!.AsArray();
        Assert.Equal(1500, curves.Sum(curve => (int)curve!["count"]!));

        // The simulator's City costs 16,000 new, and 7% more with the automatic gearbox that 35% of them have.
        Assert.Equal(16_392, (double)curves.Single(curve => (string)curve!["group"]! == "City")!["new-price"]!, 500.0);
    }

    [Fact]
    public void Old_machines_keep_the_keys_of_a_transition_curve_with_a_warning()
    {
        var file = scratch.Write("old.csv", "age,price\n6,900\n7,500\n8,300\n9,200\n10,150\n");
        var curve = Tool.Json("fit", file, "--curve", "transition", "--loss", "squares")["curves"]![0]!;
        Assert.Equal(100 + 800 * 64, (double)curve["new-price"]!, 0.1);
        Assert.Equal(51_200.0 / 51_300, (double)curve["gamma"]!, 1e-6);
        Assert.False((bool)curve["has-new-price"]!);
        var shown = Tool.Succeeds("fit", file);
        Assert.Contains("curve-old-only", shown.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("Percent good", shown.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("exponential")]
    [InlineData("linear")]
    [InlineData("transition")]
    [InlineData("amortization-fund")]
    [InlineData("spline")]
    public void A_saved_curve_values_a_machine_as_the_fit_did(string kind)
    {
        var curves = Tool.Json(
            "fit",
            Simulated,
            "--by",
            "model",
            "--curve",
            kind,
            "--save",
            scratch.PathOf("curves.yaml")
        )["curves"]!.AsArray();
        Assert.All(["City", "Classic"], model =>
        {
            var row = curves.Single(curve => (string)curve!["group"]! == model)!["table"]!
                .AsArray()
                .Single(each => (int)each!["age"]! == 11)!;
            var valued = Tool.Json("value", Case(model));
            Assert.All(["value", "low", "high"], key => Assert.Equal((double)row[key]!, (double)valued[key]!, 1e-6));
        });
    }

    // This text is what users have on their disks. It must load for ever.
    [Fact]
    public void A_file_of_format_1_still_loads()
    {
        scratch.Write(
            "curves.yaml",
            """
            format: 1
            curves:
              - group: "Mockwell Classic"
                curve: spline
                currency: USD
                date: 2026-06-30
                count: 110
                youngest: 8
                oldest: 14
                start-price: 9000
                knots: 8 14
                shares: 1 0.5
                slopes: 0 0
                band: 0.8 1.2 0.8 1.2
            """
        );
        var valued = Tool.Json("value", Case("Classic"));
        Assert.Equal(6750, (double)valued["value"]!, 1e-6);
        Assert.Equal(5400, (double)valued["low"]!, 1e-6);
    }

    [Theory]
    [InlineData("format: 2\ncurves: []", "curves-newer-format")]
    [InlineData("format: 1\nsteps: {}", "not-curves")]
    public void Another_file_is_not_taken_for_curves(string text, string code)
    {
        scratch.Write("curves.yaml", text);
        Assert.Contains(code, Tool.Run("value", Case("City")).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("case.yaml", "curves-over-other")]
    [InlineData("listings.csv", "curves-extension")]
    public void Saving_curves_never_replaces_other_work(string name, string code)
    {
        var run = Tool.Run("fit", Simulated, "--save", scratch.Write(name, "title: mine"));
        Assert.Equal((1, "title: mine"), (run.Exit, File.ReadAllText(scratch.PathOf(name))));
        Assert.Contains(code, run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("en", "Percent good by age")]
    [InlineData("ru", "Коэффициент годности по возрастам")]
    public void The_report_plots_each_group_and_overlays_them(string language, string table)
    {
        Tool.Succeeds(
            "fit",
            Simulated,
            "--by",
            "class",
            "--pool",
            "model",
            "--lang",
            language,
            "--report",
            scratch.PathOf("curves.html")
        );
        var page = File.ReadAllText(scratch.PathOf("curves.html"));
        Assert.Equal(3 + 2, page.Split("<svg").Length - 1);
        Assert.Equal(3, page.Split(table).Length - 1);
    }

    private string Case(string model) =>
        scratch.Write(
            "case.yaml",
            $$"""
            format: 1
            date: 2026-06-30
            currency: USD
            subject: { make: Mockwell, model: {{model}}, age: 11 }
            steps:
              market: { method: saved-curve, curves: { file: curves.yaml } }
            """
        );
}
