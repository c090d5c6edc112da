using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Otsenka.Archive.Offers;

/// <summary>A property of assets, by the key that cases use, and the unit of its numbers.</summary>
internal sealed record DetailKind(string Key, string? Unit = null);

/// <summary>All else that an advert says: for each column a <see cref="double"/>, a text or null.</summary>
internal sealed record Details(DetailKind[] Columns, object?[] Values)
{
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public object? this[string key]
    {
        get
        {
            for (var at = 0; at < Columns.Length; at++)
            {
                if (Columns[at].Key == key)
                    return Values[at];
            }
            return null;
        }
    }

    public IEnumerable<(DetailKind Column, object Value)> Filled =>
        Columns.Zip(Values).Where(cell => cell.Second is not null).Select(cell => (cell.First, cell.Second!));

    public static string Pack(DetailKind[] columns) =>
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
}
