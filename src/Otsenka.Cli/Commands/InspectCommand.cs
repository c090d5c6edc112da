using System.CommandLine;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka inspect TABLE</c>: shows how a file was understood, and its problems.</summary>
internal static class InspectCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("TABLE") { Description = terminal.Say("inspect-table") };
        var command = new Command("inspect", terminal.Say("inspect-about")) { path };
        var tables = new TableArguments(command, terminal);
        command.SetAction(parsed =>
        {
            var inspection = Inspection.Of(tables.Read(parsed, parsed.GetRequiredValue(path)));
            if (terminal.WantsJson)
                terminal.PrintJson(inspection.ToJson(terminal.Language));
            else
                Print(inspection, terminal);
        });
        return command;
    }

    private static void Print(Inspection inspection, Terminal terminal)
    {
        terminal.Print(inspection.Table.Name);
        terminal.PrintColumns(Facts(inspection, terminal));
        terminal.Print();
        string[] headers = ["", .. terminal.Say("inspect-columns").Split('|')];
        terminal.PrintColumns(
            [headers, .. inspection.Columns.Select(summary => Row(summary, terminal.Language))],
            rightAligned: [5, 6]
        );
        terminal.Print();
        terminal.Print(terminal.Say(inspection.Problems.Count == 0 ? "inspect-sound" : "inspect-problems"));
        foreach (var problem in inspection.Problems)
        {
            // The file is named above.
            var isInsideFile = problem.Place is { Line: not null } or { Key: not null };
            var place = isInsideFile ? problem.Place! with { File = null } : null;
            var message = (problem with { Place = place }).ToText().In(terminal.Language);
            terminal.Print();
            terminal.PrintWrapped($"{message} [{problem.Code}]", indent: 2);
        }
    }

    private static IEnumerable<string[]> Facts(Inspection inspection, Terminal terminal)
    {
        var table = inspection.Table;
        var origin = table.Origin;
        yield return Fact("inspect-format", FormatOf(table));
        if (origin.HeaderLines.Count > 0)
            yield return Fact(origin.IsTransposed ? "inspect-header-column" : "inspect-header", origin.HeaderLines);
        yield return Fact("inspect-rows", table.Count);
        foreach (var kind in table.SetAside.GroupBy(row => row.Kind))
            yield return Fact(
                "inspect-aside",
                Text.Join(
                    ": ",
                    [
                        TextBook.Common.Term(kind.Key),
                        Text.Of(kind.Count()),
                        Text.Plain(Audit.Few(kind.Select(row => Audit.Described(row.Line, row.Cells)))),
                    ]
                )
            );
        if (origin.EmptyRows > 0)
            yield return Fact("inspect-empty", origin.EmptyRows);
        if (origin.FilteredRows > 0)
            yield return Fact("inspect-filtered", origin.FilteredRows);
        if (inspection.Prices > 0)
            yield return Fact("inspect-prices", inspection.Prices);
        if (inspection.MedianPrice is { } median)
            yield return Fact(
                "inspect-median",
                $"{Notation.Number(median, terminal.Language)} {CurrencyName.Of(inspection.Currency ?? "").In(terminal.Language)}"
            );

        string[] Fact(string key, object value) => [terminal.Say(key), Text.Of(value).In(terminal.Language)];
    }

    private static Text FormatOf(Table table)
    {
        var origin = table.Origin;
        if (origin.JoinedSheets.Count > 0)
            return Terminal.Texts["inspect-workbook", origin.Format, origin.JoinedSheets, origin.Sheets.Count];
        if (origin.Sheet is not null)
            return Terminal.Texts["inspect-workbook", origin.Format, origin.Sheet, origin.Sheets.Count];
        if (origin is { Delimiter: null, Format: { } format })
            return Text.Plain(format);
        var delimiter = origin.Delimiter == '\t' ? Terminal.Texts["inspect-tab"] : Text.Plain($"{origin.Delimiter}");
        return Terminal.Texts["inspect-text", origin.Encoding, delimiter];
    }

    private static string[] Row(ColumnSummary summary, Language language) =>
        [
            summary.Column.Letter ?? "",
            summary.Column.Header.Trim() == "" ? "" : summary.Column.Title,
            summary.Meaning.In(language),
            summary.Column.Key,
            summary.Unit.In(language),
            Notation.Number(summary.Read, language),
            Notation.Number(summary.Missing + summary.Placeholders + summary.Unreadable, language),
            summary.Contents.In(language),
        ];
}
