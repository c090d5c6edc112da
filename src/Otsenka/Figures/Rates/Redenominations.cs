namespace Otsenka.Figures;

/// <summary>The days on which the roubles lost their noughts.</summary>
internal static class Redenominations
{
    /// <summary>1000 RUR became 1 RUB.</summary>
    public static DateOnly Russian { get; } = new(1998, 1, 1);

    // Each with the codes under which a price from before it may be written today.
    private static readonly (DateOnly Day, int OldUnits, string[] Currencies)[] All =
    [
        (new(1994, 8, 20), 10, ["BYN", "BYR"]),
        (Russian, 1000, ["RUB"]),
        (new(2000, 1, 1), 1000, ["BYN", "BYR"]),
        (OfficialRate.BelarusianRedenomination, 10_000, ["BYN"]),
    ];

    /// <summary>Those of a currency after one day and up to another, with the old units to one new.</summary>
    public static List<(DateOnly Day, int OldUnits)> Between(string currency, DateOnly from, DateOnly to) =>
        [
            .. All.Where(each => each.Currencies.Contains(currency) && from < each.Day && each.Day <= to)
                .Select(each => (each.Day, each.OldUnits)),
        ];
}
