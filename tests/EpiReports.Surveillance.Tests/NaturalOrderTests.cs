namespace EpiReports.Surveillance.Tests;

public sealed class NaturalOrderTests
{
    [Fact]
    public void Numbers_go_by_value_and_letters_by_their_base()
    {
        string[] ordered = ["007", "7", "Area 2", "area 3", "Area 10", "Łódź", "Lublin", "Örebro", "Oslo", "Żary", "Zug"];

        Assert.Equal(ordered, ordered.Reverse().Order(NaturalOrder.Instance));
    }
}
