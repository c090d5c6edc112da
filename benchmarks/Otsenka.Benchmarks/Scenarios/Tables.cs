namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Tables : IScenario
{
    private const int Million = 1_000_000;

    public void Run(Bench bench)
    {
        var listings = bench.Data("markets/cars-by-2019/listings.csv");
        var lines = File.ReadAllLines(listings);
        var rows = Enumerable.Range(0, Million).Select(row => lines[1 + row % (lines.Length - 1)]);
        File.WriteAllLines(bench.Scratch("one.csv"), lines[..2]);
        File.WriteAllLines(bench.Scratch("million.csv"), rows.Prepend(lines[0]));
        File.WriteAllLines(
            bench.Scratch("numbered.csv"),
            rows.Select((line, row) => $"INV-{row:D8},{line}").Prepend($"id,{lines[0]}")
        );

        bench.Time("inspect: one row", 11, "inspect", bench.Scratch("one.csv"));
        bench.Time("inspect: 30,717 listings of 23 columns", 11, "inspect", listings);
        bench.Time("inspect: those listings repeated to a million rows", 3, "inspect", bench.Scratch("million.csv"));
        bench.Time("inspect: the same with a unique id", 3, "inspect", bench.Scratch("numbered.csv"));
    }
}
