using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Running;

/// <summary>
/// The form of a vehicle identification number. The check digit is not tested, since many makers do not use one.
/// </summary>
internal static class Vin
{
    private const int Length = 17;
    private const string Alphabet = "0123456789ABCDEFGHJKLMNPRSTUVWXYZ";

    /// <summary>
    /// A warning where the subject has a VIN of the wrong form. An older vehicle may rightly have one.
    /// </summary>
    public static IEnumerable<Notice> Doubts(Characteristics subject)
    {
        if (subject["vin"] is not { } vin)
            yield break;
        var signs = vin.Text.Where(sign => !char.IsWhiteSpace(sign)).Select(char.ToUpperInvariant).ToArray();
        string[] foreign = [.. signs.Where(sign => !Alphabet.Contains(sign)).Distinct().Select(sign => $"{sign}")];
        if (foreign.Length > 0)
            yield return new("vin-characters", TextBook.Common["vin-characters", vin.Text, foreign], vin.Place);
        else if (signs.Length != Length)
            yield return new("vin-length", TextBook.Common["vin-length", vin.Text, signs.Length, Length], vin.Place);
    }
}
