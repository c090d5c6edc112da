using Otsenka.Figures;
using Otsenka.Markets.Backtests;

namespace Otsenka.Reports;

/// <summary>The report of a backtest.</summary>
public static class BacktestReport
{
    public static Document Of(Backtest backtest)
    {
        var texts = Document.Texts;
        return new(
            texts["backtest-title"],
            [
                new(texts["market-outcome"], [.. backtest.Overview(), .. backtest.Charts()]),
                new(texts["backtest-breakdown"], [.. backtest.Breakdown()]),
                new(texts["market-cautions"], [.. backtest.Warnings.Select(warning => new Caution(warning))]),
                new(
                    texts["backtest-about"],
                    [
                        .. backtest.Methods is [Contender.Given]
                            ? Array.Empty<Note>()
                            : [new Note(texts["backtest-about-methods"])],
                        new Note(texts["backtest-about-error"]),
                    ]
                ),
            ]
        )
        {
            Subtitle = texts["market-source", Path.GetFileName(backtest.Listings.Table.Name), backtest.Listings.AsOf],
        };
    }
}
