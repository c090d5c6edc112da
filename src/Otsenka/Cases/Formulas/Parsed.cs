using System.Runtime.CompilerServices;

namespace Otsenka.Cases.Formulas;

/// <summary>
/// A formula that has been parsed, kept beside its text so that a register's rows do not parse it again.
/// </summary>
/// <param name="Expression">The formula.</param>
/// <param name="Asked">The names whose existence decided how it was read.</param>
internal sealed record Parsed(Expression Expression, List<(string Name, bool Exists)> Asked)
{
    private static readonly ConditionalWeakTable<Scalar, Parsed> Kept = [];

    public double[] Numbers { get; } = [.. Expression.All().OfType<Literal>().Select(literal => literal.Value)];

    public static Parsed Of(Scalar written, FormulaText formula, Func<string, bool> exists)
    {
        if (
            Kept.TryGetValue(written, out var known)
            && known.Asked.TrueForAll(asked => exists(asked.Name) == asked.Exists)
        )
            return known;
        List<(string Name, bool Exists)> asked = [];
        var parsed = new Parsed(Parser.Parse(formula, Ask), asked);
        Kept.AddOrUpdate(written, parsed);
        return parsed;

        bool Ask(string name)
        {
            asked.Add((name, exists(name)));
            return asked[^1].Exists;
        }
    }
}
