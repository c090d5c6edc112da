using System.Globalization;
using Otsenka.Figures;
using Otsenka.Wording;

namespace Otsenka.Cases.Binding;

// The open set of properties of the subject or of a comparable.
internal sealed partial class Binder
{
    private Characteristics BindCharacteristics(Mapping mapping, Setting setting)
    {
        List<Characteristic> properties = [];
        foreach (var (key, node) in mapping.Entries.Where(entry => Present(entry.Value) is not null))
            properties.Add(BindCharacteristic(key, scope.Cell(node), setting.Called(Characteristics.LabelOf(key))));
        Givens.Properties.AddRange(properties);
        return new(properties)
        {
            Blank = [.. mapping.Entries.Where(entry => scope.IsGap(entry.Value)).Select(entry => entry.Key)],
        };
    }

    private Characteristic BindCharacteristic(string key, Node node, Setting setting)
    {
        if (node is Supplied { Value: string words })
            node = new Scalar(words, node.Place) { IsCell = true, Number = Typed.Number(words) };
        if (node is Sequence list)
            return new(key, string.Join(", ", list.Items.Select(item => AsScalar(item).Text)), null, node.Place);
        if (node is not Scalar scalar || IsReference(scalar))
        {
            var figure = BindProperty(key, node, setting);
            return new(key, figure.Peek.ToString(CultureInfo.InvariantCulture), figure, node.Place);
        }

        var text = scalar.Date is { } date ? Notation.Date(date, Language.English) : scalar.Text.Trim();
        if ((scalar.IsCell ? scalar.Number : Typed.Number(text)) is not null)
            return new(key, text, BindProperty(key, scalar, setting), node.Place) { Measure = scalar.Measure };
        return scalar.Date is null && Stated.TryRead(scalar, Anything) is { IsBare: false } stated
            ? WithUnit(new(key, text, null, node.Place), stated, setting)
            : Described(new(key, text, null, node.Place), scalar);
    }

    // "118 000 км" is a mileage. "150 hp" or "2.0 l" stays the text that it may be, unless a method asks for its
    // number.
    private Characteristic WithUnit(Characteristic property, Stated stated, Setting setting)
    {
        var measure = Properties.MeasureOf(property.Key) is { } own && stated.Fits(own) ? own : null;
        var value = measure is null ? stated.Number : stated.For(measure, setting.Label, property.Place!);
        var origin = setting.Origin with { Place = property.Place, Meaning = measure?.Meaning ?? Meaning.Other };
        var figure = Figure.Leaf(value, stated.IsPercent ? Unit.Share : Unit.None, setting.Label, origin);
        Givens.Numbers.Add(
            new(figure, measure ?? Anything, stated)
            {
                Name = new(property.Key, setting.Label.Name),
                MayGoUnused = IsDescription(property.Key),
            }
        );
        if (measure is not null)
            return property with { Number = figure };
        return Properties.MeasureOf(property.Key) is null
            ? property with
            {
                Quantity = figure,
                Measure = stated.Measure ?? stated.Currency,
            }
            : property;
    }

    // A column whose decimal mark is in doubt arrives as text, and may be numbers that were meant to count.
    private Characteristic Described(Characteristic property, Scalar scalar)
    {
        if (scalar.IsCell && scope.Circumstances is not null)
            NoteUntaken(property.Key, scalar);
        return property;
    }

    private Figure BindProperty(string key, Node node, Setting setting)
    {
        var measure = Properties.MeasureOf(key);
        var figure = BindFigure(
            node,
            Anything,
            setting with
            {
                IsProperty = true,
                Origin = setting.Origin with { Meaning = measure?.Meaning ?? Meaning.Other },
            }
        );

        // BindFigure has just recorded this number; the record is amended.
        if (setting.Origin.Kind == OriginKind.Input)
            Givens.Numbers[^1] = Givens.Numbers[^1] with
            {
                Measure = measure ?? Anything,
                MayGoUnused = IsDescription(key) || IsOneUnit(key, node) || node is Scalar { IsLabel: true },
            };
        return figure;
    }

    // The subject is bound before there are any circumstances, and every property of it is printed.
    private bool IsDescription(string key) =>
        scope.Circumstances is not { } circumstances || Properties.IsKnown(key, circumstances.Subject);
}
