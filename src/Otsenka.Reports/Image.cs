using static System.Buffers.Binary.BinaryPrimitives;

namespace Otsenka.Reports;

/// <summary>
/// A PNG or JPEG file, with the size of its stored pixels and the clockwise quarter turns that set it upright.
/// </summary>
internal sealed record Image(byte[] Bytes, string MediaType, int Width, int Height, int Turns = 0)
{
    /// <summary>The image in these bytes, or null where they hold none.</summary>
    public static Image? Read(byte[] bytes) =>
        bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] when bytes.Length > 24 => new Image(
                bytes,
                "image/png",
                ReadInt32BigEndian(bytes.AsSpan(16)),
                ReadInt32BigEndian(bytes.AsSpan(20))
            ),
            [0xFF, 0xD8, ..] => Jpeg(bytes),
            _ => null,
        }
            is { Width: > 0, Height: > 0 } image
            ? image
            : null;

    // A JPEG is a run of segments: FF, a marker, a length. The size is in the frame header (ITU-T T.81, B.2.2).
    private static Image? Jpeg(byte[] bytes)
    {
        var turns = 0;
        for (var at = 2; at + 9 < bytes.Length && bytes[at] == 0xFF; at += bytes[at + 1] == 0xFF ? 1 : 2 + Word(at + 2))
        {
            if (bytes[at + 1] is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                return new(bytes, "image/jpeg", Word(at + 7), Word(at + 5), turns);
            if (bytes[at + 1] == 0xE1 && bytes.AsSpan(at + 4).StartsWith("Exif"u8))
                turns = TurnsIn(bytes.AsSpan(at, Math.Min(Word(at + 2), bytes.Length - at)));
        }
        return null;

        int Word(int at) => ReadUInt16BigEndian(bytes.AsSpan(at));
    }

    // A phone stores the pixels as its sensor saw them and notes the way up in Exif tag 0x0112, in either byte order.
    private static int TurnsIn(ReadOnlySpan<byte> exif)
    {
        var big = exif.IndexOf<byte>([0x01, 0x12, 0, 3, 0, 0, 0, 1, 0]);
        var little = exif.IndexOf<byte>([0x12, 0x01, 3, 0, 1, 0, 0, 0]);
        var at =
            big >= 0 && (little < 0 || big < little) ? big + 9
            : little >= 0 ? little + 8
            : exif.Length;
        return at >= exif.Length
            ? 0
            : exif[at] switch
            {
                6 => 1,
                3 => 2,
                8 => 3,
                _ => 0,
            };
    }
}
