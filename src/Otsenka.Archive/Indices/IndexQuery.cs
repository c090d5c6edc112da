using Otsenka.Methods.Cost;
using Otsenka.Tables;

namespace Otsenka.Archive.Indices;

/// <summary>A series in the archive. Its basis and periods are written as in an <see cref="IndexList"/>.</summary>
internal sealed record StoredSeries(
    long Number,
    string Publication,
    string Code,
    string Name,
    string Region,
    string Basis,
    int Count,
    string First,
    string Last
);

/// <summary>Which series are wanted. All of its conditions hold together.</summary>
internal sealed record IndexQuery
{
    /// <summary>Parts of the title or of the name of the class.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>A class, with those that hold it and those within it.</summary>
    public string? Code { get; init; }

    /// <summary>The beginning of a word in a region's name. Without it, regions are found only by <see cref="Numbers"/>.</summary>
    public string? Region { get; init; }

    public IReadOnlyList<long> Numbers { get; init; } = [];

    public bool Matches(StoredSeries series) =>
        (Numbers.Count == 0 || Numbers.Contains(series.Number))
        && (Region is null ? series.Region == "" || Numbers.Count > 0 : IsOfRegion(series, Region))
        && (Code is null || Nests(series.Code))
        && Words.All(word => Holds($"{series.Publication} {series.Code} {series.Name}", word));

    // «Омская» is not «Томская».
    private static bool IsOfRegion(StoredSeries series, string region)
    {
        var words = Spelling.Words(series.Region == "" ? IndexHeading.Russia : series.Region);
        return Spelling
            .Words(region)
            .TrueForAll(typed => words.Exists(word => word.StartsWith(typed, StringComparison.Ordinal)));
    }

    private static bool Holds(string text, string part) =>
        Spelling.Fold(text).Contains(Spelling.Fold(part), StringComparison.Ordinal);

    private bool Nests(string code) =>
        code != ""
        && (
            Code!.StartsWith(code, StringComparison.OrdinalIgnoreCase)
            || code.StartsWith(Code, StringComparison.OrdinalIgnoreCase)
        );
}
