using System.Text;
using EpiReports.Surveillance;

namespace EpiReports.Files.Tests.Import;

/// <summary>Each fixture has invented figures in some office's layout, and beside it the table that it must become.</summary>
public class PublishedLayoutTests
{
    private static readonly string Fixtures = Checkout.File("tests/EpiReports.Files.Tests/Import/Fixtures");

    public static TheoryData<string> Names => [.. FixturePaths.Select(path => Path.GetFileNameWithoutExtension(path))];

    private static IEnumerable<string> FixturePaths => Directory.GetFiles(Fixtures, "*.txt").Order(StringComparer.Ordinal);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_layout_becomes_a_plain_table(string name) => Assert.Equal(
        File.ReadAllText(Path.Combine(Fixtures, $"{name}.expected")).TrimEnd('\n'),
        Imported.File(Path.Combine(Fixtures, $"{name}.txt")).Table);

    [Fact]
    public void A_damaged_file_is_imported_as_summarised_or_refused()
    {
        List<byte[]> originals = [.. FixturePaths.Select(File.ReadAllBytes)];
        var random = new Random(9);
        using var folder = new ScratchFolder();
        for (int i = 0; i < 1500; i++)
        {
            byte[] bytes = Damage(originals[i % originals.Count], random);
            string path = folder.PathOf($"{i}.txt");
            File.WriteAllBytes(path, bytes);

            Exception? fault = Record.Exception(() =>
            {
                var imported = Imported.File(path);
                Assert.Equal(imported.Summary.Rows, imported.RowsRead);
                Assert.Distinct(imported.Summary.Columns.Select(column => column.Name));
            });

            Assert.True(fault is null or BadInputException, $"{fault}\n{Encoding.UTF8.GetString(bytes)}");
        }
    }

    private static byte[] Damage(byte[] original, Random random)
    {
        string[] pieces =
            [",", ";", "\t", "\"", "\n", "\r", "  ", "\\", "\0", "-", "Total", "2020", "85+", "1,234", "1e308", "é"];
        List<byte> bytes = [.. original];
        for (int change = random.Next(5); change >= 0; change--)
        {
            int at = random.Next(bytes.Count + 1);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(1 << random.Next(8))));
            byte[] piece = Encoding.UTF8.GetBytes(pieces[random.Next(pieces.Length)]);
            bytes.InsertRange(at, random.Next(20) == 0 ? [(byte)random.Next(256)] : piece);
        }

        return [.. bytes];
    }
}
