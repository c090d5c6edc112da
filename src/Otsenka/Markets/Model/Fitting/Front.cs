using Otsenka.Markets.Model.Data;

namespace Otsenka.Markets.Model.Fitting;

/// <summary>A group's part of the system: only the columns that its listings touch, with those it may change put first.</summary>
internal sealed class Front
{
    public Front(Group group, Tier tier, Design design, Front[] children, Entry[][] rows)
    {
        (Group, Children) = (group, children);
        var place = new int[design.Width + 1];
        foreach (var child in children)
        {
            foreach (var column in child.Columns)
                place[column] = 1;
        }
        foreach (var row in rows)
        {
            foreach (var cell in row)
                place[cell.Column] = 1;
        }
        List<int> own = [], rest = [];
        for (var column = 0; column < design.Width; column++)
        {
            if (place[column] > 0)
                (design.Terms[design.TermOf[column]].Prior[(int)tier] > 0 ? own : rest).Add(column);
        }
        (Own, Columns) = (own.Count, [.. own, .. rest, design.Width]);
        Stride = Dense.Padded(Columns.Length);
        (Gain, Shifts, Variances) = (new double[Own * Stride], new double[Own], new double[Own]);

        for (var i = 0; i < Columns.Length; i++)
            place[Columns[i]] = i;
        foreach (var child in children)
            child.InParent = Array.ConvertAll(child.Columns, column => place[column]);
        foreach (var row in rows)
        {
            foreach (ref var cell in row.AsSpan())
                cell = cell with { Column = place[cell.Column] };
        }
        Rows = rows;
    }

    public Group Group { get; }

    public Front[] Children { get; }

    /// <summary>The listings of a narrowest group, numbered by this front's columns; the last cell of each is its log price.</summary>
    public Entry[][] Rows { get; }

    /// <summary>Columns of the design. The last stands for the log price.</summary>
    public int[] Columns { get; }

    /// <summary>How many of the columns have an effect at this level.</summary>
    public int Own { get; }

    public int Stride { get; }

    /// <summary>The place of each column in the parent's front.</summary>
    public int[] InParent { get; private set; } = [];

    /// <summary>Takes the parent's coefficients, with −1 for the log price, to the expected own coefficients of this group.</summary>
    public double[] Gain { get; }

    /// <summary>How far each own coefficient lies from the parent's.</summary>
    public double[] Shifts { get; }

    /// <summary>The variance of each shift, given the listings.</summary>
    public double[] Variances { get; }
}
