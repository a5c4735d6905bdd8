using EpiReports.Surveillance.FollowUp;

namespace EpiReports.Surveillance.Studies;

/// <summary>A study's part of the <see cref="Snapshots.SnapshotFormat"/>, whose version covers this layout too.</summary>
internal static class StudyFormat
{
    public static void Write(BinaryWriter writer, StudySnapshot snapshot)
    {
        WriteList(writer, snapshot.Counts, WriteCount);
        writer.Write(snapshot.HasExpected);
        WriteList(writer, snapshot.Sources, WriteSource);
        writer.Write(snapshot.Cohort is not null);
        if (snapshot.Cohort is { } cohort)
        {
            WriteCohort(writer, cohort);
        }
    }

    public static StudySnapshot Read(BinaryReader reader) => new(
        ReadList(reader, ReadCount),
        reader.ReadBoolean(),
        ReadList(reader, ReadSource),
        reader.ReadBoolean() ? ReadCohort(reader) : null);

    private static void WriteCount(BinaryWriter writer, StudyCount count)
    {
        writer.Write(count.Outcome);
        writer.Write(count.Level);
        writer.Write(count.Stratum);
        writer.Write7BitEncodedInt64(count.Cases);
        writer.Write(count.Denominator);
        writer.Write(count.Expected);
    }

    private static StudyCount ReadCount(BinaryReader reader) => new(
        reader.ReadString(),
        reader.ReadString(),
        reader.ReadString(),
        reader.Read7BitEncodedInt64(),
        reader.ReadDouble(),
        reader.ReadDouble());

    private static void WriteSource(BinaryWriter writer, SourceCount source)
    {
        writer.Write(source.Outcome);
        writer.Write(source.Stratum);
        writer.Write7BitEncodedInt64(source.Cases);
        writer.Write(source.PersonYears);
        writer.Write(source.Width is not null);
        if (source.Width is { } width)
        {
            writer.Write(width);
        }
    }

    private static SourceCount ReadSource(BinaryReader reader) => new(
        reader.ReadString(),
        reader.ReadString(),
        reader.Read7BitEncodedInt64(),
        reader.ReadDouble(),
        reader.ReadBoolean() ? reader.ReadDouble() : null);

    private static void WriteCohort(BinaryWriter writer, CohortRecord cohort)
    {
        WriteList(writer, cohort.SinceEntry, WriteCount);
        writer.Write7BitEncodedInt64(cohort.People);
        WriteExperience(writer, cohort.BeforeFirstBreak);
        WriteExperience(writer, cohort.UnknownGroup);
        writer.Write7BitEncodedInt64(cohort.PeopleWithoutFollowUp);
        writer.Write7BitEncodedInt64(cohort.CasesWithoutFollowUp);
        writer.Write(cohort.PersonYearsBeyondRates);
        writer.Write(cohort.EndOfRates);
        writer.Write(cohort.RatesDigest);
    }

    private static CohortRecord ReadCohort(BinaryReader reader) => new()
    {
        SinceEntry = ReadList(reader, ReadCount),
        People = reader.Read7BitEncodedInt64(),
        BeforeFirstBreak = ReadExperience(reader),
        UnknownGroup = ReadExperience(reader),
        PeopleWithoutFollowUp = reader.Read7BitEncodedInt64(),
        CasesWithoutFollowUp = reader.Read7BitEncodedInt64(),
        PersonYearsBeyondRates = reader.ReadDouble(),
        EndOfRates = reader.ReadDouble(),
        RatesDigest = reader.ReadString(),
    };

    private static void WriteExperience(BinaryWriter writer, Experience experience)
    {
        writer.Write(experience.PersonYears);
        writer.Write7BitEncodedInt64(experience.Cases);
    }

    private static Experience ReadExperience(BinaryReader reader) => new(reader.ReadDouble(), reader.Read7BitEncodedInt64());

    private static void WriteList<T>(BinaryWriter writer, IReadOnlyList<T> items, Action<BinaryWriter, T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (T item in items)
        {
            write(writer, item);
        }
    }

    private static List<T> ReadList<T>(BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new List<T>();
        for (int left = reader.Read7BitEncodedInt(); left > 0; left--)
        {
            items.Add(read(reader));
        }

        return items;
    }
}
