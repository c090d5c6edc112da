using Otsenka.Figures;
using static Otsenka.Figures.Figure;

namespace Otsenka.Methods.SpecialValues;

/// <summary>The payments of a finance lease, built up year by year from the lessor's costs.</summary>
[Method(Topic.SpecialValues, Work.Kovalev2003)]
public sealed record LeasePayments : Method
{
    [Money(Vat = VatRule.Excluded)]
    public required Figure Cost { get; init; }

    [Money(Min = 0)]
    public Figure Advance { get; init; } = 0;

    [Months(Min = 1, Max = 600)]
    public required Figure Months { get; init; }

    [Years(Above = 0)]
    public required Figure Life { get; init; }

    [Number(Min = 1)]
    public Figure Acceleration { get; init; } = 1;

    [Rate(Min = 0)]
    public required Figure CreditRate { get; init; }

    [Rate(Min = 0)]
    public required Figure Commission { get; init; }

    public required CommissionBasis CommissionBasis { get; init; }

    [Share]
    public required Figure PropertyTax { get; init; }

    [Share]
    public Figure? Insurance { get; init; }

    [Money(Min = 0)]
    public Figure? Services { get; init; }

    [VatRate]
    public required Figure Vat { get; init; }

    [Number(Min = 1, Max = 365)]
    public int Instalments { get; init; } = 12;

    public bool? Prorate { get; init; }

    public required bool BuyOut { get; init; }

    private protected override Figure Calculate(Worksheet sheet)
    {
        sheet.Require(Advance <= Cost, "advance-above-cost", nameof(Advance), Advance, Cost);
        var term = sheet.Show("term", Months / 12, Unit.Years);
        sheet.Require(double.IsInteger(term.Value) || Prorate is not null, "prorate-unstated", nameof(Prorate), Months);
        sheet.WarnIf(
            !(term * Instalments).IsWithin(Round(term * Instalments), Round(term * Instalments)),
            "broken-instalment"
        );
        var yearly = new YearlyTerms(
            sheet.Show("financed", (Cost - Advance) / Cost, Unit.Share),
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
        sheet.WarnIf(isLeft && BuyOut && Advance > 0, "recovers-above-cost", residual * Advance / Cost);
        sheet.WarnIf(isLeft && !BuyOut, "like-operating-lease", residual);
        sheet.Note("vat-on-payments-only");
        sheet.Gives(KindOfValue.Special);
        // The payments bear VAT, and the advance and the buy-out do not.
        var isAlike = Vat.Value == 0 || (Advance?.Value is null or 0 && !BuyOut);
        var total = Sum(Advance, payments, BuyOut ? residual : null);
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
