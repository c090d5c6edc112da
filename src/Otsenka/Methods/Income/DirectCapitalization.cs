using Otsenka.Figures;

namespace Otsenka.Methods.Income;

/// <summary>Capitalises the steady income that is left after the buildings' share.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record DirectCapitalization : Method
{
    [Money(Min = double.NegativeInfinity)]
    public required Figure Income { get; init; }

    [Rate(Above = 0)]
    public required Figure Rate { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    public OwnedPremises? Buildings { get; init; }

    public RentedPremises? Rent { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Buildings is null || Rent is null, "buildings-and-rent", nameof(Rent));
        var premises =
            Buildings is not null ? Buildings.Value * (Buildings.Amortization + Rate)
            : Rent is not null ? Rent.Rate * Rent.Area
            : null;
        var income = premises is null
            ? Income
            : sheet.Show("machines-income", Income - sheet.Show("buildings-income", premises));
        sheet.Note(premises is null ? "no-premises" : "premises-once");
        return IncomeValue.Conclude(
            sheet,
            income / sheet.Show("capitalization-rate", Annuity.CapitalRecovery(Rate, Life), Unit.Share)
        );
    }
}

/// <summary>Buildings that must earn a return on their value and their own amortisation.</summary>
public sealed record OwnedPremises
{
    [Money(Min = 0)]
    public required Figure Value { get; init; }

    [Share(Below = 1)]
    public required Figure Amortization { get; init; }
}

/// <summary>Floor space at a yearly net rent.</summary>
public sealed record RentedPremises
{
    [Money(Min = 0)]
    public required Figure Rate { get; init; }

    [Number(Min = 0)]
    public required Figure Area { get; init; }
}
