using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Methods.Depreciation;

/// <summary>Finds the subject's curve among those of several groups.</summary>
internal static class CurveChoice
{
    /// <summary>
    /// The index of the group that <paramref name="input"/> names, or else the subject's <paramref name="property"/>,
    /// with its make or without.
    /// </summary>
    public static int Pick(string[] groups, string? given, string property, Worksheet sheet, string input)
    {
        var name = given ?? sheet.Case.Subject[property]?.Text;
        sheet.Require(
            name is not null,
            "curve-group-missing",
            input,
            sheet.Texts.Mention(Names.Kebab(input)),
            new Mention(property, Characteristics.LabelOf(property).Name)
        );
        var index = Math.Max(Find($"{sheet.Case.Subject["make"]?.Text} {name}"), Find(name));
        sheet.Require(index >= 0, "curve-group-unknown", input, name, Names.Suggest(name, groups));
        return index;

        int Find(string wanted) => Array.FindIndex(groups, group => Spelling.Fold(group) == Spelling.Fold(wanted));
    }
}
