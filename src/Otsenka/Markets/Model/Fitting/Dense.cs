using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// Vector kernels for the solver's small matrices. Rows are padded to <see cref="Lane"/> numbers and every sum runs down a column,
/// so the result does not depend on the width of the processor's vectors.
/// </summary>
internal static class Dense
{
    public const int Lane = 8;

    public static int Padded(int count) => (count + Lane - 1) / Lane * Lane;

    /// <summary>target += Σ weights[i] · row i of <paramref name="rows"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddRows(Span<double> target, ReadOnlySpan<double> weights, ReadOnlySpan<double> rows, int stride)
    {
        if (weights.IsEmpty)
            return;
        ref var first = ref MemoryMarshal.GetReference(rows[..((weights.Length - 1) * stride + target.Length)]);
        var sums = MemoryMarshal.Cast<double, Vector<double>>(target);
        var (at, width) = (0, (nuint)Vector<double>.Count);
        for (; at + 4 <= sums.Length; at += 4)
        {
            var (a, b, c, d) = (sums[at], sums[at + 1], sums[at + 2], sums[at + 3]);
            var offset = (nuint)at * width;
            foreach (var weight in weights)
            {
                var times = new Vector<double>(weight);
                a = Vector.MultiplyAddEstimate(times, Vector.LoadUnsafe(ref first, offset), a);
                b = Vector.MultiplyAddEstimate(times, Vector.LoadUnsafe(ref first, offset + width), b);
                c = Vector.MultiplyAddEstimate(times, Vector.LoadUnsafe(ref first, offset + 2 * width), c);
                d = Vector.MultiplyAddEstimate(times, Vector.LoadUnsafe(ref first, offset + 3 * width), d);
                offset += (nuint)stride;
            }
            (sums[at], sums[at + 1], sums[at + 2], sums[at + 3]) = (a, b, c, d);
        }
        for (; at < sums.Length; at++)
        {
            var (sum, offset) = (sums[at], (nuint)at * width);
            foreach (var weight in weights)
            {
                sum = Vector.MultiplyAddEstimate(new(weight), Vector.LoadUnsafe(ref first, offset), sum);
                offset += (nuint)stride;
            }
            sums[at] = sum;
        }
    }

    /// <summary>Turns [A | B] into [A⁻¹ | A⁻¹B] for a positive definite A of order <paramref name="order"/>, by Gauss–Jordan in panels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Invert(Span<double> matrix, int order, int stride)
    {
        Span<double> weights = stackalloc double[Lane];
        for (var start = 0; start < order; start += Lane)
        {
            var size = Math.Min(Lane, order - start);
            var panel = matrix.Slice(start * stride, size * stride);
            for (var p = 0; p < size; p++)
            {
                var pivot = panel.Slice(p * stride, stride);
                var scale = 1 / pivot[start + p];
                pivot[start + p] = 1;
                foreach (ref var part in MemoryMarshal.Cast<double, Vector<double>>(pivot))
                    part *= scale;
                for (var i = 0; i < size; i++)
                {
                    if (i != p)
                        Eliminate(panel.Slice(i * stride, stride), start + p, weights[..1], pivot);
                }
            }
            for (var i = 0; i < order; i++)
            {
                if (i < start || i >= start + size)
                    Eliminate(matrix.Slice(i * stride, stride), start, weights[..size], panel);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Eliminate(Span<double> row, int column, Span<double> weights, ReadOnlySpan<double> pivots)
    {
        for (var p = 0; p < weights.Length; p++)
            (weights[p], row[column + p]) = (-row[column + p], 0);
        AddRows(row, weights, pivots, row.Length);
    }
}
