using Otsenka.Cases.Binding;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>Warns of the numbers in use that their inputs declare to be implausible.</summary>
internal static class Implausible
{
    // "40%" as a factor may be the share that is left, or a change that has lost its sign.
    private const double LeastPercentFactor = 0.6;

    /// <summary>One warning for each kind of doubt about each input, at its first place.</summary>
    public static IEnumerable<Notice> Among(IEnumerable<GivenNumber> numbers, DateOnly date)
    {
        HashSet<(string, string)>? told = null;
        foreach (var given in numbers)
        {
            if (!given.Figure.WasRead || Doubt(given, date) is not { } doubt)
                continue;
            told ??= [];
            if (told.Add((doubt.Code, given.Name.Key)))
                yield return doubt;
        }
    }

    private static Notice? Doubt(GivenNumber given, DateOnly date)
    {
        var figure = given.Figure;
        var measure = given.Measure;
        var usual = measure.Usual;
        if (measure.Unit == Unit.Share && given.Stated is { IsBare: true, Number: 1 } && usual?.MayBeWhole != true)
            return Warning("bare-one", given);
        if (
            measure is FactorAttribute
            && given.Stated is { IsPercent: true, IsSigned: false, Number: > 0 and < LeastPercentFactor } percent
        )
            return Warning("percent-as-factor", given, percent.Text, figure);
        if (usual is null || figure.Peek == 0)
            return null;
        if (
            usual.FreshDays > 0
            && figure.Origin?.Date is { } dated
            && Math.Abs(dated.DayNumber - date.DayNumber) > usual.FreshDays
        )
            return Warning("stale-figure", given, dated, date, TextBook.Common[$"slip.{usual.Hint}"]);

        // Whoever wrote a rate or an index with its percent sign has made no slip of scale.
        if (given.Stated is { IsPercent: true } && measure is RateAttribute or IndexAttribute)
            return null;
        var isLow = figure.Peek < usual.Min && !(usual.UnlessNew && given.IsOfNewAsset);
        if (!isLow && figure.Peek <= usual.Max)
            return null;
        var bound = ((Figure)(isLow ? usual.Min : usual.Max)).In(figure.Unit);
        return Warning(
            isLow ? "implausibly-low" : "implausibly-high",
            given,
            figure,
            bound,
            TextBook.Common[$"slip.{usual.Hint}"]
        );
    }

    private static Notice Warning(string code, GivenNumber given, params object?[] details) =>
        new(code, TextBook.Common[code, [given.Figure.Label!.Name, .. details]], given.Place);
}
