using Otsenka.Tables;

namespace Otsenka.Web.Storage;

/// <summary>What a table of prices does not say of them itself, so that its user has to be asked.</summary>
public sealed record Unstated(bool Currency, bool Date)
{
    public static Unstated Nothing { get; } = new(false, false);

    public bool IsAnything => Currency || Date;

    /// <summary>The sentence that says what is missing.</summary>
    public Text Told =>
        Workbench.Texts[
            !Date ? "unstated-currency"
            : Currency ? "unstated-both"
            : "unstated-date"
        ];

    /// <summary>The currencies that can be chosen by name.</summary>
    public static IEnumerable<(string Code, Text Title)> KnownCurrencies =>
        from code in TextBook.Common.NamesUnder("currency")
        select (code, Text.Join(" — ", [Text.Plain(code), CurrencyName.Full(code)]));

    public static Unstated In(Table table)
    {
        if (table.Columns.FirstOrDefault(column => column.Role == Role.Price) is not { } price)
            return Nothing;
        var rows = Enumerable.Range(0, table.Count);
        var dates = table.Columns.FirstOrDefault(column => column.Role == Role.Date);

        // «руб.» does not say whose roubles. Rival columns of currencies are settled by their roles instead.
        var named = Attempt.Of(() =>
            rows.Select(row => table.CurrencyOf(price, row)).FirstOrDefault(code => code is not null) ?? ""
        );
        return new(named.Value is "" or Currencies.Rouble, dates is null || rows.All(row => dates.Date(row) is null));
    }

    /// <summary>What is still unknown once these have been given.</summary>
    public Unstated After(bool hasCurrency, bool hasDate) => new(Currency && !hasCurrency, Date && !hasDate);
}
