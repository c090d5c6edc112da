using Otsenka.Tables.Reading;

namespace Otsenka.Tables;

/// <summary>Currencies as tables name them.</summary>
internal static class Currencies
{
    /// <summary>A rouble that is not said to be Russian or Belarusian.</summary>
    public const string Rouble = "руб.";

    /// <summary>The code for <c>$</c>, <c>евро</c> or <c>usd</c>; an unknown name in capitals.</summary>
    public static string Code(string name) =>
        Units.Read(Spelling.Words(name))?.Currency
        ?? name.Trim() switch
        {
            // Accounting programs print the numbers of ISO 4217.
            "643" => "RUB",
            "933" => "BYN",
            "840" => "USD",
            "978" => "EUR",
            "156" => "CNY",
            var other => other.ToUpperInvariant(),
        };

    /// <summary>
    /// The currency of <paramref name="own"/>, unless it has none or <paramref name="other"/> says which rouble or
    /// which dollar it is.
    /// </summary>
    public static string? Narrowed(Units own, string? other) =>
        own.Currency is null
        || (own.Currency == Rouble && other is "RUB" or "BYN" or "BYR")
        || (own.IsAnyDollar && other is "CAD" or "AUD" or "NZD" or "SGD" or "HKD" or "MXN")
            ? other
            : own.Currency;

    /// <summary>False where two names cannot be those of one currency.</summary>
    public static bool Agree(string? one, string? other) =>
        one is null
        || other is null
        || one == other
        || (one, other) is (Rouble, "RUB" or "BYN" or "BYR") or ("RUB" or "BYN" or "BYR", Rouble);

    /// <summary>A plain rouble is the one that is wanted, or else the only one that has a rate.</summary>
    public static string Resolve(string code, string? wanted, Func<string, bool> hasRate) =>
        code != Rouble ? code
        : wanted is "RUB" or "BYN" ? wanted
        : hasRate("RUB") == hasRate("BYN") ? code
        : hasRate("RUB") ? "RUB"
        : "BYN";
}
