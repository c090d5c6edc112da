using System.Text.RegularExpressions;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Methods.Comparison;

/// <summary>What a line of an appraiser's own grid holds.</summary>
internal enum LineKind
{
    Attribute,
    Price,
    Adjustment,
    Reason,

    /// <summary>The price after the adjustments above it.</summary>
    AdjustedPrice,

    /// <summary>The sum or the number of the adjustments.</summary>
    Total,
    Weight,

    /// <summary>The adjusted price times the weight.</summary>
    WeightedPrice,
    Variation,
    Value,
}

/// <summary>Reads the heading of a line of an appraiser's own grid.</summary>
internal static partial class SheetLabel
{
    public static readonly WordPatterns Discounts = new("скидк* скидок уценк* discount* deduction*"),
        Factors = new("коэффициент* коэф коэфф индекс* множител* factor coefficient multiplier index"),
        NoAdjustments = new("торможени* использовани* загрузк* сменност* полезного braking scaling exponent"),
        Gross = new("валов* абсолютн* модул* gross absolute"),
        Counts = new("количеств* число кол number count");

    private static readonly WordPatterns Adjustments =
            new(
                "корректиров* корректирующ* корр коррекци* поправк* поправок поправочн* надбавк* наценк* adjustment* adj correction* premium"
            ),
        Reasons = new("обосновани* пояснени* reason* justification rationale explanation"),
        Weights = new("вес веса весов* весомост* weight weights weighting"),
        OfWeights =
            new(
                "удельн* коэф* значени* аналог* объект* дол* ед цен* присвоен* итогов* для в % of the comparable* factor coefficient assigned"
            ),
        Prices = new("цен цена цены стоимост* price prices value"),
        Adjusted = new("скорр* откорр* после учетом приведенн* итогов* adjusted after corrected"),
        Weighted = new("взвешенн* вклад weighted contribution"),
        Values =
            new(
                "рыночн* средн* итог* согласованн* округл* оценки market average mean final total concluded rounded indicated subject"
            ),
        Totals =
            new(
                "общ* суммарн* сумма итог* всего совокупн* чист* валов* абсолютн* количеств* число кол total net gross overall absolute number count"
            ),
        Variations = new("вариаци* variation"),
        Wear = new("износ* годност* wear"),
        Fillers =
            new(
                "на по для в к за величин* размер* значени* сумма относительн* абсолютн* денежн* выражени* дол* ед цен* for of to the in amount % руб* тыс"
            );

    public static LineKind KindOf(string label)
    {
        var words = Spelling.Words(Unnumbered(label));
        if (words is not [var first, ..])
            return LineKind.Attribute;
        var header = Header.Read(Unnumbered(label));
        if (Reasons.Has(first))
            return LineKind.Reason;
        if (Variations.AreIn(words))
            return LineKind.Variation;
        if (Weights.AreIn(words) && header.Units.Measure is null or Units.Percent && IsOfWeight(words))
            return LineKind.Weight;
        if (header.Key == "price")
            return LineKind.Price;

        // «Цена после корректировки» is a price, and «Корректировка цены» an adjustment.
        var price = words.FindIndex(Prices.Has);
        var adjustment = words.FindIndex(IsAdjusting);
        if (price >= 0 && (adjustment < 0 || price < adjustment))
            return KindOfPrice(words, header);
        if (adjustment < 0)
        {
            return Totals.Has(first) && Values.Has(first) ? LineKind.Value
                : FactorNames.IsBargaining(header.Name) ? LineKind.Adjustment
                : LineKind.Attribute;
        }
        if (Totals.AreIn(words) && Topic(label).TrueForAll(IsWordOfTotal) && !IsMoneyOfOne(words))
            return LineKind.Total;

        // «Коэффициент износа» and «Коэффициент торможения» are properties that an adjustment is worked out from.
        var isOnlyFactor = !Adjustments.AreIn(words) && !Discounts.AreIn(words);
        return isOnlyFactor && (NoAdjustments.AreIn(words) || Wear.AreIn(words))
            ? LineKind.Attribute
            : LineKind.Adjustment;
    }

    /// <summary>The words that say what an adjustment is for; none for a bare «Корректировка, %».</summary>
    public static List<string> Topic(string label) =>
        Spelling.Words(Name(label)).FindAll(word => !IsAdjusting(word) && !Fillers.Has(word));

    /// <summary>True where a word of one is a word of the other, whatever its ending.</summary>
    public static bool Overlap(List<string> one, List<string> other) =>
        one.Exists(word => other.Exists(twin => IsSameWord(word, twin)));

    public static bool AreAlike(List<string> one, List<string> other) =>
        one.Count == other.Count && one.Zip(other, IsSameWord).All(same => same);

    /// <summary>The heading without its number and its unit.</summary>
    public static string Name(string label) => Unit().Replace(Unnumbered(label), "").Trim();

    public static string Unnumbered(string label) =>
        Numbering().Replace(Spelling.Squeeze(label).Replace('\n', ' '), "");

    private static bool IsWordOfTotal(string word) =>
        Totals.Has(word)
        || Gross.Has(word)
        || word == Spelling.Fold("во")
        || word.StartsWith(Spelling.Fold("внесен"), StringComparison.Ordinal);

    // Two forms of a word differ only in an ending of up to two letters.
    private static bool IsSameWord(string one, string other)
    {
        var common = one.AsSpan().CommonPrefixLength(other);
        return one == other || (common >= 4 && common >= Math.Max(one.Length, other.Length) - 2);
    }

    private static bool IsAdjusting(string word) => Adjustments.Has(word) || Discounts.Has(word) || Factors.Has(word);

    private static bool IsOfWeight(List<string> words) =>
        !Prices.Has(words[0]) && words.TrueForAll(word => Weights.Has(word) || OfWeights.Has(word) || word.Length == 1);

    // «Сумма корректировки, руб.» is one adjustment in money, and «Сумма корректировок» all of them.
    private static bool IsMoneyOfOne(List<string> words) =>
        words is [var first, var second, ..]
        && (
            first + second == Spelling.Fold("сумма корректировки")
            || first + second == Spelling.Fold("сумма скидки")
            || first + second == Spelling.Fold("сумма поправки")
        );

    private static LineKind KindOfPrice(List<string> words, Header header) =>
        Weighted.AreIn(words) || Weights.AreIn(words) ? LineKind.WeightedPrice
        : Values.AreIn(words) ? LineKind.Value
        : Adjusted.AreIn(words) ? LineKind.AdjustedPrice
        : LineKind.Attribute;

    [GeneratedRegex(@"^\d+(\.\d+)*[.)]?\s+")]
    private static partial Regex Numbering();

    [GeneratedRegex(
        @"\s*([,(]\s*(в\s+|in\s+)?((тыс|млн)\.?\s*)?(%|₽|\$|€|руб\w*|р|RUB|BYN|USD|EUR|долл\w*|коэф\w*|доли|ед|доли ед)\.?\s*\)?|%)\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Unit();
}
