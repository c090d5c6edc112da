using System.CommandLine;
using Otsenka.Cli.Commands;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>The <c>otsenka</c> command: exit 0 on success, and 1 with a message otherwise.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, TextWriter output, TextWriter errors, Language locale)
    {
        var terminal = new Terminal(output, errors, ChosenLanguage(arguments) ?? locale, arguments.Contains("--json"));
        try
        {
            var parsed = Root(terminal).Parse(arguments, new() { ResponseFileTokenReplacer = null });
            return parsed.Invoke(new() { Output = output, Error = errors, EnableDefaultExceptionHandler = false });
        }
        catch (RefusalException refusal)
        {
            terminal.Remark(terminal.Say("error-line", refusal.Notice, refusal.Notice.Code));
            return 1;
        }
    }

    private static RootCommand Root(Terminal terminal) => new(terminal.Say("about"))
    {
        new Option<string>("--lang") { Description = terminal.Say("option-lang"), Recursive = true }.AcceptOnlyFromAmong("ru", "en"),
        new Option<bool>("--json") { Description = terminal.Say("option-json"), Recursive = true },
        ValueCommand.Create(terminal),
    };

    // Help is worded as the commands are built, so the language is needed before they are parsed.
    private static Language? ChosenLanguage(string[] arguments) =>
        arguments.SelectMany(argument => argument.Split('=', ':')).SkipWhile(word => word != "--lang").ElementAtOrDefault(1) switch
        {
            "ru" => Language.Russian,
            "en" => Language.English,
            _ => null,
        };
}
