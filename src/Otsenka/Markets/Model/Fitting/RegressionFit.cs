namespace Otsenka.Markets.Model.Fitting;

/// <summary>The columns of the design in which a group differs from its parent, and by how much.</summary>
internal sealed record Shift(int[] Columns, double[] Values)
{
    public void AddTo(double[] coefficients)
    {
        for (var i = 0; i < Columns.Length; i++)
            coefficients[Columns[i]] += Values[i];
    }
}

/// <summary>What the <see cref="Regression"/> found.</summary>
/// <param name="Shifts">By the id of the group.</param>
/// <param name="Unexplained">By depth: the variance of all that a group with no listings may differ in.</param>
/// <param name="Scale">The residual scale of any asset.</param>
/// <param name="Scales">The residual scale of each listing, as the others tell it.</param>
/// <param name="Final">The round with all listings.</param>
/// <param name="Trials">The rounds that held listings out, on which later stages can be judged honestly.</param>
/// <param name="IsAbsurd">Whether each listing was set aside.</param>
internal sealed record RegressionFit(
    Shift[] Shifts,
    double[] Unexplained,
    ResidualScale Scale,
    double[] Scales,
    Round Final,
    IReadOnlyList<Round> Trials,
    bool[] IsAbsurd
);
