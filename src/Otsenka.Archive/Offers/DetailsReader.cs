using System.Text.Json;

namespace Otsenka.Archive.Offers;

/// <summary>
/// Unpacks stored details. Offers of one model repeat most of their values, and share one copy of each. Throws
/// <see cref="JsonException"/> where the values are not those of the columns.
/// </summary>
internal sealed class DetailsReader(string layout)
{
    private const int LongestShared = 128;

    private readonly DetailKind[] columns = Columns(layout);
    private readonly Dictionary<long, object> numbers = [];
    private readonly HashSet<string> texts = [];

    public Details Read(ReadOnlySpan<byte> json)
    {
        var values = new object?[columns.Length];
        var reader = new Utf8JsonReader(json);
        reader.Read();
        for (var at = 0; at < values.Length; at++)
        {
            reader.Read();
            values[at] = reader.TokenType switch
            {
                JsonTokenType.Null => null,
                JsonTokenType.Number => Shared(reader.TryGetInt32(out var whole) ? whole : reader.GetDouble()),
                JsonTokenType.String => Shared(ref reader),
                _ => throw new JsonException(),
            };
        }
        return new(columns, values);
    }

    private static DetailKind[] Columns(string layout)
    {
        using var json = JsonDocument.Parse(layout);
        return [.. json.RootElement.EnumerateArray().Select(pair => new DetailKind($"{pair[0]}", pair[1].GetString()))];
    }

    private object Shared(double number)
    {
        var bits = BitConverter.DoubleToInt64Bits(number);
        return numbers.TryGetValue(bits, out var known) ? known : numbers[bits] = number;
    }

    private string Shared(ref Utf8JsonReader reader)
    {
        if (reader.ValueSpan.Length > LongestShared)
            return reader.GetString()!;
        Span<char> letters = stackalloc char[LongestShared];
        letters = letters[..reader.CopyString(letters)];
        if (!texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(letters, out var text))
        {
            text = new(letters);
            texts.Add(text);
        }
        return text;
    }
}
