using System.Text.RegularExpressions;

namespace Otsenka.Cases.Formulas;

internal enum TokenKind
{
    Number,
    Name,
    Function,
    Currency,

    /// <summary>An operator, a bracket or a separator.</summary>
    Sign,
    End,
}

/// <summary>A word of a formula. A number's text has no spaces, and a sign's is in ASCII.</summary>
internal sealed record Token(TokenKind Kind, string Text, int At, int End)
{
    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;
}

/// <summary>Cuts a formula into tokens. Where a hyphen may be a minus, the longest name that exists wins.</summary>
internal sealed partial class Lexer(FormulaText formula, Func<string, bool> exists)
{
    private readonly string text = formula.Text;
    private readonly List<Token> tokens = [];

    public List<Token> Tokens()
    {
        for (var at = 1; at < text.Length; )
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
                continue;
            }
            tokens.Add(Next(at));
            at = tokens[^1].End;
        }
        tokens.Add(new(TokenKind.End, "", text.Length, text.Length));
        return tokens;
    }

    private Token Next(int at)
    {
        if (Number().Match(text, at) is { Success: true } number)
            return new(
                TokenKind.Number,
                string.Concat(number.Value.Where(letter => !char.IsWhiteSpace(letter))),
                at,
                at + number.Length
            );
        if (Bracketed().Match(text, at) is { Success: true } name)
            return new(
                TokenKind.Name,
                name.Groups["owner"].Value + name.Groups["name"].Value.Trim(),
                at,
                at + name.Length
            );
        if (Word().Match(text, at) is { Success: true } word)
            return Named(word.Value, at);
        if (Sign().Match(text, at) is { Success: true } sign)
            return new(TokenKind.Sign, InAscii(sign.Value), at, at + sign.Length);
        throw formula.Mistake(text[at] == '[' ? "formula-unclosed" : "formula-unexpected", at, "]");
    }

    private Token Named(string run, int at)
    {
        var first = run.Split('-')[0];
        if (first == run && text.AsSpan(at + run.Length).TrimStart() is ['(', ..])
            return new(TokenKind.Function, run, at, at + run.Length);
        if (tokens is [.., { Kind: TokenKind.Number }] && first.Length == 3 && first.All(char.IsAsciiLetterUpper))
            return new(TokenKind.Currency, first, at, at + first.Length);
        for (var length = run.Length; length > 0; length = run.LastIndexOf('-', length - 1))
        {
            if (run == first || exists(run[..length]))
                return new(TokenKind.Name, run[..length], at, at + length);
        }

        // No part of it is known, so it is refused whole.
        return new(TokenKind.Name, run, at, at + run.Length);
    }

    private static string InAscii(string sign) =>
        sign switch
        {
            "−" or "–" or "—" => "-",
            "×" or "·" or "∙" => "*",
            "÷" => "/",
            "≤" => "<=",
            "≥" => ">=",
            "≠" => "<>",
            _ => sign,
        };

    // Thousands may be parted by spaces. A decimal comma is settled later, among the function's arguments.
    [GeneratedRegex(
        @"\G(([0-9]{1,3}([ \u00A0\u202F\u2009][0-9]{3}(?![0-9]))+|[0-9]+)(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]{1,3}(?![\w.]))?"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"\G(?<owner>(asset|subject|comparable)\.)?\[(?<name>[^\[\]]+)\]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\G[\p{L}_]\w*([.-](?!(asset|subject|comparable)\.\[)\w+)*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\G(<=|>=|<>|[-+*/^%()<>=;,−–—×·∙÷≤≥≠])")]
    private static partial Regex Sign();
}
