using Otsenka.Tables.Reading;

namespace Otsenka.Web.Editing.Pasting;

/// <summary>Cells from the clipboard, and how they are laid out.</summary>
/// <param name="Cells">Lines of one length.</param>
/// <param name="IsTurned">True where each column of the clipboard is a row of the table.</param>
/// <param name="HasHeaders">True where the cells are named by the first line, or by the first column if turned.</param>
internal sealed record Clip(string[][] Cells, bool IsTurned, bool HasHeaders)
{
    private const int MostCells = 50_000;

    /// <summary>The lines with one row of the table in each.</summary>
    public string[][] Lines => IsTurned ? Turned(Cells) : Cells;

    public static Clip Of(string[][]? pasted, PasteTarget target)
    {
        var cells = Squared(pasted);
        var body = cells[Titles(cells)..];
        var across = Named(body, target);
        var down = Named(Turned(body), target);
        if (across + down > 0)
            return new(cells, down > across, HasHeaders: true);
        return new(cells, target.HoldsOffers && OfferColumns.AreAcross(cells, Turned(cells)), HasHeaders: false);
    }

    /// <summary>The cells trimmed, in lines of one length. Refuses too many.</summary>
    public static string[][] Squared(string[][]? pasted)
    {
        var width = pasted?.Max(line => line.Length) ?? 0;
        if (pasted is null || (long)width * pasted.Length > MostCells)
            throw TablePaste.TooLarge();
        return [.. pasted.Select(line => Cut(width, column => line.ElementAtOrDefault(column)?.Trim() ?? ""))];
    }

    /// <summary>How many lines of a wide table hold only a title, above its headers.</summary>
    public static int Titles(string[][] lines) =>
        Math.Max(0, Array.FindIndex(lines, line => line.Count(cell => cell != "") > 1));

    // How many cells of the first line are known as headers; none where it is more like a line of data.
    private static int Named(string[][] lines, PasteTarget target)
    {
        string[] filled = [.. lines[0].Where(cell => cell != "")];
        if (lines.Length < 2 || filled.Any(cell => Typed.Number(cell) is not null || Typed.Date(cell) is not null))
            return 0;
        var known = filled.Count(cell => HeaderColumns.IsKnown(cell, target));
        var namesPrice = filled.Any(cell => Header.Read(cell).Key == "price");
        return namesPrice || known * 3 >= filled.Length ? known : 0;
    }

    private static string[][] Turned(string[][] lines) =>
        Cut(lines[0].Length, column => Array.ConvertAll(lines, line => line[column]));

    private static T[] Cut<T>(int count, Func<int, T> at) => [.. Enumerable.Range(0, count).Select(at)];
}
