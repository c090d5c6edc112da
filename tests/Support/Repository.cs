namespace Otsenka.Tests.Support;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = Find(new(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string[] Files(string folder, string pattern) =>
        [.. Directory.GetFiles(PathOf(folder), pattern, SearchOption.AllDirectories).Order(StringComparer.Ordinal)];

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Otsenka.slnx"))
            ? folder.FullName
            : Find(folder.Parent ?? throw new DirectoryNotFoundException("The tests run outside the checkout."));
}
