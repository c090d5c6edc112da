using System.ComponentModel;
using Otsenka.Wording;

namespace Otsenka.Files;

/// <summary>Opens and saves users' files. A failure is a refusal that names the file and the cure.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UserFile
{
    internal static TextBook Texts { get; } = TextBook.Of(typeof(UserFile).Assembly);

    /// <summary>Opens a file for reading, even while Excel holds it open.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Directory.Exists(path) ? new RefusalException(Texts, "file-is-folder", new(path))
            : File.Exists(path) ? new RefusalException(Texts, "file-unreadable", new(path))
            : new RefusalException(Texts, "file-missing", new(path));
        }
    }

    /// <summary>
    /// The whole of a file that is to be embedded or verified. Refuses one that is too large for that.
    /// </summary>
    public static byte[] ReadAll(string path)
    {
        const int MostMegabytes = 300;
        using var stream = Open(path);
        var bytes =
            stream.Length >> 20 < MostMegabytes
                ? new byte[stream.Length]
                : throw new RefusalException(Texts, "file-too-large-to-hold", new(path), MostMegabytes);
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>
    /// Writes under a temporary name and moves the result into place, so the file is always the old one or the new one.
    /// </summary>
    public static void Save(string path, Action<Stream> write)
    {
        var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            using (
                var stream = new FileStream(
                    temporary,
                    FileMode.CreateNew,
                    FileAccess.ReadWrite,
                    FileShare.None,
                    1 << 16
                )
            )
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            File.Move(temporary, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(Texts, "file-unwritable", new(path));
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
