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

    /// <summary>The transpose of the first rows and columns, to be given back with <see cref="Return"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Matrix RentTransposed(int rows, int columns)
    {
        var transposed = Rent(columns, rows);
        for (var i = 0; i < rows; i++)
        {
            var row = this[i][..columns];
            for (var j = 0; j < row.Length; j++)
                transposed[j, i] = row[j];
        }
        return transposed;
    }

    /// <summary>Makes a square symmetric: a cell off the diagonal and its mirror image both get their sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddAcrossDiagonal(int order)
    {
        for (var i = 1; i < order; i++)
        {
            var row = this[i][..i];
            for (var j = 0; j < row.Length; j++)
            {
                row[j] += this[j, i];
                this[j, i] = row[j];
            }
        }
    }

    /// <summary>
    /// Adds <paramref name="left"/> × <paramref name="right"/>: <c>this[i, j] += left[i, k] * right[k, j]</c> for every
    /// k below <paramref name="inner"/>, with <paramref name="columns"/> rounded up to whole vectors.
    /// </summary>
    /// <remarks>
    /// It keeps a tile of four rows (p, q, r, s) by two vectors (near, far) in registers. <c>MatrixTests</c> holds the
    /// plain product that it must agree with.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(Matrix left, Matrix right, int rows, int inner, int columns)
    {
        if (rows == 0 || inner == 0)
            return;
        columns = Padded(columns);
        ref var sums = ref Block(rows, columns);
        ref var factors = ref left.Block(rows, inner);
        ref var terms = ref right.Block(inner, columns);
        var sumStride = (nuint)stride;
        var leftStride = (nuint)left.Stride;
        var rightStride = (nuint)right.Stride;
        var last = (nuint)rows - 1;
        for (nuint near = 0; near < (nuint)columns; near += Lane)
        {
            var far = near + Lane / 2;

            // At the edge the last row is computed several times over, to the same result.
            for (nuint p = 0; p <= last; p += 4)
            {
                nuint q = Math.Min(p + 1, last);
                nuint r = Math.Min(p + 2, last);
                nuint s = Math.Min(p + 3, last);
                Lanes p0 = Load(ref sums, p * sumStride + near);
                Lanes p1 = Load(ref sums, p * sumStride + far);
                Lanes q0 = Load(ref sums, q * sumStride + near);
                Lanes q1 = Load(ref sums, q * sumStride + far);
                Lanes r0 = Load(ref sums, r * sumStride + near);
                Lanes r1 = Load(ref sums, r * sumStride + far);
                Lanes s0 = Load(ref sums, s * sumStride + near);
                Lanes s1 = Load(ref sums, s * sumStride + far);
                for (nuint k = 0; k < (nuint)inner; k++)
                {
                    Lanes first = Load(ref terms, k * rightStride + near);
                    Lanes second = Load(ref terms, k * rightStride + far);
                    Accumulate(ref p0, ref p1, Unsafe.Add(ref factors, p * leftStride + k), first, second);
                    Accumulate(ref q0, ref q1, Unsafe.Add(ref factors, q * leftStride + k), first, second);
                    Accumulate(ref r0, ref r1, Unsafe.Add(ref factors, r * leftStride + k), first, second);
                    Accumulate(ref s0, ref s1, Unsafe.Add(ref factors, s * leftStride + k), first, second);
                }
                Store(ref Unsafe.Add(ref sums, p * sumStride), p0, near, p1, far);
                Store(ref Unsafe.Add(ref sums, q * sumStride), q0, near, q1, far);
                Store(ref Unsafe.Add(ref sums, r * sumStride), r0, near, r1, far);
                Store(ref Unsafe.Add(ref sums, s * sumStride), s0, near, s1, far);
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
        var multipliers = Rent(order, Lane);
        var pivotRows = Rent(Lane, stride);
        for (var top = 0; top < order; top += Lane)
        {
            var size = Math.Min(Lane, order - top);
            var bottom = top + size;

            // The panel's columns become the multipliers, and those of the identity take their place.
            for (var i = 0; i < order; i++)
            {
                for (var p = 0; p < size; p++)
                {
                    multipliers[i, p] = -this[i, top + p];
                    this[i, top + p] = i == top + p ? 1 : 0;
                }
            }

            // The panel's rows are multiplied by the inverse of its diagonal block.
            multipliers.From(top).InvertNegated(size);
            for (var p = 0; p < size; p++)
            {
                this[top + p].CopyTo(pivotRows[p]);
                this[top + p].Clear();
            }
            From(top).AddProduct(multipliers.From(top), pivotRows, size, size, stride);

            // They are then eliminated from the rows above and below.
            AddProduct(multipliers, From(top), top, size, stride);
            From(bottom).AddProduct(multipliers.From(bottom), From(top), order - bottom, size, stride);
        }
        multipliers.Return();
        pivotRows.Return();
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
