using System.Text;
using EpiReports.Surveillance.Registry;
using EpiReports.Surveillance.Studies;

namespace EpiReports.Surveillance.Snapshots;

/// <summary>
/// The stored form of a snapshot: four letters, a version, the kind, and then the kind's own tables.
/// A change of layout takes a new version, and every earlier one stays readable.
/// </summary>
public static class SnapshotFormat
{
    private const byte Version = 1;
    private const byte RegistryKind = 1;
    private const byte StudyKind = 2;

    private static ReadOnlySpan<byte> Signature => "EPIS"u8;

    public static byte[] ToBytes(Snapshot snapshot)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        writer.Write(Signature);
        writer.Write(Version);
        writer.Write(snapshot is RegistrySnapshot ? RegistryKind : StudyKind);
        snapshot.Write(writer);
        return bytes.ToArray();
    }

    /// <exception cref="WorkFailedException">The bytes are damaged, or a later release wrote them.</exception>
    public static Snapshot FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes), Encoding.UTF8);
        try
        {
            return Read(reader);
        }
        catch (Exception fault) when (fault is EndOfStreamException or FormatException)
        {
            throw new WorkFailedException("The stored snapshot is damaged. Restore the store from a backup.", fault);
        }
    }

    private static Snapshot Read(BinaryReader reader)
    {
        if (!Signature.SequenceEqual(reader.ReadBytes(Signature.Length)))
        {
            throw new FormatException("The signature is missing.");
        }

        byte version = reader.ReadByte();
        if (version > Version)
        {
            throw new WorkFailedException($"A later release stored this snapshot, in format {version}. Upgrade epireports.");
        }

        return reader.ReadByte() switch
        {
            RegistryKind => RegistrySnapshot.Read(reader),
            StudyKind => StudySnapshot.Read(reader),
            _ => throw new FormatException("The kind is unknown."),
        };
    }
}
