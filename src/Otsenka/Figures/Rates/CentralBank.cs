using Otsenka.Wording;

namespace Otsenka.Figures;

internal enum CentralBank
{
    Russia,
    Belarus,
    Kazakhstan,
}

/// <summary>The banks as commands, exports and the archive name them.</summary>
internal static class CentralBanks
{
    public static IEnumerable<string> Keys => Enum.GetValues<CentralBank>().Select(Key);

    public static string Key(this CentralBank bank) => Names.Kebab($"{bank}");

    public static CentralBank? Named(string? key) =>
        Keys.Contains(key, StringComparer.OrdinalIgnoreCase) ? Enum.Parse<CentralBank>(key!, ignoreCase: true) : null;
}
