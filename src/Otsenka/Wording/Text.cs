using System.Collections;
using System.ComponentModel;
using System.Globalization;

namespace Otsenka.Wording;

/// <summary>Words for a user whose language is not chosen yet.</summary>
public sealed class Text
{
    private readonly Func<Language, string> write;

    /// <summary>A text that <paramref name="write"/> puts into words when it is read.</summary>
    public Text(Func<Language, string> write) => this.write = write;

    public static Text Empty { get; } = Plain("");

    /// <summary>A text that is the same in every language, such as the user's own words.</summary>
    public static Text Plain(string words) => new(_ => words);

    /// <summary>A number, date, figure, text or list of these, written as each language writes it.</summary>
    public static Text Of(object? value) => value as Text ?? new(language => Write(value, language));

    public static Text Join(string separator, IEnumerable<Text> parts)
    {
        Text[] all = [.. parts];
        return new(language => string.Join(separator, all.Select(part => part.In(language))));
    }

    public string In(Language language) => write(language);

    public override string ToString() => In(Language.English);

    internal static string Write(object? value, Language language) =>
        value switch
        {
            null => "",
            string words => words,
            Text text => text.In(language),
            IReadable readable => readable.ToText().In(language),
            double number => Notation.Number(number, language),
            int or long => Notation.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), language),
            DateOnly date => Notation.Date(date, language),
            IEnumerable items => List([.. items.Cast<object?>().Select(item => Write(item, language))]),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    // Items such as "Mileage, km" would run together under commas.
    private static string List(string[] items) =>
        string.Join(Array.Exists(items, item => item.Contains(", ", StringComparison.Ordinal)) ? "; " : ", ", items);
}

/// <summary>Something that can stand in a sentence, such as a figure or a place in a file.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IReadable
{
    Text ToText();
}
