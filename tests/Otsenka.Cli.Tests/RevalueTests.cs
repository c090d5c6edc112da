using System.Globalization;
using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Otsenka.Files.Tables;
using Otsenka.Tables;

namespace Otsenka.Cli.Tests;

public sealed class RevalueTests : IDisposable
{
    private const string Date = "2026-06-30";
    private static readonly string Listings = Repository.PathOf("examples/simulated-listings.csv"),
        Register = Repository.PathOf("examples/simulated-register.csv"),
        Plant = Repository.PathOf("examples/plant-register");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_row_keeps_its_cells_and_gets_a_value_or_a_reason()
    {
        var result = Revalue(Register);

        var (given, written) = (File.ReadAllLines(Register), File.ReadAllLines(scratch.PathOf("out.csv")));
        Assert.Equal($"{given[0]},value,low,high,basis,note", written[0]);
        Assert.Equal(given.Length, written.Length);
        Assert.All(given.Zip(written), line => Assert.StartsWith(line.First + ",", line.Second));
        Assert.All(Enumerable.Range(0, 12), row =>
            Assert.InRange(Amount(result, row), Amount(result, row, "low"), Amount(result, row, "high"))
        );
        Assert.Equal("model Exampla City, 260 listings; asking price, USD", Cell(result, 0, "basis"));
        Assert.Contains("Mileage", Cell(result, 3, "note"));
        Assert.Contains("Roadster", Cell(result, 5, "note"));
        Assert.StartsWith("make Fictor", Cell(result, 5, "basis"));
        Assert.Equal("", Cell(result, 12, "value"));
        Assert.Contains("after the date of valuation", Cell(result, 12, "note"));
    }

    [Fact]
    public void A_row_has_the_value_that_the_method_gives_the_same_subject()
    {
        var valuation = Tool.Json(
            "value",
            scratch.Write(
                "case.yaml",
                $$"""
                format: 1
                date: {{Date}}
                currency: USD
                subject: { class: Car, make: Exampla, model: City, year: 2021, mileage: 68000, gearbox: manual }
                steps:
                  market: { method: market-model, bargaining: 5%, listings: { file: '{{Listings}}' } }
                """
            )
        );
        var result = Revalue(Register, "--bargaining", "5%");

        Assert.All(["value", "low", "high"], key =>
            Assert.Equal((double)valuation[key]!, Amount(result, 0, key), 0.005)
        );
        Assert.Contains("expected sale price after 5% bargaining", Cell(result, 0, "basis"));
    }

    [Fact]
    public void A_template_gives_the_values_of_the_market_in_any_unit_and_with_blanks()
    {
        var register = scratch.Write(
            "register.csv",
            "make,model,year,miles,gearbox\nExampla,City,2021,40000,\nExampla,City,2018,,\n"
        );
        var template = scratch.Write(
            "template.yaml",
            $$"""
            format: 1
            date: {{Date}}
            currency: USD
            subject: { make: =asset.make, model: =asset.model, year: =asset.year, mileage: =asset.mileage, gearbox: =asset.gearbox }
            steps:
              market: { method: market-model, listings: { file: '{{Listings}}' } }
            """
        );
        Tool.Succeeds("revalue", register, "--case", template, "--out", scratch.PathOf("by-case.csv"));
        var byCase = TableFile.Read(scratch.PathOf("by-case.csv"));
        var byMarket = Revalue(register);

        Assert.All([0, 1], row => Assert.Equal(Amount(byMarket, row), Amount(byCase, row), 0.011));
    }

