using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>A column while its meaning is being settled.</summary>
internal sealed class ColumnDraft(Header header, int? position, RawColumn raw, Codes codes, Layout layout)
{
    private NumberSurvey? survey;

    public Header Header { get; set; } = header;

    /// <summary>Its index among the file's columns; null for one made of group headings.</summary>
    public int? Position { get; } = position;

    public Codes Codes { get; } = codes;

    public DistinctCells Cells { get; } = new(raw, codes, layout.Rows.Length);

    public NumberSurvey Survey => survey ??= new(Cells);

    public Role Role { get; set; }

    public string? Key { get; set; }

    /// <summary>True where the user said what the column is.</summary>
    public bool IsChosen { get; private set; }

    /// <summary>True where its header names some price, whether or not it became the price.</summary>
    public bool IsPrice { get; set; }

    /// <summary>Its letter in a spreadsheet.</summary>
    public string Letter => Position is { } index ? Letters(index) : Header.Text;

    public string Title => Header.Name == "" ? Letter : Spelling.Excerpt(Header.Text.ReplaceLineEndings(" "), 80);

    /// <summary>The line of the file that it takes in a transposed table.</summary>
    public int? Line => Position is { } index ? layout.ColumnLines?[index] : null;

    /// <summary>True for numbers that the header or the user calls money.</summary>
    public bool HoldsAmounts =>
        HoldsNumbers()
        && (Role == Role.Price || Vocabulary.IsMoney(IsChosen ? Key : Header.Key) || MoneyHeaders.Include(Header));

    private bool HoldsDates =>
        Role == Role.Date || (Role is Role.Feature or Role.Ignored && (Key == "in-service" || Header.Key == "made"));

    private bool IsLabel => Vocabulary.IsLabel(IsChosen ? Key : Header.Key);

    public static string Letters(int index) => (index < 26 ? "" : Letters(index / 26 - 1)) + (char)('A' + index % 26);

    public void Choose(Role role, string? key)
    {
        Role = role;
        Key = key ?? Key;
        IsChosen = true;
    }

    /// <summary>False for the years of a forecast, which count from 1.</summary>
    public bool MayHoldYears() =>
        Cells.Filled == 0
        || Cells.Present().Any(code => Numeral.Read(Cells.Texts[code]) is not { WithPoint: < 1000, WithComma: < 1000 });

    public bool IsIn(string currency) =>
        (Header.Units.Currency ?? Survey.Currency) is { } own
        && Currencies.Resolve(own, currency, _ => false) == currency;

    /// <summary>True where its cells are read as numbers.</summary>
    public bool HoldsNumbers() =>
        Role is Role.Price or Role.Year or Role.Age or Role.Mileage or Role.Hours
        || (Role is Role.Feature or Role.Ignored && !HoldsDates && !IsLabel && Survey.IsNumeric);

    public void Read(Conventions conventions)
    {
        if (Numeral.Read(Header.Text) is { HasFootnote: true })
            conventions.Problems.Add(Footnotes.Told([Header.Text], new(layout.Sheet.Name, Line, Title)));
        if (HoldsNumbers())
            new NumberColumn(this, conventions).Read();
        else if (HoldsDates || (Role is Role.Feature or Role.Ignored && !IsLabel && DateColumn.Fits(Cells)))
            DateColumn.Read(this, conventions.Options.DateOrder);
    }

    /// <summary>Where a distinct cell first stands.</summary>
    public Place PlaceOf(int code)
    {
        var row = 0;
        while (Codes[row] != code)
            row++;
        return new(layout.Sheet.Name, Line ?? layout.Sheet.Lines[layout.Rows[row]], Title);
    }
}
