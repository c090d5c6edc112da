using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>The properties by which a method tells the comparables from the subject.</summary>
internal static class Elements
{
    private const int Most = 12;

    /// <summary>Refuses unless each element is named once and every comparable in use has it.</summary>
    public static void Require(Worksheet sheet, IReadOnlyList<string> elements, Offers offers)
    {
        sheet.Require(elements.Count <= Most, "too-many-elements", nameof(Elements), elements.Count, Most);
        var used = offers.Used;
        foreach (var same in elements.GroupBy(key => key, StringComparer.OrdinalIgnoreCase))
        {
            sheet.Require(same.Count() == 1, "element-repeated", nameof(Elements), Mention.OfProperty(same.Key));
            if (Array.Find(used, offer => offer.Row.Properties[same.Key] is null)?.Row is { } row)
                throw sheet.Refuse("comparable-lacks-element", row.Place, row.Title, Mention.OfProperty(same.Key));
        }
    }

    public static void RequireOfSubject(Worksheet sheet, IReadOnlyList<string> elements)
    {
        if (elements.FirstOrDefault(key => sheet.Case.Subject[key] is null) is { } missing)
            throw sheet.Refuse("subject-lacks-element", nameof(Elements), Mention.OfProperty(missing));
    }
}
