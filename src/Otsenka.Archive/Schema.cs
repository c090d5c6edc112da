using System.Globalization;
using Otsenka.Wording;

namespace Otsenka.Archive;

/// <summary>
/// The steps that bring an empty file to the current version. Step N is all the embedded files <c>KIND.N.sql</c>.
/// A released step is never edited: a change is a new file with the next number.
/// </summary>
internal sealed record Schema(IReadOnlyList<string> Steps)
{
    /// <summary>“OTSN”, in the header field by which SQLite files tell their owner.</summary>
    public const int ApplicationId = 0x4F54534E;

    public static Schema Current { get; } = Embedded();

    public int Version => Steps.Count;

    private static Schema Embedded()
    {
        var assembly = typeof(Schema).Assembly;
        var steps = assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith("Schema/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .GroupBy(name => int.Parse(name[(name.LastIndexOf('.') + 1)..], CultureInfo.InvariantCulture))
            .OrderBy(step => step.Key)
            .Select(step => string.Join('\n', step.Select(name => Resource.Read(assembly, name))));
        return new([.. steps]);
    }
}
