using System.Collections;
using Otsenka.Figures;
using Otsenka.Methods;
using Otsenka.Tables.Reading;
using Otsenka.Wording;
using static Otsenka.Cases.Binding.Scope;

namespace Otsenka.Cases.Binding;

// Groups of keys: a method's inputs, a row of a table, the top of a case.
internal sealed partial class Binder
{
    private object BindRecord(Mapping mapping, Shape shape, Setting setting, bool fromFile = false)
    {
        var record = Activator.CreateInstance(shape.Type)!;
        var rest = mapping.Entries.Where(entry => !shape.Keys.Contains(entry.Key)).ToList();
        if (!fromFile)
            RefuseUnknownKeys(mapping, shape);
        else if (!shape.Fields.Any(field => field.TakesRest))
            rest.ForEach(entry => NoteUntaken(entry.Key, entry.Value));
        if (record is Row or RateTable)
            setting = WithEvidence(setting, mapping);
        if (record is Row && Present(mapping["with-vat"]) is null)
            setting = setting with { WithVat = VatInRemarks(mapping) ?? setting.WithVat };
        if (HasVatFactor(mapping, shape))
            setting = setting with { AdjustsVat = true };

        var first = Givens.Numbers.Count;
        foreach (var field in shape.Fields)
        {
            var node = field.TakesRest ? mapping with { Entries = rest } : Written(mapping, field, shape);
            var value = node is null
                ? BindAbsent(mapping, field, setting, fromFile)
                : Bind(node, field.Shape, setting.Called(field.Label));
            if (value is not null)
                field.Set(record, value);
            if (field is { IsRequired: true, Shape.Item: not null } && !((IEnumerable)value!).Cast<object>().Any())
                throw Refuse("empty-input", mapping[field.Key]?.Place, field.Label.Name);
        }
        if (record is Row)
            RequireOneUnit(first);
        CheckAgainstAge(record, shape, mapping, first);
        return record;
    }

    private void RequireOneUnit(int firstNumber)
    {
        var unlike = Givens
            .Numbers.Skip(firstNumber)
            .Where(given => given is { Measure: QuantityAttribute { SharesUnit: true }, Stated.Measure: not null })
            .Select(given => (given.Figure.Label!.Name, Measure: given.Stated!.Value.Measure!, given.Place))
            .DistinctBy(given => given.Measure)
            .ToList();
        if (unlike is [var one, var other, ..])
            throw Refuse(
                "units-differ",
                other.Place,
                one.Name,
                Units.NameOf(one.Measure),
                other.Name,
                Units.NameOf(other.Measure)
            );
    }

    // A blank cell that a template refers to is missing: no default may stand in for it.
    private Node? Written(Mapping mapping, Field field, Shape owner)
    {
        if (mapping[field.Key] is not { } node)
            return null;
        if (!scope.IsEmpty(node))
            return node;
        var isRemark =
            field is { Shape: { Kind: ShapeKind.Text, Choices.Count: 0 }, IsRequired: false, IsFromSubject: false };
        var isSaidOtherwise =
            field.OneWayOf is { } thing
            && owner.Fields.Any(other => other.OneWayOf == thing && Present(mapping[other.Key]) is not null);
        return isRemark || isSaidOtherwise ? null : throw Blank(node, field.Label);
    }

    private object? BindAbsent(Mapping mapping, Field field, Setting setting, bool fromFile)
    {
        if (OfSubject(mapping, field) is { } property)
            return Bind(property, field.Shape, setting.Called(field.Label) with { IsOfSubject = true });
        if (field.Preset is not null)
            return BindPreset(field);
        if (field.IsRequired || field.RequiredUnless?.Any(other => IsStated(mapping[other])) == false)
            throw MissingInput(mapping, field, fromFile);
        if (field.Default is not Figure fallback)
            return null;
        var ofDefault = setting.Called(field.Label) with { Origin = new(OriginKind.Default) };
        return BindFigure(new Supplied(fallback, mapping.Place.At(field.Key)), field.Shape.Measure!, ofDefault);
    }

    private static RefusalException MissingInput(Mapping mapping, Field field, bool fromFile)
    {
        if (!fromFile)
            return Refuse("missing-input", mapping.Place.At(field.Key), field.Key, field.Label.Name);
        var message = TextBook.Common["missing-in-row", field.Key, field.Label.Name];
        return new(new Notice("missing-input", message, mapping.Place));
    }

