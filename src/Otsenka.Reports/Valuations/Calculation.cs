using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Reports.Layout;
using Otsenka.Wording;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>The parts of a report that tell how the value was found.</summary>
internal sealed class Calculation
{
    private readonly Valuation valuation;
    private readonly Approaches approaches;
    private readonly Bibliography literature;
    private readonly StepSections teller;

    public Calculation(Valuation valuation)
    {
        this.valuation = valuation;
        approaches = new(valuation);
        literature = new(valuation.Steps);
        teller = new(literature);
        Steps = [.. valuation.Steps.Select(teller.Tell)];
    }

    public IReadOnlyList<Section> Steps { get; }

    private static TextBook Texts => Document.Texts;

    private Text? Used =>
        approaches.Used.Count == 0 ? null : Texts["approaches-used", approaches.Used.Count, Listed(approaches.Used)];

    private Text? Reconciled => approaches.Reconciliations.Any() ? Texts["approaches-reconciled"] : null;

    /// <summary>Which approaches were used, and why the others were not.</summary>
    public Exhibit[] Choice() =>
        [
            .. Paragraph(Used, Reconciled),
            .. approaches
                .LeftOut.Where(left => left.Reason is not null)
                .SelectMany(left =>
                    Paragraph(
                        Texts[
                            $"left-out.{Names.Kebab($"{left.Approach}")}",
                            Text.Plain(left.Reason!.TrimEnd('.')).Capital()
                        ]
                    )
                ),
        ];

    /// <summary>How the value was found, and what each step gave where there are several.</summary>
    public Exhibit[] Findings() =>
        valuation.Steps.Count == 1
            ? Paragraph(Used, Texts["method-used", valuation.Steps[0].Entry.Title])
            :
            [
                .. Paragraph(Used, Reconciled),
                new Grid(
                    Texts["findings"],
                    [Texts["findings-step"], Texts["given-name"], Texts["given-value"], Texts["given-unit"]],
                    [
                        .. valuation.Steps.Select(step =>
                            GridRow.Of(step.Title, Citing.NameOf(step.Value), step.Value, Citing.UnitOf(step.Value))
                        ),
                    ]
                ),
            ];

    /// <summary>The steps of each approach under one heading, after any shared step that they use.</summary>
    public IEnumerable<Section> ByApproach()
    {
        var served = valuation.Steps.Select(approaches.Of).ToList();
        for (var index = 0; index < served.Count; index++)
        {
            if (served[index] is not { } approach)
            {
                yield return Steps[index];
            }
            else if (index == served.LastIndexOf(approach))
            {
                var parts = Steps.Where((_, other) => served[other] == approach);
                yield return new(Texts.Term(approach), []) { Parts = [.. parts] };
            }
        }
    }

    public Section Market(Assignment terms) => MarketSection.Of(valuation, terms) with { Name = "market" };

    public Section Accuracy() =>
        new(
            Figures.Accuracy.Title,
            valuation.Interval is null ? [] : Placed(valuation.Accuracy.Exhibits, Placing.Calculation)
        )
        {
            Name = "accuracy",
        };

    /// <summary>The statistics of each step that has any, and of the result.</summary>
    public IEnumerable<Section> Statistics() =>
        valuation
            .Steps.Select(teller.TellStatistics)
            .Append(new(Figures.Accuracy.Title, Placed(valuation.Accuracy.Exhibits, Placing.Statistics)));

    private static Exhibit[] Placed(IEnumerable<Exhibit> exhibits, Placing placing) =>
        [.. exhibits.Where(exhibit => exhibit.Placing == placing)];

    /// <summary>The methodologies and works that the steps cite.</summary>
    public Section Literature() =>
        new(Texts["literature"], literature.Entries is [_, ..] cited ? [new Bullets(cited, IsNumbered: true)] : []);

    private static Text Listed(IReadOnlyList<Approach> used)
    {
        Text[] names = [.. used.Select(approach => Texts[$"approach-named.{Names.Kebab($"{approach}")}"])];
        return names.Length == 1 ? names[0] : Texts["and-last", names[..^1], names[^1]];
    }
}
