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

    public static Language Language =>
        Variables
            .Select(Environment.GetEnvironmentVariable)
            .FirstOrDefault(value => !string.IsNullOrEmpty(value)) switch
        {
            ['r', 'u', ..] or ['b', 'e', '_', ..] => Language.Russian,
            null
                when OperatingSystem.IsWindows()
                    && (GetUserDefaultUILanguage() & PrimaryLanguageMask) is RussianId or BelarusianId =>
                Language.Russian,
            _ => Language.English,
        };

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();
}
