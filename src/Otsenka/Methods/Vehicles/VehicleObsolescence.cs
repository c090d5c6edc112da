using Otsenka.Figures;

namespace Otsenka.Methods.Vehicles;

/// <summary>The loss of value that a vehicle's history and its model's fate cause, as a sum of four factors.</summary>
[Method(Topic.Vehicles, Work.Kovalev2003)]
public sealed record VehicleObsolescence : Method
{
    private const int MostOwners = 3;

    public required bool Discontinued { get; init; }

    [Share]
    public Figure? DiscontinuedLoss { get; init; }

    public bool PartsDiscontinued { get; init; }

    public bool EarlierAccident { get; init; }

    [Number(Min = 1), FromSubject]
    public int? Owners { get; init; }

    [Preset("ObsolescenceFactors")]
    public Rows<ObsolescenceFactor> Factors { get; init; } = [];

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(
            Discontinued == DiscontinuedLoss is not null,
            "discontinued-loss-needed",
            nameof(DiscontinuedLoss)
        );
        (bool Holds, string Name)[] causes =
        [
            (PartsDiscontinued, "parts-discontinued"),
            (EarlierAccident, "earlier-accident"),
            (Owners > MostOwners, "many-owners"),
        ];
        // The source numbers the tabulated factors from 2, after that of a discontinued model.
        Figure[] found =
        [
            .. causes
                .Where(cause => cause.Holds)
                .Select(cause => Factors.Pick(cause.Name, sheet, nameof(Factors)))
                .Select(row =>
                    row.Loss.Named(
                        sheet.Label("loss", row.Number + 1) with
                        {
                            Name = row.Title,
                        },
                        origin: row.Loss.Origin
                    )
                ),
        ];
        if (found.Length == 0 && !Discontinued)
            sheet.Note("no-factors");

        var total = Figure.Sum([DiscontinuedLoss, .. found]).In(Unit.Share);
        sheet.Require(total.IsWithin(0, 1), "obsolete-past-whole", nameof(DiscontinuedLoss), total);
        return total.Allowing(Allowance.FunctionalObsolescence);
    }
}

/// <summary>A cause of obsolescence, and the share of the value that it takes.</summary>
public sealed record ObsolescenceFactor : Row
{
    [Share]
    public required Figure Loss { get; init; }
}
