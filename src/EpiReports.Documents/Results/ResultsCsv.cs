using EpiReports.Documents.Wording;
using EpiReports.Surveillance;
using EpiReports.Surveillance.Publishing;

namespace EpiReports.Documents.Results;

/// <summary>Writes results.csv, the run's figures for programs.</summary>
internal sealed class ResultsCsv : IDisposable
{
    public const string Name = "results.csv";

    /// <summary>
    /// The text is set aside in pieces of about this size: one buffer that kept doubling would copy it many times.
    /// </summary>
    private const int PieceSize = 60_000;

    /// <summary>Fifteen digits drop the noise that dividing by the unit leaves in a rounded number.</summary>
    private const string RoundedDigits = "G15";

    private readonly List<byte[]> pieces = [];
    private readonly Utf8Buffer csv = new(2 * PieceSize);
    private readonly Utf8Buffer keyFields = new(256);
    private readonly Dictionary<string, NumberFormat> formats = [];

    /// <summary>Null if the figures keep all their digits.</summary>
    private readonly NumberStyle? rounding;

    private ResultsCsv(NumberStyle? rounding) => this.rounding = rounding;

    public static byte[] Write(PublishedReport report, NumberStyle numbers)
    {
        using var writer = new ResultsCsv(report.Definition.HideBelow > 0 ? numbers : null);
        writer.csv.Write("outcome,group,sex,year,stratum,measure,method,estimate,lower,upper,statistic,df,p,note\n"u8);
        ResultKey? key = null;
        foreach (ResultRow row in report.Rows())
        {
            if (row.Key != key)
            {
                key = row.Key;
                writer.SetKey(row.Key);
            }

            writer.WriteRow(row);
        }

        return writer.Joined();
    }

    /// <summary>The words of the note column.</summary>
    public static string NoteOf(bool hidden, Marks marks) => (hidden, marks) switch
    {
        (true, _) => "hidden",
        (_, Marks.None) => "",
        (_, Marks.Unreliable) => "unreliable",
        (_, Marks.Provisional) => "provisional",
        _ => marks.ToString().Replace(", ", ";", StringComparison.Ordinal).ToLowerInvariant(),
    };

    public void Dispose()
    {
        csv.Dispose();
        keyFields.Dispose();
    }

    private void SetKey(ResultKey key)
    {
        keyFields.Clear();
        keyFields.Write($"{CsvText.Field(key.Outcome)},{CsvText.Field(key.Group)},{CsvText.Field(key.Sex)},");
        if (key.Year is { } year)
        {
            keyFields.WriteWhole(year);
        }

        keyFields.Write($",{CsvText.Field(key.Stratum)},");
    }

    private void WriteRow(in ResultRow row)
    {
        NumberFormat? format = FormatOf(row.Measure);
        csv.Write(keyFields.Written);
        csv.Write($"{row.Measure},{row.Method},");
        WriteField(row.Figure.Value, format);
        WriteField(row.Figure.Lower, format);
        WriteField(row.Figure.Upper, format);
        WriteField(row.Test?.Statistic, rounding?.Statistic);
        WriteField(row.Test?.DegreesOfFreedom, null);
        WriteField(row.Test?.P, rounding?.P);
        csv.WriteText(NoteOf(row.IsHidden, row.Marks));
        csv.Write((byte)'\n');
        if (csv.Length >= PieceSize)
        {
            SetAside();
        }
    }

    private void SetAside()
    {
        pieces.Add(csv.Written.ToArray());
        csv.Clear();
    }

    private byte[] Joined()
    {
        SetAside();
        byte[] whole = GC.AllocateUninitializedArray<byte>(pieces.Sum(piece => piece.Length));
        int length = 0;
        foreach (byte[] piece in pieces)
        {
            piece.CopyTo(whole, length);
            length += piece.Length;
        }

        return whole;
    }

    private NumberFormat? FormatOf(string measure)
    {
        if (rounding is null)
        {
            return null;
        }

        return formats.TryGetValue(measure, out NumberFormat? format) ? format : formats[measure] = rounding.Of(measure);
    }

    private void WriteField(double? field, NumberFormat? format)
    {
        if (field is { } number)
        {
            csv.WriteNumber(format?.Round(number) ?? number, format is null ? default : RoundedDigits);
        }

        csv.Write((byte)',');
    }
}
