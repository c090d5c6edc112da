using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Otsenka.Wording;

/// <summary>A result that has a JSON form of its own: the one that the command line prints.</summary>
internal interface IJsonResult
{
    JsonNode ToJson(Language language);
}

/// <summary>Makes the serializer write a result in its own JSON form. That form is too short to be read back.</summary>
internal sealed class ResultConverter<T> : JsonConverter<T>
    where T : IJsonResult
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException($"A {typeof(T).Name} is only written to JSON. Read it as a JsonNode.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        var language = (options.GetConverter(typeof(Text)) as JsonLanguage)?.Language ?? Language.English;
        value.ToJson(language).WriteTo(writer, options);
    }
}
