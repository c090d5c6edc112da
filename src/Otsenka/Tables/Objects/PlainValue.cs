using System.Globalization;
using System.Text.Json;

namespace Otsenka.Tables.Objects;

/// <summary>A program's single value, written so that it has one reading under any culture.</summary>
/// <param name="Text">A number has a decimal point, a date is in ISO 8601, and what is missing is empty.</param>
/// <param name="IsTyped">True for a number or a date.</param>
internal readonly record struct PlainValue(string Text, bool IsTyped = false)
{
    /// <summary>Null for what is no single value: a list, or an object with members.</summary>
    public static PlainValue? Of(object? value) =>
        value switch
        {
            null or DBNull or double.NaN or float.NaN => new(""),
            string text => new(text),
            bool flag => new(flag ? "yes" : "no"),
            DateOnly date => new(date.ToString("O", CultureInfo.InvariantCulture), IsTyped: true),
            DateTime moment => Of(DateOnly.FromDateTime(moment)),
            DateTimeOffset moment => Of(moment.DateTime),
            sbyte or byte or short or ushort or int or uint or long or ulong or float or double or decimal => new(
                Invariant(value),
                IsTyped: true
            ),
            Enum or char or Guid or Uri or TimeOnly or TimeSpan => new(Invariant(value)),
            JsonElement json => OfJson(json),
            _ => null,
        };

    private static PlainValue? OfJson(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Null => Of(null),
            JsonValueKind.String => Of(json.GetString()),
            JsonValueKind.True or JsonValueKind.False => Of(json.GetBoolean()),
            JsonValueKind.Number => new(json.GetRawText(), IsTyped: true),
            _ => null,
        };

    private static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;
}
