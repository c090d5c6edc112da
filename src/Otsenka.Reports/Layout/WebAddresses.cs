using System.Text.RegularExpressions;

namespace Otsenka.Reports.Layout;

/// <summary>Finds web addresses in a user's text. No other kind of address becomes a link.</summary>
internal static partial class WebAddresses
{
    /// <summary>The text in pieces, each with the address that it is, if it is one.</summary>
    public static IEnumerable<(string Text, Uri? Address)> In(string text)
    {
        foreach (var (index, piece) in Address().Split(text).Index())
        {
            // Splitting keeps what the pattern captured, so every second piece is a match.
            var isMatch = index % 2 == 1;
            yield return (piece, isMatch && Uri.TryCreate(piece, UriKind.Absolute, out var address) ? address : null);
        }
    }

    [GeneratedRegex("""(https?://[^\s<>"«»]*[^\s<>"«».,;:!?)])""")]
    private static partial Regex Address();
}
