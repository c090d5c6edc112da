using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Otsenka.Wording;

namespace Otsenka.Reports.Verification;

/// <summary>
/// The ZIP file inside a report: the case, its tables, and the version and language that it was written with.
/// </summary>
internal static class CaseArchive
{
    public const string CaseName = "case.yaml",
        StampName = "otsenka.txt";
    public const int MostBytes = 200 << 20;
    private const int MostFiles = 1000;

    public static string Version => typeof(CaseArchive).Assembly.GetName().Version!.ToString(3);

    public static byte[] Pack(CaseSource source, IReadOnlyList<string> tables, Language language)
    {
        // A table from outside the case's folder moves into it, and the case is told so: unpacked, the archive runs as
        // it is.
        var text = tables
            .Where(path => !IsInside(path))
            .OrderByDescending(path => path.Length)
            .Aggregate(source.Text, (yaml, path) =>
                yaml.Replace(path.Replace(@"\", @"\\"), NameOf(path)).Replace(path, NameOf(path))
            );
        (string Name, byte[] Bytes)[] files =
        [
            (StampName, Encoding.UTF8.GetBytes($"{Version} {language}\n")),
            (CaseName, Encoding.UTF8.GetBytes(text)),
            .. tables.DistinctBy(NameOf).Select(path => (NameOf(path), source.ReadFile(path))),
        ];
        if (files.Sum(file => (long)file.Bytes.Length) > MostBytes)
            throw new RefusalException(Document.Texts, "too-much-to-embed", null, MostBytes >> 20);

        using var buffer = new MemoryStream();
        using (var zip = new ZipArchive(buffer, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(bytes);
            }
        }
        return buffer.ToArray();
    }

    /// <summary>
    /// The files by name. Throws <see cref="InvalidDataException"/> for an archive that <see cref="Pack"/> could not
    /// have made.
    /// </summary>
    public static Dictionary<string, byte[]> Unpack(byte[] archive)
    {
        using var zip = new ZipArchive(new MemoryStream(archive));
        if (
            zip.Entries.Count > MostFiles
            || zip.Entries.Sum(entry => (double)entry.Length) > MostBytes
            || !zip.Entries.All(entry => IsInside(entry.FullName))
        )
            throw new InvalidDataException();
        Dictionary<string, byte[]> files = [];
        foreach (var entry in zip.Entries)
        {
            using var stream = entry.Open();
            var bytes = new byte[entry.Length];
            stream.ReadExactly(bytes);
            files[NameOf(entry.FullName)] = bytes;
        }
        return files.ContainsKey(CaseName) && files.ContainsKey(StampName) ? files : throw new InvalidDataException();
    }

    /// <summary>Where in the archive the file lies that a case names by this path.</summary>
    public static string NameOf(string path) =>
        IsInside(path)
            ? string.Join('/', Folders(path).Where(part => part is not ("." or "")))
            : $"data-{Digest(path)}/{string.Concat(Folders(path)[^1].Where(IsPlain))}";

    private static string Digest(string path) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path)))[..6];

    private static string[] Folders(string path) => path.Split('/', '\\');

    private static bool IsPlain(char letter) => letter != ':' && !char.IsControl(letter);

    // Windows drops trailing dots and spaces, so ".. " climbs as ".." does.
    private static bool IsInside(string path) =>
        path.All(IsPlain)
        && Folders(path) is [not "", ..] parts
        && parts.All(part => part is "." or "" || part.Trim('.', ' ') != "");
}
