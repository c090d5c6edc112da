namespace Otsenka.Figures;

/// <summary>What a figure is measured in. Amounts in two currencies are two units.</summary>
public sealed record Unit
{
    private Unit(string code, bool isMoney = false) => (Code, IsMoney) = (code, isMoney);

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

    public static Unit Money(string currency) => new(currency.Trim().ToUpperInvariant(), isMoney: true);

    public override string ToString() => Code;
}
