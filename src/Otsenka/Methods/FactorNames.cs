using Otsenka.Tables;

namespace Otsenka.Methods;

/// <summary>
/// What the user's own name for a factor says that it is for. Such a name has no declaration but its words.
/// </summary>
internal static class FactorNames
{
    private static readonly string[] Bargaining = Folded(
        "bargaining haggling торг торга торгу уторговывание уторгование уторговывания"
    );
    private static readonly string[] Exact = Folded("bargaining haggling торг уторговывание скидка-на-торг");
    private static readonly string[] Vat = Folded("vat ндс пдв");

    public static bool IsBargaining(string name) => Exact.Contains(Spelling.Fold(name));

    public static bool MentionsBargaining(string name) => Spelling.Words(name).Exists(Bargaining.Contains);

    public static bool IsForVat(string name) => Spelling.Words(name).Exists(Vat.Contains);

    private static string[] Folded(string words) => [.. words.Split(' ').Select(Spelling.Fold)];
}
