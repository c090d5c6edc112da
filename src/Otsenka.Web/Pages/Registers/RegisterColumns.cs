using Otsenka.Tables;

namespace Otsenka.Web.Pages.Registers;

/// <summary>The columns of a register, as a kept revaluation names them and its forms offer them.</summary>
internal static class RegisterColumns
{
    private static readonly string[] CodeWords = ["окоф", "окпд", "оквэд", "окрб", "okof"];

    /// <summary>Its header, where that leads back to it.</summary>
    public static string NameOf(Table table, Column column) =>
        column.IsInFile
        && table.Columns.Count(other => other.Title == column.Title) == 1
        && column.Header.Trim() == column.Title
            ? column.Title
            : column.Key;

    public static IEnumerable<(string Key, string Title)> Choices(Table table, Func<Column, bool>? fits = null) =>
        table.Columns.Where(fits ?? (_ => true)).Select(column => (NameOf(table, column), column.Title));

    /// <summary>The only column that has this usual meaning.</summary>
    public static string? Usual(Table table, string key) =>
        table.Columns.Where(column => column.Key == key || column.Heading.Key == key).ToList() is [var only]
            ? NameOf(table, only)
            : null;

    /// <summary>The column of a classifier's codes.</summary>
    public static string? Codes(Table table) =>
        Choices(table, column =>
                CodeWords.Any(word => column.Header.Contains(word, StringComparison.OrdinalIgnoreCase))
            )
            .Select(choice => choice.Key)
            .FirstOrDefault();

    /// <summary>The currency that the column of costs names. A plain «руб.» does not say which rouble.</summary>
    public static string? Currency(Table table) =>
        table.Columns.FirstOrDefault(column => column.Key == "original-cost")?.Heading.Units.Currency is { } named
        && named != Currencies.Rouble
            ? named
            : null;
}
