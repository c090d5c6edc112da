using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Otsenka.Archive.Classes;
using Otsenka.Tables.Classes;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive classes WORDS</c>: finds an ОКОФ code, or writes the classifier out for a case.</summary>
internal static class ClassesCommand
{
    private const int Shown = 10;

    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("WORDS")
        {
            Description = terminal.Say("classes-words"),
            Arity = ArgumentArity.ZeroOrMore,
        };
        var all = new Option<bool>("--all") { Description = terminal.Say("classes-all", Shown) };
        var command = new Command("classes", terminal.Say("classes-about")) { words, all };
        var asOf = command.AddOption("--as-of", "DATE", terminal.Say("classes-as-of"));
        var output = command.AddOption("--out", "FILE", terminal.Say("classes-out"));
        var location = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
        {
            var query = string.Join(' ', parsed.GetValue(words) ?? []).Trim();
            var path = parsed.GetValue(output);
            if (query == "" && path is null)
                throw new RefusalException(Terminal.Texts, "classes-need-words", null);
            if (path is not null && !path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
                throw new RefusalException(Terminal.Texts, "classes-extension", new(path));
            using var archive = location.Open(parsed);
            var edition = new ClassStore(archive).Edition(parsed.Date(asOf));
            if (path is not null)
                edition.Export(path);
            var found = edition.Search(query);
            var shown = found.Take(parsed.GetValue(all) ? found.Count : Shown).ToList();
            if (terminal.WantsJson)
            {
                terminal.PrintJson(ToJson(edition, found.Count, shown, path));
                return;
            }
            if (query != "")
                Print(edition, found.Count, shown, terminal);
            if (path is not null)
                terminal.Print(terminal.Say("classes-written", edition.Date, path));
        });
        return command;
    }

    private static void Print(ClassEdition edition, int count, List<ClassMatch> shown, Terminal terminal)
    {
        terminal.PrintWrapped(
            terminal.Say(count == 0 ? "classes-not-found" : "classes-found", edition.File, edition.Date, count)
        );
        foreach (var match in shown)
        {
            terminal.Print();
            terminal.PrintWrapped($"{match.Code} {match.Name}");
            foreach (var link in match.Links)
            {
                var key = link.Note == "" ? "classes-link" : "classes-link-noted";
                terminal.PrintWrapped(
                    terminal.Say(key, link.Group, TaxLife.Of(link.Group!.Value), link.Code, link.Note),
                    4
                );
            }
            if (match.Links.Count == 0)
                terminal.PrintWrapped(terminal.Say("classes-no-link"), 4);
        }
        if (count > shown.Count)
            terminal.Remark(terminal.Say("classes-more", count - shown.Count));
    }

    private static JsonObject ToJson(ClassEdition edition, int count, List<ClassMatch> shown, string? path) =>
        new()
        {
            ["source"] = edition.File,
            ["date"] = edition.Date.ToString("O", CultureInfo.InvariantCulture),
            ["found"] = count,
            ["classes"] = new JsonArray([.. shown.Select(ToJson)]),
            ["out"] = path,
        };

    private static JsonObject ToJson(ClassMatch match) =>
        new()
        {
            ["code"] = match.Code,
            ["name"] = match.Name,
            ["groups"] = new JsonArray([.. match.Links.Select(ToJson)]),
        };

    private static JsonObject ToJson(ClassRow link) =>
        new()
        {
            ["group"] = link.Group,
            ["life-from"] = TaxLife.Of(link.Group!.Value).From,
            ["life"] = TaxLife.Of(link.Group.Value).To,
            ["code"] = link.Code,
            ["note"] = link.Note == "" ? null : link.Note,
        };
}
