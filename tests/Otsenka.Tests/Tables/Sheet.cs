using System.Text;
using Otsenka.Files.Tables;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Tests.Tables;

/// <summary>
/// Reads a small file through the one reader. Each reading also checks that its inspection can be written in both
/// languages.
/// </summary>
internal static class Sheet
{
    public const string Clean =
        "Марка,Год,Пробег,Цена\nМАЗ,2015,137000,1234.5\nУрал,2017,98000,39900\nКамАЗ,2019,52000,1200000\n";

    public static Table Read(string text, TableOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Table Read(byte[] bytes, TableOptions? options = null)
    {
        var table = TableFile.Read(new MemoryStream(bytes), "table", options);
        foreach (var language in Enum.GetValues<Language>())
            Assert.DoesNotContain(": NaN", Inspection.Of(table).ToJson(language).ToJsonString());
        return table;
    }

    /// <summary>One column of these cells, beside a column of makes.</summary>
    public static Table Column(string header, string cells, TableOptions? options = null) =>
        Read($"Марка\t{header}\n" + string.Concat(cells.Split('|').Select(cell => $"МАЗ\t{cell}\n")), options);

    public static byte[] Encode(string text, string encoding) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)).GetBytes(text);

    public static double[] Numbers(this Table table, string key) =>
        [.. Enumerable.Range(0, table.Count).Select(table.Find(key)!.Number)];

    public static string[] Texts(this Table table, string key) =>
        [.. Enumerable.Range(0, table.Count).Select(table.Find(key)!.Text)];

    public static int[] Lines(this Table table) => [.. Enumerable.Range(0, table.Count).Select(table.Line)];

    public static Notice Problem(this Table table, string code) =>
        Assert.Single(table.Problems, problem => problem.Code == code);

    public static Dictionary<string, string> Pairs(params string[] pairs) =>
        pairs.Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>Asserts that the table says what <see cref="Clean"/> does.</summary>
    public static Table IsClean(this Table table)
    {
        Assert.Equal(["МАЗ", "Урал", "КамАЗ"], table.Texts("make").Select(make => make.Trim()));
        Assert.Equal([2015, 2017, 2019], table.Numbers("year"));
        Assert.Equal([137_000, 98_000, 52_000], table.Numbers("mileage"));
        Assert.Equal([1234.5, 39_900, 1_200_000], table.Numbers("price"));
        return table;
    }
}
