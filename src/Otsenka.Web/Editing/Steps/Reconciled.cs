using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>The results that a reconciliation weighs, as the text of a case has them.</summary>
internal sealed record Reconciled(CaseText Text, string Name)
{
    public Spot Step => Spot.Steps.Named(Name);

    public Spot Results => Step.At("results");

    /// <summary>True where the results are read from a file, and so are not edited here.</summary>
    public bool IsInFile => Text.Root.Find(Results.Path) is Mapping;

    public IReadOnlyList<Spot> Rows =>
        IsInFile ? [] : [.. Enumerable.Range(1, Text.At(Results).Count).Select(Results.Item)];

    public IEnumerable<Spot> Weighed => Rows.Where(row => !IsExcluded(row));

    /// <summary>The approaches that no row belongs to, each of which needs a reason.</summary>
    public IEnumerable<Approach> LeftOut =>
        Enum.GetValues<Approach>().Where(approach => !Rows.Any(row => ApproachOf(row) == approach));

    public Spot ReasonFor(Approach approach) => Step.At("omitted").At(Names.Kebab($"{approach}"));

    public bool IsExcluded(Spot row) => Methods.Row.Excludes(Text.Written(row.At("exclude")));

    /// <summary>The step whose result a row takes as it is.</summary>
    public string? StepOf(Spot row) =>
        Text.StepNames().Find(step => Text.Written(Text.NumberAt(row.At("value"))) == $"={step}");

    public Approach? ApproachOf(Spot row) =>
        Wiring.Stated(Text, row)
        ?? StepReference
            .Under(Text, row.At("value"))
            .Select(reference =>
                Wiring.Stated(Text, Spot.Steps.Named(reference.Step)) ?? Text.ApproachOf(reference.Step)
            )
            .FirstOrDefault(approach => approach is not null);

    /// <summary>Adds a step's result, and takes away the reason for having left its approach out.</summary>
    public CaseText With(string step)
    {
        var text = Text.Put(Results.Item(Rows.Count + 1), Nodes.Of(("value", Nodes.Of($"={step}"))));
        return text.ApproachOf(step) is { } approach ? text.Remove(ReasonFor(approach)) : text;
    }
}
