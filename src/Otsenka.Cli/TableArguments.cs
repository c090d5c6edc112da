using System.Collections.Concurrent;
using System.CommandLine;
using Otsenka.Figures;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>The options of every command that reads a table.</summary>
internal sealed class TableArguments
{
    private readonly Option<string> asOf,
        sheet,
        encoding,
        decimalMark,
        dateOrder,
        currency;
    private readonly Option<string[]> where,
        column,
        ignore,
        rate,
        rateFiles,
        quoted;

    // The files that are kept may themselves be of rates, so --quoted serves without --rates.
    private bool keepsFiles;

    /// <summary>Adds the options to <paramref name="command"/>.</summary>
    public TableArguments(Command command, Terminal terminal)
    {
        asOf = Add<string>("--as-of", "DATE", terminal.Say("table-as-of"));
        where = Add<string[]>("--where", "COLUMN=VALUE", terminal.Say("table-where"));
        column = Add<string[]>("--column", "ROLE=HEADER", terminal.Say("table-column"));
        ignore = Add<string[]>("--ignore", "HEADER", terminal.Say("table-ignore"));
        sheet = Add<string>("--sheet", "NAME", terminal.Say("table-sheet"));
        encoding = Add<string>("--encoding", "NAME", terminal.Say("table-encoding"));
        decimalMark = Add<string>("--decimal-mark", "point|comma", terminal.Say("table-decimal-mark"))
            .AcceptOnlyFromAmong("point", "comma");
        dateOrder = Add<string>("--date-order", "day-first|month-first", terminal.Say("table-date-order"))
            .AcceptOnlyFromAmong("day-first", "month-first");
        currency = Add<string>("--currency", "CODE", terminal.Say("table-currency"));
        rate = Add<string[]>("--rate", "CODE=RATE", terminal.Say("table-rate"));
        rateFiles = Add<string[]>("--rates", "FILE", terminal.Say("table-rates"));
        quoted = Add<string[]>("--quoted", "ID=UNITS CODE", terminal.Say("table-quoted"));

        Option<T> Add<T>(string name, string value, string description)
        {
            var option = new Option<T>(name) { HelpName = value, Description = description };
            command.Add(option);
            return option;
        }
    }

    /// <summary>For a command that keeps a table as it is: nothing is converted, and no date is assumed.</summary>
    public TableArguments ForKeeping(Terminal terminal)
    {
        asOf.Description = terminal.Say("archive-add-as-of");
        currency.Description = terminal.Say("archive-add-currency");
        ignore.Description = terminal.Say("archive-add-ignore");
        var options = rate.Parents.OfType<Command>().Single().Options;
        options.Remove(rate);
        options.Remove(rateFiles);
        keepsFiles = true;
        return this;
    }

    /// <summary>The date that the user gave, or null.</summary>
    public DateOnly? GivenDate(ParseResult parsed) => parsed.Date(asOf);

    /// <summary>The date that the user gave, or else today.</summary>
    public DateOnly AsOf(ParseResult parsed) => GivenDate(parsed) ?? DateOnly.FromDateTime(DateTime.Now);

    public Table Read(ParseResult parsed, string path) => TableFile.Read(path, Options(parsed));

    /// <summary>The option that gives exchange rates, if any does.</summary>
    public string? RateOption(ParseResult parsed) =>
        Array.Find([rate, rateFiles, quoted], option => parsed.GetValue(option) is [_, ..])?.Name;

    public TableOptions Options(ParseResult parsed) => WithRates(Stated(parsed), parsed, AsOf(parsed));

    /// <summary>The options with the rates that the user typed, and those of the bank's files for a day.</summary>
    public TableOptions WithRates(TableOptions options, ParseResult parsed, DateOnly day)
    {
        var typed = Pairs(parsed, rate).ToDictionary(pair => pair.Key, pair => Rate(pair.Value));
        var ids = Pairs(parsed, quoted);
        if (parsed.GetValue(rateFiles) is not [_, ..] paths)
        {
            if (ids.Count > 0 && !keepsFiles)
                throw new RefusalException(TextBook.Common, "quotation-idle", null, ids.Keys.First());
            return options with { Rates = typed, Quoted = ids };
        }

        var target = Currencies.Code(
            options.Currency ?? throw new RefusalException(Terminal.Texts, "rates-need-currency", null)
        );
        var official = RatesOfDay.From([.. paths.Select(path => PublishedRates.In(TableFile.Read(path)))], day, ids);
        target = Currencies.Resolve(target, official.Base, official.Knows);
        if (!official.Knows(target))
            throw new RefusalException(TextBook.Common, "rates-lack-currency", new(paths[0]), official.Base, target);
        var own = typed
            .DistinctBy(pair => Currencies.Code(pair.Key))
            .ToDictionary(pair => Currencies.Code(pair.Key), pair => (Figure)pair.Value);
        return (options with { Currency = target }).With(official.CrossedTo(target).Under(new(target, own)));
    }

    private TableOptions Stated(ParseResult parsed) =>
        new()
        {
            AsOf = GivenDate(parsed),
            Sheet = parsed.GetValue(sheet),
            Encoding = parsed.GetValue(encoding),
            Where = Pairs(parsed, where),
            Columns = Pairs(parsed, column),
            Ignore = [.. (parsed.GetValue(ignore) ?? []).Distinct()],
            DecimalMark = parsed.GetValue(decimalMark) switch
            {
                "point" => DecimalMark.Point,
                "comma" => DecimalMark.Comma,
                _ => null,
            },
            DateOrder = parsed.GetValue(dateOrder) switch
            {
                "day-first" => DateOrder.DayFirst,
                "month-first" => DateOrder.MonthFirst,
                _ => null,
            },
            Currency = parsed.GetValue(currency),
        };

    /// <summary>The options for several tables. A header that they name has to be in one of them.</summary>
    public TableOptions SharedOptions(ParseResult parsed, int tables = 2)
    {
        ConcurrentDictionary<string, int> absences = [];
        return Options(parsed) with
        {
            PassOver = (header, refusal) =>
            {
                if (absences.AddOrUpdate(header, 1, (_, count) => count + 1) >= tables)
                    throw new RefusalException(refusal);
            },
        };
    }

    private double Rate(string typed)
    {
        if (Typed.Number(typed) is { } number && number > 0)
            return number;
        var code = Typed.IsAmbiguous(typed) ? "ambiguous-number" : "expected-rate";
        throw new RefusalException(Terminal.Texts, code, new(null, Key: rate.Name), typed);
    }

    public static Dictionary<string, string> Pairs(ParseResult parsed, Option<string[]> option)
    {
        Dictionary<string, string> pairs = [];
        foreach (var typed in parsed.GetValue(option) ?? [])
        {
            if (typed.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
                throw new RefusalException(Terminal.Texts, "expected-pair", null, typed, option.Name, option.HelpName);
            if (!pairs.TryAdd(name, value))
                throw new RefusalException(Terminal.Texts, "repeated-pair", null, option.Name, name);
        }
        return pairs;
    }
}
