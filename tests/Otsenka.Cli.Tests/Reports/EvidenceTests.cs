using System.Globalization;
using Otsenka.Files.Cases;
using Otsenka.Reports;

namespace Otsenka.Cli.Tests.Reports;

public sealed class EvidenceTests : IDisposable
{
    private const string Head =
        "format: 1\ndate: 2026-06-30\ncurrency: RUB\nsubject: { model: A1, year: 2019 }\nsteps:\n  v:\n";

    private const string Three = """
        comparables:
              - { price: 1000, link: "https://example.org/1", date: 2026-06-01, screenshot: one.png }
              - { price: 1100, source: A dealer, date: 2026-06-11 }
              - { price: 1050 }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("adjustment-grid")]
    [InlineData("direct-comparison")]
    [InlineData("ship-comparison")]
    public void A_typed_comparable_has_its_link_date_and_screenshot(string method)
    {
        scratch.Write("one.png", Png(800, 600));
        var page = Page(Case(method, Three));
        Assert.Contains("screenshot 1 in the appendix", page);
        Assert.Matches(@"Screenshot 1\. Comparable 1, https://example.org/1, [^;]*2026", page);
        Assert.Contains("data:image/png", page);
        Assert.Contains("uses 3 offers", page);
    }

    [Fact]
    public void A_single_analog_has_its_evidence_too()
    {
        var inputs =
            "price: { value: 1000, source: A dealer, date: 2026-06-01 }\n    vat: 0\n    link: https://example.org/9";
        Assert.Matches("A dealer.{0,60}https://example.org/9", Page(Case("analog-comparison", inputs)));
    }

    [Theory]
    [InlineData("market-model", "listings")]
    [InlineData("market-comparison", "listings")]
    [InlineData("exponential-trend", "comparables")]
    public void A_row_of_a_file_is_cited_by_its_link_and_not_by_its_photograph(string method, string input)
    {
        scratch.Write("shot.png", Png(800, 600));
        var page = Page(Case(method, $"{input}: {{ file: {Listings()} }}"));
        Assert.Contains("https://example.org/offer/", page);
        Assert.Contains("data:image/png", page);
        Assert.DoesNotContain("https://example.org/photo/", page);
        Assert.DoesNotContain("Row in the file", page);
    }

    [Theory]
    [InlineData("market-model")]
    [InlineData("market-comparison")]
    public void The_market_is_described_from_the_listings(string method)
    {
        var page = Page(Case(method, $"listings: {{ file: {Listings()} }}"));
        Assert.Contains("studied on 45 listings", page);
        Assert.Contains("Тула — 30; Москва — 15", page);

        // The nine prices of 2019 are 130 000 ± 4 000.
        Assert.Matches(@"2019 \(as the subject\)\D+9\D+126\D000\D+130\D000\D+134\D000", page);
        Assert.Equal(method == "market-model", page.Contains("error was measured on 45 listings"));
    }

    [Fact]
    public void The_error_of_a_model_is_a_share_of_the_price()
    {
        // Estimates of 105, 85 and 150 for prices of 100.
        var error = Markets.Model.ModelError.Of([-MathF.Log(1.05f), -MathF.Log(0.85f), -MathF.Log(1.5f)]);
        Assert.Equal(0.15, error.Median, 1e-6);
        Assert.Equal(1 / 3.0, error.WithinTenth);
        Assert.Equal(2 / 3.0, error.WithinFifth);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("no picture")]
    public void A_screenshot_that_cannot_be_read_is_told_and_stops_nothing(string? content)
    {
        if (content is not null)
            scratch.Write("one.png", content);
        var report = scratch.PathOf("r.docx");
        var run = Tool.Succeeds("value", Case("adjustment-grid", Three), "--report", report);
        Assert.Contains("screenshot-unread", run.Errors);
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void A_tall_screenshot_fits_the_page()
    {
        scratch.Write("one.png", Png(1000, 9000));
        var report = scratch.PathOf("r.docx");
        Tool.Succeeds("value", Case("adjustment-grid", Three), "--report", report);
        var extent = Office.Elements(report, "word/document", "extent").Last();
        Assert.InRange(double.Parse(extent.Of("cy")!, CultureInfo.InvariantCulture) / 36_000, 150, 230);
        Assert.Empty(Office.Errors(report));
        Tool.Succeeds("verify", report);
    }

    [Fact]
    public void A_screenshot_from_outside_the_folder_is_told()
    {
        using var other = new Scratch();
        var picture = other.Write("one.png", Png(800, 600)).Replace('\\', '/');
        var path = Case("adjustment-grid", Three.Replace("one.png", $"'{picture}'"));
        Assert.Contains("file-outside-case", Tool.Succeeds("value", path, "--report", scratch.PathOf("r.html")).Errors);
    }

    [Fact]
    public void The_checklist_names_the_comparables_that_lack_evidence()
    {
        var missing = Checklist.Of(CaseFile.Load(Case("adjustment-grid", Three)).Run()).Missing;
        string[] told = [.. missing.Select(item => $"{item.ToText()}")];
        Assert.Contains("A link or a source for each comparable: Comparable 3", told);
        Assert.Contains("The date of each comparable: Comparable 3", told);
        Assert.Contains("A screenshot of each comparable: Comparable 2; Comparable 3", told);
    }

    [Theory]
    [InlineData("10%", "80%", true)]
    [InlineData("35%", "30%", false)]
    public void A_value_far_from_the_median_of_the_comparables_is_warned_of(string each, string last, bool warns)
    {
        // The median is 1 050; the value is 1 405 or 1 167.5.
        var rows =
            $"{{ price: 1000, weight: {each} }}, {{ price: 1050, weight: {each} }}, {{ price: 1500, weight: {last} }}";
        var valuation = CaseFile.Load(Case("adjustment-grid", $"comparables: [{rows}]")).Run();
        Assert.Equal(warns, valuation.Steps[0].Warnings.Any(warning => warning.Code == "comparables-disagree"));
    }

    private string Case(string method, string inputs) =>
        scratch.Write("case.yaml", $"{Head}    method: {method}\n    {inputs}\n");

    private string Page(string path)
    {
        var report = scratch.PathOf("r.html");
        Tool.Succeeds("value", path, "--report", report);
        return File.ReadAllText(report);
    }

    private string Listings()
    {
        var rows = Enumerable
            .Range(0, 45)
            .Select(i =>
                $"A1;{2017 + i / 9};{106_000 + i / 9 * 10_000 + i % 9 * 1000};15.06.2026;{(i % 3 == 0 ? "Москва" : "Тула")};"
                + $"https://example.org/photo/{i}.jpg;https://example.org/offer/{i};shot.png"
            );
        scratch.Write("listings.csv", string.Join('\n', rows.Prepend("Модель;Год;Цена;Дата;Город;Фото;URL;Скриншот")));
        return "listings.csv";
    }

    // A report reads only the signature and the size.
    private static byte[] Png(int width, int height)
    {
        var bytes = new byte[40];
        new byte[] { 0x89, 0x50, 0x4E, 0x47 }.CopyTo(bytes, 0);
        System.Buffers.Binary.BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(16), width);
        System.Buffers.Binary.BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(20), height);
        return bytes;
    }
}
