using Otsenka.Wording;

namespace Otsenka.Markets.Model.Names;

/// <summary>What is to be said against valuing an asset by its name.</summary>
/// <param name="Notice">Why it is declined, or the doubt with which it is valued.</param>
/// <param name="Force">When it holds.</param>
internal sealed record Objection(Notice Notice, Force Force);

/// <summary>When an <see cref="Objection"/> keeps an asset from being valued.</summary>
internal enum Force
{
    /// <summary>The asset is valued, with a note.</summary>
    NoteOnly,

    /// <summary>It is declined if the listings know nothing of its name and its row gives no feature but age.</summary>
    IfUnplaced,

    /// <summary>It is declined unless its row gives a feature besides age.</summary>
    IfUndescribed,
    Always,
}

/// <summary>Tells whether a name is of the kind of thing that the market offers.</summary>
/// <param name="market">What the listings say.</param>
/// <param name="register">A sample of the register's names, which is read only where the listings do not say.</param>
internal sealed class KindCheck(MarketKinds market, IEnumerable<NameParts> register)
{
    // So many listed models must follow an unknown noun for it to be the market's own word.
    private const int FewestModels = 3;

    private readonly Lazy<Vocabulary> usage = new(() => market.Kinds == 0 ? UsageOf(register, market) : new([], []));

    /// <summary>Null where nothing is against the name.</summary>
    /// <param name="parts">The name.</param>
    /// <param name="hasClass">Whether a class of the listings fits its kind.</param>
    /// <param name="isOfSeries">Whether the listings have its model or its series.</param>
    public Objection? Of(NameParts parts, bool hasClass, bool isOfSeries)
    {
        var kind = parts.Kind;
        var words = parts.LeadEnd > 0 ? parts.Lead : parts.Name.Text;
        var noun = StrangeNoun(parts, market);
        if ((noun is not null || kind.IsPart) && !usage.Value.Nouns.Contains(noun ?? words.ToLowerInvariant()))
        {
            var isRussian = Sound.HasCyrillic(words);
            if (parts is { Make: null, Model: null } && !kind.IsPart)
                return Declined("unknown-name", isRussian ? Force.Always : Force.IfUnplaced);
            if (!kind.IsPart || (market.Kinds & kind.Kinds) == 0)
                return Declined("other-kind", isRussian || kind.IsPart ? Force.Always : Force.IfUndescribed, words);
        }
        if (parts.IsForAnother && noun is null && (market.KindsOf(parts) & kind.Kinds & Kind.Attached) == 0)
            return Declined("for-another", Force.Always, parts.Name.Between(parts.LeadEnd, parts.TailStart));
        var objection = kind.Kinds == 0 ? null : OfKind(parts, words, hasClass, isOfSeries);
        var isUnknown = !isOfSeries && parts.Make is null;
        return isUnknown && objection is null or { Force: Force.NoteOnly }
            ? Declined("unknown-name", Force.IfUnplaced)
            : objection;
    }

    private Objection? OfKind(NameParts parts, string words, bool hasClass, bool isOfSeries)
    {
        var kind = parts.Kind;
        if (market.LacksBody(kind) && !parts.IsListed)
            return Declined("other-kind", Force.Always, words);

        // An unlisted trailer of a make of trucks is valued as a trailer, where that is a class.
        var own = parts.IsListed || !hasClass ? market.KindsOf(parts) : 0;
        var offered = own == 0 ? market.Kinds : own;
        if (offered == 0)
            return ByUsage(parts, words, isOfSeries);
        if ((offered & kind.Kinds) != 0)
            return market.LacksBody(kind) ? Noted("kind-unlisted", words) : null;
        var isNear = (offered & kind.Family) != 0 && (parts.IsListed || (market.Kinds & kind.Kinds) != 0);
        return isNear ? Noted("kind-differs", words) : Declined("other-kind", Force.Always, words);
    }