    // The subject's figure is shared, so that its error counts once.
    private Node? OfSubject(Mapping mapping, Field field)
    {
        if (field.SubjectUnless is not { } others || others.Any(other => Present(mapping[other]) is not null))
            return null;
        if (scope.Circumstances?.Subject[field.Key] is not { } item)
            return null;
        var place = item.Place ?? mapping.Place;
        return field.Shape.Kind == ShapeKind.Figure && item.Number is not null
            ? new Supplied(item.Number, place)
            : new Scalar(item.Text, place) { IsCell = true };
    }

    private Node? Present(Node? node) => node is null || scope.IsEmpty(node) ? null : node;

    // A flag that is written as "no" states nothing.
    private bool IsStated(Node? node) =>
        Present(node) switch
        {
            null or Supplied { Value: false } => false,
            Scalar scalar => Typed.Flag(scalar.Text) != false,
            _ => true,
        };

    private bool IsBlankCell(Node node) => node is not Scalar { Text: "" } && scope.IsEmpty(node);

    // It is named as the register's cell, not as the template's line.
    private RefusalException Blank(Node reference, Label label) =>
        new(new Notice("missing-input", TextBook.Common["blank-cell", label.Name], scope.Cell(reference).Place));

    private void NoteUntaken(string key, Node node)
    {
        if (
            node is Scalar { IsLabel: false } cell
            && !Properties.IsKnown(key, scope.Circumstances!.Subject)
            && !IsOneUnit(key, cell)
            && (cell.Number is not null || Numeral.Read(cell.Text) is not null)
        )
            Givens.Untaken.Add((new(cell.Heading ?? cell.Place.Key ?? key), cell.Place));
    }

    private static bool IsOneUnit(string key, Node node) => key == "quantity" && node is Scalar { Number: 1 };

    // A record that takes any key still refuses one that is a slip of the pen away from its own.
    private static void RefuseUnknownKeys(Mapping mapping, Shape shape)
    {
        var takesAnyKey = shape.Keys.Count < shape.Fields.Count;
        foreach (var (key, node) in mapping.Entries)
        {
            if (shape.Keys.Contains(key))
                continue;
            if (!takesAnyKey || shape.Keys.Any(known => IsMisspelling(key, known)))
                throw Refuse("unknown-key", node.Place, key, Names.Suggest(key, shape.Keys));
        }
    }

    // Short words are one letter apart by chance.
    private static bool IsMisspelling(string typed, string known) =>
        known.Length > 4 && Math.Abs(known.Length - typed.Length) <= 1 && Names.Distance(known, typed) == 1;

    // The asset that a record is about is the row's own, or else the subject as the step's inputs amend it.
    private void CheckAgainstAge(object record, Shape shape, Mapping mapping, int firstNumber)
    {
        if (scope.Circumstances is not { } circumstances || !shape.DependsOnAge)
            return;
        var own = shape.Fields.FirstOrDefault(field => field.TakesRest)?.ValueIn(record) as Characteristics;
        var asset = own ?? circumstances.Subject;
        var year = Input("year") as Figure ?? asset["year"]?.Number;
        var age = Input("age") as Figure ?? asset["age"]?.Number;
        var inService = Input("in-service") as DateOnly? ?? Typed.Date(asset["in-service"]?.Text ?? "");
        if (Properties.IsNew(circumstances.Date, year?.Peek ?? inService?.Year, age?.Peek))
        {
            foreach (var given in Givens.Numbers.Skip(firstNumber))
                given.IsOfNewAsset = true;
        }
        foreach (var field in shape.Fields.Where(field => field.IsAfterMaking))
        {
            // A model year may run one ahead of the calendar.
            if (field.ValueIn(record) is DateOnly date && date.Year < year?.Peek - 1)
                Givens.Warn(
                    "date-before-making",
                    mapping[field.Key]?.Place ?? asset[field.Key]?.Place,
                    field.Label.Name,
                    date,
                    year
                );
        }

        object? Input(string key) => shape.Fields.FirstOrDefault(field => field.Key == key)?.ValueIn(record);
    }
}
