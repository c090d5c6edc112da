using System.Globalization;
using CsCheck;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Tests.Cases;

/// <summary>No method knows what a unit of money is worth.</summary>
public class ScalingTests
{
    // A saved curve and the published price of a seat hold amounts that are no inputs of the case, and a formula's
    // inputs are not declared as amounts.
    public static TheoryData<string> Ids =>
        [
            .. Catalogue
                .All.Select(entry => entry.Id)
                .Where(id => id is not ("saved-curve" or "airliner-seat-price" or "formula")),
        ];

    [Theory, MemberData(nameof(Ids))]
    public void Scaling_all_prices_scales_an_amount_and_leaves_any_other_result(string id)
    {
        var root = CaseFile.Parse(Catalogue.Get(id).Example).Root;
        var usual = new Case(root).Run().Steps[^1].Value;
        Seeded.Check(Gen.Double[0.2, 300], 4, factor =>
        {
            var steps = Each((Mapping)root["steps"]!, (_, step) => Scaled(step, ShapeOf((Mapping)step), factor));
            var scaled = new Case(Each(root, (key, node) => key == "steps" ? steps : node)).Run().Steps[^1].Value;
            Assert.Equal(usual.Value, scaled.Value / (usual.Unit.IsMoney ? factor : 1), 1e-5 * Math.Abs(usual.Value));
        });
    }

    private static Shape ShapeOf(Mapping step) => Catalogue.Get(((Scalar)step["method"]!).Text).Shape;

    private static Mapping Each(Mapping mapping, Func<string, Node, Node> change) =>
        mapping with
        {
            Entries =
            [
                .. mapping.Entries.Select(entry => KeyValuePair.Create(entry.Key, change(entry.Key, entry.Value))),
            ],
        };

    private static Node Scaled(Node node, Shape? shape, double factor) =>
        (node, shape) switch
        {
            (_, { Measure: MoneyAttribute }) => Amount(node, factor),
            (Sequence rows, { Kind: ShapeKind.Table }) => rows with
            {
                Items =
                [
                    .. rows.Items.Select(row =>
                        Each((Mapping)row, (key, cell) => key is "price" or "new-price" ? Amount(cell, factor) : cell)
                    ),
                ],
            },
            (Sequence list, { Item: { } item }) => list with
            {
                Items = [.. list.Items.Select(each => Scaled(each, item, factor))],
            },
            (Mapping map, { Item: { } item }) => Each(map, (_, each) => Scaled(each, item, factor)),
            (Mapping keys, { Kind: ShapeKind.Record }) => Each(keys, (key, each) =>
                Scaled(each, shape.Fields.FirstOrDefault(field => field.Key == key)?.Shape, factor)
            ),
            _ => node,
        };

    private static Node Amount(Node node, double factor) =>
        node switch
        {
            Mapping evidence => Each(evidence, (key, each) =>
                key is "value" or "range" or "error" ? Amount(each, factor) : each
            ),
            Sequence range => range with { Items = [.. range.Items.Select(end => Amount(end, factor))] },
            Scalar { Text: not [.., '%'] } scalar
                when scalar.Text.TrimEnd([.. " ABCDEFGHIJKLMNOPQRSTUVWXYZ"]) is var digits
                    && Typed.Number(digits) is { } amount => scalar with
            {
                Text = (amount * factor).ToString("F9", CultureInfo.InvariantCulture) + scalar.Text[digits.Length..],
            },
            _ => node,
        };
}
