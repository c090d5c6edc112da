using System.Text;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using static Otsenka.Reports.Verification.WordLooks;

namespace Otsenka.Reports.Verification;

/// <summary>Reads what a DOCX shows once its tracked changes are accepted.</summary>
internal sealed class PrintedInWord(MainDocumentPart main)
{
    private static readonly string[] Numbering = ["toc", "heading", "caption", "table of"];
    private readonly Printed printed = new(ReportFormat.Docx);
    private readonly WordLooks looks = new(main.StyleDefinitionsPart?.Read());

    public Printed Read()
    {
        Read(main.Read(), isBody: true);
        OpenXmlPart?[] margins = [.. main.HeaderParts, .. main.FooterParts, main.FootnotesPart, main.EndnotesPart];
        foreach (var part in margins.OfType<OpenXmlPart>())
            Read(part.Read(), isBody: false);
        return printed;
    }

    private static bool IsGone(XElement element) =>
        element.Name.LocalName is "Fallback" or "moveFrom" or "del"
        || (element.Name == W + "tr" && element.Elements(W + "trPr").Elements(W + "del").Any());

    // A text box inside a paragraph has paragraphs of its own.
    private static IEnumerable<XElement> Within(XElement element) =>
        element
            .Elements()
            .Where(child => !IsGone(child) && child.Name != W + "txbxContent")
            .SelectMany(child => Within(child).Prepend(child));

    private static bool Floats(XElement element) => element.Name.LocalName == "anchor" || element.Name == W + "pict";

    private void Read(XElement root, bool isBody)
    {
        if (root.Descendants(W + "altChunk").Any())
            printed.Doubt("doubt-element", "altChunk");
        if (root.Descendants().Any(Floats))
            printed.Unread.Add("unchecked-floating");
        if (root.Descendants(W + "del").Concat(root.Descendants(W + "ins")).Any())
            printed.Unread.Add("unchecked-tracked");
        Walk(root, isBody, floats: false);
        foreach (var box in root.Descendants(W + "txbxContent").Where(box => !box.Ancestors().Any(IsGone)))
            Walk(box, isBody, floats: true);
    }

    /// <summary>Reads the paragraphs and rows in an element, and gives the text that is not in lines.</summary>
    private string Walk(XElement parent, bool isBody, bool floats, bool isCell = false)
    {
        List<string> rest = [];
        foreach (var child in parent.Elements().Where(child => !IsGone(child)))
        {
            if (child.Name == W + "tr")
            {
                var cells = Within(child).Where(cell => cell.Name == W + "tc");
                string[] texts =
                [
                    .. cells
                        .Where(cell => cell.Ancestors(W + "tr").First() == child)
                        .Select(cell => Walk(cell, isBody, floats, isCell: true)),
                ];
                if (isBody || floats)
                    printed.Lines.Add(PrintedLine.Row(texts) with { Floats = floats });
            }
            else if (child.Name != W + "p")
            {
                rest.Add(Walk(child, isBody, floats, isCell));
            }
            else if (Paragraph(child) is { } line)
            {
                if (isCell && !line.IsAnswer)
                    rest.Add(line.Text);
                else if (isBody || floats || line.IsAnswer)
                    printed.Lines.Add(line with { Floats = line.Floats || floats });
            }
        }
        return string.Join(' ', rest);
    }

    private PrintedLine? Paragraph(XElement paragraph)
    {
        var parts = Within(paragraph).ToList();
        var seen = new StringBuilder();
        var concealed = new StringBuilder();
        Dictionary<string, (string Name, int Start)> marks = [];
        Dictionary<string, int> ends = [];
        foreach (var part in parts)
        {
            var id = Value(part, "id") ?? "";
            if (part.Name == W + "bookmarkStart" && Value(part, "name") is { } name && AnswerCheck.IsMark(name))
                marks[id] = (name, seen.Length);
            else if (part.Name == W + "bookmarkEnd")
                ends[id] = seen.Length;
            else if (part.Name.LocalName == "den")
                seen.Append('/');
            else if (part.Name.LocalName == "r")
                Append(part);
        }
        foreach (var (id, mark) in marks)
        {
            var end = ends.GetValueOrDefault(id, seen.Length);
            printed.Marks.Add((mark.Name, Widened($"{seen}", mark.Start, end, AnswerCheck.IsAmountMark(mark.Name))));
        }

        var style = looks.StyleName(paragraph);
        var line = new PrintedLine(Printed.VoiceOf(style.Split(' ')[^1]), $"{seen}")
        {
            IsEquation = parts.Exists(part => part.Name.LocalName == "oMath"),
            Floats = looks.Property(paragraph, "framePr") is not null,
        };
        var hidden = Printed.Tidy($"{concealed}");
        if (hidden != "")
        {
            printed.Unread.Add("unchecked-hidden");
            if (line.IsAnswer || line.IsEquation || marks.Count > 0)
                printed.Doubt("doubt-hidden", hidden);
        }
        if (line.IsAnswer && (parts.Exists(IsForeign) || (line.Voice == Voice.Amount && IsListed(paragraph))))
            printed.Doubt("doubt-beside", line.Text);
        var isNumbering =
            Numbering.Any(word => style.Contains(word, StringComparison.OrdinalIgnoreCase))
            || parts.Exists(part => part.Name == W + "hyperlink" && Value(part, "anchor") is not null);
        return isNumbering && !line.IsAnswer ? null : line;

        void Append(XElement run)
        {
            var text = TextOf(run);
            if (text == "")
                return;
            if (looks.Conceals(run, paragraph))
                concealed.Append(text);
            else
                seen.Append(text);
        }
    }

    private bool IsListed(XElement paragraph) =>
        Value(looks.Property(paragraph, "numPr")?.Element(W + "numId")) is not (null or "0");

    private static bool IsForeign(XElement part) =>
        part.Name.LocalName is "drawing" or "pict" or "object" or "fldSimple" or "instrText" or "dataBinding" or "bdo";

    private static string TextOf(XElement run) =>
        string.Concat(
            run.Elements()
                .Select(part =>
                    part.Name.LocalName switch
                    {
                        "t" => part.Value,
                        "tab" or "br" or "cr" => " ",
                        "noBreakHyphen" => "-",
                        "sym" => "\uFFFD",
                        _ => "",
                    }
                )
        );

    // What is typed against a bookmark stands outside it, and reads as part of its number or its word.
    private static string Widened(string text, int start, int end, bool isAmount)
    {
        end = Math.Max(start, end);
        while (start > 0 && Joins(text[start - 1]))
            start--;
        while (end < text.Length && Joins(text[end]))
            end++;
        return Printed.Tidy(text[start..end]);

        bool Joins(char next) => char.IsAsciiDigit(next) || (!isAmount && char.IsLetter(next));
    }
}
