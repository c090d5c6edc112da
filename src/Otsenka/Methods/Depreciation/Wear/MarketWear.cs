using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Depreciation;

/// <summary>Wear read from the prices of a used machine and a new one.</summary>
[Method(Topic.Wear, Work.Kovalev2003)]
public sealed record MarketWear : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Money(Min = 0)]
    public required Figure UsedPrice { get; init; }

    public bool IncludesObsolescence { get; init; }

    public Overhaul Overhaul { get; init; }

    [Share(Above = 0, Below = 1)]
    public Figure? Serviceability { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        AgeCurve.RefuseDepreciated(sheet, NewPrice);
        sheet.Require(UsedPrice <= NewPrice, "used-above-new", nameof(UsedPrice), UsedPrice, NewPrice);
        var kept = sheet.Show("percent-good", UsedPrice / NewPrice, Unit.Share);
        if (Overhaul == Overhaul.Fresh)
            sheet.WarnIfUnusual(kept, 0.65, 0.80);
        sheet.WarnIf(Overhaul == Overhaul.Modernised, "overhaul-modernised");
        if (Serviceability is not null)
        {
            sheet.Require(kept > 0 && kept < 1, "no-exponent", nameof(Serviceability));
            sheet.Show("exponent", Ln(kept) / Ln(Serviceability));
        }
        var allowance = IncludesObsolescence ? Allowance.MarketDepreciation : kept.Allows | Allowance.PhysicalWear;
        if (allowance.HasFlag(Allowance.MarketDepreciation))
            sheet.Warn("holds-obsolescence");
        else
            sheet.Note("same-model-assumed");
        return (1 - kept).Allowing(allowance);
    }
}

/// <summary>Whether a used machine is offered straight from an overhaul.</summary>
public enum Overhaul
{
    None,
    Fresh,
    Modernised,
}
