using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// Numbers: as typed, with evidence, in another currency, or by reference.
internal sealed partial class Binder
{
    public static readonly string[] EvidenceKeys = ["value", "source", "date", "currency", .. ErrorKeys];
    private static readonly QuantityAttribute Anything = new();

    private Figure BindFigure(Node node, MeasureAttribute measure, Setting setting)
    {
        var place = node.Place;
        var evidence = node as Mapping;
        if (evidence is not null)
        {
            foreach (var (key, value) in evidence.Entries.Where(entry => !EvidenceKeys.Contains(entry.Key)))
                throw Refuse("unknown-key", value.Place, key, Names.Suggest(key, EvidenceKeys));
            setting = WithEvidence(setting, evidence);
            node = scope.Cell(
                evidence["value"]
                    ?? Midpoint(evidence)
                    ?? throw Refuse("missing-input", place, "value", setting.Label.Name)
            );
        }

        var (label, origin) = (setting.Label, setting.Origin with { Place = place });
        var unit = measure.Unit ?? TableNodes.Money(node, setting.Currency, scope.Circumstances!);
        var figure = node switch
        {
            Supplied { Value: int whole } => Figure.Leaf(whole, unit, label, origin),
            Supplied { Value: Figure { IsConstant: true } constant } => Figure.Leaf(
                constant.Value,
                unit,
                label,
                origin
            ),
            Supplied { Value: Figure given } => Rename(
                given,
                origin with
                {
                    Source = origin.Source ?? given.Origin?.Source,
                }
            ),
            Scalar scalar when IsReference(scalar) && scope.Result(scalar) is var (result, step) => Rename(
                result,
                origin with
                {
                    Kind = OriginKind.Step,
                    Source = step.Title,
                    Basis = result.Unit.IsMoney ? step.Basis : default,
                }
            ),
            Scalar scalar => Read(TableNodes.In(unit, scalar), measure, unit, label, origin),
            _ => throw Refuse("expected-single", place),
        };
        if (!measure.Admits(figure.Value))
            throw Refuse("out-of-range", place, label.Name, figure, measure.Range);
        if (evidence is not null)
            figure = WithError(figure, evidence);
        if (measure is not MoneyAttribute { KeepsCurrency: false } || figure.Unit == scope.Circumstances!.Money)
            return figure;
        return scope.Circumstances.Rates.Convert(figure, scope.Circumstances.Currency, place).Named(label);

        Figure Rename(Figure other, Origin from) =>
            !measure.Takes(other.Unit)
                ? throw Refuse("wrong-unit", place, label.Name, other)
                : other.Named(label, measure is QuantityAttribute || other.Unit.IsMoney ? null : unit, from);
    }

    private static Figure Read(Scalar scalar, MeasureAttribute measure, Unit unit, Label label, Origin origin)
    {
        var text = scalar.Text.Trim();
        if (
            unit.IsMoney
            && !scalar.IsCell
            && text is [.. var amount, ' ', _, _, _]
            && text[^3..].All(char.IsAsciiLetterUpper)
        )
            (text, unit) = (amount, Unit.Money(text[^3..]));
        var value = scalar.Number
            ?? Typed.Number(text)
            ?? throw Refuse(Typed.IsAmbiguous(text) ? "ambiguous-number" : "expected-number", scalar.Place, text);
        var percent = text.EndsWith('%');
        if (unit == Unit.Share && Math.Abs(value) > 1 && !percent)
            throw Refuse("percent-sign-missing", scalar.Place, label.Name, text);
        if (percent && unit != Unit.Share && unit != Unit.None)
            throw Refuse("wrong-unit", scalar.Place, label.Name, text);
        return Figure.Leaf(value, percent && measure is QuantityAttribute ? Unit.Share : unit, label, origin);
    }

    private int BindWhole(Node node, MeasureAttribute measure, Setting setting) =>
        BindFigure(node, measure, setting).Value is var value
        && double.IsInteger(value)
        && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Refuse("expected-whole", node.Place, value);

    private Setting WithEvidence(Setting setting, Mapping mapping) =>
        setting with
        {
            Currency = Words(mapping["currency"]) ?? setting.Currency,
            Origin = setting.Origin with
            {
                Source = Words(mapping["source"]) is { } source ? Text.Plain(source) : setting.Origin.Source,
                Date = Present(mapping["date"]) is { } date
                    ? (date as Supplied)?.Value as DateOnly? ?? BindDate(date)
                    : setting.Origin.Date,
            },
        };

    private string? Words(Node? node) =>
        Present(node) is { } present
            ? (present as Supplied)?.Value as string ?? AsScalar(scope.Cell(present)).Text.Trim()
            : null;

    private static bool IsReference(Scalar scalar) => !scalar.IsCell && scalar.Text.StartsWith('=');
}
