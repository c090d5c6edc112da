using Otsenka.Cases;
using Otsenka.Files.Cases.Editing;
using Otsenka.Tables;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Editing;

/// <summary>What a case gives as it stands: its valuation, or a refusal and the steps that ran before it.</summary>
public sealed record Outcome(Valuation? Valuation, Notice? Refusal, IReadOnlyList<StepResult> Steps)
{
    public static Outcome None { get; } = new(null, null, []);

    public IReadOnlyList<Notice> Warnings { get; } =
        Valuation?.Warnings ?? [.. Steps.SelectMany(step => step.Warnings)];

    /// <summary>What each file that was read leaves unsaid, by its name in the case.</summary>
    public IReadOnlyDictionary<string, Unstated> Unstated { get; private init; } = new Dictionary<string, Unstated>();

    /// <summary>True where the case is not wrong but unfinished.</summary>
    public bool AwaitsInput => Refusal?.Code is "missing-input" or "empty-input" or "expected-steps";

    /// <summary>A template is tried on the first row of <paramref name="register"/>.</summary>
    public static Outcome Of(Case written, Table? register)
    {
        Dictionary<string, Unstated> unstated = [];
        var watched = written.ReadTable is null ? written : written with { ReadTable = Read };
        return Running(watched, register) with { Unstated = unstated };

        Table Read(string file, TableOptions options)
        {
            var table = written.ReadTable(file, options);
            unstated[file] = Storage.Unstated.In(table);
            return table;
        }
    }

    private static Outcome Running(Case written, Table? register)
    {
        Attempt<Valuation> Run(Case tried) => Attempt.Of(() => register is null ? tried.Run() : tried.Run(register, 0));

        var (valuation, refusal) = Run(written);
        if (valuation is not null)
            return new(valuation, null, valuation.Steps);
        var before = written
            .Root["steps"]
            ?.Children()
            .TakeWhile(step => refusal!.Step is { } failed && step.Key != failed)
            ?? [];

        // The conclusion and the report's answers may name steps that have not run.
        var start = written
            .Root.With(["steps"], Nodes.Of(before))
            .With(["conclusion"], null)
            .With(["report"], Without(written.Root["report"], "also-state"))
            .With(["assignment"], Without(written.Root["assignment"], "questions"));
        return new(null, refusal, Run(written with { Root = (Mapping)start }).Value?.Steps ?? []);

        static Node? Without(Node? keys, string key) => keys is Mapping ? keys.With([key], null) : keys;
    }

    /// <summary>The same, but a step that is only unfinished asks for its next input.</summary>
    internal Outcome Asking(CaseText text) =>
        Refusal is null ? this : this with { Refusal = Awaited.Instead(Refusal, text) };

    public StepResult? Step(string? name) => Steps.FirstOrDefault(step => step.Name == name);
}
