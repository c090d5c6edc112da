using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Reports;

/// <summary>What an opposing expert must be able to repeat from the signed text.</summary>
public sealed class CheckableTests : IDisposable
{
    private const string Four =
        "comparables: [{ price: 3251000 }, { price: 3302000 }, { price: 3353000 }, { price: 3404000 }]";
    private const string Statistics = "report: { statistics: yes }\n";
    private const string FromFile = "listings: { file: listings.csv }";

    private readonly Scratch scratch = new();

    // Simulated: a year adds 8% to the logarithm, 10 000 km take 2% off and an automatic gearbox adds 10%.
    public CheckableTests() => WriteListings(60);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("market-model")]
    [InlineData("market-comparison")]
    public void Later_listings_are_counted_and_the_cure_leaves_them_out(string method)
    {
        var path = Case(method, FromFile);
        Assert.Contains("Of the 60 listings used, 6 are dated after the date of valuation", Page(path));
        var warning = CaseFile.Load(path).Run().Warnings.Single(warning => warning.Code == "listings-after-date");
        Assert.Contains("date: ..2026-06-01", $"{warning.Cure}");

        var page = Page(Case(method, "listings: { file: listings.csv, where: { date: ..2026-06-01 } }"));
        Assert.DoesNotContain("dated after", page);
        Assert.Contains("studied on 54 listings", page);
    }

    [Fact]
    public void A_register_is_told_of_later_listings_too()
    {
        var register = scratch.Write("register.csv", "model,year,mileage\nA1,2020,96000\n");
        string[] command = ["revalue", register, "--market", scratch.PathOf("listings.csv"), "--as-of", "2026-06-01"];
        var all = Tool.Succeeds([.. command, "--out", scratch.PathOf("all.csv")]);
        Assert.Contains("6 are dated after", all.Errors);
        var known = Tool.Succeeds([.. command, "--where", "date=..2026-06-01", "--out", scratch.PathOf("known.csv")]);
        Assert.DoesNotContain("dated after", known.Errors);
    }

    [Theory]
    [InlineData("2019..2020", 24)]
    [InlineData("2021..", 24)]
    public void A_range_of_numbers_includes_its_ends(string range, int count) =>
        Assert.Contains(
            $"studied on {count} listings",
            Page(Case("market-model", $"listings: {{ file: listings.csv, where: {{ year: '{range}' }} }}"))
        );

    [Fact]
    public void The_printed_equation_gives_the_factors_and_the_prices()
    {
        var step = CaseFile.Load(Case("market-comparison", FromFile)).Run().Steps[0];
        var grids = step.Sheet.Exhibits.OfType<Grid>().ToList();
        var terms = grids.Single(grid => $"{grid.Title}" == "The regression behind the factors").Rows;
        double B(string term) =>
            double.Parse(
                $"{terms.Single(row => Regex.IsMatch($"{row.Cells[0].Text}", term)).Cells[1].Text}".Replace('−', '-'),
                CultureInfo.InvariantCulture
            );
        var perStep = B("^Mileage.* / 10,000$");
        Assert.Equal(-0.02, perStep, 0.002);
        Assert.Equal(0.08, B("^Year.* − 2020.000$"), 0.005);
        Assert.Equal(Math.Log(1e6) + 0.1 - 0.2, B("^Constant") + B(": auto$") + 10 * perStep, 0.02);

        var grid = grids.Single(grid => $"{grid.Title}" == "Comparables");
        var headings = grid.Columns.Select(column => $"{column}").ToList();
        var mileage = headings.FindIndex(heading => heading.StartsWith("Mileage", StringComparison.Ordinal));
        var factor = headings.FindIndex(heading => heading.StartsWith("Factor: Mileage", StringComparison.Ordinal));
        foreach (var row in grid.Rows.Skip(1))
            Assert.Equal(
                Math.Exp(perStep * (96_000 - row.Cells[mileage].Number!.Value) / 10_000),
                row.Cells[factor].Number!.Value,
                1e-5
            );
    }

    [Theory]
    [InlineData("market-model")]
    [InlineData("market-comparison")]
    public void The_listings_have_a_dated_source_and_are_appended_while_they_are_few(string method)
    {
        var plain = Page(Case(method, FromFile));
        Assert.Matches("listings.csv, compiled from: example.org ?2026-05-20 to 2026-06-15", plain);
        Assert.DoesNotContain("play no part", plain);
        Assert.DoesNotContain("The listings used", plain);
        var links = Regex.Matches(Page(Case(method, FromFile, Statistics)), @"example.org/offer/\d+");
        Assert.Equal(60, links.DistinctBy(link => link.Value).Count());

        WriteListings(201);
        Assert.Contains("(201) are too many", Page(Case(method, FromFile, Statistics)));
    }

    [Fact]
    public void Each_factor_of_a_formula_is_explained_under_its_own_index()
    {
        var page = Page(Case("market-model", FromFile));
        Assert.Matches(@"k\d,\d — factor: Mileage", page);
        Assert.DoesNotContain(" k — ", page);
    }

    // s = 51 000 × √(5/3) = 65 840.7; t = 3.18245 for three degrees of freedom; s × t / 2 = 104 767.3.
    [Fact]
    public void An_interval_can_be_repeated_from_its_sentence_and_is_rounded_one_way()
    {
        var page = Page(Case("adjustment-grid", Four));
        Assert.Matches(
            @"lie 104,767 RUB either side.*\(65,841 RUB, with the divisor n − 1\).*\(3\.18245\).*n = 4",
            page
        );
        Assert.Equal(["3,222,733"], Regex.Matches(page, @"3,222,\d+").Select(bound => bound.Value).Distinct());
        Assert.Contains("±104,767", page);
        Assert.Contains("is the sample standard deviation", Page(Case("adjustment-grid", Four, Statistics)));
    }

    [Theory]
    [InlineData(0, "V1;V2;…;V8")]
    [InlineData(5, "V1;V2;V3;V4;V6;V7;V8")]
    [InlineData(7, "V1;V2;…;V6;V8")]
    public void An_ellipsis_stands_only_for_an_unbroken_run(int skipped, string expected)
    {
        var prices = Enumerable
            .Range(1, 8)
            .Where(i => i != skipped)
            .Select(i => Figure.Leaf(i, Unit.None, new("price", Text.Empty, "V", $"{i}"), new(OriginKind.Input)));
        var mean = Figure.Mean(prices).Named(new("mean", Text.Empty, "M"));
        var html = Otsenka.Reports.HtmlFragment.Of([new Line(mean)], Language.English);
        Assert.Contains($"({expected})", Words(html).Replace(" ", ""));
    }

    [Fact]
    public void Named_items_are_all_named_and_none_is_numbered()
    {
        var costs = Enumerable.Range(0, 12).Select(i => $"item {(char)('a' + i)}: {{ value: {100 + i}, error: 5% }}");
        var page = Page(
            Case("installed-cost", $"price: 9000\n    costs: {{ {string.Join(", ", costs)} }}", Statistics)
        );
        Assert.Contains("Cost item: item b; Cost item: item a. The rest", page);
        Assert.DoesNotMatch(@"item [a-l] \(?\d+\)|and \d+ more", page);
    }

    private static string Words(string html) =>
        Regex.Replace(WebUtility.HtmlDecode(Regex.Replace(html.Replace("</td>", " "), "<[^>]+>", "")), @"\s+", " ");

    private string Case(string method, string inputs, string settings = "") =>
        scratch.Write(
            "case.yaml",
            $"format: 1\ndate: 2026-06-01\ncurrency: RUB\n{settings}"
                + "subject: { name: A car, vin: X1, model: A1, year: 2020, mileage: 96000, gearbox: auto }\n"
                + $"steps:\n  v:\n    method: {method}\n    {inputs}\n"
        );

    private string Page(string path)
    {
        var report = scratch.PathOf("r.html");
        Tool.Succeeds("value", path, "--report", report);
        return Words(File.ReadAllText(report));
    }

    private void WriteListings(int count)
    {
        var rows = Enumerable
            .Range(0, count)
            .Select(i =>
            {
                var year = 2018 + i % 5;
                var mileage = 60_000 + i * 7 % 11 * 8_000;
                var isAutomatic = i % 3 > 0;
                var logarithm = 0.08 * (year - 2020) - 2e-6 * mileage + (isAutomatic ? 0.1 : 0) + 0.01 * Math.Sin(i);
                return $"A1,{year},{mileage},{(isAutomatic ? "auto" : "manual")},{(int)(1e6 * Math.Exp(logarithm))},"
                    + $"{(i < 6 ? "2026-06-15" : i < 9 ? "2026-06-01" : "2026-05-20")},https://example.org/offer/{i}";
            });
        scratch.Write("listings.csv", string.Join('\n', rows.Prepend("model,year,mileage,gearbox,price,date,url")));
    }
}
