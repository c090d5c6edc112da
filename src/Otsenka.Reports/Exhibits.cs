using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Reports;

// What a report shows beside the exhibits of a calculation.

/// <summary>Particulars, each a name and its value.</summary>
public sealed record Facts(IReadOnlyList<(Text Name, Text Value)> Items) : Exhibit
{
    /// <summary>The items that have a name in this language.</summary>
    internal IEnumerable<(Text Name, Text Value)> In(Language language) =>
        Items.Where(item => item.Name.In(language) != "");
}

/// <summary>A warning, set apart from the text.</summary>
public sealed record Caution(Notice Warning) : Exhibit;

/// <summary>A list, with bullets or numbers.</summary>
public sealed record Bullets(IReadOnlyList<Text> Items, bool IsNumbered = false) : Exhibit;

/// <summary>The conclusion, in figures and in words. This is what verification reads back.</summary>
internal sealed record Headline(Text Lead, Figure Figure, Text? Words) : Exhibit
{
    /// <summary>False for a further result, or an answer to another question.</summary>
    public bool IsConclusion { get; init; } = true;
}

/// <summary>A citation or a remark, in small print.</summary>
internal sealed record Aside(Text Text) : Exhibit;

/// <summary>The figures that a step starts from, each with where it came from.</summary>
internal sealed record GivenFigures(IReadOnlyList<Figure> Figures) : Exhibit;

/// <summary>What the letters of the formula above stand for.</summary>
internal sealed record Legend(IReadOnlyList<Label> Labels) : Exhibit;

/// <summary>A photograph. Where the image is not at hand, only its caption is printed.</summary>
internal sealed record Picture(Text Caption, Image? Image) : Exhibit
{
    /// <summary>A screenshot or a scan has its number in its caption, and may fill a page so that it can be read.</summary>
    public bool IsCopy { get; init; }
}

/// <summary>Room for a signature, which the program never supplies.</summary>
internal sealed record Signature(Text Role, string? Name) : Exhibit;

/// <summary>The place of the table of contents.</summary>
internal sealed record Contents : Exhibit;

/// <summary>A paragraph that opens with a few words in bold, such as the number of a question.</summary>
internal sealed record Topical(Text Opening, Text Text) : Exhibit;
