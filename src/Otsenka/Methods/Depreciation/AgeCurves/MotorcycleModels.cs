using System.Text.RegularExpressions;
using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Depreciation;

/// <summary>
/// Suggests a motorcycle's class from its make, model and displacement, by the lists of Trifonov and Nikitin.
/// </summary>
internal static partial class MotorcycleModels
{
    public static string Suggest(Worksheet sheet)
    {
        var subject = sheet.Case.Subject;
        var make = subject["make"]?.Text ?? "";
        var model = subject["model"]?.Text ?? "";
        var size = Displacement(subject, model);
        var words = Words(model);
        var matches = (
            from row in Preset.Named("MotorcycleModels").Rows
            where Spelling.Fold(make).StartsWith(Spelling.Fold(row["make"]), StringComparison.Ordinal)
            from family in row["models"].Split(',')
            let weight = Match(family, words)
            where weight > 0
            select (Class: row["name"], Weight: weight, Fits: size is not { } cc || Admits(row["displacement"], cc))
        ).ToList();
        string[] classes =
        [
            .. matches
                .Where(match => match.Weight == matches.Max(other => other.Weight) && match.Fits)
                .Select(match => match.Class)
                .Distinct(),
        ];

        sheet.Require(
            classes.Length > 0,
            "class-unknown",
            nameof(AmortizationFund.Class),
            $"{make} {model}".Trim(),
            Preset.Named("MotorcycleClasses").Names
        );
        sheet.Require(
            classes.Length == 1,
            "class-ambiguous",
            nameof(AmortizationFund.Class),
            $"{make} {model}",
            classes
        );
        sheet.Note("class-suggested", $"{make} {model}");
        return classes[0];
    }

    // A family matches when its words follow one another in the model's name, so CBR-RR is found in "CBR 600 RR" and CB
    // is not. A name (Hayabusa) says more than a type code (GSX-R), so the longest match wins.
    private static int Match(string family, string[] model)
    {
        var wanted = string.Concat(Words(family));
        var runs =
            from first in Enumerable.Range(0, model.Length)
            from length in Enumerable.Range(1, model.Length - first)
            select string.Concat(model.AsSpan(first, length).ToArray());
        return runs.Contains(wanted) ? wanted.Length : 0;
    }

    private static string[] Words(string name) =>
        [.. Letters().Matches(name).Take(12).Select(word => Spelling.Fold(word.Value))];

    private static double? Displacement(Characteristics subject, string model) =>
        (subject["displacement"] ?? subject["engine"])?.Number?.Value is { } given ? (given < 10 ? given * 1000 : given)
        : Size().Match(model) is { Success: true } digits ? Wording.Typed.Number(digits.Value)
        : null;

    private static bool Admits(string range, double cc) =>
        range.Split("..") is not [var above, var upTo]
        || !(cc <= Wording.Typed.Number(above) || cc > Wording.Typed.Number(upTo));

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    [GeneratedRegex(@"(?<!\d)\d{3,4}(?!\d)")]
    private static partial Regex Size();
}
