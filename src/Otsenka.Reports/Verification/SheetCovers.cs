using System.Xml.Linq;
using static Otsenka.Reports.Verification.ExcelLooks;
using static Otsenka.Reports.Verification.PrintedInOffice;

namespace Otsenka.Reports.Verification;

/// <summary>The cells of a sheet that hidden rows, hidden columns and merges keep from view.</summary>
internal sealed class SheetCovers
{
    private const int MostColumns = 16_384,
        MostRows = 1 << 20;
    private readonly bool[] hiddenColumns = new bool[MostColumns + 1];
    private readonly Dictionary<int, List<(int From, int To)>> merged = [];

    public static SheetCovers Read(XElement sheet)
    {
        var covers = new SheetCovers();
        covers.ReadHiddenColumns(sheet);
        covers.ReadMerges(sheet);
        return covers;
    }

    private void ReadHiddenColumns(XElement sheet)
    {
        var columns = sheet.Elements(S + "cols").Elements().Take(MostColumns);
        foreach (var column in columns.Where(column => IsHidden(column) || Number(Value(column, "width")) < 1))
        {
            var from = (int)(Number(Value(column, "min")) ?? 1);
            Array.Fill(hiddenColumns, true, from, (int)(Number(Value(column, "max")) ?? from) - from + 1);
        }
    }

    private void ReadMerges(XElement sheet)
    {
        var spanned = 0;
        foreach (var merge in sheet.Elements(S + "mergeCells").Elements())
        {
            var ends = Value(merge, "ref")?.Split(':');
            var first = Locate(ends?[0]);
            var last = Locate(ends?[^1]);
            for (var row = first.Row; row <= last.Row; row++)
            {
                merged.TryAdd(row, []);
                merged[row].Add((row == first.Row ? first.Column + 1 : first.Column, last.Column));
                spanned++;
                if (spanned > MostRows || merged[row].Count > MostColumns)
                    throw new InvalidDataException();
            }
        }
    }

    public bool Hides(XElement row, XElement cell)
    {
        var at = Locate(Value(cell, "r"));
        return IsHidden(row)
            || Number(Value(row, "ht")) < SmallestPrint
            || hiddenColumns.ElementAtOrDefault(at.Column)
            || merged.GetValueOrDefault(at.Row)?.Exists(span => span.From <= at.Column && at.Column <= span.To) == true;
    }

    private static bool IsHidden(XElement element) => Value(element, "hidden") is "1" or "true";

    private static (int Row, int Column) Locate(string? address)
    {
        var letters = (address ?? "").TakeWhile(char.IsAsciiLetterUpper).ToList();
        var column = letters.Aggregate(0, (sum, letter) => sum * 26 + letter - 'A' + 1);
        return ((int)(Number(address?[letters.Count..]) ?? 0), column);
    }
}
