namespace Otsenka.Benchmarks.Scenarios;

internal sealed class Cases : IScenario
{
    public void Run(Bench bench)
    {
        bench.Time("value: a small case", 11, "value", bench.Data("../cases/stolen-motorcycle.yaml"));
        bench.Time("value: a car from 30,717 listings", 11, "value", bench.Data("../cases/car-from-listings.yaml"));
    }
}
