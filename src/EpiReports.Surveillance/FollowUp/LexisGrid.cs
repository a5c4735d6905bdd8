using System.Runtime.CompilerServices;

namespace EpiReports.Surveillance.FollowUp;

/// <summary>
/// The cells that follow-up is counted in: the table's breaks and the rates' breaks together, so that each cell lies in
/// one band of both. On each axis, band 0 is the time before the first break, and band i ends at break i.
/// </summary>
internal sealed class LexisGrid
{
    private const long Never = long.MaxValue / 2;

    // Ages are reached up to 1.5 days from birth + 365.25 days a year, and 0.75 days further for each century not leap.
    private const long CalendarSlack = 100 * Timeline.TicksPerDay;

    private readonly TimeScale scale;
    private readonly long[] yearStarts;
    private readonly long[] ageEnds;
    private readonly long[] wholeAges;
    private readonly long[] pastBirthdays;
    private readonly long[] periodEnds;
    private readonly long[] sinceEntryEnds;

    public LexisGrid(Breaks table, ReferenceRates? rates, TimeScale scale)
    {
        this.scale = scale;
        yearStarts = YearStarts(scale);
        Ages = Union(table.Age, rates?.Ages);
        Periods = Union(table.Period, rates?.Periods, rates is null ? null : new[] { rates.End });
        SinceEntry = Union(table.SinceEntry.Count > 0 ? table.SinceEntry : new double[1]);
        ageEnds = Ends(Ages, Timeline.OfYears, Never);
        wholeAges = Ends(Ages, age => (long)age, last: 0);
        pastBirthdays = Ends(Ages, age => Timeline.OfYears(age % 1), Never);
        periodEnds = Ends(Periods, period => Timeline.StartOfPeriod(period, scale), Never);
        sinceEntryEnds = Ends(SinceEntry, Timeline.OfYears, Never);
    }

    public double[] Ages { get; }

    public double[] Periods { get; }

    public double[] SinceEntry { get; }

    /// <summary>The number of cells for one age band.</summary>
    public int RowLength => periodEnds.Length * sinceEntryEnds.Length;

    public (int Period, int SinceEntry) BandsOf(int cell) => Math.DivRem(cell, sinceEntryEnds.Length);

    /// <summary>Walks along a person's life line, from break to break. An event on a break falls in the band below.</summary>
    public void Follow(in Person person, GroupTally tally)
    {
        int birthYear = scale == TimeScale.Dates ? MarchYearOf(person.Birth) : 0;
        long intoYear = person.Birth - yearStarts[birthYear];
        int age = BandAt(ageEnds, person.Entry - person.Birth - CalendarSlack);
        int period = BandAt(periodEnds, person.Entry);
        int sinceEntry = sinceEntryEnds[0] == 0 ? 1 : 0;
        long now = person.Entry;
        while (true)
        {
            long ageEnd = yearStarts[birthYear + wholeAges[age]] + (intoYear + pastBirthdays[age]);
            long periodEnd = periodEnds[period];
            long sinceEntryEnd = person.Entry + sinceEntryEnds[sinceEntry];
            long end = Earlier(ageEnd, Earlier(periodEnd, Earlier(sinceEntryEnd, person.Exit)));
            if (end > now)
            {
                ref TallyCell cell = ref tally.Row(age)[(period * sinceEntryEnds.Length) + sinceEntry];
                cell.Ticks = checked(cell.Ticks + end - now);
                if (end == person.Exit)
                {
                    cell.Cases += person.Event ? 1 : 0;
                    return;
                }

                now = end;
            }

            age += ageEnd == end ? 1 : 0;
            period += periodEnd == end ? 1 : 0;
            sinceEntry += sinceEntryEnd == end ? 1 : 0;
        }
    }

    // Which break comes next is a coin toss to the processor, so this does not branch.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Earlier(long first, long second) => second + ((first - second) & ((first - second) >> 63));

    private static int BandAt(long[] ends, long time)
    {
        int band = 0;
        for (int left = ends.Length; left > 1; left -= left / 2)
        {
            band += (left / 2) & (int)((ends[band + (left / 2) - 1] - time - 1) >> 63);
        }

        return band;
    }

    // In years that start on 1 March the leap day comes last. So a birthday is always the same number of days into the
    // year, and 29 February falls on 1 March when there is no leap day.
    private int MarchYearOf(long birth)
    {
        int year = (int)(((birth / Timeline.TicksPerDay) + 308) * 400 / 146_097);
        return yearStarts[year] > birth ? year - 1 : year;
    }

    private static long[] YearStarts(TimeScale scale)
    {
        long[] starts = new long[2 * (Timeline.LastYear + 1)];
        for (int year = 0; year < starts.Length; year++)
        {
            starts[year] = scale == TimeScale.Dates
                ? Timeline.FirstOfMarch(year) * Timeline.TicksPerDay
                : year * Timeline.TicksPerYear;
        }

        return starts;
    }

    private static double[] Union(params IReadOnlyList<double>?[] lists)
    {
        var breaks = new BreakSet();
        foreach (IReadOnlyList<double> list in lists.OfType<IReadOnlyList<double>>())
        {
            breaks.Add(list);
        }

        return breaks.Values;
    }

    /// <summary>A value for the end of each band: one for each break, and one for the band that has no end.</summary>
    private static long[] Ends(double[] breaks, Func<double, long> valueOf, long last)
    {
        long[] ends = new long[breaks.Length + 1];
        for (int band = 0; band < ends.Length; band++)
        {
            ends[band] = band < breaks.Length ? valueOf(breaks[band]) : last;
        }

        return ends;
    }
}
