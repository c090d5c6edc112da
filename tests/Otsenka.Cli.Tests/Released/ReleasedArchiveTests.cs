using System.Text.Json.Nodes;
using Otsenka.Files.Tables;

namespace Otsenka.Cli.Tests.Released;

/// <summary>An archive of format 1, made from the invented files beside it, opens whole in every later release.</summary>
public sealed class ReleasedArchiveTests : IDisposable
{
    private readonly Scratch scratch = new();

    public ReleasedArchiveTests() => scratch.Write("archive.db", File.ReadAllBytes(Frozen("archive.db")));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Its_offers_come_out_as_they_went_in()
    {
        Assert.Equal(
            [
                "2026-02-16|2026-03-01|ГАЗ|3309|2015|900000|RUB|||true|march.csv||90000|88",
                "2026-02-15|2026-03-01|МАЗ|6501|2018|3300000|RUB|true|0.1|false|Дилер||148350|243",
                "2026-02-10|2026-03-01|КАМАЗ|65115|2019|3400000|RUB|false||false|trucks.example|https://trucks.example/ad/1|190500|215",
            ],
            Run("offers", "--as-of", "2026-04-01")["offers"]!.AsArray().Select(Line)
        );
        Assert.Equal(
            ["2026-02-10 3400000", "2026-05-01 3000000"],
            Run("history", "trucks.example/ad/1")["history"]!
                .AsArray()
                .Select(seen => $"{seen!["date"]} {seen["price"]}")
        );

        static string Line(JsonNode? offer)
        {
            var keys = "date seen make model year price currency with-vat vat-rate withdrawn source link".Split(' ');
            var details = offer!["details"]!;
            return $"{string.Join('|', keys.Select(key => $"{offer[key]}"))}|{details["mileage"]}|{details["power, kW"]}";
        }
    }

    [Fact]
    public void Its_screenshot_comes_out_with_the_offer()
    {
        Run("offers", "kamaz", "--as-of", "2026-04-01", "--out", scratch.PathOf("offers.csv"));
        var picture = TableFile.Read(scratch.PathOf("offers.csv")).Find("screenshot")!.Text(0);
        Assert.Equal(File.ReadAllBytes(Frozen("advert.png")), File.ReadAllBytes(scratch.PathOf(picture)));
    }

    // 10 dollars at 80.125 and 1000 tenge at 16 for a hundred, by the links of February and March.
    [Theory]
    [InlineData("Российская", "10 USD", 801.25 * 1.02 * 1.03)]
    [InlineData("Омская", "1000 KZT", 160 * 1.05 * 1.06)]
    public void Its_indices_and_rates_serve_a_case(string region, string price, double value)
    {
        Run("indices", "--region", region, "--out", scratch.PathOf("indices.csv"));
        Run("rates", "--as-of", "2026-03-14", "--bank", "russia", "--out", scratch.PathOf("rates.csv"));
        var path = scratch.Write(
            "case.yaml",
            $$"""
            format: 1
            date: 2026-03-14
            currency: RUB
            rates: { file: rates.csv }
            steps:
              v: { method: price-index, price: {{price}}, price-date: 2026-01-31, table: { file: indices.csv }, code: 28.4 }
            """
        );
        Assert.Equal(value, (double)Tool.Json("value", path)["value"]!, 1e-9);
    }

    [Fact]
    public void Its_classifier_is_searched_and_comes_out_whole()
    {
        Assert.Equal("330.28.41.3", (string?)Run("classes", "токарный")["classes"]![0]!["code"]);
        Run("classes", "--out", scratch.PathOf("okof.xml"));
        Assert.Equal(File.ReadAllBytes(Frozen("okof.xml")), File.ReadAllBytes(scratch.PathOf("okof.xml")));
    }

    [Theory]
    [InlineData("march.csv", "2026-03-01", 3)]
    [InlineData("may.csv", "2026-05-01", 1)]
    [InlineData("indices.csv", "2026-05-01", 6)]
    [InlineData("rates.xml", "2026-05-01", 2)]
    [InlineData("okof.xml", "2026-05-01", 2)]
    public void All_that_it_was_made_from_is_known_to_it(string file, string day, int records)
    {
        var added = Run("add", Frozen(file), "--as-of", day, "--currency", "RUB");
        Assert.Equal([0, 0, records], new[] { (int)added["new"]!, (int)added["changed"]!, (int)added["known"]! });
        Assert.Equal(2, Run("history", "trucks.example/ad/1")["history"]!.AsArray().Count);
    }

    private static string Frozen(string file) =>
        Repository.PathOf($"tests/Otsenka.Cli.Tests/Released/archive-1/{file}");

    private JsonNode Run(params string[] arguments) =>
        Tool.Json(["archive", .. arguments, "--archive", scratch.PathOf("archive.db")]);
}
