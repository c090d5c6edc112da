using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Methods.Comparison;

/// <summary>What the appraiser's own name for an adjustment says that it allows for.</summary>
internal static class AdjustmentNames
{
    private static readonly (string Key, WordPatterns Words)[] Topics =
    [
        ("year", new("возраст* год года году выпуск* срок* age year years vintage")),
        ("mileage", new("пробег* перепробег* наработк* моточас* ресурс* mileage odometer hours usage")),
        ("wear", new("износ* состояни* обесценени* wear condition depreciation")),
        (
            "model",
            new(
                "модел* марк* модификац* производител* бренд* параметр* характеристик* мощност* грузоподъ* model make brand parameter* capacity power size"
            )
        ),
        ("date", new("дата дату даты врем* индекс* инфляц* рынка date time index inflation")),
    ];

    public static IEnumerable<string> Covered(string name)
    {
        var words = Spelling.Words(name);
        return Topics.Where(topic => topic.Words.AreIn(words)).Select(topic => topic.Key);
    }

    /// <summary>True where allowing for one property is allowing for the other.</summary>
    public static bool Includes(string covered, string key) =>
        (Header.Read(covered).Key ?? covered.ToLowerInvariant()) switch
        {
            "wear" or "condition" => Differences.IsOfAge(key),
            "year" or "age" or "in-service" => key is "year" or "age" or "wear",
            "mileage" or "hours" => key is "mileage" or "hours" or "wear",
            "date" => key == "date",

            // Models differ in their other properties.
            _ => key == "model",
        };

    /// <summary>«Доставка с НДС» is an amount that includes the tax, and no adjustment for it.</summary>
    public static bool IsForVat(string name, bool isAmount) =>
        FactorNames.IsForVat(isAmount ? PriceRemarks.Without(name, out _) : name);
}

/// <summary>Words to look for. One that ends in a star stands for every word that begins so.</summary>
internal sealed class WordPatterns(string list)
{
    private readonly string[] folded = [.. list.Split(' ').Select(Spelling.Fold)];

    public bool Has(string word) =>
        Array.Exists(folded, stem => stem[^1] == '*' ? word.AsSpan().StartsWith(stem.AsSpan(..^1)) : word == stem);

    public bool AreIn(List<string> words) => words.Exists(Has);
}
