using Otsenka.Figures;

namespace Otsenka.Methods.Cost;

/// <summary>Settles how a series is read, from what the case says and what the file says.</summary>
internal static class IndexKind
{
    /// <summary>
    /// Parts links typed as ratios from links typed as percentages; prices seldom grow twentyfold, or fall fivefold, in
    /// one period.
    /// </summary>
    public const double LargestRatio = 20;

    public static bool Agree(IndexSeries? declared, IndexBasis basis) =>
        (declared, basis)
            is
                (IndexSeries.Chain or IndexSeries.ChainPercent, IndexBasis.MonthBefore or IndexBasis.PeriodBefore)
                or
                (IndexSeries.Base or IndexSeries.ToDate, IndexBasis.Base)
                or
                (IndexSeries.ToLastDecember, IndexBasis.LastDecember);

    public static IndexSeries Of(Worksheet sheet, CodeSeries series, IndexRequest request, DateOnly from, DateOnly to)
    {
        var stated = series.Heading?.Basis ?? IndexBasis.Unstated;
        var name = sheet.Texts[$"index-basis.{Wording.Names.Kebab($"{stated}")}"];
        var file = series[0].Place with { Line = null, Key = null };
        CheckOneMonth(sheet, request, stated, from);

        // From one year to the next, December to December and the like are all links.
        var basis = stated;
        if (series.IsYearly && stated is IndexBasis.LastDecember or IndexBasis.YearBefore or IndexBasis.YearToDate)
            basis = IndexBasis.PeriodBefore;
        sheet.Require(basis is not (IndexBasis.YearBefore or IndexBasis.YearToDate), "series-unusable", file, name);
        sheet.Require(basis != IndexBasis.Change, "series-of-changes", file);

        var links = series[0].Value > LargestRatio ? IndexSeries.ChainPercent : IndexSeries.Chain;
        var declared = request.Series;
        if (declared == IndexSeries.ToLastDecember && series.IsYearly)
            declared = links;
        if (basis == IndexBasis.Unstated)
            return declared ?? request.Unstated ?? throw sheet.Refuse("series-needed", nameof(PriceIndex.Series));
        if (declared is null)
            return basis switch
            {
                IndexBasis.Base => IndexSeries.Base,
                IndexBasis.LastDecember => IndexSeries.ToLastDecember,
                _ => links,
            };

        // Within one year, last December is a base like any other.
        var isWithinYear = declared == IndexSeries.Base && basis == IndexBasis.LastDecember && from.Year == to.Year;
        sheet.Require(Agree(declared, basis) || isWithinYear, "series-contradicted", nameof(PriceIndex.Series), name);
        return declared.Value;
    }

    // One month of each year, chosen as a code or a column, leaves out the growth of the other eleven.
    private static void CheckOneMonth(Worksheet sheet, IndexRequest request, IndexBasis stated, DateOnly from)
    {
        var isCode = Period.MonthIn(request.Code ?? "") is not null;
        var typed = isCode ? request.Code : request.Column;
        if (Period.MonthIn(typed ?? "") is not { } month)
            return;
        var isSound = stated switch
        {
            IndexBasis.LastDecember or IndexBasis.YearToDate => month == 12,
            IndexBasis.YearBefore => true,
            _ => request.Series == IndexSeries.ToDate && month == from.Month,
        };
        if (isSound)
            return;
        var refusal = sheet.Refuse(
            "one-month-only",
            isCode ? nameof(PriceIndex.Code) : nameof(PriceIndex.Column),
            typed
        );
        if (stated is not (IndexBasis.Unstated or IndexBasis.Base))
            throw refusal;
        sheet.Warn(refusal.Notice);
    }
}
