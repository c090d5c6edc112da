namespace Otsenka.Statistics;

/// <summary>
/// Two groups become one when their nearest members, <paramref name="First"/> and <paramref name="Second"/>, are this
/// far apart.
/// </summary>
internal readonly record struct Merge(int First, int Second, double Distance);

/// <summary>
/// Nearest-neighbour clustering of points by Euclidean distance, in memory that grows only with their number.
/// </summary>
internal sealed class SingleLinkage
{
    private readonly double[][] points;

    public SingleLinkage(double[][] points)
    {
        this.points = points;
        Merges = [.. SpanningTree().OrderBy(merge => merge.Distance)];
    }

    /// <summary>Nearest first.</summary>
    public IReadOnlyList<Merge> Merges { get; }

    public double Distance(int first, int second)
    {
        var a = points[first];
        var b = points[second];
        var sum = 0.0;
        for (var j = 0; j < a.Length; j++)
            sum += (a[j] - b[j]) * (a[j] - b[j]);
        return Math.Sqrt(sum);
    }

    /// <summary>
    /// Each point's group after the first <paramref name="merges"/>. Groups are numbered from 1 as they first appear.
    /// </summary>
    public int[] Groups(int merges)
    {
        var groups = Join(merges);
        Dictionary<List<int>, int> numbers = [];
        foreach (var group in groups)
            numbers.TryAdd(group, numbers.Count + 1);
        return Array.ConvertAll(groups, group => numbers[group]);
    }

    /// <summary>
    /// The cophenetic correlation: of each pair's distance with the distance at which it is merged. Null where either
    /// never varies.
    /// </summary>
    public double? Quality()
    {
        // Sums over all pairs, with x the distance and y the height of the merge.
        var n = 0.0;
        var x = 0.0;
        var y = 0.0;
        var xx = 0.0;
        var yy = 0.0;
        var xy = 0.0;
        Join(Merges.Count, (one, other, height) =>
        {
            foreach (var first in one)
            {
                foreach (var second in other)
                {
                    var d = Distance(first, second);
                    n += 1;
                    x += d;
                    y += height;
                    xx += d * d;
                    yy += height * height;
                    xy += d * height;
                }
            }
        });
        var ofPairs = xx - x * x / n;
        var ofHeights = yy - y * y / n;
        return ofPairs > 1e-9 * xx && ofHeights > 1e-9 * yy ? (xy - x * y / n) / Math.Sqrt(ofPairs * ofHeights) : null;
    }

    // The members of each point's group. Points of one group share one list.
    private List<int>[] Join(int merges, Action<List<int>, List<int>, double>? beforeEach = null)
    {
        List<int>[] groups = [.. points.Select((_, i) => new List<int> { i })];
        foreach (var (first, second, distance) in Merges.Take(merges))
        {
            var isFirstLarger = groups[first].Count >= groups[second].Count;
            var large = groups[isFirstLarger ? first : second];
            var small = groups[isFirstLarger ? second : first];
            beforeEach?.Invoke(large, small, distance);
            large.AddRange(small);
            small.ForEach(member => groups[member] = large);
        }
        return groups;
    }

    // The merges of single linkage are the edges of the minimum spanning tree, found here as Prim does.
    private IEnumerable<Merge> SpanningTree()
    {
        List<Merge> outside = [.. Enumerable.Range(1, points.Length - 1).Select(i => new Merge(0, i, Distance(0, i)))];
        while (outside.Count > 0)
        {
            var nearest = outside.MinBy(edge => edge.Distance);
            outside.Remove(nearest);
            for (var i = 0; i < outside.Count; i++)
            {
                var distance = Distance(nearest.Second, outside[i].Second);
                if (distance < outside[i].Distance)
                    outside[i] = new(nearest.Second, outside[i].Second, distance);
            }
            yield return nearest;
        }
    }
}
