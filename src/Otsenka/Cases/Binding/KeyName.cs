using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>A key that the user chose, as it reads after a colon: «Корректировка: возраст», «Курс: евро».</summary>
internal static class KeyName
{
    public static Text Of(string key) => new(language => language == Language.Russian ? InRussian(key) : key);

    private static string InRussian(string key)
    {
        var code = key.TrimStart("0123456789 ".ToCharArray());
        if (code.Length == 3 && code.All(char.IsAsciiLetterUpper))
            return key[..^3] + CurrencyName.Distinct(code).In(Language.Russian);
        var name = Characteristics.LabelOf(key).Name.In(Language.Russian);
        if (name == key)
            return key;

        // The factor for age is not itself in years.
        name = name.Split(", ")[0];
        return name.All(char.IsUpper) ? name : char.ToLowerInvariant(name[0]) + name[1..];
    }
}
