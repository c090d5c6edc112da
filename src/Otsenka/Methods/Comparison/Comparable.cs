using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>An offer or a sale that the subject is compared with.</summary>
public record Comparable : Row
{
    [Money, OfAnyDate]
    public required Figure Price { get; init; }

    /// <summary>
    /// Named multipliers of the price. One is below 1 where the comparable is better than the subject.
    /// </summary>
    [Factor]
    public IReadOnlyDictionary<string, Figure> Factors { get; init; } = new Dictionary<string, Figure>();

    /// <summary>The day of the offer or the sale.</summary>
    public DateOnly? Date { get; init; }

    public bool? WithVat { get; init; }

    /// <summary>The address of the advert.</summary>
    public string? Link { get; init; }

    /// <summary>A PNG or JPEG file beside the case, or words that say where a copy of the advert is kept.</summary>
    public string? Screenshot { get; init; }

    /// <summary>Every other key or column: the year, the mileage, the gearbox.</summary>
    [Rest]
    public Characteristics Properties { get; init; } = Characteristics.None;

    /// <summary>Among comparables that have names, one without is called by its make and model, and not by its number.</summary>
    internal static void TitleUnnamed(IReadOnlyList<Comparable> rows)
    {
        if (!rows.Any(row => row.Name?.Any(char.IsLetter) == true))
            return;
        foreach (var row in rows.Where(row => row.Name is null))
        {
            var title = $"{row.Properties["make"]?.Text} {row.Properties["model"]?.Text}".Trim();
            if (title.Any(char.IsLetter))
                row.Title = Text.Plain(title);
        }
    }
}
