using System.Globalization;
using System.Text.RegularExpressions;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Tests.Figures;

/// <summary>
/// A reader with a calculator: evaluates a formula from its printed English text, sharing no code with the product.
/// </summary>
internal sealed partial class PrintedFormula(string text)
{
    private readonly Queue<string> tokens = new(Token().Matches(text).Select(match => match.Value));

    /// <summary>The printed formula gives the printed result, to the last digit shown.</summary>
    public static void AssertReproduces(Figure figure)
    {
        var (formula, result) = (Formula.Of(figure).Numbers.In(Language.English), figure.Digits(Language.English));
        var size = Math.Abs(figure.Value);
        var lastDigit =
            figure.Unit.IsMoney && size is >= 1 or <= 1e-6
                ? Math.Max(size >= 1000 && !result.Contains('.') ? 1 : 0.01, size * 1e-3 * (size >= 1e15 ? 1 : 0))
                : size * (figure.Unit == Unit.None || figure.Unit.IsMoney ? 1e-3 : 1e-2);
        var gap = Math.Abs(new PrintedFormula(formula).Sum() - new PrintedFormula(result).Sum());
        Assert.True(gap <= lastDigit * 0.51 + size * 1e-13 + 1e-9, $"{formula} is not {result}");
    }

    public double Sum()
    {
        var value = Product();
        while (tokens.TryPeek(out var sign) && sign is "+" or "−")
            value += tokens.Dequeue() == "+" ? Product() : -Product();
        return value;
    }

    private double Product()
    {
        var value = Power();
        while (tokens.TryPeek(out var sign) && sign is "×" or "/")
            value = tokens.Dequeue() == "×" ? value * Power() : value / Power();
        return value;
    }

    private double Power()
    {
        if (Take("−"))
            return -Power();
        var value = Atom();
        return Take("^") ? Math.Pow(value, Power()) : value;
    }

    private double Atom()
    {
        var token = tokens.Dequeue();
        if (DateOnly.TryParseExact(token, "yyyy-MM-dd", out var day))
            return day.DayNumber;
        if (char.IsDigit(token[0]))
            return double.Parse(token.TrimEnd('%').Replace('−', '-').Replace(",", ""), CultureInfo.InvariantCulture)
                / (token[^1] == '%' ? 100 : 1);
        Assert.True(token == "(" || Take("("));
        List<double> x = [Sum()];
        while (Take(";"))
            x.Add(Sum());
        Assert.True(Take(")"));
        var squares = x.Sum(value => Math.Pow(value - x.Average(), 2));
        return token switch
        {
            "(" => x.Single(),
            "exp" => Math.Exp(x.Single()),
            "ln" => Math.Log(x.Single()),
            "√" => Math.Sqrt(x.Single()),
            "abs" => Math.Abs(x.Single()),
            "round" => Math.Round(x.Single(), MidpointRounding.AwayFromZero),
            "midyear" => new DateOnly((int)x.Single(), 7, 1).DayNumber,
            "floor" => Math.Floor(x.Single()),
            "min" => x.Min(),
            "max" => x.Max(),
            "mean" => x.Average(),
            "median" => x.Order().Skip((x.Count - 1) / 2).Take(2 - x.Count % 2).Average(),
            "σ" => Math.Sqrt(squares / x.Count),
            "sd" => Math.Sqrt(squares / (x.Count - 1)),
            _ => throw new FormatException($"Unknown function {token} in {text}"),
        };
    }

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.Dequeue() == token;

    [GeneratedRegex(@"\d{4}-\d\d-\d\d|\d[\d,.]*(E−?\d+)?%?|[a-z]+|\S")]
    private static partial Regex Token();
}
