namespace Otsenka.Methods;

/// <summary>The kinds of value (Kovalev, 1.3).</summary>
public enum KindOfValue
{
    Market,
    LimitedMarket,
    Replacement,
    Reproduction,
    ExistingUse,
    Investment,
    Tax,
    Liquidation,
    Salvage,
    Special,
}

/// <summary>Whether the asset stays in place and in use, or is moved.</summary>
public enum Premise
{
    InUse,
    InExchange,
}
