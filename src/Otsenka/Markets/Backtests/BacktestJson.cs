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
            ["by"] = Breakdown(backtest, language),
            ["warnings"] = backtest.Warnings.ToJson(language),
        };

    private static JsonObject Breakdown(Backtest backtest, Language language)
    {
        JsonObject json = [];
        foreach (var (key, parts) in Segments.Of(backtest))
            json[key] = new JsonArray([.. parts.Select(part => Part(backtest, part, language))]);
        return json;
    }

    private static JsonObject Part(Backtest backtest, Segment part, Language language) =>
        new()
        {
            ["group"] = part.Name.In(language),
            ["count"] = part.Rows.Length,
            ["methods"] = Scores(backtest, part.Rows),
        };

    private static JsonObject Scores(Backtest backtest, int[]? rows)
    {
        JsonObject json = [];
        foreach (var method in backtest.Methods)
            json[Names.Kebab($"{method}")] = backtest.ScoreOf(method, rows) is { } score ? Of(score) : null;
        return json;
    }

    private static JsonObject Of(Score score) =>
        new()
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
        };
}
