using Otsenka.Statistics;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>
/// The listings behind one curve, by model, age and price, so that the order of a file changes nothing.
/// </summary>
internal sealed class PriceSample
{
    private readonly int[] rows,
        starts;

    /// <summary>
    /// Each of <paramref name="members"/> has a price level of its own; a curve that is not pooled has one member.
    /// </summary>
    public PriceSample(Listings listings, IReadOnlyList<ListingGroup> members)
    {
        (Listings, Members, starts) = (listings, members, new int[members.Count]);
        (rows, Member) = (
            new int[members.Sum(member => member.Rows.Length)],
            new int[members.Sum(member => member.Rows.Length)]
        );
        var next = 0;
        foreach (var (index, member) in members.Index())
        {
            var own = rows.AsSpan(starts[index] = next, member.Rows.Length);
            member.Rows.CopyTo(own);
            own.Sort(
                (a, b) =>
                    listings.Ages[a].CompareTo(listings.Ages[b]) is not 0 and var order
                        ? order
                        : listings.Prices[a].CompareTo(listings.Prices[b])
            );
            Member.AsSpan(next, own.Length).Fill(index);
            next += own.Length;
        }
        (Ages, Prices) = (
            Array.ConvertAll(rows, row => listings.Ages[row]),
            Array.ConvertAll(rows, row => listings.Prices[row])
        );
        DistinctAges = [.. new HashSet<double>(Ages)];
        Array.Sort(DistinctAges);
        Cell = Array.ConvertAll(Ages, age => Array.BinarySearch(DistinctAges, age));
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
    public int[] Cell { get; }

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
        var (found, count) = (new int[Count], 0);
        for (var row = 0; row < found.Length; row++)
        {
            if (holds(row))
                found[count++] = row;
        }
        return found[..count];
    }

    /// <summary>The rows of one member, in order of age.</summary>
    public int[] RowsOf(int member) => [.. Enumerable.Range(starts[member], Members[member].Rows.Length)];

    /// <summary>The natural logarithm of a row's price over <paramref name="value"/>.</summary>
    public double LogRatio(int row, double value) => Math.Log(Prices[row] / Math.Max(value, LeastValue));
}
