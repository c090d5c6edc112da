using System.Text.RegularExpressions;

namespace Otsenka.Tables.Reading;

/// <summary>Words beside a price, in a cell or a header, that leave its figure as it is.</summary>
internal static partial class PriceRemarks
{
    private const RegexOptions Reading =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Start = @"(?<!\p{L})";
    private const string End = @"(?!\p{L})";
    private const string Rate = @"\d{1,2}([.,]\d)?\s*%";
    private const string Tax = $@"[\s._-]*({Rate}\s*)?(ндс|пдв|nds|vat|gst|mwst){End}([\s:–—-]*\(?{Rate}\)?)?";
    private const string Counting = @"([\s_]*(уч[её]т(а|ом)|уч\.|урахування?м?))?";

    /// <summary>A quick test that spares the patterns such codes as <c>6x4</c>: a remark has a word in it.</summary>
    public static bool MayBeIn(ReadOnlySpan<char> text)
    {
        for (var i = 1; i < text.Length; i++)
        {
            if (char.IsLetter(text[i]) && (char.IsLetter(text[i - 1]) || text[i - 1] == '.'))
                return true;
        }
        return false;
    }

    /// <summary>
    /// The text with a comma in place of each remark on VAT or on the piece, and what is said of VAT.
    /// </summary>
    public static string Without(string text, out bool? withVat)
    {
        var net = Net().Replace(text, ",");
        var gross = Gross().Replace(net, ",");
        var isNet = net != text;
        var isGross = gross != net;
        withVat = isNet == isGross ? null : isGross;
        return PerPiece().Replace(gross, ",");
    }

    /// <summary>The rate in a remark such as «в т.ч. НДС 10%», as a fraction.</summary>
    public static double? RateIn(string text) =>
        text.Contains('%') && Gross().Match(text) is { Success: true } remark
            ? Wording.Typed.Number(AnyRate().Match(remark.Value).Value)
            : null;

    /// <summary>The same for a seller's terms. In a header they mean another price: «Цена с торгом».</summary>
    public static string WithoutTerms(string text) => Terms().Replace(text, ",");

    /// <summary>True for the header of a price of one piece, as opposed to that of a whole line.</summary>
    public static bool IsPerPiece(string header) => PerPiece().IsMatch(header);

    [GeneratedRegex(
        $@"(\+|{Start}(без{Counting}|б/|bez|не\s+вкл(ючая)?|за\s+вычетом|плюс|plus|without|w/o|no|net\s+of|zzgl"
            + $@"|ex(cl?(uding|usive(\s+of)?)?)?)){Tax}"
            + $@"|{Start}{Tax}\s*(сверху|нет|не\s+(облагается|включ[её]н|учт[её]н|предусмотрен)|extra|free|exempt"
            + $@"|not\s+included|excl(uded|usive)?){End}",
        Reading
    )]
    private static partial Regex Net();

    // The tax may be given as a sum: «в т.ч. НДС 200 000 руб.».
    [GeneratedRegex(
        $@"{Start}(в\s*т\.?\s*ч|в\s+том\s+числе){Tax}([\s:–—-]*\d[\d\s.,]*(руб{End})?)?"
            + $@"|{Start}([сcзs]{Counting}|вкл(ючая)?|with|inkl|inc(l(uding|usive(\s+of)?)?)?){Tax}"
            + $@"|{Start}{Tax}\s*(вкл(юч[её]н)?|учт[её]н|inc(l(uded|usive)?)?){End}",
        Reading
    )]
    private static partial Regex Gross();

    [GeneratedRegex(
        $@"{Start}(((возможен|небольшой|разумный|без|с)\s+)*торг(а|ом)?(\s+(уместен|возможен|при\s+осмотре))?"
            + $@"|(возможен\s+)?обмен|срочно|(цена\s+)?договорная|(за\s+)?(без)?нал(ичные|ичными)?"
            + $@"|o\.?v?\.?n\.?o|o\.?b\.?o|or\s+(best|near(est)?)\s+offer|negotiable|firm){End}",
        Reading
    )]
    private static partial Regex Terms();

    [GeneratedRegex(
        $@"(/\s*|{Start}за\s+(1\s*)?)(шт(уку)?|ед(иницу)?){End}|{Start}(единицы|each|per\s+(unit|piece)|unit(?=[\s_]*price)){End}",
        Reading
    )]
    private static partial Regex PerPiece();

    [GeneratedRegex(Rate, Reading)]
    private static partial Regex AnyRate();
}
