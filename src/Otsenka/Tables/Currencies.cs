using Otsenka.Tables.Reading;

namespace Otsenka.Tables;

/// <summary>Currencies as tables name them.</summary>
internal static class Currencies
{
    /// <summary>A rouble that is not said to be Russian or Belarusian.</summary>
    public const string Rouble = "руб.";

    /// <summary>The code for <c>$</c>, <c>евро</c> or <c>usd</c>; an unknown name in capitals.</summary>
    public static string Code(string name) =>
        Units.Read(Spelling.Words(name))?.Currency ?? name.Trim().ToUpperInvariant();

    /// <summary>A plain rouble is the one that is wanted, or else the only one that has a rate.</summary>
    public static string Resolve(string code, string? wanted, Func<string, bool> hasRate) =>
        code != Rouble ? code
        : wanted is "RUB" or "BYN" ? wanted
        : hasRate("RUB") == hasRate("BYN") ? code
        : hasRate("RUB") ? "RUB"
        : "BYN";
}
