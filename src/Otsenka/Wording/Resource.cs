using System.Reflection;

namespace Otsenka.Wording;

/// <summary>Text files embedded in an assembly.</summary>
internal static class Resource
{
    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(
            assembly.GetManifestResourceStream(name)
                ?? throw new KeyNotFoundException($"There is no resource '{name}'.")
        );
        return reader.ReadToEnd();
    }

    public static string[] Lines(string file) =>
        file.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
