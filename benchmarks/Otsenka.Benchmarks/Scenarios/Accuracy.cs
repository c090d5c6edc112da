namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Accuracy : IScenario
{
    private const int Rows = 5000;

    public void Run(Bench bench)
    {
        var random = new Random(1);
        File.WriteAllLines(
            bench.Scratch("uncertain.csv"),
            [
                "price,price.error,factors.condition,power,mass",
                .. Enumerable
                    .Range(0, Rows)
                    .Select(_ => $"{random.Next(9000, 11_000)},300,0.97,{random.Next(5, 90)},{random.Next(900, 9000)}"),
            ]
        );
        Time("value: accuracy over 10,000 simulated inputs", "direct-comparison, comparables: { file: uncertain.csv }");
        Time(
            "value: 5,000 simulated machines in groups",
            "cluster-analysis, features: [power, mass], groups: 5, items: { file: uncertain.csv }"
        );

        void Time(string what, string step)
        {
            File.WriteAllText(
                bench.Scratch("accuracy.yaml"),
                $"format: 1\ndate: 2024-10-01\ncurrency: USD\nsteps:\n  step: {{ method: {step} }}"
            );
            bench.Time(what, 5, "value", bench.Scratch("accuracy.yaml"), "--json");
        }
    }
}
