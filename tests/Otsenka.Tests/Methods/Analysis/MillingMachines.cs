namespace Otsenka.Tests.Methods.Analysis;

/// <summary>
/// The nine machines of Kovalev, 5.1: table width and length, power, and price in thousands of roubles.
/// </summary>
internal static class MillingMachines
{
    public const string Rows = """
        [{ b: 250, l: 1000, n: 7.7, price: 509 }, { b: 320, l: 1250, n: 7.7, price: 488 }, { b: 320, l: 1250, n: 7.7, price: 494 },
        { b: 320, l: 1250, n: 11.5, price: 624 }, { b: 400, l: 1600, n: 14, price: 618 }, { b: 400, l: 1600, n: 11, price: 640 },
        { b: 400, l: 1600, n: 15, price: 675 }, { b: 400, l: 1600, n: 26, price: 688 }, { b: 320, l: 1250, n: 7.7, price: 550 }]
        """;
}
