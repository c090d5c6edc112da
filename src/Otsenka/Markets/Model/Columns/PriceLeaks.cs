using System.Text.RegularExpressions;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Markets.Model.Columns;

/// <summary>
/// Finds target leakage: columns that were made from the price, or from someone's estimate of it. Strength alone is no
/// sign, since power or a price when new may explain most of a price. But those leave its fall with age unexplained.
/// </summary>
internal sealed partial class PriceLeaks
{
    private const int MostSampled = 3000;
    private const int FewestRows = 20;
    private const int MostLevels = 12;

    // Correlations: below the first, a tie is too weak to matter.
    private const double Noticeable = 0.15;
    private const double Clear = 0.35;

    // Shares of pairs of listings that two quantities put in opposite orders.
    private const double Exact = 0.01;
    private const double NearlyExact = 0.03;

    // What the ratio of the price to an estimate keeps of the price's slope in age, and of its spread.
    private const double MostAgeSlopeLeft = 0.4;
    private const double MostSpreadLeft = 0.75;

    // The spread of that ratio, over the spread that name and age leave.
    private const double Close = 1.25;
    private const double VeryClose = 0.25;

    private readonly Listings listings;
    private readonly int[] rows;
    private readonly PeerBaseline baseline;
    private readonly double[] prices;
    private readonly double[] logPrices;
    private readonly double[] residuals;
    private readonly bool fallsWithAge;

    private PriceLeaks(Listings listings, int[] rows)
    {
        this.listings = listings;
        this.rows = rows;
        baseline = new(listings, rows);
        prices = Array.ConvertAll(rows, row => listings.Prices[row]);
        logPrices = Array.ConvertAll(prices, Math.Log);
        residuals = baseline.Residuals(logPrices);
        fallsWithAge = baseline.AlongAge(logPrices).Correlation < -Noticeable;
    }

    /// <summary>
    /// The features that give the price away. One that the user has named as a feature is never among them.
    /// </summary>
    public static List<Column> In(Listings listings, int[] rows)
    {
        var columns = listings.Table.Columns;
        if (rows.Length < FewestRows || !columns.Any(IsSuspect))
            return [];
        var step = 1 + (rows.Length - 1) / MostSampled;
        var leaks = new PriceLeaks(listings, [.. rows.Where((_, i) => i % step == 0)]);
        List<Sampled> sampled =
        [
            .. columns
                .Where(column =>
                    IsSuspect(column) || column is { Role: Role.Feature or Role.Ignored, Kind: CellKind.Number }
                )
                .Where(column => column.Doubt is null)
                .Select(leaks.Sample)
                .OfType<Sampled>(),
        ];
        var suspects = sampled.FindAll(each => IsSuspect(each.Column));
        var alone = suspects.FindAll(leaks.LeaksAlone);
        return
        [
            .. suspects
                .Where(each => alone.Contains(each) || sampled.Exists(other => leaks.LeaksWith(each, other, alone)))
                .Select(each => each.Column),
        ];
    }

    private static bool IsSuspect(Column column) =>
        column is { Role: Role.Feature, IsChosen: false, Kind: not CellKind.Date, Key: not Sources.Key };

    private static bool NamesProperty(Column column)
    {
        if (column.Heading.Key is not null)
            return true;
        if (PriceWords().IsMatch(column.Header))
            return false;
        return column.Measure is not (null or Units.Percent) || ColumnMatch.NamesMeasure(column.Heading);
    }

    private static bool IsVerdict(Column column) =>
        column.Kind == CellKind.Text && column.Groups.Count(PriceWords().IsMatch) * 3 >= column.Groups.Count;

    // The share of pairs that the two put in opposite orders, or in the same one if that is rarer.
    private static double Discordance(double[] first, double[] second)
    {
        var agreeing = 0;
        var opposed = 0;
        foreach (var apart in (int[])[1, 2, 3, 5, 8, 13])
        {
            for (var i = apart; i < first.Length; i++)
            {
                var product = (first[i] - first[i - apart]) * (second[i] - second[i - apart]);
                agreeing += product > 0 ? 1 : 0;
                opposed += product < 0 ? 1 : 0;
            }
        }
        return agreeing + opposed < 3 * FewestRows ? 1 : (double)Math.Min(agreeing, opposed) / (agreeing + opposed);
    }

