using System.Collections.Concurrent;
using Otsenka.Files.Cases;
using Otsenka.Reports;

namespace Otsenka.Web.Storage;

internal enum Readiness
{
    /// <summary>It gives no value yet.</summary>
    Unfinished,

    /// <summary>It gives a value, and its report lacks something of the checklist.</summary>
    Draft,

    Ready,
}

internal sealed record CaseState(Readiness Readiness, Text? Value);

/// <summary>The value and state of cases. A case is run again only when it or a table that it read has changed.</summary>
internal sealed class CaseStates(Folder folder)
{
    private readonly ConcurrentDictionary<string, (CaseState State, List<Stamp> Files)> known = [];

    public CaseState Of(string name)
    {
        if (known.TryGetValue(name, out var last) && last.Files.TrueForAll(file => file == StampOf(file.Name)))
            return last.State;
        List<Stamp> files = [StampOf(name)];
        var state = Attempt.Of(() => Run(name, files)).Value ?? new(Readiness.Unfinished, null);
        known[name] = (state, files);
        return state;
    }

    private CaseState Run(string name, List<Stamp> files)
    {
        var served = folder.Serve(CaseFile.Parse(folder.ReadText(name), name), name);
        var watched = served with
        {
            ReadTable = (file, options) =>
            {
                files.Add(StampOf(Folder.Beside(name, file)));
                return served.ReadTable!(file, options);
            },
        };
        var valuation = watched.Run();
        return new(Checklist.Of(valuation).IsDraft ? Readiness.Draft : Readiness.Ready, Text.Of(valuation.Conclusion));
    }

    private Stamp StampOf(string name) =>
        Attempt.Of(() => new FileInfo(folder.PathOf(name))).Value is { Exists: true } file
            ? new(name, file.LastWriteTimeUtc, file.Length)
            : new(name, default, 0);

    private sealed record Stamp(string Name, DateTime Changed, long Size);
}
