using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Keeps identifiers, links, free text and whatever gives the price away from serving as evidence.</summary>
internal static class Screening
{
    private const int Sample = 400;
    private const int FewestRows = 20;
    private const int LongestName = 60;

    public static void Apply(Layout layout, List<ColumnDraft> columns, List<Notice> problems)
    {
        var rows = layout.Rows.Length;
        var price = columns.Find(column => column.Role == Role.Price);
        foreach (var column in columns.Where(column => column is { Role: Role.Feature, IsChosen: false }))
        {
            if (column.Header.Name == "")
                Ignore(column, "ignored-unnamed", isNews: true);
            else if (IsLabel(column))
                Ignore(column, "ignored-label", isNews: !layout.IsMade);
            else if (price is not null && GivesPriceAway(column, price, columns, rows))
                Ignore(column, "ignored-price", isNews: true);
        }

        void Ignore(ColumnDraft column, string code, bool isNews)
        {
            column.Role = Role.Ignored;
            if (!isNews || column.Cells.Filled == 0 || column.Key == "exclude")
                return;
            var place = new Place(layout.Sheet.Name, null, column.Title);
            problems.Add(new(code, TextBook.Common[code, column.Title], place) { Topic = NoticeTopic.Evidence });
        }
    }

    private static bool GivesPriceAway(ColumnDraft column, ColumnDraft price, List<ColumnDraft> columns, int rows)
    {
        if (column.Header.Key == "estimate")
            return true;
        var isAnotherPrice = column.IsPrice || Mirrors(column, price, rows);
        return isAnotherPrice && !IsPriceWhenNew(column, price, columns, rows);
    }

    private static bool IsLabel(ColumnDraft column)
    {
        var cells = column.Cells;
        var isVaried = cells.Filled >= FewestRows && cells.Variety > 0.9 * cells.Filled;
        if (column.Header.Key is { } key)
            return Vocabulary.IsLabel(key) && (key != "registration" || cells.Variety > 0.5 * cells.Filled);
        if (Spelling.Words(column.Header.Name) is [_, .., "id" or "url" or "link" or "uuid"] or ["id" or "url", _, ..])
            return true;
        if (cells.Kind != CellKind.Text)
            return cells.Kind == CellKind.Number && isVaried && CountsRows(cells);
        if (isVaried)
            return true;
        List<string> texts = [.. cells.Sample(Sample).Select(code => cells.Texts[code].Trim())];
        return texts.Count(IsLink) * 2 > texts.Count
            || (cells.Variety > 0.5 * cells.Filled && texts.Count(text => text.Length > LongestName) * 2 > texts.Count);
    }

    private static bool IsLink(string text) =>
        text.Contains("://") || text.StartsWith("www.", StringComparison.Ordinal) || text.StartsWith('/');

    // Row numbers follow one another, however the rows have been sorted since.
    private static bool CountsRows(DistinctCells cells)
    {
        var numbers = Array.FindAll(cells.Numbers!, double.IsFinite);
        Array.Sort(numbers);
        var steps = 0;
        for (var i = 1; i < numbers.Length; i++)
            steps += numbers[i] - numbers[i - 1] == 1 ? 1 : 0;
        return steps > 0.8 * cells.Filled;
    }

    private static bool IsPriceWhenNew(ColumnDraft column, ColumnDraft price, List<ColumnDraft> columns, int rows)
    {
        var time = columns.Find(each => each.Role is Role.Age or Role.Year);
        if (time is null || column.Header.Key == "price" || column.Cells.Kind != CellKind.Number)
            return false;
        var sign = time.Role == Role.Age ? 1 : -1;
        return PriceWhenNew.Fits(
            Enumerable.Range(0, rows).Select(row => (At(price, row), At(column, row), sign * At(time, row)))
        );

        static double At(ColumnDraft draft, int row) => draft.Cells.Numbers![draft.Codes[row]];
    }

    // The price in another currency, or a site's estimate of it, keeps a ratio to the price that varies far less than
    // prices do.
    private static bool Mirrors(ColumnDraft column, ColumnDraft price, int rows)
    {
        const double Closeness = 0.2;
        if (
            column.Header.Key is not null
            || column.Header.Units.Measure is not null
            || column.Cells is not { Kind: CellKind.Number, Numbers: { } numbers }
        )
            return false;
        List<double> prices = [];
        List<double> ratios = [];
        for (var row = 0; row < rows; row++)
        {
            var amount = price.Cells.Numbers![price.Codes[row]];
            var other = numbers[column.Codes[row]];
            if (amount > 0 && other > 0 && IsInSample(amount, other))
            {
                prices.Add(Math.Log(amount));
                ratios.Add(Math.Log(other / amount));
            }
        }
        return prices.Count >= FewestRows / 2 && Spread(ratios) < Closeness * Spread(prices);

        bool IsInSample(double amount, double other) =>
            Duplicates.IsSampled(Duplicates.Print(Duplicates.Print(0, amount), other), every: 1 + rows / Sample);
    }

    // The interquartile range.
    private static double Spread(List<double> values)
    {
        values.Sort();
        return values[values.Count * 3 / 4] - values[values.Count / 4];
    }
}
