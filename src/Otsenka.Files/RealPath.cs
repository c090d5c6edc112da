namespace Otsenka.Files;

/// <summary>Where a file really lies, however its path is spelled.</summary>
internal static class RealPath
{
    // Links that lead to each other are followed no further than Linux follows them.
    private const int MostLinks = 40;
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The full path with every link on the way followed. The file need not exist.</summary>
    public static string Of(string path)
    {
        try
        {
            var links = 0;
            return Follow("", Path.GetFullPath(path), ref links);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Such a path cannot be opened either, and is refused then.
            return path;
        }
    }

    public static bool IsWithin(string path, string folder)
    {
        var relative = Path.GetRelativePath(Of(folder), Of(path));
        return !Path.IsPathRooted(relative) && relative.Split(Separators)[0] != "..";
    }

    private static string Follow(string folder, string path, ref int links)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var real = root == "" ? folder : root;
        foreach (var part in path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(Path.Combine(real, part));
            if (links < MostLinks && new FileInfo(next).LinkTarget is { } target)
            {
                links++;
                next = Follow(real, target, ref links);
            }
            real = next;
        }
        return real;
    }
}
