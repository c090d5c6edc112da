using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// One step of the elimination: a group, with the narrower groups that have the very same listings. It holds only the
/// columns that those listings touch, and puts first its own: those in which the groups may differ from their parent.
/// </summary>
internal sealed class Front
{
    // Smaller groups are not worth sharing out between cores.
    private const int FewestInParallel = 1000;

    public Front(Group group, Design design, Rows rows, ParallelOptions parallel)
    {
        List<Group> chain = [group];
        while (chain[^1].Children is [var only])
            chain.Add(only);
        (Groups, Children) = ([.. chain], new Front[chain[^1].Children.Count]);
        ForEachChild(parallel, c => Children[c] = new(chain[^1].Children[c], design, rows, parallel));

        var places = new int[design.Width + 1];
        foreach (var child in Children)
        {
            foreach (var column in child.Columns)
                places[column] = 1;
        }
        var cells = Children.Length == 0 ? rows.Columns(group.Start, group.End) : [];
        foreach (var column in cells)
            places[column] = 1;
        (Columns, Own) = Arrange(design, places);
        (Gain, Shifts, Variances) = (Matrix.Zeros(Own, Columns.Length), new double[Own], new double[Own]);
        foreach (var child in Children)
            child.InParent = Array.ConvertAll(child.Columns, column => places[column]);
        foreach (ref var column in cells)
            column = (ushort)places[column];
    }

    /// <summary>The widest first.</summary>
    public Group[] Groups { get; }

    public Front[] Children { get; }

    /// <summary>Columns of the design. The last stands for the log price.</summary>
    public int[] Columns { get; }

    /// <summary>How many of the columns are its own.</summary>
    public int Own { get; }

    /// <summary>The place of each column in the parent's front.</summary>
    public int[] InParent { get; private set; } = [];

    /// <summary>Takes the parent's coefficients, with −1 for the log price, to the expected own coefficients.</summary>
    public Matrix Gain { get; }

    /// <summary>How far each own coefficient lies from the parent's.</summary>
    public double[] Shifts { get; }

    /// <summary>The variance of each shift, given the listings.</summary>
    public double[] Variances { get; }

    /// <summary>
    /// How many times the usual variance its effects have, other than the price level. A group named "other" has many.
    /// </summary>
    public double Inflation { get; set; } = 1;

    public bool IsWide => Groups[0].Count >= FewestInParallel && Children.Length > 1;

    public void ForEachChild(ParallelOptions parallel, Action<int> action)
    {
        if (IsWide)
            Parallel.For(0, Children.Length, parallel, action);
        for (var c = 0; !IsWide && c < Children.Length; c++)
            action(c);
    }

    /// <summary>This front, then all below it.</summary>
    public IEnumerable<Front> All() => Children.SelectMany(child => child.All()).Prepend(this);

    /// <summary>
    /// The variance of a term's shift over the whole chain of groups, from the variances by depth and term.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PriorVariance(double[][] variances, int term)
    {
        var sum = 0.0;
        foreach (var group in Groups)
            sum += variances[group.Depth][term];
        return sum * Factor(term);
    }

    /// <summary>What multiplies the usual variance of a term in this front.</summary>
    public double Factor(int term) => term == 0 ? 1 : Inflation;

    // Replaces the marks of the touched columns by their places.
    private (int[] Columns, int Own) Arrange(Design design, int[] places)
    {
        List<int> own = [],
            rest = [];
        for (var column = 0; column < design.Width; column++)
        {
            if (places[column] > 0)
                (PriorVariance(design.Priors, design.TermOf[column]) > 0 ? own : rest).Add(column);
        }
        int[] columns = [.. own, .. rest, design.Width];
        for (var i = 0; i < columns.Length; i++)
            places[columns[i]] = i;
        return (columns, own.Count);
    }
}
