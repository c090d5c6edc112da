using System.Reflection;
using System.Xml.Linq;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>Writes the XML documentation of every public input from its texts. The build adds it to the compiler's.</summary>
internal static class InputHelp
{
    public static string Xml()
    {
        var members = Catalogue
            .All.Select(method => method.Shape)
            .Append(Case.Head)
            .SelectMany(Inputs)
            .Where(input => input.Property.DeclaringType!.IsPublic)
            .GroupBy(input => IdOf(input.Property), input => input.Field)
            .OrderBy(uses => uses.Key, StringComparer.Ordinal)
            .Select(uses => new XElement("member", new XAttribute("name", uses.Key), UsualSummary(uses)));
        var lines = members.Select(member => member.ToString(SaveOptions.DisableFormatting) + "\n");
        return "<!-- Generated from the texts of the inputs; CONTRIBUTING.md says how. -->\n"
            + $"<members>\n{string.Concat(lines)}</members>\n";
    }

    public static string IdOf(PropertyInfo property) => $"P:{property.DeclaringType!.FullName}.{property.Name}";

    private static IEnumerable<(PropertyInfo Property, Field Field)> Inputs(Shape shape)
    {
        if (shape.Item is { } item)
            return Inputs(item);
        return shape.Fields.SelectMany(field => Inputs(field.Shape).Prepend((PropertyOf(shape, field), field)));
    }

    private static PropertyInfo PropertyOf(Shape shape, Field field) =>
        shape.Type.GetProperties().Single(property => Names.Kebab(property.Name) == field.Key);

    // Methods that share an input may each word it in their own way.
    private static XElement UsualSummary(IEnumerable<Field> uses) =>
        uses.Select(Summary).GroupBy(summary => summary.Value).MaxBy(same => same.Count())!.First();

    private static XElement Summary(Field field)
    {
        var shape = field.Shape.Item ?? field.Shape;
        var fraction = shape.Measure?.Unit == Unit.Share ? " In code it is a fraction: 0.18 is 18%." : "";
        return new(
            "summary",
            Meaning(field, Language.English),
            new XElement("para", $"Takes {field.Takes()}; {field.IfAbsent()}.{fraction}"),
            new XElement("para", Meaning(field, Language.Russian))
        );
    }

    private static string Meaning(Field field, Language language) =>
        $"{field.Label.Name.In(language).TrimEnd('.')}. {field.Help?.In(language)}".TrimEnd();
}
