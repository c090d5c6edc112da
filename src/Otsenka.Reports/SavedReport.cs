using System.Text;
using System.Xml;
using Otsenka.Cases;
using Otsenka.Files.Cases;
using Otsenka.Reports.Verification;
using Otsenka.Wording;

namespace Otsenka.Reports;

/// <summary>A valuation report that was read back from a file, with the case that it carries.</summary>
public sealed class SavedReport
{
    private readonly byte[] file;
    private readonly Printed printed;
    private readonly Dictionary<string, byte[]> files;
    private readonly Language language;

    private SavedReport(byte[] file, Printed printed, Dictionary<string, byte[]> files)
    {
        var stamp = Encoding.UTF8.GetString(files[CaseArchive.StampName]).Trim().Split(' ');
        files.Remove(CaseArchive.StampName);
        this.file = file;
        this.printed = printed;
        this.files = files;
        language = stamp[^1] == nameof(Language.Russian) ? Language.Russian : Language.English;
        Version = System.Version.Parse(stamp[0]).ToString();
    }

    /// <summary>The name of the case among <see cref="Files"/>.</summary>
    public static string CaseName => CaseArchive.CaseName;

    /// <summary>The version of the program that wrote the report.</summary>
    public string Version { get; }

    /// <summary>
    /// The case and its tables, by relative paths that stay inside whatever folder they are saved to.
    /// </summary>
    public IReadOnlyDictionary<string, byte[]> Files => files;

    /// <summary>The case. It can read only the files that travelled with it.</summary>
    public CaseSource Source =>
        new(Encoding.UTF8.GetString(files[CaseName]), path =>
            files.GetValueOrDefault(CaseArchive.NameOf(path))
            ?? throw new RefusalException(Document.Texts, "table-not-embedded", new(path))
        );

    /// <summary>
    /// Reads an HTML, DOCX or XLSX report; messages call it <paramref name="name"/>. Refuses one that carries no case.
    /// </summary>
    public static SavedReport Read(byte[] file, string name)
    {
        try
        {
            var printed = Printed.Read(file);
            var archive = printed.Attachment ?? throw new RefusalException(Document.Texts, "no-case-inside", new(name));
            return new(file, printed, CaseArchive.Unpack(Convert.FromBase64String(archive)));
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or IOException
                        or FormatException
                        or XmlException
                        or ArgumentException
                        or OverflowException
            )
        {
            throw new RefusalException(Document.Texts, "report-damaged", new(name));
        }
    }

    /// <summary>
    /// Compares what a reader sees with <paramref name="recomputed"/>, a run of <see cref="Source"/>.
    /// </summary>
    public Verdict Compare(Valuation recomputed) =>
        new Comparison(file, printed, recomputed, language, new(Version)).Judge() with
        {
            Value = recomputed.Conclusion.Value,
        };

    /// <summary>Runs the case inside the report, and compares what a reader sees with its result.</summary>
    public Verdict Verify() => Compare(Recompute());

    internal Valuation Recompute() => CaseFile.Parse(Source.Text, CaseName, Source.ReadFile).Run();
}

/// <summary>Whether a report's conclusion follows from the case inside it.</summary>
/// <param name="Follows">True where every place that states the conclusion agrees with the recomputed one.</param>
/// <param name="Printed">The conclusion as the report states it, in each way that it does.</param>
/// <param name="Added">Lines with numbers that the report has and the recomputed one has not.</param>
/// <param name="Removed">Lines with numbers that the recomputed report has and this one has not.</param>
/// <param name="IsSameVersion">
/// False where another version wrote the report: then only its answers and named figures are compared.
/// </param>
public sealed record Verdict(
    bool Follows,
    IReadOnlyList<string> Printed,
    IReadOnlyList<string> Added,
    IReadOnlyList<string> Removed,
    bool IsSameVersion
)
{
    /// <summary>The conclusion that the case gives now.</summary>
    public double Value { get; internal init; }

    /// <summary>
    /// <c>follows</c> where everything agrees; else <c>other-figures-differ</c>, <c>conclusion-differs</c>,
    /// <c>cannot-judge</c> or <c>method-changed</c>.
    /// </summary>
    public string Outcome =>
        this switch
        {
            { Change: not null } => "method-changed",
            { Differences.Count: > 0 } => "conclusion-differs",
            { Doubts.Count: > 0 } => "cannot-judge",
            _ => Added.Count + Removed.Count > 0 ? "other-figures-differ" : "follows",
        };

    /// <summary>Each place where an answer is not the recomputed one.</summary>
    public IReadOnlyList<Text> Differences { get; internal init; } = [];

    /// <summary>What may show a reader another answer, and cannot be judged.</summary>
    public IReadOnlyList<Text> Doubts { get; internal init; } = [];

    internal IReadOnlyList<Text> Unchecked { get; init; } = [];

    internal MethodChange? Change { get; init; }
}
