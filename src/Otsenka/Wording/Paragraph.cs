using System.ComponentModel;

namespace Otsenka.Wording;

/// <summary>Plain text for a terminal or a comment.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Paragraph
{
    /// <summary>
    /// The lines of <paramref name="paragraph"/>, broken between words to fit <paramref name="width"/>.
    /// </summary>
    public static IEnumerable<string> Wrap(string paragraph, int width)
    {
        var line = "";
        foreach (var word in paragraph.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line != "" && line.Length + 1 + word.Length > width)
            {
                yield return line;
                line = "";
            }
            line += line == "" ? word : " " + word;
        }
        yield return line;
    }
}
