namespace Otsenka.Markets.Model.Fitting;

/// <summary>Least squares with a penalty on each unknown, for the few unknowns of a Newton step.</summary>
internal sealed class Ridge(int rows, int unknowns)
{
    private readonly Matrix data = Matrix.Zeros(rows, unknowns + 1);
    private readonly Matrix normal = Matrix.Zeros(unknowns, unknowns + 1);

    /// <summary>A row to fill: the regressors, then the response.</summary>
    public Span<double> this[int row] => data[row];

    /// <summary>Draws an unknown towards <paramref name="target"/> with the weight of so many rows.</summary>
    public void Penalise(int unknown, double target, double weight)
    {
        normal[unknown, unknown] += weight;
        normal[unknown, unknowns] += weight * target;
    }

    public double[] Solve()
    {
        var transposed = data.RentTransposed(rows, unknowns);
        normal.AddProduct(transposed, data, unknowns, rows, unknowns + 1);
        transposed.Return();
        normal.Invert(unknowns);
        return [.. Enumerable.Range(0, unknowns).Select(i => normal[i, unknowns])];
    }
}
