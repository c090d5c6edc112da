using System.Globalization;
using Otsenka.Cases;
using Otsenka.Registers.Corrections;
using Otsenka.Wording;

namespace Otsenka.Registers.Kept;

/// <summary>Corrections as a kept revaluation writes them.</summary>
internal static class KeptCorrections
{
    private static readonly Place Nowhere = new(null);

    public static List<Correction> Read(IEnumerable<Node> items) => [.. items.Select(Read)];

    public static Mapping Write(Correction correction) =>
        new(
            [
                new(
                    "asset",
                    new Mapping([.. correction.Asset.Cells.Select(cell => Entry(cell.Header, cell.Text))], Nowhere)
                ),
                .. new[]
                {
                    Entry("name", correction.Name),
                    Entry("value", correction.Value?.Amount.ToString(CultureInfo.InvariantCulture)),
                    Entry("currency", correction.Value?.Currency),
                    Entry("date", correction.Value?.Date.ToString("O", CultureInfo.InvariantCulture)),
                    Entry("reason", correction.Reason),
                }.Where(entry => entry.Value is Scalar { Text: not "" }),
            ],
            Nowhere
        );

    private static KeyValuePair<string, Node> Entry(string key, string? text) =>
        new(key, new Scalar(text ?? "", Nowhere));

    private static Correction Read(Node item)
    {
        var keys = new KeptKeys(item, "asset", "name", "value", "currency", "date", "reason");
        var asset = keys.Group("asset");
        if (!asset.Keys.Any())
            throw keys.Lacks("asset", "correction-needs-asset");
        var hasName = keys.Text("name") is not null;
        var hasValue = keys.Text("value") is not null;
        if (hasName == hasValue)
            throw keys.Lacks("value", "correction-name-or-value");
        var mark = new AssetMark([.. asset.Keys.Select(header => (header, asset.Text(header) ?? ""))]);
        return new(mark, keys.Text("reason") ?? throw keys.Lacks("reason", "correction-needs-reason"))
        {
            Name = keys.Text("name"),
            Value = keys.Scalar("value") is { } value
                ? GivenValue.Read(
                    value,
                    keys.Text("currency"),
                    keys.Date("date") ?? throw keys.Lacks("date", "kept-needs-date")
                )
                : null,
            Place = item.Place,
        };
    }
}
