using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Cases.Reference;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka methods [ID]</c>: lists the methods by the appraiser's question, or explains one.</summary>
internal static class MethodsCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string?>("ID")
        {
            Description = terminal.Say("method-id"),
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("methods", terminal.Say("methods-about")) { id };
        command.SetAction(parsed =>
        {
            var method = parsed.GetValue(id) is { } wanted ? Catalogue.Get(wanted) : null;
            if (terminal.WantsJson)
                terminal.PrintJson(
                    method?.ToJson(terminal.Language)
                        ?? (JsonNode)new JsonArray([.. Catalogue.All.Select(entry => entry.ToJson(terminal.Language))])
                );
            else if (method is null)
                List(terminal);
            else
                Explain(method, terminal);
        });
        return command;
    }

    private static void List(Terminal terminal)
    {
        foreach (var topic in Catalogue.All.GroupBy(method => method.Topic))
        {
            terminal.Print(TextBook.Common.Term(topic.Key));
            foreach (var method in topic)
            {
                terminal.Print($"  {method.Id}: {method.Title.In(terminal.Language)}");
                terminal.PrintWrapped(method.When.In(terminal.Language), indent: 6);
            }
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
