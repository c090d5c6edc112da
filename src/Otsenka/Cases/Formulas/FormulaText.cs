using Otsenka.Wording;

namespace Otsenka.Cases.Formulas;

/// <summary>A formula as it was typed, with its equals sign, and where it stands.</summary>
internal sealed record FormulaText(string Text, Place Place)
{
    private const int Shown = 20;

    /// <summary>The refusal of a mistake at a position, which it gives with the text that follows.</summary>
    public RefusalException Mistake(string code, int at, params object?[] details)
    {
        var following = Text[at..Math.Min(Text.Length, at + Shown)].Trim();
        // The workbench shows other names, so it cuts the rest only once it has put them in.
        var rest = Mention.OfFormula(Text[at..].Trim());
        var where =
            following == ""
                ? TextBook.Common["formula-at-end"]
                : TextBook.Common["formula-at", at + 1, following, rest];
        return new(TextBook.Common, code, Place, [where, .. details]);
    }
}
