using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Excel;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using static Otsenka.Reports.Verification.ExcelLooks;
using static Otsenka.Reports.Verification.PrintedInOffice;

namespace Otsenka.Reports.Verification;

/// <summary>Reads what a workbook shows, and what it computes from.</summary>
internal sealed partial class PrintedInExcel(WorkbookPart book, Printed? computed)
{
    private static readonly XNamespace R = Parts.Schemas + "/officeDocument/2006/relationships";
    private static readonly string[] ChartData =
    [
        .. Enum.GetValues<Wording.Language>().Select(language => Document.Texts["sheet-charts"].In(language)),
    ];
    private readonly Printed printed = new(ReportFormat.Xlsx);
    private readonly ExcelLooks looks = new(book.WorkbookStylesPart?.Read());
    private readonly string[] shared = [.. book.SharedStringTablePart?.Read().Elements().Select(WordsIn) ?? []];
    private readonly Dictionary<string, Voice> named = [];
    private long letters;

    public Printed Read()
    {
        var root = book.Read();
        foreach (var defined in root.Descendants(S + "definedName"))
        {
            if (
                Value(defined, "name") is { } name
                && name.StartsWith(ExcelFile.ConclusionName, StringComparison.Ordinal)
            )
                named[Bare(defined.Value)] = name.EndsWith("words", StringComparison.Ordinal)
                    ? Voice.Words
                    : Voice.Amount;
        }
        HashSet<OpenXmlPart> met = [];
        foreach (var sheet in root.Descendants(S + "sheet"))
        {
            var part = book.GetPartById(sheet.Attribute(R + "id")?.Value ?? "");
            if (!met.Add(part))
                throw new InvalidDataException();
            Read(part, Bare(Value(sheet, "name") ?? ""), Value(sheet, "state") is null or "visible");
        }
        return printed;
    }

    private void Read(OpenXmlPart part, string name, bool isVisible)
    {
        var sheet = part.Read();
        var covers = SheetCovers.Read(sheet);
        var first = printed.Lines.Count;
        foreach (var row in sheet.Elements(S + "sheetData").Elements(S + "row"))
        {
            List<string> texts = [];
            var voice = Voice.Body;
            foreach (var cell in row.Elements(S + "c").Where(cell => cell.HasElements))
            {
                var address = $"{name}!{Value(cell, "r")}";
                var text = Show(cell, address);
                var own = named.GetValueOrDefault(address);
                voice = own == Voice.Body ? voice : own;
                if (isVisible && !covers.Hides(row, cell) && !looks.Conceals(cell))
                    texts.Add(text);
                else if (own != Voice.Body)
                    printed.Doubt("doubt-hidden", text);
                else
                    printed.Unread.Add("unchecked-hidden");
            }
            Add(voice, texts, first);
        }

        // The points of a chart bear the names of the inputs that they are about.
        var isChartData = ChartData.Contains(name) && !sheet.Descendants(S + "f").Any();
        if (isChartData && !printed.Lines.Skip(first).Any(line => line.IsAnswer))
            printed.Lines.RemoveRange(first, printed.Lines.Count - first);

        var drawing = (part as WorksheetPart)?.DrawingsPart?.Read().Descendants().ToList() ?? [];
        var isCovered = drawing.Exists(shape => shape.Name.LocalName is "sp" or "pic");
        var isRestyled = sheet.Descendants().Any(rule => rule.Name.LocalName == "conditionalFormatting");
        if ((isCovered || isRestyled) && printed.Lines.Skip(first).Any(line => line.IsAnswer))
            printed.Doubt("doubt-sheet", name);
        else if (isCovered || isRestyled)
            printed.Unread.Add("unchecked-floating");
    }

    // What an amount is stands in the row above it.
    private void Add(Voice voice, List<string> texts, int first)
    {
        var lines = printed.Lines;
        if (voice == Voice.Amount && lines.Count > first && !lines[^1].IsAnswer)
            lines[^1] = new(Voice.Finding, lines[^1].Text);
        if (voice != Voice.Body)
            lines.Add(new(voice, string.Join(' ', texts)));
        else if (texts.Count > 0)
            lines.Add(PrintedLine.Row([.. texts.Where(text => text != "")]));
    }

    private string Show(XElement cell, string address)
    {
        var value = cell.Element(S + "v")?.Value ?? "";
        var type = Value(cell, "t");
        var number = type is null or "n" or "b" ? Number(value) : null;
        var formula = cell.Element(S + "f") is { } written ? Meaning(written.Value) : null;
        if (formula is not null && value == "" && type != "str")
        {
            if (computed?.Cells.GetValueOrDefault(address) is { } twin && twin.Formula == formula)
            {
                number = twin.Number;
                value = twin.Text;
            }
            else
            {
                printed.Uncalculated.Add(address);
            }
        }
        if (number is not null || formula is not null)
            printed.Cells[address] = (number, formula, value);
        var text = type switch
        {
            "s" => shared.ElementAtOrDefault(int.Parse(value, CultureInfo.InvariantCulture)) ?? "",
            "inlineStr" => WordsIn(cell),
            _ => value,
        };

        // Many cells may name one long text.
        letters += text.Length;
        if (letters > CaseArchive.MostBytes)
            throw new InvalidDataException();
        return number is { } shown ? looks.Show(cell, shown) : looks.Show(cell, text);
    }

    // Office programs respell a formula when they save it: its spaces, its numbers, the prefixes of its functions.
    private static string Meaning(string formula) =>
        Constant()
            .Replace(Spelling().Replace(Bare(formula).ToUpperInvariant(), ""), match =>
                Number(match.Value)?.ToString("G12", CultureInfo.InvariantCulture) ?? match.Value
            );

    private static string WordsIn(XElement text) =>
        string.Concat(
            text.Descendants(S + "t")
                .Where(part => part.Parent!.Name != S + "rPh")
                .Select(part => Conceals(part.Parent!.Element(S + "rPr"), null) ? "\uFFFD" : part.Value)
        );

    private static string Bare(string reference) =>
        string.Concat(reference.Where(letter => letter is not ('\'' or '$')));

    [GeneratedRegex(@"\s|_XLFN\.|(?<=TRUE|FALSE)\(\)")]
    private static partial Regex Spelling();

    [GeneratedRegex(@"(?<![\w.])\d+\.?\d*(?:E[+-]?\d+)?")]
    private static partial Regex Constant();
}
