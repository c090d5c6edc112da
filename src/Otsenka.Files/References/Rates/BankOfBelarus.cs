using System.Text.Json;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Files.References.Rates;

/// <summary>The answers of <c>/exrates/rates</c>: all currencies of a day, one currency, or a range.</summary>
internal static class BankOfBelarus
{
    public static IEnumerable<OfficialRate> Read(string json, string file)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            var root = document.RootElement;
            JsonElement[] records = root.ValueKind == JsonValueKind.Array ? [.. root.EnumerateArray()] : [root];
            return [.. records.Select((record, index) => Rate(record, new(file, Key: $"№ {index + 1}")))];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new RefusalException(UserFile.Texts, "rates-damaged", new(file));
        }
    }

    private static OfficialRate Rate(JsonElement record, Place place)
    {
        // A range has neither the code nor the scale.
        var code = Field("Cur_Abbreviation");
        var hasCode = code.Written is not null;
        return new(
            CentralBank.Belarus,
            Field("Date").Date,
            hasCode ? code.Code : Field("Cur_ID").Text,
            hasCode ? Field("Cur_Scale").Positive : null,
            Field("Cur_OfficialRate").Positive,
            place
        )
        {
            HasCode = hasCode,
        };

        RateField Field(string key) =>
            new(
                record.TryGetProperty(key, out var value) ? value.ToString() : null,
                place with
                {
                    Key = $"{place.Key}, {key}",
                }
            );
    }
}
