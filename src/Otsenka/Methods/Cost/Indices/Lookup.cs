using Otsenka.Figures;
using Otsenka.Tables;

namespace Otsenka.Methods.Cost;

/// <summary>A number from the user's own table, by class code and date.</summary>
[Method(Topic.Cost)]
public sealed record Lookup : Method
{
    [ReadsColumns]
    public required Table Table { get; init; }

    [FromSubject]
    public string? Code { get; init; }

    public string? Column { get; init; }

    public DateOnly? Date { get; init; }

    public bool Exact { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        var day = Date ?? sheet.Case.Date;
        var series = CodeTable.Find(sheet, Table, Column, Code, Exact, day);
        var index = series.IndexOn(day);
        sheet.Note("found-at", series[index].Place.CiteCell());
        return series.Read(index, sheet.Label("cell"));
    }
}
