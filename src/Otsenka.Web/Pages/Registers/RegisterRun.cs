using Otsenka.Registers;

namespace Otsenka.Web.Pages.Registers;

/// <summary>A revaluation with all its rows kept, so that they can be sorted, searched and downloaded.</summary>
public sealed class RegisterRun
{
    private readonly Lazy<string[]> names;

    /// <summary>Values every row, and tells <paramref name="progress"/> how many are done.</summary>
    public RegisterRun(Revaluation revaluation, Action<int> progress, CancellationToken cancellation)
    {
        (Revaluation, Totals, Rows) = (revaluation, new(revaluation), new RevaluedRow[revaluation.Register.Count]);
        foreach (var (index, row) in revaluation.Rows(cancellation).Index())
        {
            Rows[index] = Totals.Add(row);
            progress(index + 1);
        }
        names = new(() =>
            [
                .. Enumerable
                    .Range(0, Rows.Length)
                    .Select(row =>
                        Otsenka.Tables.Spelling.Fold(
                            string.Join('|', revaluation.Register.Columns.Select(column => column.Text(row)))
                        )
                    ),
            ]
        );
    }

    public Revaluation Revaluation { get; }

    public Totals Totals { get; }

    public RevaluedRow[] Rows { get; }

    /// <summary>The rows in which each word of <paramref name="sought"/> stands in some cell.</summary>
    public int[] List(RowOrder order, string sought)
    {
        var search = new Search(sought);
        var rows = Enumerable
            .Range(0, Rows.Length)
            .Where(row => search.IsEmpty || search.FindsFolded(names.Value[row]));
        return order switch
        {
            RowOrder.Doubt => [.. rows.OrderByDescending(row => Rows[row].Doubt)],
            RowOrder.Value => [.. rows.OrderByDescending(row => Rows[row].Value)],
            _ => [.. rows],
        };
    }
}

public enum RowOrder
{
    File,
    Doubt,
    Value,
}
