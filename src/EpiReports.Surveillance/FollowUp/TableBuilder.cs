namespace EpiReports.Surveillance.FollowUp;

/// <summary>Applies the rates to the cells of a <see cref="LexisGrid"/>, and sums those into the table's wider cells.</summary>
internal sealed class TableBuilder(FollowUpPlan plan, LexisGrid grid)
{
    private readonly int[] tableAges = Bands(grid.Ages, plan.Breaks.Age);
    private readonly int[] tablePeriods = Bands(grid.Periods, plan.Breaks.Period);
    private readonly int[] rateAges = Bands(grid.Ages, plan.Rates?.Ages ?? []);
    private readonly int[] ratePeriods = Bands(grid.Periods, plan.Rates?.Periods ?? []);
    private readonly int[] rateColumns = [.. (plan.Rates?.Columns ?? []).Select(column => IndexOf(plan.KeyColumns, column))];

    private readonly List<FollowUpCell> cells = [];
    private readonly Sum inTable = new();
    private readonly Sum beforeFirstBreak = new();
    private readonly Sum beyondRates = new();

    public FollowUpTable Build(IReadOnlyDictionary<GroupKey, GroupTally> groups)
    {
        // A fixed order makes the sums of expected cases the same to the last bit, however the people came.
        var ordered = groups.Keys.Order(Comparer<GroupKey>.Create(Compare));
        foreach (var keys in ordered.GroupBy(key => key.Select(Enumerable.Range(0, plan.By.Count))))
        {
            var sums = new Dictionary<long, Sum>();
            foreach (GroupKey key in keys)
            {
                AddGroup(key.Select(rateColumns), groups[key], sums);
            }

            cells.AddRange(sums.Keys.Order().Select(bands => CellOf(keys.Key, bands, sums[bands])));
        }

        RefuseTimeBeyondRates();
        return new FollowUpTable
        {
            Plan = plan,
            Cells = cells,
            People = groups.Values.Sum(group => group.People),
            InTable = inTable.Experience,
            BeforeFirstBreak = beforeFirstBreak.Experience,
            PeopleWithoutFollowUp = groups.Values.Sum(group => group.PeopleWithoutFollowUp),
            CasesWithoutFollowUp = groups.Values.Sum(group => group.CasesWithoutFollowUp),
            PersonYearsBeyondRates = beyondRates.Experience.PersonYears,
        };
    }

    private void AddGroup(GroupKey rateKey, GroupTally group, Dictionary<long, Sum> sums)
    {
        for (int age = 0; age < group.Rows.Count; age++)
        {
            TallyCell[] row = group.Rows[age] ?? [];
            for (int i = 0; i < row.Length; i++)
            {
                if (row[i].Ticks > 0)
                {
                    AddCell(rateKey, age, i, row[i], sums);
                }
            }
        }
    }

    private void AddCell(GroupKey rateKey, int age, int indexInRow, TallyCell cell, Dictionary<long, Sum> sums)
    {
        var (period, sinceEntry) = grid.BandsOf(indexInRow);
        if (tableAges[age] < 0 || tablePeriods[period] < 0 || sinceEntry == 0)
        {
            beforeFirstBreak.Add(cell);
            return;
        }

        long bands = Pack(tableAges[age], tablePeriods[period], sinceEntry - 1);
        if (!sums.TryGetValue(bands, out Sum? sum))
        {
            sums[bands] = sum = new Sum();
        }

        sum.Add(cell);
        inTable.Add(cell);
        if (plan.Rates is { } rates)
        {
            double rate = rates.Find(rateKey, rateAges[age], ratePeriods[period]) ?? throw NoRate(rates, rateKey, age, period);
            sum.Expected += rate * Timeline.ToYears(cell.Ticks);
            if (grid.Periods[period - 1] >= rates.End)
            {
                beyondRates.Add(cell);
            }
        }
    }

    private BadInputException NoRate(ReferenceRates rates, GroupKey key, int age, int period)
    {
        string cure = (rateAges[age], ratePeriods[period]) switch
        {
            ( < 0, _) => $"The rates start at age {rates.Ages[0]}: add younger rates, or start the age breaks there.",
            (_, < 0) => $"The rates start in {rates.Periods[0]}: add earlier rates, or start the period breaks there.",
            _ when rates.Columns.Count > 0 => "Add that rate, or spell the values as the people's table does.",
            _ => "Add that rate.",
        };
        string cell = rates.Describe(key, grid.Ages[age - 1], grid.Periods[period - 1]);
        return new BadInputException(rates.Place, $"There is follow-up but no rate for {cell}. {cure}");
    }

    private void RefuseTimeBeyondRates()
    {
        if (plan is { RefuseBeyondRates: true, Rates: { } rates } && !beyondRates.Experience.IsEmpty)
        {
            throw new BadInputException(
                rates.Place,
                $"{beyondRates.Experience.PersonYears:#,0.###} person-years lie in {rates.End} or later, beyond the last rates. "
                + "Add later rates, end the follow-up sooner, or let the last rates be carried forward.");
        }
    }

    private static long Pack(int age, int period, int sinceEntry) => ((long)age << 32) | ((long)period << 16) | (uint)sinceEntry;

    private static FollowUpCell CellOf(GroupKey group, long bands, Sum sum) =>
        new(group, (int)(bands >> 32), (ushort)(bands >> 16), (ushort)bands, sum.Experience.PersonYears, sum.Experience.Cases, sum.Expected);

    /// <summary>For each band of the grid, the band of the wider breaks that holds it, or -1.</summary>
    private static int[] Bands(double[] gridBreaks, IReadOnlyList<double> wider) =>
        [-1, .. gridBreaks.Select(start => Breaks.BandOf(wider, start))];

    private static int IndexOf(IReadOnlyList<string> columns, string name) =>
        columns.TakeWhile(column => !column.Equals(name, StringComparison.OrdinalIgnoreCase)).Count();

    private static int Compare(GroupKey first, GroupKey second) =>
        first.Values.Zip(second.Values, string.CompareOrdinal).FirstOrDefault(order => order != 0);

    private sealed class Sum
    {
        private Int128 ticks;
        private long cases;

        public double Expected { get; set; }

        public Experience Experience => new(Timeline.ToYears(ticks), cases);

        public void Add(TallyCell cell)
        {
            ticks += cell.Ticks;
            cases += cell.Cases;
        }
    }
}
