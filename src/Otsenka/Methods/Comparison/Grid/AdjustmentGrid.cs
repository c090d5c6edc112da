using Otsenka.Figures;
using Otsenka.Wording;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Comparison;

/// <summary>The weighted mean of prices that have each passed through the same adjustments in order.</summary>
[Method(Topic.Comparison, LeadsTopic = true)]
internal sealed record AdjustmentGrid : Method
{
    // Practice takes a comparable or a sample past these as too unlike the subject.
    private const double MostGross = 0.3,
        MostVariation = 0.3,
        Noise = 1e-12;
    private const int FewestForBounds = 3;

    public required Rows<GridComparable> Comparables { get; init; }

    public IReadOnlyList<Adjustment> Adjustments { get; init; } = [];

    public Weighting? Weights { get; init; }

    public bool NewPrices { get; init; }

    [Share(Min = 0.5, Below = 1)]
    public Figure Confidence { get; init; } = 0.95;

    /// <summary>What the file of comparables says besides its rows.</summary>
    internal GridFile File { get; init; } = new();

    private protected override Figure Calculate(Worksheet sheet)
    {
        var subject = File.Subject ?? sheet.Case.Subject;
        var stages = Stages.Of(sheet, this, subject);
        Chain[] chains = [.. Comparables.Select(row => Chain.Of(sheet, row, stages))];
        var weights = GridWeights.Of(sheet, this, chains);
        var chainOf = chains.ToDictionary(chain => chain.Row.Number);
        var offers = new Offers(
            sheet,
            NewPrices ? Allowance.None : Allowance.MarketDepreciation,
            Comparables.All.Select(row =>
                Offer.Priced(sheet, row, chainOf.GetValueOrDefault(row.Number)?.Price ?? row.Price)
            )
        );

        offers.CheckDates(row => chainOf[row.Number].Covers("date"));
        Differences.Check(sheet, Comparables, (row, key) => chainOf[row.Number].Covers(key), subject);
        Text[] unlike =
        [
            .. chains.Where(chain => chain.Gross.Peek > MostGross + Noise).Select(chain => Gross(sheet, chain)),
        ];
        sheet.WarnIf(unlike.Length > 0, "gross-adjustment-large", unlike, MeanPrice.Percent(MostGross));

        var value = Sum(chains.Select((chain, i) => weights.Shares[i] * chain.Price)).Allowing(offers.Allows);
        value.MarkRead();
        new GridTables(sheet, this, subject, stages, chainOf).Show(weights);
        value = sheet.Show("result", value);
        if (chains.Length > 1)
            ShowScatter(sheet, value, offers, weights);
        Agreement.Check(sheet, chains.Select(chain => chain.Price), value);
        return value;
    }

    private static Text Gross(Worksheet sheet, Chain chain) =>
        sheet.Texts["gross-of", EvidenceTable.TitleOf(chain.Row), MeanPrice.Percent(chain.Gross.Peek)];

    private void ShowScatter(Worksheet sheet, Figure value, Offers offers, GridWeights weights)
    {
        Figure[] prices = [.. offers.Used.Select(offer => offer.Price)];
        var variation = MeanPrice.ShowVariation(sheet, prices, weights.AreEqual ? value : Mean(prices));
        sheet.WarnIf(
            variation > MostVariation + Noise,
            "scattered-prices",
            variation,
            MeanPrice.Percent(MostVariation)
        );
        var mean = new MeanPrice(value, variation, prices);
        if (prices.Length >= FewestForBounds)
        {
            // The variance of a weighted mean is σ² Σw², against σ² / n of a plain one.
            var widening = weights.AreEqual
                ? null
                : sheet.ShowStatistic(
                    "weights-widening",
                    Sqrt(prices.Length * Sum(weights.Shares.Select(share => Pow(share, 2)))),
                    Unit.None
                );
            mean.Bound(sheet, Confidence, widening: widening);
        }
        mean.Chart(sheet, offers);
    }
}

/// <summary>A comparable of the grid, with its weight.</summary>
internal sealed record GridComparable : Comparable
{
    [Share, Usual(MayBeWhole = true)]
    public Figure? Weight { get; init; }
}

/// <summary>What a file of comparables says besides its rows.</summary>
internal sealed record GridFile
{
    /// <summary>The case's subject, with what only the file's own column says of it.</summary>
    public Characteristics? Subject { get; init; }

    /// <summary>The file's own heading of each property.</summary>
    public IReadOnlyDictionary<string, string> Headings { get; init; } = new Dictionary<string, string>();

    /// <summary>How far from 100% the weights may sum because the file shows them rounded.</summary>
    public double WeightsRounding { get; init; }
}
