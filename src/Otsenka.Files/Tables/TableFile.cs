using Otsenka.Tables;
using Sylvan.Data.Csv;

namespace Otsenka.Files.Tables;

/// <summary>The one reader of tables, for every command.</summary>
public static class TableFile
{
    /// <summary>Reads the table in a file.</summary>
    public static Table Read(string path, TableOptions? options = null)
    {
        using var stream = UserFile.Open(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads a table from a stream that can seek; messages call it <paramref name="name"/>.</summary>
    public static Table Read(Stream stream, string name, TableOptions? options = null)
    {
        var text = new StreamReader(stream, TextEncoding.Of(stream, name, options?.Encoding)).ReadToEnd();
        var delimiter = "\t;,".MaxBy(mark => text.Split('\n').Count(line => line.Contains(mark)));
        using var csv = CsvDataReader.Create(new StringReader(text), new() { HasHeaders = false, CsvStyle = CsvStyle.Lax, Delimiter = delimiter });
        List<string[]> rows = [];
        while (csv.Read())
            rows.Add([.. Enumerable.Range(0, csv.RowFieldCount).Select(csv.GetString)]);
        rows = [.. rows.SkipWhile(row => row.Length < 2)];
        return TableBuilder.From(name, rows[0], rows.Skip(1));
    }
}