    [Theory, InlineData("1.25"), InlineData("+25%"), InlineData("levels.csv")]
    public void An_index_moves_the_values_of_old_listings_and_is_stated(string index)
    {
        var rows = Enumerable.Range(0, 40).Select(i => $"A,{2008 + i % 12},{9000 + 700 * (i % 12) + 13 * i}");
        var market = scratch.Write("old.csv", $"model,year,price\n{string.Join('\n', rows)}\n");
        var levels = scratch.Write("levels.csv", "date,level\n2020-01-01,120\n2023-01-01,135\n2026-01-01,150\n");
        var isTable = index == "levels.csv";
        string[] run =
        [
            "revalue",
            scratch.Write("one.csv", "model,year\nA,2016\n"),
            "--market",
            market,
            "--as-of",
            Date,
            "--out",
            scratch.PathOf("out.csv"),
        ];
        var plain = Tool.Json([.. run, "--market-date", "2020-08-29"]);
        var moved = Tool.Json([.. run, "--market-date", "2020-08-29", "--index", isTable ? levels : index]);
        var input = isTable ? $"index-table: {{ file: '{levels}' }}" : $"index: {index}";
        var single = Tool.Json(
            "value",
            scratch.Write(
                "case.yaml",
                $$"""
                format: 1
                date: {{Date}}
                currency: USD
                subject: { model: A, year: 2016 }
                steps:
                  market: { method: market-model, {{input}}, listings: { file: '{{market}}', as-of: 2020-08-29 } }
                """
            )
        );

        Assert.Equal(1.25 * (double)plain["value"]!, (double)moved["value"]!, 0.02);
        Assert.Equal((double)moved["value"]!, (double)single["value"]!, 0.02);
        Assert.Contains("index of 1.25", moved["terms"]!.ToJsonString());
        Assert.NotNull(plain["notes"]!["outside-dates"]);
        Assert.Null(moved["notes"]!["outside-dates"]);
        Assert.Contains("[model-index-undated]", Tool.Run([.. run, "--index", levels]).Errors);
    }

    [Fact]
    public void A_make_in_the_other_alphabet_is_known_by_its_sound_or_by_its_model()
    {
        var result = Revalue(
            scratch.Write(
                "ledger.csv",
                "Марка;Модель;Год\nSimulon;Hauler;2021\nСимулон;Hauler;2021\nСаймулон;Hauler;2021\nOther;Hauler;2021\n"
            )
        );
        Assert.All([1, 2], row => Assert.Equal(Amount(result, 0), Amount(result, row)));
        Assert.StartsWith("The make “Саймулон” is taken as “Simulon”.", Cell(result, 2, "note"));
        Assert.StartsWith("No listings of the make “Other”", Cell(result, 3, "note"));
    }

    [Fact]
    public void A_higher_confidence_widens_the_interval_about_the_same_value()
    {
        var (usual, wide) = (Revalue(Register), Revalue(Register, "--confidence", "95%"));
        Assert.Equal(Amount(usual, 0), Amount(wide, 0));
        Assert.True(
            Amount(wide, 0, "low") < Amount(usual, 0, "low") && Amount(wide, 0, "high") > Amount(usual, 0, "high")
        );
    }

    [Fact]
    public void A_row_s_own_date_overrides_the_date_of_valuation()
    {
        var result = Revalue(
            scratch.Write("dated.csv", $"model,year,date\nCity,2021,\nCity,2021,{Date}\nCity,2021,2029-06-30\n")
        );
        Assert.Equal(Amount(result, 0), Amount(result, 1));
        Assert.True(Amount(result, 2) < 0.9 * Amount(result, 0));
    }

    [Fact]
    public void Totals_are_given_by_group_against_the_book_value_of_the_valued_rows()
    {
        var totals = Tool.Json(
            "revalue",
            Register,
            "--market",
            Listings,
            "--as-of",
            Date,
            "--out",
            scratch.PathOf("out.csv")
        );
        var trucks = totals["groups"]!.AsArray().Single(group => (string?)group!["group"] == "Truck")!;
        var result = TableFile.Read(scratch.PathOf("out.csv"));

        Assert.Equal((13, 12), ((int)totals["rows"]!, (int)totals["valued"]!));
        Assert.Equal(
            (4, 3, 44_000 + 52_500),
            ((int)trucks["rows"]!, (int)trucks["valued"]!, (double)trucks["book-value"]!)
        );
        Assert.Equal(Enumerable.Range(9, 3).Sum(row => Amount(result, row)), (double)trucks["value"]!, 0.02);
        Assert.Contains(totals["warnings"]!.AsArray(), warning => (string?)warning!["code"] == "rows-not-valued");
    }

