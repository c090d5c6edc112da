using System.CommandLine;
using System.Text.Json.Nodes;
using Otsenka.Archive;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive add FILE…</c>: keeps files of any kind, and says what was new in them.</summary>
internal static class AddCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE…")
        {
            Description = terminal.Say("archive-add-files"),
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("add", terminal.Say("archive-add-about")) { files };
        var location = new ArchiveOption(command, terminal);
        var tables = new TableArguments(command, terminal).ForKeeping(terminal);
        command.SetAction(parsed =>
        {
            var paths = parsed.GetRequiredValue(files);
            var options = tables.SharedOptions(parsed, paths.Length);
            using var archive = location.OpenOrCreate(parsed);
            Print(archive.Add(paths, options), archive, terminal);
        });
        return command;
    }

    public static void Print(IReadOnlyList<Added> files, ArchiveFile archive, Terminal terminal)
    {
        var warnings = files.SelectMany(file => file.Warnings).ToList();
        if (terminal.WantsJson)
        {
            terminal.PrintJson(
                new JsonObject
                {
                    ["archive"] = archive.Path,
                    ["new"] = files.Sum(file => file.New),
                    ["changed"] = files.Sum(file => file.Changed),
                    ["known"] = files.Sum(file => file.Known),
                    ["files"] = new JsonArray([.. files.Select(ToJson)]),
                    ["warnings"] = warnings.ToJson(terminal.Language),
                }
            );
            return;
        }
        foreach (var file in files)
        {
            var kind = ArchiveFile.Texts[$"archive-kind.{file.Kind}"];
            terminal.Print(terminal.Say("archive-added", file.File, kind, file.New, file.Changed, file.Known));
        }
        warnings.ForEach(terminal.Warn);
        terminal.Remark(terminal.Say("archive-is-at", archive.Path));
    }

    private static JsonObject ToJson(Added file) =>
        new()
        {
            ["file"] = file.File,
            ["kind"] = file.Kind,
            ["new"] = file.New,
            ["changed"] = file.Changed,
            ["known"] = file.Known,
        };
}
