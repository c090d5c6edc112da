namespace Otsenka.Tables.Reading;

/// <summary>What a header says.</summary>
/// <param name="Text">As typed; the rows of a header are joined.</param>
/// <param name="Name">Without its unit.</param>
/// <param name="Key">Its key in the <see cref="Vocabulary"/>.</param>
/// <param name="Hint">The key of a role that it resembles.</param>
/// <param name="Units">The units of its numbers.</param>
internal sealed record Header(string Text, string Name, string? Key, string? Hint, Units Units)
{
    private const int Longest = 200;

    /// <summary>A header that takes several rows, from the top down.</summary>
    public static Header Read(IReadOnlyList<string> parts)
    {
        var whole = Read(string.Join(", ", parts));
        if (
            parts.Count < 2
            || Read(parts[^1]) is not { Key: not null } lowest
            || Units.Read(Spelling.Words(parts[^1])) is not null
        )
            return whole;
        var units = lowest.Units == Units.None ? Read(string.Join(", ", parts.SkipLast(1))).Units : lowest.Units;
        return lowest with { Text = whole.Text, Units = units };
    }

    public static Header Read(string text)
    {
        var name = Spelling.Trim(text).ToString();
        if (name.Length > Longest)
            return new(text, name, null, null, Units.None);
        var words = Spelling.Words(name);
        if (Vocabulary.KeyOf(words) is { } whole)
            return new(text, name, whole, null, whole == "mileage" ? Units.Read(words) ?? Units.None : Units.None);

        // The unit follows the name directly, as in "Пробег тыс км" and price_usd, or after a comma or a bracket.
        for (var length = words.Count - 1; length > 0; length--)
        {
            if (Vocabulary.KeyOf(words.Take(length)) is { } key && Units.Read(words, length) is { } stated)
                return Known(text, name[..Cut(name)].TrimEnd(), key, stated);
        }
        var cut = Cut(name);
        var (head, units) = (Spelling.Words(name.AsSpan(0, cut)), Within(name[cut..]));
        if (Vocabulary.KeyOf(head) is { } known && (units != Units.None || Vocabulary.HintOf(head) is not null))
            return Known(text, name[..cut].TrimEnd(), known, units);
        var hint = Vocabulary.HintOf(head);
        if (
            units == Units.None
            && Within(name) is var inside
            && (hint is not null || inside.Currency is { Length: 3 } || inside.Scale > 1)
        )
            return new(text, name, null, hint, hint is null && inside.Currency is null ? Units.None : inside);
        return new(text, units == Units.None ? name : name[..cut].TrimEnd(), null, hint, units);
    }

    private static int Cut(string name) => name.AsSpan().IndexOfAny(",([\n") is > 0 and var cut ? cut : name.Length;

    // What follows a slash is a divisor, as in "руб./тыс. км". A lone K or Р is a symbol rather than a unit.
    private static Units Within(string text) =>
        Spelling.Words(text.Split('/')[0]) is var words && words is not (["k"] or ["p"])
            ? Units.Read(words, skipOthers: true)!
            : Units.None;

    private static Header Known(string text, string name, string key, Units units) =>
        new(
            text,
            name,
            (key, units.Measure) switch
            {
                ("mileage", Units.Hours) => "hours",
                ("hours", Units.Kilometres or Units.Miles) => "mileage",
                ("engine", Units.CubicCentimetres) => "displacement",
                ("displacement", "l") => "engine",
                ("engine", "hp" or "kW") => "power",
                _ => key,
            },
            null,
            units
        );
}
