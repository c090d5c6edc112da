using Otsenka.Cases.Formulas;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// Numbers: as typed, with evidence, in another currency, or by reference.
internal sealed partial class Binder
{
    public static readonly string[] EvidenceKeys =
    [
        "value",
        "source",
        "date",
        "currency",
        "with-vat",
        "if-blank",
        .. ErrorKeys,
    ];
    private static readonly QuantityAttribute Anything = new() { TakesAnyUnit = true };

    private Figure BindFigure(Node node, MeasureAttribute measure, Setting setting)
    {
        var place = node.Place;
        var evidence = node as Mapping;
        if (evidence is not null)
        {
            setting = WithEvidence(setting, evidence);
            node = ValueIn(evidence, setting.Label);
        }

        var stated = StatedIn(node, measure, setting.Label);
        if (measure is QuantityAttribute && !setting.IsProperty)
        {
            WarnOfOtherCurrency(node);
            if (IsAmount(node, stated))
                measure = Operand;
        }
        var origin = setting.Origin with
        {
            Place = place,
            VatRate = stated?.VatRate,
            Meaning = measure.Meaning == Meaning.Other ? setting.Origin.Meaning : measure.Meaning,
        };
        var figure = stated is { } number
            ? FromNumber(number, measure, setting, origin)
            : FromFigure(node, measure, setting, origin);
        if (!measure.Admits(figure.Peek))
            throw Refuse("out-of-range", place, setting.Label.Name, figure, measure.Range);
        if (measure is MoneyAttribute)
            figure = WithVat(figure, stated?.WithVat ?? setting.WithVat, setting);
        if (evidence is not null)
            figure = WithError(figure, evidence, measure);

        var bound = measure is MoneyAttribute money ? InCaseTerms(figure, money, stated?.VatRate) : figure;
        if (origin.Kind == OriginKind.Input)
            Givens.Numbers.Add(
                new(figure, measure, stated)
                {
                    Bound = bound,
                    Name = NameOf(node, setting),
                    MayGoUnused = setting.IsOfSubject,
                }
            );
        return bound;
    }

    // A cell that is not known to be money is left unconverted, whatever currency its row names.
    private void WarnOfOtherCurrency(Node node)
    {
        if (node is not Scalar { IsMoney: false, Unit: { } unit } cell || unit == Units.Percent)
            return;
        if (scope.Circumstances is { } terms && TableNodes.Money(unit, null, terms) != terms.Money)
            Givens.Warn("may-be-an-amount", cell.Place, unit);
    }

    // Where an input takes any quantity, one that names its currency is an amount like any other.
    private bool IsAmount(Node node, Stated? stated)
    {
        if (scope.Circumstances is null)
            return false;
        if (node is Scalar { IsCell: true } cell)
            return cell.IsMoney && (cell.Unit is not null || cell.WithVat is not null);
        return stated?.Currency is not null || stated?.WithVat is not null;
    }

    private Node ValueIn(Mapping evidence, Label label)
    {
        foreach (var (key, node) in evidence.Entries)
        {
            if (!EvidenceKeys.Contains(key))
                throw Refuse("unknown-key", node.Place, key, Names.Suggest(key, EvidenceKeys));
        }
        if (evidence["value"] is not { } written)
            return evidence;
        var value = Present(written) ?? Present(evidence["if-blank"]) ?? throw Blank(written, label);
        return scope.Cell(value);
    }

    private Stated? StatedIn(Node node, MeasureAttribute measure, Label label) =>
        node switch
        {
            Supplied { Value: int whole } => Stated.FromProgram(whole),
            Supplied { Value: Figure { IsConstant: true } constant } => Stated.FromProgram(constant.Peek),
            Scalar { IsCell: false } when measure is ExpressionAttribute => null,
            Scalar scalar when !IsReference(scalar) => Stated.Read(scalar, measure),
            Mapping evidence => Midpoint(evidence, measure)
                ?? throw Refuse("missing-input", node.Place, "value", label.Name),
            _ => null,
        };

    private Figure FromNumber(Stated stated, MeasureAttribute measure, Setting setting, Origin origin) =>
        Figure.Leaf(
            stated.For(measure, setting.Label, origin.Place!),
            UnitOf(stated, measure, setting),
            setting.Label,
            origin
        );

    private Unit UnitOf(Stated stated, MeasureAttribute measure, Setting setting) =>
        stated.IsPercent && measure is QuantityAttribute
            ? Unit.Share
            : measure.Unit ?? TableNodes.Money(stated.Currency, setting.Currency, scope.Circumstances!);

