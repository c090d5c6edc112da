namespace Otsenka.Markets.Comparables;

/// <summary>The listings of a family, ranked by how little they must be adjusted to one subject.</summary>
internal sealed class Candidates
{
    /// <summary>Ages nearer than this are of one year, and show no trend between them.</summary>
    public const double SameYear = 0.5;

    // A year apart counts as an adjustment of 10%, and a difference that has no price as one of 1%.
    private const double YearDistance = 0.1;
    private const double UnpricedDistance = 0.01;

    // Leaves equally near listings in the order of the file.
    private const double TieBreak = 1e-12;

    private readonly ComparableMarket market;
    private readonly Family family;
    private readonly SubjectTraits subject;

    // What each of the family's adjustments adds for the subject.
    private readonly double[] subjectEffects;

    // By position in the family.
    private readonly Likeness[] likeness;

    // The positions, nearest first.
    private readonly int[] order;

    private Candidates(ComparableMarket market, Family family, SubjectTraits subject)
    {
        this.market = market;
        this.family = family;
        this.subject = subject;
        subjectEffects = Array.ConvertAll(family.Adjustments, effect => effect.At(subject[effect.Trait!]));
        likeness = new Likeness[family.Rows.Length];
        order = [.. Enumerable.Range(0, family.Rows.Length)];
    }

    public static Candidates Rank(ComparableMarket market, Family family, SubjectTraits subject)
    {
        var candidates = new Candidates(market, family, subject);
        candidates.Sort();
        return candidates;
    }

    /// <summary>How many listings there are of each <see cref="Likeness"/>.</summary>
    public int[] Counts(bool withOutliers)
    {
        var counts = new int[Selection.Likenesses];
        for (var i = 0; i < likeness.Length; i++)
        {
            if (withOutliers || family.Oddity(i) is null)
                counts[(int)likeness[i]]++;
        }
        return counts;
    }

    /// <summary>The nearest listings, adjusted. Outliers among them are shown, but take up no place.</summary>
    /// <param name="furthest">The least alike that may serve.</param>
    /// <param name="mostOfYear">A trend needs several years, so no one year may fill its sample.</param>
    public Pick[] Nearest(Likeness furthest, int mostOfYear)
    {
        List<Pick> picks = [];
        Dictionary<int, int> usedOfYear = [];
        var used = 0;
        foreach (var position in order)
        {
            var year = (int)Math.Round(YearsFromSubject(position));
            if (likeness[position] > furthest || usedOfYear.GetValueOrDefault(year) == mostOfYear)
                continue;
            var pick = Adjust(position);
            picks.Add(pick);
            if (pick.Oddity is not null)
                continue;
            usedOfYear[year] = usedOfYear.GetValueOrDefault(year) + 1;
            used++;
            if (used == Selection.Most)
                break;
        }
        return [.. picks];
    }

    private static Likeness LikenessOf(double yearsApart, int differences)
    {
        if (yearsApart >= SameYear)
            return Likeness.Distant;
        return differences > 0 ? Likeness.Close : Likeness.Identical;
    }

    private void Sort()
    {
        var differences = new int[order.Length];
        foreach (var effect in family.Stated)
            effect.Trait!.CountDifferences(subject[effect.Trait], effect.Values, differences);
        var distances = new double[order.Length];
        for (var i = 0; i < order.Length; i++)
        {
            var yearsApart = Math.Abs(YearsFromSubject(i));
            likeness[i] = LikenessOf(yearsApart, differences[i]);
            distances[i] = yearsApart * YearDistance + differences[i] * UnpricedDistance + i * TieBreak;
            for (var j = 0; j < subjectEffects.Length; j++)
                distances[i] += Math.Abs(LogFactor(j, i));
        }
        Array.Sort(distances, order);
    }

    private Pick Adjust(int position)
    {
        var row = family.Rows[position];
        var price = market.Listings.Prices[row];
        var factors = new double[subjectEffects.Length];
        for (var j = 0; j < factors.Length; j++)
        {
            factors[j] = Math.Exp(LogFactor(j, position));
            price *= factors[j];
        }
        return new(row, likeness[position], factors, price, family.Oddity(position));
    }

    private double YearsFromSubject(int position) => market.Times[family.Rows[position]] - subject.Time;

    // A listing that is silent on a trait is not adjusted for it.
    private double LogFactor(int adjustment, int position)
    {
        var effect = family.Adjustments[adjustment];
        return double.IsNaN(effect.Values[position]) ? 0 : subjectEffects[adjustment] - effect.Of(position);
    }
}
