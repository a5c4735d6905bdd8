using System.Globalization;
using EpiReports.Files.Import.Layout;
using EpiReports.Files.Tables.Cells;
using EpiReports.Surveillance.Importing;

namespace EpiReports.Files.Import.Columns;

/// <summary>Sees every value of one field to find its type, and then turns its cells into values of that type.</summary>
internal sealed class ColumnSurvey(Field source, int index, CellReader reader, bool staysText)
{
    /// <summary>Past this a double drops digits, so a longer whole number is some kind of code.</summary>
    private const double LargestWhole = 9e15;

    private readonly long[] readings = new long[(int)Reading.Other + 1];
    private readonly Sum sum = new();
    private readonly bool mustBeNumber = source.MustBeNumber;
    private bool isText = staysText;
    private bool hasFraction;
    private double largest;
    private long dates;
    private long blanks;
    private string? firstWord;

    public Field Field => source;

    public bool IsEmpty { get; private set; } = true;

    private long Numbers => Count(Reading.Number) + Count(Reading.Flagged) + Count(Reading.DashForZero);

    private ColumnType Type => this switch
    {
        { isText: true } or { Numbers: > 0, dates: > 0 } => ColumnType.Text,
        { dates: > 0 } => ColumnType.Date,
        { hasFraction: true } or { largest: > LargestWhole } => ColumnType.Fraction,
        _ when source.IsMeasure || largest > int.MaxValue => ColumnType.Whole,
        _ => Numbers > 0 ? ColumnType.SmallWhole : ColumnType.Text,
    };

    public void See(LongRows row)
    {
        ReadOnlySpan<byte> cell = row[index];
        IsEmpty &= cell.IsEmpty;
        blanks += cell.IsEmpty ? 1 : 0;
        if (isText)
        {
            return;
        }

        if (!source.IsMeasure && !cell.IsEmpty && (dates > 0 || Numbers == 0) && IsDay(row))
        {
            dates++;
            return;
        }

        Reading reading = reader.Read(row, index, out double number);
        readings[(int)reading]++;
        if (reading == Reading.Other)
        {
            SeeWord(row);
        }
        else if (CellReader.HasNumber(reading))
        {
            SeeNumber(number, cell);
        }
    }

    public object? ValueOf(LongRows row) => Type switch
    {
        ColumnType.Text => row[index].IsEmpty ? null : CellText.Decode(row[index]).Replace("\0", ""),
        ColumnType.Date => row.Table.TryDate(row[index], row.ColumnOf(index), out DateOnly date) ? date : null,
        ColumnType.SmallWhole => (int?)reader.NumberOrNull(row, index),
        ColumnType.Whole => (long?)reader.NumberOrNull(row, index),
        _ => reader.NumberOrNull(row, index),
    };

    public ImportedColumn Describe(long rows) => Type switch
    {
        ColumnType.Text => new(source.Name, Type, blanks),
        ColumnType.Date => new(source.Name, Type, rows - dates),
        _ => new(source.Name, Type, rows - Numbers, sum.Value, Count(Reading.Withheld)),
    };

    public IEnumerable<string> Notes()
    {
        if (firstWord is not null)
        {
            yield return $"{source.Name} is text, because among its numbers or dates it has {firstWord}.";
        }

        if (Type == ColumnType.Text)
        {
            yield break;
        }

        if (source.Name.Split('_').Contains("date") && largest is > 10_000 and < 80_000)
        {
            yield return $"{source.Name} holds numbers. If they are a spreadsheet's days, format them as dates and save again.";
        }

        if (Count(Reading.DashForZero) > 0)
        {
            yield return $"In {source.Name}, a dash is zero ({Cells(Reading.DashForZero)}). --dash missing makes it null.";
        }

        if (Count(Reading.Dash) > 0)
        {
            yield return $"In {source.Name}, a dash is null ({Cells(Reading.Dash)}). If it stands for zero, give --dash zero.";
        }

        if (Count(Reading.Flagged) > 0)
        {
            yield return $"In {source.Name}, flags such as 'p' after a number were taken off ({Cells(Reading.Flagged)}).";
        }
    }

    private long Count(Reading reading) => readings[(int)reading];

    private string Cells(Reading reading) => Count(reading) == 1 ? "1 cell" : $"{Count(reading):N0} cells";

    private bool IsDay(LongRows row) =>
        !WrittenDate.HasTimeOfDay(row[index]) && row.Table.TryDate(row[index], row.ColumnOf(index), out _);

    private void SeeNumber(double number, ReadOnlySpan<byte> cell)
    {
        sum.Add(number);
        hasFraction |= !double.IsInteger(number);
        largest = Math.Max(largest, Math.Abs(number));
        bool isCode = cell is [(byte)'0', >= (byte)'0' and <= (byte)'9', ..]
            || (number > LargestWhole && !cell.ContainsAnyExceptInRange((byte)'0', (byte)'9'));
        isText |= isCode && !mustBeNumber;
    }

    private void SeeWord(LongRows row)
    {
        string word = CellText.Quoted(CellText.Decode(row[index]));
        if (mustBeNumber)
        {
            string keep = source.Source == FieldSource.Cell ? "" : $", or --text {source.Name} to keep the column as text";
            throw row.Fault(index, $"{word} is not a number. Correct it; or give --withheld {word} if it stands for one{keep}.");
        }

        isText = true;
        firstWord = source.IsMeasure || dates > 0 ? $"{word} on line {row.Table.Line}" : null;
    }

    /// <summary>Compensated summation (Kahan 1965), so that a million amounts in cents add up to the cent.</summary>
    private sealed class Sum
    {
        private double total;
        private double lost;

        /// <summary>Decimals are cut to the fifteen digits that a double is sure of.</summary>
        public double? Value => total switch
        {
            _ when !double.IsFinite(total) => null,
            _ when double.IsInteger(total) => total,
            _ => double.Parse($"{total:G15}", CultureInfo.InvariantCulture),
        };

        public void Add(double number)
        {
            double corrected = number - lost;
            double next = total + corrected;
            lost = next - total - corrected;
            total = next;
        }
    }
}
