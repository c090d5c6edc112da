using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>Help, and mistakes in a command, in the user's language: the parser's own are in English only.</summary>
internal sealed class Usage(Terminal terminal) : SynchronousCommandLineAction
{
    private const int NameWidth = 30;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        terminal.PrintWrapped(command.Description ?? "");
        terminal.Print();
        terminal.Print(terminal.Say("usage-line", Synopsis(command)));
        Section("usage-commands", command.Subcommands.Select(inner => (Call(inner), inner.Description)));
        Section("usage-arguments", command.Arguments.Select(argument => (argument.Name, argument.Description)));
        Section("usage-options", Options(parsed).Select(option => (Call(option), Describe(option))));
        return 0;
    }

    private string? Describe(Option option) =>
        option switch
        {
            HelpOption => terminal.Say("option-help"),
            VersionOption => terminal.Say("option-version"),
            _ => option.Description,
        };

    /// <summary>True where a list of files or words has taken in a misspelt option.</summary>
    public static bool HidesOption(ParseResult parsed) =>
        parsed
            .CommandResult.Children.OfType<ArgumentResult>()
            .Where(given => given.Argument.Arity.MaximumNumberOfValues > 1)
            .Any(given => given.Tokens.Any(token => token.Value.StartsWith("--", StringComparison.Ordinal)));

    /// <summary>The refusal for a command that could not be parsed.</summary>
    public static RefusalException Mistake(ParseResult parsed)
    {
        if (UnknownWord(parsed) is { } word)
            return RefuseWord(word, parsed);

        var command = parsed.CommandResult.Command;
        return parsed.Errors.ElementAtOrDefault(0)?.SymbolResult switch
        {
            ArgumentResult { Parent: OptionResult option } => BadValue(option),
            OptionResult { Implicit: false } option => BadValue(option),
            ArgumentResult missing => Refuse("missing-argument", missing.Argument.Name, Synopsis(command)),
            _ => Refuse("missing-argument", MissingOption(parsed)?.Name ?? "COMMAND", Synopsis(command)),
        };
    }

    // A misspelt option may have been taken for an argument, and then the parser blames the word after it.
    private static string? UnknownWord(ParseResult parsed)
    {
        var known = Options(parsed).Select(option => option.Name).ToHashSet();
        var misspelt = parsed
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !known.Contains(word));
        return misspelt ?? parsed.UnmatchedTokens.ElementAtOrDefault(0);
    }

    private static RefusalException RefuseWord(string word, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (word.StartsWith('-'))
            return Refuse("unknown-option", word, Names.Suggest(word, Options(parsed).Select(option => option.Name)));
        if (command.Subcommands.Count > 0)
            return Refuse("unknown-command", word, Names.Suggest(word, command.Subcommands.Select(each => each.Name)));
        return Refuse("extra-argument", word, Synopsis(command));
    }

    private static Option? MissingOption(ParseResult parsed) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option =>
            option.Required && parsed.GetResult(option) is null or { Implicit: true }
        );

    private static RefusalException BadValue(OptionResult given) =>
        Refuse(
            "bad-option-value",
            given.Option.Name,
            string.Join(' ', given.Tokens.Select(token => token.Value)),
            Call(given.Option),
            given.Option.Description
        );

    private static RefusalException Refuse(string code, params object?[] arguments) =>
        new(Terminal.Texts, code, null, arguments);

    private static IEnumerable<Option> Options(ParseResult parsed) =>
        parsed
            .CommandResult.Command.Options.Union(
                parsed.RootCommandResult.Command.Options.Where(option => option.Recursive)
            )
            .Where(option => !option.Hidden);

    private static string Synopsis(Command command)
    {
        if (command.Subcommands.Count > 0)
            return $"{Path(command)} COMMAND";
        var parent = command.Parents.OfType<Command>().First();
        var required = command.Options.Where(option => option.Required).Select(Call);
        return string.Join(' ', [Path(parent), Call(command), .. required]);
    }

    private static string Path(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{Path(parent)} {command.Name}" : "otsenka";

    private static string Call(Command command) =>
        string.Join(
            ' ',
            [
                command.Name,
                .. command.Arguments.Select(argument =>
                    argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Name}]" : argument.Name
                ),
            ]
        );

    private static string Call(Option option) =>
        option.ValueType == typeof(bool) || option.Arity.MaximumNumberOfValues == 0
            ? option.Name
            : $"{option.Name} {option.HelpName ?? option.Name.TrimStart('-').ToUpperInvariant()}";

    private void Section(string heading, IEnumerable<(string Name, string? About)> rows)
    {
        foreach (var (index, (name, about)) in rows.Index())
        {
            if (index == 0)
            {
                terminal.Print();
                terminal.Print(terminal.Say(heading));
            }
            foreach (var (line, words) in Paragraph.Wrap(about ?? "", Terminal.Width - NameWidth).Index())
                terminal.Print($"  {(line == 0 ? name : ""), -(NameWidth - 4)}  {words}");
        }
    }
}
