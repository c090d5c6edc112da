using System.Diagnostics;
using System.Text.RegularExpressions;
using Otsenka.Wording;

namespace Otsenka.Cli.Tests.Manual;

/// <summary>Does what the manuals and the READMEs tell their reader to do, in a copy of the examples.</summary>
public sealed partial class ManualSampleTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> PagesWithCommands =>
        [.. ManualPage.All.Where(page => CommandsToRun(page).Any()).Select(page => page.Name)];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_whole_case_and_revaluation_runs()
    {
        foreach (var table in Repository.Files("examples", "*.csv"))
            File.Copy(table, scratch.PathOf(Path.GetFileName(table)), overwrite: true);
        var samples = ManualPage
            .All.SelectMany(page => page.Samples)
            .Where(sample => sample is { Syntax: "yaml", IsFragment: false })
            .ToList();

        Assert.NotEmpty(samples);
        Assert.All(samples, sample =>
        {
            var path = scratch.Write("sample.yaml", sample.Text);
            if (sample.Text.Contains("revaluation-format:", StringComparison.Ordinal))
                Tool.Succeeds("revalue", path, "--out", scratch.PathOf("valued.csv"));
            else
                Tool.Succeeds("value", path);
        });
    }

    [Theory, MemberData(nameof(PagesWithCommands))]
    public async Task The_commands_of_a_page_run_one_after_another(string page)
    {
        foreach (var file in Repository.Files("examples", "*"))
        {
            var copy = scratch.PathOf(Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
        foreach (var command in CommandsToRun(new(page)))
            await Run(command);
    }

    [Fact]
    public void Every_command_names_only_commands_and_options_that_exist() =>
        Assert.Empty(
            from page in ManualPage.All
            from command in page.Samples.SelectMany(sample => Commands(sample.Text)).Concat(InProse(page))
            where !Parses(command)
            select $"{page.Name}: {command}"
        );

    [Theory]
    [InlineData("otsenka evaluate case.yaml")]
    [InlineData("otsenka value case.yaml --raport report.docx")]
    [InlineData("otsenka archive add --as-at 2026-01-01")]
    public void A_slip_in_a_command_is_noticed(string command) => Assert.False(Parses(command));

    /// <summary>The commands of blocks that are no fragments, and those in the prose that take an example.</summary>
    private static IEnumerable<string> CommandsToRun(ManualPage page) =>
        page
            .Samples.Where(sample => !sample.IsFragment)
            .SelectMany(sample => Commands(sample.Text))
            .Concat(InProse(page).Where(command => command.Contains("examples/", StringComparison.Ordinal)))
            // The workbench never ends, and no test may reach a real bank.
            .Where(command => !Arguments(command).Any(word => word is "serve" or "--download"));

    private static IEnumerable<string> InProse(ManualPage page) => page.CodeSpans.SelectMany(Commands);

    private static IEnumerable<string> Commands(string text) =>
        Command().Matches(text).Select(command => $"otsenka {command.Groups["arguments"].Value}");

    // A synopsis has its options in brackets, and COMMAND for any command.
    private static bool Parses(string command)
    {
        var words = Arguments(command).Select(word => word == "COMMAND" ? "value" : word.Trim('[', ']')).ToList();
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null, Language.English, false);
        var parsed = CommandLine.Root(terminal).Parse(words);
        return parsed.UnmatchedTokens.Count == 0 && !Usage.HidesOption(parsed);
    }

    private static IEnumerable<string> Arguments(string command) =>
        Word().Matches(command).Skip(1).Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal));

    // A process of its own, since the samples name files from the current folder.
    private async Task Run(string command)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, .. Arguments(command)])
        {
            WorkingDirectory = scratch.Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["OTSENKA_ARCHIVE"] = scratch.PathOf("archive.db") },
        };
        var stop = TestContext.Current.CancellationToken;
        using var process = Process.Start(start)!;
        var printed = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(stop),
            process.StandardError.ReadToEndAsync(stop)
        );
        await process.WaitForExitAsync(stop);
        Assert.True(process.ExitCode == 0, $"{command}\n{string.Concat(printed)}");
    }

    [GeneratedRegex(
        @"^ *(otsenka|dotnet run --project src/Otsenka\.Cli --) (?<arguments>[^>#\n]+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();

    [GeneratedRegex("""([^\s"]|"[^"]*")+""")]
    private static partial Regex Word();
}
