namespace EpiReports.Surveillance.FollowUp;

/// <summary>Applies the rates to the cells of a <see cref="LexisGrid"/>, and sums those into the table's wider cells.</summary>
internal sealed class TableBuilder(FollowUpPlan plan, LexisGrid grid)
{
    private readonly int[] tableAges = Bands(grid.Ages, plan.Breaks.Age);
    private readonly int[] tablePeriods = Bands(grid.Periods, plan.Breaks.Period);
    private readonly int[] rateAges = Bands(grid.Ages, plan.Rates?.Ages ?? []);
    private readonly int[] ratePeriods = Bands(grid.Periods, plan.Rates?.Periods ?? []);
    private readonly List<string> keyColumns = [.. plan.KeyColumns];

    private readonly Sum inTable = new();
    private readonly Sum beforeFirstBreak = new();
    private readonly Sum beyondRates = new();
    private long people;
    private long peopleWithoutFollowUp;
    private long casesWithoutFollowUp;

    public FollowUpTable Build(Dictionary<GroupKey, GroupTally> groups)
    {
        // A fixed order makes the sums of expected cases the same to the last bit, however the people came.
        List<GroupKey> ordered = [.. groups.Keys];
        ordered.Sort(GroupKey.Compare);
        var cells = new List<FollowUpCell>();
        foreach (IGrouping<GroupKey, GroupKey> keys in ordered.GroupBy(key => key.Take(plan.By.Count)))
        {
            var sums = new Dictionary<int, Sum>();
            foreach (GroupKey key in keys)
            {
                AddGroup(RateKeyOf(key), groups[key], sums);
            }

            List<Sum> inOrder = [.. sums.Values];
            inOrder.Sort((first, second) => first.Position - second.Position);
            cells.AddRange(inOrder.Select(sum => CellOf(keys.Key, sum)));
        }

        RefuseTimeBeyondRates();
        return new FollowUpTable
        {
            Plan = plan,
            Cells = cells,
            People = people,
            InTable = inTable.Experience,
            BeforeFirstBreak = beforeFirstBreak.Experience,
            PeopleWithoutFollowUp = peopleWithoutFollowUp,
            CasesWithoutFollowUp = casesWithoutFollowUp,
            PersonYearsBeyondRates = beyondRates.Experience.PersonYears,
        };
    }

    private GroupKey RateKeyOf(GroupKey key)
    {
        string ValueOf(string name) =>
            key[keyColumns.FindIndex(column => column.Equals(name, StringComparison.OrdinalIgnoreCase))];

        return new GroupKey([.. (plan.Rates?.Columns ?? []).Select(ValueOf)]);
    }

    private void AddGroup(GroupKey rateKey, GroupTally group, Dictionary<int, Sum> sums)
    {
        people += group.People;
        peopleWithoutFollowUp += group.PeopleWithoutFollowUp;
        casesWithoutFollowUp += group.CasesWithoutFollowUp;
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

    private void AddCell(GroupKey rateKey, int age, int indexInRow, TallyCell cell, Dictionary<int, Sum> sums)
    {
        var (period, sinceEntry) = grid.BandsOf(indexInRow);
        if (tableAges[age] < 0 || tablePeriods[period] < 0 || sinceEntry == 0)
        {
            beforeFirstBreak.Add(cell);
            return;
        }

        int ageAndPeriod = (tableAges[age] * plan.Breaks.Period.Count) + tablePeriods[period];
        int position = (ageAndPeriod * grid.SinceEntry.Length) + sinceEntry - 1;
        if (!sums.TryGetValue(position, out Sum? sum))
        {
            sums[position] = sum = new Sum(position);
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

    private FollowUpCell CellOf(GroupKey group, Sum sum)
    {
        var (ageAndPeriod, sinceEntry) = Math.DivRem(sum.Position, grid.SinceEntry.Length);
        var (age, period) = Math.DivRem(ageAndPeriod, plan.Breaks.Period.Count);
        var (personYears, cases) = sum.Experience;
        return new FollowUpCell(group, age, period, sinceEntry, personYears, cases, sum.Expected);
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

    /// <summary>For each band of the grid, the band of the wider breaks that holds it, or -1.</summary>
    private static int[] Bands(double[] gridBreaks, IReadOnlyList<double> wider)
    {
        int[] bands = new int[gridBreaks.Length + 1];
        for (int band = 0; band < bands.Length; band++)
        {
            bands[band] = band == 0 ? -1 : Breaks.BandOf(wider, gridBreaks[band - 1]);
        }

        return bands;
    }

    /// <param name="position">A cell's place in its group: by age, then period, then time since entry.</param>
    private sealed class Sum(int position = 0)
    {
        // Whole and exact, with room for more time than a long has.
        private decimal ticks;
        private long cases;

        public int Position => position;

        public double Expected { get; set; }

        public Experience Experience => new(Timeline.ToYears((double)ticks), cases);

        public void Add(TallyCell cell)
        {
            ticks += cell.Ticks;
            cases += cell.Cases;
        }
    }
}