    // A wide word confirms no narrow one: "А/м" before a listed model does not show that buses are listed.
    private Objection ByUsage(NameParts parts, string words, bool isOfSeries)
    {
        var kinds = parts.Kind.Kinds;
        if (parts.IsListed || usage.Value.Kinds.Exists(used => (used & ~kinds) == 0))
            return Noted("kind-unconfirmed", words);
        if (usage.Value.Kinds is [_, ..] all && all.TrueForAll(used => (used & kinds) == 0))
            return Declined("other-kind", Force.Always, words);

        // In titles, a first word that alone is shared, as in "Hyundai County", is a make rather than a series.
        var sharesMakeOnly =
            parts is { Make: null, Model: { } model }
            && model.End == model.Start + 1
            && model.End < parts.Name.Count
            && parts.Name.IsPlain(model.End);
        return isOfSeries && !sharesMakeOnly
            ? Noted("kind-unconfirmed", words)
            : Declined("kind-unknown", Force.IfUndescribed, words);
    }

    private static Objection Declined(string code, Force force, string words = "") =>
        new(new(code, TextBook.Common[$"name-{code}", Tables.Spelling.Excerpt(words)]), force);

    private static Objection Noted(string code, string words) => Declined(code, Force.NoteOnly, words);

    // The noun that heads the words before the make, if neither the lexicon nor the listings know it. In Russian it is
    // the first noun ("комплект шин для автомобиля"), and in English the last ("car radio").
    private static string? StrangeNoun(NameParts parts, MarketKinds market)
    {
        var name = parts.Name;
        string? strange = null;
        for (var at = 0; at < parts.LeadEnd; at++)
        {
            var kind = name.KindAt(at);
            if (!name.IsPlain(at) || Kind.IsVague(name[at]))
                continue;
            var isNoun = name.IsRussian(at) && !name.IsRussianAdjective(at);
            if (kind is { Kinds: not 0 } || (kind is null && market.Uses(name[at])))
            {
                if (isNoun)
                    return null;
                strange = null;
            }
            else if (kind is null && isNoun)
                return Kind.Stem(name[at]);
            else if (kind is null && (!name.IsRussian(at) || Kind.OfPhrase(parts.Lead) is { Bodies: 0 }))
                strange = Kind.Stem(name[at]);
        }

        // "Hyundai телевизор": a common noun in the place of the model.
        var next = parts.ModelStart;
        var isCommon = next < name.Count && name.IsPlain(next) && name.IsRussian(next) && name.IsLowerCase(next);
        var hasOnlyMake = parts is { LeadEnd: 0, Make: not null, Model: null };
        if (hasOnlyMake && isCommon && !name.IsLowerCase(0) && name.KindAt(next) is null)
            return Kind.Stem(name[next]);
        return strange;
    }

    // The words that the register puts before listed models are the market's words for its kind.
    private static Vocabulary UsageOf(IEnumerable<NameParts> register, MarketKinds market)
    {
        List<NameParts> names = [.. register.Where(name => !name.IsForAnother)];
        var kinds = names
            .GroupBy(name => name.Kind)
            .Where(same => !same.Key.IsPart && 2 * same.Count(name => name.IsListed) >= same.Count())
            .Select(same => same.Key.Kinds);
        var listed = names.FindAll(name => name.IsListed);
        var nouns = listed
            .GroupBy(name => StrangeNoun(name, market) ?? name.Lead.ToLowerInvariant())
            .Where(same =>
                2 * same.Count() > listed.Count && same.DistinctBy(name => name.Model!.Listed).Count() >= FewestModels
            )
            .ToList();
        return new(
            [.. kinds.Union(nouns.SelectMany(same => same).Select(name => name.Kind.Kinds)).Where(each => each != 0)],
            [.. nouns.Select(same => same.Key)]
        );
    }

    /// <summary>The kinds, and the nouns outside the lexicon, by which a register calls the listed models.</summary>
    private sealed record Vocabulary(List<ulong> Kinds, HashSet<string> Nouns);
}
