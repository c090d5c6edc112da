using Otsenka.Figures;
using Otsenka.Markets.Curves;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>The report of curves fitted to a market.</summary>
public static class CurveReport
{
    private const int MostDetailed = 20;

    private static TextBook Texts => Document.Texts;

    /// <summary>
    /// The groups side by side, the largest of them in full, and how they were fitted. <paramref name="source"/> names
    /// the listings.
    /// </summary>
    public static Document Of(CurveFits fits, string source)
    {
        Note[] omitted = fits.Fits.Count > MostDetailed ? [new(Texts["curves-omitted", MostDetailed])] : [];
        return new(
            Texts["curves-title"],
            [
                new(Texts["curves-overview"], [.. Cautions(fits.Warnings), .. fits.Overview(), .. omitted]),
                .. fits
                    .Fits.Take(MostDetailed)
                    .Select(fit => new Section(
                        fit.Curve.Group == "" ? Texts["curves-all"] : Text.Plain(fit.Curve.Group),
                        [.. Cautions(fit.Warnings), .. fit.Exhibits()]
                    )),
                new(
                    Texts["curves-method"],
                    [
                        new Note(Texts["curves-meaning"]),
                        new Note(Texts["curves-uncertainty"]),
                        new Bullets(
                            [Texts.Term(Methods.Work.Smolyak2014), Texts.Term(Methods.Work.Trifonov2019)],
                            IsNumbered: true
                        ),
                    ]
                ),
            ]
        )
        {
            Subtitle = Texts["curves-source", source, fits.Fits.Max(fit => fit.Curve.Date)],
        };
    }

    // The section already names the file and the group.
    private static IEnumerable<Exhibit> Cautions(IEnumerable<Notice> warnings) =>
        warnings.Select(warning => new Caution(warning.Place?.Line is null ? warning with { Place = null } : warning));
}
