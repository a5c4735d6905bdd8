namespace EpiReports.Files.Tables.Cells;

/// <summary>
/// What a table shows about its decimal mark and its order of day and month. The table is searched only when a cell such as
/// 1,234 or 01/02/2024 raises the question.
/// </summary>
internal sealed class Notation(Func<TableRows> readAgain, IReadOnlyList<bool> holdsValues)
{
    private readonly Lazy<Signs[]> columns = new(() => Survey(readAgain(), holdsValues));

    [Flags]
    private enum Signs
    {
        None = 0,
        DecimalPoint = 1,
        DecimalComma = 2,
        DayFirst = 4,
        MonthFirst = 8,
        SmallWholeNumber = 16,
        ZeroAfterPoint = 32,
        ZeroAfterComma = 64,
    }

    public DecimalMark? DecimalMarkOf(int column) => Decide(column, Signs.DecimalPoint | Signs.DecimalComma) switch
    {
        Signs.DecimalPoint => DecimalMark.Point,
        Signs.DecimalComma => DecimalMark.Comma,
        _ => null,
    };

    public DateOrder? DateOrderOf(int column) => Decide(column, Signs.DayFirst | Signs.MonthFirst) switch
    {
        Signs.DayFirst => DateOrder.DayFirst,
        Signs.MonthFirst => DateOrder.MonthFirst,
        _ => null,
    };

    private static Signs[] Survey(TableRows rows, IReadOnlyList<bool> holdsValues)
    {
        var columns = new Signs[holdsValues.Count];
        while (rows.ReadAnyRow())
        {
            for (int column = 0; column < columns.Length; column++)
            {
                Signs signs = SignsIn(Placeholders.WithoutFlag(rows.Cell(column)));
                columns[column] |= holdsValues[column] ? signs : signs & (Signs.DayFirst | Signs.MonthFirst);
            }
        }

        return [.. columns.Select(WithInference)];
    }

    /// <summary>Whoever writes 987 with no decimals would not write 1,230 for 1.23, so that comma groups thousands.</summary>
    private static Signs WithInference(Signs signs) => (signs & ~(Signs.DayFirst | Signs.MonthFirst)) switch
    {
        Signs.SmallWholeNumber | Signs.ZeroAfterComma => signs | Signs.DecimalPoint,
        Signs.SmallWholeNumber | Signs.ZeroAfterPoint => signs | Signs.DecimalComma,
        _ => signs,
    };

    private static Signs SignsIn(ReadOnlySpan<byte> cell)
    {
        if (Numeral.TryParsePlain(cell, pointIsDecimal: false, out double whole))
        {
            return whole is > 0 and < 1000 ? Signs.SmallWholeNumber : Signs.None;
        }

        return (Numeral.TryParse(cell, DecimalMark.Point, out _), Numeral.TryParse(cell, DecimalMark.Comma, out _)) switch
        {
            (true, false) => Signs.DecimalPoint,
            (false, true) => Signs.DecimalComma,
            (true, true) when cell is [.., (byte)'.', _, _, (byte)'0'] => Signs.ZeroAfterPoint,
            (true, true) when cell is [.., (byte)',', _, _, (byte)'0'] => Signs.ZeroAfterComma,
            (true, true) => Signs.None,
            _ => SignsInDate(cell),
        };
    }

    private static Signs SignsInDate(ReadOnlySpan<byte> cell) =>
        (WrittenDate.TryParse(cell, DateOrder.DayFirst, out _), WrittenDate.TryParse(cell, DateOrder.MonthFirst, out _)) switch
        {
            (true, false) => Signs.DayFirst,
            (false, true) => Signs.MonthFirst,
            _ => Signs.None,
        };

    /// <summary>A column speaks for itself if it can; otherwise the others must agree.</summary>
    private Signs Decide(int column, Signs question)
    {
        Signs answer = columns.Value[column] & question;
        if (answer == Signs.None)
        {
            foreach (Signs other in columns.Value)
            {
                answer |= other & question;
            }
        }

        return answer;
    }
}
