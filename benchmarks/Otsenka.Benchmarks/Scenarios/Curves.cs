namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Curves : IScenario
{
    public void Run(Bench bench)
    {
        string[] fit =
        [
            "fit",
            bench.Data("markets/cars-by-2019/listings.csv"),
            "--as-of",
            File.ReadAllText(bench.Data("markets/cars-by-2019/as-of.txt")).Trim(),
        ];
        bench.Time(
            "fit: the transition curve for every model of cars-by-2019",
            11,
            [.. fit, "--by", "model", "--curve", "transition"]
        );
        bench.Time(
            "fit: the best curve for every model, with a report",
            5,
            [.. fit, "--by", "model", "--report", bench.Scratch("curves.html")]
        );
        bench.Time(
            "fit: the best curve for every make, pooled over its models",
            5,
            [.. fit, "--by", "make", "--pool", "model"]
        );
    }
}
