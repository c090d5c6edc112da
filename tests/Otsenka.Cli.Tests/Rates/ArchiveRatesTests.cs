using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using Otsenka.Archive.Rates;
using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Cli.Tests.Rates.Answers;

namespace Otsenka.Cli.Tests.Rates;

/// <summary>Every download here names a server of the test's own: no test may reach a bank.</summary>
public sealed class ArchiveRatesTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Database => scratch.PathOf("a.db");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Adding_tells_the_new_the_changed_and_the_known()
    {
        var day = scratch.Write("ru.xml", InCodePage(RussianDay));
        Assert.Equal((3, 0, 0), Counts(Archive("add", day)));
        var before = File.ReadAllBytes(Database);
        Assert.Equal((0, 0, 3), Counts(Archive("add", day)));
        Assert.Equal(before, File.ReadAllBytes(Database));

        var edited = Archive(
            "add",
            scratch.Write(
                "sheet.csv",
                "nominal;data;curs;cdx\n1;14.03.2026;81,5;Доллар США\n1;13.03.2026;80,5;Доллар США\n"
            )
        );
        Assert.Equal((1, 1, 0), Counts(edited));
        Assert.Equal("rates-replaced", (string?)edited["warnings"]![0]!["code"]);
        Assert.Equal(80.5, (double)Archive("rates", "--as-of", "2026-03-13")["rates"]!.AsArray().Single()!["rate"]!);
        Assert.Equal(2, (int)Archive("remove", "rates", "russia/usd")["removed"]!);
        Assert.Equal(2, (int)Archive("list")["holdings"]![0]!["count"]!);
    }

    [Fact]
    public void A_range_without_its_scale_is_kept_only_once_that_is_stated()
    {
        var range = scratch.Write("range.json", BelarusianRange);
        Assert.Contains("rates-unscaled", Tool.Run("archive", "add", range, "--archive", Database).Errors);
        Assert.Equal((2, 0, 0), Counts(Archive("add", range, "--quoted", "456=100 RUB")));
        Assert.Equal((0, 0, 1), Counts(Archive("add", scratch.Write("by.json", BelarusianDay))));
    }

    [Theory]
    [InlineData]
    [InlineData("--currency", "usd")]
    public void A_case_runs_on_an_export_with_the_archive_gone(params string[] filter)
    {
        Archive("add", scratch.Write("ru.xml", RussianDay), scratch.Write("kz.xml", KazakhDay));
        string[] export = ["rates", "--as-of", "2026-03-16", "--out", scratch.PathOf("rates.csv")];
        Assert.Contains("rates-export-banks", Tool.Run(["archive", .. export, "--archive", Database]).Errors);
        Archive([.. export, "--bank", "russia", .. filter]);
        File.Delete(Database);
        File.Delete(scratch.PathOf("ru.xml"));

        var report = scratch.PathOf("report.html");
        var path = scratch.Write("case.yaml", Converting("1 000 USD", "RUB", "2026-03-16", "file: rates.csv"));
        var result = Tool.Json("value", path, "--report", report);
        Assert.Equal(80_125, (double)result["value"]!, 6);
        Assert.Empty(result["warnings"]!.AsArray());
        Assert.Contains("(file rates.csv, taken from ru.xml); 2026-03-14", File.ReadAllText(report));
        Tool.Succeeds("verify", report);
    }

    [Theory]
    [InlineData("russia", RussianDay, "/scripts/XML_daily.asp?date_req=14/03/2026", 3)]
    [InlineData("belarus", BelarusianDay, "/exrates/rates?periodicity=0&ondate=2026-03-14", 1)]
    [InlineData("kazakhstan", KazakhDay, "/rss/get_rates.cfm?fdate=14.03.2026", 1)]
    public void A_day_is_downloaded_and_kept_with_its_address(string bank, string answer, string path, int count)
    {
        using var server = new LoopbackBank(bank == "russia" ? InCodePage(answer) : Encoding.UTF8.GetBytes(answer));
        Assert.Equal(0, Download(server.Address, bank, "2026-03-14").Exit);
        var kept = Archive("rates", "--as-of", "2026-03-14")["rates"]!.AsArray();
        Assert.Equal(count, kept.Count);
        Assert.Equal(server.Address + path, (string?)kept[0]!["source"]);
        Assert.Equal([$"GET {path} HTTP/1.1"], server.Requests);
    }

    [Theory]
    [InlineData(20, 18)]
    [InlineData(15, 16)]
    public async Task An_earlier_rate_is_known_to_hold_only_on_a_day_that_has_come(int today, int until)
    {
        using var server = new LoopbackBank(InCodePage(RussianDay));
        var download = new RateDownload { Server = new(server.Address) };
        var rates = await download.Get(CentralBank.Russia, new(2026, 3, 18), new(2026, 3, today));
        Assert.Equal(new(2026, 3, until), rates[0].Until);
    }

    [Theory]
    [InlineData(RussianError, 200, "2026-03-14", "rates-error-answer")]
    [InlineData("<html>Are you a robot?</html>", 200, "2026-03-14", "download-not-rates")]
    [InlineData(BelarusianDay, 200, "2026-03-14", "download-not-rates")]
    [InlineData(RussianDay, 200, "2026-03-13", "download-other-day")]
    [InlineData(RussianDay, 200, "2026-05-01", "download-other-day")]
    [InlineData(RussianDay, 503, "2026-03-14", "download-refused")]
    [InlineData(RussianDay, 302, "2026-03-14", "download-refused")]
    public void A_wrong_answer_leaves_nothing(string answer, int status, string date, string code)
    {
        using var server = new LoopbackBank(Encoding.UTF8.GetBytes(answer), status);
        Assert.Contains(code, Download(server.Address, "russia", date).Errors);
        Assert.Single(server.Requests);
        Assert.False(File.Exists(Database));
    }

    [Fact]
    public void An_answer_over_the_limit_is_not_read()
    {
        using var server = new LoopbackBank(InCodePage(RussianDay + new string(' ', RateDownload.MostBytes)));
        Assert.Contains("download-too-large", Download(server.Address, "russia", "2026-03-14").Errors);
    }

    [Fact]
    public async Task A_server_that_falls_silent_is_given_up_on()
    {
        using var server = new LoopbackBank(null);
        var download = new RateDownload { Server = new(server.Address), Timeout = TimeSpan.FromMilliseconds(200) };
        var refusal = await Assert.ThrowsAsync<RefusalException>(() =>
            download.Get(CentralBank.Russia, new(2026, 3, 14), new(2026, 3, 14))
        );
        Assert.Equal("download-timed-out", refusal.Notice.Code);
    }

    [Fact]
    public void Offline_the_user_is_told_the_address_to_save_by_hand()
    {
        // The port is held by this test, and nothing listens on it.
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var run = Download($"http://{socket.LocalEndPoint}", "kazakhstan", "2026-03-14");
        Assert.Equal(1, run.Exit);
        Assert.Contains("fdate=14.03.2026: The bank’s server cannot be reached", run.Errors);
    }

    private static (int New, int Changed, int Known) Counts(JsonNode added) =>
        ((int)added["new"]!, (int)added["changed"]!, (int)added["known"]!);

    private JsonNode Archive(params string[] arguments) => Tool.Json(["archive", .. arguments, "--archive", Database]);

    private Tool Download(string server, string bank, string date) =>
        Tool.Run(
            "archive",
            "rates",
            "--download",
            "--server",
            server,
            "--bank",
            bank,
            "--as-of",
            date,
            "--archive",
            Database
        );
}
