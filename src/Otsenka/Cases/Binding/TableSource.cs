using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

/// <summary>A table that lies in a file beside the case.</summary>
internal sealed record TableSource
{
    public static Shape Shape { get; } = new(typeof(TableSource), TextBook.Common);

    public required string File { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<string> Ignore { get; init; } = [];

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    public DateOnly? AsOf { get; init; }

    /// <summary>The currency of the amounts that name none.</summary>
    public string? Currency { get; init; }

    /// <summary>Whether the amounts that do not say so themselves include VAT.</summary>
    public bool? WithVat { get; init; }

    /// <summary>Rates that serve this file before the case's own.</summary>
    public RateTable? Rates { get; init; }

    /// <param name="rates">In the case's currency.</param>
    public TableOptions Options(ExchangeRates rates) =>
        new TableOptions
        {
            Sheet = Sheet,
            Encoding = Encoding,
            Where = Where,
            Columns = Columns,
            Ignore = Ignore,
            DecimalMark = DecimalMark,
            DateOrder = DateOrder,
            AsOf = AsOf,
            HoldsIndices = false,
            Currency = Currency ?? rates.Base,
        }.With(rates);
}
