using Otsenka.Figures;
using Otsenka.Markets.Curves;

namespace Otsenka.Methods.Depreciation;

/// <summary>The transition curve's ω and γ from the rates of wear, accidents, failures and upsets.</summary>
[Method(Topic.AgeCurves, Work.Smolyak2014)]
public sealed record StochasticModel : AgedMethod
{
    private const int MostEvents = 100,
        Simulated = 200,
        OldestShown = 25;

    [Money]
    public required Figure NewPrice { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    [Number(Min = 0, Max = MostEvents)]
    public required Figure Decay { get; init; }

    [Number(Min = 0, Max = MostEvents)]
    public required Figure Accidents { get; init; }

    [Number(Min = 0, Max = MostEvents)]
    public required Figure Failures { get; init; }

    [Share, Usual(MayBeWhole = true)]
    public required Figure RepairQuality { get; init; }

    [Number(Min = 0, Max = MostEvents)]
    public required Figure Upsets { get; init; }

    [Share]
    public required Figure UpsetLoss { get; init; }

    [Share(Below = 1)]
    public required Figure SalvageShare { get; init; }

    [Rate(Min = 0)]
    public required Figure RepairCostShare { get; init; }

    [Number(Min = 0)]
    public Figure RepairSaving { get; init; } = 0;

    private protected override Figure Calculate(Worksheet sheet)
    {
        var wear = sheet.Show("wear-rate", Upsets * UpsetLoss + Decay, Unit.None);
        var omega = sheet.Show("omega", wear + Failures * RepairQuality, Unit.None);
        sheet.Require(omega > 0, "no-wear", nameof(Decay));
        var leverage = sheet.Show(
            "leverage",
            (Rate + Accidents * (1 - SalvageShare) + Failures * RepairCostShare)
                / (Rate + Accidents + Failures * RepairQuality),
            Unit.None
        );
        var gamma = sheet.Show("gamma", wear * leverage / omega, Unit.None);
        sheet.Require(gamma <= 1, "gamma-above-one", nameof(RepairCostShare), gamma);
        sheet.WarnIf(1 - gamma < SalvageShare, "floor-below-salvage", SalvageShare);

        var multiplier = sheet.Show(
            "multiplier",
            (1 + Failures * RepairSaving) / (Rate + Accidents + omega),
            Unit.None
        );
        var benefit = sheet.Show("new-benefit", NewPrice * leverage / multiplier);
        sheet.Require(RepairSaving * benefit <= RepairCostShare * NewPrice, "repair-pays-owner", nameof(RepairSaving));
        sheet.Show("constant", NewPrice - multiplier * benefit);

        var age = AgeOn(sheet);
        var value = AgeCurve.Value(sheet, NewPrice, TransitionCurve.PercentGood(gamma, omega, age));
        var chart = AgeCurve.Chart(sheet, value, age, OldestShown);
        sheet.Add(
            chart with
            {
                Series = [new(sheet.Texts["simulated"], SeriesKind.Points, Survivors()), .. chart.Series],
            }
        );
        return value;
    }

    private IEnumerable<Point> Survivors()
    {
        var random = new Random(1);
        var simulator = new WearSimulator
        {
            Rate = Rate.Value,
            Decay = Decay.Value,
            Accidents = Accidents.Value,
            Failures = Failures.Value,
            RepairQuality = RepairQuality.Value,
            Upsets = Upsets.Value,
            UpsetLoss = UpsetLoss.Value,
            Salvage = SalvageShare.Value,
            RepairCost = RepairCostShare.Value,
        };
        foreach (var age in Enumerable.Range(0, Simulated).Select(i => (double)OldestShown * i / Simulated))
            yield return new(age, NewPrice.Value * simulator.PercentGoodAt(age, random));
    }
}
