using Otsenka.Files.Cases;
using Otsenka.Files.Tables;
using Otsenka.Registers.Kept;

namespace Otsenka.Files.Registers;

/// <summary>Reads a kept revaluation from YAML.</summary>
internal static class RevaluationFile
{
    /// <summary>True for a name that no register has.</summary>
    public static bool Is(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    /// <summary>The files that it names are found from its folder.</summary>
    public static KeptRevaluation Load(string path)
    {
        var root = CaseFile.Parse(CaseFile.ReadText(path), path).Root;
        foreach (var file in NamedFiles.In(root).Distinct())
            FileLedger.Current?.Reads(CaseFile.Beside(path, file));
        return new(
            root,
            new(
                (file, options) => TableFile.Read(CaseFile.Beside(path, file), options),
                file => CaseFile.Load(CaseFile.Beside(path, file)),
                file => ModelFile.Load(CaseFile.Beside(path, file))
            )
        );
    }
}
