using System.Text.Json.Nodes;
using Otsenka.Wording;

namespace Otsenka.Markets.Backtests;

/// <summary>A backtest as other programs read it.</summary>
public static class BacktestJson
{
    public static JsonObject ToJson(this Backtest backtest, Language language) =>
        new()
        {
            ["count"] = backtest.Tested.Count,
            ["confidence"] = backtest.Confidence,
            ["methods"] = Scores(backtest, null),
            ["by"] = new JsonObject(
                Segments
                    .Of(backtest)
                    .Select(cut =>
                        KeyValuePair.Create(
                            cut.Key,
                            (JsonNode?)
                                new JsonArray([
                                    .. cut.Parts.Select(part => new JsonObject
                                    {
                                        ["group"] = part.Name.In(language),
                                        ["count"] = part.Rows.Length,
                                        ["methods"] = Scores(backtest, part.Rows),
                                    }),
                                ])
                        )
                    )
            ),
            ["warnings"] = backtest.Warnings.ToJson(language),
        };

    private static JsonObject Scores(Backtest backtest, int[]? rows) =>
        new(
            backtest.Methods.Select(method =>
                KeyValuePair.Create(
                    Names.Kebab($"{method}"),
                    backtest.ScoreOf(method, rows) is not { } score
                        ? null
                        : (JsonNode?)
                            new JsonObject
                            {
                                ["valued"] = score.Count,
                                ["median-error"] = score.MedianError,
                                ["mean-log-error"] = score.MeanLogError,
                                ["within-10"] = score.Within10,
                                ["within-20"] = score.Within20,
                                ["coverage"] = score.Coverage,
                                ["median-ratio"] = score.MedianRatio,
                                ["cod"] = score.Cod,
                                ["prd"] = score.Prd,
                                ["prb"] = score.Prb,
                            }
                )
            )
        );
}
