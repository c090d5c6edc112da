using Otsenka.Markets.Model;
using Otsenka.Markets.Model.Saving;
using Otsenka.Wording;

namespace Otsenka.Files.Registers;

/// <summary>A market model kept in a file, so that later registers are valued by the very same one.</summary>
public static class ModelFile
{
    /// <summary>Refuses a file that is no model, or has been changed since it was saved.</summary>
    public static PriceModel Load(string path) => PriceModel.Read(UserFile.ReadAll(path), path);

    /// <summary>Replaces only an earlier model. Returns the model with the fingerprint of its file.</summary>
    public static PriceModel Save(string path, PriceModel model)
    {
        Check(path);
        var saved = model;
        UserFile.Save(path, stream => saved = model.Write(stream));
        return saved;
    }

    /// <summary>Refuses a name that some other file has.</summary>
    internal static void Check(string path)
    {
        if (!File.Exists(path))
            return;
        using var old = UserFile.Peek(path);
        var start = new byte[SavedModel.Mark.Length];
        if (
            old.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) > 0
            && !SavedModel.Mark.SequenceEqual(start)
        )
            throw new RefusalException(UserFile.Texts, "model-over-other", new(path));
    }
}
