using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using Otsenka.Archive.Indices;
using Otsenka.Methods;
using Otsenka.Methods.Cost;
using Otsenka.Wording;

namespace Otsenka.Cli.Commands.Archive;

/// <summary><c>otsenka archive indices [WORDS…]</c>: finds series of price indices, and writes them for a case.</summary>
internal static class IndicesCommand
{
    private const int MostShown = 40;

    public static Command Create(Terminal terminal)
    {
        var words = new Argument<string[]>("WORDS…") { Description = terminal.Say("indices-words") };
        var command = new Command("indices", terminal.Say("indices-about")) { words };
        var code = command.AddOption("--code", "CODE", terminal.Say("indices-code"));
        var region = command.AddOption("--region", "NAME", terminal.Say("indices-region"));
        var numbers = command.AddOption("--series", "N,N…", terminal.Say("indices-series"));
        var output = command.AddOption("--out", "FILE", terminal.Say("indices-out"));
        var location = new ArchiveOption(command, terminal);
        command.SetAction(parsed =>
        {
            var query = new IndexQuery
            {
                Words = parsed.GetValue(words) ?? [],
                Code = parsed.GetValue(code)?.Trim(),
                Region = parsed.GetValue(region),
                Numbers = parsed.GetValue(numbers) is { } typed ? Array.ConvertAll(typed.Split(','), Number) : [],
            };
            using var archive = location.Open(parsed);
            var store = new IndexStore(archive);
            var found = store.Find(query);
            var path = parsed.GetValue(output);
            if (path is not null)
            {
                RequireOneSource(found, query, archive.Path);
                store.Save(found, path, terminal.Language);
            }
            if (terminal.WantsJson)
                terminal.PrintJson(
                    new JsonObject { ["series"] = new JsonArray([.. found.Select(ToJson)]), ["file"] = path }
                );
            else
                Print(found, path, terminal);
        });
        return command;
    }

    private static long Number(string typed) =>
        long.TryParse(typed.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new RefusalException(Terminal.Texts, "expected-series", new(null, null, "--series"), typed);

    // A case would join the like codes of two publications into one series.
    private static void RequireOneSource(IReadOnlyList<StoredSeries> found, IndexQuery query, string archive)
    {
        if (found.Count == 0 || query.Numbers.Except(found.Select(series => series.Number)).Any())
            throw new RefusalException(Terminal.Texts, "indices-not-found", new(archive));
        var sources = found.DistinctBy(series => (series.Publication, series.Region)).ToList();
        if (sources.Count > 1 && query.Numbers.Count == 0)
            throw new RefusalException(
                Terminal.Texts,
                "indices-of-several",
                new(archive),
                sources.Take(MostShown).Select(series => $"{series.Publication} {series.Region}".Trim())
            );
    }

    private static void Print(IReadOnlyList<StoredSeries> found, string? path, Terminal terminal)
    {
        if (found.Count == 0)
        {
            terminal.Print(terminal.Say("indices-not-found"));
            return;
        }
        foreach (var publication in found.Take(MostShown).GroupBy(series => series.Publication))
        {
            terminal.PrintWrapped(publication.Key);
            foreach (var series in publication)
            {
                var basis = Method.TextsOf(typeof(PriceIndex))[$"index-basis.{series.Basis}"];
                string[] names = [$"{series.Number}.", series.Code, series.Name, series.Region];
                var name = string.Join(' ', names.Where(part => part != ""));
                terminal.PrintWrapped(terminal.Say("indices-line", name, series.First, series.Last, basis), 2);
            }
        }
        if (found.Count > MostShown)
            terminal.Remark(terminal.Say("indices-more", found.Count - MostShown));
        terminal.Remark(path is null ? terminal.Say("indices-hint") : terminal.Say("indices-written", path));
    }

    private static JsonObject ToJson(StoredSeries series) =>
        new()
        {
            ["number"] = series.Number,
            ["publication"] = series.Publication,
            ["code"] = series.Code,
            ["name"] = series.Name,
            ["region"] = series.Region,
            ["basis"] = series.Basis,
            ["count"] = series.Count,
            ["from"] = series.First,
            ["to"] = series.Last,
        };
}
