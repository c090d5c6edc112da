using Otsenka.Cases;
using Otsenka.Cases.Formulas;
using Otsenka.Files.Cases.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>A place in a case that takes a step's result.</summary>
/// <param name="Spot">Where it is written.</param>
/// <param name="Step">The step that it names.</param>
/// <param name="IsAlone">False where it is a part of a longer formula.</param>
internal sealed record StepReference(Spot Spot, string Step, bool IsAlone)
{
    /// <summary>The references in the steps, in what the report states, and in the expert's questions.</summary>
    public static IEnumerable<StepReference> In(CaseText text)
    {
        var questions = Spot.Root.At("assignment").At("questions");
        var answers = Enumerable
            .Range(1, text.At(questions).Count)
            .Select(number => questions.Item(number).At("results"));
        var stated =
            from holder in answers.Append(Wiring.AlsoStated).Append(Wiring.Conclusion)
            from scalar in Scalars(text.Root.Find(holder.Path), holder)
            select new StepReference(scalar.Spot, scalar.Text.TrimStart('=', ' ').Split('.')[0], IsAlone: true);
        return Under(text, Spot.Steps).Concat(stated);
    }

    public static IEnumerable<StepReference> Under(CaseText text, Spot spot)
    {
        var steps = text.StepNames();
        return Scalars(text.Root.Find(spot.Path), spot)
            .Where(scalar => scalar.Text.StartsWith('='))
            .SelectMany(scalar => InFormula(scalar.Spot, scalar.Text, steps));
    }

    private static IEnumerable<StepReference> InFormula(Spot spot, string formula, List<string> steps)
    {
        // A step's name may hold what a formula cannot, such as a space.
        if (steps.Contains(formula[1..].Trim()))
            return [new(spot, formula[1..].Trim(), IsAlone: true)];
        var tokens = Attempt
            .Of(new Lexer(new(formula, new(null)), name => steps.Contains(name.Split('.')[0])).Tokens)
            .Value
            ?? [];
        return tokens
            .Where(token => token.Kind == TokenKind.Name)
            .Select(token => token.Text.Split('.')[0])
            .Where(steps.Contains)
            .Distinct()
            .Select(step => new StepReference(spot, step, IsAlone: tokens is [_, { Kind: TokenKind.End }]));
    }

    private static IEnumerable<(Spot Spot, string Text)> Scalars(Node? node, Spot spot) =>
        node switch
        {
            Scalar scalar => [(spot, scalar.Text)],
            Sequence list => list.Items.SelectMany((item, index) => Scalars(item, spot.Item(index + 1))),
            Mapping keys => keys.Entries.SelectMany(entry =>
                Scalars(entry.Value, spot == Spot.Steps ? spot.Named(entry.Key) : spot.At(entry.Key))
            ),
            _ => [],
        };
}