    [Fact]
    public void Book_values_in_another_currency_are_not_compared()
    {
        var register = scratch.Write("roubles.csv", "model;year;Остаточная стоимость, RUB\nCity;2021;500000\n");
        var totals = Tool.Json(
            "revalue",
            register,
            "--market",
            Listings,
            "--as-of",
            Date,
            "--out",
            scratch.PathOf("out.csv")
        );
        Assert.Null(totals["book-value"]);
        Assert.Contains(totals["warnings"]!.AsArray(), warning =>
            (string?)warning!["code"] == "book-in-other-currency"
        );
    }

    [Theory, InlineData("csv"), InlineData("xlsx")]
    public void Users_text_stays_text(string format)
    {
        var register = scratch.Write(
            "odd.csv",
            "model,year,remark,shift\nCity,2021,=cmd|' /C calc'!A0,-5\nCity,2020,\"@SUM(1,2)\",+1\nCity,2019,a\u001bb,0\n"
        );
        Tool.Succeeds(
            "revalue",
            register,
            "--market",
            Listings,
            "--as-of",
            Date,
            "--out",
            scratch.PathOf($"out.{format}")
        );

        var (result, guard) = (TableFile.Read(scratch.PathOf($"out.{format}")), format == "csv" ? "'" : "");
        Assert.Equal(
            [$"{guard}=cmd|' /C calc'!A0", $"{guard}@SUM(1,2)", "a b"],
            Enumerable.Range(0, 3).Select(row => Cell(result, row, "remark"))
        );
        Assert.Equal("-5", Cell(result, 0, "shift"));
    }

    [Fact]
    public void A_Russian_CSV_is_as_Russian_Excel_expects()
    {
        var register = scratch.Write("engines.csv", "model,year,engine,code\nCity,2021,1.6,007\n");
        Tool.Succeeds(
            "revalue",
            register,
            "--market",
            Listings,
            "--as-of",
            Date,
            "--out",
            scratch.PathOf("out.csv"),
            "--lang",
            "ru"
        );
        Assert.Matches(
            "^\uFEFFmodel;year;engine;code;value;low;high;basis;note\r\nCity;2021;1,6;007;\\d+,\\d\\d;",
            Encoding.UTF8.GetString(File.ReadAllBytes(scratch.PathOf("out.csv")))
        );
    }

    [Fact]
    public void A_workbook_is_valid_holds_numbers_and_dates_and_has_no_time_of_writing()
    {
        var path = scratch.PathOf("plant.xlsx");
        Tool.Succeeds("revalue", $"{Plant}/register.csv", "--case", $"{Plant}/template.yaml", "--out", path);

        using (var book = SpreadsheetDocument.Open(path, isEditable: false))
            Assert.Empty(new OpenXmlValidator().Validate(book, TestContext.Current.CancellationToken));
        using var archive = System.IO.Compression.ZipFile.OpenRead(path);
        Assert.All(archive.Entries, entry => Assert.Equal(2000, entry.LastWriteTime.Year));
        Assert.DoesNotContain(archive.Entries, entry =>
            entry.FullName.StartsWith("docProps", StringComparison.Ordinal)
        );
        var result = TableFile.Read(path);
        Assert.All(["value", "original-cost", "in-service"], key => Assert.True(result.Find(key)!.IsStored(0)));
        Assert.Equal(
            (1_284_500, "00-000101"),
            (Amount(result, 0, "original-cost"), Cell(result, 0, "inventory-number"))
        );
    }

    [Fact]
    public void A_template_runs_for_each_row_and_a_bad_row_says_why()
    {
        var register = scratch.Write(
            "assets.csv",
            "name,cost,wear\nLathe,1000,25%\nPress,,10%\nCrane,400,50%\nTotal,1400,\n"
        );
        Tool.Succeeds("revalue", register, "--case", Template("=asset.cost"), "--out", scratch.PathOf("out.csv"));

        var lines = File.ReadAllLines(scratch.PathOf("out.csv"));
        Assert.StartsWith("Lathe,1000,25%,750.00,,,", lines[1]);
        Assert.Matches("^Press,,10%,,,,,\"?Not valued. cost: ", lines[2]);
        Assert.StartsWith("Crane,400,50%,200.00,,,", lines[3]);
        Assert.Equal("Total,1400,,,,,,Not an asset (totals).", lines[4]);
    }

