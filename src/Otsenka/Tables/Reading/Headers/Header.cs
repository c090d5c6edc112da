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

    /// <summary>
    /// True where the key comes from a rule rather than the vocabulary, so that a plainer header wins.
    /// </summary>
    public bool IsInferred { get; private init; }

    /// <summary>The name up to its first comma or bracket.</summary>
    public string Opening => Head(Name);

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
        var upper = Read(string.Join(", ", parts.SkipLast(1))).Units;
        var units = lowest.Units.IsBare && lowest.Key != "quantity" ? upper : lowest.Units;
        return lowest with { Text = whole.Text, Units = units with { WithVat = whole.Units.WithVat } };
    }

    public static Header Read(string text)
    {
        var name = Spelling.Squeeze(text);
        if (name.Length > Longest)
            return new(text, name, null, null, Units.None);
        name = string.Concat(Footnotes.Without(name.AsSpan(0, Cut(name))), name.AsSpan(Cut(name)));
        name = Footnotes.Without(name).ToString();
        var plain = PriceRemarks.Without(name, out var withVat);
        if (Spelling.Words(plain).Count == 0)
            return new(text, name, null, null, Units.None);

        // What opens a header is its name, and no remark.
        plain = plain.StartsWith(',') ? name : plain;
        var header = Usual(text, name, plain) ?? Abbreviated(text, name, plain) ?? Other(text, name, plain);
        return header with
        {
            Units = header.Units with { WithVat = withVat },
            IsInferred = header.IsInferred || (plain != name && Usual(text, name, name) is null),
        };
    }

    private static Header? Usual(string text, string name, string plain)
    {
        var words = HeaderUnits.Words(plain);
        if (Vocabulary.KeyOf(words) is { } whole)
            return new(text, name, whole, null, whole == "mileage" ? Units.Read(words) ?? Units.None : Units.None);

        // The unit follows the name directly, as in "Пробег тыс км" and price_usd, or after a comma or a bracket.
        for (var length = words.Count - 1; length > 0; length--)
        {
            if (Vocabulary.KeyOf(words.Take(length)) is { } key && Units.Read(words, length) is { } stated)
                return Known(text, Head(name), key, stated);
        }
        var head = Spelling.Words(Head(plain));
        var units = HeaderUnits.In(plain[Cut(plain)..]);
        if (Vocabulary.KeyOf(head) is not { } known)
            return null;
        if (!units.IsBare || Vocabulary.HintOf(head) is not null)
            return Known(text, Head(name), known, units);
        return KeepsMeaning(known, plain[Cut(plain)..])
            ? Known(text, name, known, units) with
            {
                IsInferred = true,
            }
            : null;
    }

    // «Возраст (на 01.01.2026)» is an age, but «Дата (осмотра)» is no date of the offer.
    private static bool KeepsMeaning(string key, string aside) =>
        Vocabulary.IsMoney(key) || (key != "date" && HeaderUnits.OpensWithPreposition(aside));

    private static Header? Abbreviated(string text, string name, string plain)
    {
        foreach (var (key, end) in Abbreviations.Openings(plain))
        {
            var rest = plain[end..];
            var units = Units.Read(HeaderUnits.Words(rest));
            if (units is null && end >= Head(plain).Length)
            {
                var stated = HeaderUnits.In(rest);
                units = !stated.IsBare || KeepsMeaning(key, rest) ? stated : null;
            }
            if (units is not null)
                return Known(text, units.IsBare ? name : Head(name), key, units) with { IsInferred = true };
        }
        return null;
    }

    private static Header Other(string text, string name, string plain)
    {
        var hint = Vocabulary.HintOf(Spelling.Words(Head(plain)));
        var units = HeaderUnits.In(plain[Cut(plain)..]);
        var inside = HeaderUnits.In(plain);
        var isStated = hint is not null || inside is { Currency.Length: 3 } or { Currency: not null, Scale: > 1 };
        return new(
            text,
            HeaderUnits.In(name[Cut(name)..]).IsBare ? name : Head(name),
            null,
            hint,
            isStated && (units.IsBare || (units.Scale == 1 && inside.Scale > 1)) ? inside : units
        );
    }

    private static string Head(string name) => name[..Cut(name)].TrimEnd();

    // Where the name proper ends: at its first comma, bracket or line break.
    private static int Cut(string name)
    {
        var cut = name.AsSpan().IndexOfAny(",([\n");
        return cut > 0 ? cut : name.Length;
    }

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
