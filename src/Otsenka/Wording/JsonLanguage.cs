using System.Text.Json;
using System.Text.Json.Serialization;

namespace Otsenka.Wording;

/// <summary>Among a serializer's converters, sets the language of every text in a result. Without it that is English.</summary>
/// <param name="language">The language to write in.</param>
public sealed class JsonLanguage(Language language) : JsonConverter<Text>
{
    /// <summary>Writes texts in English.</summary>
    public JsonLanguage()
        : this(Language.English) { }

    internal Language Language => language;

    /// <summary>Reads a string as a text that is the same in every language.</summary>
    public override Text Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Text.Plain(reader.GetString()!);

    /// <summary>Writes a text as a string.</summary>
    public override void Write(Utf8JsonWriter writer, Text value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.In(language));
}
