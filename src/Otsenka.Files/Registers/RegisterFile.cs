using Otsenka.Registers;
using Otsenka.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Registers;

/// <summary>
/// Writes a register with its cells as they were, and <c>value</c>, <c>low</c>, <c>high</c>, <c>basis</c> and
/// <c>note</c>.
/// </summary>
public static class RegisterFile
{
    /// <summary>
    /// Refuses a name that tells no format, or a format that cannot hold the register. Call it before long work.
    /// </summary>
    public static void Check(string path, Table? register = null)
    {
        if (IsWorkbook(path) && register is not null)
            RegisterWorkbook.Check(path, register);
    }

    /// <summary>
    /// Saves the file whole or not at all. Its extension picks CSV or XLSX, and the same input gives the same bytes.
    /// </summary>
    public static void Save(string path, Table register, IEnumerable<RevaluedRow> results, Language language)
    {
        Check(path, register);
        UserFile.Save(path, stream => WriteSheet(stream, path, new(register, results, language)));
    }

    /// <summary>
    /// Writes to a stream that can be read and sought, in the format that <paramref name="name"/> tells. Refuses what
    /// <see cref="Check"/> refuses, before anything is written.
    /// </summary>
    public static void Write(
        Stream stream,
        string name,
        Table register,
        IEnumerable<RevaluedRow> results,
        Language language
    )
    {
        Check(name, register);
        WriteSheet(stream, name, new(register, results, language));
    }

    private static void WriteSheet(Stream stream, string name, RegisterSheet sheet)
    {
        if (IsWorkbook(name))
            RegisterWorkbook.Write(stream, sheet);
        else
            RegisterCsv.Write(stream, sheet);
    }

    internal static bool IsWorkbook(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".xlsx" => true,
            ".csv" => false,
            _ => throw new RefusalException(UserFile.Texts, "unknown-output-format", new(path)),
        };
}
