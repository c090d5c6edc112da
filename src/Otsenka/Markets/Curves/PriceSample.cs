using Otsenka.Statistics;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>
/// The listings behind one curve, by model, age and price, so that the order of a file changes nothing.
/// </summary>
internal sealed class PriceSample
{
    private readonly int[] rows;
    private readonly int[] starts;

    /// <summary>
    /// Each of <paramref name="members"/> has a price level of its own; a curve that is not pooled has one member.
    /// </summary>
    public PriceSample(Listings listings, IReadOnlyList<ListingGroup> members)
    {
        Listings = listings;
        Members = members;
        starts = new int[members.Count];
        rows = new int[members.Sum(member => member.Rows.Length)];
        Member = new int[rows.Length];
        var next = 0;
        foreach (var (index, member) in members.Index())
        {
            starts[index] = next;
            var own = rows.AsSpan(next, member.Rows.Length);
            member.Rows.CopyTo(own);
            own.Sort(CompareByAgeThenPrice);
            Member.AsSpan(next, own.Length).Fill(index);
            next += own.Length;
        }
        Ages = Array.ConvertAll(rows, row => listings.Ages[row]);
        Prices = Array.ConvertAll(rows, row => listings.Prices[row]);
        DistinctAges = [.. new HashSet<double>(Ages)];
        Array.Sort(DistinctAges);
        AgeIndex = Array.ConvertAll(Ages, age => Array.BinarySearch(DistinctAges, age));
    }

    public Listings Listings { get; }

    public IReadOnlyList<ListingGroup> Members { get; }

    public int Count => rows.Length;

    public double[] Ages { get; }

    public double[] Prices { get; }

    /// <summary>Each row's index in <see cref="Members"/>.</summary>
    public int[] Member { get; }

    public double[] DistinctAges { get; }

    /// <summary>Each row's index in <see cref="DistinctAges"/>.</summary>
    public int[] AgeIndex { get; }

    /// <summary>Stands in for a curve's value where that is nearly 0, so that a ratio to it stays finite.</summary>
    public double LeastValue => field > 0 ? field : field = Sample.Median(Prices) / 50;

    /// <summary>Each row's number in a column, or NaN.</summary>
    public double[] Numbers(Column column) => Array.ConvertAll(rows, column.Number);

    public Place Place(int row) => new(Listings.Table.Name, Listings.Table.Line(rows[row]));

    public double[] Each(Func<int, double> of)
    {
        var values = new double[Count];
        for (var row = 0; row < values.Length; row++)
            values[row] = of(row);
        return values;
    }

    public int[] Where(Func<int, bool> holds)
    {
        List<int> found = new(Count);
        for (var row = 0; row < Count; row++)
        {
            if (holds(row))
                found.Add(row);
        }
        return [.. found];
    }

    /// <summary>The rows of one member, in order of age.</summary>
    public int[] RowsOf(int member) => [.. Enumerable.Range(starts[member], Members[member].Rows.Length)];

    /// <summary>The natural logarithm of a row's price over <paramref name="value"/>.</summary>
    public double LogRatio(int row, double value) => Math.Log(Prices[row] / Math.Max(value, LeastValue));

    private int CompareByAgeThenPrice(int one, int other)
    {
        var byAge = Listings.Ages[one].CompareTo(Listings.Ages[other]);
        return byAge != 0 ? byAge : Listings.Prices[one].CompareTo(Listings.Prices[other]);
    }
}
