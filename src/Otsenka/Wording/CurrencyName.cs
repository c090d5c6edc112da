namespace Otsenka.Wording;

/// <summary>How a currency is written after an amount: by its code in English, and as «руб.» in Russian.</summary>
internal static class CurrencyName
{
    /// <summary>The short name, or the code of a currency that has none.</summary>
    public static Text Of(string code) => Named($"currency.{code}") ?? Text.Plain(code);

    /// <summary>The name for a text that may speak of several roubles, where «руб.» would not say which.</summary>
    public static Text Distinct(string code) => Named($"currency-distinct.{code}") ?? Of(code);

    /// <summary>The name in full, as an assignment states it.</summary>
    public static Text Full(string code) => Named($"currency-full.{code}") ?? Of(code);

    // A line never breaks inside a short name.
    private static Text? Named(string key) =>
        TextBook.Common.Optional(key) is { } name
            ? new(language => name.In(language).Replace(". ", ".\u00A0", StringComparison.Ordinal))
            : null;
}
