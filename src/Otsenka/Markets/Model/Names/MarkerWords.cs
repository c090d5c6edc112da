namespace Otsenka.Markets.Model.Names;

/// <summary>What a word says of the words beside it in an asset's name.</summary>
internal enum Mark
{
    None,
    Plate,
    Number,

    /// <summary>Belongs to the mark of a number, but is none alone: the "кузов" of "кузов №".</summary>
    Beside,
    Year,

    /// <summary>The year after it is not the year of make.</summary>
    Event,
    Colour,

    /// <summary>The word "colour" itself.</summary>
    ColourWord,
}

/// <summary>The words by which ledgers mark numbers, years and colours.</summary>
internal static class MarkerWords
{
    private static readonly Dictionary<string, Mark>.AlternateLookup<ReadOnlySpan<char>> Known = Read()
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public static Mark Of(ReadOnlySpan<char> word) => Known.TryGetValue(word, out var mark) ? mark : Mark.None;

    private static Dictionary<string, Mark> Read()
    {
        Dictionary<string, Mark> marks = new(StringComparer.OrdinalIgnoreCase);
        Add(
            Mark.Plate,
            "гос госномер госзнак государственный г/н гн грз грн рег регномер регистрационный р/з reg plate"
        );
        Add(Mark.Number, "№ номер vin вин инв инвентарный зав заводской з/н сер серийный с/н s/n serial inv птс псм");
        Add(Mark.Beside, "н р з n no nr number знак код ном кузов кузова рама рамы шасси двигатель двигателя дв двиг");
        Add(Mark.Year, "г гв г/в год года году выпуск выпуска вып изготовления изг year yom built baujahr bj");
        Add(Mark.Event, "в с от до ввод ввода куплен приобретен приобретён ремонт капремонт модернизация");
        Add(Mark.ColourWord, "цвет цвета цв colour color");
        Add(Mark.Colour, "металлик перламутр хаки темно тёмно светло ярко серо сине бело черно серебристо");
        var stems =
            "бел черн чёрн сер серебрист серебрян красн син голуб зелен зелён желт жёлт оранжев коричнев бежев "
            + "бордов вишнев вишнёв фиолетов золотист";
        foreach (var stem in stems.Split(' '))
            Add(Mark.Colour, $"{stem}ый {stem}ий {stem}ой {stem}ая {stem}яя {stem}ого {stem}его");
        return marks;

        void Add(Mark mark, string words)
        {
            foreach (var word in words.Split(' '))
                marks[word] = mark;
        }
    }
}
