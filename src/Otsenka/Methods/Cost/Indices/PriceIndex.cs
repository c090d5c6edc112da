using Otsenka.Figures;
using Otsenka.Tables;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.Cost;

/// <summary>
/// A past price moved to the date of valuation by an index, which comes from exactly one kind of evidence.
/// </summary>
[Method(Topic.Cost, Work.Kovalev2003)]
public sealed record PriceIndex : Method
{
    private const int FreshDays = 31;

    [Money]
    public required Figure Price { get; init; }

    [OneWayOf("date")]
    public DateOnly? PriceDate { get; init; }

    [Months, OneWayOf("date")]
    public Figure? Months { get; init; }

    [Index]
    public Figure? Index { get; init; }

    [Index]
    public Figure? MonthlyIndex { get; init; }

    public ObservedPrices? Observed { get; init; }

    public PriceGrowth? Growth { get; init; }

    public Rows<IndexedElement> Elements { get; init; } = [];

    [ReadsColumns(OfIndices = true)]
    public Table? Table { get; init; }

    [FromSubject]
    public string? Code { get; init; }

    public string? Column { get; init; }

    public bool Exact { get; init; }

    public IndexSeries? Series { get; init; }

    /// <summary>Whether the growth of a period is spread over its days.</summary>
    public bool Interpolate { get; init; }

    [Positive]
    public Figure? Redenomination { get; init; }

    /// <summary>The currency of the prices that the index follows.</summary>
    public string? IndexCurrency { get; init; }

    private DateOnly? Dated => PriceDate ?? Price.Origin?.Date;

    // The price as it was stated, where that was in another currency.
    private Figure? ForeignPrice =>
        Price.Lineage().FirstOrDefault(figure => figure.Unit.IsMoney && figure.Unit != Price.Unit);

    private protected override Figure Calculate(Worksheet sheet)
    {
        object?[] evidence = [Index, MonthlyIndex, Observed, Table, Elements.Count > 0 ? Elements : null];
        sheet.Require(evidence.Count(given => given is not null) == 1, "one-index-needed", nameof(Index));
        sheet.Require(Dated is not null || (Months is not null && Table is null), "price-undated", nameof(PriceDate));
        sheet.Require(!Interpolate || Table is not null, "nothing-to-interpolate", nameof(Interpolate));
        sheet.Require(PriceDate is null || Months is null, "date-and-months", nameof(Months));
        sheet.Require(!(Dated > sheet.Case.Date), "price-after-date", nameof(PriceDate), Dated, sheet.Case.Date);

        var basis = ValueBasis.Behind(Price);
        var isCostNew = (Price.Allows & Allowance.MarketDepreciation) == 0;
        sheet.Gives(basis.Kind ?? (isCostNew ? KindOfValue.Reproduction : null), basis.Premise, basis.Approach);

        if (Index is not null && Months is not null)
            sheet.Show("months", Months);
        var index = Index is not null ? sheet.Name("index", Index) : sheet.Show("index", Derived(sheet), Unit.None);
        sheet.Require(index > 0, "index-not-positive", nameof(Growth), index);
        CheckCurrency(sheet);
        CheckRedenomination(sheet, index);
        return Redenomination is null ? Price * index : Price * index / Redenomination;
    }

    // A domestic index already holds the fall of the currency, which today's rate then adds a second time.
    private void CheckCurrency(Worksheet sheet)
    {
        if (ForeignPrice is not { } foreign)
            return;
        var rateDate = sheet.Case.Rates.Prices.GetValueOrDefault(foreign.Unit.Code)?.Lineage()[0].Origin?.Date
            ?? sheet.Case.Date;
        var isRateOfItsDay = Dated is { } dated && Math.Abs(rateDate.DayNumber - dated.DayNumber) <= FreshDays;
        var followed = IndexCurrency is null ? Observed?.Later.Unit : Unit.Money(Currencies.Code(IndexCurrency));
        sheet.WarnIf(!isRateOfItsDay && followed != foreign.Unit, "devaluation-twice", foreign.Unit);
    }

