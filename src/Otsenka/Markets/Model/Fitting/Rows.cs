using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// The sparse rows of all listings, each ending in its log price. Their columns start as the design's;
/// the narrowest <see cref="Front"/> of each listing renumbers them as its own.
/// </summary>
internal sealed class Rows
{
    private const int Parts = 16;

    private readonly int[] starts;
    private readonly ushort[] columns;
    private readonly float[] values;

    public Rows(Design design, double[] targets, ParallelOptions parallel)
    {
        var parts = new List<Entry>[Parts];
        starts = new int[targets.Length + 1];
        Parallel.For(0, Parts, parallel, part =>
        {
            var (first, end, row) = (
                targets.Length * part / Parts,
                targets.Length * (part + 1) / Parts,
                new Entry[design.Width + 1]
            );
            parts[part] = new((end - first) * design.Terms.Length);
            for (var i = first; i < end; i++)
            {
                var count = design.Row(i, row);
                row[count] = new(design.Width, (float)targets[i]);
                parts[part].AddRange(row.AsSpan(0, starts[i + 1] = count + 1));
            }
        });
        for (var i = 0; i < targets.Length; i++)
            starts[i + 1] += starts[i];
        (columns, values) = (new ushort[starts[^1]], new float[starts[^1]]);
        Parallel.For(0, Parts, parallel, part =>
        {
            var at = starts[targets.Length * part / Parts];
            foreach (var cell in CollectionsMarshal.AsSpan(parts[part]))
                (columns[at], values[at++]) = ((ushort)cell.Column, cell.Value);
        });
    }

    /// <summary>
    /// The columns of all cells of the listings from <paramref name="first"/> up to <paramref name="end"/>.
    /// </summary>
    public Span<ushort> Columns(int first, int end) => columns.AsSpan(starts[first]..starts[end]);

    /// <summary>Adds weight · xxᵀ, each pair of cells on one side of the diagonal only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSquare(int listing, double weight, Matrix normal)
    {
        var places = Columns(listing, listing + 1);
        Span<double> row = stackalloc double[places.Length];
        for (var a = 0; a < places.Length; a++)
        {
            var line = normal[places[a]];
            var times = weight * (row[a] = values[starts[listing] + a]);
            var earlier = places[..(a + 1)];
            for (var b = 0; b < earlier.Length; b++)
                line[earlier[b]] += times * row[b];
        }
    }

    /// <summary>xᵀβ and xᵀCx, without the log price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Mean, double Variance) Fit(int listing, double[] means, Matrix covariance)
    {
        var places = Columns(listing, listing + 1)[..^1];
        Span<double> row = stackalloc double[places.Length];
        var (mean, variance) = (0.0, 0.0);
        for (var a = 0; a < places.Length; a++)
        {
            var line = covariance[places[a]];
            var earlier = places[..a];
            var (value, sum) = (row[a] = values[starts[listing] + a], 0.0);
            for (var b = 0; b < earlier.Length; b++)
                sum += line[earlier[b]] * row[b];
            variance += value * (2 * sum + line[places[a]] * value);
            mean += value * means[places[a]];
        }
        return (mean, variance);
    }
}
