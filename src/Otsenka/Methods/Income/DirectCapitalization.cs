using Otsenka.Figures;

namespace Otsenka.Methods.Income;

/// <summary>Capitalises the steady income that is left after the buildings' share.</summary>
[Method(Topic.Income, Work.Kovalev2003)]
public sealed record DirectCapitalization : Method
{
    [Money(Min = double.NegativeInfinity)]
    public required Figure Income { get; init; }

    [Rate(Above = 0), RequiredUnless(nameof(CapitalizationRate))]
    public Figure Rate { get; init; } = null!;

    [Years(Above = 0), RequiredUnless(nameof(CapitalizationRate))]
    public Figure Life { get; init; } = null!;

    /// <summary>How the capital is returned; by Inwood's method where none is named.</summary>
    public Recapture? Recapture { get; init; }

    [Rate(Min = 0), Usual(Max = 0.3)]
    public Figure? SafeRate { get; init; }

    [Rate(Above = 0), Usual(Min = 0.03, Max = 1)]
    public Figure? CapitalizationRate { get; init; }

    public OwnedPremises? Buildings { get; init; }

    public RentedPremises? Rent { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Buildings is null || Rent is null, "buildings-and-rent", nameof(Rent));
        sheet.Require(Buildings is null || Rate is not null, "buildings-need-rate", nameof(Rate));
        var premises =
            Buildings is not null ? Buildings.Value * (Buildings.Amortization + Rate!)
            : Rent is not null ? Rent.Rate * Rent.Area
            : null;
        var income = premises is null
            ? Income
            : sheet.Show("machines-income", Income - sheet.Show("buildings-income", premises));
        sheet.Note(premises is null ? "no-premises" : "premises-once");
        return IncomeValue.Conclude(
            sheet,
            income / sheet.Show("capitalization-rate", RateOfCapitalization(sheet), Unit.Share)
        );
    }

    private Figure RateOfCapitalization(Worksheet sheet)
    {
        if (CapitalizationRate is not null)
        {
            sheet.Require(Recapture is null, "rate-holds-recapture", nameof(Recapture));
            return CapitalizationRate;
        }
        sheet.Note("recapture-used", sheet.Texts.Term(Recapture ?? Methods.Income.Recapture.Inwood));
        return Recapture switch
        {
            Methods.Income.Recapture.Ring => Rate + sheet.Show("recapture-rate", 1 / Life, Unit.Share),
            Methods.Income.Recapture.Hoskold => Rate + sheet.Show("recapture-rate", SafeFund(sheet), Unit.Share),
            _ => Annuity.CapitalRecovery(Rate, Life),
        };
    }

    private Figure SafeFund(Worksheet sheet)
    {
        sheet.Require(SafeRate is not null, "safe-rate-missing", nameof(SafeRate));
        sheet.WarnIf(SafeRate > Rate, "safe-rate-above-rate", SafeRate, Rate);
        return Annuity.SinkingFund(SafeRate, Life);
    }
}

/// <summary>How the capital in a wasting asset is returned.</summary>
public enum Recapture
{
    /// <summary>By a sinking fund that earns the discount rate.</summary>
    Inwood,

    /// <summary>In equal parts.</summary>
    Ring,

    /// <summary>By a sinking fund that earns a safe rate.</summary>
    Hoskold,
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