    // Published indices follow prices through a redenomination as if there had been none. Two observed prices of the
    // very dates allow for it, and so must a typed index below 1.
    private void CheckRedenomination(Worksheet sheet, Figure index)
    {
        if (Redenomination is not null || Observed is { Months: null } || (Index is not null && index.Peek < 1))
            return;
        var today = sheet.Case.Date;
        var daysBack = (Months?.Peek ?? 0) / 12 * Markets.Age.DaysInYear;
        var then = Dated ?? DateOnly.FromDayNumber((int)Math.Clamp(today.DayNumber - daysBack, 0, today.DayNumber));
        var currency = Currencies.Code((ForeignPrice ?? Price).Unit.Code);
        var passed = Redenominations.Between(currency == Currencies.Rouble ? "RUB" : currency, then, today);
        var oldUnits = passed.Aggregate(1.0, (product, each) => product * each.OldUnits);
        sheet.WarnIf(passed.Count > 0, "redenomination-missed", passed.ConvertAll(each => each.Day), oldUnits);
    }

    private Figure Derived(Worksheet sheet)
    {
        if (Table is not null)
        {
            var request = new IndexRequest
            {
                Code = Code,
                Column = Column,
                Exact = Exact,
                Series = Series,
                Interpolate = Interpolate,
            };
            return TableIndex.Between(sheet, Table, request, Dated!.Value, sheet.Case.Date);
        }
        if (Elements.Count > 0)
        {
            Weights.Checked(sheet, Elements.Select(element => element.Share), nameof(Elements));
            sheet.Grid(
                "elements",
                ["name", "elements.share", "elements.index"],
                Elements.All.Select(row => row.Shown(row.Title, row.Share, row.Index))
            );
            return Sum(Elements.Select(element => element.Share * element.Index));
        }
        return Observed is { Months: null } ? Observed.Later / Observed.Earlier : ByMonth(sheet);
    }

    private Figure ByMonth(Worksheet sheet)
    {
        sheet.Require(Growth is not null, "growth-needed", nameof(Growth));
        var compound = Growth == PriceGrowth.Compound;
        var months = Months
            ?? sheet.Show(
                "months",
                (sheet.Case.Day - sheet.Day(nameof(PriceDate), Dated!.Value)) * 12 / Markets.Age.DaysInYear,
                Unit.Months
            );
        var monthly = MonthlyIndex;
        if (Observed is { Months: { } span })
        {
            var ratio = Observed.Later / Observed.Earlier;
            monthly = sheet.Show("monthly-index", compound ? Pow(ratio, 1 / span) : 1 + (ratio - 1) / span, Unit.None);
            sheet.WarnIf(months > span, "beyond-observed", months, span);
        }
        sheet.WarnIf(monthly!.Value is < 0.8 or > 1.5, "monthly-index-unusual", monthly);
        return compound ? Pow(monthly, months) : 1 + (monthly - 1) * months;
    }
}

/// <summary>
/// Two prices of a similar asset. Without <see cref="Months"/>, they are of the price's date and of the date of
/// valuation.
/// </summary>
public sealed record ObservedPrices
{
    [Money(KeepsCurrency = true)]
    public required Figure Earlier { get; init; }

    [Money(KeepsCurrency = true)]
    public required Figure Later { get; init; }

    [Months(Above = 0)]
    public Figure? Months { get; init; }
}

/// <summary>An element of cost, with its share of the past cost and its own index.</summary>
public sealed record IndexedElement : Row
{
    [Share, Usual(MayBeWhole = true)]
    public required Figure Share { get; init; }

    [Index]
    public required Figure Index { get; init; }
}

/// <summary>How a monthly change adds up.</summary>
public enum PriceGrowth
{
    Compound,
    Simple,
}
