using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// The sparse rows of all listings, each ending in its log price. Their columns start as the design's;
/// the narrowest <see cref="Front"/> of each listing renumbers them as its own.
/// </summary>
internal sealed class SparseRows
{
    private const int Parts = 16;

    private readonly int[] starts;
    private readonly ushort[] columns;
    private readonly float[] values;

    private SparseRows(int[] starts, ushort[] columns, float[] values)
    {
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    public int Count => starts.Length - 1;

    /// <summary>Writes the rows in parts, in parallel, and then packs them one after another.</summary>
    public static SparseRows Of(Design design, double[] targets, ParallelOptions parallel)
    {
        var parts = new List<SparseCell>[Parts];
        var lengths = new int[targets.Length];
        Parallel.For(0, Parts, parallel, part =>
        {
            var first = FirstOf(part);
            var end = FirstOf(part + 1);
            var row = new SparseCell[design.Width + 1];
            parts[part] = new((end - first) * design.Terms.Length);
            for (var listing = first; listing < end; listing++)
            {
                var count = design.Row(listing, row);
                row[count] = new(design.Width, (float)targets[listing]);
                lengths[listing] = count + 1;
                parts[part].AddRange(row.AsSpan(0, lengths[listing]));
            }
        });

        var starts = new int[targets.Length + 1];
        for (var listing = 0; listing < targets.Length; listing++)
            starts[listing + 1] = starts[listing] + lengths[listing];
        var columns = new ushort[starts[^1]];
        var values = new float[starts[^1]];
        Parallel.For(0, Parts, parallel, part =>
        {
            var at = starts[FirstOf(part)];
            foreach (var cell in CollectionsMarshal.AsSpan(parts[part]))
            {
                columns[at] = (ushort)cell.Column;
                values[at] = cell.Value;
                at++;
            }
        });
        return new(starts, columns, values);

        int FirstOf(int part) => targets.Length * part / Parts;
    }

    /// <summary>
    /// The columns of all cells of the listings from <paramref name="first"/> up to <paramref name="end"/>.
    /// </summary>
    public Span<ushort> Columns(int first, int end) => columns.AsSpan(starts[first]..starts[end]);

    /// <summary>Adds weight · xxᵀ, each pair of cells on one side of the diagonal only.</summary>
    /// <remarks>
    /// This and <see cref="Predict"/> take most of the time of a fit. They work on two rows of the matrix at once, and
    /// check bounds once: a front numbers its listings' columns within its own <paramref name="size"/>.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddOuterProduct(int listing, double weight, Matrix normal, int size)
    {
        var places = Columns(listing, listing + 1);
        var row = Values(listing, stackalloc double[places.Length]);
        ref var cells = ref normal.Block(size, size);
        if (places.Length % 2 == 1)
            normal[places[0], places[0]] += weight * row[0] * row[0];
        for (var a = places.Length % 2; a < places.Length; a += 2)
        {
            ref var first = ref Unsafe.Add(ref cells, places[a] * normal.Stride);
            ref var second = ref Unsafe.Add(ref cells, places[a + 1] * normal.Stride);
            var firstTimes = weight * row[a];
            var secondTimes = weight * row[a + 1];
            var earlier = places[..(a + 1)];
            for (var b = 0; b < earlier.Length; b++)
            {
                nuint place = earlier[b];
                var value = row[b];
                Unsafe.Add(ref first, place) += firstTimes * value;
                Unsafe.Add(ref second, place) += secondTimes * value;
            }
            Unsafe.Add(ref second, places[a + 1]) += secondTimes * row[a + 1];
        }
    }

    /// <summary>The fitted value xᵀβ and its variance xᵀCx, where x is the row without its log price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Mean, double Variance) Predict(int listing, double[] means, Matrix covariance)
    {
        var places = Columns(listing, listing + 1)[..^1];
        var row = Values(listing, stackalloc double[places.Length]);
        ref var cells = ref covariance.Block(means.Length, means.Length);
        var mean = 0.0;
        var variance = 0.0;
        for (var a = 0; a < places.Length; a++)
        {
            mean += row[a] * means[places[a]];
            variance += row[a] * row[a] * covariance[places[a], places[a]];
        }
        for (var a = places.Length % 2; a < places.Length; a += 2)
        {
            ref var first = ref Unsafe.Add(ref cells, places[a] * covariance.Stride);
            ref var second = ref Unsafe.Add(ref cells, places[a + 1] * covariance.Stride);
            var firstSum = 0.0;
            var secondSum = Unsafe.Add(ref second, places[a]) * row[a];
            var earlier = places[..a];
            for (var b = 0; b < earlier.Length; b++)
            {
                nuint place = earlier[b];
                var value = row[b];
                firstSum += Unsafe.Add(ref first, place) * value;
                secondSum += Unsafe.Add(ref second, place) * value;
            }
            variance += 2 * (row[a] * firstSum + row[a + 1] * secondSum);
        }
        return (mean, variance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Values(int listing, Span<double> row)
    {
        var stored = values.AsSpan(starts[listing], row.Length);
        for (var a = 0; a < row.Length; a++)
            row[a] = stored[a];
        return row;
    }
}
