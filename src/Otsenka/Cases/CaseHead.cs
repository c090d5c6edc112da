using System.ComponentModel;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases;

/// <summary>The top level of a case.</summary>
internal sealed record CaseHead
{
    [Number(Min = 1)]
    public required int Format { get; init; }

    public string? Title { get; init; }

    public required DateOnly Date { get; init; }

    public required string Currency { get; init; }

    public Characteristics Subject { get; init; } = Characteristics.None;

    public Assignment? Assignment { get; init; }

    public ReportSettings? Report { get; init; }

    public RateTable? Rates { get; init; }

    [Positive]
    public Figure? RoundTo { get; init; }

    /// <summary>The step whose result is the conclusion, where that is not the last.</summary>
    public string? Conclusion { get; init; }

    public required Node Steps { get; init; }
}

/// <summary>
/// The price of one unit of each currency in <see cref="Base"/>, which is the case's currency unless stated.
/// </summary>
internal sealed record RateTable
{
    public DateOnly? Date { get; init; }

    public string? Source { get; init; }

    public string? Base { get; init; }

    [Rest, Positive, Usual(FreshDays = 31, Hint = "rate")]
    public IReadOnlyDictionary<string, Figure> Rate { get; init; } = new Dictionary<string, Figure>();

    public ExchangeRates For(string currency)
    {
        Dictionary<string, Figure> prices = [];
        foreach (var (name, rate) in Rate)
        {
            var (code, price) = OfOneUnit(name, rate);
            if (!prices.TryAdd(code, price))
                throw new RefusalException(TextBook.Common, "rate-twice", rate.Origin?.Place, code);
        }
        return new(Unit.Money(Base ?? currency).Code, prices);
    }

    /// <summary>The currency and the price of one unit, from a rate such as <c>100 RUB: 3.65</c>.</summary>
    public static (string Currency, Figure Price) OfOneUnit(string name, Figure rate)
    {
        var digits = name.TakeWhile(letter => char.IsAsciiDigit(letter) || char.IsWhiteSpace(letter)).Count();
        var typed = name[digits..].Trim();
        var code =
            typed.Length == 3 && typed.All(char.IsAsciiLetter) || Currencies.Code(typed) == Currencies.Rouble
                ? typed.ToUpperInvariant()
                : Currencies.Code(typed);
        return Typed.Number(name[..digits]) is > 0 and var units ? (code, rate / units) : (code, rate);
    }
}

/// <summary>The keys that any step may have beside its method's inputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record StepHead
{
    public required string Method { get; init; }

    /// <summary>The step's heading in the report.</summary>
    public string? Caption { get; init; }

    /// <summary>The appraiser's reasoning, for the report.</summary>
    public string? Comment { get; init; }

    /// <summary>The methodology that the appraiser follows, cited in place of the method's literature.</summary>
    public string? Methodology { get; init; }

    /// <summary>Why the step deducts what its input already allows for. Without a reason that is refused.</summary>
    public string? DeductAgain { get; init; }

    /// <summary>The reason that answers a warning of this step, by its code. The report prints it instead.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; init; } = new Dictionary<string, string>();

    /// <summary>The kind of value of the result, where it is not what the method gives.</summary>
    public KindOfValue? KindOfValue { get; init; }

    public Premise? Premise { get; init; }

    public Approach? Approach { get; init; }
}
