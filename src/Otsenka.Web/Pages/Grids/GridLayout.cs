using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Methods.Comparison;
using Otsenka.Web.Editing;

namespace Otsenka.Web.Pages.Grids;

/// <summary>
/// Lays a grid out as appraisers draw it: the properties, the price, each adjustment with the price after it, and the
/// weights. What is typed comes from the case, and what is computed from the method.
/// </summary>
internal sealed partial class GridLayout
{
    private static readonly string[] Compared = ["model", "year", "mileage", "hours"],
        Evidence = ["date", "source", "link", "screenshot", "currency", "with-vat"],
        AlwaysShown = ["date", "source", "link", "screenshot"];

    private readonly GridDraft grid;
    private readonly Spot step;
    private readonly GridFigures figures;
    private readonly Language language;
    private readonly HashSet<string> needed;
    private readonly bool[] excluded;

    /// <param name="grid">What is written.</param>
    /// <param name="step">Where it is written.</param>
    /// <param name="result">What it gave, unless it was refused.</param>
    /// <param name="kept">Properties that stay on the screen even if they are empty.</param>
    /// <param name="language">That of the screen.</param>
    /// <param name="steps">What formulas call the steps of the case.</param>
    public GridLayout(
        GridDraft grid,
        Spot step,
        StepResult? result,
        IEnumerable<GridColumn> kept,
        Language language,
        Aliases? steps = null
    )
    {
        this.grid = grid;
        this.step = step;
        this.language = language;
        figures = new(result);
        needed = [.. grid.Adjustments.SelectMany(adjustment => adjustment.Needs).Where(key => key != ""), "price"];
        excluded = [.. grid.Offers.Select(offer => Row.Excludes(offer.TypedAt("exclude")))];
        GridColumn[] written = [.. GridColumn.In(grid.Offers, GridDraft.OfferShape)];
        var usual = Compared
            .Where(key => key == "year" || grid.Subject.TypedAt(key) != "")
            .Concat(needed)
            .Concat(AlwaysShown);
        Properties =
        [
            .. kept.Concat(usual.Select(GridDraft.Column))
                .Concat(written)
                .Where(column => column.Inner is null && column.Key != "weight")
                .DistinctBy(column => column.Id)
                .OrderBy(Rank),
        ];
        Names = new(Properties.Where(column => column.Shape is null).Select(column => column.Key), language)
        {
            Steps = steps,
        };

        Lines.AddRange(Properties.Select(PropertyLine));
        if (figures.TitleOf("price-as-given") is not null)
            AddComputed("price", figures.TitleOf("price")!, "strong");
        AddAdjustments([.. written.Where(column => column.Inner is not null)]);
        AddWeights(written.Any(column => column.Key == "weight"));
    }

    public List<GridLine> Lines { get; } = [];

    public GridColumn[] Properties { get; }

    public FormulaNames Names { get; }

    /// <summary>The number of offers. One more column stands ready for the next.</summary>
    public int Count => excluded.Length;

    private static TextBook MethodTexts { get; } = Method.TextsOf(typeof(AdjustmentGrid));

    public bool IsExcluded(int number) => excluded.ElementAtOrDefault(number - 1);

    /// <summary>The cell that begins in this column, where it can be typed in.</summary>
    public GridCell? Editable(string line, int column) =>
        Lines
            .Find(each => each.Id == line)
            ?.Cells.FirstOrDefault(cell => cell.Column == column && cell.Write is not null);

    private static int Rank(GridColumn column) =>
        column.Key switch
        {
            "name" or "make" => -2,
            "model" => -1,
            "price" => Evidence.Length + 1,
            var key => Array.IndexOf(Evidence, key) + 1,
        };

    private string Say(string key, params object?[] arguments) => Workbench.Texts[key, arguments].In(language);

    private bool IsUsed(int number) => number <= Count && !IsExcluded(number);

    // Once the method has a value, nothing more is needed, whatever a formula seems to name.
    private bool IsNeeded(string key, int column)
    {
        if (figures.Value is not null)
            return false;
        var readers = column == 0 ? Enumerable.Range(1, Count).Where(IsUsed) : [column];
        var formulas = grid
            .Adjustments.Where(adjustment => adjustment.Way is not null)
            .SelectMany(adjustment => readers.Select(adjustment.TypedFor));
        return needed.Contains(key)
            || (key == "weight" && grid.Weights == "given")
            || formulas.Any(formula =>
                FormulaNames.Read(formula, column == 0 ? "subject" : "comparable").Contains(key)
            );
    }

