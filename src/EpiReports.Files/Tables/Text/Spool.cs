using EpiReports.Surveillance;

namespace EpiReports.Files.Tables.Text;

/// <summary>Bytes that can be read again from any offset: a file, or a copy of what cannot be rewound.</summary>
internal sealed class Spool : IDisposable
{
    public const long LongestFile = 4L << 30;
    private const int MostInMemory = 8 << 20;

    private readonly string name;
    private readonly Lock position = new();

    public Spool(string name)
        : this(name, new MemoryStream())
    {
    }

    private Spool(string name, Stream stream)
    {
        this.name = name;
        Stream = stream;
        Length = stream.Length;
    }

    public long Length { get; private set; }

    public Stream Stream { get; private set; }

    public static Spool Open(string path, string name)
    {
        Stream source = path == "-" ? Console.OpenStandardInput() : InputFile.Open(path);
        if (source.CanSeek && source.Length is > 0 and <= LongestFile)
        {
            return new Spool(name, source);
        }

        using (source)
        {
            return source.CanSeek && source.Length > 0 ? throw TooLong(name) : Copy(source, name);
        }
    }

    public static Spool Copy(Stream source, string name)
    {
        var spool = new Spool(name);
        byte[] buffer = new byte[1 << 16];
        while (source.Read(buffer) is > 0 and int count)
        {
            spool.Append(buffer.AsSpan(0, count));
        }

        return spool;
    }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        Length += bytes.Length;
        if (Length > LongestFile)
        {
            Dispose();
            throw TooLong(name);
        }

        if (Length > MostInMemory && Stream is MemoryStream memory)
        {
            Stream = PrivateFile();
            memory.WriteTo(Stream);
        }

        Stream.Write(bytes);
    }

    /// <summary>Fills the buffer, unless the end comes first. Any thread may call it.</summary>
    public int Read(long offset, Span<byte> buffer)
    {
        lock (position)
        {
            Stream.Position = offset;
            return Stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
    }

    public void Dispose() => Stream.Dispose();

    private static BadInputException TooLong(string name) =>
        new(name, $"The file is larger than the limit of {LongestFile >> 30} GiB. Split it.");

    /// <summary>
    /// The copy may hold people's records: only its owner can open it, and not even a killed process leaves it.
    /// </summary>
    private static FileStream PrivateFile()
    {
        string path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }
}
