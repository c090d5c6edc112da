using Otsenka.Registers;
using Otsenka.Registers.Corrections;
using Otsenka.Registers.Kept;
using Otsenka.Tables;

namespace Otsenka.Web.Pages.Registers;

/// <summary>A revaluation with all its rows kept, so that they can be sorted, searched and downloaded.</summary>
public sealed class RegisterRun
{
    private readonly RevaluedRow[] calculated;
    private readonly Lazy<string[]> names;

    private RegisterRun(CorrectedRevaluation revaluation, RevaluedRow[] calculated, string? totalsBy)
    {
        this.calculated = calculated;
        Revaluation = revaluation;
        Totals = new(revaluation, totalsBy);
        Rows = [.. revaluation.Over(calculated).Select(Totals.Add)];
        names = new(() => [.. Enumerable.Range(0, Rows.Length).Select(Folded)]);
    }

    public Totals Totals { get; }

    public RevaluedRow[] Rows { get; }

    internal CorrectedRevaluation Revaluation { get; }

    /// <summary>Values every row, and tells <paramref name="progress"/> how many are done.</summary>
    internal static RegisterRun Of(KeptRevaluation kept, Action<int> progress, CancellationToken cancellation)
    {
        var revaluation = kept.Prepare(cancellation);
        var rows = new RevaluedRow[revaluation.Register.Count];
        foreach (var (index, row) in revaluation.Calculated.Rows(cancellation).Index())
        {
            rows[index] = row;
            progress(index + 1);
        }
        return new(revaluation, rows, kept.TotalsBy);
    }

    /// <summary>The same calculation under the corrections and the totals that the file now has.</summary>
    internal RegisterRun Under(KeptRevaluation kept) =>
        new(new(Revaluation.Calculated, kept.Corrections), calculated, kept.TotalsBy);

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

    private string Folded(int row) =>
        Spelling.Fold(string.Join('|', Revaluation.Register.Columns.Select(column => column.Text(row))));
}

public enum RowOrder
{
    File,
    Doubt,
    Value,
}
