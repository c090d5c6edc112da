using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka methods [WORDS]</c>: lists the methods, searches them, or explains one.</summary>
internal static class MethodsCommand
{
    private const int MostDescribed = 8;

    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("WORDS")
        {
            Description = terminal.Say("method-words"),
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new Command("methods", terminal.Say("methods-about")) { words };
        command.SetAction(parsed => Run(string.Join(' ', parsed.GetValue(words) ?? []).Trim(), terminal));
        return command;
    }

    private static void Run(string sought, Terminal terminal)
    {
        if (Catalogue.Find(sought) is { } method)
        {
            if (terminal.WantsJson)
                terminal.PrintJson(method.ToJson(terminal.Language));
            else
                Explain(method, terminal);
            return;
        }
        var methods = sought == "" ? Catalogue.All : Search(sought);
        if (terminal.WantsJson)
            terminal.PrintJson(new JsonArray([.. methods.Select(entry => entry.ToJson(terminal.Language))]));
        else if (sought == "")
            List(terminal);
        else
            ListFound(methods, terminal);
    }

    private static IReadOnlyList<MethodEntry> Search(string sought)
    {
        var found = MethodSearch.IsMisspeltId(sought) ? [] : MethodSearch.Find(sought);
        if (found.Count > 0)
            return found;
        var looksLikeId = sought.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
        throw looksLikeId
            ? Catalogue.Unknown(sought, null)
            : new RefusalException(TextBook.Common, "no-method-found", null, sought);
    }

    private static void ListFound(IReadOnlyList<MethodEntry> methods, Terminal terminal)
    {
        foreach (var method in methods.Take(MostDescribed))
            Describe(method, terminal);
        terminal.Print();
        if (methods.Count > MostDescribed)
        {
            var others = methods.Skip(MostDescribed).Select(method => method.Id).ToList();
            terminal.PrintWrapped(terminal.Say("methods-also", others), indent: 0);
            terminal.Print();
        }
        terminal.Print(terminal.Say("methods-next"));
    }

    private static void Describe(MethodEntry method, Terminal terminal)
    {
        terminal.Print($"  {method.Id}: {method.Title.In(terminal.Language)}");
        terminal.PrintWrapped(method.When.In(terminal.Language), indent: 6);
    }

    private static void List(Terminal terminal)
    {
        foreach (var topic in Catalogue.All.GroupBy(method => method.Topic))
        {
            terminal.Print(TextBook.Common.Term(topic.Key));
            foreach (var method in topic)
                Describe(method, terminal);
            terminal.Print();
        }
        terminal.Print(terminal.Say("methods-next"));
    }

    private static void Explain(MethodEntry method, Terminal terminal)
    {
        terminal.Print($"{method.Id}: {method.Title.In(terminal.Language)}");
        Section("method-when", method.When);
        Section("method-about", method.About);
        terminal.Print();
        terminal.Print(terminal.Say("method-inputs"));
        foreach (var (path, input) in method.Inputs.Flatten())
        {
            terminal.Print($"  {path}");
            terminal.PrintWrapped(
                terminal.Say("starter-input", input.Label.Name, input.Takes(), input.IfAbsent(), input.Help),
                indent: 6
            );
        }
        Section("method-result", method.Result);
        Section("method-errata", method.Errata);
        Section("method-inferred", method.Inferred);
        Section("method-source", [.. method.Works.Select(work => TextBook.Common.Term(work)), method.Section]);
        terminal.Print();
        terminal.Print(terminal.Say("method-next", method.Id));

        void Section(string heading, params Text?[] paragraphs)
        {
            if (paragraphs.All(paragraph => paragraph is null))
                return;
            terminal.Print();
            terminal.Print(terminal.Say(heading));
            foreach (var paragraph in paragraphs.OfType<Text>())
                terminal.PrintWrapped(paragraph.In(terminal.Language), indent: 2);
        }
    }
}
