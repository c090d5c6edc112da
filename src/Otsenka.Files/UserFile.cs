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
        FileLedger.Current?.Reads(path);
        return Peek(path);
    }

    /// <summary>Opens a file that is no input, to see whether it may be replaced.</summary>
    internal static FileStream Peek(string path)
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
        FileLedger.Current?.Writes(path);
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

            // Rows are valued as they are written, and any of them may have read another table.
            FileLedger.Current?.Writes(path);
            Retry(() => File.Move(temporary, path, overwrite: true), Thread.Sleep);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(Texts, "file-unwritable", new(path));
        }
        finally
        {
            Discard(temporary);
        }
    }

    /// <summary>
    /// On Windows a file cannot be moved or deleted while anyone has it open, as an antivirus does just after it is
    /// written. This tries again for about a second and a quarter.
    /// </summary>
    internal static void Retry(Action change, Action<TimeSpan> wait)
    {
        const int MostWaits = 7;
        for (var waits = 0; ; waits++)
        {
            try
            {
                change();
                return;
            }
            catch (Exception error) when (waits < MostWaits && MayPass(error))
            {
                wait(TimeSpan.FromMilliseconds(10 << waits));
            }
        }
    }

    private static bool MayPass(Exception error) =>
        error
            is (IOException or UnauthorizedAccessException)
                and not (FileNotFoundException or DirectoryNotFoundException);

    private static void Discard(string temporary)
    {
        try
        {
            if (File.Exists(temporary))
                Retry(() => File.Delete(temporary), Thread.Sleep);
        }
        catch (Exception error) when (MayPass(error))
        {
            // The user needs to know why the save failed more than that its remains are left.
        }
    }
}
