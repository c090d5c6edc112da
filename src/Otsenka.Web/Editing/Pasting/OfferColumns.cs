using Otsenka.Cases;
using Otsenka.Tables.Reading;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>Tells by what they hold what the columns of offers without headers are. The user is asked to check.</summary>
internal static class OfferColumns
{
    private const string Number = "number",
        Words = "words";

    /// <summary>True where the cells are more alike along the lines than down the columns.</summary>
    public static bool AreAcross(string[][] lines, string[][] columns)
    {
        var across = Unlikeness(lines);
        var down = Unlikeness(columns);
        if (lines.Length == 1)
            return across < 1;
        return columns.Length == 1 ? down >= 1 : across < down;
    }

    /// <summary>The key for each column; null where it cannot be told.</summary>
    public static string?[] Keys(PastedColumn[] columns, Node? subject)
    {
        var keys = Array.ConvertAll(columns, column => KindOf(column.Cells));
        List<int> numbers = [.. Enumerable.Range(0, keys.Length).Where(at => keys[at] == Number)];
        var use = subject.TypedAt("mileage") == "" && subject.TypedAt("hours") != "" ? "hours" : "mileage";
        void Give(string key, Func<double, double> distance)
        {
            if (keys.Contains(key) || numbers.Count == 0)
                return;
            var nearest = numbers.MinBy(at => distance(Sizes(columns[at].Cells).Average()));
            keys[nearest] = key;
            numbers.Remove(nearest);
        }

        // A price in dollars is smaller than a mileage, so the subject's own mileage settles it where there is one.
        if (numbers.Count > 1 && Sizes([subject.TypedAt(use)]) is [var own])
            Give(use, size => Math.Abs(size - own));
        Give("price", size => -size);
        if (numbers.Count == 1)
            Give(use, size => size);
        if (keys.Contains(Words))
            keys[Array.IndexOf(keys, Words)] = "name";
        return Array.ConvertAll(keys, key => key is Number or Words ? null : key);
    }

    public static bool IsLink(string cell) =>
        Uri.TryCreate(cell, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";

    // 1 for a line of different kinds of cell; for one of numbers, how many times ten they are apart.
    private static double Unlikeness(string[][] lines) =>
        lines.Average(line =>
            line.Where(cell => cell != "").Select(KindOf).Distinct().Count() > 1 ? 1
            : Sizes(line) is [_, ..] sizes ? Math.Min(1, sizes.Max() - sizes.Min())
            : 0
        );

    private static double[] Sizes(string[] cells) =>
        [
            .. cells
                .Select(cell => Numeral.Read(cell)?.WithComma)
                .Where(size => size > 0)
                .Select(size => Math.Log10(size!.Value)),
        ];

    private static string? KindOf(string[] cells) =>
        cells.Where(cell => cell != "").CountBy(KindOf).OrderByDescending(kind => kind.Value).FirstOrDefault().Key;

    private static string KindOf(string cell) =>
        IsLink(cell) ? "link"
        : Typed.Date(cell) is not null ? "date"
        : Numeral.Read(cell) switch
        {
            { Units.Currency: not null } => "price",
            { Units.Measure: Units.Kilometres or Units.Miles } => "mileage",
            { Units.Measure: Units.Hours } => "hours",
            { WithComma: >= 1950 and <= 2050 } when cell.Take(4).All(char.IsAsciiDigit) => "year",
            { Units.Measure: null, WithComma: > 0 } => Number,
            _ => Words,
        };
}
