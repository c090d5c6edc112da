using System.Text.RegularExpressions;
using Otsenka.Methods.Cost;
using Otsenka.Tables;
using Otsenka.Tables.Reading;

namespace Otsenka.Files.References.Indices;

/// <summary>
/// Classes down and months across, as in Rosstat's producer prices and its regional files. A class may leave its own
/// row empty: the country and its regions then follow it. Regions may also stand alone, beside the codes of classes, or
/// as headings over them.
/// </summary>
internal sealed partial class MonthsAcross(RawSheet sheet, MonthHeader header)
{
    private List<IndexColumn> columns = header.Columns;
    private IndexHeading owner = new(header.Caption.Publication, "", "", "", header.Caption.Basis);
    private Under under = Under.Nothing;
    private bool regionsHaveCodes;
    private bool regionsAreHeadings;
    private bool hasListedRegion;

    // What the rows so far make of a row without a code.
    private enum Under
    {
        Nothing,
        EmptyClass,
        Country,
    }

    /// <summary>No rows where the sheet has another layout.</summary>
    public static List<IndexRow> Read(RawSheet sheet) =>
        MonthHeader.Find(sheet) is { } header ? [.. new MonthsAcross(sheet, header).Rows()] : [];

    private IEnumerable<IndexRow> Rows()
    {
        for (var row = header.Row + 1; row < sheet.Count; row++)
        {
            var code = CodeTable.WithLeadingZero(Label(row, header.Code).Replace(',', '.'));
            var name = Label(row, header.Name);
            var isFilled = columns.Exists(column => sheet.Columns[column.Position][row].Any(char.IsAsciiDigit));
            if ((!isFilled || code + name == "") && IsHeading(row))
                continue;
            if (Whose(row, code, name, isFilled) is { } heading && isFilled)
                yield return new(sheet, row, heading, columns);
        }
    }

    // A year, a basis or the header again starts another block.
    private bool IsHeading(int row)
    {
        var cells = sheet.Row(row);
        if (MonthHeader.IsOfMonths(cells))
            return true;
        if (cells.Count(cell => cell != "") != 1)
            return false;
        var line = Caption.Line(cells);
        if (Period.YearIn(line) is { } year)
        {
            columns = columns.ConvertAll(column => new IndexColumn(
                column.Position,
                Period.OfMonth(year, column.Period.Start.Month),
                column.Basis
            ));
            return true;
        }
        if (Caption.IsAside(line))
            return true;
        if (!Caption.NamesBasis(line))
            return false;
        owner = owner with { Basis = IndexBases.NamedIn(line) };
        columns = columns.ConvertAll(column =>
            column.Basis == IndexBasis.YearToDate ? column : column with { Basis = IndexBasis.Unstated }
        );
        return true;
    }

    private IndexHeading? Whose(int row, string code, string name, bool isFilled)
    {
        if (header.Region is not null)
            return owner with { Code = code, Name = name, Region = RegionIn(Label(row, header.Region)) };

        var isFirst = owner is { Code: "", Name: "" } && !hasListedRegion;
        if (!isFilled && code == "" && (isFirst || regionsAreHeadings) && Territory().IsMatch(name))
        {
            regionsAreHeadings = true;
            owner = owner with { Region = RegionIn(name) };
            under = Under.Nothing;
            return null;
        }
        if (under == Under.Nothing && IsListedRegion(name, code, isFilled))
            return OfListedRegion(name, code);
        if (under == Under.EmptyClass && IsCountry(name))
        {
            under = Under.Country;
            regionsHaveCodes = code != "";
            return owner with { Region = IndexHeading.Russia };
        }

        var opensClass = !isFilled && row + 1 < sheet.Count && IsCountry(Label(row + 1, header.Name));
        var isRegion = under switch
        {
            Under.Country => code == "" || regionsHaveCodes,
            Under.EmptyClass => code == "" && owner.Code != "",
            _ => false,
        };
        if (isRegion && !opensClass)
            return name == "" ? null : owner with { Region = name };

        owner = owner with { Code = code, Name = name };
        under = isFilled ? Under.Nothing : Under.EmptyClass;
        return owner;
    }

    // In a list of regions alone, one whose name does not show it is a region too.
    private bool IsListedRegion(string name, string code, bool isFilled) =>
        Territory().IsMatch(name)
        || (isFilled && header.NamesRegions)
        || (isFilled && hasListedRegion && owner is { Code: "", Name: "" } && code == "" && name != "");

    // A code, or a region beside codes, may be written only where it changes.
    private IndexHeading OfListedRegion(string name, string code)
    {
        hasListedRegion = true;
        if (code != "" && code != owner.Code)
            owner = owner with { Code = code, Name = "" };
        var heading = name == "" ? owner : owner with { Region = RegionIn(name) };
        if (header.NamesRegions)
            owner = heading;
        return heading;
    }

    private static string RegionIn(string name) => IsCountry(name) || name == "Россия" ? IndexHeading.Russia : name;

    private static bool IsCountry(string name) =>
        name.StartsWith(IndexHeading.Russia, StringComparison.OrdinalIgnoreCase);

    private string Label(int row, int? column)
    {
        if (column is not { } position)
            return "";
        var text = sheet.Columns[position][row];
        return IndexCell.IsMissing(text)
            ? ""
            : Spelling.Squeeze(Footnotes.Without(text.AsSpan().Trim())).Replace('\n', ' ');
    }

    [GeneratedRegex(
        @"\b(область|край|республика|округ)\b|\bобл\.|^г\.|^(российская федерация|россия$|москва$|санкт-петербург$|севастополь$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Territory();
}
