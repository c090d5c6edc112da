using System.Runtime.InteropServices;
using Otsenka.Wording;

namespace Otsenka.Cli;

/// <summary>The user's language, found without ICU.</summary>
internal static class Locale
{
    private const int RussianId = 0x19,
        BelarusianId = 0x23,
        PrimaryLanguageMask = 0x3FF;
    private static readonly string[] Variables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    public static Language Language => ReadsRussian() ? Language.Russian : Language.English;

    private static bool ReadsRussian()
    {
        var locale = Variables
            .Select(Environment.GetEnvironmentVariable)
            .FirstOrDefault(value => !string.IsNullOrEmpty(value));
        if (locale is not null)
            return locale.StartsWith("ru", StringComparison.Ordinal)
                || locale.StartsWith("be_", StringComparison.Ordinal);
        return OperatingSystem.IsWindows()
            && (GetUserDefaultUILanguage() & PrimaryLanguageMask) is RussianId or BelarusianId;
    }

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();
}
