using System.Xml.Linq;
using Otsenka.Methods;

namespace Otsenka.Tests.Cases;

public class InputHelpTests
{
    private static readonly Dictionary<string, XElement> Built = XDocument
        .Load(Path.ChangeExtension(typeof(Method).Assembly.Location, ".xml"))
        .Descendants("member")
        .ToDictionary(member => (string)member.Attribute("name")!);

    [Fact]
    public void Every_input_has_help_in_the_built_documentation()
    {
        string[] inputs =
        [
            .. from type in typeof(Method).Assembly.GetExportedTypes()
            where type.Namespace!.StartsWith("Otsenka.Methods", StringComparison.Ordinal)
            where !type.IsAssignableTo(typeof(Attribute))
            from property in type.GetProperties()
            where property.SetMethod?.IsPublic == true
            select InputHelp.IdOf(property),
        ];
        Assert.NotEmpty(inputs);
        Assert.Empty(inputs.Where(id => Built.GetValueOrDefault(id)?.Element("summary") is null).Distinct());
    }

    [Fact]
    public void The_help_is_that_of_the_texts_and_keeps_the_source_s_own_comment()
    {
        var summary = Built["P:Otsenka.Methods.Depreciation.AmortizationFund.Class"].Element("summary")!.Value;
        Assert.Contains("suggested from the subject's make", summary);
        Assert.Contains("подбирается по марке", summary);
        Assert.NotNull(Built["P:Otsenka.Methods.Row.Exclude"].Element("remarks"));
    }
}
