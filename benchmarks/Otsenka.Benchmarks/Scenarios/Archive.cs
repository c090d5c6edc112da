namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Archive : IScenario
{
    private const int Million = 1_000_000;

    public void Run(Bench bench)
    {
        var lines = File.ReadAllLines(bench.Data("markets/cars-by-2019/listings.csv"));
        var listings = bench.Scratch("adverts.csv");
        File.WriteAllLines(
            listings,
            Enumerable
                .Range(0, Million)
                .Select(row => $"{lines[1 + row % (lines.Length - 1)]},https://example.org/offer/{row}")
                .Prepend($"{lines[0]},link")
        );

        var archive = bench.Scratch("archive.db");
        string[] add = ["archive", "add", listings, "--as-of", "2019-12-01", "--currency", "USD", "--archive", archive];
        bench.Time("archive add: a million offers of 24 columns", 1, add);
        Console.WriteLine($"| the archive on disk | | | {new FileInfo(archive).Length >> 20} |");
        bench.Time("archive add: the same file again", 1, add);

        string[] offers = ["archive", "offers", "--out", bench.Scratch("offers.csv"), "--archive", archive];
        Offers("one model", "--where", "model=Camry");
        Offers("the same by words in the other alphabet", "тойота", "камри");
        Offers("the commonest model", "--where", "model=Passat");

        void Offers(string what, params string[] asked)
        {
            bench.Time($"archive offers: {what}", 7, [.. offers, .. asked, "--as-of", "2020-01-01"]);
            Console.WriteLine($"| offers written: {File.ReadLines(bench.Scratch("offers.csv")).Count() - 1} | | | |");
        }
    }
}