    [Fact]
    public void A_faulty_template_is_refused_and_an_earlier_result_survives()
    {
        var (register, earlier) = (
            scratch.Write("assets.csv", "name,cost,wear\nLathe,1000,25%\n"),
            scratch.Write("out.csv", "earlier")
        );
        var run = Tool.Run("revalue", register, "--case", Template("=asset.costs"), "--out", earlier);

        Assert.Equal(1, run.Exit);
        Assert.Contains("unknown-register-column", run.Errors);
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Fact]
    public void A_case_that_reads_nothing_from_the_register_is_warned_of() =>
        Assert.Contains(
            "[not-a-template]",
            Tool.Succeeds(
                "revalue",
                Register,
                "--case",
                Repository.PathOf("examples/lease.yaml"),
                "--out",
                scratch.PathOf("out.csv")
            ).Errors
        );

    [Fact]
    public void A_named_column_may_be_in_either_file()
    {
        var register = scratch.Write("own.csv", "model,built in\nCity,2021\n");
        Assert.Equal(
            Amount(Revalue(scratch.Write("usual.csv", "model,year\nCity,2021\n")), 0),
            Amount(Revalue(register, "--column", "year=built in"), 0)
        );
    }

    [Theory, InlineData("html"), InlineData("docx"), InlineData("xlsx")]
    public void The_report_is_written_in_each_format(string format)
    {
        var path = scratch.PathOf($"report.{format}");
        Revalue(Register, "--report", path, "--bargaining", "5%");
        if (format == "html")
            Assert.All(["Valued 12 of 13", "Roadster", "Factors from the typical asset"], words =>
                Assert.Contains(words, File.ReadAllText(path))
            );
        else
            Assert.Empty(Reports.Office.Errors(path));
    }

    [Theory]
    [InlineData("market-or-case", "--out", "o.csv")]
    [InlineData("market-or-case", "--out", "o.csv", "--market", "M", "--case", "c.yaml")]
    [InlineData("out-missing", "--market", "M")]
    [InlineData("out-over-input", "--market", "M", "--out", "M")]
    [InlineData("unknown-output-format", "--market", "M", "--out", "o.pdf")]
    [InlineData("expected-share", "--market", "M", "--out", "o.csv", "--bargaining", "5")]
    [InlineData("register-confidence", "--market", "M", "--out", "o.csv", "--confidence", "30%")]
    [InlineData("only-with-market", "--case", "c.yaml", "--out", "o.csv", "--bargaining", "5%")]
    [InlineData("rate-with-case", "--case", "c.yaml", "--out", "o.csv", "--rate", "USD=80")]
    [InlineData("no-such-column", "--market", "M", "--out", "o.csv", "--column", "year=built")]
    [InlineData("no-such-column", "--market", "M", "--out", "o.csv", "--by", "shop")]
    public void A_mistake_is_named_and_nothing_is_written(string code, params string[] options)
    {
        var run = Tool.Run([
            "revalue",
            Register,
            .. options.Select(word =>
                word switch
                {
                    "M" => Listings,
                    ['o', '.', ..] => scratch.PathOf(word),
                    _ => word,
                }
            ),
        ]);
        Assert.Equal(1, run.Exit);
        Assert.Contains($"[{code}]", run.Errors);
        Assert.Empty(Directory.GetFiles(scratch.Folder));
    }

    private static string Cell(Table table, int row, string header) => table.Find(header)!.Text(row);

    private static double Amount(Table table, int row, string header = "value") =>
        double.Parse(Cell(table, row, header), CultureInfo.InvariantCulture);

    private string Template(string price) =>
        scratch.Write(
            "template.yaml",
            $$"""
            format: 1
            date: {{Date}}
            currency: USD
            steps:
              value: { method: depreciated-cost, new-price: {{price}}, physical: =asset.wear, functional: 0, external: 0 }
            """
        );

    private Table Revalue(string register, params string[] options)
    {
        Tool.Succeeds([
            "revalue",
            register,
            "--market",
            Listings,
            "--as-of",
            Date,
            "--out",
            scratch.PathOf("out.csv"),
            .. options,
        ]);
        return TableFile.Read(scratch.PathOf("out.csv"));
    }
}
