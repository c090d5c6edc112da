using System.Text;
using Otsenka.Reports.Layout;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>What a reader sees in a saved report.</summary>
internal sealed class Printed(ReportFormat format)
{
    /// <summary>How deep the elements of a report may be nested.</summary>
    public const int MostDepth = 120;

    public ReportFormat Format => format;

    public List<PrintedLine> Lines { get; } = [];

    /// <summary>The answers that a firm's template states inline, by the names of their bookmarks.</summary>
    public List<(string Name, string Text)> Marks { get; } = [];

    /// <summary>The numbers and formulas from which a workbook computes its answers, by address.</summary>
    public Dictionary<string, (double? Number, string? Formula, string Text)> Cells { get; } = [];

    /// <summary>The formulas of a workbook that were saved without their results, by address.</summary>
    public List<string> Uncalculated { get; } = [];

    /// <summary>What may change the answers that a reader sees, in a way that cannot be judged.</summary>
    public List<Text> Doubts { get; } = [];

    /// <summary>The keys of the texts that name what else the file holds, and was not read.</summary>
    public HashSet<string> Unread { get; } = [];

    /// <summary>The archive inside it, in Base64.</summary>
    public string? Attachment { get; set; }

    /// <summary>A formula that was saved without its result takes that of its twin in <paramref name="computed"/>.</summary>
    public static Printed Read(byte[] file, Printed? computed = null) =>
        file is [0x50, 0x4B, ..]
            ? PrintedInOffice.Read(file, computed)
            : PrintedInHtml.Read(Encoding.UTF8.GetString(file));

    public static Voice VoiceOf(string? name) =>
        Array.Find([Voice.Finding, Voice.Amount, Voice.Words, Voice.Lead], voice =>
            $"{voice}".Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    public static string Tidy(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public void Doubt(string key, string what) =>
        Doubts.Add(Document.Texts[key, Tables.Spelling.Excerpt(Tidy(what), 80)]);
}

/// <summary>A paragraph, a line of a formula or a row of a table.</summary>
internal sealed record PrintedLine(Voice Voice, string Text)
{
    public string Text { get; } = Printed.Tidy(Text);

    /// <summary>The cells of a row; none for a paragraph.</summary>
    public IReadOnlyList<string> Cells { get; private init; } = [];

    public bool IsEquation { get; init; }

    /// <summary>True for a text box, which may lie over anything.</summary>
    public bool Floats { get; init; }

    public bool IsAnswer => Voice is Voice.Finding or Voice.Amount or Voice.Words;

    public static PrintedLine Row(IReadOnlyList<string> cells) =>
        new(Voice.Body, string.Join(' ', cells)) { Cells = [.. cells.Select(Printed.Tidy)] };
}
