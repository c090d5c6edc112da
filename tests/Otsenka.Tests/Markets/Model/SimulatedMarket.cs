using System.Globalization;
using MathNet.Numerics.Distributions;
using Otsenka.Markets;
using Otsenka.Markets.Model;
using Otsenka.Tables;

namespace Otsenka.Tests.Markets.Model;

/// <summary>A machine whose true value is known.</summary>
internal sealed record Machine(
    string Make,
    string Model,
    double Age,
    double Hours,
    double Power,
    string Cab,
    double Price = 1
)
{
    public const double YearlyLoss = 0.07,
        HourlyLoss = 0.00003,
        PowerElasticity = 0.6,
        OpenCab = 0.8;

    public DateOnly? Date { get; init; }

    public double Value =>
        3000
        * (1 + 0.3 * (Make[0] - 'A'))
        * (1 + 0.1 * (Model[0] - 'K'))
        * Math.Pow(Power, PowerElasticity)
        * Math.Exp(-YearlyLoss * Age - HourlyLoss * Hours)
        * (Cab == "open" ? OpenCab : 1);
}

/// <summary>Simulated listings of four makes with five models each.</summary>
internal static class SimulatedMarket
{
    public const double Noise = 0.1;
    public static readonly DateOnly Today = new(2025, 7, 1);
    public static readonly Machine Usual = new("Bolt", "Lark", 8, 5000, 120, "closed");
    private static readonly string[] Makes = ["Aster", "Bolt", "Crane", "Delta"],
        Models = ["Kite", "Lark", "Mole", "Newt", "Orca"];

    public static PriceModel Standard { get; } = Fit(Draw(2500, seed: 1));

    public static Machine[] Draw(int count, int seed, int oldest = 20)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    var age = random.Next(1, oldest + 1);
                    var machine = new Machine(
                        Makes[random.Next(4)],
                        Models[random.Next(5)],
                        age,
                        Math.Min(age, 20) * random.Next(200, 1100),
                        random.Next(60, 300),
                        random.Next(4) == 0 ? "open" : "closed"
                    );
                    return machine with { Price = machine.Value * Math.Exp(Normal.Sample(random, 0, Noise)) };
                }),
        ];
    }

    /// <summary>The machines as a table; with <paramref name="columns"/> named, only those and the price.</summary>
    public static Table TableOf(IEnumerable<Machine> machines, params string[] columns)
    {
        Dictionary<string, Func<Machine, object?>> all = new()
        {
            ["make"] = each => each.Make,
            ["model"] = each => each.Model,
            ["age"] = each => each.Age,
            ["hours"] = each => each.Hours,
            ["power"] = each => each.Power,
            ["cab"] = each => each.Cab,
            ["date"] = each => each.Date?.ToString("O", CultureInfo.InvariantCulture),
            ["price"] = each => Math.Round(each.Price, 2),
        };
        string[] headers = [.. all.Keys.Where(key => columns.Length == 0 || key == "price" || columns.Contains(key))];
        return TableBuilder.From(
            "machines.csv",
            headers,
            machines.Select(each => Array.ConvertAll(headers, header => Cell(all[header](each)))),
            new() { DecimalMark = DecimalMark.Point }
        );
    }

    public static PriceModel Fit(IEnumerable<Machine> machines, params string[] columns) =>
        PriceModel.Fit(Listings.From(TableOf(machines, columns), Today));

    public static Estimate[] Estimates(this PriceModel model, params IEnumerable<Machine> machines) =>
        [.. model.Value(TableOf(machines), Today)];

    public static double[] Values(this PriceModel model, params IEnumerable<Machine> machines) =>
        Array.ConvertAll(model.Estimates(machines), estimate => estimate.Price!.Value.Value);

    /// <summary>The mean absolute log error against the true values.</summary>
    public static double Error(this PriceModel model, Machine[] machines) =>
        model.Values(machines).Zip(machines, (value, machine) => Math.Abs(Math.Log(value / machine.Value))).Average();

    public static double Coverage(this PriceModel model, Machine[] machines, double confidence = 0.8) =>
        model
            .Value(TableOf(machines), Today, confidence)
            .Zip(machines, (estimate, machine) =>
                estimate.Price!.Value.Low <= machine.Price && machine.Price <= estimate.Price.Value.High ? 1 : 0
            )
            .Average();

    public static double Width(this Estimate estimate) =>
        Math.Log(estimate.Price!.Value.High / estimate.Price.Value.Low);

    public static string[] Codes(this Estimate estimate) => [.. estimate.Notes.Select(note => note.Code)];

    private static string Cell(object? value) =>
        value is double.NaN ? "" : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
