using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Reports;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka verify REPORT</c>: recomputes a report from the case inside it.</summary>
internal static class VerifyCommand
{
    private const int MostLines = 8,
        LongestLine = 200;

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("REPORT") { Description = terminal.Say("verify-report") };
        var extract = new Option<string>("--extract")
        {
            Description = terminal.Say("verify-extract"),
            HelpName = "FOLDER",
        };
        var command = new Command("verify", terminal.Say("verify-about")) { path, extract };
        command.SetAction(parsed =>
        {
            var name = parsed.GetRequiredValue(path);
            var report = SavedReport.Read(UserFile.ReadAll(name), name);
            if (parsed.GetValue(extract) is { } folder)
                Extract(report, folder, terminal);

            var valuation = report.Recompute();
            var verdict = report.Compare(valuation);
            if (terminal.WantsJson)
                terminal.PrintJson(ToJson(report, verdict, valuation, terminal.Language));
            else
                Print(report, verdict, valuation, terminal);
            if (!verdict.Follows)
                throw Refusal(report, verdict, valuation, name);
        });
        return command;
    }

    private static RefusalException Refusal(SavedReport report, Verdict verdict, Valuation valuation, string name)
    {
        object[] arguments = verdict.Change is { } change
            ? [report.Version, change.Methods, change.Version, change.Stated, change.Recomputed]
            : [valuation.Conclusion];
        return new(Terminal.Texts, verdict.Outcome, new(name), arguments);
    }

    private static void Extract(SavedReport report, string folder, Terminal terminal)
    {
        if (report.Files.Keys.Select(file => Path.Combine(folder, file)).FirstOrDefault(Path.Exists) is { } taken)
            throw new RefusalException(Terminal.Texts, "extract-over-file", new(taken));
        foreach (var (file, bytes) in report.Files)
            UserFile.Save(Path.Combine(folder, file), stream => stream.Write(bytes));
        terminal.Remark(
            terminal.Say("verify-extracted", Path.Combine(folder, SavedReport.CaseName), report.Files.Count - 1)
        );
    }

    private static JsonObject ToJson(SavedReport report, Verdict verdict, Valuation valuation, Language language)
    {
        return new()
        {
            ["follows"] = verdict.Follows,
            ["value"] = valuation.Conclusion.Value,
            ["currency"] = valuation.Circumstances.Currency,
            ["printed"] = Of(verdict.Printed),
            ["added"] = Of(verdict.Added),
            ["removed"] = Of(verdict.Removed),
            ["version"] = report.Version,
            ["outcome"] = verdict.Outcome,
            ["differences"] = Of(verdict.Differences.Select(text => text.In(language))),
            ["doubts"] = Of(verdict.Doubts.Select(text => text.In(language))),
            ["unchecked"] = Of(verdict.Unchecked.Select(text => text.In(language))),
            ["changed"] = Of(verdict.Change?.Methods ?? []),
        };

        static JsonArray Of(IEnumerable<string> lines) => [.. lines.Select(line => JsonValue.Create(line))];
    }

    private static void Print(SavedReport report, Verdict verdict, Valuation valuation, Terminal terminal)
    {
        terminal.Print(terminal.Say($"verify-{verdict.Outcome}"));
        terminal.PrintColumns([
            [
                terminal.Say("verify-printed"),
                verdict.Printed.Count == 0 ? terminal.Say("verify-nothing") : string.Join("; ", verdict.Printed),
            ],
            [terminal.Say("verify-recomputed"), valuation.Conclusion.ToText().In(terminal.Language)],
            [terminal.Say("verify-version"), report.Version],
        ]);
        if (!verdict.IsSameVersion)
            terminal.Print(terminal.Say("verify-other-version"));
        else if (verdict.Outcome == "follows")
            terminal.Print(terminal.Say("verify-intact"));
        List("verify-differences", Worded(verdict.Differences));
        List("verify-doubts", Worded(verdict.Doubts));
        List("verify-added", verdict.Added);
        List("verify-removed", verdict.Removed);
        terminal.Print(terminal.Say("verify-unchecked", string.Join("; ", Worded(verdict.Unchecked))));

        string[] Worded(IEnumerable<Text> texts) => [.. texts.Select(text => text.In(terminal.Language))];

        void List(string key, IReadOnlyList<string> lines)
        {
            if (lines.Count > 0)
                terminal.Print(terminal.Say(key, lines.Count));
            foreach (var line in lines.Take(MostLines))
                terminal.Print("  " + (line.Length > LongestLine ? line[..LongestLine] + "…" : line));
        }
    }
}
