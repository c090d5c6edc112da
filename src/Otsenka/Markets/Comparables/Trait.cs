using Otsenka.Tables;

namespace Otsenka.Markets.Comparables;

/// <summary>
/// A column of the listings by which assets are compared. Its value is a number, or the index of a name; NaN is
/// unknown.
/// </summary>
internal sealed class Trait(Column column, int index)
{
    /// <summary>A name that no listing has.</summary>
    public const double Unseen = -1;

    // Numbers this near are "the same" to an appraiser; meters differ more from one asset to the next.
    private const double Tolerance = 0.05;
    private const double MeterTolerance = 0.2;
    private readonly Lazy<Dictionary<string, int>> names = new(() =>
    {
        Dictionary<string, int> groups = [];
        for (var group = 0; group < column.Groups.Count; group++)
            groups.TryAdd(Spelling.Fold(column.Groups[group]), group);
        return groups;
    });

    public Column Column => column;

    /// <summary>Its position among the market's traits, and in a <see cref="SubjectTraits"/>.</summary>
    public int Index => index;

    /// <summary>True for a level of the hierarchy down to the model, which a comparable must share.</summary>
    public bool IsLevel { get; } = column.Role is >= Role.Class and <= Role.Model;

    public bool IsMeter { get; } = column.Role is Role.Mileage or Role.Hours;

    public bool IsNumber { get; } = column is { Kind: CellKind.Number, Role: < Role.Class };

    public static bool Serves(Column column) =>
        column
            is {
                Kind: not CellKind.Date,
                Role: Role.Feature or (>= Role.Mileage and <= Role.Variant),
                Key: not "exclude"
            };

    /// <summary>Its value in a listing.</summary>
    public double In(int row)
    {
        if (IsNumber)
            return column.Number(row);
        var group = column.Group(row);
        return group >= 0 ? group : double.NaN;
    }

    public double Named(string name) => names.Value.TryGetValue(Spelling.Fold(name), out var group) ? group : Unseen;

    /// <summary>Adds 1 to the count of each value that is unknown or not the same as the subject's.</summary>
    public void CountDifferences(double subject, double[] values, int[] counts)
    {
        var allowed = IsNumber ? Math.Abs(subject) * (IsMeter ? MeterTolerance : Tolerance) : 0;
        for (var i = 0; i < values.Length; i++)
            counts[i] += Math.Abs(subject - values[i]) <= allowed ? 0 : 1;
    }
}
