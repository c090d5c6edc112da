using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Otsenka.Wording;
using static Otsenka.Reports.Verification.PrintedInOffice;

namespace Otsenka.Reports.Verification;

/// <summary>What the styles of a workbook make of its cells.</summary>
internal sealed partial class ExcelLooks(XElement? styles)
{
    public static readonly XNamespace S = Excel.Package.Main;
    private const string Unknown = "\uFFFD";
    private readonly XElement[] formats = List(styles, "cellXfs"),
        fonts = List(styles, "fonts"),
        fills = List(styles, "fills");
    private readonly ILookup<string?, string?> codes = List(styles, "numFmts")
        .ToLookup(format => Value(format, "numFmtId"), format => Value(format, "formatCode"));

    public static string? Value(XElement? element, string attribute) => element?.Attribute(attribute)?.Value;

    public bool Conceals(XElement cell)
    {
        var format = At(formats, cell, "s");
        var font = At(fonts, format, "fontId");
        var fill = At(fills, format, "fillId")?.Element(S + "patternFill");
        var paper = Value(fill, "patternType") == "solid" ? Colour(fill?.Element(S + "fgColor")) : null;
        return Conceals(font, paper);
    }

    public static bool Conceals(XElement? font, string? paper) =>
        Number(Value(font?.Element(S + "sz"), "val")) < SmallestPrint
        || (font?.Element(S + "strike") is { } strike && Value(strike, "val") is not ("0" or "false"))
        || Blends(Colour(font?.Element(S + "color")) ?? "000000", paper);

    /// <summary>A text as its cell's format shows it.</summary>
    public string Show(XElement cell, string text)
    {
        // A format has up to four sections: for positive numbers, negative numbers, zero and text.
        var sections = Sections(cell);
        var last = sections[^1];
        var formatsText = sections.Count == 4 || last.Contains("@");
        return formatsText ? string.Concat(last.Select(token => token == "@" ? text : Literal(token))) : text;
    }

    /// <summary>A number as its cell's format shows it, with a decimal point and no grouping.</summary>
    public string Show(XElement cell, double number)
    {
        var sections = Sections(cell);
        var usesNegativeSection = number < 0 && sections.Count > 1;
        var tokens = sections[usesNegativeSection ? 1 : 0];
        if (number == 0 && sections.Count > 2)
            tokens = sections[2];
        if (tokens.Exists(token => token is "d" or "y" or "D" or "Y") && number is > 0 and < 2e6)
        {
            var typed = string.Concat(tokens.Select(Literal)).Where(char.IsAsciiDigit);
            return Notation.Date(DateOnly.FromDateTime(DateTime.FromOADate(number)), Language.English)
                + string.Concat(typed);
        }
        var value = (usesNegativeSection ? -number : number) * Math.Pow(100, tokens.Count(token => token == "%"));
        return string.Concat(tokens.Select(token => Digits(token, value) ?? Literal(token)));
    }

    private static string? Digits(string token, double value)
    {
        if (token == "@" || token.Equals("General", StringComparison.OrdinalIgnoreCase) || IsScientific(token))
            return value.ToString("G10", CultureInfo.InvariantCulture);
        if (token[0] is not ('#' or '0' or '?'))
            return null;
        var thousands = token.Length - token.TrimEnd(',').Length;
        var decimals = token.SkipWhile(sign => sign != '.').Count(sign => sign is '#' or '0' or '?');
        return (value / Math.Pow(1000, thousands)).ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    private static bool IsScientific(string token) => token[0] is '#' or '0' && token.Contains('E');

    // A condition or a colour in brackets may show anything.
    private static string Literal(string token) =>
        token switch
        {
            ['"', .. var text, '"'] => text,
            ['\\', var sign] => $"{sign}",
            ['_', _] => " ",
            ['[', '$', .. var currency, ']'] => currency.Split('-')[0],
            ['[', ..] => Unknown,
            _ => token,
        };

    private List<List<string>> Sections(XElement cell)
    {
        var id = Value(At(formats, cell, "s"), "numFmtId") ?? "0";
        var code = codes[id].LastOrDefault()
            ?? id switch
            {
                "0" or "11" or "49" => "General",
                "1" or "3" or "37" or "38" => "0",
                "2" or "4" or "39" or "40" => "0.00",
                "9" => "0%",
                "10" => "0.00%",
                "14" or "15" => "d",
                _ => Unknown,
            };
        List<List<string>> sections =
        [
            [],
        ];
        foreach (var token in Token().Matches(code.Length > 255 ? Unknown : code).Select(match => match.Value))
        {
            if (token == ";")
                sections.Add([]);
            else
                sections[^1].Add(token);
        }
        return sections;
    }

    private static string? Colour(XElement? colour) =>
        Value(colour, "rgb")
        ?? (Value(colour, "theme") is "0" or "2" || Value(colour, "indexed") is "1" or "9" or "65" ? "FFFFFF" : null)
        ?? (Value(colour, "theme") is "1" || Value(colour, "indexed") is "0" or "8" ? "000000" : null);

    private static XElement[] List(XElement? styles, string name) => [.. styles?.Elements(S + name).Elements() ?? []];

    private static XElement? At(XElement[] list, XElement? owner, string attribute) =>
        list.ElementAtOrDefault((int)(Number(Value(owner, attribute)) ?? 0));

    [GeneratedRegex(@"""[^""]*""|[\\_].|\[[^\]]*\]|(?i:General)|[#0?](?:[#0?,.]|\\?\s(?=[#0?]))*(?:E[+-]0+)?|.")]
    private static partial Regex Token();
}
