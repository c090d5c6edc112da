using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Text.Json.Serialization;

namespace Otsenka.Wording;

/// <summary>Words for a user whose language is not chosen yet.</summary>
[JsonConverter(typeof(JsonLanguage))]
public sealed class Text
{
    private readonly Func<Language, string>? write;
    private readonly Func<Diction, string>? word;

    /// <summary>A text that <paramref name="write"/> puts into words when it is read.</summary>
    public Text(Func<Language, string> write) => this.write = write;

    internal Text(Phrase phrase) => Phrase = phrase;

    private Text(Func<Diction, string> word, Phrase? phrase)
    {
        this.word = word;
        Phrase = phrase;
    }

    public static Text Empty { get; } = Plain("");

    /// <summary>The entry of a text book that this text is, if it is one.</summary>
    internal Phrase? Phrase { get; }

    /// <summary>A text that is the same in every language, such as the user's own words.</summary>
    public static Text Plain(string words) => new(_ => words);

    /// <summary>A number, date, figure, text or list of these, written as each language writes it.</summary>
    public static Text Of(object? value) => value as Text ?? Worded(diction => Write(value, diction));

    public static Text Join(string separator, IEnumerable<Text> parts)
    {
        Text[] all = [.. parts];
        return Worded(diction => string.Join(separator, all.Select(part => part.In(diction))));
    }

    public string In(Language language) => In(new Diction(language));

    public override string ToString() => In(Language.English);

    /// <summary>A text that passes its reader's way of naming inputs on to its parts.</summary>
    internal static Text Worded(Func<Diction, string> word) => new(word, null);

    internal string In(Diction diction) =>
        write?.Invoke(diction.Language) ?? word?.Invoke(diction) ?? Phrase!.Write(diction);

    /// <summary>This text with inputs named by their labels, for someone who does not see the case's text.</summary>
    internal Text ByLabels() => new(language => In(new Diction(language, mention => mention.Quoted(language))));

    /// <summary>The inputs and options that this text names.</summary>
    internal IReadOnlyList<Mention> Mentions()
    {
        List<Mention> mentions = [];
        In(new Diction(Language.English, Note));
        return [.. mentions.DistinctBy(mention => mention.Key)];

        string Note(Mention mention)
        {
            mentions.Add(mention);
            return mention.Key;
        }
    }

    internal static string Write(object? value, Diction diction) =>
        value switch
        {
            null => "",
            string words => words,
            Text text => text.In(diction),
            Mention mention => diction.Name(mention),
            IReadable readable => readable.ToText().In(diction),
            double number => Notation.Number(number, diction.Language),
            int or long => Notation.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), diction.Language),
            DateOnly date => Notation.Date(date, diction.Language),
            IEnumerable items => List([.. items.Cast<object?>().Select(item => Write(item, diction))]),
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
