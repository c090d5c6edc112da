namespace Otsenka.Wording;

/// <summary>
/// A warning, or the reason for a refusal: a stable code, and a message that names the cause and the cure.
/// </summary>
public sealed record Notice(string Code, Text Message, Place? Place = null) : IReadable
{
    /// <summary>The step of a case that raised it.</summary>
    public string? Step { get; init; }

    /// <summary>The appraiser's reason why it does not limit the value, which a report prints in its stead.</summary>
    public string? Answer { get; init; }

    /// <summary>What a table's problem is about, by which each user of the table tells whether it matters.</summary>
    internal NoticeTopic Topic { get; init; }

    /// <summary>What a report says instead, where the message quotes another notice with its place and its cure.</summary>
    internal Text? InReport { get; init; }

    /// <summary>What is wrong or doubtful: the message without its cure.</summary>
    public Text Cause => Message.Phrase?.Cause ?? Message;

    /// <summary>What the appraiser can do about it; null where the cause says all.</summary>
    public Text? Cure => Message.Phrase?.Cure;

    public Audience Audience => Message.Phrase?.Audience ?? Audience.Reader;

    /// <summary>The keys of the inputs that the message names.</summary>
    public IReadOnlyList<string> Inputs =>
        [.. Message.Mentions().Where(mention => mention.Kind == MentionKind.Input).Select(mention => mention.Key)];

    /// <summary>The message with its place before it.</summary>
    public Text ToText() => Place is null ? Message : Text.Join(": ", [Place.ToText(), Message]);
}

/// <summary>Whom a warning is for.</summary>
public enum Audience
{
    /// <summary>The reader of the report too, because it limits the value.</summary>
    Reader,

    /// <summary>The appraiser alone: how a file was read, or what is missing. It is never in the signed text.</summary>
    Appraiser,
}

/// <summary>The kinds of a table's problems that matter to only some of its users.</summary>
internal enum NoticeTopic
{
    /// <summary>It matters however the table is used.</summary>
    General,

    /// <summary>How the table serves as listings: a column that is no evidence, or spellings taken as one.</summary>
    Evidence,

    /// <summary>Cells that count as missing, since they are unreadable or hold a placeholder.</summary>
    MissingCells,

    /// <summary>Headings, totals and notes that stand among the rows.</summary>
    Layout,
}

/// <summary>Thrown when an input is unreadable or a result would be meaningless.</summary>
public sealed class RefusalException(Notice notice) : Exception
{
    /// <summary>A refusal whose code is the key of its text in <paramref name="texts"/>.</summary>
    public RefusalException(TextBook texts, string code, Place? place, params object?[] arguments)
        : this(new Notice(code, texts[code, arguments], place)) { }

    public Notice Notice { get; } = notice;

    public override string Message => Notice.ToText().ToString();
}
