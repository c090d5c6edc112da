using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Conclusion;

namespace Otsenka.Reports.Valuations;

/// <summary>Which approach each step of a valuation serves, and why the others were left out.</summary>
internal sealed class Approaches
{
    private readonly Valuation valuation;
    private readonly Dictionary<StepResult, Approach?> served = [];

    // A step that only prepares a figure, such as wear, belongs to the approach that uses it.
    // A result that is reconciled keeps its own approach, even where another borrows a figure from its step.
    public Approaches(Valuation valuation)
    {
        this.valuation = valuation;
        var lineages = valuation.Steps.ToDictionary(step => step, step => step.Value.Lineage().ToHashSet());
        var reconciled = Reconciliations
            .SelectMany(step => step.Results.All)
            .SelectMany(row => row.Value.Renamings())
            .ToHashSet();
        foreach (var step in valuation.Steps.Reverse())
        {
            var users = served
                .Where(later =>
                    later.Value is not null && step.Outputs.Values.Append(step.Value).Any(lineages[later.Key].Contains)
                )
                .Select(later => later.Value)
                .Distinct()
                .ToList();
            var own = step.Entry.Topic is Topic.Conclusion or Topic.SpecialValues
                ? step.Sheet.Basis.Approach
                : step.Basis.Approach;
            served[step] = step.Head.Approach
                ?? (reconciled.Contains(step.Value) ? own : null)
                ?? (users is [var only] ? only : own);
        }
    }

    public IReadOnlyList<Approach> Used => [.. valuation.Steps.Select(Of).OfType<Approach>().Distinct()];

    /// <summary>The approaches that no step serves, each with the appraiser's reason where there is one.</summary>
    public IEnumerable<(Approach Approach, string? Reason)> LeftOut =>
        from approach in Enum.GetValues<Approach>()
            .Except(Used)
            .Except(Reconciliations.SelectMany(step => step.Results.All).Select(row => row.Approach).OfType<Approach>())
        let reasons = Reconciliations
            .Select(step => step.Omitted)
            .Append(valuation.Assignment?.Omitted)
            .Select(omitted =>
                approach switch
                {
                    Approach.Cost => omitted?.Cost,
                    Approach.Comparison => omitted?.Comparison,
                    _ => omitted?.Income,
                }
            )
        select (approach, reasons.FirstOrDefault(reason => !string.IsNullOrWhiteSpace(reason)));

    public IEnumerable<Reconciliation> Reconciliations =>
        valuation.Steps.Select(step => step.Inputs).OfType<Reconciliation>();

    public Approach? Of(StepResult step) => served[step];
}
