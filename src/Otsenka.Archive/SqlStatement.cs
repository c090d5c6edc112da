using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Otsenka.Archive;

/// <summary>
/// SQL that is prepared once and run many times. Its parameters are <c>?1</c>, <c>?2</c>…; a <see cref="DateOnly"/> is
/// stored as <c>yyyy-mm-dd</c>. Use it inside <see cref="ArchiveFile.Read"/> or <see cref="ArchiveFile.Write"/>.
/// </summary>
internal sealed class SqlStatement(SqliteCommand command) : IDisposable
{
    /// <summary>Runs it, and gives the number of rows that it changed.</summary>
    public int Execute(params ReadOnlySpan<object?> values)
    {
        Bind(values);
        return command.ExecuteNonQuery();
    }

    /// <summary>The first cell of the first row; null where there is no row or the cell is null.</summary>
    public object? Scalar(params ReadOnlySpan<object?> values)
    {
        Bind(values);
        return command.ExecuteScalar() is not DBNull and var cell ? cell : null;
    }

    public List<T> Query<T>(Func<SqliteDataReader, T> read, params ReadOnlySpan<object?> values)
    {
        List<T> rows = [];
        Each(row => rows.Add(read(row)), values);
        return rows;
    }

    /// <summary>Visits the rows without holding them.</summary>
    public void Each(Action<SqliteDataReader> visit, params ReadOnlySpan<object?> values)
    {
        Bind(values);
        using var reader = command.ExecuteReader();
        while (reader.Read())
            visit(reader);
    }

    public void Dispose() => command.Dispose();

    private void Bind(ReadOnlySpan<object?> values)
    {
        var parameters = command.Parameters;
        for (var i = 0; i < values.Length; i++)
        {
            if (i == parameters.Count)
                parameters.Add(new SqliteParameter($"?{i + 1}", null));
            parameters[i].Value = values[i] switch
            {
                null => DBNull.Value,
                DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
                var value => value,
            };
        }
    }
}

/// <summary>Reads the cells that may be null.</summary>
internal static class StoredCells
{
    public static string? Text(this SqliteDataReader row, int cell) => row.IsDBNull(cell) ? null : row.GetString(cell);

    public static double? Number(this SqliteDataReader row, int cell) =>
        row.IsDBNull(cell) ? null : row.GetDouble(cell);

    public static DateOnly? Date(this SqliteDataReader row, int cell) =>
        row.Text(cell) is { } date ? DateOnly.ParseExact(date, "O", CultureInfo.InvariantCulture) : null;
}
