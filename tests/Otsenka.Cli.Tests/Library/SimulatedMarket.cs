using Otsenka.Files.Tables;
using Otsenka.Markets.Model;

namespace Otsenka.Cli.Tests.Library;

/// <summary>The model of the example listings, fitted once for all tests.</summary>
internal static class SimulatedMarket
{
    public static DateOnly Date { get; } = new(2026, 6, 30);

    public static PriceModel Model { get; } =
        Appraise.Fit(TableFile.Read(Repository.PathOf("examples/simulated-listings.csv")), Date);
}
