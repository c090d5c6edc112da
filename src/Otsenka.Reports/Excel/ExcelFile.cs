using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Wording;

namespace Otsenka.Reports.Excel;

/// <summary>
/// A document as a workbook: its prose on the first sheet, and each section that calculates on a sheet of its own.
/// </summary>
internal sealed class ExcelFile
{
    /// <summary>How the names of the cells that print the conclusion begin.</summary>
    public const string ConclusionName = "Conclusion";

    // The columns that a line of prose spans.
    private const int Across = 7;
    private const int RowsOfSquareChart = 36;
    private const int LettersInColumn = 24;
    private const int WidestSpan = 3;
    private const int LongestName = 31,
        LongestOnFront = 30,
        LongestLiteral = 250;
    private readonly Language language;
    private readonly Sheet front,
        others,
        charts;
    private readonly List<Sheet> own = [];
    private readonly List<Figure> results = [];
    private int headlines;
    private bool isConclusionNamed;

    private ExcelFile(Language language)
    {
        this.language = language;
        front = new(Print(Texts["sheet-report"]));
        others = new(Print(Texts["sheet-others"]));
        charts = new(Print(Texts["sheet-charts"]));
    }

    private static TextBook Texts => Document.Texts;

    public static void Write(Document document, Stream stream, Language language) =>
        Package.Write(new ExcelFile(language).Fill(document), stream);

    private static bool Calculates(Exhibit exhibit) =>
        exhibit is Line or GivenFigures or Chart or Grid { Rows.Count: > LongestOnFront };

    private List<Sheet> Fill(Document document)
    {
        Say(front, document.Title, Look.Title);
        Say(front, document.Subtitle, Look.Heading);
        Say(front, document.Draft, Look.Warning);
        Say(others, Texts["sheet-others"], Look.Title);
        Fill(document.Sections);
        new LiveFormulas(others, RowOf, results).Link([.. own, front]);
        return [front, .. own, .. new[] { others, charts }.Where(sheet => sheet.Rows.Count > 1)];
    }

    private void Fill(IEnumerable<Section> sections)
    {
        foreach (var section in sections.Where(section => !section.IsEmpty))
        {
            front.Add();
            Say(front, section.Title, Look.Heading);
            var sheet = section.Exhibits.Any(Calculates) ? Open(section.Title) : front;
            foreach (var exhibit in section.Exhibits.OrderBy(exhibit => exhibit is Chart))
            {
                if (ReferenceEquals(exhibit, section.Exhibits.OfType<Line>().FirstOrDefault()))
                    Heads(sheet, Texts["calculation"], Texts["cells-formula"]);
                Show(sheet, exhibit);
            }
            Fill(section.Parts);
        }
    }

