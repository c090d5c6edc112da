namespace Otsenka.Wording;

/// <summary>
/// A warning, or the reason for a refusal: a stable code, and a message that names the cause and the cure.
/// </summary>
public sealed record Notice(string Code, Text Message, Place? Place = null) : IReadable
{
    /// <summary>The step of a case that raised it.</summary>
    public string? Step { get; init; }

    /// <summary>The message with its place before it.</summary>
    public Text ToText() => Place is null ? Message : Text.Join(": ", [Place.ToText(), Message]);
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
