using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Otsenka.Archive;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive list</c>: what the archive holds.</summary>
internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("list", terminal.Say("archive-list-about"));
        var location = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
        {
            using var archive = location.Open(parsed);
            var holdings = archive.List();
            if (terminal.WantsJson)
            {
                var all = new JsonArray([.. holdings.Select(ToJson)]);
                terminal.PrintJson(new JsonObject { ["archive"] = archive.Path, ["holdings"] = all });
                return;
            }
            terminal.Print(terminal.Say(holdings.Count == 0 ? "archive-empty" : "archive-is-at", archive.Path));
            foreach (var kind in holdings.GroupBy(holding => holding.Kind))
            {
                terminal.Print();
                terminal.Print($"{ArchiveFile.Texts[$"archive-kind.{kind.Key}"].In(terminal.Language)} [{kind.Key}]");
                var headers = terminal.Say("archive-list-columns").Split('|');
                terminal.PrintColumns(
                    [headers, .. kind.Select(holding => Row(holding, terminal.Language))],
                    rightAligned: [1]
                );
            }
        });
        return command;
    }

    private static string[] Row(Holding holding, Language language) =>
        Array.ConvertAll<object?, string>(
            [holding.Name, holding.Count, holding.From, holding.To, holding.About],
            cell => Text.Of(cell).In(language)
        );

    private static JsonObject ToJson(Holding holding) =>
        new()
        {
            ["kind"] = holding.Kind,
            ["name"] = holding.Name,
            ["count"] = holding.Count,
            ["from"] = holding.From?.ToString("O", CultureInfo.InvariantCulture),
            ["to"] = holding.To?.ToString("O", CultureInfo.InvariantCulture),
            ["about"] = holding.About,
        };
}
