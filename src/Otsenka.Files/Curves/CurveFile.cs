using System.Text;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Markets.Curves;
using Otsenka.Tables;
using Otsenka.Wording;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Otsenka.Files.Curves;

/// <summary>
/// Saved curves in YAML: <c>format</c>, then a list of <c>curves</c>. A case reads the file as it reads any table.
/// </summary>
public static class CurveFile
{
    /// <summary>True for a name that saved curves may have.</summary>
    public static bool IsNamed(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    /// <summary>
    /// Writes each group's curve, and one for each pooled model. It replaces only a file of curves, since a case is
    /// YAML too.
    /// </summary>
    public static void Save(string path, CurveFits fits)
    {
        if (!IsNamed(path))
            throw new RefusalException(UserFile.Texts, "curves-extension", new(path));
        if (File.Exists(path) && HoldsOther(path))
            throw new RefusalException(UserFile.Texts, "curves-over-other", new(path));
        UserFile.Save(path, stream =>
            Write(stream, fits.Fits.SelectMany(fit => fit.Members.Any() ? fit.Members : [fit.Curve]))
        );
    }

    private static bool HoldsOther(string path)
    {
        using var file = UserFile.Peek(path);
        return CaseFile.ReadText(file, path) is { Length: > 0 } old && YamlNodes.Read(old, path)["curves"] is null;
    }

    /// <summary>Writes curves to a stream, and leaves it open.</summary>
    public static void Write(Stream stream, IEnumerable<MarketCurve> curves)
    {
        using var writer = new StreamWriter(
            stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            leaveOpen: true
        );
        var yaml = new Emitter(writer, new EmitterSettings().WithNewLine("\n").WithIndentedSequences());
        Events.ParsingEvent[] events =
        [
            new Events.StreamStart(),
            new Events.DocumentStart(),
            new Events.MappingStart(),
            .. Entry("format", $"{SavedCurves.Format}"),
            new Events.Scalar("curves"),
            new Events.SequenceStart(default, default, true, Events.SequenceStyle.Block),
            .. curves.SelectMany<MarketCurve, Events.ParsingEvent>(curve =>
                [
                    new Events.MappingStart(),
                    .. SavedCurves.Fields(curve).SelectMany(field => Entry(field.Key, field.Value)),
                    new Events.MappingEnd(),
                ]
            ),
            new Events.SequenceEnd(),
            new Events.MappingEnd(),
            new Events.DocumentEnd(true),
            new Events.StreamEnd(),
        ];
        Array.ForEach(events, yaml.Emit);

        static Events.Scalar[] Entry(string key, string value) =>
            [
                new(key),
                new(default, default, value, key == "group" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any, true, true),
            ];
    }

    /// <summary>
    /// The curves in a file as a table, with a row for each curve and a column for each field. Null where the name is
    /// not one that saved curves have.
    /// </summary>
    internal static Table? ReadTable(Stream stream, string name)
    {
        if (!IsNamed(name))
            return null;
        if (stream.Length > CaseFile.MostBytes)
            throw NotCurves(new(name));
        stream.Position = 0;
        using var reader = new StreamReader(stream, leaveOpen: true);
        var root = YamlNodes.Read(reader.ReadToEnd(), name) as Mapping;
        var format = root?["format"] is Scalar scalar ? Typed.Number(scalar.Text) : null;
        if (format > SavedCurves.Format)
            throw new RefusalException(
                UserFile.Texts,
                "curves-newer-format",
                root!["format"]!.Place,
                format,
                SavedCurves.Format
            );
        if (format != SavedCurves.Format || root!["curves"] is not Sequence { Items.Count: > 0 } list)
            throw NotCurves(new(name));
        Mapping[] curves = [.. list.Items.Select(item => item as Mapping ?? throw NotCurves(item.Place))];
        string[] keys = [.. curves.SelectMany(curve => curve.Entries).Select(entry => entry.Key).Distinct()];
        return TableBuilder.From(
            name,
            keys,
            curves.Select(curve => Array.ConvertAll(keys, key => (curve[key] as Scalar)?.Text ?? ""))
        );
    }

    private static RefusalException NotCurves(Place place) => new(UserFile.Texts, "not-curves", place);
}
