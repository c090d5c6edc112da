using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>A rate as a central bank published it.</summary>
/// <param name="Bank">Who set it.</param>
/// <param name="Date">The day from which it is in force.</param>
/// <param name="Currency">The code or, in a file that gives none, the bank's own id for the currency.</param>
/// <param name="Units">How many units <paramref name="Price"/> buys; null where the file does not say.</param>
/// <param name="Price">In <see cref="Base"/>.</param>
/// <param name="Place">Where it was read.</param>
internal sealed record OfficialRate(
    CentralBank Bank,
    DateOnly Date,
    string Currency,
    double? Units,
    double Price,
    Place Place
)
{
    /// <summary>10 000 BYR became 1 BYN.</summary>
    public static DateOnly BelarusianRedenomination { get; } = new(2016, 7, 1);

    /// <summary>The last day on which it is known to have been in force.</summary>
    /// <remarks>The Bank of Russia sets no rate for a Sunday or a Monday.</remarks>
    public DateOnly Until { get; init; } =
        Bank == CentralBank.Russia && Date.DayOfWeek == DayOfWeek.Saturday ? Date.AddDays(2) : Date;

    /// <summary>False where <see cref="Currency"/> is only the bank's id.</summary>
    public bool HasCode { get; init; } = true;

    /// <summary>The file or the address that it first came from, where it has been through the archive.</summary>
    public string? Source { get; init; }

    /// <summary>The bank's own currency on that day.</summary>
    public string Base =>
        Bank switch
        {
            CentralBank.Russia => Date < Redenominations.Russian ? "RUR" : "RUB",
            CentralBank.Belarus => Date < BelarusianRedenomination ? "BYR" : "BYN",
            _ => "KZT",
        };

    /// <summary>The bank and the file, as a report cites them.</summary>
    public Text Citation =>
        TextBook.Common[
            Source is null ? "official-rate-source" : "official-rate-source-kept",
            TextBook.Common.Term(Bank),
            Place.File?[(Place.File.LastIndexOfAny(['/', '\\']) + 1)..],
            Source
        ];

    /// <summary>Whether one unit costs the same in both, whatever number of units each is quoted for.</summary>
    public bool Agrees(OfficialRate other) =>
        Math.Abs(Price / (Units ?? 1) / (other.Price / (other.Units ?? 1)) - 1) < 1e-9;
}
