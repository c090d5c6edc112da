namespace Otsenka.Markets.Model.Names;

/// <summary>A name taken apart: the words for the kind of thing, then the make, then the model.</summary>
/// <param name="Name">All its words.</param>
/// <param name="LeadEnd">Where the words before the make or the model end.</param>
/// <param name="Make">Null where no listed make is in it.</param>
/// <param name="Model">Null where no listed model begins as its model does.</param>
/// <param name="ModelStart">Where its model begins, listed or not.</param>
internal sealed record NameParts(SplitName Name, int LeadEnd, MakeMatch? Make, ModelMatch? Model, int ModelStart)
{
    public string Lead => Name.Between(0, LeadEnd);

    /// <summary>Where the words that were not recognised begin.</summary>
    public int TailStart => Math.Max(Model?.End ?? ModelStart, Make?.End ?? 0);

    /// <summary>True where the listings have this very model, and not only its series.</summary>
    public bool IsListed => Model is { Listed.IsWhole: true };

    /// <summary>
    /// True where the make and the model are those of another thing, as in "Прицеп к тягачу Volvo". In "Фургон для
    /// перевозки хлеба ГАЗ" they are its own.
    /// </summary>
    public bool IsForAnother
    {
        get
        {
            var at = LeadEnd - 1;
            while (at > 0 && !Name.IsPurpose(at) && Kind.OfInflected(Name[at]) is { Kinds: not 0 })
                at--;
            return at > 0 && Name.IsPurpose(at) && (Make is not null || Model is not null);
        }
    }

    /// <summary>
    /// What the words before the make say, and those after the model: "Krone SD, полуприцеп шторный".
    /// </summary>
    public Kind Kind
    {
        get
        {
            var after = Enumerable
                .Range(TailStart, Name.Count - TailStart)
                .Where(at => Name.IsRussian(at) && Name.KindAt(at) is { } kind && (!kind.IsPart || IsHead(at)));
            return Kind.OfPhrase(Lead).Narrowed(Kind.OfPhrase(string.Join(' ', after.Select(at => Name[at]))));
        }
    }

    // "BMW X5, комплект шин" names a part, while "ВАЗ 2107, двигатель 1.6" describes one.
    private bool IsHead(int at) =>
        (at == TailStart || !Name.IsRussian(at - 1))
        && (at + 1 == Name.Count || (Name.IsRussian(at + 1) && Name.KindAt(at + 1) is not { Kinds: 0 }));
}
