using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Otsenka.Wording;

namespace Otsenka.Reports.Html;

/// <summary>HTML that is safe to print. Whatever is put into its blanks is escaped, unless it is markup itself.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + 8 * formattedCount);

    public static Markup Empty => new(0, 0);

    public static Markup Of(Markup markup) => markup;

    /// <summary>The attributes that tell the workbench which row or key of the user's lies behind an element.</summary>
    public static Markup DataOf(Place? place) =>
        place is null ? Empty : Of($" data-file=\"{place.File}\" data-line=\"{place.Line?.ToString(CultureInfo.InvariantCulture)}\" data-key=\"{place.Key}\"");

    public void AppendLiteral(string literal) => html.Append(literal);

    public void AppendFormatted(Markup markup) => html.Append(markup.html);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (var part in parts)
            html.Append(part.html);
    }

    public void AppendFormatted(double number) => html.Append(number.ToString("0.#", CultureInfo.InvariantCulture));

    public void AppendFormatted(string? text) =>
        html.Append(text?.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;"));

    public override string ToString() => html.ToString();
}
