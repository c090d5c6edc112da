using Microsoft.JSInterop;
using Otsenka.Web.Editing;
using Otsenka.Web.Storage;

namespace Otsenka.Web.Pages.Grids;

/// <summary>Keeps the screenshots of offers beside their case.</summary>
internal static class Screenshots
{
    /// <summary>Saves a picture from the clipboard, and returns what the case must call it.</summary>
    public static async Task<Attempt<string>> Save(
        OpenCase open,
        int number,
        string type,
        IJSStreamReference picture,
        Language language
    )
    {
        await using var reference = picture;
        var kind = Upload.Photograph;
        if (type is not ("image/png" or "image/jpeg"))
            return Refused("upload-kind", kind.Extensions);
        if (picture.Length > (long)kind.MostMegabytes << 20)
            return Refused("upload-too-large", kind.MostMegabytes);
        var bytes = new byte[picture.Length];
        try
        {
            await using var stream = await picture.OpenReadStreamAsync(picture.Length);
            await stream.ReadExactlyAsync(bytes);
        }
        catch (Exception error)
            when (error is IOException or InvalidOperationException or TimeoutException or JSException)
        {
            return Refused("upload-broken", null);
        }
        return await Attempt.InBackground(() =>
            Save(open, number, type == "image/png" ? ".png" : ".jpg", bytes, language)
        );
    }

    public static string Save(OpenCase open, int number, string extension, byte[] picture, Language language)
    {
        var name = Workbench
            .Texts["grid-picture-name", number, Path.GetFileNameWithoutExtension(open.Name)]
            .In(language);
        var saved = open.Folder.Add(Folder.Beside(open.Name, name + extension), file => file.Write(picture));
        return open.Folder.SeenFrom(open.Name, saved);
    }

    private static Attempt<string> Refused(string code, object? limit) =>
        new(null, new(code, Workbench.Texts[code, limit]));
}
