using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Aircraft;

/// <summary>External obsolescence as the present value of the income that outside causes take away.</summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftIncomeLoss : Method
{
    [Money]
    public required Figure NewPrice { get; init; }

    [Money(Min = 0)]
    public required IReadOnlyDictionary<string, Figure> YearlyLosses { get; init; }

    [Years]
    public required Figure WholeLife { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.WarnIf(AircraftWear.IsRemainingLife(WholeLife), "remaining-life-on-cost-new");
        var annuity = sheet.Show("annuity-factor", Annuity.Factor(Rate, WholeLife), Unit.None);
        List<Figure> kept = [];
        foreach (var (cause, yearly) in YearlyLosses)
        {
            var label = sheet.Label("cause-loss", kept.Count + 1) with { Name = sheet.Texts["cause-loss", cause] };
            var loss = sheet.Show((yearly * annuity).Named(label));
            sheet.Require(loss <= NewPrice, "loss-above-cost", yearly.Origin?.Place, cause, loss, NewPrice);
            kept.Add(1 - loss / NewPrice);
        }
        return (NewPrice * (1 - Product(kept))).Allowing(Allowance.ExternalObsolescence);
    }
}
