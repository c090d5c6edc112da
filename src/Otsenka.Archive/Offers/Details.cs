using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Otsenka.Archive.Offers;

/// <summary>A property of assets, by the key that cases use, and the unit of its numbers.</summary>
internal sealed record Detail(string Key, string? Unit = null);

/// <summary>All else that an advert says: for each column a <see cref="double"/>, a text or null.</summary>
internal sealed record Details(Detail[] Columns, object?[] Values)
{
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public object? this[string key] =>
        Array.FindIndex(Columns, column => column.Key == key) is >= 0 and var at ? Values[at] : null;

    public IEnumerable<(Detail Column, object Value)> Filled =>
        Columns.Zip(Values).Where(cell => cell.Second is not null).Select(cell => (cell.First, cell.Second!));

    public static string Pack(Detail[] columns) =>
        Json(writer =>
        {
            foreach (var column in columns)
            {
                writer.WriteStartArray();
                writer.WriteStringValue(column.Key);
                writer.WriteStringValue(column.Unit);
                writer.WriteEndArray();
            }
        });

    public static Detail[] UnpackColumns(string json) =>
        [.. Scalars(json).Chunk(2).Select(pair => new Detail($"{pair[0]}", pair[^1] as string))];

    /// <summary>Throws <see cref="JsonException"/> where the values are not those of these columns.</summary>
    public static Details Unpack(Detail[] columns, string json) =>
        Scalars(json, columns.Length) is var values && values.Count == columns.Length
            ? new(columns, [.. values])
            : throw new JsonException();

    /// <summary>Numbers, texts and nulls as a JSON array.</summary>
    public static string PackValues(IEnumerable<object?> values) =>
        Json(writer =>
        {
            foreach (var value in values)
            {
                if (value is double number)
                    writer.WriteNumberValue(number);
                else
                    writer.WriteStringValue((string?)value);
            }
        });

    private static string Json(Action<Utf8JsonWriter> writeItems)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, Compact))
        {
            writer.WriteStartArray();
            writeItems(writer);
            writer.WriteEndArray();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static List<object?> Scalars(string json, int expected = 0)
    {
        List<object?> values = new(expected);
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json));
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.Number)
                values.Add(reader.TryGetInt32(out var whole) ? whole : reader.GetDouble());
            else if (reader.TokenType is JsonTokenType.String or JsonTokenType.Null)
                values.Add(reader.GetString());
        }
        return values;
    }
}
