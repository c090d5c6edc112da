using System.Security.Cryptography;
using Otsenka.Wording;

namespace Otsenka.Markets.Model.Saving;

/// <summary>
/// A fitted model as bytes: a mark, the number of the format, the SHA-256 of the rest, and the parts. Nothing is fitted
/// when it is read. The layout, and the numbers of the enumerations in it, change only with a new format.
/// </summary>
internal static class SavedModel
{
    private const int Format = 1;

    // Of the checksum: enough to tell any two models apart, and few enough to compare by eye.
    private const int FingerprintBytes = 8;

    public static ReadOnlySpan<byte> Mark => "Otsenka market model\n"u8;

    private static int ChecksumStart => Mark.Length + sizeof(int);

    private static int BodyStart => ChecksumStart + SHA256.HashSizeInBytes;

    /// <summary>Writes the model and returns its fingerprint.</summary>
    public static string Write(Stream stream, FittedModel model)
    {
        using var body = new MemoryStream();
        using var to = new ModelWriter(body);
        to.Numbers(StoredListings.Pack(model.Training.Listings));
        StoredTrainingSet.Write(to, model.Training);
        StoredParameters.Write(to, model.Predictor.Parameters);
        Write(to, model.Source);
        StoredNotices.Write(to, model.Warnings);

        var checksum = SHA256.HashData(body.GetBuffer().AsSpan(0, (int)body.Length));
        stream.Write(Mark);
        stream.Write(BitConverter.GetBytes(Format));
        stream.Write(checksum);
        body.WriteTo(stream);
        return FingerprintOf(checksum);
    }

    /// <summary>Refuses what is no model, is of a later format, or has been changed.</summary>
    public static (FittedModel Model, string Fingerprint) Read(byte[] bytes, string name)
    {
        if (!bytes.AsSpan().StartsWith(Mark))
            throw new RefusalException(TextBook.Common, "not-a-model", new(name));
        var damaged = new RefusalException(TextBook.Common, "model-damaged", new(name));
        if (bytes.Length < BodyStart)
            throw damaged;
        var format = BitConverter.ToInt32(bytes, Mark.Length);
        if (format > Format)
            throw new RefusalException(TextBook.Common, "model-newer-format", new(name), format, Format);
        var checksum = SHA256.HashData(bytes.AsSpan(BodyStart));
        if (format != Format || !bytes.AsSpan(ChecksumStart..BodyStart).SequenceEqual(checksum))
            throw damaged;

        using var from = new ModelReader(new MemoryStream(bytes, BodyStart, bytes.Length - BodyStart));
        try
        {
            var listings = from.Numbers<byte>();
            var training = StoredTrainingSet.Read(from, new(() => StoredListings.Unpack(listings)));
            var predictor = Predictor.From(training, StoredParameters.Read(from));
            return (new(training, predictor, ReadSource(from), StoredNotices.Read(from)), FingerprintOf(checksum));
        }
        catch (EndOfStreamException)
        {
            throw damaged;
        }
    }

    private static string FingerprintOf(byte[] checksum) => Convert.ToHexStringLower(checksum, 0, FingerprintBytes);

    private static void Write(ModelWriter to, ModelSource source)
    {
        to.Write(source.Name);
        to.Write(source.Count);
        to.Optional(source.Currency, to.Write);
        to.Write(source.Dates.First.DayNumber);
        to.Write(source.Dates.Last.DayNumber);
        to.Write(source.Dates.AreGuessed);
        StoredNotices.Write(to, source.Warnings);
    }

    private static ModelSource ReadSource(ModelReader from) =>
        new(
            from.ReadString(),
            from.ReadInt32(),
            from.Optional(from.ReadString),
            new ListingDates(
                DateOnly.FromDayNumber(from.ReadInt32()),
                DateOnly.FromDayNumber(from.ReadInt32()),
                from.ReadBoolean()
            ),
            StoredNotices.Read(from)
        );
}
