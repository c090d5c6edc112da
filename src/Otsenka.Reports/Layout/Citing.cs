using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Layout;

/// <summary>How a report names a figure, and says where it came from.</summary>
internal static class Citing
{
    private static TextBook Texts => Document.Texts;

    public static Text NameOf(Figure figure) =>
        figure.Label switch
        {
            null => Texts["unnamed-figure"],
            // The subject's 0 only tells its letter from a comparable's.
            { Index: "0" } label when figure.Renamings().Any(IsOfSubject) => label.Name,
            { Number: { } index } label => Text.Join(" ", [label.Name, Text.Plain($"({index})")]),
            var label => label.Name,
        };

    public static Text UnitOf(Figure figure) =>
        figure.Unit.IsMoney ? figure.Unit.Name : Texts.Optional($"unit-name.{figure.Unit.Code}") ?? Text.Empty;

    /// <summary>The date of a source. Of a published table only the year is known.</summary>
    public static Text DateOf(Origin origin) =>
        origin.Kind == OriginKind.Preset ? Text.Of(origin.Date?.Year) : Text.Of(origin.Date);

    public static Text SourceOf(Figure figure) =>
        figure.Origin switch
        {
            null => Text.Empty,
            { Kind: OriginKind.Step, Source: var step } => Texts["from-step", step],
            { Kind: OriginKind.Solver, Source: var solver } => Texts["from-solver", solver?.Lower()],
            { Kind: OriginKind.Default } => Texts["from-default"],
            { Kind: OriginKind.Preset, Source: { } table } => table,
            { Source: { } source, Date: var date } => date is null ? source : Text.Of(new object[] { source, date }),
            { Place: { Key: "date" } } => Texts["from-assignment"],
            { Place.Key: { } key } when key.StartsWith("subject.", StringComparison.Ordinal) => Texts["from-subject"],
            { Place: { } place } when place.IsInTableFile => place.CiteCell(),
            _ => Texts["from-nowhere"],
        };

    /// <summary>
    /// A warning for the reader of a report, who has the tables but does not know the lines of the case.
    /// </summary>
    public static Text Of(Notice warning) =>
        warning.Place is { Line: not null } place && place.IsInTableFile
            ? Text.Join(": ", [place.Short().ToText(), warning.Message])
            : warning.Message;

    /// <summary>What a signed text says of these warnings: the cause of each that limits the value, or its answer.</summary>
    public static Exhibit[] Signed(IEnumerable<Notice> warnings) =>
        [
            .. Unanswered(warnings),
            .. warnings
                .Where(IsForReader)
                .Select(warning => warning.Answer)
                .OfType<string>()
                .Distinct()
                .Select(reason => new Note(Text.Plain(reason))),
        ];

    public static Caution[] Unanswered(IEnumerable<Notice> warnings) =>
        [
            .. warnings
                .Where(warning => IsForReader(warning) && warning.Answer is null)
                .Select(warning => new Caution(warning with { Message = warning.Cause.ByLabels() })),
        ];

    private static bool IsForReader(Notice warning) => warning.Audience == Audience.Reader;

    private static bool IsOfSubject(Figure figure) =>
        figure.Origin?.Place?.Key?.StartsWith("subject.", StringComparison.Ordinal) == true;
}
