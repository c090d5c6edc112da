using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>The basis of VAT that a value is to be on, and the rate by which an amount is brought to it.</summary>
internal sealed record VatTerms(VatBasis Basis, Figure? Rate)
{
    public static VatTerms None { get; } = new(VatBasis.NotStated, null);

    public static VatTerms Of(Assignment? assignment) => new((assignment?.VatIncluded).ToVatBasis(), assignment?.Vat);

    public VatBasis BasisFor(VatRule rule) =>
        rule switch
        {
            VatRule.Assigned => Basis,
            VatRule.Excluded => VatBasis.Excluded,
            _ => VatBasis.NotStated,
        };

    /// <summary>True where the amount is known to be on the other basis, and there is a rate to change that.</summary>
    public bool CanBring(Figure amount, VatBasis basis) => Rate is not null && amount.Vat.IsOppositeOf(basis);

    /// <summary>The amount on <paramref name="basis"/>, under a name that says so, or else as it is.</summary>
    public Figure Bring(Figure amount, VatBasis basis)
    {
        if (!CanBring(amount, basis))
            return amount;
        var label = amount.Label!;
        var name = TextBook.Common[basis == VatBasis.Included ? "named-with-vat" : "named-without-vat", label.Name];
        return Convert(amount, basis).Named(label with { Name = name, Symbol = Primed(label.Symbol) });
    }

    public Figure Convert(Figure amount, VatBasis basis) =>
        (basis == VatBasis.Included ? amount * (1 + Rate!) : amount / (1 + Rate!)).On(basis);

    private static string? Primed(string? symbol) =>
        symbol?.Insert(symbol.Contains('_') ? symbol.IndexOf('_') : symbol.Length, "′");
}
