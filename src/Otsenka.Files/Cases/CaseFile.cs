using Otsenka.Cases;
using Otsenka.Files.Tables;
using Otsenka.Wording;

namespace Otsenka.Files.Cases;

/// <summary>Reads a case from YAML.</summary>
public static class CaseFile
{
    /// <summary>The size of the largest case that is read.</summary>
    public const int MostBytes = 5 << 20;

    /// <summary>Reads the case in a file. The tables that it names are found from its folder.</summary>
    public static Case Load(string path)
    {
        var written = Parse(ReadText(path), path);
        foreach (var file in NamedFiles.In(written.Root).Distinct())
            FileLedger.Current?.Reads(Beside(path, file));
        return written with { ReadTable = (file, options) => TableFile.Read(Beside(path, file), options) };
    }

    /// <summary>Where a file lies that the case in <paramref name="path"/> names.</summary>
    public static string Beside(string path, string file) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", file.Replace('\\', '/'));

    /// <summary>Reads a case from text; messages call it <paramref name="name"/>. It can name no files.</summary>
    public static Case Parse(string yaml, string? name = null)
    {
        RefuseLarge(yaml.Length, name);
        return new(YamlNodes.Read(yaml, name));
    }

    /// <summary>Reads a case from text, with the tables that <paramref name="readFile"/> gives by their paths.</summary>
    internal static Case Parse(string yaml, string? name, Func<string, byte[]> readFile) =>
        Parse(yaml, name) with
        {
            ReadTable = (file, options) => TableFile.Read(new MemoryStream(readFile(file)), file, options),
        };

    /// <summary>The text of a case file, in whichever encoding its editor saved it.</summary>
    public static string ReadText(string path)
    {
        using var stream = UserFile.Open(path);
        return ReadText(stream, path);
    }

    internal static string ReadText(Stream stream, string path)
    {
        RefuseLarge(stream.Length, path);
        using var reader = new StreamReader(stream, TextEncoding.Of(stream, path));
        return reader.ReadToEnd();
    }

    internal static void RefuseLarge(long size, string? name)
    {
        if (size > MostBytes)
            throw new RefusalException(UserFile.Texts, "case-too-large", new(name), MostBytes >> 20);
    }
}