    private Sheet Open(Text title)
    {
        var name =
            $"{own.Count + 1} "
            + string.Concat(
                Print(title).Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or ',' ? letter : ' ')
            );
        name = Paragraph.Wrap(name, LongestName).First();
        own.Add(new(name));
        front.Add(new SheetCell(Print(Texts["sheet-link", name]), Look.Link, Across) { Link = own[^1] });
        Say(own[^1], title, Look.Title);
        return own[^1];
    }

    private void Show(Sheet sheet, Exhibit exhibit)
    {
        switch (exhibit)
        {
            case Line line:
                sheet.Add(RowOf(line.Figure));
                break;
            case GivenFigures given:
                Heads(sheet, Texts["given"], Texts["given-source"]);
                sheet.Rows.AddRange(given.Figures.Select(RowOf));
                break;
            case Grid { Rows.Count: > 0 } grid:
                Show(sheet, EvenDecimals.Of(grid));
                break;
            case Facts facts:
                foreach (var (name, value) in facts.In(language))
                    sheet.Add(
                        new SheetCell(Print(name), Look.Ruled),
                        new SheetCell(Print(value), Look.Ruled, Across - 1)
                    );
                break;
            case Bullets list:
                foreach (var (index, item) in list.Items.Index())
                    Say(sheet, Text.Join(" ", [Text.Plain(list.IsNumbered ? $"{index + 1}." : "•"), item]));
                break;
            case Headline headline:
                Show(sheet, headline);
                break;
            case Chart chart when Plot.Of(chart, language) is { } plot:
                var native = NativeChart.Over(plot, charts, language);
                sheet.Add();
                Say(sheet, chart.Title, Look.Heading);
                var height = (int)(RowsOfSquareChart * native.Shape);
                sheet.Charts.Add((native, sheet.Rows.Count, sheet.Rows.Count + height));
                sheet.Rows.AddRange(Enumerable.Repeat<SheetCell[]>([], height + 1));
                break;
            case Topical topical:
                Say(sheet, Text.Join(" ", [topical.Opening, topical.Text]));
                break;
            case Caution caution:
                Say(sheet, Citing.Of(caution.Warning), Look.Warning);
                break;
            case Aside aside:
                Say(sheet, aside.Text, Look.Aside);
                break;
            case Note note:
                Say(sheet, note.Text);
                break;
        }
    }

    // A column of sentences takes several columns of the sheet. The first is wide already.
    private int SpanOf(Grid grid, int column)
    {
        if (column == 0)
            return 1;
        var lengths = grid.Rows.Select(row => row.Cells.ElementAtOrDefault(column)?.Text.In(language).Length ?? 0);
        return Math.Min(lengths.DefaultIfEmpty().Max() / LettersInColumn + 1, WidestSpan);
    }

    private void Show(Sheet sheet, Grid grid)
    {
        int[] spans = [.. grid.Columns.Select((_, column) => SpanOf(grid, column))];
        sheet.Add();
        sheet.Add(new SheetCell(Print(grid.Title), Span: Across) { Style = RowStyle.Strong });
        sheet.Add([.. grid.Columns.Zip(spans, (title, span) => new SheetCell(Print(title), Look.Header, span))]);
        foreach (var row in grid.Rows)
        {
            var cells = spans.Select(
                (span, column) => CellOf(row.Cells.ElementAtOrDefault(column)) with { Span = span }
            );
            sheet.Add([.. cells.Select(cell => cell with { Style = row.Style })]);
        }
        sheet.Add();
    }

    // The words are shown only while the figure is still the one that they spell.
    private void Show(Sheet sheet, Headline headline)
    {
        var figure = headline.Figure;
        headlines++;
        var name = headline.IsConclusion && !isConclusionNamed ? ConclusionName : $"{ConclusionName}_{headlines}";
        isConclusionNamed |= headline.IsConclusion;
        results.Add(figure);
        Say(sheet, headline.Lead, Look.Finding);
        var unit = string.Concat(Print(Citing.UnitOf(figure)).Where(letter => letter is not ('"' or '%')));
        var amount = CellOf(Cell.Of(figure));
        var at = sheet.Next;
        sheet.Add(
            amount with
            {
                Look = Look.Amount,
                Span = Across,
                Name = name,
                Format = amount.Format + (unit == "" ? "" : $" \"{unit}\""),
            }
        );
        if (headline.Words is not null && Print(headline.Words) is { Length: <= LongestLiteral } words)
        {
            var formula =
                $"IF(ABS({at.Local}-({Markup.Exact(figure.Value)}))<0.005,\"{words.Replace("\"", "\"\"")}\",\"\")";
            sheet.Add(new SheetCell(words, Look.Finding, Across) { Formula = formula, Name = name + "_in_words" });
        }
        sheet.Add();
        if (headlines == 1)
            ShowColourKey(sheet);
    }

    private void ShowColourKey(Sheet sheet)
    {
        sheet.Add(new SheetCell(Print(Texts["cells-input"]), Look.Input, Span: 4));
        sheet.Add(new SheetCell(Print(Texts["cells-constant"]), Look.Constant, Span: 4));
        sheet.Add(new SheetCell(Print(Texts["cells-formula"]), Look.Ruled, Span: 4));
        Say(sheet, Texts["cells-limits"], Look.Aside);
        sheet.Add();
    }

    private void Heads(Sheet sheet, Text title, Text last)
    {
        sheet.Add();
        Text[] heads = [title, Texts["given-symbol"], Texts["given-value"], Texts["given-unit"]];
        sheet.Add([
            .. heads.Select(head => new SheetCell(Print(head), Look.Header)),
            new(Print(last), Look.Header, Across - heads.Length),
        ]);
    }

    private SheetCell[] RowOf(Figure figure) =>
        [
            new(Print(Citing.NameOf(figure)), Look.Ruled),
            new(Formula.SymbolOf(figure) ?? "", Look.Symbol),
            CellOf(Cell.Of(figure)),
            new(Print(Citing.UnitOf(figure)), Look.Centred),
            new(Print(SourceOrFormula(figure)), Look.Ruled, Across - 4),
        ];

    private static Text SourceOrFormula(Figure figure)
    {
        if (figure.Origin is not (null or { IsFormula: true, Source: null }))
            return Citing.SourceOf(figure);
        return Formula.Of(figure) is { Term.Parts.Count: < 12, Symbols: { } symbols } ? symbols : Text.Empty;
    }

    private SheetCell CellOf(Cell? cell) =>
        cell switch
        {
            { Figure: { } figure } => new("", Look.Ruled)
            {
                Figure = figure,
                Number = figure.Value,
                Format = NumberFormats.Of(figure, $"{cell.Text}", language),
            },
            { Number: { } number } when double.IsFinite(number) => new("", Look.Ruled)
            {
                Number = number,
                Format = NumberFormats.Like($"{cell.Text}", number),
            },
            _ => new(Print(cell?.Text ?? Text.Empty), Look.Ruled),
        };

    private void Say(Sheet sheet, Text? text, Look look = Look.Plain)
    {
        foreach (var line in Print(text ?? Text.Empty).Split('\n', StringSplitOptions.RemoveEmptyEntries))
            sheet.Add(new SheetCell(line, look, Across));
    }

    private string Print(Text text) => text.Print(language);
}
