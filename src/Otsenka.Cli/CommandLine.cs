using System.CommandLine;
using System.CommandLine.Help;
using Otsenka.Cli.Commands;
using Otsenka.Cli.Commands.Archive;
using Otsenka.Files;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>The <c>otsenka</c> command: exit 0 on success, and 1 with a message otherwise.</summary>
internal static class CommandLine
{
    private const string StackTrace = "--stack-trace";

    public static int Run(string[] arguments, TextWriter output, TextWriter errors, Language locale)
    {
        var terminal = new Terminal(output, errors, ChosenLanguage(arguments) ?? locale, arguments.Contains("--json"));
        try
        {
            var root = Root(terminal);
            root.Options.OfType<HelpOption>().Single().Action = new Usage(terminal);
            var parsed = root.Parse(
                arguments is [] ? ["--help"] : arguments,
                new() { ResponseFileTokenReplacer = null }
            );
            if (parsed.Errors.Count > 0 || Usage.HidesOption(parsed))
                throw Usage.Mistake(parsed);

            // The workbench is the one command whose job is to save the files that it reads.
            using var ledger = parsed.CommandResult.Command.Name == "serve" ? null : FileLedger.Begin();
            return parsed.Invoke(
                new()
                {
                    Output = output,
                    Error = errors,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception error)
        {
            var notice = error.GetBaseException() switch
            {
                RefusalException refusal => refusal.Notice,
                OperationCanceledException => new("interrupted", Terminal.Texts["interrupted"]),
                OutOfMemoryException => new("out-of-memory", Terminal.Texts["out-of-memory"]),
                var fault => new(
                    "program-fault",
                    Terminal.Texts["program-fault", fault.Message, fault.TargetSite?.Name]
                ),
            };
            terminal.Remark(terminal.Say("error-line", notice, notice.Code));
            if (arguments.Contains(StackTrace) && error.GetBaseException() is not RefusalException)
                errors.WriteLine(error);
            return 1;
        }
    }

    internal static RootCommand Root(Terminal terminal) =>
        new(terminal.Say("about"))
        {
            new Option<string>("--lang")
            {
                Description = terminal.Say("option-lang"),
                HelpName = "ru|en",
                Recursive = true,
            }.AcceptOnlyFromAmong("ru", "en"),
            new Option<bool>("--json") { Description = terminal.Say("option-json"), Recursive = true },
            new Option<bool>(StackTrace) { Description = terminal.Say("option-stack-trace"), Recursive = true },
            ValueCommand.Create(terminal),
            FitCommand.Create(terminal),
            new RevalueCommand(terminal),
            BacktestCommand.Create(terminal),
            InspectCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            ArchiveCommand.Create(terminal),
            MethodsCommand.Create(terminal),
            NewCommand.Create(terminal),
            TemplateCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            ServeCommand.Create(terminal),
        };

    // Help is worded as the commands are built, so the language is needed before they are parsed.
    private static Language? ChosenLanguage(string[] arguments)
    {
        var words = arguments.SelectMany(argument => argument.Split('=', ':'));
        var code = words.SkipWhile(word => word != "--lang").Skip(1).FirstOrDefault();
        return code switch
        {
            "ru" => Language.Russian,
            "en" => Language.English,
            _ => null,
        };
    }
}
