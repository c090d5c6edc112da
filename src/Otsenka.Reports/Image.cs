using static System.Buffers.Binary.BinaryPrimitives;

namespace Otsenka.Reports;

/// <summary>
/// A PNG or JPEG file, with the size of its stored pixels and the clockwise quarter turns that set it upright.
/// </summary>
internal sealed record Image(byte[] Bytes, string MediaType, int Width, int Height, int Turns = 0)
{
    /// <summary>The image in these bytes, or null where they hold none.</summary>
    public static Image? Read(byte[] bytes)
    {
        var image = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when bytes.Length > 24 => Png(bytes),
            [0xFF, 0xD8, ..] => Jpeg(bytes),
            _ => null,
        };
        return image is { Width: > 0, Height: > 0 } ? image : null;
    }

    // The size opens the IHDR chunk, which is always the first.
    private static Image Png(byte[] bytes) =>
        new(
            bytes,
            "image/png",
            Width: ReadInt32BigEndian(bytes.AsSpan(16)),
            Height: ReadInt32BigEndian(bytes.AsSpan(20))
        );

    // A JPEG is a run of segments: FF, a marker, a length. The size is in the frame header (ITU-T T.81, B.2.2).
    private static Image? Jpeg(byte[] bytes)
    {
        const byte Padding = 0xFF;
        const byte ExifMarker = 0xE1;
        var turns = 0;
        var at = 2;
        while (at + 9 < bytes.Length && bytes[at] == 0xFF)
        {
            var marker = bytes[at + 1];
            var length = Word(at + 2);
            var isFrameHeader = marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);
            if (isFrameHeader)
                return new(bytes, "image/jpeg", Width: Word(at + 7), Height: Word(at + 5), turns);
            if (marker == ExifMarker && bytes.AsSpan(at + 4).StartsWith("Exif"u8))
                turns = TurnsIn(bytes.AsSpan(at, Math.Min(length, bytes.Length - at)));
            at += marker == Padding ? 1 : 2 + length;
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
