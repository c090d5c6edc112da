using Otsenka.Cases;
using Otsenka.Files;
using Otsenka.Files.Cases;
using Otsenka.Tables;

namespace Otsenka.Web.Storage;

/// <summary>
/// The folder that is served. Every path from a request or from a case passes through here, and none leads outside.
/// </summary>
public sealed class Folder
{
    private const int Depth = 3,
        LongestName = 80;
    private readonly Lock saving = new();
    private readonly TableCache tables = new();

    public Folder(string path) =>
        Root = Directory.Exists(path)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
            : throw new RefusalException(Workbench.Texts, "no-folder", new(path));

    public string Root { get; }

    /// <summary>
    /// The full path of a name inside the folder. Refuses any other, and any that passes through a link.
    /// </summary>
    public string PathOf(string name)
    {
        var relative = name.Replace('\\', '/');
        if (relative is "" or ['/', ..] || relative.Any(letter => letter is ':' || char.IsControl(letter)))
            throw Outside(name);
        var path = Root;
        foreach (
            var part in Path.GetRelativePath(Root, Path.GetFullPath(relative, Root)).Split(Path.DirectorySeparatorChar)
        )
        {
            path = Path.Combine(path, part);
            if (part == ".." || Path.IsPathRooted(part) || new FileInfo(path).LinkTarget is not null)
                throw Outside(name);
        }
        return path;
    }

    /// <summary>The names of the files with these extensions, the last changed first.</summary>
    public IReadOnlyList<(string Name, DateTime Changed)> Files(params string[] extensions) =>
        [
            .. from file in new DirectoryInfo(Root).EnumerateFiles(
                "*",
                new EnumerationOptions
                {
                    RecurseSubdirectories = true,
                    MaxRecursionDepth = Depth,
                    AttributesToSkip = FileAttributes.Hidden | FileAttributes.System,
                }
            )
            where
                extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase)
                && !file.Name.StartsWith("~$", StringComparison.Ordinal)
            let name = Path.GetRelativePath(Root, file.FullName).Replace('\\', '/')
            where Attempt.Of(() => PathOf(name)).Refusal is null
            orderby file.LastWriteTimeUtc descending
            select (name, file.LastWriteTime),
        ];

    public string ReadText(string name) => CaseFile.ReadText(PathOf(name));

    public Table ReadTable(string name, TableOptions options) => tables.Read(PathOf(name), name, options);

    /// <summary>Lets the case in the file <paramref name="name"/> read the files that it names.</summary>
    public Case Serve(Case written, string name) =>
        written with
        {
            ReadTable = (file, options) => ReadTable(Beside(name, file), options),
        };

    /// <summary>
    /// The name in the folder of a file that the case <paramref name="name"/> calls <paramref name="file"/>.
    /// </summary>
    public static string Beside(string name, string file) =>
        file is ['/' or '\\', ..] ? file : name[..(name.LastIndexOf('/') + 1)] + file;

    /// <summary>
    /// A warning for each file that the report of the case <paramref name="name"/> would take from outside the case's
    /// own subfolder. What lies outside the served folder is refused instead.
    /// </summary>
    internal IEnumerable<Notice> Strays(string name, Valuation valuation) =>
        NamedFiles.Outside(
            Path.Combine(Root, name),
            NamedFiles.Travelling(valuation).Where(file => Attempt.Of(() => PathOf(Beside(name, file))).Refusal is null)
        );

    /// <summary>What is wrong with the screenshots and the template of the case <paramref name="name"/>.</summary>
    internal List<Notice> ReportFaults(string name, Valuation valuation)
    {
        var source = new Reports.CaseSource("", file => UserFile.ReadAll(PathOf(Beside(name, file))));
        List<Notice> faults = [.. Reports.ValuationReport.MissingScreenshots(valuation, source)];
        try
        {
            faults.AddRange(Reports.ValuationReport.TemplateFaults(valuation, source));
        }
        catch (RefusalException refusal)
        {
            faults.Add(refusal.Notice);
        }
        return faults;
    }

    /// <summary>What the case <paramref name="name"/> must call the folder's <paramref name="file"/>.</summary>
    public string SeenFrom(string name, string file) =>
        Path.GetRelativePath(Path.GetDirectoryName(PathOf(name))!, PathOf(file)).Replace('\\', '/');

    /// <summary>Replaces a file's text, unless it is no longer <paramref name="expected"/>.</summary>
    public bool Replace(string name, string expected, string text)
    {
        lock (saving)
        {
            // A file that cannot be read just now is a fault to try again after, and no conflict.
            if (!File.Exists(PathOf(name)) || ReadText(name) != expected)
                return false;
            UserFile.Save(PathOf(name), Writing(text));
            return true;
        }
    }

    /// <summary>True where the file is gone, or is seen to hold something other than <paramref name="text"/>.</summary>
    public bool HasChanged(string name, string text) =>
        Attempt.Of(() => File.Exists(PathOf(name)) ? ReadText(name) : "").Value is { } held && held != text;

    public string Add(string wanted, string text) => Add(wanted, Writing(text));

    /// <summary>Saves a new file under the nearest free name, which it returns. No file is overwritten.</summary>
    public string Add(string wanted, Action<Stream> write)
    {
        lock (saving)
        {
            var name = FreeName(wanted);
            UserFile.Save(PathOf(name), write);
            return name;
        }
    }

    /// <summary>Saves a new file, unless one of that name or a numbered one holds the same already.</summary>
    internal string Keep(string wanted, byte[] content) =>
        NamesFor(wanted)
            .TakeWhile(name => File.Exists(PathOf(name)))
            .FirstOrDefault(name => UserFile.ReadAll(PathOf(name)).AsSpan().SequenceEqual(content))
        ?? Add(wanted, stream => stream.Write(content));

    /// <summary>Gives a file the nearest free name, which it returns. No file is overwritten.</summary>
    internal string Move(string name, string wanted)
    {
        lock (saving)
        {
            var free = NamesFor(wanted).First(candidate => candidate == name || !Path.Exists(PathOf(candidate)));
            try
            {
                if (free != name)
                    File.Move(PathOf(name), PathOf(free));
                return free;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new RefusalException(Workbench.Texts, "cannot-move", new(name));
            }
        }
    }

    internal string FreeName(string wanted) => NamesFor(wanted).First(name => !Path.Exists(PathOf(name)));

    /// <summary>Any words as the name of a file: what a name cannot hold becomes a dash.</summary>
    internal static string Plain(string words) =>
        string.Concat(words.Select(letter => char.IsControl(letter) || "/\\:*?\"<>|".Contains(letter) ? '-' : letter));

    private static IEnumerable<string> NamesFor(string wanted)
    {
        var folder = Beside(wanted, "");
        var file = wanted[folder.Length..];
        var stem = Plain(string.Concat(Path.GetFileNameWithoutExtension(file).Take(LongestName))).Trim('.', ' ');
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number =>
                $"{folder}{stem}{(number == 1 && stem != "" ? "" : $" ({number})")}{Path.GetExtension(file)}"
            );
    }

    private static Action<Stream> Writing(string text) =>
        stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text));

    private static RefusalException Outside(string name) => new(Workbench.Texts, "outside-folder", new(name));
}
