using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>
/// Where a command speaks: results to standard output; warnings, errors and progress to standard error.
/// </summary>
internal sealed record Terminal(TextWriter Output, TextWriter Errors, Language Language, bool WantsJson)
{
    public const int Width = 110;

    public static TextBook Texts { get; } = TextBook.Of(typeof(Terminal).Assembly);

    /// <summary>A text of the command line in the user's language.</summary>
    public string Say(string key, params object?[] arguments) => Texts[key, arguments].In(Language);

    public void Print(string line = "") => Output.WriteLine(Harmless(line));

    public void Print(Text line) => Print(line.In(Language));

    /// <summary>Prints a paragraph, broken between words to fit a usual window.</summary>
    public void PrintWrapped(string paragraph, int indent = 0)
    {
        foreach (var line in Paragraph.Wrap(paragraph, Width - indent))
            Print(new string(' ', indent) + line);
    }

    /// <summary>
    /// Prints rows in aligned columns; those in <paramref name="rightAligned"/> are set to the right.
    /// </summary>
    public void PrintColumns(IEnumerable<string[]> rows, params int[] rightAligned)
    {
        var all = rows.ToList();
        var widths = Enumerable
            .Range(0, all.Select(row => row.Length).DefaultIfEmpty().Max())
            .Select(column => all.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))
            .ToArray();
        foreach (var row in all)
        {
            var cells = row.Select(
                (cell, column) =>
                    rightAligned.Contains(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])
            );
            Print(("  " + string.Join("  ", cells)).TrimEnd());
        }
    }

    public void PrintJson(JsonNode json)
    {
        using var buffer = new MemoryStream();
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var writer = new Utf8JsonWriter(buffer, options))
            json.WriteTo(writer);
        Output.WriteLine(Encoding.UTF8.GetString(buffer.ToArray()));
    }

    /// <summary>Progress, or a remark that is no part of the result.</summary>
    public void Remark(string line) => Errors.WriteLine(Harmless(line));

    public void Warn(Notice warning) => Remark(Say("warning-line", warning, warning.Code));

    // Users' text must not reach the terminal as escape sequences.
    private static string Harmless(string line) =>
        string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
