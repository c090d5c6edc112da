using Otsenka.Figures;

namespace Otsenka.Files.References.Rates;

/// <summary>The answer of <c>get_rates.cfm</c>.</summary>
internal static class BankOfKazakhstan
{
    public static IEnumerable<OfficialRate> Read(string xml, string file)
    {
        var root = RateField.Root(xml, file);
        if (root.Element("item") is null)
            RateField.RefuseMessage(root.Element("info"), file);
        return root.Elements("item")
            .Select(item => new OfficialRate(
                CentralBank.Kazakhstan,
                RateField.Of(root, "date", file).Date,
                RateField.Of(item, "title", file).Code,
                RateField.Of(item, "quant", file).Positive,
                RateField.Of(item, "description", file).Positive,
                RateField.PlaceOf(item, file)
            ));
    }
}
