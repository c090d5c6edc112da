namespace Otsenka.Wording;

/// <summary>
/// An entry of a text book, with the arguments for its blanks. The entry is looked up when it is read.
/// </summary>
internal sealed class Phrase(TextBook book, string key, object?[] arguments)
{
    public string Key => key;

    public IReadOnlyList<object?> Arguments => arguments;

    public Audience Audience => Entry.Audience;

    public Text Cause => Text.Worded(diction => Fill(EntryFor(diction).In(diction.Language), diction));

    public Text? Cure =>
        Entry.Cure is not null
            ? Text.Worded(diction => Fill(EntryFor(diction).Cure!.In(diction.Language), diction))
            : null;

    private TextEntry Entry => book.Find(key) ?? throw new KeyNotFoundException($"There is no text '{key}'.");

    public string Write(Diction diction) => Fill(EntryFor(diction).WithCure(diction.Language), diction);

    private TextEntry EntryFor(Diction diction) => diction.IsOnScreen ? Entry.OnScreen : Entry;

    private string Fill(string pattern, Diction diction) => Blanks.Fill(pattern, arguments, book, diction);
}
