using System.Text;
using System.Text.Json;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Methods.Comparison;
using Otsenka.Methods.Conclusion;
using Otsenka.Methods.Cost;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Library;

public class CaseBuilderTests
{
    private static readonly DateOnly Date = new(2026, 6, 30);

    [Theory]
    [InlineData(ReportFormat.Html)]
    [InlineData(ReportFormat.Docx)]
    [InlineData(ReportFormat.Xlsx)]
    public void A_report_of_several_steps_verifies_under_another_culture(ReportFormat format)
    {
        const string Client = "ООО «Банк»: \"Пример\", #1\nnull";
        byte[] report;
        using (new OddCulture())
        {
            object[] offers =
            [
                new { Price = 1000.5m },
                new { Price = 1099.5m },
                new { Price = 9000, Exclude = "A wreck" },
            ];
            var built = new CaseBuilder(Date, "USD")
                .Subject(
                    new
                    {
                        Name = "Lathe",
                        VIN = "007",
                        Year = 2018,
                    }
                )
                .Assignment(
                    new()
                    {
                        Client = Client,
                        ReportDate = Date,
                        Assumptions = ["Sound, used"],
                        Vat = 0.2,
                    }
                )
                .Set("rates", new Dictionary<string, decimal> { ["EUR"] = 1.125m })
                .Step(
                    "market",
                    "adjustment-grid",
                    new
                    {
                        Comparables = offers,
                        Adjustments = new[] { new { Name = "Region", Percent = -0.1 } },
                        Weights = "equal",
                    }
                )
                .Step(
                    "cost",
                    new DepreciatedCost
                    {
                        NewPrice = CaseBuilder.Input(
                            new
                            {
                                Value = 1600,
                                Currency = "EUR",
                                Source = "Invoice 17",
                            }
                        ),
                        Physical = 0.5,
                    }
                )
                .Step(
                    "value",
                    new Reconciliation
                    {
                        Results =
                        [
                            new()
                            {
                                Value = CaseBuilder.Input("=market"),
                                Weight = 0.75,
                                Reason = "Offers",
                            },
                            new()
                            {
                                Value = CaseBuilder.Input("=cost"),
                                Weight = 0.25,
                                Reason = "Invoice",
                            },
                        ],
                        Omitted = new() { Income = "It earns nothing alone." },
                        MaxSpread = 1.5,
                    }
                )
                .Set("steps.cost.comment", "By the invoice.");
            Assert.Equal(Client, built.Run().Assignment!.Client);
            Assert.Equal("007", built.Run().Circumstances.Subject["vin"]!.Text);
            Assert.Equal("By the invoice.", built.Run().Steps[1].Head.Comment);
            report = Report(built, format);
        }

        var verdict = SavedReport.Read(report, "report").Verify();
        Assert.Equal("follows", verdict.Outcome);
        Assert.Equal(0.75 * 1050 * 0.9 + 0.25 * 1600 * 1.125 * 0.5, verdict.Value, 1e-9);
    }

    [Fact]
    public void A_table_of_objects_travels_with_the_report()
    {
        var listings = Appraise.TableOf(
            Enumerable
                .Range(1, 15)
                .Select(age => new
                {
                    Model = "Loader",
                    Year = 2026 - age,
                    Sum = Math.Round(50 * Math.Pow(0.9, age), 3),
                    Date,
                }),
            new() { Columns = new Dictionary<string, string> { ["price"] = "Sum" } }
        );
        var built = new CaseBuilder(Date, "USD")
            .Subject(new { Model = "Loader", Year = 2019 })
            .Step("market", new MarketModel { Listings = listings });

        var verdict = SavedReport.Read(Report(built, ReportFormat.Html), "report").Verify();
        Assert.Equal("follows", verdict.Outcome);
        Assert.Equal(1, verdict.Value / (50 * Math.Pow(0.9, 7)), 0.05);
    }

    [Fact]
    public void A_table_whose_title_gave_it_a_unit_is_not_copied_without_it()
    {
        var file = Encoding.UTF8.GetBytes(
            "Предложения, тыс. руб.\n\nМодель;Год;Цена\nА;2020;900\nБ;2020;1000\nВ;2020;1100\n"
        );
        var table = TableFile.Read(new MemoryStream(file), "offers.csv", null);
        var built = new CaseBuilder(Date, "RUB");

        var refusal = Assert.Throws<RefusalException>(() =>
            built.Step("market", "direct-comparison", new { Comparables = table })
        );
        Assert.Equal("table-not-carried", refusal.Notice.Code);

        built.Step("market", "direct-comparison", new { Comparables = new { File = "offers.csv" } });
        Assert.Equal("file-not-attached", Assert.Throws<RefusalException>(built.Run).Notice.Code);
        Assert.Equal(1_000_000, built.Attach("offers.csv", file).Run().Conclusion.Value, 1e-6);
    }

    [Fact]
    public void An_edited_report_does_not_verify()
    {
        var built = new CaseBuilder(Date, "USD").Step(
            "cost",
            new DepreciatedCost { NewPrice = 91_000, Physical = 0.5 }
        );
        var page = Encoding.UTF8.GetString(Report(built, ReportFormat.Html)).Replace("45,500", "55,500");
        var verdict = SavedReport.Read(Encoding.UTF8.GetBytes(page), "report").Verify();
        var json = JsonSerializer.SerializeToNode(verdict)!;
        Assert.Equal(("conclusion-differs", 45_500), ((string?)json["Outcome"], (double)json["Value"]!));
        Assert.Contains("55,500", (string?)json["Differences"]![0]);
    }

    [Fact]
    public void What_would_be_written_wrongly_is_refused()
    {
        var built = new CaseBuilder(Date, "USD").Step("cost", new DepreciatedCost { NewPrice = 1000, Physical = 0.5 });
        Figure cost = built.Run().Conclusion;

        Assert.Throws<ArgumentException>(() => built.Step("cost", new DepreciatedCost { NewPrice = 1 }));
        Assert.Throws<ArgumentException>(() => built.Step("again", new DepreciatedCost { NewPrice = cost }));
        Assert.Throws<RefusalException>(() => CaseBuilder.Input("=cost") * 2);
        Assert.Throws<RefusalException>(() =>
            built.Step("percent", new DepreciatedCost { NewPrice = 1, Physical = 30 }).Run()
        );
    }

    [Fact]
    public void Every_method_s_example_gives_the_same_value_when_built_from_dictionaries() =>
        Assert.All(Catalogue.All, method =>
        {
            var written = CaseFile.Parse(method.Example);
            var built = new CaseBuilder(Date, "USD");
            foreach (var (key, node) in written.Root.Entries.Where(entry => entry.Key != "steps"))
                built.Set(key, Plain(node));
            foreach (var (name, step) in ((Mapping)written.Root["steps"]!).Entries)
            {
                var inputs = (Dictionary<string, object>)Plain(step);
                inputs.Remove("method", out var id);
                built.Step(name, (string)id!, inputs);
            }
            Assert.Equal(written.Run().Conclusion.Value, built.Run().Conclusion.Value);
        });

    private static object Plain(Node node) =>
        node switch
        {
            Mapping keys => keys.Entries.ToDictionary(entry => entry.Key, entry => Plain(entry.Value)),
            Sequence list => list.Items.Select(Plain).ToList(),
            _ => ((Scalar)node).Text,
        };

    private static byte[] Report(CaseBuilder built, ReportFormat format)
    {
        using var stream = new MemoryStream();
        ValuationReport.Of(built).Write(stream, format, Language.English);
        return stream.ToArray();
    }
}
