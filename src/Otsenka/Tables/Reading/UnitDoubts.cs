using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Finds numbers that may be meant in another unit than the one they were read in.</summary>
internal static class UnitDoubts
{
    private const int MostYears = 50;
    private const int MonthsInYear = 12;

    private static readonly string[] UnitHeaders = Folded(
        "ед изм|ед измерения|единица измерения|единицы измерения|unit|units"
    );
    private static readonly string[] AccountingLives = Folded("спи|срок полезного исп|срок полез исп");
    private static readonly string[] OtherLives = Folded("срок службы|нормативный срок|useful life|service life");

    public static IEnumerable<Notice> Of(Table table, Column column)
    {
        var name = string.Concat(Spelling.Words(column.Heading.Name));
        Notice?[] notices =
        [
            UnitHeaders.Contains(name) ? MoneyAsUnit(table, column) : null,
            MultiplierOverruled(table, column),
            LifeInMonths(table, column, name),
        ];
        return notices.OfType<Notice>();
    }

    private static string[] Folded(string headers) => Array.ConvertAll(headers.Split('|'), Spelling.Fold);

    private static Notice? MoneyAsUnit(Table table, Column column)
    {
        if (column.Role == Role.Currency)
            return null;
        var matters = column.Cells.Texts.ConvertAll(text =>
            Units.Read(Spelling.Words(text))
                is { Measure: null }
                    and ({ Scale: > 1 } or { Currency: not (null or Currencies.Rouble) })
        );
        return About(table, column, "unit-column-not-applied", code => matters[code]);
    }

    private static Notice? MultiplierOverruled(Table table, Column column) =>
        column.Heading.Units.Scale > 1 && column.Cells.Beside is { } beside
            ? About(table, column, "multiplier-overruled", code =>
                !column.Cells.Stored[code] && beside[code] is { Scale: 1, Currency: not null }
            )
            : null;

    private static Notice? About(Table table, Column column, string code, Predicate<int> holds) =>
        table.RowsWhere(row => holds(column.Code(row))) is [var first, ..] rows
            ? Audit.About(table, rows, code, column, Spelling.Excerpt(column.Text(first)))
            : null;

    // 1С keeps lives in months: whole years, or one month more, which opens a depreciation group.
    private static Notice? LifeInMonths(Table table, Column column, string name)
    {
        var isAccounting =
            AccountingLives.Any(name.StartsWith) && !name.StartsWith(Spelling.Fold("спис"), StringComparison.Ordinal);
        if (
            !(isAccounting || OtherLives.Any(name.StartsWith))
            || column is not { Kind: CellKind.Number, Heading.Units.IsBare: true }
        )
            return null;
        var cells = column.Cells;
        var lives = cells
            .Present()
            .Where(code => Numeral.Read(cells.Texts[code]) is { Units.IsBare: true })
            .Select(code => cells.Numbers![code])
            .Where(life => life > 0)
            .ToList();
        var areTypical = lives.Count > 0 && lives.TrueForAll(life => life % MonthsInYear == 0 || life is 37 or 49);
        return lives.Exists(life => life > MostYears) || (isAccounting && areTypical)
            ? new(
                "life-looks-like-months",
                TextBook.Common["life-looks-like-months", lives.Max(), column.Title],
                new(table.Name, null, column.Title)
            )
            : null;
    }
}
