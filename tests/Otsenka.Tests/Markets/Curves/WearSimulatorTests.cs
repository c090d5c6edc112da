using Otsenka.Markets.Curves;

namespace Otsenka.Tests.Markets.Curves;

// Expected values: Smolyak's closed form for these inputs, worked by hand: ω = 0.19, γ = 0.363876, B₀ = 0.228977 of the
// price new.
public class WearSimulatorTests(ITestOutputHelper output)
{
    private const double Omega = 0.19,
        Gamma = 0.363876,
        NewBenefit = 0.228977,
        RepairSaving = 0.2;

    private static readonly WearSimulator Wear = new()
    {
        Rate = 0.1,
        Accidents = 0.02,
        Failures = 0.2,
        Upsets = 0.3,
        Decay = 0.06,
        RepairQuality = 0.5,
        UpsetLoss = 0.1,
        Salvage = 0.05,
        RepairCost = 0.25,
    };

    [Theory]
    [InlineData(0, 1.0000)]
    [InlineData(2, 0.8850)]
    [InlineData(5, 0.7769)]
    [InlineData(10, 0.6905)]
    [InlineData(20, 0.6443)]
    public void The_discounted_cash_flows_of_simulated_survivors_give_the_closed_form(int age, double percentGood)
    {
        // The standard error of the first mean is 0.003.
        var random = new Random(age);
        Assert.Equal(
            percentGood,
            Enumerable.Range(0, 10_000).Average(_ => CashFlows(Wear.StateAt(age, random), random)),
            0.01
        );
        Assert.Equal(percentGood, Enumerable.Range(0, 10_000).Average(_ => Wear.PercentGoodAt(age, random)), 0.005);
    }

    // With 300 markets, a true 95% is seen as 91% or more but once in a thousand times.
    [Theory]
    [InlineData(CurveLoss.Squares)]
    [InlineData(CurveLoss.Robust)]
    public void Fitting_recovers_the_parameters_within_honest_intervals(CurveLoss loss)
    {
        var random = new Random(7);
        var fits = Enumerable
            .Range(0, 300)
            .Select(_ =>
                CurveFit.Of(
                    Prices
                        .Around(age => 1000 * Wear.PercentGoodAt(age, random), 147, 0.05, seed: random.Next())
                        .Market(),
                    new() { Curve = CurveKind.Transition, Loss = loss }
                )
            )
            .ToList();
        foreach (var (key, truth) in new[] { ("new-price", 1000), ("gamma", Gamma), ("omega", Omega) })
        {
            var covered = fits.Average(fit =>
                fit.Parameters[key].Low <= truth && truth <= fit.Parameters[key].High ? 1 : 0
            );
            output.WriteLine($"{key}: {covered:P1}");
            Assert.Equal(1, fits.Average(fit => fit.Parameters[key].Value) / truth, 0.04);
            Assert.InRange(covered, 0.91, 0.99);
        }
    }

    [Theory]
    [InlineData(12)]
    [InlineData(147)]
    public void The_band_holds_four_fifths_of_new_prices(int count)
    {
        var random = new Random(3);
        var inside = Enumerable
            .Range(0, 150)
            .Average(_ =>
            {
                var rows = Prices.Around(
                    age => 1000 * Wear.PercentGoodAt(age, random),
                    2 * count,
                    0.05,
                    to: 11,
                    seed: random.Next()
                );
                var curve = CurveFit.Of(rows.Take(count).Market()).Curve;
                return rows.Skip(count)
                    .Average(row =>
                        curve.Band((double)row[0]) is var (low, high) && low <= (double)row[1] && (double)row[1] <= high
                            ? 1
                            : 0
                    );
            });
        output.WriteLine($"{inside:P1}");
        Assert.InRange(inside, 0.77, 0.85);
    }

    // Benefits, repairs and salvage until an accident, discounted directly and with no use of the formula for value.
    private static double CashFlows(double state, Random random)
    {
        var (now, end, sum) = (0.0, -Math.Log(1 - random.NextDouble()) / Wear.Accidents, 0.0);
        while (now < 80)
        {
            var (wait, isFailure, next) = Wear.Next(state, random);
            var (discount, fading) = (Math.Exp(-Wear.Rate * now), Wear.Rate + Wear.Decay);
            sum += discount * NewBenefit * state * (1 - Math.Exp(-fading * Math.Min(wait, end - now))) / fading;
            if ((now += wait) >= end)
                return sum + Wear.Salvage * Math.Exp(-Wear.Rate * end);
            if (isFailure)
                sum -=
                    Math.Exp(-Wear.Rate * now)
                    * (Wear.RepairCost - RepairSaving * NewBenefit * state * Math.Exp(-Wear.Decay * wait));
            state = next;
        }
        return sum;
    }
}
