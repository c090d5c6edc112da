using System.Reflection;

namespace Otsenka.Web.Help;

/// <summary>The manual's pages, pictures and sample files inside the assembly, by their paths in the repository.</summary>
internal static class Manual
{
    private const string Prefix = "Manual/";
    private static readonly Assembly Assembly = typeof(Manual).Assembly;

    // A build on Windows puts backslashes into the names of resources.
    private static readonly Dictionary<string, string> Resources = Assembly
        .GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static bool Has(string path) => Resources.ContainsKey(path);

    public static Stream Open(string path) => Assembly.GetManifestResourceStream(Resources[path])!;

    public static string Contents(Language language) =>
        language == Language.Russian ? "docs/ru/README.md" : "README.md#manual";

    public static string Methods(Language language) => MethodPage("README", language);

    public static string MethodPage(string id, Language language) =>
        language == Language.Russian ? $"docs/ru/methods/{id}.md" : $"docs/methods/{id}.md";

    public static Language LanguageOf(string path) =>
        path.StartsWith("docs/ru/", StringComparison.Ordinal) || path.EndsWith(".ru.md", StringComparison.Ordinal)
            ? Language.Russian
            : Language.English;
}
