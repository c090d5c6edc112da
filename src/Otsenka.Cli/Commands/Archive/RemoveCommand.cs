using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Archive;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive remove KIND NAME</c>: takes out one line of what <c>list</c> shows.</summary>
internal static class RemoveCommand
{
    public static Command Create(Terminal terminal)
    {
        var kind = new Argument<string>("KIND") { Description = terminal.Say("archive-remove-kind") };
        var name = new Argument<string>("NAME") { Description = terminal.Say("archive-remove-name") };
        var command = new Command("remove", terminal.Say("archive-remove-about")) { kind, name };
        var location = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
        {
            using var archive = location.Open(parsed);
            var removed = archive.Remove(parsed.GetRequiredValue(kind), parsed.GetRequiredValue(name));
            if (terminal.WantsJson)
                terminal.PrintJson(new JsonObject { ["archive"] = archive.Path, ["removed"] = removed });
            else
                terminal.Print(terminal.Say("archive-removed", removed));
        });
        return command;
    }
}
