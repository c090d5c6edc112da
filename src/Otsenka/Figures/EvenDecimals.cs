using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>Gives like numbers the same decimals: down a column, or along a row of a table laid across.</summary>
internal static class EvenDecimals
{
    // A stated number with more decimals keeps them, and does not lengthen its neighbours.
    private const int MostStated = 4;

    public static Grid Of(Grid grid)
    {
        Cell[][] cells = [.. grid.Rows.Select(row => row.Cells.ToArray())];
        List<NumberCell> entries = [.. cells.SelectMany(EntriesIn)];
        var named = entries.FindAll(entry => entry.Key is not null);
        var isAcross =
            named.DistinctBy(entry => (entry.Row, entry.Key)).Count()
            < named.DistinctBy(entry => (entry.Column, entry.Key)).Count();

        // A column beside a column of names lists unlike things.
        var isList = grid.Columns.Count <= 2;
        var groups = entries
            .Where(entry => !isList || entry.Key is not null)
            .GroupBy(entry => (isAcross ? entry.Row : entry.Column, entry.Unit))
            .SelectMany(line => isAcross ? [line] : Like(line));
        foreach (var like in groups.Where(like => like.Count() > 1))
        {
            var decimals = DecimalsFor([.. like]);
            var isGrouped = like.Any(entry => entry.Unit.IsMoney || Math.Abs(entry.Shown) >= 10_000);
            foreach (var entry in like)
                cells[entry.Row][entry.Column] = cells[entry.Row][entry.Column] with
                {
                    Text = entry.With(decimals, isGrouped),
                };
        }
        return grid with { Rows = [.. grid.Rows.Select((row, index) => row with { Cells = cells[index] })] };
    }

    // Amounts are all alike. Other numbers are unlike where each has a name of its own.
    private static IEnumerable<IEnumerable<NumberCell>> Like(IEnumerable<NumberCell> column)
    {
        var names = column.Select(entry => entry.Key).OfType<string>().ToList();
        var isMixed = column.First().Unit == Unit.None && names.Distinct().Count() > 1;
        return isMixed ? column.GroupBy(entry => entry.Key) : [column];
    }

    // A cell that its method has worded is left as it is.
    private static IEnumerable<NumberCell> EntriesIn(Cell[] cells, int row)
    {
        foreach (var (column, cell) in cells.Index())
        {
            if (cell.Number is not { } number || cell.Figure?.Unit == Unit.Date)
                continue;
            var usual = cell.Figure?.Digits(Language.English) ?? Notation.Number(number, Language.English);
            if (usual.Contains('E') || !double.IsFinite(number) || usual != cell.Text.In(Language.English))
                continue;
            yield return new(row, column, cell.Figure, number, Notation.DecimalsIn(usual));
        }
    }

    // Enough for the largest to have five digits and the smallest two, and no more than any of them had.
    private static int DecimalsFor(NumberCell[] like)
    {
        var stated = like.Where(entry => entry.IsExact && entry.Decimals <= MostStated);
        var forStated = stated.Select(entry => entry.Decimals).DefaultIfEmpty().Max();
        var sizes = like.Select(entry => Math.Abs(entry.Shown)).Where(size => size > 0).DefaultIfEmpty(1).ToList();
        var forLargest =
            !like[0].Unit.IsMoney ? Math.Min(DecimalsAt(sizes.Max(), 5), like[0].Unit == Unit.None ? 4 : 2)
            : sizes.Max() < Figure.WholeAmountsFrom ? 2
            : 0;
        var needed = Math.Max(forLargest, DecimalsAt(sizes.Min(), 2));
        var computed = like.Where(entry => !entry.IsExact).Select(entry => entry.Decimals).DefaultIfEmpty().Max();
        var decimals = Math.Max(forStated, Math.Min(computed, needed));
        return like[0].Unit.IsMoney && decimals == 1 ? 2 : decimals;
    }

    private static int DecimalsAt(double size, int digits) =>
        Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));

    private sealed record NumberCell(int Row, int Column, Figure? Figure, double Value, int Decimals)
    {
        public string? Key => Figure?.Label?.Key;

        public Unit Unit => Figure?.Unit ?? Unit.None;

        public double Shown => Unit == Unit.Share ? Value * 100 : Value;

        public bool IsExact => Figure?.IsExact ?? Math.Round(Value, MostStated) == Value;

        public Text With(int common, bool isGrouped)
        {
            var decimals = IsExact ? Math.Max(common, Decimals) : common;
            return new(language =>
                (isGrouped ? Notation.Fixed(Shown, language, decimals) : Notation.Padded(Shown, language, decimals))
                + (Unit == Unit.Share ? Notation.PercentSign(language) : "")
            );
        }
    }
}
