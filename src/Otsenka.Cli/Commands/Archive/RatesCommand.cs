using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Otsenka.Archive;
using Otsenka.Archive.Rates;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive rates</c>: shows the official rates of a day, downloads them, and exports them.</summary>
internal sealed class RatesCommand
{
    private readonly Terminal terminal;
    private readonly ArchiveOption location;
    private readonly Option<string> asOf;
    private readonly Option<string> bank;
    private readonly Option<string[]> currency = new("--currency") { HelpName = "CODE" };
    private readonly Option<string> output;
    private readonly Option<bool> download = new("--download");
    private readonly Option<string> server;

    private RatesCommand(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        location = new(command, terminal);
        asOf = command.AddOption("--as-of", "DATE", terminal.Say("archive-rates-as-of"));
        bank = command.AddOption("--bank", string.Join('|', CentralBanks.Keys), terminal.Say("archive-rates-bank"));
        bank.AcceptOnlyFromAmong([.. CentralBanks.Keys]);
        currency.Description = terminal.Say("archive-rates-currency");
        command.Add(currency);
        output = command.AddOption("--out", "FILE", terminal.Say("archive-rates-out"));
        download.Description = terminal.Say("archive-rates-download");
        command.Add(download);
        server = command.AddOption("--server", "URL", terminal.Say("archive-rates-server"));
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command("rates", terminal.Say("archive-rates-about"));
        command.SetAction(new RatesCommand(command, terminal).Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        var today = DateOnly.FromDateTime(DateTime.Now);
        var day = parsed.Date(asOf) ?? today;
        var chosen = CentralBanks.Named(parsed.GetValue(bank));
        var fetched = Download(parsed, chosen, day, today);
        using var archive = fetched is null ? location.Open(parsed) : location.OpenOrCreate(parsed);
        var store = new RateStore(archive);
        var added = fetched is null ? null : store.Add(fetched[0].Source!, fetched);

        string[] codes = [.. (parsed.GetValue(currency) ?? []).Select(code => Quotation.Read(code).Currency)];
        var rates = store.On(day, chosen, codes);
        if (codes.Except(rates.Select(rate => rate.Currency)).ToList() is [_, ..] lacking)
            throw new RefusalException(Terminal.Texts, "archive-rates-lacking", new(archive.Path), day, lacking);
        var path = parsed.GetValue(output);
        if (rates.Count == 0 && path is not null)
            throw new RefusalException(Terminal.Texts, "archive-rates-none", new(archive.Path), day);
        if (path is not null)
            RateStore.Export(path, rates);

        List<Notice> warnings = [.. added?.Warnings ?? [], .. Lapsed(rates, day)];
        if (terminal.WantsJson)
        {
            terminal.PrintJson(
                new JsonObject
                {
                    ["archive"] = archive.Path,
                    ["as-of"] = Iso(day),
                    ["downloaded"] = added is null ? null : ToJson(added),
                    ["rates"] = new JsonArray([.. rates.Select(ToJson)]),
                    ["out"] = path,
                    ["warnings"] = warnings.ToJson(terminal.Language),
                }
            );
            return;
        }
        if (added is not null)
            terminal.Remark(
                terminal.Say("archive-rates-downloaded", added.File, added.New, added.Changed, added.Known)
            );
        Print(rates, day);
        warnings.ForEach(terminal.Warn);
        if (path is not null)
            terminal.Remark(terminal.Say("archive-rates-saved", path, Path.GetFileName(path)));
    }

    private IReadOnlyList<OfficialRate>? Download(ParseResult parsed, CentralBank? from, DateOnly day, DateOnly today)
    {
        var typed = parsed.GetValue(server);
        if (!parsed.GetValue(download))
            return typed is null ? null : throw new RefusalException(Terminal.Texts, "server-without-download", null);
        if (from is null)
            throw new RefusalException(Terminal.Texts, "download-needs-bank", null, CentralBanks.Keys);
        var downloader = new RateDownload { Server = typed is null ? null : ServerAddress(typed) };
        return downloader.Get(from.Value, day, today).GetAwaiter().GetResult();
    }

    private Uri ServerAddress(string typed)
    {
        if (Uri.TryCreate(typed, UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
            return address;
        throw new RefusalException(Terminal.Texts, "expected-server", new(null, Key: server.Name), typed);
    }

    // One warning for a bank: the table shows each currency's own date.
    private static IEnumerable<Notice> Lapsed(IEnumerable<OfficialRate> rates, DateOnly day) =>
        rates
            .Where(rate => rate.Until < day)
            .GroupBy(rate => rate.Bank)
            .Select(lapsed => new Notice(
                "rate-stale",
                Terminal.Texts[
                    "archive-rates-lapsed",
                    TextBook.Common.Term(lapsed.Key),
                    lapsed.Count(),
                    day,
                    lapsed.Key.Key()
                ]
            ));

    private void Print(IReadOnlyList<OfficialRate> rates, DateOnly day)
    {
        if (rates.Count == 0)
            terminal.PrintWrapped(terminal.Say("archive-rates-none", day));
        foreach (var ofBank in rates.GroupBy(rate => rate.Bank))
        {
            terminal.Print(terminal.Say("archive-rates-title", TextBook.Common.Term(ofBank.Key), day));
            terminal.PrintColumns(
                [terminal.Say("archive-rates-columns").Split('|'), .. ofBank.Select(Row)],
                rightAligned: [1, 2]
            );
        }
    }

    private string[] Row(OfficialRate rate) =>
        Array.ConvertAll<object?, string>(
            [rate.Currency, rate.Units, Printed(rate), rate.Base, rate.Date, rate.Source],
            cell => Text.Of(cell).In(terminal.Language)
        );

    // An official rate is never rounded.
    private string Printed(OfficialRate rate) =>
        rate
            .Price.ToString("0.0000########", CultureInfo.InvariantCulture)
            .Replace('.', terminal.Language == Language.English ? '.' : ',');

    private static JsonObject ToJson(Added added) =>
        new()
        {
            ["address"] = added.File,
            ["new"] = added.New,
            ["changed"] = added.Changed,
            ["known"] = added.Known,
        };

    private static JsonObject ToJson(OfficialRate rate) =>
        new()
        {
            ["bank"] = rate.Bank.Key(),
            ["currency"] = rate.Currency,
            ["units"] = rate.Units,
            ["rate"] = rate.Price,
            ["base"] = rate.Base,
            ["date"] = Iso(rate.Date),
            ["until"] = Iso(rate.Until),
            ["source"] = rate.Source,
        };

    private static string Iso(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);
}
