namespace Otsenka.Tests.Support;

/// <summary>What some tests need beyond the SDK. Where it is absent they skip, and under CI they fail.</summary>
internal static class Needs
{
    /// <summary>A path in the folder of public data.</summary>
    public static string Data(string path) =>
        Environment.GetEnvironmentVariable("OTSENKA_DATA") is { } folder && Directory.Exists(folder)
            ? Path.GetFullPath(Path.Combine(folder, path))
            : throw Absent("OTSENKA_DATA does not name the folder of public data.");

    /// <summary>The full path of the first of these programs that is on PATH.</summary>
    public static string Program(params string[] names) =>
        (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in names
            select Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)
        ).FirstOrDefault(File.Exists) ?? throw Absent($"{names[0]} is not on PATH.");

    private static InvalidOperationException Absent(string reason)
    {
        Assert.SkipUnless(Environment.GetEnvironmentVariable("CI") == "true", reason);
        return new(reason);
    }
}
