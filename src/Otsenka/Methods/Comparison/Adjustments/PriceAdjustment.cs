using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>One price brought to the subject's terms of sale, specification and condition.</summary>
[Method(Topic.Adjustment, Work.Shabeka2010)]
public sealed record PriceAdjustment : Method
{
    [Money, OfAnyDate]
    public required Figure Price { get; init; }

    [Factor]
    public required IReadOnlyDictionary<string, Figure> Factors { get; init; }

    /// <summary>The factors for what is better in the comparable than in the subject.</summary>
    [NamesKey]
    public IReadOnlyList<string> BetterIn { get; init; } = [];

    [NamesKey]
    public IReadOnlyList<string> WorseIn { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        foreach (var name in BetterIn)
            sheet.WarnIf(
                Factor(name, nameof(BetterIn)) > 1,
                "better-but-raised",
                Mention.OfProperty(name),
                Factors[name]
            );
        foreach (var name in WorseIn)
            sheet.WarnIf(
                Factor(name, nameof(WorseIn)) < 1,
                "worse-but-lowered",
                Mention.OfProperty(name),
                Factors[name]
            );
        return Haggling.Apply(sheet, Price, [.. Factors.Values]);

        Figure Factor(string name, string input) =>
            Factors.GetValueOrDefault(name)
            ?? throw sheet.Refuse(
                "unknown-factor",
                input,
                Mention.OfProperty(name),
                Names.SuggestProperty(name, Factors.Keys)
            );
    }
}
