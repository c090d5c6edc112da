using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Methods.Comparison;

/// <summary>Prints the grid as appraisers do: attributes down, the subject and the comparables across.</summary>
internal sealed class GridTables(
    Worksheet sheet,
    AdjustmentGrid grid,
    Characteristics subject,
    Stage[] stages,
    Dictionary<int, Chain> chains
)
{
    private readonly IReadOnlyList<GridComparable> rows = grid.Comparables.All;
    private readonly List<GridRow> lines = [];

    private TextBook Texts => sheet.Texts;

    public void Show(GridWeights weights)
    {
        EvidenceTable.Show(sheet, rows.Select(row => EvidenceTable.Of(row, isUsed: row.Exclude is null)));
        AddProperties();
        AddPrices();
        foreach (var (index, stage) in stages.Index())
            AddStage(index, stage);
        AddWeights(weights);
        if (rows.Any(row => row.Exclude is not null))
            Add(Texts["offer.status"], null, row => Texts[row.Exclude is null ? "offer.used" : "left-out"]);
        sheet.Grid("grid", [Texts["attribute"], Texts["subject"], .. EvidenceTable.TitlesOf(rows)], lines);
        ShowReasons();
        foreach (var row in rows.Where(row => row.Exclude is not null))
            sheet.Note("left-out-because", EvidenceTable.TitleOf(row), row.Exclude!.TrimEnd('.'));
        if (chains.Count > 1)
            sheet.Note($"weighted.{Names.Kebab($"{weights.Rule}")}");
        Text[] uncounted = [.. stages.Where(stage => !stage.Adjustment.InWeights).Select(stage => stage.Title)];
        if (uncounted.Length > 0)
            sheet.Note("not-in-weights", uncounted);
    }

    private void AddProperties()
    {
        var keys = rows.SelectMany(row => row.Properties)
            .Select(item => item.Key)
            .Distinct(StringComparer.OrdinalIgnoreCase);
        foreach (var key in keys)
        {
            var heading = grid.File.Headings.TryGetValue(key, out var own)
                ? Text.Plain(own)
                : Characteristics.LabelOf(key).Name;
            Add(heading, CellOf(subject[key]), row => CellOf(row.Properties[key]));
        }
        Add(Texts["comparables.date"], null, row => row.Date);
    }

    // To show a figure is to use it, so one that moved nothing is shown by its text and can still be warned of.
    private static object? CellOf(Characteristic? item) =>
        item switch
        {
            { IsName: true } => item.Text,
            { Number: { WasRead: true } number } => number,
            { Number: { } number } => new Cell(
                new(language => number.Digits(number.Peek, language, 0)),
                Number: number.Unit == Unit.None ? number.Peek : null
            ),
            _ => item?.Text,
        };

    // A price that was given in another currency, or on the other basis of VAT, is shown as given too.
    private void AddPrices()
    {
        if (rows.Any(row => AsGiven(row) != row.Price))
        {
            Add(Texts["price-as-given"], null, AsGiven, key: "price-as-given");
            Add(Texts["price-terms"], null, row => Terms(AsGiven(row).Unit, AsGiven(row).Vat));
        }
        var bases = rows.Select(row => row.Price.Vat).Distinct().ToList();
        var terms = Terms(sheet.Case.Money, bases is [var basis] ? basis : VatBasis.NotStated);
        Add(Texts["offer.price", terms], null, row => row.Price, RowStyle.Strong, "price");
    }

    private static Figure AsGiven(Comparable row) =>
        row.Price.Lineage(figure => figure.Origin is not null)
            .FirstOrDefault(figure => figure.Origin is not null && figure.Unit.IsMoney)
        ?? row.Price;

    private Text Terms(Unit money, VatBasis basis) =>
        basis switch
        {
            VatBasis.Included => Texts["terms-with-vat", money],
            VatBasis.Excluded => Texts["terms-without-vat", money],
            _ => money.Name,
        };

    private void AddStage(int index, Stage stage)
    {
        if (stage.Wear is var (own, others))
            Add(Texts["wear-line"], own, row => others[row], key: $"wear.{index}");
        var isAmount = stage.Kind == StageKind.Amount;
        Add(
            isAmount ? Text.Join(", ", [stage.Title, sheet.Case.Money.Name]) : stage.Title,
            null,
            row => stage.Values[row],
            key: $"by.{index}"
        );
        var isLast = index == stages.Length - 1;
        Add(
            Texts[isLast ? "final-price-line" : "price-line", sheet.Case.Money],
            null,
            row => chains.GetValueOrDefault(row.Number)?.Moves[index].After,
            isLast ? RowStyle.Strong : RowStyle.Normal,
            $"after.{index}"
        );
    }

    private void AddWeights(GridWeights weights)
    {
        var positions = grid.Comparables.Index().ToDictionary(row => row.Item.Number, row => row.Index);
        Figure? Of(Figure[]? figures, Row row) => positions.TryGetValue(row.Number, out var at) ? figures?[at] : null;

        if (stages.Any(stage => stage.Adjustment.InWeights))
            Add(Texts["gross-adjustment"], null, row => chains.GetValueOrDefault(row.Number)?.Gross, key: "gross");
        Add(Texts["adjustment-count"], null, row => Of(weights.Counts, row), key: "count");
        Add(Texts["weight-score"], null, row => Of(weights.Scores, row));
        if (weights.Rule == Weighting.Given && weights.Shares[0] != grid.Comparables[0].Weight)
            Add(Texts["weight-as-given"], null, row => row.Weight);
        Add(Texts["weight"], null, row => Of(weights.Shares, row), key: "share");
    }

    private void ShowReasons()
    {
        var reasons = (
            from stage in stages
            let given = stage.Adjustment
            let parts = new[] { given.Reason is null ? null : Text.Plain(given.Reason), stage.Explanation }
                .OfType<Text>()
                .ToArray()
            let evidence = new object?[] { given.Source, given.Date }
                .OfType<object>()
                .ToArray()
            where parts.Length + evidence.Length > 0
            select GridRow.Of(stage.Title, Text.Join("\n", parts), Text.Of(evidence))
        ).ToList();
        if (reasons.Count > 0)
            sheet.Add(
                new Grid(Texts["reasons"], [Texts["adjustment"], Texts["adjustments.reason"], Texts["source"]], reasons)
                {
                    ExplainsPrevious = true,
                }
            );
    }

    private void Add(
        Text heading,
        object? ofSubject,
        Func<GridComparable, object?> cell,
        RowStyle style = RowStyle.Normal,
        string? key = null
    )
    {
        object?[] cells = [.. rows.Select(cell)];
        if (cells.Any(each => each is not null))
            lines.Add(GridRow.Of([heading, ofSubject, .. cells]) with { Style = style, Key = key });
    }
}
