using Otsenka.Wording;

namespace Otsenka.Figures;

/// <summary>What a figure is measured in. Amounts in two currencies are two units.</summary>
public sealed record Unit : IReadable
{
    private Unit(string code, bool isMoney = false)
    {
        Code = code;
        IsMoney = isMoney;
    }

    /// <summary>A plain number: a factor, a count, or a quantity whose label names its unit.</summary>
    public static Unit None { get; } = new("");

    /// <summary>A fraction or a rate, shown as a percentage.</summary>
    public static Unit Share { get; } = new("share");

    public static Unit Years { get; } = new("years");

    public static Unit Months { get; } = new("months");

    public static Unit Days { get; } = new("days");

    public static Unit Hours { get; } = new("hours");

    public static Unit Kilometres { get; } = new("km");

    /// <summary>A day, numbered as spreadsheets number it.</summary>
    public static Unit Date { get; } = new("date");

    /// <summary>The unit's name, or the currency's.</summary>
    public string Code { get; }

    public bool IsMoney { get; }

    /// <summary>True in a case that has Belarusian roubles. It changes the name, and not the unit.</summary>
    internal bool IsAmongRoubles { get; init; }

    /// <summary>A currency as a reader sees it. A text that is given the unit as an argument prints this.</summary>
    internal Text Name =>
        !IsMoney ? Text.Plain(Code)
        : IsAmongRoubles ? CurrencyName.Distinct(Code)
        : CurrencyName.Of(Code);

    public static Unit Money(string currency) => new(currency.Trim().ToUpperInvariant(), isMoney: true);

    public bool Equals(Unit? other) => other is not null && Code == other.Code && IsMoney == other.IsMoney;

    public override int GetHashCode() => HashCode.Combine(Code, IsMoney);

    Text IReadable.ToText() => Name;

    public override string ToString() => Code;
}
