using System.Text.Json.Nodes;
using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Markets.Curves;

/// <summary>A group that has no curve, and why.</summary>
public sealed record RefusedGroup(string Group, int Count, Notice Reason);

/// <summary>A curve for each group of a market that can bear one.</summary>
public sealed class CurveFits
{
    private CurveFits(CurveFit[] fits, RefusedGroup[] refused, Notice[] warnings)
    {
        Fits = fits;
        Refused = refused;
        Warnings = warnings;
    }

    /// <summary>The largest group first; never empty.</summary>
    public IReadOnlyList<CurveFit> Fits { get; }

    public IReadOnlyList<RefusedGroup> Refused { get; }

    /// <summary>Those about the listings as a whole; each fit has its own.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    /// <summary>
    /// Fits each group of the column <paramref name="by"/>, or all the listings as one. Refuses where no group has a
    /// curve.
    /// </summary>
    public static CurveFits Of(Listings listings, string? by, CurveOptions? options = null)
    {
        var table = listings.Table;
        var place = new Place(listings.Table.Name);
        options = Checked(options ?? new(), place);
        var column = by is null ? null : ListingGroup.Column(table, by);
        var pool = options.Pool is null ? null : ListingGroup.Column(table, options.Pool);
        var all = new ListingGroup("", [.. Enumerable.Range(0, listings.Count).Where(row => listings.Ages[row] >= 0)]);
        Require(all.Rows.Length > 0, "curve-no-ages", place);
        var named = all with
        {
            Rows = Array.FindAll(all.Rows, row => !(column?.Group(row) < 0 || pool?.Group(row) < 0)),
        };
        Require(
            named.Rows.Length > 0,
            "curve-no-groups",
            place,
            new[] { column?.Header, pool?.Header }.OfType<string>()
        );
        var groups = column is null ? [named] : named.Split(table, column);
        Require(
            (options.NewPrice ?? options.EndPrice) is null || (groups.Length == 1 && pool is null),
            "curve-price-for-several",
            place
        );

        var (fits, refused) = FitEach(listings, groups, pool, options);
        if (fits.Length == 0)
            throw new RefusalException(refused[0].Reason);

        Notice?[] warnings =
        [
            .. listings.Warnings,
            .. listings.Adverts.Counted(),
            LeftOut("curve-rows-without-age", listings.Count - all.Rows.Length),
            LeftOut("curve-rows-without-group", all.Rows.Length - named.Rows.Length),
        ];
        return new(fits, refused, [.. warnings.OfType<Notice>()]);

        Notice? LeftOut(string code, int rows) => rows > 0 ? new(code, TextBook.Common[code, rows], place) : null;
    }

    /// <summary>The groups side by side: a table, their curves overlaid, and those that were refused.</summary>
    public IReadOnlyList<Exhibit> Overview() => [.. CurveOverview.Of(this)];

    public JsonObject ToJson(Language language) => CurveJson.Of(this, language);

    private static (CurveFit[] Fits, RefusedGroup[] Refused) FitEach(
        Listings listings,
        ListingGroup[] groups,
        Column? pool,
        CurveOptions options
    )
    {
        var fits = new CurveFit?[groups.Length];
        var refused = new RefusedGroup?[groups.Length];
        Parallel.For(0, groups.Length, i =>
        {
            try
            {
                fits[i] = CurveFitter.Fit(listings, groups[i], pool, options);
            }
            catch (RefusalException refusal)
            {
                refused[i] = new(groups[i].Name, groups[i].Rows.Length, refusal.Notice);
            }
        });
        return ([.. fits.OfType<CurveFit>()], [.. refused.OfType<RefusedGroup>()]);
    }

    // A life or an end price asks for the one curve that has them.
    private static CurveOptions Checked(CurveOptions options, Place place)
    {
        Require(
            Array.TrueForAll([options.NewPrice, options.Life], given => given is null or (> 0 and < 1e15)),
            "curve-not-positive",
            place
        );
        Require(
            options.EndPrice is null or (>= 0 and < 1e15) && !(options.EndPrice >= options.NewPrice),
            "curve-end-price-range",
            place
        );
        if ((options.Life ?? options.EndPrice) is null)
            return options;
        Require(options.Curve is CurveKind.Best or CurveKind.AmortizationFund, "curve-fund-only", place);
        return options with { Curve = CurveKind.AmortizationFund };
    }

    private static void Require(bool condition, string code, Place place, params object?[] arguments)
    {
        if (!condition)
            throw new RefusalException(TextBook.Common, code, place, arguments);
    }
}
