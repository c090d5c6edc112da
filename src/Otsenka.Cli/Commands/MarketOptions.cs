using System.CommandLine;
using Otsenka.Files;
using Otsenka.Files.Registers;
using Otsenka.Files.Tables;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary>The options of <c>revalue</c> that value a register by listings or by a saved model.</summary>
internal sealed class MarketOptions
{
    private readonly Terminal terminal;
    private readonly Option<string[]> market = new("--market") { HelpName = "LISTINGS" };
    private readonly Option<string> model;
    private readonly Option<string> saveModel;
    private readonly Option<string> confidence;
    private readonly Option<string> bargaining;
    private readonly Option<string> index;
    private readonly Option<string> marketDate;
    private readonly Option<string> marketSheet;
    private readonly Option<string> marketEncoding;

    /// <summary>Adds the options to <paramref name="command"/>.</summary>
    public MarketOptions(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        market.Description = terminal.Say("revalue-market");
        command.Add(market);
        model = command.AddOption("--model", "FILE", terminal.Say("revalue-model"));
        saveModel = command.AddOption("--save-model", "FILE", terminal.Say("revalue-save-model"));
        confidence = command.AddOption("--confidence", "SHARE", terminal.Say("option-confidence"));
        bargaining = command.AddOption("--bargaining", "SHARE", terminal.Say("revalue-bargaining"));
        index = command.AddOption("--index", "FACTOR|FILE", terminal.Say("revalue-index"));
        marketDate = command.AddOption("--market-date", "DATE", terminal.Say("revalue-market-date"));
        marketSheet = command.AddOption("--market-sheet", "NAME", terminal.Say("revalue-market-sheet"));
        marketEncoding = command.AddOption("--market-encoding", "NAME", terminal.Say("revalue-market-encoding"));
    }

    private Option<string>[] OfFitting => [saveModel, marketDate, marketSheet, marketEncoding];

    public bool HasListings(ParseResult parsed) => Listings(parsed).Length > 0;

    public bool HasModel(ParseResult parsed) => parsed.GetValue(model) is not null;

    /// <summary>Refuses the options of a market where a template values the register.</summary>
    public void RefuseAll(ParseResult parsed) =>
        Refuse(parsed, [confidence, bargaining, index, .. OfFitting], "only-with-market");

    public MarketRevaluation Revalue(ParseResult parsed, string register, TableArguments table)
    {
        var share = parsed.Confidence(confidence);
        var discount = parsed.Share(bargaining) ?? 0;
        var priceIndex = parsed.Index(index);
        var (assets, priceModel) = parsed.GetValue(model) is { } path
            ? Load(parsed, path, register, table)
            : Fit(parsed, register, table);
        if (parsed.GetValue(saveModel) is { } savePath)
        {
            priceModel = ModelFile.Save(savePath, priceModel);
            terminal.Remark(terminal.Say("model-saved", savePath, priceModel.Fingerprint));
        }

        return new(assets, priceModel, table.AsOf(parsed), share, discount, priceIndex);
    }

    private static void Refuse(ParseResult parsed, Option<string>[] options, string code)
    {
        if (Array.Find(options, option => parsed.GetValue(option) is not null) is { } given)
            throw new RefusalException(Terminal.Texts, code, null, given.Name);
    }

    private string[] Listings(ParseResult parsed) => parsed.GetValue(market) ?? [];

    private (Table Register, PriceModel Model) Load(
        ParseResult parsed,
        string path,
        string register,
        TableArguments table
    )
    {
        Refuse(parsed, OfFitting, "not-with-model");
        if (table.RateOption(parsed) is { } rates)
            throw new RefusalException(Terminal.Texts, "not-with-model", null, rates);
        var options = table.Options(parsed);
        if (options.Where.Count > 0)
            throw new RefusalException(Terminal.Texts, "not-with-model", null, "--where");
        var loading = Task.Run(() => ModelFile.Load(path));
        var assets = TableFile.Read(register, options);
        var saved = loading.GetAwaiter().GetResult();
        var currency = saved.Source.Currency;
        if (options.Currency is { } asked && !asked.Equals(currency, StringComparison.OrdinalIgnoreCase))
            throw new RefusalException(
                Terminal.Texts,
                "model-in-other-currency",
                new(path),
                currency ?? (object)Terminal.Texts["unnamed-currency"],
                asked
            );
        return (assets, saved);
    }

    // The filter is the market's, since the result holds every row of the register. The listings are read while the
    // register is.
    private (Table Register, PriceModel Model) Fit(ParseResult parsed, string register, TableArguments table)
    {
        if (parsed.GetValue(saveModel) is { } keep)
        {
            FileLedger.Current?.WillWrite(keep, new("model-over-input", Terminal.Texts["model-over-input"], new(keep)));
            ModelFile.Check(keep);
        }
        var paths = Listings(parsed);
        var options = table.SharedOptions(parsed, tables: paths.Length + 1);
        var asOf = table.AsOf(parsed);
        var ofMarket = table.WithRates(options, parsed, parsed.Date(marketDate) ?? asOf) with
        {
            AsOf = parsed.Date(marketDate),
            Sheet = parsed.GetValue(marketSheet) ?? (TableFile.IsWorkbook(register) ? null : options.Sheet),
            Encoding = parsed.GetValue(marketEncoding) ?? options.Encoding,
        };
        var reading = Task.Run(() =>
            Sources.Join(Array.ConvertAll(paths, path => TableFile.Read(path, ofMarket)), asOf)
        );
        var assets = TableFile.Read(register, options with { Where = new Dictionary<string, string>() });
        return (assets, PriceModel.Fit(reading.GetAwaiter().GetResult(), assets));
    }
}
