using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Otsenka.Figures;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Files.References.Rates;

/// <summary>Tells a central bank's XML or JSON by its content, and reads it.</summary>
internal static partial class RateFile
{
    public const int MostMegabytes = 20;

    // Thirty years of one currency take a quarter of this.
    private const int MostSheetBytes = 2 << 20;
    private const int SampleLength = 2048;

    /// <summary>The rates as a table of <c>date</c>, <c>currency</c> and the <c>rate</c> of one unit.</summary>
    /// <returns>Null for any other file.</returns>
    public static Table? ReadTable(Stream stream, string name, TableOptions options)
    {
        if (Read(stream, name) is not { } rates)
            return null;
        string[] headers = ["date", "currency", "rate"];
        var sheet = new RawSheet(
            name,
            new() { Format = rates.All.First().Bank == CentralBank.Belarus ? "JSON" : "XML" }
        );
        foreach (var rate in rates.All)
        {
            var line = rate.Place.Line ?? 1;
            sheet.Add(line, 0, rate.Date.ToString("O", CultureInfo.InvariantCulture));
            sheet.Add(line, 1, rate.Currency);
            sheet.Add(line, 2, OfOneUnit(rate), isStored: true);
            sheet.EndRow(line);
        }
        if (rates.All.Any(rate => rate.Units is null))
            sheet.Problems.Add(new("rates-as-printed", UserFile.Texts["rates-as-printed"], new(name)));
        if (rates.All.Select(rate => rate.Base).Distinct().ToList() is [var old, var current, ..])
            sheet.Problems.Add(
                new("rates-redenominated", UserFile.Texts["rates-redenominated", old, current], new(name))
            );
        var layout = new Layout(sheet, [.. headers.Select(Header.Read)], [.. Enumerable.Range(0, sheet.Count)])
        {
            HeaderLines = [1],
        };
        var table = TableBuilder.From(layout, options);
        table.Rates = new(rates);
        return table;
    }

    /// <summary>The rates in a file of any of the forms; null where it holds something else.</summary>
    public static PublishedRates? TryRead(string path, TableOptions options)
    {
        using var stream = UserFile.Open(path);
        if (!stream.CanSeek)
            return null;
        if (Read(stream, path) is { } rates)
            return rates;

        // A sheet shows its headers only once it is read, and a large table of offers must not be read twice.
        if (stream.Length > MostSheetBytes)
            return null;
        Table table;
        try
        {
            table = TableFile.Read(stream, path, options with { PassOver = null });
        }
        catch (RefusalException)
        {
            // What is wrong with it is for the reader of its own kind to say.
            return null;
        }
        return table.Rates?.Value;
    }

    /// <summary>Null for a file that is no bank's XML or JSON.</summary>
    public static PublishedRates? Read(Stream stream, string name)
    {
        var start = Start(stream);
        Func<string, string, IEnumerable<OfficialRate>>? read =
            RussianStart().IsMatch(start) ? BankOfRussia.Read
            : BelarusianStart().IsMatch(start) ? BankOfBelarus.Read
            : KazakhStart().IsMatch(start) ? BankOfKazakhstan.Read
            : null;
        if (read is null)
            return null;
        if (stream.Length > MostMegabytes << 20)
            throw TableFile.Refuse("rates-too-large", name, MostMegabytes);

        // An editor that saves the file as UTF-8 leaves its declaration of windows-1251 in place.
        using var reader = new StreamReader(stream, TextEncoding.Of(stream, name), leaveOpen: true);
        return new(name, read(reader.ReadToEnd().TrimStart(), name));
    }

    /// <summary>The price of one unit as a workbook would store it.</summary>
    public static string OfOneUnit(OfficialRate rate) =>
        (rate.Price / (rate.Units ?? 1)).ToString("G15", CultureInfo.InvariantCulture);

    // The marks of each format are ASCII, so this finds them in any encoding.
    private static string Start(Stream stream)
    {
        var bytes = new byte[SampleLength];
        stream.Position = 0;
        var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return Encoding.Latin1.GetString(bytes, 0, length).Replace("\0", "").TrimStart("ï»¿ÿþ \t\r\n".ToCharArray());
    }

    [GeneratedRegex(@"^(<[?!][^>]*>\s*)*<ValCurs[\s/>]")]
    private static partial Regex RussianStart();

    // The bank answers with an empty list for a day that has no rates.
    [GeneratedRegex("""^(\[\s*\]\s*$|(\[\s*)?\{[^{}]*"Cur_(ID|OfficialRate)")""")]
    private static partial Regex BelarusianStart();

    [GeneratedRegex(@"^(<[?!][^>]*>\s*)*<rates[\s>].*(nationalbank\.kz|<quant>)", RegexOptions.Singleline)]
    private static partial Regex KazakhStart();
}
