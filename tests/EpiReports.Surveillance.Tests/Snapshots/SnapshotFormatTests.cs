using EpiReports.Surveillance.Publishing;
using EpiReports.Surveillance.Snapshots;

namespace EpiReports.Surveillance.Tests.Snapshots;

public sealed class SnapshotFormatTests
{
    [Fact]
    public void A_registry_read_back_gives_the_same_results()
    {
        RegistryData data = new InventedRegistry { Outcomes = ["Płuco"], ShareOfUnknownAge = 0.1 }.Generate().Rate(0.00123, "0");

        Snapshot read = SnapshotFormat.FromBytes(SnapshotFormat.ToBytes(data.Snapshot()));

        Assert.Equal(data.Publish().Rows(), Publication.Publish(RegistryData.Definition, read).Rows());
    }

    [Fact]
    public void The_order_of_the_rows_does_not_change_the_bytes()
    {
        var forwards = new RegistryData()
            .Stratum(1, 10.5, "0", group: "A").Stratum(2, 20, "5", group: "B").Cases(1, null, group: "A");
        var backwards = new RegistryData()
            .Cases(1, null, group: "A").Stratum(2, 20, "5", group: "B").Stratum(1, 10.5, "0", group: "A");

        Assert.Equal(SnapshotFormat.ToBytes(forwards.Snapshot()), SnapshotFormat.ToBytes(backwards.Snapshot()));
    }

    [Fact]
    public void A_later_format_and_a_cut_file_are_refused_in_words()
    {
        byte[] bytes = SnapshotFormat.ToBytes(new RegistryData().Stratum(1, 10, "0").Snapshot());
        byte[] later = [.. bytes[..4], 99, .. bytes[5..]];

        Assert.Contains("Upgrade", Assert.Throws<WorkFailedException>(() => SnapshotFormat.FromBytes(later)).Message);
        Assert.Contains("damaged", Assert.Throws<WorkFailedException>(() => SnapshotFormat.FromBytes(bytes[..^3])).Message);
    }
}
