using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Cases;
using Otsenka.Cases.Reference;

namespace Otsenka.Cli.Commands;

/// <summary><c>otsenka new ID</c>: prints a commented case to start from.</summary>
internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string>("ID") { Description = terminal.Say("method-id") };
        var command = new Command("new", terminal.Say("new-about")) { id };
        command.SetAction(parsed =>
        {
            var starter = Starter.For(Catalogue.Get(parsed.GetRequiredValue(id)), terminal.Language);
            if (terminal.WantsJson)
                terminal.PrintJson(new JsonObject { ["case"] = starter });
            else
                terminal.Output.Write(starter);
        });
        return command;
    }
}
