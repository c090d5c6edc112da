using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>The payments of a finance lease, built up year by year from the lessor's costs, or level.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LeasePayments : Method
{
    [Money(Vat = VatRule.Excluded)]
    public required Figure Cost { get; init; }

    [Money(Min = 0)]
    public Figure Advance { get; init; } = 0;

    [Share(Below = 1), Usual(Max = 0.5)]
    public Figure? AdvanceShare { get; init; }

    public bool Level { get; init; }

    [Money(Min = 0)]
    public Figure? BuyOutPrice { get; init; }

    [Months(Min = 1, Max = 600)]
    public required Figure Months { get; init; }

    [Years(Above = 0), RequiredUnless(nameof(Level))]
    public Figure Life { get; init; } = null!;

    [Number(Min = 1)]
    public Figure Acceleration { get; init; } = 1;

    [Rate(Min = 0)]
    public required Figure CreditRate { get; init; }

    [Rate(Min = 0), RequiredUnless(nameof(Level))]
    public Figure Commission { get; init; } = null!;

    [RequiredUnless(nameof(Level))]
    public CommissionBasis CommissionBasis { get; init; }

    [Share, RequiredUnless(nameof(Level))]
    public Figure PropertyTax { get; init; } = null!;

    [Share]
    public Figure? Insurance { get; init; }

    [Money(Min = 0)]
    public Figure? Services { get; init; }

    [VatRate, RequiredUnless(nameof(Level))]
    public Figure Vat { get; init; } = null!;

    [Number(Min = 1, Max = 365)]
    public int Instalments { get; init; } = 12;

    public bool? Prorate { get; init; }

    [RequiredUnless(nameof(Level))]
    public bool BuyOut { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(AdvanceShare is null || Advance.Value == 0, "advance-given-twice", nameof(AdvanceShare));
        var advance = AdvanceShare is null ? Advance : sheet.Show("advance", Cost * AdvanceShare);
        sheet.Require(advance <= Cost, "advance-above-cost", nameof(Advance), advance, Cost);
        sheet.Gives(KindOfValue.Special);
        return Level ? LevelPayment(sheet, advance) : BuiltUp(sheet, advance);
    }

    private Figure LevelPayment(Worksheet sheet, Figure advance)
    {
        sheet.Require(!BuyOut || BuyOutPrice is not null, "buy-out-price-missing", nameof(BuyOutPrice));
        var count = sheet.Show("instalment-count", Months * Instalments / 12, Unit.None);
        sheet.Require(count.IsWithin(Round(count), Round(count)), "instalments-not-whole", nameof(Months), count);
        var rate = sheet.Show("period-rate", CreditRate / Instalments, Unit.Share);
        var owed = Cost - advance;
        var repaid = sheet.Show(
            "repaid",
            BuyOutPrice is null ? owed : owed - BuyOutPrice * Annuity.Discount(rate, count)
        );
        sheet.Require(repaid > 0, "nothing-to-repay", nameof(Advance));

        var net = repaid / Annuity.Factor(rate, count);
        var isTaxed = Vat is not null && Vat.Value != 0;
        var payment = sheet.Show("level-payment", isTaxed ? (net * (1 + Vat!)).On(VatBasis.Included) : net);
        var total = Sum(advance, payment * count, BuyOutPrice);
        sheet.Show("contract-total", isTaxed && Sum(advance, BuyOutPrice) > 0 ? total.On(VatBasis.Mixed) : total);
        sheet.Note(isTaxed ? "level-with-vat" : "level-without-vat");
        return payment;
    }

    private Figure BuiltUp(Worksheet sheet, Figure advance)
    {
        var term = sheet.Show("term", Months / 12, Unit.Years);
        sheet.Require(double.IsInteger(term.Value) || Prorate is not null, "prorate-unstated", nameof(Prorate), Months);
        sheet.WarnIf(
            !(term * Instalments).IsWithin(Round(term * Instalments), Round(term * Instalments)),
            "broken-instalment"
        );
        var yearly = new YearlyTerms(
            sheet.Show("financed", (Cost - advance) / Cost, Unit.Share),
            sheet.Show("yearly-amortisation", Cost * Acceleration / Life),
            sheet.Show(
                "yearly-commission",
                CommissionBasis == CommissionBasis.Term ? Cost * Commission / term : Cost * Commission
            )
        );

        List<LeaseYear> years = [];
        for (var year = 1; year < term + 1; year++)
            years.Add(
                YearOf(
                    sheet,
                    year,
                    years.LastOrDefault()?.Close ?? Cost,
                    year > term ? term - (year - 1) : null,
                    yearly
                )
            );
        sheet.Grid(
            "schedule",
            ["lease-year", "open", .. years[0].Shown.Select(figure => figure.Label!.Key)],
            years.Select((year, i) => GridRow.Of([i + 1, year.Open, .. year.Shown]))
        );

        var payments = sheet.Show("payments", Sum(years.Select(year => year.Payment)));
        var residual = sheet.Show("residual", years[^1].Close);
        var isLeft = !(residual / Cost).IsWithin(0, 0);
        sheet.WarnIf(isLeft && BuyOut && advance > 0, "recovers-above-cost", residual * advance / Cost);
        sheet.WarnIf(isLeft && !BuyOut, "like-operating-lease", residual);
        sheet.Note("vat-on-payments-only");
        // The payments bear VAT, and the advance and the buy-out do not.
        var isAlike = Vat.Value == 0 || (advance.Value == 0 && !BuyOut);
        var total = Sum(advance, payments, BuyOut ? residual : null);
        return isAlike ? total : total.On(VatBasis.Mixed);
    }

    // part is the length of a final part-year, and null for a whole one.
    private LeaseYear YearOf(Worksheet sheet, int year, Figure open, Figure? part, YearlyTerms yearly)
    {
        var accrues = Prorate == true ? part : null;
        var amortised = Min(open, Product(yearly.Amortisation, part));
        var close = Named("close", open - amortised);
        Figure[] charges =
        [
            Named("principal", amortised * yearly.Financed),
            Named("interest", Product(open, yearly.Financed, CreditRate, accrues)),
            Named("commission-due", Product(yearly.Commission, part)),
            Named("tax-due", Product((open + close) / 2, PropertyTax, accrues)),
            .. Insurance is null ? [] : new[] { Named("insurance-due", Product(open, Insurance, accrues)) },
            .. Services is null ? [] : new[] { Named("services-due", Product(Services, part)) },
        ];
        var payment = Named(
            "payment",
            (Sum(charges) * (1 + Vat)).On(Vat.Value == 0 ? VatBasis.NotStated : VatBasis.Included)
        );
        return new(
            open,
            close,
            payment,
            [.. charges, payment, Named("instalment", payment / Product(Instalments, part))]
        );

        Figure Named(string key, Figure figure) => sheet.Name(key, figure, index: year);
    }

    private sealed record YearlyTerms(Figure Financed, Figure Amortisation, Figure Commission);

    private sealed record LeaseYear(Figure Open, Figure Close, Figure Payment, Figure[] Shown);
}

/// <summary>The period for which the lessor's commission is quoted.</summary>
public enum CommissionBasis
{
    Term,
    Year,
}
