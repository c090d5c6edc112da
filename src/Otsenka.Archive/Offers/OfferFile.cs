using System.Globalization;
using Otsenka.Files;
using Otsenka.Files.Tables;
using Otsenka.Wording;

namespace Otsenka.Archive.Offers;

/// <summary>Offers as a table that a case or <c>--market</c> reads with no archive.</summary>
internal static class OfferFile
{
    private const int HashLength = 16;

    /// <summary>Saves CSV or XLSX, with the screenshots in a folder beside it. Gives how many those are.</summary>
    public static int Save(this OfferStore store, IReadOnlyList<Sighting> offers, string path, Language language)
    {
        PlainTable.Check(path, offers.Count);
        var folder = $"{Path.GetFileNameWithoutExtension(path)}-screenshots";
        var pictures = offers.Select(offer => offer.Picture).OfType<string>().Distinct().ToList();
        foreach (var picture in pictures)
        {
            if (store.Picture(picture) is { } content)
                UserFile.Save(Path.Combine(Path.GetDirectoryName(path) ?? "", PathOf(picture)), stream =>
                    stream.Write(content)
                );
        }
        var columns = new OfferTable(offers, PathOf).Columns;
        var price = Array.FindIndex(columns, column => column.Detail.Key == "price");
        if (price >= 0)
            columns[price] = columns[price] with { Cell = offer => PriceCell(offer.Price, language) };
        PlainTable.Save(
            path,
            Array.ConvertAll(columns, column => column.Header(language)),
            offers.Select(offer => Array.ConvertAll(columns, column => column.Cell(offer))),
            language
        );
        return pictures.Count;

        // An archive may come from someone else, so a name in it is not trusted to be a safe path.
        string PathOf(string picture) =>
            $"{folder}/{string.Concat(picture.TakeWhile(char.IsAsciiHexDigit).Take(HashLength))}"
            + (picture.EndsWith(".png", StringComparison.Ordinal) ? ".png" : ".jpg");
    }

    /// <summary>The words beside a price from which a case reads its own rate of VAT.</summary>
    public static string VatRemark(double rate, Language language) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{(language == Language.Russian ? "с НДС" : "with VAT")} {rate * 100:0.#}%"
        );

    private static object PriceCell(Asking price, Language language)
    {
        if (price.VatRate is not { } rate)
            return price.Amount;
        var text = string.Create(CultureInfo.InvariantCulture, $"{price.Amount:0.##} {VatRemark(rate, language)}");
        return language == Language.Russian ? text.Replace('.', ',') : text;
    }
}
