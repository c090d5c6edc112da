using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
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

            var source = report.Source;
            var valuation = (
                CaseFile.Parse(source.Text, SavedReport.CaseName) with
                {
                    ReadTable = (file, options) =>
                        TableFile.Read(new MemoryStream(source.ReadFile(file)), file, options),
                }
            ).Run();
            var verdict = report.Compare(valuation);
            if (terminal.WantsJson)
                terminal.PrintJson(ToJson(report, verdict, valuation));
            else
                Print(report, verdict, valuation, terminal);
            if (!verdict.Follows)
                throw new RefusalException(Terminal.Texts, "conclusion-differs", new(name), valuation.Conclusion);
        });
        return command;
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

    private static JsonObject ToJson(SavedReport report, Verdict verdict, Valuation valuation)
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
        };

        static JsonArray Of(IEnumerable<string> lines) => [.. lines.Select(line => JsonValue.Create(line))];
    }

    private static void Print(SavedReport report, Verdict verdict, Valuation valuation, Terminal terminal)
    {
        terminal.Print(terminal.Say(verdict.Follows ? "verify-follows" : "verify-fails"));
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
        else if (verdict.Added.Count + verdict.Removed.Count == 0)
            terminal.Print(terminal.Say("verify-intact"));
        List("verify-added", verdict.Added);
        List("verify-removed", verdict.Removed);

        void List(string key, IReadOnlyList<string> lines)
        {
            if (lines.Count > 0)
                terminal.Print(terminal.Say(key, lines.Count));
            foreach (var line in lines.Take(MostLines))
                terminal.Print("  " + (line.Length > LongestLine ? line[..LongestLine] + "…" : line));
        }
    }
}
