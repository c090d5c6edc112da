using System.Runtime.CompilerServices;
using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>
/// One step of the elimination in <see cref="NestedSolver"/>: a group, with the narrower groups that have the very same
/// listings. It holds only the columns that those listings touch, and puts first its own: those in which the groups may
/// differ from their parent.
/// </summary>
internal sealed class Front
{
    // Smaller groups are not worth sharing out between cores.
    private const int FewestInParallel = 1000;

    private Front(Group[] groups, Front[] children, int[] columns, int ownCount)
    {
        Groups = groups;
        Children = children;
        Columns = columns;
        OwnCount = ownCount;
        Gain = Matrix.Zeros(ownCount, columns.Length);
        Shifts = new double[ownCount];
        Variances = new double[ownCount];
    }

    /// <summary>The widest first.</summary>
    public Group[] Groups { get; }

    public Group Widest => Groups[0];

    public Front[] Children { get; }

    /// <summary>Columns of the design. The last stands for the log price.</summary>
    public int[] Columns { get; }

    public int Size => Columns.Length;

    /// <summary>How many of the columns are its own.</summary>
    public int OwnCount { get; }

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

    public bool IsRoot => Widest.Parent is null;

    public bool IsLeaf => Children.Length == 0;

    /// <summary>Whether its children are worked on in parallel.</summary>
    public bool IsWide => IsWorthSharing(Widest, Children.Length);

    /// <summary>The front of a group and all below it. A leaf renumbers the columns of its rows as its own.</summary>
    public static Front Build(Group group, Design design, SparseRows rows, ParallelOptions parallel)
    {
        var groups = ChainFrom(group);
        var below = groups[^1].Children;
        var children = new Front[below.Count];
        For(children.Length, IsWorthSharing(group, children.Length), parallel, child =>
            children[child] = Build(below[child], design, rows, parallel)
        );

        var rowColumns = children.Length == 0 ? rows.Columns(group.Start, group.End) : [];
        var isTouched = TouchedColumns(design, children, rowColumns);
        var (columns, ownCount) = OwnColumnsFirst(design, groups, isTouched);

        var placeOf = new int[design.Width + 1];
        for (var place = 0; place < columns.Length; place++)
            placeOf[columns[place]] = place;
        foreach (var child in children)
            child.InParent = Array.ConvertAll(child.Columns, column => placeOf[column]);
        foreach (ref var column in rowColumns)
            column = (ushort)placeOf[column];
        return new(groups, children, columns, ownCount);
    }

    public void ForEachChild(ParallelOptions parallel, Action<Front> action) =>
        For(Children.Length, IsWide, parallel, child => action(Children[child]));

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
    public double Factor(int term) => term == ModelTerms.PriceLevel ? 1 : Inflation;

    private static bool IsWorthSharing(Group group, int children) => group.Count >= FewestInParallel && children > 1;

    private static void For(int count, bool inParallel, ParallelOptions parallel, Action<int> action)
    {
        if (inParallel)
        {
            Parallel.For(0, count, parallel, action);
            return;
        }
        for (var i = 0; i < count; i++)
            action(i);
    }

    // An only child has the same listings as its parent.
    private static Group[] ChainFrom(Group group)
    {
        List<Group> chain = [group];
        while (chain[^1].Children is [var only])
            chain.Add(only);
        return [.. chain];
    }

    private static bool[] TouchedColumns(Design design, Front[] children, ReadOnlySpan<ushort> rowColumns)
    {
        var isTouched = new bool[design.Width + 1];
        foreach (var child in children)
        {
            foreach (var column in child.Columns)
                isTouched[column] = true;
        }
        foreach (var column in rowColumns)
            isTouched[column] = true;
        return isTouched;
    }

    private static (int[] Columns, int OwnCount) OwnColumnsFirst(Design design, Group[] groups, bool[] isTouched)
    {
        List<int> own = [];
        List<int> rest = [];
        for (var column = 0; column < design.Width; column++)
        {
            if (!isTouched[column])
                continue;
            if (MayShift(design, groups, design.TermOf[column]))
                own.Add(column);
            else
                rest.Add(column);
        }
        var logPrice = design.Width;
        return ([.. own, .. rest, logPrice], own.Count);
    }

    private static bool MayShift(Design design, Group[] groups, int term) =>
        Array.Exists(groups, group => design.Priors[group.Depth][term] > 0);
}
