using Otsenka.Cases;
using Otsenka.Cases.Binding;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Registers.Corrections;

/// <summary>What the appraiser has put right in one row, and why.</summary>
internal sealed record Correction(AssetMark Asset, string Reason)
{
    /// <summary>The make and model to look for in the listings, in place of the register's.</summary>
    public string? Name { get; init; }

    /// <summary>Or else the value to take in place of the calculated one.</summary>
    public GivenValue? Value { get; init; }

    /// <summary>Where it is written.</summary>
    public Place? Place { get; init; }
}

/// <summary>An amount, with the currency and the date of the revaluation for which it was given.</summary>
internal sealed record GivenValue(double Amount, string? Currency, DateOnly Date)
{
    /// <summary>Refuses what is no plain amount in <paramref name="currency"/>.</summary>
    public static GivenValue Read(Scalar typed, string? currency, DateOnly date)
    {
        var stated = Stated.Read(typed, new MoneyAttribute());
        var isPlain = stated is { Number: >= 0, IsPercent: false, Measure: null, WithVat: null };
        var isInCurrency =
            stated.Currency is null
            || (currency is not null && Currencies.Resolve(stated.Currency, currency, _ => false) == currency);
        return isPlain && isInCurrency
            ? new(stated.Number, currency, date)
            : throw new RefusalException(TextBook.Common, "correction-amount", typed.Place, typed.Text);
    }
}

/// <summary>A correction that was applied to a row, and the value that the row had without it.</summary>
internal sealed record Amendment(Correction Correction, double? Calculated);
