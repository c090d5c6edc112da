using System.Text.RegularExpressions;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases.Editing;

namespace Otsenka.Web.Editing;

/// <summary>
/// The names that stand for a case's keys on the screen, in both directions: <c>=cost * 1.1</c> is shown as
/// <c>=[Cost approach] * 1.1</c>, and what is typed so is written with the key.
/// </summary>
internal sealed partial class Aliases(OpenCase open, Language language)
{
    /// <summary>Each step's result, then its other figures, as a reference without its <c>=</c>.</summary>
    public IEnumerable<string> Results =>
        Steps.SelectMany(step =>
            open.Outcome.Step(step) is { } result
                ? result
                    .Outputs.Where(output => output.Value != result.Value)
                    .Select(output => $"{step}.{output.Key}")
                    .Prepend(step)
                : [step]
        );

    /// <summary>Whole formulas for the screen and back: these titles, and the names of properties.</summary>
    public FormulaNames Formulas => new(Keys.Where(key => key.Any(char.IsLetter)), language) { Steps = this };

    public List<string> Steps => field ??= [.. (open[Spot.Steps]?.Children() ?? []).Select(step => step.Key)];

    // The keys that the case uses come first, so that a title leads to the one of them that has it.
    private List<string> Keys =>
        field ??= [.. Places.Inside(Spot.Root, open.Text.Root).Select(spot => spot.Key).Union(Characteristics.Usual)];

    /// <summary>The label of a property or of a usual column of a table; any other key as it was typed.</summary>
    public static Text LabelOf(string key) =>
        Workbench.Texts.Optional($"usual-key.{key}") ?? Characteristics.LabelOf(key).Name;

    public string ShownFormula(string written) =>
        written is ['=', ..]
            ? Name()
                .Replace(written, name => TitleOf(name.Value.Trim('[', ']')) is { } title ? $"[{title}]" : name.Value)
            : written;

    /// <param name="typed">What the field holds now.</param>
    /// <param name="before">What the case held there, whose names are known even where their step gives nothing.</param>
    public string WrittenFormula(string typed, string before)
    {
        if (typed is not ['=', ..] || !typed.Contains('['))
            return typed;
        var columns = open.Register?.Columns.Select(column => Job.Reference(column)[1..]) ?? [];
        var known = Name()
            .Matches(before)
            .Select(name => name.Value.Trim('[', ']'))
            .Concat(Results)
            .Concat(columns)
            .ToLookup(name => $"[{TitleOf(name)}]", StringComparer.OrdinalIgnoreCase);
        return Name()
            .Replace(typed, name => known[name.Value].Select(key => Spelt(key, name)).FirstOrDefault() ?? name.Value);

        // Without its brackets a name must not run into its neighbours.
        string Spelt(string key, Match name)
        {
            var after = typed.AsSpan(name.Index + name.Length);
            var runsOn = after is [var next, ..] && (next == '-' || char.IsLetterOrDigit(next));
            return runsOn || Name().Match(key).Length < key.Length ? $"[{key}]" : key;
        }
    }

    /// <summary>A reference in words; null for a name that is no step, figure of a step, or column of a register.</summary>
    public string? TitleOf(string reference)
    {
        var parts = reference.Split('.', 2);
        var title = parts switch
        {
            [var step] when Steps.Contains(step) => StepTitle(step),
            [var step, var output] when Steps.Contains(step) => $"{StepTitle(step)}: {OutputTitle(step, output)}",
            ["asset", var key] => $"{Workbench.Texts["owner-asset"].In(language)}: {LabelOf(key).In(language)}",
            _ => null,
        };
        return title?.Replace('[', '(').Replace(']', ')');
    }

    /// <summary>The title of a property or of a named entry, for an input that takes its key.</summary>
    public string ShownKey(string key, Spot spot) =>
        MapsOf(spot).FirstOrDefault(map => map.UsualNames.Contains(key))?.TitleOf(key).In(language)
        ?? LabelOf(key).In(language);

    public string WrittenKey(string typed, Spot spot) =>
        Keys.Contains(typed)
            ? typed
            : Keys.Concat(MapsOf(spot).SelectMany(map => map.UsualNames))
                .FirstOrDefault(key => ShownKey(key, spot).Equals(typed, StringComparison.OrdinalIgnoreCase))
                ?? typed;

    private IEnumerable<Field> MapsOf(Spot spot) =>
        spot.Path is ["steps", var step, ..]
            ? open.MethodOf(step)?.Inputs.Where(input => input.Shape.Kind == ShapeKind.Map) ?? []
            : [];

    // Steps of one title are told apart by their numbers in the outline.
    private string StepTitle(string step)
    {
        var title = open.Text.TitleOf(step).In(language);
        var isShared = Steps.Exists(other => other != step && open.Text.TitleOf(other).In(language) == title);
        return isShared ? $"{Steps.IndexOf(step) + 1}. {title}" : title;
    }

    private string OutputTitle(string step, string output)
    {
        var outputs = open.Outcome.Step(step)?.Outputs;
        if (outputs?.GetValueOrDefault(output)?.Label is not { } label)
            return open.MethodOf(step)?.Texts.Optional(output)?.In(language) ?? output;
        var name = label.Name.In(language);
        List<string> alike = [.. outputs.Keys.Where(key => outputs[key].Label?.Name.In(language) == name)];
        return alike.Count > 1 ? $"{name} {alike.IndexOf(output) + 1}" : name;
    }

    // A name in brackets, or words joined by points and hyphens. Quoted text is matched only to be passed over.
    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|\p{L}\w*(?:[.-]\w+)*
            """
    )]
    private static partial Regex Name();
}
