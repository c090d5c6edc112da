using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports.Valuations;

/// <summary>Sentences that several parts of a report share.</summary>
internal static class Prose
{
    private static TextBook Texts => Document.Texts;

    public static Text Of(Interval interval) => interval.Confidence is { } share
        ? Texts["interval-with-confidence", new Text(language => Notation.Percent(share, language)), interval.Low, interval.High]
        : Texts["interval-plain", interval.Low, interval.High];
}
