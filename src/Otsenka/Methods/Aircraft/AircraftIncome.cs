using Otsenka.Figures;
using Otsenka.Methods.Income;

namespace Otsenka.Methods.Aircraft;

/// <summary>The price at which flying the aircraft just pays, and the ceiling that this sets on its value.</summary>
[Method(Topic.Aircraft, Work.Kovalev2003)]
public sealed record AircraftIncome : Method
{
    private const int LongestForecast = 10;

    public required Rows<ForecastPeriod> Forecast { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    public required MoneyTerms Flows { get; init; }

    [Money(Min = 0)]
    public Figure? Residual { get; init; }

    [Money(Min = 0)]
    public required Figure Spares { get; init; }

    [Money(Min = 0)]
    public Figure? InitialOutlay { get; init; }

    [Share]
    public Figure Headroom { get; init; } = 0.2;

    private protected override Figure Calculate(Worksheet sheet)
    {
        // An aircraft is not tied to a place, so its income tells what it would fetch if sold.
        sheet.Gives(KindOfValue.Market, Premise.InExchange, Approach.Income);
        sheet.WarnIf((Forecast[^1].Time ?? Forecast[^1].Number) > LongestForecast, "long-forecast", LongestForecast);
        var discounted = new DiscountedIncome
        {
            Forecast = Forecast,
            Rate = Rate,
            Flows = Flows,
            Residual = Residual,
            OtherAssets = Spares,
            InitialOutlay = InitialOutlay,
        }.On(sheet);
        var value = sheet.Show("result", discounted);
        sheet.Show("ceiling", value * (1 + Headroom));
        return value;
    }
}
