namespace Otsenka.Markets.Model.Fitting;

/// <summary>Normal equations with a penalty on each unknown, for the few unknowns of a Newton step.</summary>
internal sealed class Ridge(int size)
{
    private readonly int stride = Dense.Padded(size + 1);
    private readonly double[] matrix = new double[size * Dense.Padded(size + 1)];

    /// <summary>A row for <see cref="Add"/>: the regressors, then the response.</summary>
    public double[] NewRow() => new double[stride];

    public void Add(ReadOnlySpan<double> row)
    {
        for (var i = 0; i < size; i++)
            Dense.AddRows(matrix.AsSpan(i * stride, stride), row.Slice(i, 1), row, stride);
    }

    /// <summary>Draws an unknown towards <paramref name="target"/> with the weight of so many rows.</summary>
    public void Pull(int unknown, double target, double weight)
    {
        matrix[unknown * stride + unknown] += weight;
        matrix[unknown * stride + size] += weight * target;
    }

    public double[] Solve()
    {
        Dense.Invert(matrix, size, stride);
        return [.. Enumerable.Range(0, size).Select(i => matrix[i * stride + size])];
    }
}
