using Microsoft.AspNetCore.Components.Forms;

namespace Otsenka.Web.Storage;

/// <summary>A kind of file that may be brought into the folder, and how large it may be.</summary>
public sealed record Upload(int MostMegabytes, params string[] Extensions)
{
    public static Upload Table { get; } =
        new(
            200,
            ".xlsx",
            ".xls",
            ".xlsm",
            ".ods",
            ".fods",
            ".xml",
            ".json",
            ".html",
            ".htm",
            ".mhtml",
            ".mht",
            ".csv",
            ".tsv",
            ".txt"
        );

    public static Upload Photograph { get; } = new(20, ".jpg", ".jpeg", ".png");

    public static Upload Model { get; } = new(200, ".model");

    public static Upload Stationery { get; } = new(20, ".docx");

    /// <summary>Saves the file and returns its name. A file that the folder has already is not saved twice.</summary>
    public async Task<Attempt<string>> Into(Folder folder, IBrowserFile file)
    {
        var name = file.Name[(file.Name.LastIndexOfAny(['/', '\\']) + 1)..];
        if (!Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
            return Refused("upload-kind", name, Extensions);
        if (file.Size > (long)MostMegabytes << 20)
            return Refused("upload-too-large", name, MostMegabytes);
        var bytes = new byte[file.Size];
        try
        {
            await using var stream = file.OpenReadStream(file.Size);
            await stream.ReadExactlyAsync(bytes);
        }
        catch (Exception error)
            when (error
                    is IOException
                        or InvalidOperationException
                        or TimeoutException
                        or Microsoft.JSInterop.JSException
            )
        {
            return Refused("upload-broken", name, null);
        }
        return await Attempt.InBackground(() =>
            folder.Files(Extensions).Any(known => known.Name == name) && Holds(folder.PathOf(name), bytes)
                ? name
                : folder.Add(name, saved => saved.Write(bytes))
        );
    }

    private static bool Holds(string path, byte[] bytes) =>
        new FileInfo(path).Length == bytes.Length && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);

    private static Attempt<string> Refused(string code, string name, object? limit) =>
        new(null, new(code, Workbench.Texts[code, limit], new(name)));
}
