using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

// What a row or a step says of VAT in passing: in a remark, or in the name of a factor.
internal sealed partial class Binder
{
    // A cell that says nothing but «с НДС» settles it. One that says more may be about something else.
    private bool? VatInRemarks(Mapping row)
    {
        foreach (var (_, node) in row.Entries)
        {
            if (node is not Scalar { Number: null } cell || !PriceRemarks.MayBeIn(cell.Text))
                continue;
            var rest = PriceRemarks.WithoutTerms(PriceRemarks.Without(cell.Text, out var withVat));
            if (withVat is null || Numeral.Read(cell.Text) is not null)
                continue;
            var words = Spelling.Words(rest);
            if (words.Count == 0 || Vocabulary.KeyOf(words) == "price")
                return withVat;
            if (scope.Vat.Basis != VatBasis.NotStated)
                Givens.WarnOnce("vat-in-remark", cell.Place, Spelling.Excerpt(cell.Text));
        }
        return null;
    }

    private static bool HasVatFactor(Mapping mapping, Shape shape) =>
        shape.Fields.Any(field =>
            field.Shape is { Kind: ShapeKind.Map, Item.Measure: FactorAttribute }
            && mapping[field.Key] is Mapping factors
            && factors.Entries.Any(factor => FactorNames.IsForVat(factor.Key) && !ChangesNothing(factor.Value))
        );

    private static bool ChangesNothing(Node factor) =>
        factor is Scalar scalar && (scalar.Text == "" || Typed.Number(scalar.Text) is 0 or 1);
}