    // A figure that exists already: a program's, the subject's, a formula's or an earlier step's.
    private Figure FromFigure(Node node, MeasureAttribute measure, Setting setting, Origin origin)
    {
        Figure other;
        switch (node)
        {
            case Supplied { Value: Figure given }:
                other = given;
                origin = origin with { Source = origin.Source ?? given.Origin?.Source };
                break;
            case Scalar formula when measure is ExpressionAttribute || IsFormula(formula):
                other = Evaluate(formula, setting);
                origin = origin with { IsFormula = true, ReversesSign = Interest.IsSignedIn(formula.Text) };

                // Arithmetic cannot tell a share of a bare number from a share.
                if (other.Unit == Unit.Share && measure is not QuantityAttribute)
                    other = other.In(Unit.None);
                break;
            case Scalar reference:
                var (result, step) = scope.Result(reference);
                other = result;
                origin = origin with
                {
                    Kind = OriginKind.Step,
                    Source = step.Title,
                    Basis = other.Unit.IsMoney ? step.Basis : default,
                };
                break;
            default:
                throw Refuse("expected-single", origin.Place);
        }
        if (measure.Unit == Unit.Years && other.Unit == Unit.Months)
            other = (other.Named(other.Label ?? setting.Label, origin: origin) / 12).In(Unit.Years);
        if (!measure.Takes(other.Unit))
            throw Refuse("wrong-unit", origin.Place, setting.Label.Name, other);
        var keepsUnit = measure is QuantityAttribute || other.Unit.IsMoney;
        var unit = keepsUnit ? null : measure.Unit ?? TableNodes.Money(null, setting.Currency, scope.Circumstances!);
        return other.Named(setting.Label, unit, origin);
    }

    private static Figure WithVat(Figure amount, bool? withVat, Setting setting)
    {
        if (setting.AdjustsVat)
            return amount.From(amount.Origin!, VatBasis.NotStated);
        return withVat is null ? amount : amount.From(amount.Origin!, withVat.ToVatBasis());
    }

    /// <summary>The amount in the case's currency, and on the basis of VAT that its input needs.</summary>
    private Figure InCaseTerms(Figure amount, MoneyAttribute measure, double? ownVat)
    {
        var circumstances = scope.Circumstances!;
        if (!measure.KeepsCurrency && amount.Unit != circumstances.Money)
            amount = circumstances
                .Rates.Convert(amount, circumstances.Currency, amount.Origin!.Place)
                .Named(amount.Label!);
        var terms = scope.Vat;
        if (ownVat is { } rate && rate != terms.Rate?.Peek)
        {
            var label = new Label("vat", TextBook.Common["own-vat-rate"], "v", amount.Label!.Index);
            terms = terms with
            {
                Rate = Figure.Leaf(rate, Unit.Share, label, amount.Lineage()[0].Origin! with { Margin = null }),
            };
        }
        return terms.Bring(amount, terms.BasisFor(measure.Vat));
    }

    private static Mention NameOf(Node node, Setting setting)
    {
        if (setting.IsOfSubject || node is not Scalar { IsCell: true, Place.Key: { } key } cell)
            return new(setting.Label.Key, setting.Label.Name);
        var column = cell.Heading ?? key;
        return new(column, Text.Plain(column));
    }

    private int BindWhole(Node node, MeasureAttribute measure, Setting setting)
    {
        var value = BindFigure(node, measure, setting).Value;
        return double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Refuse("expected-whole", node.Place, value);
    }

    /// <summary>The setting under the currency, VAT, source and date that these keys state.</summary>
    private Setting WithEvidence(Setting setting, Mapping mapping)
    {
        var currency = TextIn(mapping["currency"]) ?? setting.Currency;
        var withVat = Present(mapping["with-vat"]) is { } flag ? BindFlag(flag) : setting.WithVat;
        var source = TextIn(mapping["source"]) is { } words ? Text.Plain(words) : setting.Origin.Source;
        var date = Present(mapping["date"]) switch
        {
            null => setting.Origin.Date,
            Supplied { Value: DateOnly given } => given,
            var written => BindDate(written),
        };
        var origin = setting.Origin with { Source = source, Date = date };
        return setting with { Currency = currency, WithVat = withVat, Origin = origin };
    }

    private string? TextIn(Node? node) =>
        Present(node) switch
        {
            null => null,
            Supplied { Value: string given } => given,
            var written => AsScalar(scope.Cell(written)).Text.Trim(),
        };

    private static bool IsReference(Scalar scalar) => !scalar.IsCell && scalar.Text.StartsWith('=');
}
