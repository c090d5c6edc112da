using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Otsenka.Tests;

public partial class ArchitectureTests
{
    // Each folder of the library may use only those before it.
    private static readonly string[] Layers =
    [
        "Wording",
        "Figures",
        "Statistics",
        "Tables",
        "Markets",
        "Methods",
        "Cases",
        "Registers",
    ];

    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Otsenka"] = [],
        ["Otsenka.Files"] = ["Otsenka"],
        ["Otsenka.Reports"] = ["Otsenka.Files"],
        ["Otsenka.Archive"] = ["Otsenka.Files"],
        ["Otsenka.Web"] = ["Otsenka.Archive", "Otsenka.Files", "Otsenka.Reports"],
        ["Otsenka.Cli"] = ["Otsenka.Archive", "Otsenka.Files", "Otsenka.Reports", "Otsenka.Web"],
    };

    [Fact]
    public void Projects_point_one_way() =>
        Assert.Empty(
            from path in Repository.Files("src", "*.csproj")
            let project = Path.GetFileNameWithoutExtension(path)
            from reference in XDocument.Load(path).Descendants("ProjectReference")
            let other = Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")!)
            where !MayReference[project].Contains(other)
            select $"{project} uses {other}"
        );

    [Fact]
    public void The_library_s_folders_point_one_way() =>
        Assert.Empty(
            from layer in Layers.Index()
            from path in Repository.Files($"src/Otsenka/{layer.Item}", "*.cs")
            from use in Namespace().Matches(File.ReadAllText(path))
            where Array.IndexOf(Layers, use.Groups[1].Value) > layer.Index
            select $"{Path.GetFileName(path)} uses {use.Value}"
        );

    [Fact]
    public void The_library_has_no_files_console_clock_or_culture() =>
        Assert.Empty(
            from path in Repository.Files("src/Otsenka", "*.cs")
            from use in Outside().Matches(File.ReadAllText(path))
            select $"{Path.GetFileName(path)} uses {use.Value}"
        );

    [GeneratedRegex(@"\bOtsenka\.(\w+)")]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"(?<![.\w])(File|Directory)\.(Read|Write|Open|Exists|Create|Get)|\bFileStream\b|\bConsole\.|\.(Now|UtcNow|Today)\b|Current(UI)?Culture"
    )]
    private static partial Regex Outside();
}
