using System.Text.RegularExpressions;

namespace Otsenka.Reports.Layout;

/// <summary>Finds web addresses in a user's text. No other kind of address becomes a link.</summary>
internal static partial class Links
{
    /// <summary>The text in pieces, each with the address that it is, if it is one.</summary>
    public static IEnumerable<(string Text, Uri? Address)> In(string text) =>
        Address()
            .Split(text)
            .Select(
                (piece, index) =>
                    (piece, index % 2 == 1 && Uri.TryCreate(piece, UriKind.Absolute, out var address) ? address : null)
            );

    [GeneratedRegex("""(https?://[^\s<>"«»]*[^\s<>"«».,;:!?)])""")]
    private static partial Regex Address();
}
