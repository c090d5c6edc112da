using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Otsenka.Reports.Layout;

/// <summary>
/// HTML or XML that is safe to print. Whatever is put into its blanks is escaped, unless it is markup itself.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + 8 * formattedCount);

    public static Markup Empty => new(0, 0);

    public static Markup Of(Markup markup) => markup;

    /// <summary>Markup that the program itself wrote, such as a resource.</summary>
    public static Markup Raw(string trusted)
    {
        var markup = Empty;
        markup.AppendLiteral(trusted);
        return markup;
    }

    /// <summary>
    /// A number with all its digits; in a blank it would get one decimal, which is enough for drawing.
    /// </summary>
    public static string Exact(double number) => number.ToString("R", CultureInfo.InvariantCulture);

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

    public void WriteTo(Stream stream)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write(html);
    }

    public override string ToString() => html.ToString();
}
