using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;
using Vectors = System.Runtime.Intrinsics.Vector256;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// A view of a small dense matrix whose rows are padded to whole vectors. The solver multiplies thousands of these in
/// each round, in place and without allocating. Every sum runs in one fixed order.
/// </summary>
internal readonly struct Matrix(double[] cells, int start, int stride)
{
    /// <summary>Rows are padded to a multiple of this: two vectors.</summary>
    public const int Lane = 8;

    /// <summary>The whole padded row.</summary>
    public Span<double> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(cells, start + row * stride, stride);
    }

    public ref double this[int row, int column] => ref cells[start + row * stride + column];

    public int Stride => stride;

    public static int Padded(int count) => (count + Lane - 1) / Lane * Lane;

    public static Matrix Zeros(int rows, int columns) => new(new double[rows * Padded(columns)], 0, Padded(columns));

    /// <summary>Zeros from a pool, to be given back with <see cref="Return"/>.</summary>
    public static Matrix Rent(int rows, int columns)
    {
        var rented = ArrayPool<double>.Shared.Rent(rows * Padded(columns));
        rented.AsSpan(0, rows * Padded(columns)).Clear();
        return new(rented, 0, Padded(columns));
    }

    public void Return() => ArrayPool<double>.Shared.Return(cells);

    /// <summary>The part that begins at a cell.</summary>
    public Matrix From(int row, int column = 0) => new(cells, start + row * stride + column, stride);

    /// <summary>Adds <paramref name="left"/> × <paramref name="right"/>, four rows by two vectors at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(Matrix left, Matrix right, int rows, int inner, int columns)
    {
        if (rows == 0 || inner == 0)
            return;
        columns = Padded(columns);
        ref var sums = ref Block(rows, columns);
        ref var factors = ref left.Block(rows, inner);
        ref var terms = ref right.Block(inner, columns);
        var (down, across, along) = ((nuint)stride, (nuint)left.Stride, (nuint)right.Stride);
        for (nuint near = 0, last = (nuint)rows - 1; near < (nuint)columns; near += Lane)
        {
            var far = near + Lane / 2;

            // At the edge the last row is computed several times over, to the same result.
            for (nuint p = 0; p <= last; p += 4)
            {
                nuint q = Math.Min(p + 1, last),
                    r = Math.Min(p + 2, last),
                    s = Math.Min(p + 3, last);
                Lanes p0 = Load(ref sums, p * down + near),
                    p1 = Load(ref sums, p * down + far);
                Lanes q0 = Load(ref sums, q * down + near),
                    q1 = Load(ref sums, q * down + far);
                Lanes r0 = Load(ref sums, r * down + near),
                    r1 = Load(ref sums, r * down + far);
                Lanes s0 = Load(ref sums, s * down + near),
                    s1 = Load(ref sums, s * down + far);
                for (nuint k = 0; k < (nuint)inner; k++)
                {
                    Lanes first = Load(ref terms, k * along + near),
                        second = Load(ref terms, k * along + far);
                    Accumulate(ref p0, ref p1, Unsafe.Add(ref factors, p * across + k), first, second);
                    Accumulate(ref q0, ref q1, Unsafe.Add(ref factors, q * across + k), first, second);
                    Accumulate(ref r0, ref r1, Unsafe.Add(ref factors, r * across + k), first, second);
                    Accumulate(ref s0, ref s1, Unsafe.Add(ref factors, s * across + k), first, second);
                }
                Store(ref Unsafe.Add(ref sums, p * down), p0, near, p1, far);
                Store(ref Unsafe.Add(ref sums, q * down), q0, near, q1, far);
                Store(ref Unsafe.Add(ref sums, r * down), r0, near, r1, far);
                Store(ref Unsafe.Add(ref sums, s * down), s0, near, s1, far);
            }
        }
    }

    /// <summary>
    /// Turns [A | B] into [A⁻¹ | A⁻¹B] for a positive definite A of order <paramref name="order"/>, by Gauss–Jordan in
    /// panels.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Invert(int order)
    {
        var (weights, panel) = (Rent(order, Lane), Rent(Lane, stride));
        for (var top = 0; top < order; top += Lane)
        {
            var size = Math.Min(Lane, order - top);
            for (var i = 0; i < order; i++)
            {
                for (var p = 0; p < size; p++)
                    (weights[i, p], this[i, top + p]) = (-this[i, top + p], i == top + p ? 1 : 0);
            }
            weights.From(top).InvertNegated(size);
            for (var p = 0; p < size; p++)
            {
                this[top + p].CopyTo(panel[p]);
                this[top + p].Clear();
            }
            From(top).AddProduct(weights.From(top), panel, size, size, stride);
            AddProduct(weights, From(top), top, size, stride);
            From(top + size).AddProduct(weights.From(top + size), From(top), order - top - size, size, stride);
        }
        weights.Return();
        panel.Return();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Load(ref double source, nuint offset) => Vectors.LoadUnsafe(ref source, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref double row, Lanes first, nuint near, Lanes second, nuint far)
    {
        Vectors.StoreUnsafe(first, ref row, near);
        Vectors.StoreUnsafe(second, ref row, far);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(ref Lanes near, ref Lanes far, double factor, Lanes first, Lanes second)
    {
        var times = Vectors.Create(factor);
        near = Vectors.MultiplyAddEstimate(times, first, near);
        far = Vectors.MultiplyAddEstimate(times, second, far);
    }

    /// <summary>The first cell of a block that is checked to exist: the one bounds check of a long loop.</summary>
    public ref double Block(int rows, int columns) =>
        ref MemoryMarshal.GetReference(cells.AsSpan(start, (rows - 1) * stride + columns));

    // Turns −A, one lane wide, into A⁻¹.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void InvertNegated(int size)
    {
        var halves = MemoryMarshal.Cast<double, Lanes>(cells.AsSpan(start, size * Lane));
        foreach (ref var half in halves)
            half = -half;
        for (var p = 0; p < size; p++)
        {
            var diagonal = this[p, p];
            this[p, p] = 1;
            var first = halves[2 * p] / diagonal;
            var second = halves[2 * p + 1] / diagonal;
            for (var i = 0; i < size; i++)
            {
                var times = this[i, p];
                this[i, p] = 0;
                halves[2 * i] = i == p ? first : halves[2 * i] - times * first;
                halves[2 * i + 1] = i == p ? second : halves[2 * i + 1] - times * second;
            }
        }
    }
}
