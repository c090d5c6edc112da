using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Classes;

namespace Otsenka.Methods.Cost;

/// <summary>A number from the user's own table, by class code and date.</summary>
[Method(Topic.Cost)]
public sealed partial record Lookup : Method
{
    [ReadsColumns]
    public required Table Table { get; init; }

    [FromSubject]
    public string? Code { get; init; }

    [NamesKey]
    public string? Column { get; init; }

    public DateOnly? Date { get; init; }

    public bool Exact { get; init; }

    [Number(Min = 1)]
    public int? Group { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        if (Code is not null && NotedTable.Of(Table, Column) is { } noted)
            return ByNotes(sheet, noted, Code);
        sheet.Require(Group is null, "group-needs-notes", nameof(Group));
        var day = Date ?? sheet.Case.Date;
        var series = CodeTable.Find(sheet, Table, Column, Code, Exact, day);
        var index = series.IndexOn(day);
        sheet.Note("found-at", series[index].Place.CiteCell());
        var isInherited = series.Code is not null && Classifier.Fold(series.Code) != Classifier.Fold(Code ?? "");
        if (isInherited && NotedTable.NoteIn(Table, series[index].Place.Line) is not "" and var note)
            sheet.Warn("class-noted", series.Code, note);
        return series.Read(index, sheet.Label("cell"));
    }
}