    // A category is put in order by its mean of the target.
    private static double[] MeansByLevel(double[] levels, double[] target)
    {
        Dictionary<double, (double Sum, int Count)> totals = [];
        for (var i = 0; i < levels.Length; i++)
        {
            if (double.IsNaN(levels[i]) || double.IsNaN(target[i]))
                continue;
            var (sum, count) = totals.GetValueOrDefault(levels[i]);
            totals[levels[i]] = (sum + target[i], count + 1);
        }
        return Array.ConvertAll(levels, level =>
            totals.TryGetValue(level, out var total) ? total.Sum / total.Count : double.NaN
        );
    }

    private static double[] Ranks(double[] values)
    {
        var sorted = Array.FindAll(values, double.IsFinite);
        Array.Sort(sorted);
        return Array.ConvertAll(values, value =>
            double.IsFinite(value) ? Array.BinarySearch(sorted, value) : double.NaN
        );
    }

    private Sampled? Sample(Column column)
    {
        var isText = column.Kind == CellKind.Text;
        var values = Array.ConvertAll(rows, row => isText ? GroupOf(row) : column.Number(row));
        var known = Array.FindAll(values, double.IsFinite);
        var levels = new HashSet<double>(known).Count;
        if (known.Length < FewestRows || levels < 2 || (isText && levels > Math.Min(MostLevels, known.Length / 5)))
            return null;
        var ordered = isText ? MeansByLevel(values, residuals) : Ranks(values);
        return new(column, values, known.Length, levels, Math.Abs(PeerBaseline.Correlation(ordered, residuals)));

        double GroupOf(int row) => column.Group(row) >= 0 ? column.Group(row) : double.NaN;
    }

    private bool LeaksAlone(Sampled each) =>
        OrdersPrices(each) || FollowsPrice(each) || IsDeviation(each) || SpeaksOfPrice(each);

    // The price itself in any guise: in logarithms, in bands, as a tax or a fee.
    private bool OrdersPrices(Sampled each)
    {
        var ordered = each.OrderedBy(logPrices);
        return fallsWithAge
            && each.Levels > 2
            && Discordance(ordered, logPrices) < Exact
            && Math.Abs(baseline.AlongAge(Ranks(ordered)).Correlation) > Noticeable;
    }

    // An estimate, a payment, or the price on other terms: it falls with age as the price does, and keeps close to it.
    private bool FollowsPrice(Sampled each)
    {
        if (!fallsWithAge || !each.IsAmount)
            return false;
        var logs = Array.ConvertAll(each.Values, value => value > 0 ? Math.Log(value) : double.NaN);
        double[] ratios = [.. logPrices.Select((price, i) => price - logs[i])];
        double[] paired = [.. logPrices.Select((price, i) => double.IsNaN(logs[i]) ? double.NaN : price)];
        var scatter = PeerBaseline.Spread(ratios);
        var priceSpread = PeerBaseline.Spread(paired);
        if (logs.Count(double.IsFinite) < FewestRows || scatter > priceSpread)
            return false;
        if (Math.Abs(baseline.AlongAge(ratios).Slope) > MostAgeSlopeLeft * Math.Abs(baseline.AlongAge(paired).Slope))
            return false;

        // Under inflation an old price when new is near today's price too, so a header that names it is given more
        // room.
        var closeness = scatter / PeerBaseline.Spread(residuals);
        if (NamesProperty(each.Column) || NewWords().IsMatch(each.Column.Header))
            return closeness < VeryClose;
        var isClose = closeness < Close && scatter < MostSpreadLeft * priceSpread;
        return isClose || PeerBaseline.Correlation(baseline.Residuals(logs), residuals) > Clear;
    }

