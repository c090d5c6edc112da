using Otsenka.Files.Tables;

namespace Otsenka.Cli.Tests.Released;

/// <summary>What users stored with a release opens in every later one.</summary>
public class ReleasedFileTests
{
    // floor + (new price − floor) · exp(−omega · age), from the saved curve.
    private static readonly double Value =
        14380.114016979483 + (123065.50029413243 - 14380.114016979483) * Math.Exp(-0.16531199122473833 * 5);

    [Theory]
    [InlineData("value", "case.yaml")]
    [InlineData("verify", "report.html")]
    [InlineData("verify", "report.docx")]
    [InlineData("verify", "report.xlsx")]
    public void A_file_of_format_1_gives_its_value(string command, string file) =>
        Assert.Equal(
            Value,
            (double)
                Tool.Json(command, Repository.PathOf($"tests/Otsenka.Cli.Tests/Released/format-1/{file}"))["value"]!,
            1e-6
        );

    [Fact]
    public void A_saved_model_of_format_1_gives_the_values_that_it_gave()
    {
        using var scratch = new Scratch();
        var folder = Repository.PathOf("tests/Otsenka.Cli.Tests/Released/model-1");
        var result = scratch.PathOf("values.csv");

        Tool.Succeeds(
            "revalue",
            $"{folder}/register.csv",
            "--model",
            $"{folder}/market.model",
            "--as-of",
            "2026-06-30",
            "--out",
            result
        );

        Assert.Equal(Amounts($"{folder}/values.csv"), Amounts(result));

        static IEnumerable<string> Amounts(string path)
        {
            var table = TableFile.Read(path);
            return table
                .Columns.Where(column => column.Header is "value" or "low" or "high")
                .SelectMany(column => Enumerable.Range(0, table.Count).Select(column.Text));
        }
    }
}
