using System.Text;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Valuations;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>What the appraiser should know and the client need not read. It is never part of the signed text.</summary>
public static class Memo
{
    internal static Text RemarksTitle => Texts["memo-remarks"];

    private static TextBook Texts => Document.Texts;

    /// <summary>The checklist, every warning with its cure, and the remarks on the methods and their sources.</summary>
    /// <param name="valuation">The case that was run.</param>
    /// <param name="others">Warnings that arose outside the calculation, such as those on a template.</param>
    public static Document Of(Valuation valuation, IEnumerable<Notice>? others = null)
    {
        var checklist = Checklist.Of(valuation);
        var profile = Texts.Term(checklist.Profile);
        var signed = valuation.Warnings.Where(warning => warning.Audience == Audience.Reader);
        var unsigned = valuation
            .Warnings.Where(warning => warning.Audience != Audience.Reader)
            .Concat(checklist.Faults)
            .Concat(others ?? []);
        Exhibit[] completeness =
        [
            new Note(Texts[checklist.IsDraft ? "review-missing" : "review-complete", profile]),
            new Bullets([.. checklist.Missing.Select(item => item.ToText())]),
            new Aside(Texts["review-limits"]),
        ];
        Section[] sections =
        [
            new(Texts["memo-checklist"], completeness),
            new(Texts["memo-signed"], Listed(signed.Select(warning => Told(warning, valuation)), "memo-signed-lead")),
            new(Texts["memo-own"], Listed(unsigned.Select(warning => Told(warning, valuation)))),
            new(RemarksTitle, Listed(Remarks(valuation))),
        ];
        return new(Texts["memo-title"], sections) { Subtitle = Texts["memo-subtitle"] };
    }

    /// <summary>What was inferred or misprinted in the methods' sources, and the advice that the steps gave.</summary>
    public static IEnumerable<Text> Remarks(Valuation valuation)
    {
        foreach (var entry in valuation.Steps.Select(step => step.Entry).Distinct())
        {
            if (entry.Inferred is { } inferred)
                yield return Texts["memo-inferred", entry.Title, inferred];
            if (entry.Errata is { } errata)
                yield return Texts["method-errata", entry.Title, errata];
        }
        foreach (var step in valuation.Steps)
        {
            foreach (var advice in Advice(step.Sheet.Exhibits))
                yield return Texts["memo-of-step", step.Title, advice];
        }
        foreach (var advice in Advice(valuation.Accuracy.Exhibits))
            yield return advice;
    }

    /// <summary>Refuses a name whose extension is neither a report's nor that of plain text.</summary>
    internal static void CheckName(string path)
    {
        if (!IsPlain(path))
            Document.FormatOf(path);
    }

    /// <summary>Writes a memo in the format that the extension of <paramref name="path"/> asks for.</summary>
    internal static void Write(Document memo, Stream stream, string path, Language language)
    {
        if (!IsPlain(path))
        {
            memo.Write(stream, Document.FormatOf(path), language);
            return;
        }
        using var writer = new StreamWriter(stream, Encoding.UTF8, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine($"# {memo.Title.Print(language)}");
        foreach (var block in new Typesetter(language).Set(memo))
        {
            writer.WriteLine();
            writer.WriteLine(
                block switch
                {
                    Heading heading => $"## {heading.Text}",
                    ListBlock list => string.Join('\n', list.Items.Select(item => $"- {item}")),
                    TextBlock passage => string.Concat(passage.Spans.Select(span => span.Text)),
                    _ => throw new ArgumentException($"A memo holds no {block.GetType().Name}.", nameof(memo)),
                }
            );
        }
    }

    private static bool IsPlain(string path) => Path.GetExtension(path).ToLowerInvariant() is ".txt" or ".md";

    private static IEnumerable<Text> Advice(IEnumerable<Exhibit> exhibits) =>
        exhibits.OfType<Note>().Where(note => note.Placing == Placing.Memo).Select(note => note.Text);

    private static Text Told(Notice warning, Valuation valuation)
    {
        var step = valuation.Steps.FirstOrDefault(step => step.Name == warning.Step);
        var message = (warning with { Place = warning.Place?.Short() }).ToText();
        var told = Texts[
            "memo-warning",
            step is null ? message : Texts["memo-of-step", step.Title, message],
            warning.Code
        ];
        return warning.Answer is { } reason ? Texts["memo-answered", told, reason] : told;
    }

    private static Exhibit[] Listed(IEnumerable<Text> items, string? lead = null)
    {
        Text[] all = [.. items];
        return all.Length == 0 ? [] : [.. Prose.Paragraph(lead is null ? null : Texts[lead]), new Bullets(all)];
    }
}