    // A difference from an estimate has both signs, and tells just what name and age do not.
    private bool IsDeviation(Sampled each) =>
        baseline.HasNames
        && each.IsAmount
        && !NamesProperty(each.Column)
        && IsBeyondChance(each, Clear)
        && Math.Min(each.Values.Count(value => value < 0), each.Values.Count(value => value > 0)) > each.Filled / 10;

    // By its numbers alone, a verdict such as "overpriced" cannot be told from a grade of condition.
    private bool SpeaksOfPrice(Sampled each)
    {
        var column = each.Column;
        if (!IsBeyondChance(each, Noticeable))
            return false;
        if (IsVerdict(column))
            return true;
        return PriceWords().IsMatch(column.Header) && !NamesProperty(column) && !IsPriceWhenNew(each);
    }

    // With another column it makes up the price, as a sum or a product. Of the two, the honest one stays.
    private bool LeaksWith(Sampled each, Sampled other, List<Sampled> leaking)
    {
        if (each == other || !other.IsAmount || NamesProperty(each.Column))
            return false;
        var isEstimate = leaking.Contains(other) || other.Column.Role == Role.Ignored;
        var isToBlame =
            isEstimate || NamesProperty(other.Column) || each.Correlation >= Math.Max(Noticeable, other.Correlation);
        if (!isToBlame || IsPriceWhenNew(each))
            return false;
        double[] ratios =
        [
            .. prices.Select((price, i) => other.Values[i] > 0 ? Math.Log(price / other.Values[i]) : double.NaN),
        ];
        double[] differences = [.. prices.Select((price, i) => price - other.Values[i])];

        if (
            isEstimate
            && IsVerdict(each.Column)
            && Math.Abs(PeerBaseline.Correlation(each.OrderedBy(ratios), ratios)) > Clear
        )
            return true;

        // A column that parts cheap from dear assets orders these as well, whatever the other column is.
        return Discordance(each.OrderedBy(logPrices), logPrices) > 2 * NearlyExact
            && (
                Discordance(each.OrderedBy(ratios), ratios) < NearlyExact
                || Discordance(each.OrderedBy(differences), differences) < Exact
            );
    }

    private static bool IsBeyondChance(Sampled each, double least) =>
        each.Correlation > Math.Max(least, 3 / Math.Sqrt(each.Filled));

    private bool IsPriceWhenNew(Sampled each) =>
        each.Column.Kind == CellKind.Number
        && (
            NewWords().IsMatch(each.Column.Header)
            || PriceWhenNew.Fits(rows.Select((row, i) => (prices[i], each.Values[i], listings.Ages[row])))
        );

    [GeneratedRegex(
        @"\b(цен([аыеу]|ой)\b|стоимост|выгод|завыш|заниж|переплат|деш[её]в|дорог(о|ая)\b|дороже|рынк[ау]\b|рыночн|скидк|плат[её]ж"
            + @"|(over|under)?priced?\b|deal\b|bargain|(above|below|at|vs|to) market|estimat|discount|payment|cheap|expensive)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex PriceWords();

    [GeneratedRegex(@"\b(нов(ого|ой|ый|ая|ых)|первонач|new|msrp)\b", RegexOptions.IgnoreCase)]
    private static partial Regex NewWords();

    /// <summary>A column on the sampled rows.</summary>
    /// <param name="Column">The column.</param>
    /// <param name="Values">Its numbers, or the codes of its categories.</param>
    /// <param name="Filled">How many of them are known.</param>
    /// <param name="Levels">How many differ.</param>
    /// <param name="Correlation">Its absolute correlation with the residuals of the price on name and age.</param>
    private sealed record Sampled(Column Column, double[] Values, int Filled, int Levels, double Correlation)
    {
        public bool IsAmount => Column.Kind == CellKind.Number && Levels > MostLevels;

        public double[] OrderedBy(double[] target) =>
            Column.Kind == CellKind.Text ? MeansByLevel(Values, target) : Values;
    }
}
