using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>
/// Gives the multiplier and the currency that a title states to the amounts whose headers state none.
/// </summary>
internal static class TitleUnits
{
    private static readonly List<string> In = Spelling.Words("в у in");
    private static readonly List<string> Rates = Spelling.Words("курс курсы курсу курса rate rates");

    public static void Apply(Layout layout, List<ColumnDraft> columns, List<Notice> problems)
    {
        var stated = layout.Aside.Where(row => row.Kind == AsideKind.Title).SelectMany(StatedIn).ToList();
        if (stated is not [var first, ..])
            return;
        var amounts = columns.FindAll(column => column.Header.Units.IsBare && column.HoldsAmounts);
        if (amounts.Count == 0)
            return;
        var place = new Place(layout.Sheet.Name, first.Line);
        var taken = stated.MaxBy(each => each.Units.Scale)!;
        var currency = stated.Select(each => each.Units.Currency).FirstOrDefault(code => code is not null);
        if (
            stated.Exists(each =>
                !Currencies.Agree(each.Units.Currency, currency)
                || (each.Units.Scale != 1 && each.Units.Scale != taken.Units.Scale)
            )
        )
        {
            var all = Audit.Quoted(stated.Select(each => each.Words));
            problems.Add(new("title-units-differ", TextBook.Common["title-units-differ", all], place));
            return;
        }

        // A row's own currency says more than a title does.
        if (columns.Exists(column => column.Role == Role.Currency))
            currency = null;
        foreach (var column in amounts)
        {
            var units = taken.Units with { Currency = currency, WithVat = column.Header.Units.WithVat };
            column.Header = column.Header with { Units = units };
        }
        if (taken.Units.Scale == 1 && currency is null or Currencies.Rouble)
            return;
        var titles = Audit.Quoted(amounts.Select(column => column.Title));
        problems.Add(new("units-from-title", TextBook.Common["units-from-title", taken.Words, titles], place));
    }

    private static IEnumerable<StatedUnits> StatedIn(AsideRow row)
    {
        if (row.Cells.Any(cell => Spelling.Words(cell).Exists(Rates.Contains)))
            yield break;
        var hasFigures = row.Cells.Any(cell => Numeral.Read(cell) is not null);
        foreach (var phrase in row.Cells.SelectMany(cell => cell.Split([',', ';', ':', '(', ')', '[', ']', '\n'])))
        {
            // Beside a figure, a lone currency is that figure's.
            if (Closing(phrase) is { } units && (units.Scale > 1 || !hasFigures))
                yield return new(row.Line, Spelling.Excerpt(phrase.Trim(), 80), units);
        }
    }

    // The units are the whole phrase, or follow «в», or start with a multiplier: «ООО Евро» states none, and neither
    // does «дороже 100 тыс. руб.».
    private static Units? Closing(string phrase)
    {
        var words = HeaderUnits.Words(PriceRemarks.Without(phrase, out _));
        for (var start = 0; start < words.Count; start++)
        {
            if (Units.Read(words, start) is not { IsBare: false, Measure: null } units)
                continue;
            if (In.Contains(words[start]))
                return units;
            var isQuantity = words[Math.Max(0, start - 1)].All(char.IsAsciiDigit);
            return units.Currency is not null && !isQuantity && (start == 0 || units.Scale > 1) ? units : null;
        }
        return null;
    }

    private sealed record StatedUnits(int Line, string Words, Units Units);
}
