using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Otsenka.Reports.Html;
using Otsenka.Reports.Layout;

namespace Otsenka.Reports.Verification;

/// <summary>What a saved report says, read back from the file.</summary>
/// <param name="Format">The format that the file proved to have.</param>
/// <param name="Lines">Its paragraphs and the rows of its tables, each with the part that it plays.</param>
/// <param name="Cells">
/// The numbers and formulas of a workbook, from which its conclusion is computed anew whenever it is opened.
/// </param>
/// <param name="Attachment">The archive inside it, in Base64.</param>
internal sealed partial record Printed(
    ReportFormat Format,
    IReadOnlyList<(Voice Voice, string Text)> Lines,
    IReadOnlyList<string> Cells,
    string? Attachment
)
{
    public static Printed Read(byte[] file) =>
        file is [0x50, 0x4B, ..] ? PrintedInOffice.Read(file) : ReadHtml(Encoding.UTF8.GetString(file));

    public static Voice VoiceOf(string? name) =>
        Array.Find([Voice.Finding, Voice.Amount, Voice.Words], voice =>
            $"{voice}".Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    private static Printed ReadHtml(string page)
    {
        var start = page.IndexOf(HtmlPage.AttachmentStart, StringComparison.Ordinal);
        var attachment = start < 0 ? null : page[(start + HtmlPage.AttachmentStart.Length)..].Split('"', 2)[0];
        var lines = BlockEnd()
            .Split(Unread().Replace(page, ""))
            .Select(block =>
                (
                    VoiceOf(Class().Match(block).Groups[1].Value),
                    WebUtility.HtmlDecode(Tag().Replace(block.Replace("</td>", " "), ""))
                )
            );
        return new(ReportFormat.Html, [.. lines], [], attachment);
    }

    [GeneratedRegex(
        "<!--.*?-->|<head>.*?</head>|<svg.*?</svg>",
        RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Unread();

    [GeneratedRegex("</(?:p|h[1-6]|li|tr|div|a|caption|figcaption)>")]
    private static partial Regex BlockEnd();

    [GeneratedRegex("<p class=\"([a-z]+)\">")]
    private static partial Regex Class();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();
}
