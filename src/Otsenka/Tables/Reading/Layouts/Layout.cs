using Otsenka.Wording;

namespace Otsenka.Tables.Reading;

/// <summary>Which rows of a sheet are headers, which are assets, and which are neither.</summary>
/// <param name="Sheet">The sheet, turned where its assets stood in columns.</param>
/// <param name="Headers">One for each column of the sheet.</param>
/// <param name="Rows">The rows that are assets.</param>
internal sealed record Layout(RawSheet Sheet, IReadOnlyList<Header> Headers, int[] Rows)
{
    public List<int> HeaderLines { get; init; } = [];

    /// <summary>The other rows, each with a cell for every column of the sheet.</summary>
    public List<AsideRow> Aside { get; init; } = [];

    /// <summary>For each asset, the group heading that it stands under.</summary>
    public RawColumn? Groups { get; init; }

    /// <summary>Totals that disagree with the assets, and assets that may be subtotals.</summary>
    public List<Notice> Problems { get; init; } = [];

    /// <summary>For a turned sheet, the line of the file that each column came from.</summary>
    public List<int>? ColumnLines { get; init; }

    /// <summary>For a turned sheet, the sheet as the file has it.</summary>
    public RawSheet? Unturned { get; init; }

    /// <summary>True where a reader made the columns, so that its labels are no news to the user.</summary>
    public bool IsMade { get; init; }

    public static Layout Of(RawSheet sheet) => Transposition.Find(sheet) ?? Below(sheet, new HeaderRows(sheet));

    public static Layout Below(RawSheet sheet, HeaderRows header)
    {
        var headers = header.Read();
        var body = new BodyRows(sheet, header, headers);
        return new(sheet, headers, body.Assets)
        {
            HeaderLines = sheet.Lines.GetRange(header.First, header.End - header.First),
            Aside = body.Aside,
            Groups = body.Groups,
            Problems = body.Problems,
        };
    }
}