    private GridCell[] Across(GridCell subject, Func<int, GridCell> offer) =>
        [subject, .. Enumerable.Range(1, Count + 1).Select(offer)];

    private GridLine PropertyLine(GridColumn column)
    {
        var isPrice = column.Key == "price";
        var title = isPrice ? Say("grid-price", CurrencyName.Of(grid.Currency)) : column.Title.In(language);
        var subject = column.Shape is null || column.Key == "name" ? SubjectCell(column) : new(0);
        return new(
            column.Id,
            title,
            isPrice ? "strong" : "property",
            Across(subject, number => OfferCell(column, number))
        )
        {
            Property = column,
        };
    }

    private GridCell SubjectCell(GridColumn column) =>
        Typable(0, column, column.ReadIn(grid.Subject)) with
        {
            Write = (draft, typed) => draft.Subject = column.WriteIn(draft.Subject, typed),
            Path = $"subject.{column.Id}",
            Name = Names.Of("subject", column.Key),
            IsAwaited = column.ReadIn(grid.Subject) == "" && IsNeeded(column.Key, 0),
        };

    private GridCell OfferCell(GridColumn column, int number)
    {
        var written = column.ReadIn(grid.Offers.ElementAtOrDefault(number - 1));
        return Typable(number, column, written) with
        {
            Write = (draft, typed) =>
                draft.Write(number, column, column.IsPercent ? PercentText.Written(typed) : typed),
            Path = $"{step.Dotted}.comparables.{number}.{column.Id}",
            Name = column.Shape is null || column.Key == "price" ? Names.Of("comparable", column.Key) : null,
            IsAwaited =
                written == "" && (IsUsed(number) ? IsNeeded(column.Key, number) : Count == 0 && column.Key == "price"),
            Hint = column.Key == "screenshot" && written == "" && number <= Count ? "Ctrl+V" : null,
        };
    }

    private GridCell Typable(int number, GridColumn column, string written)
    {
        var typed = column.Shape?.Kind switch
        {
            ShapeKind.Date when Typed.Date(written) is { } date && language == Language.Russian => Notation.Date(
                date,
                language
            ),
            ShapeKind.Flag when Typed.Flag(written) is { } flag => Say(flag ? "flag-yes" : "flag-no"),
            _ => Names.Shown(column.IsPercent ? PercentText.WithSign(written) : written),
        };
        var shown = column.Key switch
        {
            "link" when Uri.TryCreate(written, UriKind.Absolute, out var address) && address.Host != "" => address.Host,
            "mileage" or "hours" or "power" => CellText.Number(typed, language),
            _ => column.IsNumber ? CellText.Number(typed, language) : typed,
        };
        return new(number, shown) { Typed = typed };
    }

    private GridCell Computed(string key, int number) =>
        figures[key, number] is { } figure ? new(number, figure.Digits(language)) { Figure = figure } : new(number);

    private void AddComputed(string key, Text title, string style = "computed") =>
        Lines.Add(new($":{key}", title.In(language), style, Across(Computed(key, 0), number => Computed(key, number))));

    private void AddWeights(bool areStated)
    {
        if (grid.Adjustments.Count > 0)
            AddComputed("gross", MethodTexts["gross-adjustment"], "computed opens");
        if (grid.Weights == "count")
            AddComputed("count", MethodTexts["adjustment-count"]);
        if (areStated || grid.Weights == "given")
            Lines.Add(
                PropertyLine(GridDraft.Column("weight")) with
                {
                    Title = MethodTexts["weight-as-given"].In(language),
                }
            );
        AddComputed("share", MethodTexts["weight"]);
        if (excluded.Contains(true))
            Lines.Add(
                PropertyLine(GridDraft.Column("exclude")) with
                {
                    Title = Say("grid-excluded"),
                    Style = "reasons",
                }
            );
        var value = new GridCell(1, figures.Value?.ToText().In(language) ?? "")
        {
            Span = Count + 1,
            Figure = figures.Value,
        };
        Lines.Add(new(":value", Say("grid-value"), "strong total", [new(0), value]));
    }
}
